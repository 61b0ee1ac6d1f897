"""An edition's rows, in a table whose columns are read whole."""

import pytest

import normcalc
from support import write_pack

BASE = """
quantities:
  depth: {each: layers, expr: "previous(depth, 0) + layers.h"}
tables:
  layers:
    KEYS
    data: |
      soil,h,gamma
      sand,1,18
      clay,2,19
      rock,4,25
"""


def depths(library, *changes, keys="keys: {soil: exact}"):
    write_pack(library, BASE.replace("KEYS", keys), "p")
    for number, change in enumerate(changes, 2):
        head = f"format: 1\nid: p\nedition: '{number}'\namends: p@{number - 1}\n"
        write_pack(library, f"{head}tables: {{layers: {{{change}}}}}\n", f"p-{number}")
    return normcalc.load(f"p@{len(changes) + 1}", library=[library]).run().record["values"]["depth"]["value"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (["rows: [{soil: sand, h: 10}]"], [10, 12, 16]),
        (["rows: [{soil: peat, h: 8, gamma: 1}, {soil: clay, h: 20, gamma: 1}]"], [1, 21, 25, 33]),
        (["rows: [{soil: clay, h: 20}], remove_rows: [{soil: sand}]"], [20, 24]),
        (
            ["rows: [{soil: peat, h: 8, gamma: 1}, {soil: marl, h: 16, gamma: 1}]", "rows: [{soil: peat, h: 100}]"],
            [1, 3, 7, 107, 123],
        ),
    ],
)
def test_a_changed_row_keeps_its_place_and_a_new_one_comes_last(tmp_path, changes, expected):
    assert depths(tmp_path, *changes) == expected


def test_a_table_without_keys_gains_rows_and_loses_none(tmp_path):
    rows = "rows: [{soil: peat, h: 8, gamma: 1}, {soil: marl, h: 16, gamma: 1}]"
    assert depths(tmp_path, rows, keys="") == [1, 3, 7, 15, 31]


def test_a_table_without_keys_refuses_a_row_that_it_has(tmp_path):
    with pytest.raises(normcalc.Error, match=r"p-2.yaml:5.*has a row with this `soil`, and no keys"):
        depths(tmp_path, "rows: [{soil: clay, h: 20, gamma: 1}]", keys="")


def test_a_kept_cell_keeps_its_decimal_comma(tmp_path):
    base = (
        "inputs: {z: {unit: m}}\nquantities: {gap: {lookup: t, unit: mm}}\ntables: {t: {file: t.csv, keys: {z: band}}}"
    )
    write_pack(tmp_path, base, "p", t='z [m];gap [mm];k\n"[0; 1,125)";1,500 cm;0,5\n"[1,125; 9)";2;0,5\n')
    head = "format: 1\nid: p\nedition: '2'\namends: p@1\n"
    write_pack(tmp_path, head + "tables: {t: {rows: new.csv}}", "p-2", new='z [m];k\n"[0; 1,125)";0,7\n')
    pack = normcalc.load("p@2", library=[tmp_path])
    assert [pack.run({"z": z})["gap"].m for z in ("1.1 m", "1.2 m")] == [15, 2]
