"""Records that 1.0.0 made of files that it misread. They replay with a caution; a new run does not repeat them."""

import json
from pathlib import Path

import pytest

from normcalc.audit.replay import run_again, stored_model
from normcalc.text.errors import Error
from support import cli

pytestmark = pytest.mark.slow

MISREAD = Path(__file__).with_name("misread")


def stored(name):
    return json.loads((MISREAD / f"{name}.json").read_text("utf-8"))


@pytest.mark.parametrize(
    ("name", "caution", "today"),
    [
        ("grouped-digits", "`206.000` is ambiguous", "ambiguous"),
        ("short-row", "fewer cells", "fewer cells"),
        ("total-row", "p.csv, line 5", 150),
        ("other-quantity", "another quantity", "another quantity"),
        ("misnamed-column", "`lining [kg]` is not read", "rename it"),
        ("round-brackets", "`added (metric_ton)` was not read", 5010),
        ("own-column", "`page` was not read", 15),
        ("left-out-column", "`added` is left out", 1),
        ("foot-mark", "foot or minute mark", 240),
        ("hour-for-year", "a year in Russian", "a year in Russian"),
    ],
)
def test_replay_and_new_run(name, caution, today):
    outcome = cli("verify", MISREAD / f"{name}.json")
    assert outcome.exit_code == 0, outcome.output
    assert caution in " ".join(outcome.stdout.split()).partition("Caution")[2]
    model = stored_model(stored(name))
    if isinstance(today, str):
        with pytest.raises(Error, match=today):
            run_again(model, stored(name))
    else:
        assert run_again(model, stored(name)).data["values"]["y"]["value"] == pytest.approx(today)


def test_the_old_reading_excuses_no_changed_value(tmp_path):
    record = stored("total-row")
    record["values"]["y"]["value"] = 150.0
    (tmp_path / "record.json").write_text(json.dumps(record))
    assert cli("verify", tmp_path / "record.json").exit_code == 1


def test_a_pack_with_a_misread_table_still_opens(tmp_path):
    for file in stored("short-row")["norms"]:
        (tmp_path / Path(file["path"]).name).write_text(file["text"], "utf-8")
    pack = tmp_path / "demo.yaml"
    assert cli("show", pack).exit_code == 0
    assert cli("diff", pack, pack).exit_code == 0
    assert "fewer cells" in cli("check", pack).output
    refusal = cli("run", pack, "--set", "grade=a")
    assert (refusal.exit_code, "fewer cells" in refusal.stderr) == (2, True)
