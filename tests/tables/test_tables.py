import pytest

import normcalc
from support import WAGON, write_pack

GRID = "x [m],z,k [kN]\n0,0,0\n0,1,10\n2,0,20\n2,1,50\n"
BANDS = 'x [m],k [kN],status\n"[0, 0.07)",1,printed\n"[0.07, 0.29]",2,estimate\n"(0.29, inf)",3,printed\n'


def lookup_pack(library, keys, table):
    body = f"""
        inputs: {{x: {{unit: m}}, z: }}
        tables: {{t: {{file: t.csv, keys: {keys}}}}}
        quantities: {{k: {{lookup: t, unit: kN}}}}
    """
    path = write_pack(library, body)
    (library / "tables" / "t.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
    return normcalc.load(path)


def test_bilinear_look_up_returns_its_lines(tmp_path):
    entry = lookup_pack(tmp_path, "{x: linear, z: linear}", GRID).run({"x": "50 cm", "z": 0.5}).record["values"]["k"]
    assert entry["value"] == pytest.approx(12.5)
    assert {row["line"]: row["weight"] for row in entry["rows"]} == {2: 0.375, 3: 0.375, 4: 0.125, 5: 0.125}


def test_no_extrapolation(tmp_path):
    with pytest.raises(normcalc.Error, match=r"x = 2.001 m, z = 0 is outside the table t.csv \(x: 0 m … 2 m"):
        lookup_pack(tmp_path, "{x: linear, z: linear}", GRID).run({"x": "2001 mm", "z": 0})


@pytest.mark.parametrize(
    ("x", "k"), [("0.07 m", 2), ("7 cm", 2), ("0.00007 km", 2), ("69.9999 mm", 1), ("0.00029 km", 2), ("290.001 mm", 3)]
)
def test_a_band_edge_is_the_same_in_any_unit(tmp_path, x, k):
    entry = lookup_pack(tmp_path, "{x: band}", BANDS).run({"x": x}).record["values"]["k"]
    assert (entry["value"], entry["rests_on"]) == (k, {"estimate": ["tables/t.csv:3"]} if k == 2 else {})


def test_interpolation_in_curvature(strength):
    assert strength.run(WAGON | {"R": "2000 m"})["f"].magnitude == pytest.approx((1.18 + 1.26) / 2)


@pytest.mark.parametrize(
    "saved",
    [
        "x [m];k [kN]\r\n0;1,5\r\n2;1 002,5\r\n;\r\n;\r\n".encode("utf-8-sig"),
        "Таблиця 1;;\nx [м];k [кН];\n\n0;1,5;\n2;1002,500;\n".encode("cp1251"),
        "x [m]\tk [kN]\n0\t1.5\n2\t1002.5\n".encode("utf-16"),
        b'sep=,\n"x [m]", "k [kN]" \n 0 , 1.5\n2,"1,002.5"',
    ],
    ids=["semicolons", "cp1251", "utf16", "quoted"],
)
def test_a_table_saved_by_a_spreadsheet(tmp_path, saved):
    assert lookup_pack(tmp_path, "{x: linear}", saved).run({"x": "1 m"})["k"].magnitude == 502


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("x [m];k [kN]\n0;1.500\n", r"t.csv:2:3: .*ambiguous"),
        ("x [m],k [kN]\n0,1,5\n", "more cells"),
        ("x [m],k [kN]\n0,1\n0,2\n", "t.csv:3:1: this row repeats the keys of line 2"),
        ("x [m],k [kN]\n0,1.o\n", "not a number"),
        ("x [m],k [m]\n0,1\n", "comes out as a length"),
        ("x [kN],k [kN]\n0,1\n", "the key `x` must be a force"),
        ('x [m],k [kN]\n0,"1\n', "quote"),
        ("", "empty"),
    ],
)
def test_faulty_table(tmp_path, table, words):
    with pytest.raises(normcalc.Error, match=words):
        lookup_pack(tmp_path, "{x: linear}", table).run({"x": "0 m"})


def test_an_empty_cell_is_no_zero(tmp_path):
    pack = lookup_pack(tmp_path, "{x: linear}", "x [m],k [kN]\n0,1\n1,\n")
    assert pack.run({"x": "0 m"})["k"].magnitude == 1
    with pytest.raises(normcalc.Error, match="has no `k` for"):
        pack.run({"x": "0.5 m"})


@pytest.mark.parametrize("path", ["../../secret.csv", "{outside}", "link.csv", "C:/secret.csv"])
def test_a_table_cannot_leave_its_library(tmp_path, path):
    outside = tmp_path / "secret.csv"
    outside.write_text("k\n1\n")
    pack = write_pack(tmp_path / "library", f"tables: {{t: {{file: '{path.format(outside=outside)}'}}}}")
    (tmp_path / "library" / "tables" / "link.csv").symlink_to(outside)
    with pytest.raises(normcalc.Error, match="its library"):
        normcalc.load(pack)
