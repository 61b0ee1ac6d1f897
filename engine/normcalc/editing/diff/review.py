"""Two libraries, files or editions side by side, as a document."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from normcalc.editing.diff.changes import Change, changes_between
from normcalc.editing.diff.equivalence import REWRITTEN, Prover
from normcalc.editing.diff.impact import Impact, impact_on
from normcalc.editing.selection import select
from normcalc.packs.library.edition_names import includes, read_editions
from normcalc.packs.model import Model
from normcalc.record.record import norms_digest
from normcalc.sheets.document import Block, Document, Heading, Marked, Paragraph, Rich, Table, separated
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.studies.batches.batch import Batch
from normcalc.text.errors import Error, together
from normcalc.text.numbers import brief


@dataclass
class PackReview:
    label: str
    old: Model | None
    new: Model | None
    changes: list[Change] = field(default_factory=list)
    impact: Impact | None = None
    not_run: str = ""

    @property
    def summary(self) -> str:
        if not (self.old and self.new):
            return "Added." if self.new else "Removed."
        if not self.changes:
            return "No change in meaning" + (
                "." if norms_digest(self.old) == norms_digest(self.new) else ": only wording or layout differs."
            )
        return f"{len(self.changes)} change{'s' * (len(self.changes) > 1)}.{self.not_run}"


def review(
    old: str, new: str, libraries: Iterable[str], editions: Iterable[str], batch_for: Callable[[Model], Batch] | None
) -> list[PackReview]:
    (before, is_library), (after, is_other_library) = _models(old, libraries), _models(new, libraries, editions)
    if is_library and is_other_library:
        pairs = [PackReview(label, before.get(label), after.get(label)) for label in sorted(before | after)]
    else:
        first, second = _counterpart(before, after), _counterpart(after, before)
        pairs = [
            PackReview(
                first.label if first.label == second.label else f"{first.label} -> {second.label}", first, second
            )
        ]
    both = [pair for pair in pairs if pair.old and pair.new]
    differing = [pair for pair in both if pair.old and pair.new and norms_digest(pair.old) != norms_digest(pair.new)]
    errors: list[Error] = []
    with Prover() as prover:
        for pair in differing or both:
            assert pair.old and pair.new
            pair.changes = changes_between(pair.old, pair.new, prover) if differing else []
            try:
                pair.impact = impact_on(pair.old, pair.new, batch_for(pair.new)) if batch_for else None
            except Error as error:
                # In a library, the cases are meant for some of its packs only.
                errors.append(error)
                pair.not_run = f" The cases do not run in it: {error.message}." * bool(pair.changes)
    if errors and not any(pair.impact for pair in pairs):
        raise errors[0]
    return pairs


def _models(target: str, libraries: Iterable[str], editions: Iterable[str] = ()) -> tuple[dict[str, Model], bool]:
    """A base is known by its id alone, so that a new number for its edition does not make it another pack."""
    selection = select(target, libraries)
    chosen = selection.loader.catalogue.editions = read_editions(editions)
    if selection.unreadable:
        raise together(selection.unreadable)
    models = [selection.loader.load(selection.open(source)) for source in selection.sources]
    for pack, edition in chosen.items():
        if not any(includes(model.editions.get(pack, ""), edition) for model in models):
            raise Error(
                f"the edition {pack}@{edition} does not apply to {target}", hint="--edition is for a pack that it uses."
            )
    return {
        model.label if model.own_files[0] != model.source else model.id: model for model in models
    }, selection.is_library


def _counterpart(models: dict[str, Model], others: dict[str, Model]) -> Model:
    """The one pack, or in a library the one that the other side names."""
    other = next(iter(others.values()))
    found = next(iter(models.values())) if len(models) == 1 else models.get(other.label) or models.get(other.id)
    if found is None:
        raise Error(f"the library has no pack `{other.id}` to compare with")
    return found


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
    def case(row: int, label: str) -> Rich:
        return (f"row {row} {label}".strip(),)

    count = len(impact.flips)
    refused = f" {impact.refused} are refused on both sides, the first so: {impact.first_refusal}" * bool(
        impact.refused
    )
    yield Paragraph((f"Of {impact.rows} case{'s' * (impact.rows != 1)}, the verdict flips in {count}.{refused}",))
    if impact.shifts:
        rows = tuple(
            (
                (s.item.name,),
                case(s.row, s.label),
                (brief(s.old),),
                (f"{brief(s.new)} {s.item.unit.text}",),
                (
                    f"{s.new - s.old:+.3g} {s.item.unit.difference.text}"
                    if s.item.unit.is_temperature
                    else f"{100 * s.relative:+.3g} %",
                ),
            )
            for s in impact.largest()
        )
        yield Table(
            (("Result",), ("Case",), ("Old",), ("New",), ("Shift",)),
            rows,
            "llrrr",
            (Marked("Largest shifts", "strong"),),
        )
    if impact.flips:
        flips = tuple((case(flip.row, flip.label), (flip.old,), (flip.new,)) for flip in impact.flips)
        yield Table((("Case",), ("Old",), ("New",)), flips, "lll", (Marked("Verdicts that flip", "strong"),))


def review_document(old: str, new: str, pairs: list[PackReview]) -> Document:
    blocks: list[Block] = [
        Table((("Pack",), ("Finding",)), tuple(((pair.label,), (pair.summary,)) for pair in pairs), "ll")
    ]
    for pair in (pair for pair in pairs if pair.changes or pair.impact):
        blocks += [Heading(pair.label), *(impact_blocks(pair.impact) if pair.impact else ())]
        if pair.changes:
            rows = tuple(_row(change, pair, is_repeat) for change, is_repeat in with_repeats(pair.changes))
            blocks.append(
                Table((("What",), ("Old and new",), ("Reaches",)), rows, "lll", (Marked("Changes", "strong"),))
            )
    digests = [_digest([pair.old for pair in pairs]), _digest([pair.new for pair in pairs])]
    facts = (("Old", f"{old} ({digests[0]})"), ("New", f"{new} ({digests[1]})"))
    return Document(
        "en",
        "Changes to the norms",
        "For review",
        facts,
        (("Reviewed by", ""), ("Approved by", "")),
        tuple(blocks),
        "Changes to the norms",
    )


def _digest(models: list[Model | None]) -> str:
    """Of one pack, that on its sheets; of several, the SHA-256 of theirs."""
    own = [norms_digest(model) for model in models if model]
    return (own[0] if len(own) == 1 else hashlib.sha256("\n".join(own).encode()).hexdigest())[:12]


def _row(change: Change, pair: PackReview, is_repeat: bool) -> tuple[Rich, ...]:
    assert pair.old and pair.new
    sides: list[Rich] = [(change.old,), (change.new,)]
    if change.formulas and "(empirical:" not in change.old + change.new:
        sides = [
            (Typesetter(model, "en").set(formula),)
            for model, formula in zip((pair.old, pair.new), change.formulas, strict=True)
        ]
    finding = Marked(change.finding, "muted" if change.finding == REWRITTEN else "warn")
    reaches = "; ".join(
        f"{heading}: {', '.join(names)}"
        for heading, names in reach_lists(change, pair.new).items()
        if heading != "other steps"
    )
    return (
        (Marked(change.subject, "strong"), f" {change.aspect} ", finding),
        separated([side for side in sides if side != ("",)], "  →  "),
        (Marked("as above", "muted"),) if is_repeat else (reaches,),
    )
