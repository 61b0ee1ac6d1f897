"""Mutating good inputs of every parser. Anything but a result or a `normcalc.Error` is a finding.

A long run: python tests/fuzzing.py SECONDS [SEED]
"""

import json
import random
import re
import sys
import tempfile
import time
import traceback
from contextlib import suppress
from functools import cache
from pathlib import Path

import yaml

import normcalc
from normcalc.audit.record_files import open_saved
from normcalc.audit.verifying import verify
from normcalc.record.explaining import explain, explain_forward
from support import ROOT, WAGON, cli, settings, write_pack

FIXTURES = ROOT / "tests" / "fixtures" / "format-1"
PIECES = [
    *"()[]{}.,:;'\"-+*/^%#&!|<>=@\\`?~ \t\n\r\0\x7f\u00a0\u202e\ufeff−²⁴°µ∞é٣𝟙",
    *["0", "-1", "1e308", "1e-320", "9" * 400, "1e999", "nan", "inf", "1_0", "0x1F", "1,500", "1 000", "**", "**-1"],
    *["if", "else", "for", "in", "not", "and", "lambda", "None", "yes", "null", "[]", "{}", "''", "&a", "*a", "- "],
    *["x", "xs", "t", "pi", "m", "kN", "degC", "K", "rad", "sum", "at", "integral", "range", "given", "zip", "R"],
]
FORMULAS = [
    "sqrt(x**2 + 3[mm]^2)/x if t > 5[degC] and not given(xs) else max(1, x/2[m])",
    "sum(exp(-v/x)*j for v, j in zip(xs, range(len(xs))) if v != x) + xs[-1]/x",
    "integral(s*s/x**3, s, 0[m], xs, 9[m]) + interp(x, xs, [1, 2, 3])",
    "at(mean([t, 3[degC]]) - t, x=2*x)/1[K] + round(stdev(xs)/x, 2) + argmax(linspace(0, 1, 4))",
]
TYPED = {"V": "80,5 км/год", "U": "1 100 kgf/cm2", "axles": "[0, 1.85] m", "R": "straight", "I_x": "3.5e3 cm⁴"}
TYPED |= {"rail": "Р65", "heat_treated": "yes", "density": "1840 1/km", "z_2": "0.0016 mm/(km/h)^2"}
ODD = [None, True, 0, -1, 1e308, 0.5, "", "x", "\ud800", [], [[]], [None], {}, {"x": {}}]


def mutated(text, chance):
    parts = re.findall(r"\w+|\s+|.", text, re.DOTALL)
    for _ in range(chance.choice([1, 1, 1, 2, 4])):
        start = chance.randrange(len(parts) + 1)
        source = chance.randrange(len(parts) + 1)
        new = chance.choice([[], [chance.choice(PIECES)], parts[source : source + chance.choice([1, 1, 5])]])
        parts[start : start + chance.choice([0, 1, 1, 3])] = new
    return "".join(parts)


def reshaped(data, chance):
    """One value of a tree is dropped, or replaced by one of another type."""
    parent, key, node = None, None, data
    while isinstance(node, dict | list) and node and (parent is None or chance.random() < 0.8):
        parent, key = node, chance.choice(list(node) if isinstance(node, dict) else range(len(node)))
        node = parent[key]
    if chance.random() < 0.25:
        del parent[key]
    else:
        parent[key] = mutated(node, chance) if isinstance(node, str) and chance.random() < 0.6 else chance.choice(ODD)
    return data


def shown(result, folder):
    result.save(folder / "record.json")
    result.save(folder / "sheet.html")


@cache
def strength():
    return normcalc.load("track-strength")


def expressions(chance, folder):
    body = "inputs:\n  x: {unit: m}\n  t: {unit: degC}\n  xs: {type: list, unit: m}\nquantities:\n  y:\n    expr: "
    pack = normcalc.load(
        write_pack(folder, body + json.dumps(mutated(chance.choice(FORMULAS), chance), ensure_ascii=False))
    )
    shown(pack.run({"x": "1.5 m", "t": "20 degC", "xs": "[1, 2, 4] m"}), folder)
    pack.expression("y")


