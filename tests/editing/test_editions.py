"""A user's library amends a shipped pack without copying it."""

import pytest

import normcalc
from support import ROOT, WAGON, cli, write_pack

AMENDMENT = """format: 1
id: track-strength
edition: "2030"
amends: track-strength
from: 2030-01-01
source: Order 17
status: printed
quantities:
  xi: {expr: 2}
tables:
  rail_factors:
    rows: [{rail: R65, beta: 0.5}]
checks:
  low_speed: {remove: true}
"""
WELDED = ROOT / "examples" / "track-welded.yaml"


@pytest.fixture
def library(tmp_path):
    write_pack(tmp_path, AMENDMENT, "amendment")
    return tmp_path


def test_an_edition_changes_what_it_states_and_says_so(library, strength):
    amended = normcalc.load("track-strength@2030", library=library).run(WAGON)
    assert amended["P_dyn"] == strength.run(WAGON | {"xi": 2, "beta": 0.5})["P_dyn"]
    assert "low_speed" not in amended.checks
    editions = {name: amended.record["values"][name]["edition"] for name in ("xi", "k")}
    assert editions == {"xi": "track-strength@2030", "k": "track-strength@1"}
    amended.save(library / "sheet.md")
    step = (library / "sheet.md").read_text("utf-8").partition("Order 17")[2][:80]
    assert "2030" in step


@pytest.mark.parametrize(("date", "edition"), [(None, "1"), ("2029-12-31", "1"), ("01.01.2030", "2030")])
def test_the_date_of_a_case_chooses_the_edition(library, date, edition):
    (case := library / "case.yaml").write_text("pack: track-strength\n" + (f"date: {date}\n" if date else ""))
    assert normcalc.load(case, library=library).edition == edition


@pytest.mark.parametrize("chosen", [{"editions": ["track-strength@2030"]}, {"date": "2031-05-05"}])
def test_packs_that_use_it_follow(library, chosen):
    assert normcalc.load(WELDED, library=library, **chosen).run()["winter.xi"].magnitude == 2


def test_a_library_can_be_named_in_the_environment(library, monkeypatch):
    monkeypatch.setenv("NORMCALC_LIBRARY", str(library))
    assert "track-strength@2030" in cli("list").stdout


def test_an_id_in_two_libraries_is_never_resolved_silently(tmp_path):
    path = write_pack(tmp_path, "quantities:\n  y: {expr: 1}", "track-strength")
    for target in ("track-strength", WELDED):
        with pytest.raises(normcalc.Error, match="defined more than once"):
            normcalc.load(target, library=tmp_path)
    assert "also defined in another library" in cli("check", tmp_path).stderr
    assert normcalc.load(path).run()["y"].magnitude == 1


def test_two_editions_of_one_date_are_refused(library):
    write_pack(library, AMENDMENT.replace('"2030"', "other"), "second")
    with pytest.raises(normcalc.Error, match="more than once"):
        normcalc.load("track-strength", library=library, date="2030-06-01")


def test_an_edition_is_proved_like_any_pack(tmp_path):
    write_pack(tmp_path, AMENDMENT.replace("expr: 2", "expr: V"), "amendment")
    with pytest.raises(normcalc.Error, match=r"amendment\.yaml:9:"):
        normcalc.load("track-strength@2030", library=tmp_path)


def test_an_unknown_edition_is_refused_even_for_a_used_pack():
    with pytest.raises(normcalc.Error, match="tspt"):
        normcalc.load(WELDED, editions=["track-strength@tstp"])
