"""A comparison of norms as a document."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator

from normcalc.editing.diff.changes import Change
from normcalc.editing.diff.equivalence import REWRITTEN
from normcalc.editing.diff.impact import Flip, Impact, Shift
from normcalc.editing.diff.review import PackReview
from normcalc.packs.model import Model
from normcalc.record.record import norms_digest
from normcalc.sheets.document import Block, Document, Heading, Marked, Paragraph, Rich, Table, separated
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.numbers import brief

_TITLE = "Changes to the norms"


def review_document(old: str, new: str, pairs: list[PackReview]) -> Document:
    blocks: list[Block] = [_table("", ["Pack", "Finding"], [[pair.label, pair.summary] for pair in pairs], "ll")]
    for pair in (pair for pair in pairs if pair.changes or pair.impact):
        blocks.append(Heading(pair.label))
        if pair.impact:
            blocks += impact_blocks(pair.impact)
        if pair.changes:
            rows = [_change_row(change, pair, is_repeat) for change, is_repeat in with_repeats(pair.changes)]
            blocks.append(_table("Changes", ["What", "Old and new", "Reaches"], rows, "lll"))
    digests = [_digest([pair.old for pair in pairs]), _digest([pair.new for pair in pairs])]
    facts = (("Old", f"{old} ({digests[0]})"), ("New", f"{new} ({digests[1]})"))
    signatures = (("Reviewed by", ""), ("Approved by", ""))
    return Document("en", _TITLE, "For review", facts, signatures, tuple(blocks), _TITLE)


def with_repeats(changes: list[Change]) -> Iterator[tuple[Change, bool]]:
    """Each change, and whether it reaches just what the last one did."""
    last = None
    for change in changes:
        yield change, change.reaches == last
        last = change.reaches or last


def reach_lists(change: Change, model: Model) -> dict[str, list[str]]:
    main = set(model.results or model.targets)
    groups: dict[str, list[str]] = {"results": [], "checks": [], "other steps": []}
    for item in map(model.items.__getitem__, change.reaches):
        groups["checks" if item.role == "check" else "results" if item.key in main else "other steps"].append(item.name)
    return {heading: names for heading, names in groups.items() if names}


def impact_blocks(impact: Impact) -> Iterator[Block]:
    yield from (Paragraph((remark,)) for remark in impact.remarks)
    yield Paragraph((_tally(impact),))
    # Results at two different limits are not to be compared.
    if impact.shifts and not impact.limits:
        rows = [_shift_row(shift) for shift in impact.largest()]
        yield _table("Largest shifts", ["Result", "Case", "Old", "New", "Shift"], rows, "llrrr")
    if impact.limits:
        yield _flip_table("Limits that change", impact.limits)
    if impact.verdicts:
        yield _flip_table("Verdicts that flip", impact.verdicts)


def _tally(impact: Impact) -> str:
    cases = "1 case" if impact.cases == 1 else f"{impact.cases} cases"
    limits = f"the limit changes in {len(impact.limits)}, and " if impact.has_limits else ""
    sentences = [f"Of {cases}, {limits}the verdict flips in {len(impact.verdicts)}."]
    if impact.refused:
        sentences.append(f"{impact.refused} are refused on both sides, the first so: {impact.first_refusal}")
    elif not (impact.shifts or impact.limits or impact.verdicts):
        sentences.append("No number among the main results shifts.")
    return " ".join(sentences)


def _shift_row(shift: Shift) -> list[str | Rich]:
    unit = shift.item.unit
    size = f"{100 * shift.relative:+.3g} %"
    if unit.is_temperature:
        size = f"{shift.new - shift.old:+.3g} {unit.difference.text}"
    return [shift.item.name, shift.case, brief(shift.old), f"{brief(shift.new)} {unit.text}", size]


def _flip_table(caption: str, flips: list[Flip]) -> Table:
    return _table(caption, ["Case", "Old", "New"], [[flip.case, flip.old, flip.new] for flip in flips], "lll")


def _table(caption: str, header: list[str], rows: list[list[str | Rich]], alignment: str) -> Table:
    body = tuple(tuple((cell,) if isinstance(cell, str) else cell for cell in row) for row in rows)
    return Table(tuple((cell,) for cell in header), body, alignment, (Marked(caption, "strong"),) if caption else ())


def _digest(models: list[Model | None]) -> str:
    """Of one pack, that on its sheets; of several, the SHA-256 of theirs."""
    own = [norms_digest(model) for model in models if model]
    return (own[0] if len(own) == 1 else hashlib.sha256("\n".join(own).encode()).hexdigest())[:12]


def _change_row(change: Change, pair: PackReview, is_repeat: bool) -> list[str | Rich]:
    assert pair.old and pair.new
    sides: list[Rich] = [(text,) for text in (change.old, change.new) if text]
    if change.formulas and "(empirical:" not in change.old + change.new:
        sides = [
            (Typesetter(model, "en").set(formula),)
            for model, formula in zip((pair.old, pair.new), change.formulas, strict=True)
        ]
    finding = Marked(change.finding, "muted" if change.finding == REWRITTEN else "warn")
    reached = reach_lists(change, pair.new)
    reached.pop("other steps", None)
    reaches = "; ".join(f"{heading}: {', '.join(names)}" for heading, names in reached.items())
    return [
        (Marked(change.subject, "strong"), f" {change.aspect} ", finding),
        separated(sides, "  →  "),
        (Marked("as above", "muted"),) if is_repeat else reaches,
    ]
