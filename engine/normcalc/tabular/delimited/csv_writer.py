"""Writing CSV with decimal points, in which no text starts a formula."""

from __future__ import annotations

from collections.abc import Callable

import pyarrow as pa
import pyarrow.compute as pc

from normcalc.tabular.cells import PLAIN_NUMBER, arrays_of, as_text, is_text, signs_in, text_bytes, with_points

_FORMULA_START = r"^(\s*[=+@-]|[\t\r])"
# With numbers whose mark is in doubt, which stay as typed.
_SIGNED_NUMBER = rf"{PLAIN_NUMBER}|^ *[+-][0-9]+([.,][0-9]+)? *$"


class CsvWriter:
    def __init__(self, write: Callable[[pa.Buffer], object], delimiter: str, decimal: str | None) -> None:
        self._write, self._delimiter, self._decimal = write, delimiter, decimal
        self._started = False

    def encode(self, table: pa.Table) -> tuple[list[str], pa.Buffer]:
        *cells, last = (self._cells(column) for column in arrays_of(table))
        lines = _joined(*cells, _joined(last, "\n", ""), self._delimiter)
        return table.column_names, text_bytes(lines)

    def append(self, encoded: tuple[list[str], pa.Buffer]) -> None:
        headings, lines = encoded
        if not self._started:
            self._started = True
            cells = self._escaped(pa.array(headings, pa.string())).to_pylist()
            self._write(pa.py_buffer(f"{self._delimiter.join(cells)}\n".encode()))
        self._write(lines)

    def _cells(self, column: pa.Array) -> pa.StringArray:
        kind = column.type
        if pa.types.is_dictionary(kind):
            return self._cells(column.dictionary).take(column.indices)
        if pa.types.is_floating(kind):
            missing = pc.is_nan(column)
            return (pc.if_else(missing, None, column) if missing.true_count else column).cast(pa.string())
        if pa.types.is_integer(kind) or pa.types.is_boolean(kind):
            return column.cast(pa.string())
        texts = as_text(column)
        if not signs_in(texts):
            return texts
        return self._escaped(with_points(texts, self._decimal) if is_text(kind) else texts)

    def _escaped(self, texts: pa.StringArray) -> pa.StringArray:
        signs = signs_in(texts)
        if any(sign in signs for sign in b"=+-@\t\r"):
            risky = pc.match_substring_regex(texts, _FORMULA_START)
            risky = pc.and_not(risky, pc.match_substring_regex(texts, _SIGNED_NUMBER))
            if risky.true_count:
                texts = pc.if_else(risky, _joined("'", texts, ""), texts)
        special = f'"\n\r{self._delimiter}'
        if any(sign in signs for sign in special.encode()):
            enclosed = _joined('"', pc.replace_substring(texts, '"', '""'), '"', "")
            texts = pc.if_else(pc.match_substring_regex(texts, f"[{special}]"), enclosed, texts)
        return texts


def _joined(*parts_then_separator: pa.StringArray | str) -> pa.StringArray:
    return pc.binary_join_element_wise(*parts_then_separator, null_handling="replace")
