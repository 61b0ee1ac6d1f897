"""Text to tree. Python's parser supplies the grammar; nothing is ever compiled or run."""

from __future__ import annotations

import ast
import math
import re
from typing import Any

from normcalc.expressions import tree
from normcalc.expressions.inserted_parts import Token, with_brackets
from normcalc.expressions.tree import Node, Span
from normcalc.text.errors import Error, located, quoted
from normcalc.text.yaml_reading.yaml_nodes import Scalar
from normcalc.units.unit import read_unit

MOST_CHARACTERS = 10_000
MOST_BRACKETS = 40
MOST_DEPTH = 120

KEYWORDS = ("if", "else", "for", "in", "and", "or", "not")
NAME = r"[^\W\d_]\w*"

_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)(?:\s*\[(?P<unit>[^\[\]]*)\])?"
    rf"|(?P<name>{NAME}(?:\.{NAME})*)|(?P<text>'[^'\n]*'|\"[^\"\n]*\")|(?P<sign>\*\*|[<>=!]=|[-+*/^()\[\],<>=:])"
    r"|(?P<stray>\S)"
)
_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARE = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}


def parse(origin: Scalar) -> Node:
    if len(origin.text) > MOST_CHARACTERS:
        raise Error(f"the formula is longer than the limit of {MOST_CHARACTERS} characters", origin.place)
    return _Parser(origin).formula()


