"""With `--lang uk` or NORMCALC_LANG, messages are in Ukrainian, and records stay English."""

import json
import re

import polib
import pytest

from messages import CATALOGUE, messages
from normcalc.text.translation import Translator
from normcalc.text.words import Words
from support import ROOT, cli

CASE = ROOT / "examples" / "track-strength.yaml"
HOLE = re.compile(r"\{[0-9]+\}")
ENTRIES = {entry.msgid: entry.msgstr for entry in polib.pofile(CATALOGUE)}


def english_in(text):
    """Small English words outside backticks and quoted lines; names, units and options have none of these."""
    prose = re.sub(r"`[^`\n]*`|^ +[0-9]* \|.*|--\w+", "", text, flags=re.MULTILINE)
    return re.findall(r"(?<![\w./-])(?:is|are|the|[Nn]ot|must|has|of|and|or|with|for|to|from|by|it)(?![\w./-])", prose)


def test_no_message_lacks_its_translation():
    assert [template for template in messages() if not ENTRIES.get(template)] == [], "run `make messages`"
    assert ENTRIES.keys() - messages().keys() == set()


def test_a_translation_keeps_the_holes_and_those_at_the_ends():
    for english, ukrainian in ENTRIES.items():
        assert sorted(HOLE.findall(english)) == sorted(HOLE.findall(ukrainian)), english
        for end in (r"^\{[0-9]+\}", r"\{[0-9]+\}$"):
            assert re.findall(end, english) in ([], re.findall(end, ukrainian)), english


def test_every_message_comes_out_as_its_own_translation():
    say = Translator("uk")

    def filled(template):
        return HOLE.sub(lambda hole: f"`x{hole[0][1:-1]}`", template).replace("(s)", "s")

    wrong = {
        english: say(filled(english))
        for english, uk in ENTRIES.items()
        if english != uk and say(filled(english)) != filled(uk)
    }
    assert wrong == {}


def test_users_text_is_left_alone():
    say = Translator("uk", [Words("Depth of the base")])
    message = "h: row 2 (sand and clay): `it is not a number` is not a number; Depth of the base"
    assert say(message) == "h: рядок 2 (sand and clay): `it is not a number` не є числом; Depth of the base"


@pytest.mark.parametrize(
    "setting",
    [
        "V=500 km/h",
        "V=80",
        "V=5 kg",
        "V=80 kmx",
        "V=1,500 km/h",
        "rail=R66",
        "speed=1",
        "V=",
        "density=1600 1/km",
        "R=100 m",
    ],
)
def test_refusals(setting):
    outcome = cli("run", CASE, "--set", setting, "--lang", "uk")
    assert (outcome.exit_code, english_in(outcome.stderr)) == (2, []), outcome.stderr


def test_the_summary_the_limit_and_the_batch(monkeypatch, tmp_path):
    monkeypatch.setenv("NORMCALC_LANG", "uk")
    cases = tmp_path / "cases.csv"
    cases.write_text("name,V [km/h]\na,80\nb,500\nc,x\n")
    for command in (["run", CASE], ["limit", CASE, "--vary", "V"], ["batch", CASE, cases]):
        assert english_in((outcome := cli(*command)).output) == [], outcome.output
    assert "verdict" in outcome.stdout and "не є числом" in outcome.stdout
    assert json.loads(cli("run", CASE, "--json").stdout) == json.loads(
        cli("run", CASE, "--json", "--lang", "en").stdout
    )


def test_a_title_of_one_word_is_translated_in_a_list_but_not_in_a_quoted_cell():
    say = Translator("uk", [Words("Speed", "Швидкість"), Words("Braking", "Гальмування")])
    assert say("V: Speed (km/h)") == "V: Швидкість (km/h)"
    assert say("Not checked: Braking; Speed.") == "Не перевірено: Гальмування; Швидкість."
    assert say("`V: Speed; a`") == "`V: Speed; a`"
