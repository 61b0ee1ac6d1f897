"""Equations that are solved together: under one brace, or as a matrix."""

from __future__ import annotations

from normcalc.expressions import printing, tree
from normcalc.expressions.tree import Node
from normcalc.record.record import Record
from normcalc.sheets.content.working.worked import Worked
from normcalc.sheets.document import Rich, separated
from normcalc.sheets.maths.notation import EQUALS, Grid, Maths, Sign, joined, row
from normcalc.sheets.maths.numerals import number, with_unit
from normcalc.sheets.maths.typesetting import MOST_IN_A_MATRIX, Typesetter

IMPLIES = Sign("⇒", "relation")


def system_of(worked: Worked, record: Record) -> list[Worked]:
    """All the unknowns that are found with this one; nothing if it is found alone."""
    names = worked.entry.get("solver", {}).get("system", ())
    return [Worked.of(record.run.model.items[name], record) for name in names if name in record.data["values"]]


def braced(system: list[Worked], setter: Typesetter) -> Maths:
    """The equations, and their roots."""
    equations = Grid(tuple((setter.set(each.rule.formula),) for each in system))
    symbols = [setter.defined(each.item, each.rule.formula)[0] for each in system]
    values = [setter.value(each.item, each.plain) for each in system]
    return row(
        equations, IMPLIES, Grid(tuple((joined([*pair], EQUALS),) for pair in zip(symbols, values, strict=True)))
    )


def sides_remark(system: list[Worked], setter: Typesetter) -> Rich:
    sides: list[Rich] = [
        (joined([setter.set(each.numbers(side)) for side in (root.left, root.right)], EQUALS),)
        for each in system
        if isinstance(root := each.rule.formula, tree.Root)
    ]
    return (f"{setter.say('both sides')} ", *separated(sides, "; "))


def matrix_equation(call: tree.Call, unknown: Maths, setter: Typesetter) -> Maths:
    matrix, loads = call.arguments
    return _times_equals(setter.set(matrix, printing.POWER), unknown, setter.set(loads, printing.SUM))


def linear_system(worked: Worked, call: tree.Call, unknown: Maths, setter: Typesetter) -> Maths:
    """A·x = b, and the same with its numbers if it is small."""
    symbols = matrix_equation(call, unknown, setter)
    if not 0 < len(worked.plain) <= MOST_IN_A_MATRIX:
        return symbols
    matrix, loads = (_grid(worked.numbers(argument), setter) for argument in call.arguments)
    return row(symbols, Sign(":", "relation"), _times_equals(matrix, unknown, loads))


def _times_equals(matrix: Maths, unknown: Maths, loads: Maths) -> Maths:
    return row(matrix, Sign("·", "product"), unknown, EQUALS, loads)


def _grid(listed: Node, setter: Typesetter) -> Maths:
    """A list of rows, or a list as a column, with its unit after it."""
    rows = [list(tree.children(each)) or [each] for each in tree.children(listed)]
    numbers = [[cell for cell in cells if isinstance(cell, tree.Number)] for cells in rows]
    grid = Grid(
        tuple(tuple(number(cell.amount, setter.language, setter.digits) for cell in cells) for cells in numbers), True
    )
    return with_unit(grid, numbers[0][0].unit, setter.language)