class _Parser:
    """Every name, number and text is handed to `ast` as a numbered stand-in, so `lambda` and `6[K]` pass."""

    def __init__(self, origin: Scalar) -> None:
        self.origin = origin
        self.atoms: list[Node] = []
        self.starts: dict[int, int] = {}
        self.ends: dict[int, int] = {}

    def formula(self) -> Node:
        tokens, code = self.tokenise(), ""
        try:
            for piece, span in with_brackets(tokens, self.origin):
                self.starts[len(code)], self.ends[len(code) + len(piece)] = span.start, span.end
                code += piece + " "
            return self.convert(ast.parse(code, mode="eval").body, 0)
        except SyntaxError as error:
            offset = max((at for at in self.starts if at < (error.offset or len(code))), default=0)
            start = self.starts.get(offset, 0)
            hint = "A product needs `*`, a comparison `==`, a unit brackets (`6[K]`), and every `if` an `else`."
            raise Error("cannot read the formula", self.origin.place_of(start, start + 1), hint) from None
        except (RecursionError, MemoryError):
            raise self.too_deep() from None

    def too_deep(self) -> Error:
        message = f"the formula passes the limit of {MOST_DEPTH} nested operations"
        return Error(message, self.origin.place, "Split it into several quantities.")

    def tokenise(self) -> list[Token]:
        tokens, opened = [], []
        for match in _TOKEN.finditer(self.origin.text):
            span = Span(self.origin, *match.span())
            piece = "**" if match[0] == "^" else match[0]
            if match["stray"]:
                raise Error(f"{quoted(piece)} has no meaning in a formula", Node(span=span).place)
            if piece in ("(", "["):
                opened.append(span)
            elif piece in (")", "]") and opened:
                opened.pop()
            elif not match["sign"] and piece not in KEYWORDS:
                piece = f"a{len(self.atoms)}"
                self.atoms.append(self.atom(match, span))
            if len(opened) > MOST_BRACKETS:
                raise Error(f"brackets are nested deeper than the limit of {MOST_BRACKETS}", Node(span=span).place)
            tokens.append((piece, span))
        if opened:
            raise Error("this bracket is never closed", Node(span=opened[-1]).place)
        return tokens

    def atom(self, match: re.Match[str], span: Span) -> Node:
        if match["name"]:
            return tree.Name(match["name"], span=span)
        if match["text"]:
            return tree.Text(match["text"][1:-1], span=span)
        number = tree.Number(float(match["number"]), text=match["number"], span=span)
        if not math.isfinite(number.amount) or re.search("[eE][+-]?[0-9]{4}", number.text) or len(number.text) > 400:
            raise Error(f"the number {quoted(number.text)} is out of range", number.place)
        if match["unit"] is None:
            return number
        with located(number.place):
            return tree.Number(number.amount, read_unit(match["unit"]), number.text, span=span)

    def convert(self, node: Any, depth: int) -> Node:
        if depth > MOST_DEPTH:
            raise self.too_deep()
        span = Span(self.origin, self.starts.get(node.col_offset, 0), self.ends.get(node.end_col_offset, 0))

        def parts(*nodes: ast.expr) -> tuple[Node, ...]:
            return tuple([self.convert(part, depth + 1) for part in nodes])

        match node:
            case ast.Name():
                return self.atoms[int(node.id[1:])]
            case ast.BinOp() if type(node.op) in _BINARY:
                return tree.Binary(_BINARY[type(node.op)], *parts(node.left, node.right), span=span)
            case ast.UnaryOp(op=ast.USub()):
                return tree.negated(parts(node.operand)[0], span)
            case ast.UnaryOp(op=ast.UAdd()):
                return parts(node.operand)[0]
            case ast.UnaryOp(op=ast.Not()):
                return tree.Logic("not", parts(node.operand), span=span)
            case ast.BoolOp():
                return tree.Logic("and" if isinstance(node.op, ast.And) else "or", parts(*node.values), span=span)
            case ast.Compare() if all(type(op) in _COMPARE for op in node.ops):
                operators = tuple(_COMPARE[type(op)] for op in node.ops)
                return tree.Compare(operators, parts(node.left, *node.comparators), span=span)
            case ast.Compare(ops=[ast.In() | ast.NotIn()], comparators=[ast.List(elts=[_, _, *_]) as options]):
                sign, joint = ("==", "or") if isinstance(node.ops[0], ast.In) else ("!=", "and")
                tests = tuple(tree.Compare((sign,), parts(node.left, option), span=span) for option in options.elts)
                return tree.Logic(joint, tests, span=span)
            case ast.IfExp():
                return tree.Branch(*parts(node.test, node.body, node.orelse), span=span)
            case ast.List(elts=[_, *_]):
                return tree.ListOf(parts(*node.elts), span=span)
            case ast.Subscript(slice=ast.Slice(step=None) as ends):
                start, stop = (parts(end)[0] if end else None for end in (ends.lower, ends.upper))
                return tree.Slice(parts(node.value)[0], start, stop, span=span)
            case ast.Subscript(slice=ast.Slice()):
                raise Error("a slice takes no step", Node(span=span).place, "For the other order, use `reverse`.")
            case ast.Subscript():
                return tree.Index(*parts(node.value, node.slice), span=span)
            case ast.Call() if all(keyword.arg for keyword in node.keywords):
                keywords = tuple(self.name(keyword.arg, span) for keyword in node.keywords)
                arguments = parts(*node.args, *(keyword.value for keyword in node.keywords))
                return tree.Call(self.name(getattr(node.func, "id", ""), span), arguments, keywords, span=span)
            case ast.GeneratorExp() | ast.ListComp() if all(len(loop.ifs) < 2 for loop in node.generators):
                return self.comprehension(node.elt, node.generators, span, depth + 1)
        hint = "A decimal mark in a formula is a point." if isinstance(node, ast.Tuple) else ""
        raise Error("this is not part of the formula language", Node(span=span).place, hint)

    def comprehension(self, item: ast.expr, loops: list[ast.comprehension], span: Span, depth: int) -> Node:
        loop, *inner = loops
        targets = loop.target.elts if isinstance(loop.target, ast.Tuple) else [loop.target]
        variables = tuple(self.name(getattr(target, "id", ""), span) for target in targets)
        sequence = self.convert(loop.iter, depth)
        condition = self.convert(loop.ifs[0], depth) if loop.ifs else None
        zipped = isinstance(sequence, tree.Call) and sequence.function == "zip"
        sequences = tuple(tree.children(sequence)) if zipped else (sequence,)
        if len(set(variables)) != len(sequences) or len(variables) != len(sequences):
            raise Error("each variable needs a list of its own: `for a, b in zip(x, y)`", sequence.place)
        body = self.comprehension(item, inner, span, depth + 1) if inner else self.convert(item, depth)
        return tree.Each(body, variables, sequences, condition, bool(inner), span=span)

    def name(self, stand_in: str | None, span: Span) -> str:
        atom = self.atoms[int(stand_in[1:])] if stand_in else None
        if not isinstance(atom, tree.Name):
            raise Error("a name is due here", Node(span=span).place, "A product needs `*`.")
        return atom.name