def typed_values(chance, folder):
    name = chance.choice(list(TYPED))
    strength().run(WAGON | {name: mutated(TYPED[name], chance)}).save(folder / "record.json")


def library_with(folder, name, change):
    for path in (FIXTURES / "library").rglob("*.*"):
        copy = folder / path.relative_to(FIXTURES / "library")
        copy.parent.mkdir(exist_ok=True)
        text = path.read_text("utf-8")
        copy.write_bytes((change(text) if path.name == name else text).encode("utf-8", "replace"))
    cli("check", folder)
    cli("test", folder)
    return normcalc.load(folder / "case.yaml", library=folder).run()


def packs(chance, folder):
    def change(text):
        return (
            mutated(text, chance)
            if chance.random() < 0.5
            else json.dumps(reshaped(yaml.safe_load(text), chance), default=str)
        )

    result = library_with(folder, chance.choice(["hanger.yaml", "hanger.yaml", "hanger-2.yaml", "case.yaml"]), change)
    shown(result, folder) if chance.random() < 0.3 else result.save(folder / "record.json")


def tables(chance, folder):
    name = chance.choice(["grades.csv", "factors.csv", "loads.csv"])
    library_with(folder, name, lambda text: mutated(text, chance)).save(folder / "record.json")


def records(chance, folder):
    text = (FIXTURES / "record.json").read_text("utf-8")
    text = mutated(text, chance) if chance.random() < 0.2 else json.dumps(reshaped(json.loads(text), chance))
    saved = open_saved(text.encode(), "record.json")
    verify(saved)
    explain(saved.record, "strength")
    explain_forward(saved.record, "d")


def sheets(chance, folder):
    data = bytearray((FIXTURES / chance.choice(["sheet.html", "sheet.pdf"])).read_bytes())
    start = chance.randrange(len(data))
    data[start : start + chance.choice([0, 1, 20, len(data)])] = chance.choice(PIECES).encode()
    verify(open_saved(bytes(data), "sheet"))


def batches(chance, folder):
    text = mutated('name;V [km/h];R;axles [m]\nA;80,5;650 m;"[0; 1,85]"\n"B;";60;straight;\n', chance)
    (folder / "rows.csv").write_bytes(text.encode(chance.choice(["utf-8", "utf-16", "cp1251"]), "replace"))
    output = folder / chance.choice(["out.csv", "out.xlsx", "out.parquet"])
    cli("batch", "track-strength", folder / "rows.csv", *settings(WAGON), "-o", output)


TARGETS = [expressions, typed_values, packs, tables, records, sheets, batches]


def attempt(target, seed):
    """Whether it gave a result."""
    with tempfile.TemporaryDirectory() as folder, suppress(normcalc.Error):
        target(random.Random(f"{target.__name__} {seed}"), Path(folder))
        return True
    return False


def search(seconds, seed):
    spent, tried, seen = dict.fromkeys(TARGETS, 0.0), dict.fromkeys(TARGETS, 0), set()
    while sum(spent.values()) < seconds:
        target, start = min(spent, key=spent.get), time.perf_counter()
        try:
            attempt(target, number := seed + tried[target])
        except Exception as error:
            if (where := str(traceback.extract_tb(error.__traceback__)[-1])) not in seen:
                seen.add(where)
                print(f"{target.__name__} {number}:", *traceback.format_exception(error, limit=-3), flush=True)
        if (taken := time.perf_counter() - start) > 10:
            print(f"{target.__name__} {number}: took {taken:.0f} s", flush=True)
        spent[target], tried[target] = spent[target] + taken, tried[target] + 1
    print({target.__name__: count for target, count in tried.items()})


if __name__ == "__main__":
    search(float(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 1000)
