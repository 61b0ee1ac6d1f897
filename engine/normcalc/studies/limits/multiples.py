"""Rounding limits to the multiples of a step, on the safe side."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from normcalc.evaluation.values import Array, Mask, Rows
from normcalc.studies.limits.check_grid import ALL_CHECKS, Cases
from normcalc.studies.limits.scans import REACH, Scan

# How often a search starts again because a multiple fell into a gap that the scan had missed.
MOST_RETRIES = 8


@dataclass(frozen=True)
class Multiples:
    """`point` is the nearest multiple on the safe side of each limit, and `passes` says whether it was seen to pass.

    One that `is_surprise` fails where the scan did not look, so the limit must be sought again with it.
    """

    point: Array
    passes: Mask
    is_surprise: Mask


def safe_multiples(cases: Cases, scan: Scan, rows: Rows, safe: Array, exact: Array, is_upper: Mask) -> Multiples:
    """`safe` and `exact` are each limit as `Boundaries` has it."""
    outward = np.where(is_upper, 1.0, -1.0)
    furthest = np.where(is_upper, np.maximum(safe, exact), np.minimum(safe, exact))
    count = np.floor(outward * scan.item.unit.from_si(furthest) / scan.step + REACH)
    outer, inner = scan.multiples(outward * count), scan.multiples(outward * (count - 1))
    outer_passes, inner_passes = _passes(cases, scan, rows, outer), _passes(cases, scan, rows, inner)
    # A strict bound that is itself a multiple fails there.
    takes_inner = ~outer_passes & (outward * (outer - furthest) > 0)
    point, passes = np.where(takes_inner, inner, outer), np.where(takes_inner, inner_passes, outer_passes)
    return Multiples(point, passes, ~passes & scan.covers(point) & ~np.isin(point, scan.points))


def failing_points(cases: Cases, scan: Scan, rows: Rows, multiples: Array, is_upper: Mask, beyond: Array) -> Array:
    """Where no multiple passes, a case is shown at the one past its limit if a check fails there, or else `beyond`."""
    count = np.rint(scan.item.unit.from_si(multiples) / scan.step)
    past = scan.multiples(count + np.where(is_upper, 1, -1))
    probed = cases.probe(rows, {scan.item.key: past})
    return np.where(scan.covers(past) & ~probed.passes[ALL_CHECKS] & ~probed.refused, past, beyond)


def _passes(cases: Cases, scan: Scan, rows: Rows, points: Array) -> Mask:
    passes: Mask = cases.passing(rows, scan.item.key)(np.clip(points, scan.points[0], scan.points[-1])[None])[0]
    return passes & scan.covers(points)
