"""What `diff` found, on the terminal."""

from __future__ import annotations

from collections.abc import Iterator

from normcalc.cli.summaries.run_summary import aligned
from normcalc.editing.diff.review import PackReview
from normcalc.editing.diff.review_document import impact_blocks, reach_lists, with_repeats
from normcalc.sheets.document import Paragraph, Table, plain_text


def review_report(pairs: list[PackReview]) -> str:
    return "\n".join(line for pair in pairs for line in _review_lines(pair))


def _review_lines(pair: PackReview) -> Iterator[str]:
    yield f"{pair.label}: {pair.summary}"
    for change, is_repeat in with_repeats(pair.changes):
        assert pair.new
        if is_repeat:
            yield f"  {change.text}; reaches the same"
            continue
        yield f"  {change.text}"
        for heading, names in reach_lists(change, pair.new).items():
            yield f"      reaches {heading}: {', '.join(names)}"
    if pair.impact:
        yield ""
    for block in impact_blocks(pair.impact) if pair.impact else ():
        if isinstance(block, Table):
            yield plain_text(block.caption)
            yield from aligned([list(map(plain_text, row)) for row in (block.header, *block.rows)])
        elif isinstance(block, Paragraph):
            yield plain_text(block.text)
