"""Tables written in the pack, wide tables, keys that take the next row or hold at an end, and choices from a table."""

import numpy as np
import pandas as pd
import pytest
from scipy.interpolate import RegularGridInterpolator

import normcalc
from support import write_pack

SIZES = "kind,d [mm],y [kN]\na,10,1\na,20,2\na,40,4\nb,15,7\nb,30,9"


def table_pack(library, keys, data=SIZES, more="", inputs="{kind: {choices: t.kind}, d: {unit: mm}}", unit="kN"):
    rows = "".join(f"      {line}\n" for line in data.split("\n"))
    tables = f"tables:\n  t:\n    keys: {keys}\n    {more}\n    data: |\n{rows}"
    return normcalc.load(
        write_pack(library, f"inputs: {inputs}\n{tables}quantities:\n  y: {{lookup: t, unit: '{unit}'}}")
    )


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        ("next_larger", [1, 1, 2, 4, None, 7, 9, None]),
        ("next_smaller", [None, 1, 1, 4, 4, None, 7, 9]),
        ("{match: next_larger, clamp: high}", [1, 1, 2, 4, 4, 7, 9, 9]),
        ("{match: next_smaller, clamp: both}", [1, 1, 1, 4, 4, 7, 7, 9]),
        ("{match: linear, clamp: low}", [1, 1, 1.5, 4, None, 7, 7 + 2 / 3, None]),
        ("{match: linear, along: 1/d, clamp: high}", [None, 1, 5 / 3, 4, 4, None, 8, 9]),
    ],
)
def test_kinds_of_key(tmp_path, key, expected):
    pack = table_pack(tmp_path, f"{{d: {key}, kind: exact}}")
    found = pack.batch(pd.DataFrame({"kind": list("aaaaabbb"), "d [cm]": [-1, 1, 1.5, 4, 5, 1, 2, 4]}))["y [kN]"]
    assert list(found) == pytest.approx([np.nan if y is None else y for y in expected], nan_ok=True)


def test_a_moved_key_is_recorded_with_the_line_of_the_pack(tmp_path):
    result = table_pack(tmp_path, "{d: next_larger, kind: exact}").run({"kind": "a", "d": "12 mm"})
    assert "d = 12 mm is taken as 20 mm" in result.explain("y")
    assert "formulas/demo.yaml:11: " in result.explain("y")


def test_four_linear_keys_agree_with_scipy(tmp_path):
    axes = [[0, 1, 3], [0, 2], [1, 2, 5], [0, 4]]
    values = np.random.default_rng(1).integers(0, 99, [len(axis) for axis in axes])
    rows = [",".join(map(str, [*(a[i] for a, i in zip(axes, at, strict=True)), y])) for at, y in np.ndenumerate(values)]
    keys, inputs = (str(dict.fromkeys("abcd", each)) for each in ("linear", {}))
    pack = table_pack(tmp_path, keys, "\n".join(["a,b,c,d,y", *rows]), inputs=inputs, unit="")
    point = [2.2, 0.3, 1.9, 3.1]
    due = RegularGridInterpolator(axes, values.astype(float))(point)[0]
    assert float(pack.run(dict(zip("abcd", point, strict=True)))["y"]) == pytest.approx(due)


def test_a_wide_table_of_bands_and_an_edition_of_one_cell(tmp_path):
    data = 'kind,"[0, 10)","[10, 20]"\na,1,2\nb,3,4'
    pack = table_pack(tmp_path, "{kind: exact, d: band}", data, 'wide: {key: "d [mm]", column: "y [kN]"}')
    assert pack.run({"kind": "b", "d": "1 cm"})["y"].m_as("kN") == 4
    amendment = 'format: 1\nid: demo\nedition: 2\namends: demo\ntables: {t: {rows: [{kind: b, d: "[10, 20]", y: 5}]}}'
    amended = normcalc.load(write_pack(tmp_path, amendment, "second"))
    assert [amended.run({"kind": kind, "d": "1 cm"})["y"].m_as("kN") for kind in "ab"] == [2, 5]


def test_choices_come_with_titles_aliases_and_the_rows_of_editions(tmp_path):
    data = "kind,title,title_uk,aliases,y [kN]\nKyiv,,Київ,Kiev|Киев,1\nLviv,,Львів,,2"
    pack = table_pack(tmp_path, "{kind: exact}", data, inputs="{kind: {choices: other}, other: {choices: t.kind}}")
    assert [pack.run({"kind": typed})["y"].m_as("kN") for typed in ("Київ", "Киев", "львів")] == [1, 1, 2]
    head = "format: 1\nid: demo\nedition: 2\namends: demo\ntables: {t: {rows: [{kind: Odesa, y: 3}]}}\n"
    assert normcalc.load(write_pack(tmp_path, head, "second")).run({"kind": "Odesa"})["y"].m_as("kN") == 3
    titled = normcalc.load(write_pack(tmp_path, head + "inputs: {kind: {choices: {Odesa: {title: Одеса}}}}", "second"))
    assert [titled.run({"kind": typed})["y"].m_as("kN") for typed in ("Одеса", "Київ")] == [3, 1]


def test_choices_that_are_numbers_take_the_unit_of_the_input(tmp_path):
    pack = table_pack(tmp_path, "{d: exact}", inputs="{d: {unit: cm, choices: t.d}}")
    with pytest.raises(normcalc.Error, match=r"not one of 1, 2, 4, 1\.5, 3 cm"):
        pack.run({"d": "11 mm"})


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"more": "file: t.csv"}, "`file` or `data`, not both"),
        ({"more": "wide: {key: z, column: y}"}, "`z` is not under `keys`"),
        ({"keys": "{kind: {match: exact, clamp: low}}"}, "`clamp` cannot go with"),
        ({"data": "kind,1,1\na,1,2", "more": "wide: {key: d, column: y}"}, r"demo.yaml:9:\d+: .*twice"),
        ({"data": SIZES + "\nb,x,9"}, r"demo.yaml:15:9: .*`x` is not a number"),
        ({"inputs": "{kind: {choices: d}, d: {choices: kind}}"}, "circle"),
        ({"inputs": "{kind: {choices: t.sort}, d: {}}"}, "no column `sort`"),
        ({"keys": "{kind: band}", "data": 'kind,y\n"[0, 1]",1'}, "holds bands"),
    ],
)
def test_refused(tmp_path, change, words):
    with pytest.raises(normcalc.Error, match=words):
        table_pack(tmp_path, **{"keys": "{kind: exact, d: exact}"} | change)
