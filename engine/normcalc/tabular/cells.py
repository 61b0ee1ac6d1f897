"""Columns of users' cells on their way out: which texts are just numbers, and any value as text."""

from __future__ import annotations

import json
import re
from contextlib import suppress

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from normcalc.text.errors import Error
from normcalc.text.numbers import plain, read_number

PLAIN_NUMBER = r"^[+-]?([0-9]+(?:\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?$"

_COMMA_NUMBER = r"^[+-]?(0|[1-9][0-9]*),[0-9]+([eE][+-]?[0-9]+)?$"
_NUMBER_LIKE = "^[+−–-]?[0-9][0-9.,'’ \u00a0\u202f\u2009]*([eE][+−–-]?[0-9]+)?$"
_LEADING_ZERO = re.compile(r"[+-]?0[0-9]")


def arrays_of(table: pa.Table) -> list[pa.Array]:
    """`combine_chunks` copies even a single chunk."""
    return [column.chunk(0) if column.num_chunks == 1 else column.combine_chunks() for column in table.columns]


def is_text(kind: pa.DataType) -> bool:
    if pa.types.is_dictionary(kind):
        return is_text(kind.value_type)
    return kind in (pa.string(), pa.large_string(), pa.string_view())


def text_bytes(texts: pa.StringArray) -> pa.Buffer:
    """All the cells end to end, without a copy."""
    _, offsets, data = texts.buffers()
    if not len(texts) or data is None:
        return pa.py_buffer(b"")
    bounds = np.frombuffer(offsets, np.int32, len(texts) + 1, 4 * texts.offset)
    return data.slice(int(bounds[0]), int(bounds[-1] - bounds[0]))


def signs_in(texts: pa.StringArray) -> bytes:
    """What the cells hold besides digits and points. A look at this spares most columns a search cell by cell."""
    signs: bytes = text_bytes(texts).to_pybytes().translate(None, b"0123456789.")
    return signs


def with_points(texts: pa.StringArray, decimal: str | None) -> pa.StringArray:
    """Cells that are just numbers get a decimal point and lose their grouping; their digits stay as typed."""
    signs = signs_in(texts)
    if signs.isascii() and not any(sign in signs for sign in b", '"):
        return texts
    if decimal == "," and b"," in signs:
        simple = pc.match_substring_regex(texts, _COMMA_NUMBER)
        pointed = _commas_as_points(texts)
        texts = pointed if simple.true_count == signs.count(b",") else pc.if_else(simple, pointed, texts)
        if not signs_in(texts).translate(None, b"+-eE"):
            return texts
    unusual = pc.and_not(pc.match_substring_regex(texts, _NUMBER_LIKE), pc.match_substring_regex(texts, PLAIN_NUMBER))
    if not unusual.true_count:
        return texts
    unusual = unusual.fill_null(False)
    found = texts.filter(unusual).dictionary_encode()
    mended = pa.array([_with_point(text, decimal) for text in found.dictionary.to_pylist()], pa.string())
    return pc.replace_with_mask(texts, unusual, mended.take(found.indices))


def _commas_as_points(texts: pa.StringArray) -> pa.StringArray:
    """One byte for another, so the cells keep their offsets."""
    validity, offsets, data = texts.buffers()
    pointed = pa.py_buffer(data.to_pybytes().translate(bytes.maketrans(b",", b".")))
    return pa.Array.from_buffers(pa.string(), len(texts), [validity, offsets, pointed], offset=texts.offset)


def _with_point(text: str, decimal: str | None) -> str:
    number = plain(text).replace(" ", "")
    grouping = "." if decimal == "," else ","
    pointed = number.replace(grouping, "").replace(",", ".")
    if _LEADING_ZERO.match(number):
        return text
    try:
        value = read_number(text, decimal)
        # The reading differs where the cell is a number only under the other mark, like the pair `1,2`.
        if float(pointed) == value:
            return pointed
        return number if float(number) == value else text
    except (Error, ValueError):
        return text


def as_text(column: pa.Array) -> pa.StringArray:
    """Whatever a Parquet file or a workbook may hold."""
    kind = column.type
    # Whole seconds need no string of zeros; the cast refuses to drop a fraction.
    with suppress(pa.ArrowException):
        if pa.types.is_timestamp(kind):
            column = column.cast(pa.timestamp("s", kind.tz))
        elif pa.types.is_time(kind):
            column = column.cast(pa.time32("s"))
    with suppress(pa.ArrowException):
        if not (pa.types.is_nested(kind) or pa.types.is_duration(kind)):
            return column.cast(pa.string())
    return pa.array([None if value is None else _shown(value) for value in column.to_pylist()], pa.string())


def _shown(value: object) -> str:
    if isinstance(value, list | dict):
        return json.dumps(value, ensure_ascii=False, default=str)
    return value.hex() if isinstance(value, bytes) else str(value)
