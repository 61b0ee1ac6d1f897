"""Impossible bodies and loads are refused with their place and cause."""

import pytest

import normcalc
from normcalc.procedures.rings import modes

COLUMNS = ("z0", "z1", "R0", "R1", "t0", "t1", "E", "nu", "rho", "added_mass")
LOWER = [0, 5, 1, 1, 0.1, 0.1, 3e10, 0.2, 2500, 0]
UPPER = [5, 10, *LOWER[2:]]
PLATE = [0, 1, 0.01, 2e11, 0.3, 7850]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"z0": 5.5}, "segment 2: .* a gap"),
        ({"z0": 4.5}, "segment 2: .* an overlap"),
        ({"z1": 5}, "segment 2: its end"),
        ({"t1": 0}, "segment 2: the thickness.* not positive"),
        ({"t1": 2}, "segment 2: .* no bore"),
        ({"R1": -1}, "segment 2: .* no bore"),
        ({"E": 0}, "segment 2: the modulus"),
        ({"rho": -1}, "segment 2: the density"),
        ({"nu": 0.5}, "segment 2: Poisson"),
        ({"nu": -1}, "segment 2: Poisson"),
        ({"added_mass": -1}, "segment 2: the added mass"),
        ({"z1": 5.05, "t0": 0.2}, "segment 2: .* transitions"),
    ],
)
def test_an_impossible_segment(shell, changes, words):
    upper = dict(zip(COLUMNS, UPPER, strict=True)) | changes
    with pytest.raises(normcalc.Error, match=words):
        shell(segments=[LOWER, list(upper.values())])


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"openings": [[2, 3, 0, 30], [2.5, 4, 20, 60]]}, "openings 1 and 2 overlap"),
        ({"openings": [[2, 3, 0, 180]]}, "opening 1: .* whole ring"),
        ({"openings": [[2, 3, 0, 90], [2.5, 4, 90, 180]]}, "whole ring"),
        ({"openings": [[2, 3, 0, 30], [3, 4, 20, 30], [4, 5, 0, 30]]}, "separate pieces"),
        ({"openings": [[0, 10, 0, 10], [0, 10, 170, 180]]}, "separate pieces"),
        ({"openings": [[9, 11, 0, 30]]}, "opening 1: .* outside"),
        ({"openings": [[3, 2, 0, 30]]}, "opening 1: its top"),
        ({"openings": [[2, 3, 30, 200]]}, "opening 1: its angles"),
        ({"openings": [[2, 3, 0, 30, 0, 1]]}, "opening 1: .* cannot have mass"),
        ({"openings": [[2, 3, 0, 30, -1, 0]]}, "opening 1: .* negative"),
        ({"openings": [[2, 3, 0, 30]], "ring_masses": [[2.5, 100]]}, "ring mass 1: .* crosses a hole"),
        ({"openings": [[9, 10, 0, 30]], "ring_masses": [[10, 100]]}, "ring mass 1: .* crosses a hole"),
        ({"openings": [[2, 3, 0, 30]], "harmonic": "torsion", "family": "symmetric"}, "antisymmetric family"),
        ({"ring_masses": [[11, 100]]}, "ring mass 1: .* outside"),
        ({"ring_masses": [[5, -100]]}, "ring mass 1: .* negative"),
        ({"family": "symmetric"}, "same frequencies"),
        ({"supports": "axis free"}, "only for the start of a disc"),
        ({"disc": [PLATE]}, "not both"),
        ({"sway_levels": "[5, 12] m"}, "on the wall"),
        ({"segments": [[0, 1e5, 0.1, 0.1, 1e-4, 1e-4, 2e11, 0.3, 7850]], "harmonic": 1}, "too slender"),
    ],
)
def test_an_impossible_model(shell, inputs, words):
    with pytest.raises(normcalc.Error, match=words):
        shell(**{"segments": [LOWER, UPPER]} | inputs)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"supports": "free clamped"}, "must be `axis`"),
        ({"disc": [[-1, *PLATE[1:]]]}, "disc row 1: the inner radius"),
        ({"openings": [[0.2, 0.3, 0, 30]]}, "for a wall"),
        ({"ring_masses": [[0.5, 1]]}, "for a wall"),
    ],
)
def test_an_impossible_disc(shell, inputs, words):
    with pytest.raises(normcalc.Error, match=words):
        shell(**{"disc": [PLATE], "supports": "axis clamped"} | inputs)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"pressure": "1 Pa"}, "either `line_load` or `pressure`"),
        ({"line_load": None, "pressure": "1 Pa"}, "needs `load_harmonic`"),
        ({"load_harmonic": 2}, "harmonic 1"),
        ({"load_profile": [[0, 1], [8, 1]]}, "must cover 0 to 10"),
        ({"load_history": [[1, 1], [2, 1]]}, "must cover 0"),
        ({"load_history": [[0, 1], [0, 2]]}, "must rise"),
        ({"response_point": "12 m"}, "outside the body"),
        ({"delta": 0.3, "time": "1 h"}, "beyond the limit"),
        ({"supports": "simple free"}, "free to move"),
    ],
)
def test_an_impossible_load(shell, inputs, words):
    with pytest.raises(normcalc.Error, match=words):
        shell("static_displacement", **{"segments": [LOWER, UPPER], "line_load": "1 kN/m"} | inputs)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"refinement": 64}, "unknowns in each harmonic"),
        ({"refinement": 10, "check_convergence": True}, "unknowns in each harmonic"),
        ({"openings": [[2, 3, 0, 30]], "highest_harmonic": 500}, "GB"),
        ({"openings": [[1, 9, 0, 30]], "refinement": 3}, "GB"),
    ],
)
def test_too_large_a_model_is_refused_before_assembly(shell, monkeypatch, inputs, words):
    monkeypatch.setattr(modes, "build_elements", lambda mesh: pytest.fail("assembled"))
    with pytest.raises(normcalc.Error, match=words):
        shell(segments=[LOWER, UPPER], **inputs)
