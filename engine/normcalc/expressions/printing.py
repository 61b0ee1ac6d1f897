"""A tree as text in the formula language, in the author's order."""

from __future__ import annotations

import math
from collections.abc import Callable

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.text.numbers import shortest

BRANCH, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)
_BINARY = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "**": POWER}


def precedence(node: Node) -> int:
    match node:
        case tree.Binary():
            return _BINARY[node.operator]
        case tree.Negative():
            return SIGN
        case tree.Number() if node.amount < 0:
            return SIGN
        case tree.Compare():
            return COMPARISON
        case tree.Logic():
            return {"or": OR, "and": AND, "not": NOT}[node.operator]
        case tree.Branch():
            return BRANCH
    return ATOM


def to_text(node: Node, number: Callable[[float], str] = shortest) -> str:
    """`number` words the values that were put in for symbols."""

    def part(child: Node, least: int = BRANCH) -> str:
        text = to_text(child, number)
        return f"({text})" if precedence(child) < least else text

    def listed(nodes: tuple[Node, ...], keywords: tuple[str, ...] = ()) -> str:
        labels = [""] * (len(nodes) - len(keywords)) + [f"{tree.whole_name(keyword)}=" for keyword in keywords]
        return ", ".join(label + part(child) for label, child in zip(labels, nodes, strict=True))

    def loop(each: tree.Each) -> str:
        sequences = part(each.sequences[0], OR) if len(each.sequences) == 1 else f"zip({listed(each.sequences)})"
        condition = f" if {part(each.condition, OR)}" if each.condition else ""
        return f" for {', '.join(each.variables)} in {sequences}{condition}"

    match node:
        case tree.Number() if node.label:
            return f"'{node.label}'"
        case tree.Number():
            digits = node.text or number(node.amount)
            return f"{digits}[{node.unit.text}]" if node.unit.powers and math.isfinite(node.amount) else digits
        case tree.Pi():
            return "pi"
        case tree.Text():
            return f'"{node.text}"' if "'" in node.text else f"'{node.text}'"
        case tree.Truth():
            return "yes" if node.holds else "no"
        case tree.Name() | tree.Local():
            return tree.whole_name(node.name)
        case tree.Negative():
            return "-" + part(node.operand, POWER)
        case tree.Binary(operator="**"):
            return f"{part(node.left, ATOM)}**{part(node.right, POWER)}"
        case tree.Binary():
            level = precedence(node)
            sign = f" {node.operator} " if level == SUM else node.operator
            right = part(node.right, POWER if precedence(node.right) == SIGN else level + 1)
            return part(node.left, level) + sign + right
        case tree.Compare():
            rest = zip(node.operators, node.operands[1:], strict=True)
            return part(node.operands[0], SUM) + "".join(f" {sign} {part(operand, SUM)}" for sign, operand in rest)
        case tree.Logic(operator="not"):
            return "not " + part(node.operands[0], NOT)
        case tree.Logic():
            return f" {node.operator} ".join(part(operand, precedence(node) + 1) for operand in node.operands)
        case tree.Branch():
            return f"{part(node.then, OR)} if {part(node.condition, OR)} else {part(node.otherwise)}"
        case tree.Call(arguments=(tree.Each() as each,)):
            return f"{node.function}({part(each)[1:-1]})"
        case tree.Call():
            return f"{node.function}({listed(node.arguments, node.keywords)})"
        case tree.Apply():
            return f"{node.function}({listed(node.arguments)})"
        case tree.ListOf():
            return f"[{listed(node.items)}]"
        case tree.Index():
            return f"{part(node.sequence, ATOM)}[{part(node.position)}]"
        case tree.Each():
            loops = tree.loops_of(node)
            return f"[{part(loops[-1].body)}{''.join(map(loop, loops))}]"
        case tree.Slice():
            start, stop = (part(end) if end else "" for end in (node.start, node.stop))
            return f"{part(node.sequence, ATOM)}[{start}:{stop}]"
        case tree.Extreme():
            return f"{node.function}({part(node.body)}, {node.variable}, {listed(node.points)})"
        case tree.Column():
            return f"{node.table}.{node.column}"
        case tree.Previous():
            return f"previous({part(node.value)}, {part(node.start)})"
        case tree.Passes():
            return f"passes({', '.join(part(check).removeprefix('check ') for check in node.checks)})"
        case tree.Integral():
            return f"integral({part(node.body)}, {node.variable}, {listed(node.points)})"
        case tree.Lookup():
            return f"{node.table}.{node.column}({listed(node.keys)})"
        case tree.At():
            return f"at({listed((node.body, *node.values), node.names)})"
        case tree.Given():
            return f"given({node.name})"
        case tree.Present():
            return f"present({part(node.operand)})"
        case tree.Root():
            return f"{part(node.left, SUM)} == {part(node.right, SUM)} between {part(node.low)} and {part(node.high)}"
        case tree.Invoke():
            return f"{node.procedure}({listed(node.arguments, node.keywords)})"
        case tree.Field():
            return f"{part(node.group)}.{node.part}"
        case tree.Wording():
            pieces = (p if isinstance(p, str) else f"{{{part(node.values[p])}}}" for p in node.pieces("en"))
            return f'"{"".join(pieces)}"'
    raise TypeError(node)
