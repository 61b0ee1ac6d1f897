"""Finding rows by their keys, for many cases at once."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from normcalc.tables.table import Column, Floats, Key, Table
from normcalc.text.errors import Error, together

Integers = NDArray[np.intp]
Mask = NDArray[np.bool_]

# A key this close to an edge or a row is on it: a unit conversion must not move it into the next band.
TOLERANCE = 1e-12
MOST_CELLS = 1_000_000
MOST_LINEAR_KEYS = 4


@dataclass(frozen=True)
class Position:
    """The rows round each case's keys, and the share of the upper row along each linear key."""

    group: Integers
    corners: list[Integers]
    shares: list[Floats]
    missed: Mask

    def read(self, values: Floats) -> Floats:
        level = [values.take(corner, mode="clip") for corner in self.corners]
        is_finite = bool(np.isfinite(values).all())
        for share in reversed(self.shares):
            pairs = zip(level[0::2], level[1::2], strict=True)
            with np.errstate(all="ignore"):
                level = [
                    low + share * (high - low) if is_finite else np.where(share > 0, low + share * (high - low), low)
                    for low, high in pairs
                ]
        return level[0]

    def used(self) -> list[tuple[Integers, Floats]]:
        """Each corner with its weight."""
        weights = [np.ones(1)]
        for share in self.shares:
            weights = [weight * part for weight in weights for part in (1 - share, share)]
        return list(zip(self.corners, weights, strict=True))


@dataclass(frozen=True)
class Group:
    """The rows that share all but their linear keys, laid out along those. `ends` are each one's least and most."""

    rows: Integers
    axes: tuple[Floats, ...]
    ends: tuple[tuple[float, float], ...] = ()


class Finder:
    def __init__(self, table: Table) -> None:
        self.table = table
        # In the order in which they narrow the rows.
        self.discrete = sorted((key for key in table.keys if key.match != "linear"), key=lambda key: key.takes_next)
        self.linear = [key for key in table.keys if key.match == "linear"]
        self.edges = {key.name: _edges(table.columns[key.name]) for key in self.discrete}
        self.fences = {name: _fences(edges) for name, edges in self.edges.items()}
        if len(self.linear) > MOST_LINEAR_KEYS or (self.linear and table.many):
            raise Error("a table has at most four linear keys, and a table of lists has none", table.header.place())
        if math.prod(2 * len(edges) + 1 for edges in self.edges.values()) > 2**62:
            raise Error("the table has too many different keys", table.header.place())
        members = self._members()
        self.codes = np.array(sorted(members), dtype=np.intp)
        errors: list[Error] = []
        self.groups = [self._group(members[code], errors) for code in sorted(members)]
        if errors:
            raise together(errors)
        self.first_rows = np.array([group.rows.flat[0] for group in self.groups])

    def find(self, keys: Sequence[Floats]) -> Position:
        by_name = {key.name: np.asarray(value, float) for key, value in zip(self.table.keys, keys, strict=True)}
        group, missed = self._group_of(keys)
        if not self.linear:
            return Position(group, [self.first_rows[group]], [], missed)
        points = [by_name[key.name] for key in self.linear]
        if len(group) == 1:
            corners, shares, outside = _locate(self.groups[group[0]], self.linear, points)
            return Position(group, corners, shares, outside | missed if missed[0] else outside)
        corners = [np.zeros(len(group), np.intp) for _ in range(2 ** len(points))]
        shares = [np.zeros(len(group)) for _ in points]
        for number in np.flatnonzero(np.bincount(group)):
            cases = np.flatnonzero(group == number)
            own_points = [point[cases] if len(point) > 1 else point for point in points]
            own_corners, own_shares, outside = _locate(self.groups[number], self.linear, own_points)
            for whole, part in zip([*corners, *shares], [*own_corners, *own_shares], strict=True):
                whole[cases] = part
            missed[cases] |= outside
        return Position(group, corners, shares, missed)

    def has_group(self, keys: Sequence[Floats], case: int) -> bool:
        """Whether any row matches one case in all but the linear keys."""
        return not self._group_of([key[[case]] if len(key) > 1 else key for key in keys])[1][0]

    def _group_of(self, keys: Sequence[Floats]) -> tuple[Integers, Mask]:
        code = np.zeros(1, np.intp)
        by_name = dict(zip((key.name for key in self.table.keys), keys, strict=True))
        for key in self.discrete:
            level = _passed(self.fences[key.name], np.asarray(by_name[key.name], float))
            code = code * (2 * len(self.edges[key.name]) + 1) + level
        if self.codes[-1] < len(code):
            # With more cases than codes, it is quicker to search for each code once.
            group = np.searchsorted(self.codes, np.arange(self.codes[-1] + 1)).take(code, mode="clip")
        else:
            group = np.minimum(np.searchsorted(self.codes, code), len(self.codes) - 1)
        return group, self.codes.take(group) != code

    def levels(self, key: Key, row: int) -> range:
        """Level 2i + 1 is edge i itself, and level 2i is the stretch below it."""
        column, edges = self.table.columns[key.name], self.edges[key.name]
        if key.match != "band":
            level = 2 * int(np.searchsorted(edges, column.values[row] - _slack(column.values[row]))) + 1
            return range(level, level + 1)
        band = column.bands[row]
        low, high = (2 * int(np.searchsorted(edges, end - _slack(end))) + 1 for end in (band.low, band.high))
        return range(low if band.includes_low else low + 1, high + 1 if band.includes_high else high)

    def _members(self) -> dict[int, list[int]]:
        members: dict[int, list[int]] = {}
        cells = 0
        for row in range(len(self.table.rows)):
            codes = [0]
            for key in (key for key in self.discrete if not key.takes_next):
                size = 2 * len(self.edges[key.name]) + 1
                codes = [code * size + level for code in codes for level in self.levels(key, row)]
                cells += len(codes)
                if cells > MOST_CELLS:
                    raise Error("the table has too many bands", self.table.header.place())
            for code in codes:
                members.setdefault(code, []).append(row)
        for key in (key for key in self.discrete if key.takes_next):
            size = 2 * len(self.edges[key.name]) + 1
            if len(members) * size > MOST_CELLS:
                raise Error("the table has too many different keys", self.table.header.place())
            members = {
                code * size + level: nearest
                for code, rows in members.items()
                for level, nearest in self._nearest(key, rows, size).items()
            }
        return members

    def _nearest(self, key: Key, rows: list[int], size: int) -> dict[int, list[int]]:
        """For each level of a key that takes the next row, those of `rows` that it leads to."""
        own: dict[int, list[int]] = {}
        for row in rows:
            own.setdefault(self.levels(key, row)[0], []).append(row)
        # Walk away from the rows that are taken, starting at the end where there may be none.
        if key.match == "next_larger":
            walk, held = range(size - 1, -1, -1), own[max(own)] if key.holds_at("high") else None
        else:
            walk, held = range(size), own[min(own)] if key.holds_at("low") else None
        nearest = {}
        for level in walk:
            if held := own.get(level, held):
                nearest[level] = held
        return nearest

    def _group(self, rows: list[int], errors: list[Error]) -> Group:
        table = self.table
        if table.many:
            return Group(np.array(rows), ())
        with np.errstate(all="ignore"):
            points = [(key.scale or np.asarray)(table.columns[key.name].values[rows]) for key in self.linear]
        for key, point in zip(self.linear, points, strict=True):
            if not np.isfinite(point).all():
                place = table.rows[rows[int(np.argmin(np.isfinite(point)))]].place(key.name)
                raise Error(f"cannot interpolate up to this value of `{key.name}`", place)
        axes = tuple(np.unique(point) for point in points)
        if math.prod(map(len, axes)) > MOST_CELLS:
            raise Error("the rows do not form a grid", table.header.place())
        grid = np.full([len(axis) for axis in axes] or [1], -1, np.intp)
        for number, row in enumerate(rows):
            cell = tuple(int(np.searchsorted(axis, point[number])) for axis, point in zip(axes, points, strict=True))
            if (first := grid[cell or 0]) >= 0:
                banded = any(key.match == "band" for key in table.keys)
                problem = "has a band that overlaps that of" if banded else "repeats the keys of"
                errors.append(Error(f"this row {problem} line {table.rows[first].line}", table.rows[row].place()))
            grid[cell or 0] = row
        errors += [self._hole(grid, hole) for hole in np.argwhere(grid < 0)[:5]]
        along = [table.columns[key.name].values[rows] for key in self.linear]
        return Group(grid, axes, tuple((values.min(), values.max()) for values in along))

    def _hole(self, grid: Integers, hole: Integers) -> Error:
        """Its keys are named as the rows in line with it write them."""
        beside = [self.table.rows[grid.take(index, axis).max()] for axis, index in enumerate(hole)]
        keys = [f"{key.name} = {row.cells[key.name]}" for key, row in zip(self.linear, beside, strict=True)]
        return Error(f"the grid has a hole: no row for {', '.join(keys)}", beside[0].place())


