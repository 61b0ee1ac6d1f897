import pytest

from fuzzing import TARGETS, attempt

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("target", TARGETS, ids=lambda target: target.__name__)
def test_mutated_input_gives_a_result_or_a_clear_error(target):
    rounds = 200 if target.__name__ in ("expressions", "typed_values") else 30
    gave_results = [attempt(target, seed) for seed in range(rounds)]
    assert any(gave_results), "the mutations never get past the first check"
