"""A routine that another installed package offers."""

import sys
import textwrap

import pytest

import normcalc
from support import write_pack

MODULE = """
    import math
    import normcalc

    def swing(length):
        if length > 1e5:
            raise normcalc.Error("the pendulum is too long")
        return {"period": 2 * math.pi * math.sqrt(length / 9810), "terms": 1}

    PENDULUM = normcalc.Procedure(
        version="2.1",
        method="Small swings",
        arguments={"length": normcalc.Parameter("mm")},
        results={"period": normcalc.Parameter("s"), "terms": normcalc.Parameter()},
        run=swing,
        diagnostics=("terms",),
    )
"""


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Installs the package, and loads a pack that calls it."""
    info = tmp_path / "site" / "clockwork-1.0.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: clockwork\nVersion: 1.0\n")
    points = "pendulum = clockwork:PENDULUM\nplain = clockwork:swing\nbroken = clockwork:NOTHING\n"
    (info / "entry_points.txt").write_text(f"[normcalc.procedures]\n{points}")
    (info.parent / "clockwork.py").write_text(textwrap.dedent(MODULE))
    monkeypatch.syspath_prepend(info.parent)

    def pack(call="pendulum", argument="length", given_in="m", result_in="ms"):
        body = f"""
            inputs:
              L: {{unit: {given_in}}}
            procedures:
              clock: {{call: "{call}", with: {{{argument}: L}}}}
            quantities:
              T: {{expr: clock.period, unit: {result_in}}}
        """
        return normcalc.load(write_pack(tmp_path / "library", body))

    yield pack
    sys.modules.pop("clockwork", None)


def test_it_runs_in_its_own_units_and_is_recorded(load):
    result = load().run({"L": "9.81 m"})
    assert result["T"].magnitude == pytest.approx(6283.1853)
    recorded = result.record["values"]["clock"]["procedure"]
    assert (recorded["version"], recorded["method"], recorded["diagnostics"]) == ("2.1", "Small swings", {"terms": 1})


def test_its_refusal_reaches_the_user(load):
    with pytest.raises(normcalc.Error, match="the pendulum is too long"):
        load().run({"L": "1 km"})


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ({"given_in": "kg"}, "the argument `length`"),
        ({"result_in": "Hz"}, "`T` comes out as"),
        ({"argument": "lenght"}, "no argument `lenght`"),
        ({"call": "pendulun"}, "unknown procedure"),
        ({"call": "os:system"}, "unknown procedure"),
        ({"call": "plain"}, "not a normcalc.Procedure"),
        ({"call": "broken"}, "does not load"),
    ],
)
def test_a_fault_is_caught_when_the_pack_loads(load, fault, words):
    with pytest.raises(normcalc.Error, match=words):
        load(**fault)
