"""Properties that the coupling of harmonics must have."""

import numpy as np
import pytest

pytestmark = pytest.mark.slow

MATERIAL = [7e10, 0.33, 2700]
TUBE = {"segments": [[0, 1, 0.2, 0.2, 0.01, 0.01, *MATERIAL]], "highest_harmonic": 8, "modes": 4}


@pytest.mark.parametrize("supports", ["clamped free", "free free", "simple simple"])
def test_a_sector_round_the_whole_ring_is_a_segment_of_other_material(shell, supports):
    wall = [[0, 0.5, 0.2, 0.2, 0.01, 0.01, 3.5e10, 0.33, 5400], [0.5, 1, 0.2, 0.2, 0.01, 0.01, *MATERIAL]]
    intact = {"segments": wall, "supports": supports, "modes": 5}
    expected = np.repeat(shell(**intact), shell("multiplicities", **intact).astype(int))[:5]
    found = shell(**TUBE | {"modes": 5}, supports=supports, openings=[[0, 0.5, 0, 180, 0.5, 2]])
    assert found == pytest.approx(expected, rel=1e-3)


def test_turning_a_hole_to_the_far_side_changes_nothing(shell):
    near, far = (shell(**TUBE, openings=[[0.2, 0.4, *angles]]) for angles in ((0, 40), (140, 180)))
    assert near == pytest.approx(far, rel=1e-9)


def test_two_opposite_holes_may_be_given_in_two_ways(shell):
    across = shell(**TUBE, openings=[[0.2, 0.4, 60, 120]])
    assert shell(**TUBE, openings=[[0.2, 0.4, 0, 30], [0.2, 0.4, 150, 180]]) == pytest.approx(across, rel=1e-9)


def test_holes_at_two_levels_give_the_same_upside_down(shell):
    upright = shell(**TUBE, openings=[[0.1, 0.2, 0, 30], [0.6, 0.8, 100, 180]])
    inverted = shell(**TUBE, supports="free clamped", openings=[[0.8, 0.9, 0, 30], [0.2, 0.4, 100, 180]])
    assert upright == pytest.approx(inverted, rel=1e-8)


def test_a_hole_takes_its_mass_away_and_leaves_a_gap_in_the_shape(shell):
    body = TUBE | {"openings": [[0.8, 1, 0, 45]], "ring_masses": [[0.5, 3]]}
    assert shell("total_mass", **body) == pytest.approx(2 * np.pi * 0.2 * 0.01 * 2700 * (1 - 0.2 / 4) + 3)
    assert any(None in list(ring) for ring in shell("fe.ring_shapes", **body))


def test_one_harmonic_is_picked_from_the_coupled_modes(shell):
    body = TUBE | {"openings": [[0.1, 0.2, 0, 30]], "family": "antisymmetric"}
    everything = body | {"modes": 16}
    sway = shell(**everything)[shell("fe.harmonics", **everything) == 1]
    assert shell(**body | {"modes": 2}, harmonic=1) == pytest.approx(sway[:2], rel=1e-9)


def test_the_series_is_lengthened_for_a_thin_shell(shell):
    body = {"segments": [[0, 0.5, 1, 1, 0.001, 0.001, *MATERIAL]], "supports": "clamped clamped", "modes": 1}
    (harmonic,) = shell("fe.harmonics", **body)
    assert harmonic > 16
    opened = body | {"openings": [[0.24, 0.26, 0, 10, 0.9, 1]], "family": "symmetric"}
    assert shell("fe.highest_harmonic", **opened) == 2 * harmonic


def test_half_a_tube_bends_as_a_beam_of_that_section(shell):
    """The first 16 harmonics leave the free edges a little too stiff."""
    half = {"segments": [[0, 20, 0.1, 0.1, 0.005, 0.005, 7e10, 0, 2700]], "openings": [[0, 20, 0, 90]]}
    gyration = 0.1 * np.sqrt(1 / 2 - 4 / np.pi**2)
    exact = np.array([1.87510, 4.69409]) ** 2 / 20**2 * gyration * np.sqrt(7e10 / 2700) / (2 * np.pi)
    assert shell(**half, family="symmetric", modes=2, highest_harmonic=16) == pytest.approx(exact, rel=5e-3)
