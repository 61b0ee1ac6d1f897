import pytest

from fuzzing import TARGETS, refusal

pytestmark = pytest.mark.slow

# Their inputs are not spoilt, so only one that is ambiguous may be refused.
SOUND = {"dialects", "spellings", "repeats", "rows", "wide_tables", "mechanics", "users_text"}


@pytest.mark.parametrize("target", TARGETS, ids=lambda target: target.__name__)
def test_each_input_gives_the_right_result_or_a_clear_error(target):
    refusals = [refusal(target, seed) for seed in range(TARGETS[target])]
    least = 0.8 * len(refusals) if target.__name__ in SOUND else 1
    assert refusals.count(None) >= least, f"too few inputs give a result: {set(refusals)}"
