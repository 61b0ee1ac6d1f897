"""A formula as a sheet rewrites it, computed by a reader who counts from 1, gives what the engine gives."""

import math
import operator
from itertools import accumulate, pairwise

import pytest

import normcalc
from normcalc.expressions import tree
from normcalc.sheets.maths.item_definitions import definition
from normcalc.sheets.maths.list_nodes import Count, Looped, Stretch, Subscripted
from support import write_pack

GIVEN = {"x": [3, 5, 4, 11, 7], "w_j": [2, 13, 1, 6, 17], "m": 2}
FORMULAS = [
    "x[m] + x[-m] + x[m - 1] + x[len(x) - 1]",
    "x[1:][0] + x[:-1][-1] + x[-2:][1]",
    "x[argmax(w_j)] + 100*argmin(x*w_j) + 1000*argmax(x[1:4])",
    "sum(x[1:-1]) + 100*len(x[m:]) + 1000*sum(x[:m]*w_j[-m:])",
    "sum(k*x[k] for k in range(len(x)) if k != 1)",
    "sum((k + 0.5)*(m - k) for k in range(1, 4))",
    "sum(x[len(x) - 1 - k]*w_j[k] for k in range(5))",
    "sum(k*a for k, a in zip(range(2, 7), x))",
    "sum(x[max(i, j)]*w_j[min(i, 1)] for i in range(4) for j in range(i) if i - j < 3)",
    "sum(a*b for i in range(5) for a in x[i + 1:] for b in w_j[:i])",
    "sum(a*sum(i for i in sort(w_j) if i > a) for a in x)",
    "sum(sum(a - b for b in x if b < a) for a in x)",
    "product(x/w_j) + max(cumsum(x - w_j))",
    "sum(square(x) - total(w_j))",
    "[x[k]*k for k in range(1, 4)]",
    "[0 if k == 0 else x[k - 1] for k in range(len(x) + 1)]",
    "[[a*x[k] - k for k in range(2)] for a in w_j[1:]]",
    "[sum(x[:k]) for k in range(6)]",
    "[a for a in x if a > 4]",
    "x[1:] - x[:-1]",
    "x*sum(x*w_j)/w_j[0]",
    "reverse(cumsum(reverse(x*w_j)))",
    "cumsum(cumsum(x))",
    "reverse(x[1:])*range(3, 7)",
    "sort(x)*w_j",
    "cumsum(x) if m > 1 else w_j",
]
FUNCTIONS = {
    "sum": sum, "product": math.prod, "min": min, "max": max, "sort": sorted, "cumsum": lambda xs: list(accumulate(xs)),
    "argmax": lambda xs: xs.index(max(xs)) + 1, "argmin": lambda xs: xs.index(min(xs)) + 1, "": list,
    "square": lambda a: a * a, "total": sum,
}  # fmt: skip
SIGNS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "<": operator.lt, ">": operator.gt, "==": operator.eq, "!=": operator.ne,
}  # fmt: skip


def read(node, known):
    def own(part):
        return read(part, known)

    match node:
        case tree.Number():
            return node.amount
        case tree.Name() | tree.Local():
            return known[node.name]
        case tree.Negative():
            return -own(node.operand)
        case tree.Binary():
            return SIGNS[node.operator](own(node.left), own(node.right))
        case tree.Compare():
            return all(
                SIGNS[sign](*pair) for sign, pair in zip(node.operators, pairwise(map(own, node.operands)), strict=True)
            )
        case tree.Branch():
            return own(node.then if own(node.condition) else node.otherwise)
        case tree.Call() | tree.Apply():
            return FUNCTIONS[node.function](*map(own, node.arguments))
        case Count():
            return len(own(node.sequence))
        case Stretch():
            return list(range(round(own(node.first)), round(own(node.last)) + 1))
        case Subscripted():
            value = own(node.sequence)
            for position in map(own, node.positions):
                items = dict(enumerate(value, 1))
                value = [items[each] for each in position] if isinstance(position, list) else items[position]
            return value
        case Looped():
            turns = [known]
            for loop in node.loops:
                turns = [turn | {loop.variable: each} for turn in turns for each in read(loop.over, turn)]
            kept = [turn for turn in turns if all(read(condition, turn) for condition in node.conditions)]
            return FUNCTIONS[node.function]([read(node.body, turn) for turn in kept])
    raise TypeError(node)


def assert_reads_as(expected, written, positions, known):
    if not positions:
        assert read(written.formula, known) == pytest.approx(expected)
        return
    letter = positions[0].name
    assert all(
        read(loop.over, known) == list(range(1, len(expected) + 1)) for loop in written.loops if loop.variable == letter
    )
    for position, item in enumerate(expected, 1):
        assert_reads_as(item, written, positions[1:], known | {letter: position})


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    entries = "".join(f'  y{n}: {{expr: "{formula}"}}\n' for n, formula in enumerate(FORMULAS))
    head = "inputs: {x: {type: list}, w_j: {type: list}, m: {}}\n"
    head += "functions: {square(a): {expr: a*a}, total(a): {expr: sum(a)}}"
    return (
        normcalc.load(write_pack(tmp_path_factory.mktemp("lists"), f"{head}\nquantities:\n{entries}"))
        .run(GIVEN)
        ._record
    )


@pytest.mark.parametrize("number", range(len(FORMULAS)), ids=FORMULAS)
def test_the_printed_formula_gives_the_computed_value(record, number):
    item = record.run.model.items[f"y{number}"]
    written = definition(item, item.rules[0].formula, record.run.model)
    assert_reads_as(record.data["values"][item.name]["value"], written, written.positions, GIVEN)
