"""Which rows get another limit under other norms. The floor's limits are 8 M_R/L^2 and 2 V_R/L, in steps of 10."""

import pytest

from floors import GRADES, LIMITS, PACK, floor
from support import cli, write_pack

ANNEX = "format: 1\nid: demo\nedition: NA\namends: demo\ntables: {grades: {rows: [{grade: low, M_R: 80}]}}"
CHANGED = [
    "Of 4 cases, the limit changes in 2, and the verdict flips in 0.",
    "Limits that change",
    "Case Old New",
    "row 1 A, low 50 kN/m (bending) 40 kN/m (bending)",
    "row 2 B, low 20 kN/m (bending) 10 kN/m (bending)",
]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("floors")
    cli(*floor(folder), *LIMITS, "-o", folder / "report.json")
    (folder / "case.yaml").write_text("pack: demo\ninputs: {L: 4 m, V_R: 150 kN, grade: low}")
    cli("limit", folder / "case.yaml", "--library", folder, "--vary", "w", "-o", folder / "limit.json")
    write_pack(folder, ANNEX, "annex")
    return folder


def said(library, *arguments, status=0):
    outcome = cli(
        *(library / each if "." in each and "@" not in each else each for each in arguments), "--library", library
    )
    assert outcome.exit_code == status, outcome.output
    return [" ".join(line.split()) for line in outcome.output.splitlines()]


@pytest.mark.parametrize(
    "arguments",
    [
        ["report.json", "demo@NA"],
        ["demo", "demo", "--edition", "demo@NA", "--cases", "report.json"],
        ["demo@1", "demo@NA", "--cases", "bays.csv", *LIMITS[:6]],
        ["case.yaml", "case.yaml", "--edition", "demo@NA", "--cases", "bays.csv", *LIMITS[:6]],
    ],
)
def test_the_rows_whose_limit_changes_are_named(library, arguments):
    assert said(library, "diff", *arguments)[-5:] == CHANGED


def test_the_limit_of_a_saved_case(library):
    assert "row 1 50 kN/m (bending) 40 kN/m (bending)" in said(library, "diff", "limit.json", "demo@NA")


def test_an_edit_that_the_cases_override_is_seen_to_have_no_effect(library):
    (library / "own.csv").write_text("L [m],V_R [kN],M_R [kN*m],remark\n4,150,100,old\n")
    lines = said(library, "diff", "demo@1", "demo@NA", "--cases", "own.csv", "--limit", "w")
    assert "Given in place of their formulas or tables: M_R." in lines
    assert lines[-1].endswith(
        "the limit changes in 0, and the verdict flips in 0. No number among the main results shifts."
    )


@pytest.mark.parametrize("option", [["--limit", "w"], ["--set", "L=4 m"], ["--sheet", "Line"]])
def test_an_option_for_cases_is_refused_without_them(library, option):
    assert "--cases" in said(library, "diff", "demo@1", "demo@NA", *option, status=2)[-1]


@pytest.mark.parametrize(
    ("resistance", "english", "ukrainian"),
    [
        ("120", "the limit would change from 50 kN/m to 60 kN/m.", "межа змінилася б з 50 kN/m на 60 kN/m."),
        ("100.0", "the limit stays 50 kN/m, and the verdict stays pass.", "межа лишається 50 kN/m, а висновок"),
    ],
)
def test_verify_says_what_the_installed_norms_make_of_a_limit(library, tmp_path, resistance, english, ukrainian):
    write_pack(tmp_path, PACK, grades=GRADES.replace("100", resistance))
    for language, words in (("en", english), ("uk", ukrainian)):
        assert words in cli("verify", library / "limit.json", "--library", tmp_path, "--lang", language).stdout


def test_a_check_that_is_no_longer_taken_over_is_a_change(tmp_path):
    body = "uses: {part: {pack: part, checks: [low]}}"
    part = "inputs: {x: {}}\nchecks: {low: {expr: x <= 1}}\nquantities: {is_low: {expr: passes(low)}}"
    for side, text in (("old", body), ("new", body.replace("[low]", "[]"))):
        write_pack(tmp_path / side, part, "part")
        write_pack(tmp_path / side, text)
    assert "severity changed: fail -> not taken over" in cli("diff", tmp_path / "old", tmp_path / "new").stdout


def test_only_the_choices_that_come_or_go_are_listed(tmp_path):
    old, new = (write_pack(tmp_path / own[-1], f"inputs: {{c: {{choices: [{own}]}}}}") for own in ("a, b", "a, c"))
    assert cli("diff", old, new).stdout.splitlines()[1:] == ["  c, choices added: c", "  c, choices removed: b"]