def _slack(value: float) -> float:
    return TOLERANCE * abs(value) if math.isfinite(value) else 0.0


def _edges(column: Column) -> Floats:
    ends = sorted({end for band in column.bands for end in (band.low, band.high)} or set(column.values.tolist()))
    return np.array([end for before, end in itertools.pairwise([math.nan, *ends]) if not end - before <= _slack(end)])


def _passed(edges: Floats, keys: Floats) -> Integers:
    """How many edges are at or below each key."""
    if len(keys) < 512 or len(edges) > 100:
        return np.searchsorted(edges, keys, side="right")
    # Counting beats a binary search on a short axis, as it has no branch to mispredict.
    count = np.zeros(len(keys), np.int8)
    for edge in edges:
        count += (keys >= edge).view(np.int8)
    return count.astype(np.intp)


def _fences(edges: Floats) -> Floats:
    """Where each level begins."""
    slack = TOLERANCE * np.where(np.isfinite(edges), np.abs(edges), 0)
    fences = np.column_stack([edges - slack, np.nextafter(edges + slack, np.inf)]).ravel()
    return fences[:-1] if edges[-1] == np.inf else fences


def _locate(group: Group, keys: list[Key], points: list[Floats]) -> tuple[list[Integers], list[Floats], Mask]:
    sides, shares, inside = [], [], []
    for axis, (least, most), key, point in zip(group.axes, group.ends, keys, points, strict=True):
        if key.clamp:
            point = np.clip(point, least if key.holds_at("low") else None, most if key.holds_at("high") else None)
        if key.scale:
            with np.errstate(all="ignore"):
                point = key.scale(point)
        slack = TOLERANCE * np.abs(axis)
        low = _passed((axis - slack)[1:], point)
        share = (point - axis.take(low)) / np.append(np.diff(axis), np.inf).take(low)
        share[share < TOLERANCE] = 0.0
        inside.append((point >= axis[0] - slack[0]) & (point <= axis[-1] + slack[-1]))
        sides.append((low, np.minimum(low + 1, len(axis) - 1)))
        shares.append(share)
    cells = itertools.product(*sides)
    corners = [group.rows.take(*cell, mode="clip") if len(cell) == 1 else group.rows[cell] for cell in cells]
    return corners, shares, ~reduce(np.logical_and, inside)
