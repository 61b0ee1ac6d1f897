"""What the reader of a table is looking for."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from normcalc.tabular.headings import folded, name_and_unit


@dataclass(frozen=True, eq=False)
class Wanted:
    """`names` tell the header from a title, and a column is read if it bears one of them, or of `titles` or `others`.

    The columns of `kept` are never values. `labels` are choices, which no row of totals is mistaken for.
    Of several worksheets, one that has all the `required` names goes first.
    In the table of a norm every column with a unit is read; in a wide one, every heading is a value as it stands.
    """

    names: Collection[str]
    titles: Mapping[str, str] = field(default_factory=dict)
    others: Collection[str] = ()
    kept: Collection[str] = ()
    labels: Collection[str] = ()
    required: Collection[str] = ()
    is_norm: bool = False
    is_wide: bool = False

    def count_in(self, cells: Iterable[str]) -> int:
        """How many of `names` the cells mention as headings would."""
        words = {folded(name_and_unit(cell)[0]) for cell in cells if cell and not cell[0].isdigit()}
        return len(words & self._marks)

    def is_complete(self, cells: Sequence[str]) -> bool:
        return set(self.required) <= set(self.names_of(cells))

    def reads(self, heading: str) -> bool:
        name, unit = name_and_unit(heading)
        if not heading or self.keeps(heading):
            return False
        is_named = folded(name) in self._marks or folded(name) in self._others or name in self.titles
        return is_named or self.is_wide or (self.is_norm and unit is not None)

    def keeps(self, heading: str) -> bool:
        return heading in self.kept or name_and_unit(heading)[0] in self.kept

    def names_of(self, headings: Sequence[str]) -> list[str]:
        """The name that each column is read under. A spelling is forgiven only where one missing name fits."""
        stated = [name_and_unit(heading)[0] for heading in headings]

        def meant(name: str, heading: str) -> str:
            if name in self.names or name in self.kept:
                return name
            if self.is_wide:
                return heading
            titled = {own for title, own in self.titles.items() if folded(title) == folded(name)}
            fitting = {own for own in self.names if folded(own) == folded(name) or own in titled}
            if not fitting and name not in self.others:
                fitting = titled or self._others.get(folded(name), set())
            missing = fitting.difference(stated)
            return missing.pop() if len(missing) == 1 else name

        return [meant(name, heading) for name, heading in zip(stated, headings, strict=True)]

    def is_label(self, cell: str) -> bool:
        return folded(cell) in self._labels

    @cached_property
    def _marks(self) -> set[str]:
        return {*map(folded, self.names), *(folded(title) for title, name in self.titles.items() if name in self.names)}

    @cached_property
    def _others(self) -> dict[str, set[str]]:
        alike: dict[str, set[str]] = {}
        for name in self.others:
            alike.setdefault(folded(name), set()).add(name)
        return alike

    @cached_property
    def _labels(self) -> set[str]:
        return set(map(folded, self.labels))
