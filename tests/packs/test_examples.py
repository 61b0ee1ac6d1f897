"""The shipped packs against their check values, which stand beside each pack."""

import pytest

from support import EXAMPLES, ROOT, cli

PACKS = sorted((ROOT / "formulas").rglob("*.yaml"))


@pytest.mark.parametrize("pack", PACKS, ids=lambda path: path.stem)
def test_check_values_are_met_and_reach_every_formula(pack):
    outcome = cli("test", pack)
    assert outcome.exit_code == 0, outcome.output
    assert "everything reached" in outcome.output


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda path: path.stem)
def test_example_case_runs(case):
    outcome = cli("run", case)
    assert outcome.exit_code in (0, 1), outcome.output
    assert "Verdict:" in outcome.stdout
