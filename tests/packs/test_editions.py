"""A user's library amends a shipped pack without copying it."""

import pytest

import normcalc
from support import ROOT, WAGON, cli, settings, write_pack

pytestmark = pytest.mark.slow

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


@pytest.mark.parametrize(("date", "edition"), [("2029-12-31", "1"), ("01.01.2030", "2030")])
@pytest.mark.filterwarnings("error")
def test_the_date_of_a_case_chooses_the_edition(library, date, edition):
    (case := library / "case.yaml").write_text(f"pack: track-strength\ndate: {date}\n")
    assert normcalc.load(case, library=library).edition == edition


@pytest.mark.parametrize("pack", ["track-strength", "track-welded"])
def test_a_case_without_a_date_gets_the_base_edition_and_is_told_of_the_dated_one(library, pack):
    (case := library / "case.yaml").write_text(f"pack: {pack}\n")
    with pytest.warns(
        UserWarning, match="track-strength@1 is used, although track-strength@2030 holds from 2030-01-01"
    ):
        assert normcalc.load(case, library=library).edition == "1"


def test_that_warning_stays_out_of_the_record_and_ends_when_the_edition_is_named(library):
    arguments = ["run", "track-strength", "--json", *settings(WAGON)]
    undated = cli(*arguments, "--library", library)
    assert "track-strength@2030 holds from 2030-01-01" in undated.stderr
    assert undated.stdout == cli(*arguments).stdout
    assert "2030" not in cli(*arguments, "--library", library, "--edition", "track-strength@1").stderr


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


def climate(folder, station, more=""):
    header = "format: 1\nid: track-welded\nedition: own\namends: track-welded\n"
    write_pack(folder, header + "tables:\n  climate: {rows: climate.csv}\n" + more, "own")
    table = f"station;t_air_min [°C];t_air_max [°C]\r\n{station};-38,2;40\r\n"
    (folder / "tables" / "climate.csv").write_bytes(table.encode("cp1251"))
    return normcalc.load(WELDED, library=folder, editions=["track-welded@own"])


def test_a_table_may_spell_a_choice_as_a_case_may(tmp_path):
    assert climate(tmp_path, "Київ").run()["t_air_min"].magnitude == -38.2


def test_a_changed_row_for_no_choice_is_refused(tmp_path):
    with pytest.raises(normcalc.Error, match="`Kyiw` is not a choice of `station`"):
        climate(tmp_path, "Kyiw")


def test_a_new_choice_joins_the_old_ones(tmp_path):
    pack = climate(tmp_path, "Жмеринка", "inputs:\n  station:\n    choices:\n      Zhmerynka: {title: Жмеринка}\n")
    assert [pack.run({"station": name})["t_air_min"].magnitude for name in ("Zhmerynka", "Boryspil")] == [-38.2, -34]


@pytest.mark.parametrize(
    ("amends", "xi"), [("track-strength@2030", 2), ("track-strength@1", 1.47), ("track-strength", 0)]
)
def test_a_later_edition_never_undoes_an_earlier_one_unasked(library, amends, xi):
    write_pack(library, f"format: 1\nid: track-strength\nedition: later\namends: {amends}\nfrom: 2031-01-01", "later")
    if xi:
        assert normcalc.load("track-strength", library=library, date="2031-06-01").run(WAGON)["xi"].magnitude == xi
    else:
        assert "this would undo track-strength@2030" in cli("check", library).stderr


def test_the_edition_of_a_used_pack_heads_the_summary_and_can_be_compared(library):
    chosen = ["--library", library, "--edition", "track-strength@2030"]
    assert "track-strength@2030" in cli("run", WELDED, *chosen).stdout.splitlines()[0]
    assert "xi" in cli("diff", "track-welded", "track-welded", *chosen).stdout


def test_an_unknown_edition_is_refused_even_for_a_used_pack():
    with pytest.raises(normcalc.Error, match="tspt"):
        normcalc.load(WELDED, editions=["track-strength@tstp"])


def test_a_row_of_an_edition_is_a_new_choice(tmp_path):
    assert climate(tmp_path, "Zhmerynka").run({"station": "Zhmerynka"})["t_air_min"].magnitude == -38.2


def test_a_replaced_table_keeps_the_titles_of_its_choices(tmp_path):
    edition = "format: 1\nid: track-welded\nedition: own\namends: track-welded\ntables:\n  climate: {file: own.csv}"
    write_pack(tmp_path, edition, own="station,t_air_min [degC],t_air_max [degC]\nКиїв,-35,40\nLviv,-34,37")
    pack = normcalc.load(WELDED, library=tmp_path, editions=["track-welded@own"])
    assert [pack.run({"station": name})["t_air_min"].magnitude for name in ("Kyiv", "Львів")] == [-35, -34]
