"""What users stored with format 1 opens in every release. These fixtures are never edited or made anew."""

import json
import math

import pytest

import normcalc
from normcalc.audit import verifying
from normcalc.audit.findings import Finding
from normcalc.audit.record_files import open_saved
from normcalc.expressions.functions import FUNCTIONS, LIST_FUNCTIONS
from normcalc.record.record import versions
from stored import DRAFT, RELEASES, STORED, archived, installed, page_finding, said, unpacked
from support import ROOT, cli

pytestmark = pytest.mark.slow

LATER = "99.0"
# The library of the present release is the shipped one, which other tests run.
EARLIER = [release for release in RELEASES if release != versions()["normcalc"]]
WITH_OFFICE = [release for release in RELEASES if (STORED / release / "office.tar.xz").exists()]


def stems(archive):
    """A sheet is stored in several formats, all with the same record."""
    found = ((release, name.partition(".")[0]) for release in RELEASES for name in archived(archive, release))
    return list(dict.fromkeys(found))


def test_the_pack_its_tables_edition_and_case():
    result = normcalc.load(STORED / "library" / "case.yaml", library=STORED / "library").run()
    stress = 1.15 * 50e3 / (math.pi * 10**2)
    assert result["sigma"].m_as("MPa") == pytest.approx(stress)
    assert result["d_least"].m_as("mm") == pytest.approx(20 * math.sqrt(stress / 220))
    assert result["stretch"].m_as("mm") == pytest.approx(stress / 2e5 * 2000 * math.log(2))
    assert result["moved"].m_as("mm") == pytest.approx(math.cos(0.6))
    assert (result.verdict, result.checks["stiffness"]["verdict"]) == ("pass", "not_assessed")


@pytest.mark.parametrize("name", ["record.json", "sheet.html", "sheet.pdf", "track-strength.json"])
def test_records_and_sheets_verify_and_explain(name):
    outcome = cli("verify", STORED / name)
    assert outcome.exit_code == 0, outcome.output
    assert ("2. Page: partly checked" in outcome.stdout) == name.startswith("sheet")
    assert ".csv:" in cli("explain", STORED / name, "k").stdout


def is_held_to_its_own_version(release):
    return release == versions()["normcalc"] and not (STORED / release / DRAFT).exists()


def computed_again(saved, release):
    # Today's packs may have changed in many ways, which is question 3. It is asked of the files above.
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(verifying, "check_norms", lambda *_: Finding(None, "not asked"))
        with installed(normcalc=release if is_held_to_its_own_version(release) else LATER):
            found = verifying.verify(saved)
    assert not found.has_failed, f"{said(found.values)}\n{said(found.page)}"
    return found.record


@pytest.mark.parametrize(("release", "stem"), stems("records"))
def test_a_stored_record_follows_from_its_inputs_and_is_explained(release, stem, tmp_path):
    (path := tmp_path / "record.json").write_bytes(archived("records", release)[f"{stem}.json"])
    saved = open_saved(path.read_bytes(), path.name)
    computed_again(saved, release)
    values = saved.record["values"]
    result = next(name for name in saved.record["results"] if isinstance(values[name]["value"], float))
    assert float(cli("explain", path, result).stdout.split()[2]) == pytest.approx(values[result]["value"], 1e-5)


@pytest.mark.parametrize(("release", "stem"), stems("sheets"))
def test_a_stored_sheet_or_report_verifies_in_each_format(release, stem):
    """A final page that fails here under its own version means that sheets have changed: raise the version."""
    files = {name: data for name, data in archived("sheets", release).items() if name.startswith(f"{stem}.")}
    saved = [open_saved(data, name) for name, data in files.items()]
    assert all(each.record == saved[0].record for each in saved)
    again = computed_again(saved[0], release)
    for page in (each for each in saved if each.form != "json"):
        later = page_finding(page.data, again, normcalc=LATER)
        assert later.word() == "partly checked", said(later)
        if is_held_to_its_own_version(release):
            now = page_finding(page.data, again)
            assert now.holds is not False, said(now)


@pytest.mark.parametrize("release", EARLIER)
def test_the_examples_of_a_released_library_pass(release, tmp_path):
    """Some of them quote the engine's messages. None expects a result of the engine that has since been corrected."""
    outcome = cli("test", unpacked("library", release, tmp_path))
    assert outcome.exit_code == 0, outcome.stderr
    assert int(outcome.stdout.splitlines()[-1].split()[0]) >= 680


@pytest.mark.parametrize("release", EARLIER)
def test_the_cases_of_a_release_run_by_the_packs_of_today(release, tmp_path):
    cases = sorted(unpacked("library", release, tmp_path).glob("examples/*.yaml"))
    outcomes = {case.name: cli("run", case) for case in cases}
    assert len(cases) > 10
    assert {name: outcome.stderr for name, outcome in outcomes.items() if outcome.exit_code > 1} == {}


@pytest.mark.parametrize("release", WITH_OFFICE)
def test_the_pack_case_workbook_and_letterhead_of_an_office(release, tmp_path):
    office = unpacked("office", release, tmp_path) / "office"
    assert cli("test", office / "formulas" / "rack.yaml").stdout.endswith(" passed, 0 failed\n")
    case = [office / "cases" / "rack.yaml", "--library", office, "--letterhead", office / "letterhead.yaml"]
    record = json.loads(cli("run", *case, "--json").stdout)
    assert record["pack"]["edition"] == "2020+NA"
    assert record["case"]["letterhead"]["number"] == "EX-042"
    assert record["values"]["H"]["value"] == pytest.approx(12.5 * 0.3048)
    assert record["values"]["order"]["value"] == "Slim post on a plate of 12 mm"
    cli("batch", *case, office / "cases" / "racks.xlsx", "-o", tmp_path / "racks.json")
    results = json.loads((tmp_path / "racks.json").read_text("utf-8"))["results"]
    forces = [22.5 + 1.1 * 2 + 1.4 * goods for goods in (2, 10, 100)]
    assert [result["values"]["N"] for result in results] == pytest.approx(forces)
    assert [result["verdict"] for result in results] == ["pass", "pass", "fail"]


def test_the_next_fixtures_will_hold_every_key_and_function():
    """Otherwise add it to a pack under fixtures/office/."""
    paths = [*(ROOT / "formulas").rglob("*.yaml"), *(ROOT / "tests" / "fixtures" / "office").rglob("*.yaml")]
    text = "".join(path.read_text("utf-8") for path in paths)
    keys = set()
    schema = (ROOT / "schemas" / "pack.schema.json").read_text("utf-8")
    json.loads(schema, object_hook=lambda node: keys.update(node.get("properties", ())) or node)
    words = [*(f"{key}:" for key in keys), *(f"{name}(" for name in (*FUNCTIONS, *LIST_FUNCTIONS))]
    assert " ".join(sorted(word for word in words if word not in text)) == ""
