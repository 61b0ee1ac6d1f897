"""The statics against equilibrium, closed forms, and what must not change when a model is turned or renumbered."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from frames import AREA, CLAMPED, INERTIA, PINNED, E, G, analysed, member, nodes, random_frame, tower
from normcalc import Error
from normcalc.procedures.frames.statics import deflections

WEIGHT = 7850 * 9.81 * AREA


def solved(model, **inputs):
    analysis = analysed(model, **inputs)
    return analysis.state(analysis.loading.named(None))


def close(expected, share=1e-9):
    return pytest.approx(expected, abs=share * np.abs(expected).max())


def beam(left, right, **more):
    supports = [{"node": "A", **left}, {"node": "B", **right}]
    return {"nodes": nodes(A=(0, 0), B=(4, 0)), "members": [member("A", "B", **more)], "supports": supports}


@pytest.mark.parametrize("seed", range(4))
def test_the_reactions_balance_the_loads_and_the_weight(seed):
    model = random_frame(seed)
    model["supports"][0] = {"node": "n0", "ux": "fixed", "ky": 3e6, "kz": 1e6, "krx": 4e4, "rz": "fixed"}
    reactions = solved(model, self_weight="own").reactions
    points = {row["node"]: np.array([row[axis] for axis in "xyz"]) for row in model["nodes"]}
    acting = [(points[row["node"]], [row["Fx"], row["Fy"], row["Fz"]]) for row in model["loads"]]
    for row in model["members"]:
        start, end = points[row["start"]], points[row["end"]]
        volume = np.pi * row["t"] * (row["D"] - row["t"]) * np.linalg.norm(end - start)
        acting.append(((start + end) / 2, [0, 0, -7850 * 9.81 * volume]))
    moment = reactions[:, 3:].sum(axis=0) + np.cross(list(points.values()), reactions[:, :3]).sum(axis=0)
    assert -reactions[:, :3].sum(axis=0) == close(np.sum([force for _, force in acting], axis=0))
    assert -moment == close(np.sum([np.cross(*pair) for pair in acting], axis=0))


@pytest.mark.parametrize("seed", range(4))
def test_turning_and_renumbering_a_model_changes_no_force(seed):
    model, turn = random_frame(seed), Rotation.random(rng=seed)

    def turned(row, names):
        return row | dict(zip(names, turn.apply([row[name] for name in names]), strict=True))

    other = model | {
        "nodes": [turned(row, "xyz") for row in model["nodes"]][::-1],
        "members": model["members"][::-1],
        "loads": [turned(row, ("Fx", "Fy", "Fz")) for row in model["loads"]],
    }
    first, second = solved(model), solved(other)
    for name in ("N", "T", "V_max", "moments"):
        assert getattr(second, name)[::-1] == close(getattr(first, name), 1e-8)
    for part in (slice(0, 3), slice(3, 6)):
        assert second.displacements[::-1, part] == close(turn.apply(first.displacements[:, part]), 1e-8)


def test_a_bent_cantilever_bends_and_twists():
    model = {
        "nodes": nodes(A=(0, 0, 0), B=(3, 0, 0), C=(3, 2, 0)),
        "members": [member("A", "B"), member("B", "C")],
        "supports": [{"node": "A", **CLAMPED}],
        "loads": [{"node": "C", "Fz": -60}, {"node": "C", "Fz": -40}],
    }
    state = solved(model)
    assert state.displacements[2, 2] == close(-100 * ((27 + 8) / (3 * E * INERTIA) + 4 * 3 / (2 * G * INERTIA)))
    assert [*state.T, *state.V_max, *state.moments[:, 0]] == close([200, 0, 100, 100, 300, 200])


@pytest.mark.parametrize(
    ("hinges", "moments", "shear", "sag"),
    [
        ("none", [1 / 12, 1 / 24, 1 / 12], 1 / 2, 1),
        ("end", [1 / 8, 1 / 16, 0], 5 / 8, 2),
        ("both", [0, 1 / 8, 0], 1 / 2, 5),
    ],
)
def test_self_weight_bends_a_beam_as_the_handbooks_say(hinges, moments, shear, sag):
    analysis = analysed(beam(CLAMPED, CLAMPED, hinges=hinges), self_weight="own")
    state = analysis.state(analysis.loading.named(None))
    assert state.moments[0, ::10] == close(16 * WEIGHT * np.array(moments))
    assert [state.V_max[0], state.reactions[0, 2]] == close([4 * WEIGHT * shear] * 2)
    assert deflections(analysis.structure, state, np.array([0.5]))[0, 0] == close(
        -sag * WEIGHT * 256 / (384 * E * INERTIA)
    )


def test_the_weight_of_a_post_is_half_at_mid_length_and_whole_at_its_foot():
    model = {"nodes": nodes(A=(0, 0), B=(0, 4)), "members": [member("A", "B")], "supports": [{"node": "A", **CLAMPED}]}
    state = solved(model, self_weight="own")
    assert [state.N[0], state.N_abs[0]] == close([-2 * WEIGHT, 4 * WEIGHT])


def test_a_positive_moment_turns_a_plane_model_clockwise():
    state = solved(beam(CLAMPED, {}) | {"loads": [{"node": "B", "My": 100}]})
    assert state.displacements[1, [2, 4]] == close(np.array([-800, 400]) / (E * INERTIA))


def test_a_bar_given_by_its_area_alone_takes_no_moment_from_its_joints():
    state = solved(beam(CLAMPED, CLAMPED, A=AREA), self_weight="own")
    assert state.moments[0, ::10] == close([0, 2 * WEIGHT, 0])


def sloping_chord(**load):
    return {
        "nodes": nodes(A=(0, 0, 0), B=(1, 0.7, 0.3), C=(3, 2.1, 0.9)),
        "members": [member("A", "B"), member("B", "C", D=0.14)],
        "supports": [{"node": "A", **PINNED}, {"node": "C", **PINNED}],
        "loads": [{"node": "B", **load}],
    }


def test_a_chord_that_can_spin_is_no_mechanism_and_does_not_spin():
    rotations = solved(sloping_chord(Fz=-1e3, Mx=70, My=-100)).displacements[:, 3:]
    assert abs(rotations @ [1, 0.7, 0.3]).max() < 1e-9 * abs(rotations).max()


def test_a_moment_about_such_a_chord_is_refused():
    with pytest.raises(Error, match="node B: it is free to turn in ry"):
        solved(sloping_chord(My=100))


def test_a_very_slender_tower_is_no_mechanism_and_keeps_its_digits():
    model = tower(600, width=0.5)
    first, second = solved(model), solved(model | {"nodes": model["nodes"][::-1]})
    assert second.displacements[::-1] == close(first.displacements, 1e-11)
    assert first.reactions[:, 0].sum() == pytest.approx(-400, rel=1e-7)
