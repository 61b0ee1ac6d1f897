"""Laying an edition over the pack that it amends."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import combinations

from normcalc.packs.library.catalogue import COLLECTIONS, Catalogue, PackFile
from normcalc.text.errors import Error, suggest, together
from normcalc.text.places import Place
from normcalc.text.yaml_reading.yaml_fields import flag
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Node, Scalar, Sequence, raw

# Where an edition changes choices that come from elsewhere, their source is kept under one of these keys.
CHOICES_EXTENDED, CHOICES_TITLED = "choices extended", "choices titled"

_EVIDENCE = ("status", "source", "note")
_DEFINITION = ("expr", "lookup", "solve", "text", "cases", "file", "data", "call")
# A new definition must not pass under the old one's units or good name.
_GOES_WITH_DEFINITION = (*_DEFINITION, *_EVIDENCE, "empirical", "column", "between", "utilisation")


@dataclass
class Document:
    """A pack with its amendments applied. `files` runs from the base to the last edition."""

    root: Mapping
    files: list[PackFile]
    row_changes: dict[str, list[Mapping]] = field(default_factory=dict)
    broken: set[tuple[str, str]] = field(default_factory=set)
    errors: list[Error] = field(default_factory=list)
    builds_on: dict[str, set[str]] = field(default_factory=dict)  # each edition's own lineage, by their labels

    def edition_of(self, node: Node) -> str:
        return next((file for file in self.files if file.source == node.place.source), self.files[0]).alone.label

    def removed(self) -> set[str]:
        stated = ((collection, file.root.mapping(collection)) for file in self.files for collection in COLLECTIONS)
        return {name for collection, own in stated for name in own.entries if name not in self.root.mapping(collection)}

    def added_checks(self) -> set[str]:
        base = [file for file in self.files if not file.is_amendment]
        foreseen = {name for file in base for name in file.root.mapping("checks").entries}
        return self.root.mapping("checks").entries.keys() - foreseen

    def are_apart(self, first: str, second: str) -> bool:
        """Whether neither edition builds on the other."""
        return first not in self.builds_on[second] and second not in self.builds_on[first]


def clash(first: str, second: str, what: str, place: Place) -> Error:
    hint = f"Write `amends: {first}` in {second}, so that it builds on the other and its change holds."
    return Error(f"{first} and {second} both change {what}, and neither builds on the other", place, hint)


def read_document(file: PackFile, catalogue: Catalogue) -> Document:
    files = catalogue.lineage(file)
    document = Document(files[0].root, files)
    document.builds_on = {
        each.alone.label: {base.alone.label for base in catalogue.lineage(each.alone)} for each in files
    }
    for path, error in (fault for each in files for fault in each.faults):
        document.errors.append(error)
        if len(path) > 1 and path[0] in COLLECTIONS:
            document.broken.add((str(path[0]), str(path[1])))
    if any(len(path) < 2 and not error.message.startswith("unknown key") for f in files for path, error in f.faults):
        raise together(document.errors)
    apart = [pair for pair in combinations(files, 2) if document.are_apart(*(each.alone.label for each in pair))]
    for first, second in apart:
        _require_no_clash(first.alone, second.alone)
    for amendment in files[1:]:
        document.root = _amended(document, amendment.root)
    for key in ("not_checked", "results"):
        # Neither knew of the other's list, so neither replaces it.
        stating = [each.root for pair in apart if all(key in each.root for each in pair) for each in pair]
        if any(root.entries[key] is document.root.entries[key] for root in stating):
            listed = {repr(raw(item)): item for root in stating for item in root.items(key)}
            document.root.entries[key] = Sequence(tuple(listed.values()), document.root.keys[key])
    return document


def _require_no_clash(first: PackFile, second: PackFile) -> None:
    """Two that change rows of one table are held against each other when those are read."""
    for collection in (*COLLECTIONS, "units"):
        for name, theirs, place in second.root.mappings(collection):
            if name not in first.root.mapping(collection).entries:
                continue
            keys = {*theirs.entries, *first.root.mapping(collection).mapping(name).entries}
            if collection != "tables" or not keys <= {"rows", "remove_rows", *_EVIDENCE}:
                raise clash(first.label, second.label, f"`{name}` under `{collection}`", place)


def _amended(document: Document, edition: Mapping) -> Mapping:
    base = document.root
    root = _overlaid(base, edition, dropped=("examples", "from", *_EVIDENCE))
    if "sources" in edition:
        root.entries["sources"] = Sequence((*base.items("sources"), *edition.items("sources")), edition.keys["sources"])
    root.entries["units"] = _overlaid(base.mapping("units"), edition.mapping("units"))
    for collection in COLLECTIONS:
        entries = _overlaid(base.mapping(collection), edition.mapping(collection))
        root.entries[collection] = entries
        for name, change, place in edition.mappings(collection) if collection != "sections" else ():
            old = base.mapping(collection)
            if flag(change, "remove"):
                del entries.entries[name]
                if name not in old.entries:
                    document.errors.append(Error(f"there is no `{name}` to remove", place, suggest(name, old.entries)))
                continue
            is_redefined = collection not in ("notes", "errata") and any(key in change for key in _DEFINITION)
            if is_redefined or "rows" in change or "default" in change:
                stated = {key: edition.entries[key] for key in _EVIDENCE if key in edition}
                change = _overlaid(Mapping(stated, change.place, edition.keys), change)
            if collection == "tables":
                change = _set_rows_aside(document, name, change)
            dropped: tuple[str, ...] = (
                _GOES_WITH_DEFINITION if is_redefined else _EVIDENCE if "default" in change else ()
            )
            if collection == "figures" and ("sketch" in change or "series" in change):
                dropped = ("sketch", "series")
            if is_redefined and collection == "quantities":
                dropped = (*dropped, "keys", "optional")
            entries.entries[name] = _overlaid(old.mapping(name), _with_old_choices(change, old.mapping(name)), dropped)
    return root


def _with_old_choices(change: Mapping, old: Mapping) -> Mapping:
    """Choices in a mapping are added to the old ones. A list replaces them, and keeps the titles of those that stay."""
    stated, titled = change.entries.get("choices"), old.mapping("choices")
    if isinstance(stated, Scalar):
        none = Scalar("", stated.place)
        return _with(change, {CHOICES_EXTENDED: none, CHOICES_TITLED: none})
    if stated and (source := old.scalar("choices") or old.scalar(CHOICES_EXTENDED)):
        if isinstance(stated, Mapping):
            change = _with(change, {CHOICES_EXTENDED: source})
        else:
            change = _with(change, {CHOICES_EXTENDED: Scalar("", source.place), CHOICES_TITLED: source})
    if isinstance(stated, Mapping) and old.scalar("choices"):
        return change
    if isinstance(stated, Mapping):
        choices = _overlaid(_by_label(old.items("choices"), titled) if not titled.entries else titled, stated)
    elif isinstance(stated, Sequence) and titled.entries:
        choices = _by_label(stated.items, titled)
    else:
        return change
    return _with(change, {"choices": choices})


def _with(entry: Mapping, more: dict[str, Node]) -> Mapping:
    return Mapping(entry.entries | more, entry.place, entry.keys)


def _by_label(listed: tuple[Node, ...], titled: Mapping) -> Mapping:
    places = {label.text: label.place for label in listed if isinstance(label, Scalar)}
    return Mapping({label: titled.mapping(label) for label in places}, titled.place, places)


def _set_rows_aside(document: Document, name: str, change: Mapping) -> Mapping:
    """The status and source beside changed rows belong to those rows, not to the whole table."""
    is_replaced = "file" in change or "data" in change
    if is_replaced:
        document.row_changes.pop(name, None)
    if "rows" not in change and "remove_rows" not in change:
        return change
    document.row_changes.setdefault(name, []).append(change)
    own = ("rows", "remove_rows", *(() if is_replaced else _EVIDENCE))
    return _overlaid(change, Mapping({}, change.place), own)


def _overlaid(base: Mapping, top: Mapping, dropped: tuple[str, ...] = ()) -> Mapping:
    kept = {key: node for key, node in base.entries.items() if key not in dropped}
    return Mapping(kept | top.entries, top.place, base.keys | top.keys)
