"""What a pack asks for, as data and in words."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from normcalc.cases.typed_values import typed_text
from normcalc.evaluation.validity import range_text
from normcalc.packs.model import Item
from normcalc.units.kinds import NUMBER, Kind


@dataclass(frozen=True)
class Input(Mapping[str, Any]):
    """An input of a pack, or a column of one. Read it as `speed.unit` or as `speed["unit"]`.

    `range` is its two ends in `unit`, infinite where it has none, and `accepts` says whether they belong to it.
    `choices`, `named` (the words that stand for a number) and `default` are text that `Pack.run` takes.
    `optional` is whether it may be left out, which one with a default may.
    """

    name: str
    title: str
    unit: str
    range: tuple[float, float] | None
    choices: tuple[str, ...]
    named: tuple[str, ...]
    default: str | None
    optional: bool
    columns: dict[str, Input]
    accepts: str
    help: str

    def __getitem__(self, key: str) -> Any:
        return vars(self)[key]

    def __iter__(self) -> Iterator[str]:
        return iter(vars(self))

    def __len__(self) -> int:
        return len(vars(self))


def described(name: str, item: Item, kind: Kind) -> Input:
    unit, band = item.unit, item.bounds
    return Input(
        name=name,
        title=item.title.say("en"),
        unit=unit.text,
        range=(unit.as_typed(band.low), unit.as_typed(band.high)) if band else None,
        choices=tuple(f"{label} {unit.text}".strip() for label in item.choices or kind.choices or ()),
        named=tuple(item.named),
        default=None if item.default is None else typed_text(item, item.default),
        optional=item.is_optional or item.default is not None,
        columns={key: described(key, column, _cell_kind(column)) for key, column in item.columns.items()},
        accepts=accepted_text(item, kind),
        help=item.help.say("en"),
    )


def accepted_text(item: Item, kind: Kind) -> str:
    if item.columns:
        headings = (
            f"{name} [{column.unit.text}]" if column.unit.text else name for name, column in item.columns.items()
        )
        parts = [f"a CSV file, a workbook or a list of rows, with the columns {', '.join(headings)}"]
    elif item.choices:
        parts = [f"{'a list' if kind.rank else 'one'} of {', '.join(item.choices)} {item.unit.text}".strip()]
    else:
        single = {"truth": "yes or no", "choice": "text"}.get(kind.family) or item.unit.text or "a pure number"
        parts = [f"a list, as [1, 2] {item.unit.text}".strip() if kind.rank else single]
    if item.bounds:
        parts.append(range_text(item.bounds, item.unit))
    parts += [f"or {word}" for word in item.named]
    if item.default is not None:
        parts.append(f"default {typed_text(item, item.default)}")
    elif item.is_optional:
        parts.append("optional")
    return "; ".join(filter(None, parts))


def _cell_kind(column: Item) -> Kind:
    return column.declared.single if column.declared else NUMBER
