"""The three questions of `verify`, on honest files and on edited ones."""

import base64
import hashlib
import json
import os
import re
import subprocess
import sys

import jsonschema
import pytest

import normcalc
from support import EXAMPLES, ROOT, WAGON, cli, write_pack

pytestmark = pytest.mark.slow

ROD = """
inputs:
  N: {unit: kN}
tables:
  grades: {file: grades.csv, keys: {N: band}}
quantities:
  R: {lookup: grades, unit: kN}
checks:
  strength: {expr: N <= R}
results: [R]
"""


@pytest.fixture(scope="module")
def wagon(strength):
    return strength.run(WAGON)


@pytest.fixture(scope="module")
def page(wagon, tmp_path_factory):
    wagon.save(path := tmp_path_factory.mktemp("page") / "sheet.html")
    return path.read_text("utf-8")


def verified(folder, content, name="record.json", *arguments):
    text = json.dumps(content) if isinstance(content, dict) else content
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return cli("verify", folder / name, *arguments)


@pytest.mark.parametrize("case", [path for path in EXAMPLES if "cutout" not in path.name], ids=lambda path: path.stem)
def test_the_record_of_every_example_fits_its_schema_and_verifies(case, tmp_path):
    record = normcalc.load(case).run().record
    jsonschema.validate(record, json.loads((ROOT / "schemas" / "record.schema.json").read_text("utf-8")))
    outcome = verified(tmp_path, record)
    assert outcome.exit_code == 0, outcome.output
    assert "3. Norms: OK" in outcome.stdout


def test_another_release_may_reword_its_own_remarks_but_not_drop_a_note_of_the_pack(tmp_path):
    body = """
    inputs: {xs: {type: table, columns: {x: {}}}}
    tables: {t: {keys: {k: exact}, data: "k,y\\n1,2\\n2,3\\nTotal,5"}}
    quantities: {y: {expr: t.y(1) + sum(xs.x)}}
    notes: {care: {text: Mind the step.}}
    """
    (tmp_path / "xs.csv").write_text("x,remark\n1,a\n")
    record = json.loads(cli("run", write_pack(tmp_path, body), "--set", f"xs={tmp_path / 'xs.csv'}", "--json").stdout)
    assert (len(record["notes"]), len(record["unread"])) == (2, 1)
    record["versions"]["normcalc"], record["unread"] = "0.9", ["Otherwise said."]
    for notes, status in ((["Mind the step.", "Also otherwise said."], 0), (["Also otherwise said."], 1)):
        (tmp_path / "old.json").write_text(json.dumps(record | {"notes": notes}))
        assert cli("verify", tmp_path / "old.json").exit_code == status


def test_the_same_case_gives_the_same_bytes_in_another_process_and_folder(tmp_path):
    names = ["r.json", "s.html", "s.pdf", "s.docx", "s.xlsx", "s.md"]
    for seed in "12":
        (tmp_path / seed).mkdir()
        command = [sys.executable, "-m", "normcalc", "run", ROOT / "examples" / "track-buckling.yaml"]
        command += [part for name in names for part in ("-o", name)]
        subprocess.run(command, cwd=tmp_path / seed, env=os.environ | {"PYTHONHASHSEED": seed}, check=True)
    for name in names:
        assert (tmp_path / "1" / name).read_bytes() == (tmp_path / "2" / name).read_bytes(), name
    assert str(ROOT) not in (tmp_path / "1" / "r.json").read_text("utf-8")


def test_digests_are_those_of_the_files(wagon):
    for file in wagon.record["norms"]:
        assert file["sha256"] == hashlib.sha256((ROOT / file["path"]).read_bytes()).hexdigest()


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        (("values", "k", "value"), 1.4, "the step `k` is stored as 1.4"),
        (("values", "k", "unit"), "1/cm", "the step `k` has unit"),
        (("case", "inputs", "V"), "90 km/h", "the step `V`"),
        (("checks", "ballast", "verdict"), "fail", "the check `ballast`"),
        (("verdict",), "fail", "`verdict` is stored as"),
        (("values", "sigma_foot", "rests_on"), {}, "the step `sigma_foot`"),
        (("norms", 1, "sha256"), "0" * 64, "does not match its digest"),
    ],
)
def test_an_edited_record_names_the_first_step_that_does_not_follow(wagon, tmp_path, path, value, words):
    record = entry = wagon.record
    for key in path[:-1]:
        entry = entry[key]
    entry[path[-1]] = value
    outcome = verified(tmp_path, record)
    assert outcome.exit_code == 1
    assert words in outcome.stdout.splitlines()[0]


def test_a_dropped_status_fails_and_the_claim_of_another_release_hides_nothing(wagon, tmp_path):
    record = wagon.record
    del record["values"]["k"]["status"]
    assert verified(tmp_path, record).exit_code == 1
    record["versions"]["normcalc"] = "0.9"
    assert "the step `k` has status" in verified(tmp_path, record).stdout


