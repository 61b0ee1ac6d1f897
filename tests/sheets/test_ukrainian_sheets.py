"""A Ukrainian sheet of a shipped pack has no English word where a symbol or a title should stand."""

import dataclasses
import re

import pytest

from example_sheets import document_of_example
from normcalc.sheets.maths.notation import Scripts, Symbol, Word
from support import EXAMPLES

ENGLISH_WORD = re.compile("[a-z]{4}")


def names_in(part):
    """The letters and tags of every symbol. A subscript, as in σ_foot, is a part of its symbol."""
    if isinstance(part, Symbol):
        yield from (part.base, part.tag)
    elif isinstance(part, Scripts) and isinstance(part.above, Word):
        yield part.above.text
        yield from names_in((part.base, part.below))
    elif isinstance(part, tuple):
        yield from (name for each in part for name in names_in(each))
    elif dataclasses.is_dataclass(part):
        yield from names_in(tuple(vars(part).values()))


@pytest.mark.parametrize("detail", ["summary", "full"])
@pytest.mark.parametrize("case", EXAMPLES, ids=lambda case: case.stem)
def test_no_name_is_an_english_word(case, detail):
    names = set(names_in(document_of_example(case, "uk", detail).blocks))
    assert names
    assert not set(filter(ENGLISH_WORD.search, names))
