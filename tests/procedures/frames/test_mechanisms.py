"""A mechanism is named, loaded or not, and is told from a structure as the rank of its bars tells it."""

import itertools

import numpy as np
import pytest

from frames import CLAMPED, PINNED, analysed, member, nodes, tower
from normcalc import Error


def refusal(model, **inputs):
    try:
        analysed(model, self_weight="own", **inputs).stiffness  # noqa: B018
    except Error as error:
        return error.message
    return None


def chain(**points):
    return {"nodes": nodes(**points), "members": [member(*pair) for pair in itertools.pairwise(points)]}


@pytest.mark.parametrize(
    ("middle", "words"),
    [
        ((1, 0), "B is free to move in uz"),
        ((1, 1 / 3), "B is free to move in uz"),
        ((0.333333, 1), "B is free to move in ux"),
    ],
)
def test_two_bars_in_line(middle, words):
    far = [round(3 * place, 5) for place in middle]
    model = chain(A=(0, 0), B=middle, C=far) | {"supports": [{"node": name, **PINNED} for name in "AC"]}
    assert words in refusal(model, joints="hinged")
    assert refusal(model, joints="rigid") is None


def test_a_frame_that_slides_or_swings_as_a_whole():
    rollers = [{"node": name, "uz": "fixed"} for name in "AC"]
    assert "A is free to move in ux" in refusal(chain(A=(0, 0), B=(1.1, 0.7), C=(3, 0.2)) | {"supports": rollers})
    pins = [{"node": name, **PINNED} for name in "AC"]
    assert "B is free to move in uy" in refusal(chain(A=(0, 0, 0), B=(1, 0.1, 2), C=(3, 0.2, 0)) | {"supports": pins})


def test_a_loose_part_beside_a_sound_one():
    model = chain(A=(0, 0), B=(1, 0), C=(2, 0), D=(2, 3)) | {"supports": [{"node": "A", **CLAMPED}]}
    del model["members"][1]
    assert "is free to move" in refusal(model)


def test_one_missing_diagonal_in_a_tall_tower():
    model = tower(150)
    assert refusal(model, joints="hinged") is None
    model["members"] = [row for row in model["members"] if row["member"] not in ("74.0-75.1", "74.2-75.3")]
    assert "free to move in ux" in refusal(model, joints="hinged")


def test_random_trusses_are_refused_just_when_their_bars_lack_rank():
    random, answers = np.random.default_rng(1), []
    for _ in range(80):
        spots = random.permutation(list(itertools.product(range(3), repeat=3)))[:7] * [1.1, 0.7, 1.3]
        pairs = random.permutation(list(itertools.combinations(range(7), 2)))[:15]
        bars = np.zeros((len(pairs), 7, 3))
        for row, (start, end) in enumerate(pairs):
            bars[row, start], bars[row, end] = spots[start] - spots[end], spots[end] - spots[start]
        model = {
            "nodes": nodes(**{f"n{number}": spot for number, spot in enumerate(spots)}),
            "members": [member(f"n{start}", f"n{end}", D=random.uniform(0.02, 0.3)) for start, end in pairs],
            "supports": [{"node": f"n{number}", **PINNED} for number in range(3)],
        }
        answers.append(np.linalg.matrix_rank(bars[:, 3:].reshape(len(pairs), -1), 1e-9) < 12)
        assert ("free to move" in (refusal(model, joints="hinged") or "")) == answers[-1]
    assert 10 < sum(answers) < 70
