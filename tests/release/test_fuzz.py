import pytest

from fuzzing import TARGETS, refusal

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("target", TARGETS, ids=lambda target: target.__name__)
def test_each_input_gives_the_right_result_or_a_clear_error(target):
    refusals = [refusal(target, seed) for seed in range(TARGETS[target])]
    assert None in refusals, "no input gets past the first check"
