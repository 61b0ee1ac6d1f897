"""The steel packs against second methods, and what examples cannot say."""

import numpy as np
import pandas as pd
import pytest
from scipy.linalg import eigh
from scipy.special import ellipkinc

import normcalc
from support import ROOT, cli

ELEMENTS = 40


def beam_matrices():
    """Bending and geometric stiffness of a unit beam in cubic elements, with a deflection and a slope at each node."""
    h = 1 / ELEMENTS
    scale = np.outer([1, h, 1, h], [1, h, 1, h])
    bending = scale * [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]] / h**3
    geometric = scale * [[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]] / (30 * h)
    matrices = np.zeros((2, 2 * ELEMENTS + 2, 2 * ELEMENTS + 2))
    for first in range(0, 2 * ELEMENTS, 2):
        matrices[:, first : first + 4, first : first + 4] += [bending, geometric]
    return matrices


def test_the_bracket_holds_the_first_buckling_load_for_any_two_springs():
    flexibilities = [1e-6, 0.01, 0.3, 0.43, 0.6, 1, 10, 1e6]
    cases = pd.DataFrame([(c, c_0) for c in flexibilities for c_0 in flexibilities], columns=["c", "c_0"])
    free = np.ix_(*[[1, *range(2, 2 * ELEMENTS), 2 * ELEMENTS + 1]] * 2)
    expected = []
    for c, c_0 in cases.to_numpy():
        bending, geometric = beam_matrices()
        bending[1, 1] += 1 / c_0
        bending[-1, -1] += 1 / c
        expected.append(eigh(geometric[free], bending[free], eigvals_only=True)[-1] ** -0.5)
    found = normcalc.load("steel-strut").batch(cases, only=["k_cr"])
    assert found["k_cr"].to_numpy() == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(("k", "c"), [(0.049, 0.5), (0.051, 0.5), (2, 0.01), (4.4, 20), (5.3, 0.2)])
def test_the_displaced_strut_agrees_with_finite_elements(k, c):
    d0, theta0 = 0.004, -0.003
    bending, geometric = beam_matrices()
    stiffness = bending - k**2 * geometric
    stiffness[-1, -1] += 1 / c
    free = [*range(2, 2 * ELEMENTS), 2 * ELEMENTS + 1]
    shape = np.zeros(len(stiffness))
    shape[:2] = d0, theta0
    shape[free] = np.linalg.solve(stiffness[np.ix_(free, free)], -stiffness[free] @ shape)
    result = normcalc.load("steel-strut").run({"k_N": k, "c": c, "d0": d0, "theta0": theta0}, only=["m0", "m1"])
    # Below k = 0.05 the pack is of first order, which costs a few parts in 10,000.
    tolerance = 1e-3 if k < 0.05 else 1e-4
    assert result["m0"].magnitude == pytest.approx(stiffness[1] @ shape, rel=tolerance)
    assert result["m1"].magnitude == pytest.approx(shape[-1] / c, rel=tolerance)


def test_the_weld_integral_equals_its_elliptic_form():
    ratio = np.linspace(0.1, 1.5, 29)
    half_angle = np.minimum(np.arccos(1 / (1 + ratio)), np.pi / 4)
    found = normcalc.load("steel-flange").batch(pd.DataFrame({"a1_over_r": ratio}), only=["J"])
    exact = 2 * ellipkinc(half_angle / 2, -4 * (1 + ratio) / ratio**2)
    assert found["J [rad]"].to_numpy() == pytest.approx(exact, rel=1e-9)


@pytest.mark.parametrize(
    ("case", "corrected"),
    [
        ("steel-strut", ["4.5496", "0.025571", "1615.3", "0.8405", "214.1"]),
        ("steel-flange", ["0.414", "140×4"]),
        ("zinc-coating", ["0.69", "0.94", "more than 100 years"]),
    ],
)
def test_the_sheet_tells_where_the_print_is_wrong(case, corrected, tmp_path):
    cli("run", ROOT / "examples" / f"{case}.yaml", "-o", tmp_path / "sheet.html")
    sheet = (tmp_path / "sheet.html").read_text("utf-8")
    assert [text for text in corrected if text not in sheet] == []
