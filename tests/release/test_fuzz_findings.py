"""Small inputs that would take all the memory, hours, or the process with them, and damaged ones. Each is refused."""

import io

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import normcalc
from frames import analysed, tower
from fuzz_targets.drawings import PACK
from support import write_pack
from tabular.three_places import as_batch, as_case_table


def pattern(name, size, fill):
    tile = f'<pattern id="{name}" width="{size}" height="{size}" patternUnits="userSpaceOnUse">'
    return f'{tile}<rect width="9" height="9" fill="{fill}"/></pattern>'


def filled_with(*patterns):
    shapes = "".join(patterns) + '<rect width="300" height="100" fill="url(#a)"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 100">{shapes}</svg>'


IN_A_CIRCLE = filled_with(pattern("a", 9, "url(#b)"), pattern("b", 9, "url(#c)"), pattern("c", 9, "url(#a)"))
HUGE_TILE = filled_with(pattern("a", 30_000, "red"))
ENDLESS_FILTER = filled_with(
    '<filter id="f"><feTurbulence numOctaves="9999999"/></filter><rect width="300" height="100" filter="url(#f)"/>'
)


@pytest.mark.slow
@pytest.mark.parametrize(("svg", "suffix"), [(IN_A_CIRCLE, "pdf"), (HUGE_TILE, "docx")], ids=["circle", "tile"])
def test_a_sketch(tmp_path, svg, suffix):
    path = write_pack(tmp_path, PACK + "figures: {tie: {title: The tie, sketch: tie.svg}}")
    path.with_name("tie.svg").write_text(svg)
    with pytest.raises(normcalc.Error, match="too much time or memory to draw"):
        normcalc.load(path).run().save(tmp_path / f"sheet.{suffix}")


@pytest.mark.slow
def test_a_logo(tmp_path, monkeypatch):
    monkeypatch.setattr("normcalc.sheets.svg_process.MOST_SECONDS", 1)
    (tmp_path / "logo.svg").write_text(ENDLESS_FILTER)
    (tmp_path / "office.yaml").write_text("logo: logo.svg")
    with pytest.raises(normcalc.Error, match="too much time or memory to draw"):
        normcalc.load(write_pack(tmp_path, PACK), letterhead=tmp_path / "office.yaml").run().save(tmp_path / "a.html")


def test_a_long_text_that_is_repeated_for_many_names(tmp_path):
    names = ", ".join(f"n{number}" for number in range(100))
    body = f"repeat: {{x: [{names}], y: [{names}]}}\ninputs:\n  <x>_<y>: {{title: {'a' * 50_000}}}\n"
    with pytest.raises(normcalc.Error, match="limit of 2000000 characters"):
        normcalc.load(write_pack(tmp_path, body))


def looked_up(folder, entry, text):
    body = f"inputs: {{z: {{}}, B: {{}}}}\nquantities: {{S: {{lookup: t}}}}\ntables: {{t: {{file: t.csv, {entry}}}}}"
    return normcalc.load(write_pack(folder, body, t=text))


def test_a_wide_table_of_more_cells_than_a_long_one_may_have_rows(tmp_path, monkeypatch):
    monkeypatch.setattr("normcalc.tables.wide.MOST_ROWS", 3)
    with pytest.raises(normcalc.Error, match="limit of 3 cells"):
        looked_up(tmp_path, "keys: {z: linear, B: linear}, wide: {key: B, column: S}", "z,10,20\n5,7,8\n6,7,9\n")


def test_a_band_that_never_closes(tmp_path):
    with pytest.raises(normcalc.Error, match="is not a band"):
        looked_up(tmp_path, "keys: {z: band}", f'z,S\n"[1{",  " * 20_000}",1\n')


def test_a_large_frame_in_very_many_combinations():
    combinations = [{"combination": f"c{n}", "case": "main", "factor": 1, "kind": "service"} for n in range(2000)]
    with pytest.raises(normcalc.Error, match="650 members in 2000 combinations pass the limit"):
        analysed(tower(50) | {"combinations": combinations})


def parquet_bytes(names, **options):
    stream = io.BytesIO()
    pq.write_table(pa.table({"name": names, "L [mm]": [1] * len(names)}), stream, store_schema=False, **options)
    return stream.getvalue()


def test_a_long_text_that_parquet_stores_once_for_many_rows(tmp_path):
    (tmp_path / "parts.parquet").write_bytes(parquet_bytes(pa.DictionaryArray.from_arrays([0] * 300, ["a" * 10**6])))
    with pytest.raises(normcalc.Error, match="unpacks to more than"):
        as_case_table(tmp_path / "parts.parquet")


@pytest.mark.parametrize("read", [as_case_table, as_batch])
@pytest.mark.parametrize(("old", "new"), [(b"post", b"p\xffst"), (b"name", b"n\xffme"), (b"\0PAR1", b"")])
def test_damaged_parquet(tmp_path, read, old, new):
    (tmp_path / "parts.parquet").write_bytes(parquet_bytes(["chord", "post"], compression="none").replace(old, new))
    with pytest.raises(normcalc.Error, match="is damaged or is not a Parquet file"):
        read(tmp_path / "parts.parquet")


def listed(folder, typed):
    write_pack(folder, "inputs: {xs: {type: list}}\nquantities: {total: {expr: sum(xs)}}")
    (folder / "case.yaml").write_text(f"pack: formulas/demo.yaml\ninputs: {{xs: {typed}}}\ntitle: No. 1, east\n")
    return normcalc.load(folder / "case.yaml").run()["xs"].m.tolist()


@pytest.mark.parametrize("quote", ["", '"'])
def test_a_comma_that_may_stand_inside_an_item_of_a_list(tmp_path, quote):
    for typed in ("[1,500, 2.5]", "[0.5, 2,250.5]", "[0,5, 1.85]"):
        with pytest.raises(normcalc.Error, match=r"commas in .* are ambiguous"):
            listed(tmp_path, quote + typed + quote)
    assert listed(tmp_path, f"{quote}[1,500,2.5]{quote}") == [1, 500, 2.5]
    assert listed(tmp_path, f"{quote}[0.5,1.5, 2]{quote}") == [0.5, 1.5, 2]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("title: {RUN", "broken YAML"),
        ("inputs: RUNx", "must be a mapping"),
        ("repeat: {x: [a]}\nquantities: {<x>: {expr: '1SPACES+ y'}}", "limit of"),
    ],
    ids=["hint", "number", "repeat"],
)
def test_a_very_long_line_is_not_searched_again_from_each_character(tmp_path, body, words):
    with pytest.raises(normcalc.Error, match=words):
        normcalc.load(write_pack(tmp_path, body.replace("RUN", "1" * 300_000).replace("SPACES", " " * 300_000)))
