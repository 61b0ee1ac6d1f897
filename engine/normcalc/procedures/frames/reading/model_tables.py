"""From the tables of nodes, members and supports to a structure."""

from __future__ import annotations

import numpy as np
from scipy.spatial import KDTree

from normcalc.procedures.frames.reading.table_rows import Columns, Rows
from normcalc.procedures.frames.structure import FREEDOMS, OUT_OF_PLANE, Array, Structure
from normcalc.text.errors import quoted

_SAME_POINT = 1e-6
_SPRINGS = ("kx", "ky", "kz", "krx", "kry", "krz")


def read_structure(nodes: Columns, members: Columns, supports: Columns, E: float, G: float) -> Structure:
    node_rows, member_rows = Rows("nodes", "node", nodes), Rows("members", "member", members)
    points, is_plane = _points(node_rows)
    ends = _ends(member_rows, node_rows)
    names = node_rows.cells("node")
    is_fixed, support_springs = _supports(Rows("supports", "node", supports), names, is_plane)
    A, inertia, J = _sections(member_rows)
    return Structure(
        nodes=names,
        points=points,
        is_plane=is_plane,
        is_fixed=is_fixed,
        support_springs=support_springs,
        members=member_rows.cells("member"),
        ends=ends,
        roles=np.array(member_rows.cells("role", "chord")),
        end_springs=_end_springs(member_rows, inertia),
        A=A,
        inertia=inertia,
        J=J,
        E=E,
        G=G,
    )


def _points(nodes: Rows) -> tuple[Array, bool]:
    names = nodes.cells("node")
    nodes.refuse_repeats(names, "name")
    points = nodes.numbers("x", "y", "z").T
    lacks_y = np.isnan(points[:, 1])
    if not lacks_y.all():
        nodes.refuse(
            lacks_y, "`y` is empty, but other nodes have it", "Give `y` for all nodes, or for none in a plane."
        )
    points[lacks_y, 1] = 0
    nearest_two = KDTree(points).query(points, 2, distance_upper_bound=_SAME_POINT * (1 + 1e-6))[1]
    pairs = np.sort(nearest_two[(nearest_two < len(points)).all(axis=1)])
    if len(pairs):
        first, second = pairs[0]
        raise nodes.fault(second, f"it lies within 0.001 mm of node {quoted(names[first])}, in row {first + 1}")
    return points, bool(lacks_y.all())


def _ends(members: Rows, nodes: Rows) -> Array:
    members.refuse_repeats(members.cells("member"), "name")
    ends = np.stack([members.positions(end, nodes.cells("node"), "node") for end in ("start", "end")], axis=1)
    members.refuse(ends[:, 0] == ends[:, 1], "it runs from a node to itself")
    nodes.refuse(np.bincount(ends.ravel(), minlength=len(nodes)) == 0, "no member starts or ends there")
    return ends


def _sections(members: Rows) -> tuple[Array, Array, Array]:
    stated = members.numbers("D", "t", "A", "I", "J")
    D, t, area, inertia, J = stated
    has_D, has_t, has_A, has_I, has_J = ~np.isnan(stated)
    either = "Give `D` and `t` of a tube, or `A` with `I`."
    members.refuse((has_D | has_t) & (has_A | has_I), "it has both kinds of section", either)
    members.refuse(~(has_D & has_t) & ~has_A, "it has no section", either)
    members.refuse(has_A & has_J & ~has_I, "it has `J` but no `I`")
    members.refuse(t >= D / 2, "the wall `t` must be thinner than half the diameter `D`")
    bore = D - 2 * t
    area = np.where(has_D, np.pi * t * (D - t), area)
    inertia = np.where(has_D, area * (D * D + bore * bore) / 16, np.nan_to_num(inertia))
    return area, inertia, np.where(has_J, J, 2 * inertia)


def _end_springs(members: Rows, inertia: Array) -> Array:
    hinges = np.array(members.cells("hinges", "none"))
    by_end = []
    for end in ("start", "end"):
        [spring] = members.numbers(f"spring_{end}", default=np.inf)
        is_hinged, has_spring = np.isin(hinges, (end, "both")), np.isfinite(spring)
        members.refuse(is_hinged & has_spring, f"its {end} has both a hinge and a spring")
        members.refuse((inertia == 0) & has_spring, f"it has `spring_{end}` but no `I`, so it can take no moment")
        by_end.append(np.where(is_hinged, 0, spring))
    return np.stack(by_end, axis=1)


def _supports(supports: Rows, nodes: list[str], is_plane: bool) -> tuple[Array, Array]:
    at = supports.positions("node", nodes, "node")
    supports.refuse_repeats(supports.cells("node"), "support")
    is_fixed, springs = np.zeros((len(nodes), 6), bool), np.zeros((len(nodes), 6))
    for number, (freedom, spring) in enumerate(zip(FREEDOMS, _SPRINGS, strict=True)):
        is_fixed[at, number] = np.array(supports.cells(freedom)) == "fixed"
        springs[at, number] = supports.cells(spring, 0)
        has_spring = springs[at, number] > 0
        supports.refuse(has_spring & is_fixed[at, number], f"the spring `{spring}` acts on `{freedom}`, which is fixed")
        if is_plane and OUT_OF_PLANE[number]:
            supports.refuse(has_spring, f"the spring `{spring}` acts on `{freedom}`, which is fixed in a plane model")
    return is_fixed, springs
