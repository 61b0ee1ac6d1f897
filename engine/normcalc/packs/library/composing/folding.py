"""Folding a used pack into the one that uses it."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.library.composing.rewriting import mover
from normcalc.packs.model import Condition, Item, Model, Note, Rule
from normcalc.tables.table import Band
from normcalc.text.errors import Error, suggest
from normcalc.text.first_release import is_first_release, refuse_since_first_release
from normcalc.text.words import Words
from normcalc.text.yaml_reading.yaml_fields import flag, said, scalars
from normcalc.text.yaml_reading.yaml_nodes import Mapping

MOST_ITEMS = 100_000


def fold_in(model: Model, prefix: str, use: Mapping, used: Model, shared_by: dict[str, tuple[str, bool]]) -> None:
    """Entries named in `with` arrive with their own rules; the caller replaces those once every name is known.

    `shared_by` says, for each quantity shared so far, which pack it is from and whether it rests on a `with`.
    """
    if len(model.items) + len(used.items) > MOST_ITEMS:
        raise Error(f"with the packs it uses, the pack passes the limit of {MOST_ITEMS} quantities", use.place)
    bound = use.mapping("with")
    for name in bound.entries:
        if name not in used.items:
            raise Error(f"`{used.id}` has no input or quantity `{name}`", bound.keys[name], suggest(name, used.names()))
    withheld = _withheld(use, used)
    shared, specific = _shared(use, used, {*bound.entries, *withheld})
    names = {name: name if name in shared else f"{prefix}.{name}" for name in used.names()}
    for name in bound.entries:
        if bound.text(name) == name and name in model.items and used.items[name].role == "quantity":
            names[name] = names[name] if "each" in use else name
    if "each" in use and (specific or "figures" in use):
        raise Error(
            "a pack that runs for each row gives no figures, and shares nothing that rests on `with`", use.keys["each"]
        )
    move = mover(names, prefix)

    def moved_note(note: Note) -> Note:
        return replace(
            move(note), part=prefix, family=note.family and names.get(note.family, f"{prefix}.{note.family}")
        )

    title = said(use, "title") or used.title or Words(prefix)
    model.parts |= {prefix: title} | {f"{prefix}.{part}": words for part, words in used.parts.items()}
    model.sections |= {f"{prefix}.{key}": heading for key, heading in used.sections.items()}
    model.section_texts |= {f"{prefix}.{key}": move(text) for key, text in used.section_texts.items()}
    model.synonyms |= {f"{prefix}.{old}": names[new] for old, new in used.synonyms.items()}
    adopted = _chosen(use, "checks", [item.name for item in used.with_role("check")], used)
    for item in used.items.values():
        part = f"{prefix}.{item.part}".rstrip(".")
        moved = replace(move(item), name=f"{prefix}.{item.name}", section=f"{prefix}.{item.section}", part=part)
        moved = replace(moved, each=tuple(names.get(name, f"{prefix}.{name}") for name in item.each))
        if item.is_check:
            if item.name in adopted or used.readers[item.key]:
                model.items[moved.key] = moved if item.name in adopted else replace(moved, role="test")
        elif names[item.name] == item.name:
            model.synonyms[moved.name] = item.name
            if item.name not in bound.entries:
                _share(model, replace(moved, name=item.name), used, item.name in specific, shared_by, use)
        elif item.role == "input" and item.name not in bound.entries and item.name not in withheld:
            if item.name not in model.items:
                model.items[item.name] = replace(moved, name=item.name, requires=(), part="")
            alias = Rule(tree.Name(item.name, span=_span_of(use)))
            model.items[moved.name] = replace(moved, role="alias", rules=(alias,), default=None)
        else:
            model.items[moved.name] = moved
    model.functions |= {f"{prefix}.{name}": move(function) for name, function in used.functions.items()}
    model.tables |= {f"{prefix}.{name}": table for name, table in used.tables.items()}
    for name in _chosen(use, "figures", list(used.figures), used) if "figures" in use else ():
        figure = move(used.figures[name])
        model.figures[f"{prefix}.{name}"] = replace(figure, section=figure.section and f"{prefix}.{figure.section}")
    if "not_checked" not in use or flag(use, "not_checked"):
        model.not_checked += map(moved_note, used.not_checked)
    model.not_checked += [Note(check.title or Words(check.name), part=prefix) for check in _unforeseen(use, used)]
    model.removed |= {f"{prefix}.{name}" for name in used.removed}
    model.added_checks |= {f"{prefix}.{name}" for name in used.added_checks.intersection(adopted)}
    notes = {name: used.notes[name] for name in _chosen(use, "notes", list(used.notes), used)}
    for own, theirs in ((model.notes, notes), (model.errata, used.errata)):
        own |= {
            f"{prefix}.{key}": replace(moved_note(note), about=tuple(map(names.__getitem__, note.about)))
            for key, note in theirs.items()
        }
    for name, listing in used.listings.items():
        model.listings[f"{prefix}.{name}"] = replace(
            listing, columns=tuple(names[column] for column in listing.columns), labels=names.get(listing.labels, "")
        )
    model.references += [reference for reference in used.references if reference not in model.references]
    model.procedures |= used.procedures
    model.files |= used.files
    model.slips += used.slips
    model.editions = used.editions | model.editions


def restrict(model: Model, prefix: str, condition: Condition) -> None:
    """What is taken over under `prefix` applies only where the condition holds."""

    def also(test: Node | None) -> Node:
        return tree.Logic("and", (condition.test, test)) if test else condition.test

    for check in model.with_role("check"):
        if check.name.startswith(f"{prefix}."):
            own = check.applies_if
            model.items[check.key] = replace(check, applies_if=Condition(also(own.test)) if own else condition)
    for name, figure in model.figures.items():
        if name.startswith(f"{prefix}."):
            model.figures[name] = replace(figure, when=also(figure.when))
    model.not_checked = [replace(n, when=also(n.when)) if n.part == prefix else n for n in model.not_checked]


def _span_of(use: Mapping) -> tree.Span | None:
    stated = use.scalar("pack")
    return tree.Span(stated, 0, len(stated.text)) if stated else None


def _chosen(use: Mapping, key: str, known: list[str], used: Model, what: str = "") -> list[str]:
    stated = scalars(use, key)
    if key not in use or use.text(key) == "all":
        return known
    for name in stated:
        if name.text not in known and name.text not in used.removed:
            message = f"`{used.id}` has no `{name.text}` among its {what or key}"
            raise Error(message, name.place, suggest(name.text, known))
    return [name.text for name in stated if name.text in known]


def _unforeseen(use: Mapping, used: Model) -> list[Item]:
    """The deciding checks that an amendment added, and that a list under `checks` leaves out without having known."""
    if "@" in use.text("pack"):
        return []
    deciding = {check.name: check for check in used.with_role("check") if check.severity == "fail"}
    adopted = _chosen(use, "checks", [check.name for check in used.with_role("check")], used)
    unforeseen = [check for name, check in deciding.items() if name in used.added_checks and name not in adopted]
    if unforeseen and is_first_release():
        message = f"the check `{unforeseen[0].name}` of {used.label} was left out, and not listed as not checked"
        refuse_since_first_release(Error(message, use.keys["checks"]))
        return []
    return unforeseen


def _withheld(use: Mapping, used: Model) -> set[str]:
    """Optional inputs that stay under the prefix, with their columns and rows, and so are not offered."""
    optional = [item.name for item in used.with_role("input") if item.is_optional]
    names = _chosen(use, "without", optional, used, "optional inputs") if "without" in use else []
    columns = [f"{name}.{column}" for name in names for column in used.items[name].columns]
    by_row = [item.name for item in used.with_role("quantity") if set(item.each).intersection(names)]
    return {*names, *columns, *by_row}


def _shared(use: Mapping, used: Model, bound: Collection[str]) -> tuple[set[str], set[str]]:
    """The names that stay bare, and those among them that read a bound name."""
    listed = _chosen(use, "share", used.names(), used) if "share" in use else []
    # A table has one set of columns, wherever they are read.
    pending = [*listed, *(item.name for item in used.with_role("input") if item.columns)]
    shared, specific = set(), set()
    while pending:
        name = pending.pop()
        if name not in shared and name not in bound:
            shared.add(name)
            item = used.items[name]
            reads = {name for name in used.reads[name] if not used.items[name].is_check}
            pending += [*reads, *(f"{name}.{column}" for column in item.columns)]
            specific |= {name} if reads.intersection(bound) else set()
    return shared, specific


def _share(
    model: Model, item: Item, used: Model, is_specific: bool, shared_by: dict[str, tuple[str, bool]], use: Mapping
) -> None:
    known = model.items.get(item.name)
    if known is None:
        model.items[item.name] = replace(item, part="")
        shared_by[item.name] = (used.id, is_specific)
    elif item.role == "input":
        assert item.declared is not None
        theirs, ours = item.declared, known.declared or item.declared
        if replace(theirs, choices=None) != replace(ours, choices=None) or not set(item.columns) <= set(known.columns):
            raise Error(f"`{item.name}` is {ours} here, but {theirs} in `{used.id}`", known.place)
        requires = tuple(dict.fromkeys((*known.requires, *item.requires)))
        model.items[item.name] = replace(known, bounds=_narrower(known.bounds, item.bounds), requires=requires)
    elif item.role != "field" and (is_specific or shared_by.get(item.name) != (used.id, False)):
        hint = f"Rename it, or make one of the two stand for both: `with: {{{item.name}: {item.name}}}`."
        raise Error(
            f"`{item.name}` of `{used.id}` cannot be shared: here it is another quantity", use.keys["share"], hint
        )


def _narrower(first: Band | None, second: Band | None) -> Band | None:
    if first is None or second is None:
        return first or second
    low, is_low_open = max((band.low, not band.includes_low) for band in (first, second))
    high, includes_high = min((band.high, band.includes_high) for band in (first, second))
    return Band(low, high, not is_low_open, includes_high)
