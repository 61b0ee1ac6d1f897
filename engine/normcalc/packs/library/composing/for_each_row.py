"""Running a used pack for each row: its checks, and all that rests on its `with`, become entries with `each`."""

from __future__ import annotations

from dataclasses import replace

from normcalc.expressions import tree
from normcalc.packs.library.composing.rewriting import rewriter, with_names
from normcalc.packs.model import Item, Model, Note
from normcalc.packs.proving.graph import names_read, reach
from normcalc.text.errors import Error
from normcalc.text.yaml_reading.yaml_nodes import Mapping


def run_for_each(model: Model, prefix: str, each: tuple[str, ...], use: Mapping) -> None:
    by_row = _resting_on_rows(model, prefix, use)
    model.parts_by_row.add(prefix)
    move = rewriter(lambda node: with_names(node, lambda name: name + tree.THIS_ROW if name in by_row else name))
    for key in by_row:
        item = model.items[key]
        if item.each or item.columns:
            message = f"`{item.name}` has rows of its own or is a procedure, so it cannot be computed for each row"
            raise Error(message, use.keys["each"])
        model.items[key] = replace(move(item), each=each)
    for name, function in model.functions.items():
        if name.startswith(f"{prefix}."):
            model.functions[name] = move(function)

    def in_rows(note: Note) -> Note:
        return replace(move(note), family=each[0]) if note.part == prefix else note

    model.notes, model.errata = ({key: in_rows(n) for key, n in notes.items()} for notes in (model.notes, model.errata))
    model.not_checked = list(map(in_rows, model.not_checked))
    model.listings = {key: own for key, own in model.listings.items() if by_row.isdisjoint(own.columns)}
    texts = model.section_texts.items()
    model.section_texts = {key: text for key, text in texts if by_row.isdisjoint(names_read(model, [text]))}


def _resting_on_rows(model: Model, prefix: str, use: Mapping) -> set[str]:
    inside: list[Item] = [item for item in model.items.values() if item.name.startswith(f"{prefix}.")]
    readers: dict[str, list[str]] = {}
    for item in inside:
        for name in names_read(model, item.all_formulas(), with_given=True).union(item.each):
            readers.setdefault(name, []).append(item.key)
    bound = [f"{prefix}.{name}" for name in use.mapping("with").entries]
    return reach(readers, [*bound, *(item.key for item in inside if item.is_check)]).intersection(model.items)
