"""Spoilt formulas, values, packs, tables, records, sheets and batches."""

import json
from functools import cache

import normcalc
from fuzz_targets.mutation import PIECES, mutated, reshaped, spoilt_yaml
from normcalc.audit.record_files import open_saved
from normcalc.audit.verifying import verify
from normcalc.record.explaining import explain, explain_forward
from support import ROOT, WAGON, cli, settings, write_pack

FIXTURES = ROOT / "tests" / "fixtures" / "format-1"
FORMULAS = [
    "sqrt(x**2 + 3[mm]^2)/x if t > 5[degC] and not given(xs) else max(1, x/2[m])",
    "sum(exp(-v/x)*j for v, j in zip(xs, range(len(xs))) if v != x) + xs[-1]/x",
    "integral(s*s/x**3, s, 0[m], xs, 9[m]) + interp(x, xs, [1, 2, 3])",
    "at(mean([t, 3[degC]]) - t, x=2*x)/1[K] + round(stdev(xs)/x, 2) + argmax(linspace(0, 1, 4))",
]
TYPED = {"V": "80,5 км/год", "U": "1 100 kgf/cm2", "axles": "[0, 1.85] m", "R": "straight", "I_x": "3.5e3 cm⁴"}
TYPED |= {"rail": "Р65", "heat_treated": "yes", "density": "1840 1/km", "z_2": "0.0016 mm/(km/h)^2"}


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
    name = chance.choice(["hanger.yaml", "hanger.yaml", "hanger-2.yaml", "case.yaml"])
    result = library_with(folder, name, lambda text: spoilt_yaml(text, chance))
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
