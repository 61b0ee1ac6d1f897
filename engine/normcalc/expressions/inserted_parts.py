"""Keeping whole what `repeat` has put into a formula, so that `<x>^2` is 4 for -2."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from itertools import groupby

from normcalc.expressions.tree import Span
from normcalc.text.yaml_reading.yaml_nodes import Scalar

Token = tuple[str, Span]  # as `ast` is to read it, and where it stands


def with_brackets(tokens: list[Token], origin: Scalar) -> list[Token]:
    """Only round a part that is a formula by itself. Any other, such as `*2` or `a, b`, stays text."""
    for start, end in _inserted(origin):
        inside = [at for at, (_, span) in enumerate(tokens) if start <= span.start < end]
        if len(inside) < 2 or _begins_within_token(tokens, inside[0], start):
            continue
        first, last = inside[0], inside[-1]
        part = tokens[first : last + 1]
        # After an operand, `- b` is a subtraction.
        follows_operand = first > 0 and _ends_operand(tokens[first - 1][0])
        if not follows_operand and _is_formula(part):
            tokens = [*tokens[:first], ("(", part[0][1]), *part, (")", part[-1][1]), *tokens[last + 1 :]]
    return tokens


def _inserted(origin: Scalar) -> Iterator[tuple[int, int]]:
    """All the characters of an inserted part have the offset of the mark that it replaced."""
    start = 0
    for _, characters in groupby(origin.offsets):
        end = start + len(list(characters))
        if end - start > 1:
            yield start, end
        start = end


def _begins_within_token(tokens: list[Token], first: int, start: int) -> bool:
    return first > 0 and tokens[first - 1][1].end > start


def _ends_operand(piece: str) -> bool:
    return piece in (")", "]") or piece[-1].isdigit()


def _is_formula(tokens: list[Token]) -> bool:
    try:
        return not isinstance(ast.parse(" ".join(piece for piece, _ in tokens), mode="eval").body, ast.Tuple)
    except SyntaxError:
        return False