@pytest.mark.parametrize(("shift", "status"), [(1e-11, 0), (1e-8, 1)])
def test_the_rounding_of_another_processor_passes_and_no_more(wagon, tmp_path, shift, status):
    record = wagon.record
    record["values"]["sigma_foot"]["value"] *= 1 + shift
    assert verified(tmp_path, record).exit_code == status


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<mn>74.99</mn>", "<mn>64.99</mn>"),
        ("</article>", "<p>Approved for 160 km/h</p></article>"),
        ("</style>", "mn { visibility: hidden }</style>"),
    ],
)
def test_an_edited_page_is_caught_though_its_record_holds(page, tmp_path, old, new):
    assert old in page
    outcome = verified(tmp_path, page.replace(old, new, 1), "sheet.html")
    assert outcome.exit_code == 1
    assert "1. Values: OK" in outcome.stdout
    assert "2. Page: FAILED" in outcome.stdout


def test_a_moved_line_in_a_figure_is_caught(page, tmp_path):
    encoded = re.findall(r"svg\+xml;base64,([^\"]+)", page)[-1]
    moved = re.sub(rb"\nL (\d+)\.", lambda line: b"\nL %d." % (int(line[1]) + 1), base64.b64decode(encoded), count=1)
    assert moved != base64.b64decode(encoded)
    outcome = verified(tmp_path, page.replace(encoded, base64.b64encode(moved).decode()), "sheet.html")
    assert "2. Page: FAILED: the figure" in outcome.stdout


def test_an_edition_in_force_on_the_date_of_the_case_is_named(tmp_path):
    write_pack(tmp_path, ROD, grades='N [kN],R [kN]\n"[0, 100]",60\n')
    (case := tmp_path / "case.yaml").write_text("pack: demo\ndate: 2999-01-01\ninputs: {N: 50 kN}\n")
    record = normcalc.load(case, library=tmp_path).run().record
    edition = "format: 1\nid: demo\nedition: new\namends: demo\nfrom: 2998-01-01\nquantities:\n  R:\n    expr: 9[kN]"
    write_pack(tmp_path, edition, "new")
    outcome = verified(tmp_path, record, "record.json", "--library", tmp_path)
    assert "demo@new is in force. With it the verdict would change from pass to fail" in outcome.stdout
    assert "Verified, but only by its own norms" in outcome.stdout


@pytest.mark.parametrize(("printed", "name"), [("σfoot", "sigma_foot"), ("Peq,M", "P_eq_M"), ("Ω", "Omega")])
def test_a_symbol_may_be_typed_as_the_sheet_prints_it(wagon, printed, name):
    assert wagon.explain(printed) == wagon.explain(name)


def test_other_line_ends_are_no_edit(page, tmp_path):
    assert "2. Page: OK" in verified(tmp_path, page.replace("\n", "\r\n"), "sheet.html").stdout


def test_changed_norms_are_reported_with_the_verdict_of_today(tmp_path):
    write_pack(tmp_path, ROD, grades='N [kN],R [kN]\n"[0, 100]",60\n')
    record = normcalc.load("demo", library=tmp_path).run({"N": "50 kN"}).record
    assert "3. Norms: not checked" in verified(tmp_path, record).stdout
    write_pack(tmp_path, ROD, grades='N [kN],R [kN]\n"[0, 100]",40\n')
    outcome = verified(tmp_path, record, "record.json", "--library", tmp_path)
    assert outcome.exit_code == 0
    for words in ("1. Values: OK", "3. Norms: DIFFER", "grades.csv", "would change from pass to fail"):
        assert words in outcome.stdout


def test_unusable_files_get_their_cause(wagon, page, tmp_path):
    text = json.dumps(wagon.record)
    for content, name, words in [
        (text[:5000], "r.json", "damaged or truncated"),
        (wagon.record | {"format": 2}, "r.json", "newer normcalc"),
        (wagon.record | {"values": 3}, "r.json", "damaged at"),
        (text.replace("{", '{"verdict": "fail", ', 1), "r.json", "appears twice"),
        (page[:-20_000], "s.html", "truncated"),
        ("<html><p>hello</p></html>", "s.html", "no whole record"),
        (b"", "r.json", "neither a record"),
        (wagon.record | {"norms": [wagon.record["norms"][0] | {"text": "#" * 8_000_001}]}, "r.json", "limit of 8 MB"),
    ]:
        outcome = verified(tmp_path, content, name)
        assert (outcome.exit_code, words in outcome.stderr) == (2, True), outcome.output


def test_a_saved_sheet_is_explained_down_and_up(page, wagon, tmp_path):
    (sheet := tmp_path / "sheet.html").write_text(page, "utf-8")
    down = cli("explain", sheet, "k").stdout
    assert down.strip() == wagon.explain("k").strip()
    lines = (ROOT / "tables" / "track" / "rail-sections.csv").read_text("utf-8").splitlines()
    row = f"rail-sections.csv:{next(n for n, line in enumerate(lines, 1) if line.startswith('R65,6,'))}"
    assert row in down
    assert "sigma_foot" in cli("explain", sheet, row, "--forward").stdout
    up = cli("explain", sheet, "h", "--forward").stdout
    assert ("sigma_subgrade" in up, "sigma_foot" in up) == (True, False)
