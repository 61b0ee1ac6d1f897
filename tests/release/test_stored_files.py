"""What users stored with format 1 opens in every release. These fixtures are never edited or made anew."""

import math
import tarfile

import pytest

import normcalc
from normcalc.audit import verifying
from normcalc.audit.findings import Finding
from normcalc.audit.record_files import open_saved_file
from stored import STORED, archived
from support import cli

pytestmark = pytest.mark.slow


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


@pytest.mark.parametrize(
    ("archive", "name"), [(archive, name) for archive in ("records", "sheets") for name in archived(archive)]
)
def test_all_that_the_first_release_stored_verifies_and_explains(archive, name, tmp_path, monkeypatch):
    # Today's packs have changed in many ways, which is question 3. It is asked of the files above.
    monkeypatch.setattr(verifying, "check_norms", lambda *_: Finding(None, "not asked"))
    (path := tmp_path / name).write_bytes(archived(archive)[name])
    outcome = cli("verify", path)
    assert outcome.exit_code == 0, outcome.output
    assert "1. Values: OK" in outcome.stdout
    assert ("2. Page: partly checked" if archive == "sheets" else "2. Page: not checked") in outcome.stdout
    record = open_saved_file(path).record
    result = next(name for name in record["results"] if isinstance(record["values"][name]["value"], float))
    assert float(cli("explain", path, result).stdout.split()[2]) == pytest.approx(
        record["values"][result]["value"], 1e-5
    )


def test_the_examples_of_the_released_library_pass(tmp_path):
    """Some of them quote the engine's messages. None expects a result of the engine that has since been corrected."""
    with tarfile.open(STORED / "1.0.0" / "library.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    outcome = cli("test", tmp_path)
    assert outcome.exit_code == 0, outcome.stderr
    assert outcome.stdout.splitlines()[-1] == "680 passed, 0 failed"
