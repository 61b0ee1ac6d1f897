"""Every value that a function gives between two ends lies within the bounds that are claimed for it."""

import numpy as np
import pytest

from normcalc.evaluation.tapes.bounds import _RULES, Bounds, confined, enclosure

COUNT = 4000
SPECIAL = [0.0, -0.0, 1.0, -1.0, 2.0, np.pi / 2, np.pi, 1e-300, 1e300, np.inf, -np.inf]
ON_TRUTHS = (np.invert, np.bitwise_and, np.bitwise_or, np.logical_and, np.logical_or)
OF_THREE = {np.where: [True, False, False], confined: [False, False, False]}


def argument(chance, is_truth, is_nonnegative):
    """Bounds, and a value within them."""
    numbers = chance.normal(size=(3, COUNT)) * 10.0 ** chance.integers(-1, 3, COUNT)
    numbers = np.where(chance.random((3, COUNT)) < 0.2, chance.choice(SPECIAL, (3, COUNT)), numbers)
    if is_nonnegative:
        numbers = np.where(numbers < 0, -numbers, numbers)
    low, value, high = np.sort(numbers > 0 if is_truth else numbers, axis=0)
    return Bounds(low, high, is_nonnegative), value


@pytest.mark.parametrize("is_nonnegative", [False, True])
@pytest.mark.parametrize("function", [*_RULES, np.tan], ids=lambda function: function.__name__)
def test_bounds_enclose_the_values(function, is_nonnegative):
    chance = np.random.default_rng(0)
    truths = OF_THREE.get(function) or [function in ON_TRUTHS] * function.nin
    bounds, values = zip(*(argument(chance, is_truth, is_nonnegative) for is_truth in truths), strict=True)
    with np.errstate(all="ignore"):
        low, high = enclosure(function, *bounds)
        found = function(*values)
    assert not (found < low).any()
    assert not (found > high).any()
    # Finite bounds also promise that the operation does not fail.
    is_bounded = np.isfinite(low) & np.isfinite(high)
    assert np.isfinite(found[is_bounded]).all()
    assert is_bounded.any() == (function is not np.tan)
