"""The names that `each` goes over: lists, table inputs, procedures, and the columns of tables."""

from __future__ import annotations

from normcalc.expressions import tree
from normcalc.packs.model import Item, Model, Rule
from normcalc.text.errors import Error, suggest
from normcalc.text.places import Place
from normcalc.text.yaml_reading.yaml_nodes import Scalar


def is_read_by_row(item: Item, each: tuple[str, ...]) -> bool:
    """Whether, in an entry with this `each`, the item's name means one row of it."""
    if item.family == each[0] or (item.key in each and not item.columns):
        return True
    is_list = item.declared is not None and item.declared.rank > 0
    return item.role == "field" and is_list and item.name.rpartition(".")[0] in each


def each_names(model: Model, stated: list[Scalar]) -> tuple[str, ...]:
    names = []
    for name in stated:
        key = model.synonyms.get(name.text, name.text)
        if key in model.tables and key not in model.items:
            for column in model.tables[key].table.columns.values():
                if not column.bands:
                    declare_column(model, f"{key}.{column.name}", name.place)
        elif key not in model.items and not declare_column(model, key, name.place):
            hint = suggest(key, [*model.names(), *model.tables])
            raise Error(f"`each` names no list or table: `{key}`", name.place, hint)
        names.append(key)
    return tuple(names)


def declare_column(model: Model, name: str, place: Place | None) -> bool:
    """A table's column becomes a list of the pack when it is first named. False if there is no such table."""
    table_name, _, column_name = name.rpartition(".")
    if table_name not in model.tables or name in model.items:
        return name in model.items
    entry = model.tables[table_name]
    if column_name not in entry.table.columns:
        hint = suggest(column_name, entry.table.columns, "Its columns are")
        raise Error(f"the table `{table_name}` has no column `{column_name}`", place, hint)
    column = entry.table.columns[column_name]
    if column.bands:
        raise Error(f"the column `{column_name}` holds bands, so it is no list", place)
    rule = Rule(tree.Column(table_name, column_name))
    model.items[name] = Item(name, "field", entry.place, unit=column.unit, declared=column.kind.listed(), rules=(rule,))
    return True
