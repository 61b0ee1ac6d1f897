"""Two libraries, packs or editions side by side."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from normcalc.editing.diff.changes import Change, changes_between
from normcalc.editing.diff.impact import Impact, impact_on
from normcalc.editing.diff.prover import Prover
from normcalc.editing.selection import select
from normcalc.packs.library.edition_names import includes, read_editions
from normcalc.packs.model import Model
from normcalc.record.record import norms_digest
from normcalc.studies.batches.batch import Batch
from normcalc.text.errors import Error, together

# One pack; or those of a library, by their names.
Packs = Model | dict[str, Model]


@dataclass
class PackReview:
    label: str
    old: Model | None
    new: Model | None
    changes: list[Change] = field(default_factory=list)
    impact: Impact | None = None
    obstacle: Error | None = None  # why the cases do not run in it

    @property
    def has_same_text(self) -> bool:
        return bool(self.old and self.new and norms_digest(self.old) == norms_digest(self.new))

    @property
    def summary(self) -> str:
        if not (self.old and self.new):
            return "Added." if self.new else "Removed."
        if self.has_same_text:
            return "No change in meaning."
        if not self.changes:
            return "No change in meaning: only wording or layout differs."
        count = "1 change." if len(self.changes) == 1 else f"{len(self.changes)} changes."
        return f"{count} The cases do not run in it: {self.obstacle.message}." if self.obstacle else count


def review(old: Packs, new: Packs, batch_for: Callable[[Model], Batch] | None) -> list[PackReview]:
    pairs = _paired(old, new)
    kept = [pair for pair in pairs if pair.old and pair.new]
    with Prover() as prover:
        for pair in [pair for pair in kept if not pair.has_same_text] or kept:
            assert pair.old and pair.new
            if not pair.has_same_text:
                pair.changes = changes_between(pair.old, pair.new, prover)
            try:
                pair.impact = impact_on(pair.old, batch_for(pair.new)) if batch_for else None
            except Error as error:
                pair.obstacle = error
    # In a library, the cases are meant for some of its packs only.
    obstacles = [pair.obstacle for pair in pairs if pair.obstacle]
    if obstacles and not any(pair.impact for pair in pairs):
        raise obstacles[0]
    return pairs


def library_packs(folder: str, libraries: Iterable[str], editions: Iterable[str]) -> dict[str, Model]:
    selection = select(folder, libraries)
    chosen = selection.loader.catalogue.editions = read_editions(editions)
    if selection.unreadable:
        raise together(selection.unreadable)
    models = [selection.loader.load(selection.open(source)) for source in selection.sources]
    for pack, edition in chosen.items():
        if not any(includes(model.editions.get(pack, ""), edition) for model in models):
            message = f"the edition {pack}@{edition} does not apply to {folder}"
            raise Error(message, hint="--edition is for a pack that it uses.")
    return {_name(model): model for model in models}


def _name(model: Model) -> str:
    """A base is known by its id alone, so that a new number for its edition does not make it another pack."""
    return model.id if model.own_files[0] == model.source else model.label


def _paired(old: Packs, new: Packs) -> list[PackReview]:
    if isinstance(old, dict) and isinstance(new, dict):
        return [PackReview(name, old.get(name), new.get(name)) for name in sorted(old | new)]
    first, second = _counterpart(old, new), _counterpart(new, old)
    label = first.label if first.label == second.label else f"{first.label} -> {second.label}"
    return [PackReview(label, first, second)]


def _counterpart(packs: Packs, other: Packs) -> Model:
    """The one pack, or in a library the one that the other side names."""
    if isinstance(packs, Model):
        return packs
    assert isinstance(other, Model)
    found = next(iter(packs.values())) if len(packs) == 1 else packs.get(other.label) or packs.get(other.id)
    if found is None:
        raise Error(f"the library has no pack `{other.id}` to compare with")
    return found
