"""`repeat`, `each` and wide tables against the same thing written out, and a spoilt pack that has all of them."""

import itertools
import json
import textwrap

import numpy as np
import pandas as pd
import pytest

import normcalc
from fuzz_targets.mutation import spoilt_yaml
from normcalc.audit.record_files import open_saved_file
from normcalc.audit.verifying import verify
from support import cli, write_pack

FORMS = ["({} + {})", "({} - {})", "{}*{}", "max({}, {})", "abs({} - {})", "({} if {} > 2 else {})", "{}/(1 + abs({}))"]


def formula(chance, leaves, depth=2):
    """A formula that is Python too."""
    if not depth or chance.random() < 0.2:
        return chance.choice([*leaves, *leaves, str(chance.randint(1, 5))])
    form = chance.choice(FORMS)
    return form.format(*(formula(chance, leaves, depth - 1) for _ in range(form.count("{}"))))


def loaded(folder, **parts):
    return normcalc.load(write_pack(folder, "".join(f"{key}: {json.dumps(part)}\n" for key, part in parts.items())))


def repeats(chance, folder):
    xs, ks = chance.sample(["P", "s", "x", "k", "P_y", "for_x"], chance.randint(1, 3)), chance.sample("123ab", 2)
    factors = {x: chance.choice(["2", "0.5", "-3", "1 + 2"]) for x in xs}

    def over(function, variables, body):
        """As it is written once, and as Python says it, with the names as variables."""
        opening, closing = chance.choice([("(", ")"), ("([", "])"), ("( ", " )")])
        written = "".join(f" for <{name}>" for name in variables)
        said = "".join(f" for {name} in {name}s" for name in variables)
        return f"{function}{opening}{body[0]}{written}{closing}", f"{function}([{body[1]}{said}])"

    def term(bound, depth=2):
        free = [name for name in "xk" if name not in bound]
        if depth and chance.random() < 0.5:
            form, parts = chance.choice(FORMS[:5]), [term(bound, depth - 1), term(bound, depth - 1)]
            return tuple(form.format(*texts) for texts in zip(*parts, strict=True))
        if free:
            variables = chance.sample(free, chance.randint(1, len(free)))
            return over(chance.choice(["sum", "max", "min"]), variables, term(bound + "".join(variables), depth))
        return chance.choice([("<x>_in_<k>", "given[f'{x}_in_{k}']"), ("(<x.f>)", "eval(factors[x])")])

    entries = {"<x>_<k>_q": term("xk"), "<x>_q": term("x"), "q_<k>": term("k"), "q": term("")}
    entries = dict(chance.sample(list(entries.items()), 4))
    given = {f"{x}_in_{k}": chance.randint(-9, 9) for x in xs for k in ks}
    quantities = {name: {"expr": written} for name, (written, _) in entries.items()}
    repeat = {"x": {x: {"f": factor} for x, factor in factors.items()}, "k": ks}
    try:
        result = loaded(folder, repeat=repeat, inputs={"<x>_in_<k>": {}}, quantities=quantities).run(given)
    except normcalc.Error as error:
        raise AssertionError(f"{quantities} is refused") from error
    for (name, (_, said)), x, k in itertools.product(entries.items(), xs, ks):
        meant = eval(said, {"given": given, "factors": factors, "xs": xs, "ks": ks, "x": x, "k": k})
        assert float(result[name.replace("<x>", x).replace("<k>", k)]) == pytest.approx(meant), quantities


def rows(chance, folder):
    count, names = chance.choice([1, 2, 5, 80]), ["u", "v", "w"]
    earlier = [f"previous({name}, {chance.randint(0, 3)})" for name in (*names, "t.a")] if chance.random() < 0.6 else []
    formulas = {}
    for name in names:
        formulas[name] = f"min(99, max(-99, {formula(chance, ['t.a', 't.b', 'c', *formulas, *earlier])}))"
    applies, limit = f"{formula(chance, ['t.a', 'u'], 1)} > 1.01", chance.randint(1, 30) + 0.01
    pack = loaded(
        folder,
        inputs={"t": {"type": "table", "columns": {"a": {}, "b": {"default": 2}}}, "c": {}},
        quantities={name: {"each": "t", "expr": formulas[name]} for name in chance.sample(names, 3)},
        checks={"holds": {"each": "t", "expr": f"w <= {limit}", "applies_if": applies}},
        results=names,
    )
    table = [{"a": chance.randint(-4, 12) / 2, "b": chance.choice([None, 0, 1, 7])} for _ in range(count)]
    c, worked, verdicts = chance.randint(-3, 3), [], set()
    for row in table:
        known = {"t_a": row["a"], "t_b": 2 if row["b"] is None else row["b"], "c": c}
        known["previous"] = lambda name, start: worked[-1][name] if worked else start
        for name, text in formulas.items():
            quoted = text.replace("t.", "t_")
            for each in (*names, "t_a"):
                quoted = quoted.replace(f"previous({each},", f"previous('{each}',")
            known[name] = eval(quoted, known)
        if eval(applies.replace("t.", "t_"), known):
            verdicts.add("pass" if known["w"] <= limit else "fail")
        worked.append(known)
    result = pack.run({"t": table, "c": c})
    for name in names:
        assert result[name].m.tolist() == pytest.approx([known[name] for known in worked], abs=1e-6), formulas
    assert result.verdict == min(verdicts, default="not_assessed"), formulas
    in_batch = pack.batch(pd.DataFrame({"c": [c + 1, c, c - 5]}), {"t": table}, threads=1)
    assert in_batch["verdict"][1] == result.verdict, formulas
    result.save(folder / chance.choice(["sheet.html", "sheet.md", "sheet.xlsx", "record.json"]))


