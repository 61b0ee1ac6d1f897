"""Exit statuses, messages and files of the everyday commands."""

import json
import re
import subprocess
import sys

import pytest
import yaml

from support import PACKS, ROOT, WAGON, cli, settings

pytestmark = pytest.mark.slow

CASE = ROOT / "examples" / "track-strength.yaml"
IDS = sorted({re.search(r"^id: (.*)", path.read_text("utf-8"), re.M)[1] for path in PACKS})


@pytest.mark.parametrize(("speed", "status", "verdict"), [("80 km/h", 0, "PASS"), ("160 km/h", 1, "FAIL")])
def test_the_summary_and_the_status_follow_the_verdict(speed, status, verdict):
    outcome = cli("run", CASE, "--set", f"V={speed}")
    assert outcome.exit_code == status
    assert all(part in outcome.stdout for part in (f"Verdict: {verdict}", "sigma_foot", "Weak evidence", "secondhand"))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("  V:", "  Vv:", ["case.yaml:7:3:", "Did you mean `V`"]),
        ("R65", "R56", ["case.yaml:8:", "R65"]),
        ("80 km/h", "80 kN", ["case.yaml:7:", "speed"]),
        ("80 km/h", "80", ["case.yaml:7:", "needs a unit"]),
        ("80 km/h", "280 km/h", ["case.yaml:7:", "at most 200 km/h"]),
        ("  h:", "\th:", ["case.yaml:14:", "YAML"]),
        ("pack: track-strength", "pack: track-strenght", ["case.yaml:1:", "Did you mean `track-strength`"]),
        ("inputs:", "input:", ["case.yaml:5:", "Did you mean `inputs`"]),
    ],
)
def test_bad_input_is_shown_in_its_line_and_the_older_sheet_stays(tmp_path, old, new, words):
    (case := tmp_path / "case.yaml").write_text(CASE.read_text("utf-8").replace(old, new), "utf-8")
    (sheet := tmp_path / "sheet.html").write_text("older")
    outcome = cli("run", case, "-o", sheet)
    assert (outcome.exit_code, outcome.stdout, sheet.read_text()) == (2, "", "older")
    assert all(word in outcome.stderr for word in words), outcome.stderr


@pytest.mark.parametrize(
    "arguments",
    [
        ["run", "nowhere.yaml"],
        ["run", CASE, "-o", "sheet.odt"],
        ["run", CASE, "-o", CASE / "sheet.html"],
        ["run", CASE, "--set", "V"],
        ["run", CASE, "--only", "sigma"],
        ["run", CASE, "--library", "nowhere"],
        ["explain", CASE, "sigma"],
        ["limit", CASE, "--vary", "axles"],
        ["verify", CASE],
    ],
)
def test_an_unusable_request_has_status_2_and_a_message(arguments):
    outcome = cli(*arguments)
    assert (outcome.exit_code, bool(outcome.stderr)) == (2, True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_a_case_file_as_windows_saves_it(tmp_path, encoding, line_end):
    text = CASE.read_text("utf-8").replace("\n", line_end)
    (case := tmp_path / "case.yaml").write_bytes(text.encode(encoding))
    assert cli("run", case, "--json").stdout == cli("run", CASE, "--json").stdout


def test_a_case_in_json(tmp_path):
    (case := tmp_path / "case.json").write_text(json.dumps({"pack": "track-strength", "inputs": WAGON}, indent="\t"))
    assert json.loads(cli("run", case, "--json").stdout)["values"]["sigma_foot"]["value"] == pytest.approx(74.99, 1e-4)


def test_a_template_runs_once_it_is_filled_in(tmp_path):
    text = cli("show", "track-strength", "--template").stdout
    (case := tmp_path / "case.yaml").write_text(text, "utf-8")
    assert "missing" in cli("run", case).stderr
    for name, value in WAGON.items():
        text = text.replace(f"\n  {name}:\n", f"\n  {name}: {value}\n")
    case.write_text(text, "utf-8")
    assert cli("run", case).stdout == cli("run", "track-strength", *settings(WAGON)).stdout


@pytest.mark.parametrize("pack", IDS)
def test_every_pack_is_listed_and_shown_with_a_template(pack):
    assert pack in cli("list").stdout
    assert "Inputs" in cli("show", pack).stdout
    assert yaml.safe_load(cli("show", pack, "--template", "--lang", "uk").stdout)["pack"] == pack


def test_help_needs_no_numerical_library():
    command = [sys.executable, "-X", "importtime", "-m", "normcalc", "--help"]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "click" in imported
    assert not re.search(r"\b(numpy|sympy|pint|pandas)\b", imported)


def test_an_option_for_a_file_of_cases_is_not_dropped_in_silence():
    outcome = cli("run", ROOT / "examples" / "steel-flange.yaml", "--sheet", "Loads")
    assert outcome.exit_code == 0
    assert "--sheet is not used" in outcome.stderr
