"""Reading a CSV file of any size: its layout from its start, then its rows in blocks."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import chain, islice
from pathlib import Path

from normcalc.tabular.block_checks import checked
from normcalc.tabular.delimited.csv_blocks import split_block
from normcalc.tabular.delimited.csv_layout import csv_layout
from normcalc.tabular.delimited.decoding import text_pieces
from normcalc.tabular.layout.decimal_marks import decimal_of
from normcalc.tabular.layout.odd_rows import RowRules
from normcalc.tabular.layout.wanted import Wanted
from normcalc.tabular.row_stream import BLOCK_ROWS, ReadOptions, RowBlock, RowFile

PIECE_BYTES = 1 << 16
SAMPLED_PIECES = 4
MOST_BLOCK_BYTES = 1 << 24

Splitter = Callable[[bytes, bool], tuple[RowBlock, bytes]]


def open_csv(path: Path, wanted: Wanted, options: ReadOptions) -> RowFile:
    pieces = list(islice(text_pieces(path, options.encoding, PIECE_BYTES), SAMPLED_PIECES + 1))
    sample, is_whole = b"".join(pieces[:SAMPLED_PIECES]), len(pieces) <= SAMPLED_PIECES
    delimiter, header, end = csv_layout(sample.decode(), wanted, str(path), options.delimiter, options.header_row)
    rules, headings = RowRules(header, wanted, str(path)), header.headings
    start, unused = len(sample.decode()[:end].encode()), {"title": header.title}

    def split(data: bytes, is_final: bool) -> tuple[RowBlock, bytes]:
        block, rest = split_block(data, delimiter, headings, max(rules.read, default=-1) + 1, is_final)
        return RowBlock(block.table.rename_columns(headings), block.errors), rest

    first = next(checked([split(sample[start:], is_whole)[0]], rules))
    columns = [column.to_pylist() for column in first.table.columns]
    for row in first.errors:
        for column in columns:
            column[row] = ""
    decimal = options.decimal or decimal_of(headings, columns, wanted, delimiter)
    if is_whole:
        # Only here is it known that a column without a heading stays empty to the end.
        kept = [index for index, heading in enumerate(headings) if heading or any(first.table[index].to_pylist())]
        block = RowBlock(first.table.select(kept), first.errors)
        return RowFile(tuple(block.table.column_names), decimal, len(block.table), lambda: iter([block]), unused)
    row_bytes = SAMPLED_PIECES * PIECE_BYTES / max(1, len(first.table))
    size, row_count = min(MOST_BLOCK_BYTES, round(row_bytes * BLOCK_ROWS)), round(path.stat().st_size / row_bytes)

    def blocks() -> Iterator[RowBlock]:
        return checked(_blocks(text_pieces(path, options.encoding, size), start, split), rules)

    return RowFile(tuple(headings), decimal, row_count, blocks, unused)


def _blocks(pieces: Iterator[bytes], start: int, split: Splitter) -> Iterator[RowBlock]:
    """`start` counts the bytes before the first row."""
    rest, skipped, any_rows = b"", 0, False
    for piece in chain(pieces, [b""]):
        data = rest + piece[max(0, start - skipped) :]
        skipped += len(piece)
        block, rest = split(data, not piece)
        if len(block.table) or not (piece or any_rows):
            any_rows = True
            yield block