def wide_tables(chance, folder):
    match, decimal = chance.choice(["exact", "linear", "next_larger", "next_smaller", "band"]), chance.choice(".,")
    across = sorted(number / chance.choice([1, 1, 8]) for number in chance.sample(range(1, 12), chance.randint(2, 4)))
    down = sorted(chance.sample(range(1, 9), chance.randint(2, 4)))
    if len(set(across)) < len(across):
        return
    cells = np.array(
        [[chance.choice([chance.randint(1, 6), chance.randint(1, 9999) / 8]) for _ in across] for _ in down]
    )
    headings = [f"{B:g}" for B in across]
    if match == "band":
        headings = [f"[{low:g}; {high:g})" for low, high in itertools.pairwise([*across, 20])]
    order = chance.sample(range(len(across)), len(across))
    lines = [["z [m]", *(headings[at] for at in order)]]
    lines += [
        [str(down[at]), *(f"{cell:.7g}" for cell in cells[at, order])]
        for at in chance.sample(range(len(down)), len(down))
    ]
    delimiter = chance.choice(";\t" if decimal == "," else ",\t")
    text = "".join(delimiter.join(f'"{cell}"' if ";" in cell else cell for cell in line) + "\n" for line in lines)
    text = text.replace(".", decimal)
    source = chance.choice(["file: t.csv", "data: |\n" + textwrap.indent(text, " " * 6)])
    body = f"""inputs: {{z: {{unit: m}}, B: {{unit: m}}}}
quantities: {{S: {{lookup: t, unit: kPa}}}}
tables:
  t:
    keys: {{z: linear, B: {match}}}
    wide: {{key: "B [m]", column: "S [MPa]"}}
    {source}
"""
    pack = normcalc.load(write_pack(folder, body, t=text))
    for _ in range(4):
        z, B = chance.uniform(down[0], down[-1]), chance.choice(across)
        B = chance.choice([B, B if match == "exact" else chance.uniform(across[0], across[-1])])
        at_z = [np.interp(z, down, column) for column in cells.T]
        below, above = np.searchsorted(across, B, "right") - 1, np.searchsorted(across, B)
        meant = np.interp(B, across, at_z) if match == "linear" else at_z[above if match == "next_larger" else below]
        assert pack.run({"z": f"{z} m", "B": f"{B} m"})["S"].m == pytest.approx(1000 * meant), f"{match}: {text}"


PACK = """
format: 1
id: demo
units: {tsf: 2000 lbf/ft^2}
not_checked: [Creep, {title: Frost, when: "q > 5[kPa]"}]
repeat:
  x: {dry: {title: {en: Dry, uk: Сухо}, f: 1, range: [0, 9]}, wet: {title: Wet, f: 0.8, range: [0, 5]}}
sections: {soil: {title: Soil, text: "Under {q}, down to {z}."}}
inputs:
  q: {unit: kPa, default: 10, digits: 3}
  <x>_k: {title: "<x.title> factor", default: <x.f>, range: <x.range>}
  layers:
    type: table
    columns: {name: {type: text}, h: {unit: m}, soil: {choices: soils.soil}, R: {unit: kPa, optional: true}}
tables:
  soils: {keys: {soil: exact}, data: "soil,gamma [kN/m^3],aliases\\nsand,18,пісок\\nclay,20,\\n"}
  factors:
    keys: {h: {match: linear, clamp: both}, B: next_larger}
    wide: {key: "B [m]", column: eta}
    data: |
      h [m],1,2.5
      0.5,1,1.1
      3,1.2,1.4
quantities:
  B: {unit: m, choices: factors.B, expr: "first((b for b in [1[m], 2.5[m]] if at(passes(bearing), B=b)), 2.5[m])"}
  gamma: {each: layers, lookup: soils, keys: {soil: layers.soil}, unit: kN/m^3, section: soil}
  z: {each: layers, unit: m, expr: "previous(z, 0) + layers.h"}
  sigma: {each: layers, unit: tsf, expr: "previous(sigma, q) + gamma*layers.h/factors.eta(h=layers.h, B=B)"}
  <x>_sum: {unit: kPa, expr: "<x>_k*sum(cumsum(sigma)[:2])"}
  least: {unit: kPa, expr: "min(<x>_sum for <x>)"}
  words: {text: "{least} at {B}"}
checks:
  bearing: {each: layers, expr: sigma <= layers.R, applies_if: given(layers.R)}
results: [<x>_sum, least, words]
listings: {all: {title: Layers, columns: [layers.name, z, sigma]}}
"""


def spoilt_packs(chance, folder):
    (path := write_pack(folder, "")).write_bytes(spoilt_yaml(PACK, chance).encode("utf-8", "replace"))
    pack = normcalc.load(path)
    cli(chance.choice(["check", "show"]), path)
    result = pack.run({"layers": "name,h [m],soil,R [kPa]\ntop,1,пісок,27\nlow,2.5,clay,\n"})
    result.save(
        folder / chance.choice(["sheet.html", "sheet.html", "sheet.xlsx", "sheet.md"]), chance.choice(["en", "uk"])
    )
    result.save(folder / "record.json")
    assert verify(open_saved_file(folder / "record.json")).values.holds
