"""The shipped packs against their check values, which stand beside each pack."""

import pytest

import normcalc
from support import EXAMPLES, PACKS, ROOT, cli

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("pack", PACKS, ids=lambda path: path.stem)
def test_check_values_are_met_and_reach_every_formula(pack):
    outcome = cli("test", pack)
    assert outcome.exit_code == 0, outcome.output
    assert "everything reached" in outcome.output


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda path: path.stem)
def test_example_case_runs(case):
    outcome = cli("run", case)
    assert outcome.exit_code in (0, 1), outcome.output
    assert outcome.stdout.splitlines()[1].startswith(("Verdict:", "Calculation"))


def test_every_name_of_a_result_can_be_read():
    result = normcalc.load(ROOT / "examples" / "zinc-groups.yaml").run()
    assert list({name: result[name] for name in result}["groups"]["t_m"].m_as("um")) == [55, 43, 23, 74, 56]


def test_a_measured_coefficient_that_has_no_effect_is_pointed_out():
    assert "`k_d` has no effect" in cli("run", ROOT / "examples" / "track-strength.yaml", "--set", "k_d=0.9").stdout
