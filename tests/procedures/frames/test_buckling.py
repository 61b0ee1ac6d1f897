"""Buckling against exact stability functions, and the restraint of struts against its definition."""

import numpy as np
import pytest
from scipy.optimize import brentq

from frames import CLAMPED, INERTIA, PINNED, E, analysed, member, nodes, random_frame, tower
from normcalc.procedures.frames import eigen
from normcalc.procedures.frames.drawings import mode_drawing
from normcalc.procedures.frames.restraint import end_flexibility

EI = E * INERTIA


def factor(model, chords_only=False, **inputs):
    analysis = analysed(model, **inputs)
    return analysis.buckling_factor(analysis.loading.named(None), chords_only)


def post(foot, head, force=-1e3, **more):
    return {
        "nodes": nodes(A=(0, 0, 0), B=(0, 0, 3)),
        "members": [member("A", "B", **more)],
        "supports": [{"node": "A", **foot}, {"node": "B", **head}],
        "loads": [{"node": "B", "Fz": force}],
    }


GUIDED = {"ux": "fixed", "uy": "fixed"}
SLIDING = GUIDED | {"rx": "fixed", "ry": "fixed"}


@pytest.mark.parametrize(
    ("model", "kl"),
    [
        (post(PINNED, GUIDED), np.pi),
        (post(CLAMPED, SLIDING, hinges="both"), np.pi),
        (post(CLAMPED, {}), np.pi / 2),
        (post(CLAMPED, SLIDING), 2 * np.pi),
        (post(CLAMPED, SLIDING, hinges="start"), 4.493409),
        (post(CLAMPED, {}, spring_start=EI / 3), 0.8603336),  # kl tan kl = 1
    ],
)
def test_eulers_struts(model, kl):
    assert factor(model) == pytest.approx(kl**2 * EI / 9e3, rel=1e-3)


def test_there_is_no_factor_without_compression_and_none_of_sway_with_the_nodes_held():
    assert factor(post(CLAMPED, {}, force=1e3)) is None
    assert factor(post(PINNED, GUIDED), chords_only=True) is None
    assert factor(post(CLAMPED, {}), chords_only=True) == pytest.approx(3 * EI / 9e3)


def test_bars_with_no_inertia_buckle_on_their_springs():
    assert factor(post(PINNED, {"kx": 5e3, "ky": 7e3}, A=1e-3)) == pytest.approx(15)


@pytest.mark.parametrize("pull", [1, 30, 1000])
def test_a_taut_tie_stiffens_the_joint_of_a_strut(pull):
    """Both are pinned at their far ends, so the joint buckles where their two stiffnesses cancel."""
    model = {
        "nodes": nodes(A=(0, 0), B=(3, 0), C=(6, 0)),
        "members": [member("A", "B"), member("B", "C")],
        "supports": [{"node": "A", "uz": "fixed"}, {"node": "B", **PINNED}, {"node": "C", "uz": "fixed"}],
        "loads": [{"node": "A", "Fx": 1e3}, {"node": "C", "Fx": pull * 1e3}],
    }

    def joint(kl):
        taut = kl * pull**0.5
        return kl**2 / (1 - kl / np.tan(kl)) + taut**2 / (taut / np.tanh(taut) - 1)

    assert factor(model) == pytest.approx(brentq(joint, 3.15, 4.4934) ** 2 * EI / 9e3, rel=1e-4)


def split(model):
    """Each member in two."""
    points = {row["node"]: np.array([row[axis] for axis in "xyz"]) for row in model["nodes"]}
    middles = {row["member"]: (points[row["start"]] + points[row["end"]]) / 2 for row in model["members"]}
    halves = []
    for row in model["members"]:
        name, hinges, tube = row["member"], row.get("hinges"), {"D": row["D"]}
        halves += [
            member(row["start"], name, **tube, hinges=hinges and "start", spring_start=row.get("spring_start")),
            member(
                name, row["end"], **tube, hinges="end" if hinges == "both" else None, spring_end=row.get("spring_end")
            ),
        ]
    return model | {"nodes": model["nodes"] + nodes(**middles), "members": halves}


@pytest.mark.parametrize("seed", range(4))
def test_dividing_the_members_changes_no_factor(seed):
    model = random_frame(seed)
    assert factor(split(model)) == pytest.approx(factor(model), rel=2e-4)


@pytest.mark.parametrize("chords_only", [False, True])
def test_the_three_ways_to_the_factor_agree(monkeypatch, chords_only):
    model = tower(6)
    by_lanczos = factor(model, chords_only)
    monkeypatch.setattr(eigen, "_MOST_DENSE", 10_000)
    assert factor(model, chords_only) == pytest.approx(by_lanczos, rel=1e-11)
    monkeypatch.setattr(eigen.Pencil, "_direct_mode", lambda *_: None)
    assert factor(model, chords_only) == pytest.approx(by_lanczos, rel=1e-11)


def test_one_faint_strut_among_strong_ties_is_found():
    model = tower(30)
    model["nodes"] += nodes(A=(9, 0, 0), B=(9, 0, 3))
    model["members"] += [member("A", "B")]
    model["supports"] += [{"node": "A", **PINNED}, {"node": "B", **GUIDED}]
    model["loads"] = [{"node": f"30.{corner}", "Fz": 1e5} for corner in range(4)] + [{"node": "B", "Fz": -0.1}]
    assert factor(model, joints="hinged") == pytest.approx(np.pi**2 * EI / 0.9, rel=1e-3)


def test_modes_that_tie_are_drawn_alike_whatever_the_rounding():
    model = tower(3) | {"loads": [{"node": f"3.{corner}", "Fz": -1e3} for corner in range(4)]}
    first, second = (
        np.array(mode_drawing(analysed(model, joints="hinged", E=modulus), None)["mode"], float)
        for modulus in (E, E * (1 + 1e-15))
    )
    assert second == pytest.approx(first, abs=1e-9, nan_ok=True)


@pytest.mark.parametrize("seed", range(3))
def test_the_flexibility_of_an_end_follows_its_definition(seed):
    structure = analysed(random_frame(seed, 8)).structure
    is_strut = np.arange(len(structure.members)) % 3 == 0
    found = end_flexibility(structure, is_strut)
    for (strut, end), c in np.ndenumerate(found):
        if not is_strut[strut] or structure.is_hinged[strut, end]:
            assert c == np.inf
            continue
        node, S, B = structure.ends[strut, end], np.zeros((3, 3)), 0
        for other, side in np.argwhere((structure.ends == node) & ~structure.is_hinged):
            e, bending = structure.along[other], structure.bending[other]
            if is_strut[other]:
                B += bending
            else:
                S += (np.eye(3) - np.outer(e, e)) / (1 / (2 * bending) + 1 / structure.end_springs[other, side])
        F = np.zeros((3, 3)) if structure.is_fixed[node, 3] else np.linalg.inv(S + 1e-8 * B * np.eye(3))
        Q = np.eye(3) - np.outer(structure.along[strut], structure.along[strut])
        of_spring = structure.bending[strut] / structure.end_springs[strut, end]
        assert c == pytest.approx(B * np.linalg.eigvalsh(Q @ F @ Q)[-1] + of_spring, rel=1e-6)
