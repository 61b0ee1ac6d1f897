"""An amendment of a pack that another one uses."""

import json
import warnings

import pytest

import normcalc
from support import cli, write_pack

PART = """
title: Part
not_checked: []
inputs: {x: {title: X}}
quantities: {y: {title: Y, expr: 2*x}}
checks:
  low: {title: Low, expr: x <= 10}
  lower: {title: Lower, expr: x <= 5}
notes: {doubt: {text: The limits are guesses.}}
"""
WHOLE = "uses: {part: {pack: part, checks: [low, lower], notes: [doubt]}}\nquantities: {z: {expr: part.y}}"
TOP = "uses: {whole: {pack: whole, checks: [part.lower], notes: [part.doubt]}}"
NEW_CHECK = "checks: {tiny: {title: Tiny, expr: x <= 1}}"


def amended(library, change):
    write_pack(library, PART, "part")
    write_pack(library, WHOLE, "whole")
    write_pack(library, TOP, "top")
    return write_pack(library, f"format: 1\nid: part\nedition: NA\namends: part\n{change}", "annex")


def run(library, pack, *editions):
    return normcalc.load(pack, library=library, editions=["part@NA", *editions]).run({"x": 7}).record


def test_what_an_amendment_removes_drops_out_of_the_lists_of_its_users(tmp_path):
    amended(tmp_path, "checks: {lower: {remove: true}}\nnotes: {doubt: {remove: true}}")
    record = run(tmp_path, "whole")
    assert (record["verdict"], list(record["checks"]), record["notes"]) == ("pass", ["part.low"], [])
    assert run(tmp_path, "top")["checks"] == {}


def test_a_name_that_never_was_is_still_refused(tmp_path):
    amended(tmp_path, "checks: {lower: {remove: true}}")
    write_pack(tmp_path, WHOLE.replace("low,", "lwo,"), "whole")
    with pytest.raises(normcalc.Error, match="has no `lwo` among its checks"):
        run(tmp_path, "whole")


def test_a_new_check_that_a_list_leaves_out_is_named_as_not_checked(tmp_path):
    annex = amended(tmp_path, NEW_CHECK)
    assert run(tmp_path, "whole")["not_checked"] == run(tmp_path, "top")["not_checked"] == ["Tiny"]
    assert "the new check `tiny` does not decide in `whole`" in cli("check", annex).stderr


def test_a_record_of_the_first_release_that_left_it_out_verifies_with_a_caution(tmp_path):
    amended(tmp_path, NEW_CHECK)
    record = run(tmp_path, "whole")
    del record["not_checked"]
    record["versions"]["normcalc"] = "1.0.0"
    (tmp_path / "old.json").write_text(json.dumps(record))
    outcome = cli("verify", tmp_path / "old.json")
    assert outcome.exit_code == 0
    assert "the check `tiny` of part@NA was left out" in outcome.stdout


def test_it_decides_once_the_list_is_amended_too(tmp_path):
    annex = amended(tmp_path, NEW_CHECK)
    write_pack(tmp_path, "format: 1\nid: whole\nedition: NA\namends: whole\nuses: {part: {checks: [tiny]}}", "more")
    record = run(tmp_path, "whole", "whole@NA")
    assert (record["checks"]["part.tiny"]["verdict"], record["not_checked"]) == ("fail", [])
    assert "in `whole`" not in cli("check", annex).stderr


def test_check_finds_a_user_that_the_amendment_breaks(tmp_path):
    outcome = cli("check", amended(tmp_path, "quantities: {y: {remove: true}}"))
    assert outcome.exit_code == 1
    assert "with part@NA, `whole` no longer loads" in outcome.stderr


def test_an_undated_amendment_that_is_not_named_is_pointed_out(tmp_path):
    amended(tmp_path, NEW_CHECK)
    with pytest.warns(UserWarning, match="part@NA is in your library, but is not used"):
        normcalc.load("top", library=tmp_path)
    with warnings.catch_warnings(action="error"):
        for target in ("part@1", "part@NA", "track-strength"):
            normcalc.load(target, library=tmp_path)


def test_an_amendment_without_examples_is_not_called_tested(tmp_path):
    assert "part@NA: no examples, so nothing was tested" in cli("test", amended(tmp_path, NEW_CHECK)).stdout


def test_a_change_that_a_user_does_not_take_is_noted(tmp_path):
    annex = amended(tmp_path, "checks: {low: {expr: x <= 9}}\ninputs: {x: {default: 2}}")
    write_pack(tmp_path, f"{TOP}\ninputs: {{x: {{default: 3}}}}", "top")
    notes = [line.partition("note: ")[2] for line in cli("check", annex).stderr.splitlines() if "note: " in line]
    assert notes == [
        "`top` does not take over the check `low`, so it is not changed by this.",
        "`top` has its own `x`, so this default does not hold there.",
    ]
