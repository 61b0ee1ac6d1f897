"""A pack's examples: as its YAML and CSV files state them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import count
from pathlib import PurePosixPath
from typing import Any

from normcalc.cases.case import Case, read_settings
from normcalc.packs.library.folders import PACK_SUFFIXES, Library
from normcalc.packs.model import Model
from normcalc.tabular.grid import read_grid
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, located, quoted
from normcalc.text.numbers import read_number
from normcalc.text.places import Place, Source
from normcalc.text.yaml_reading.schemas import validated
from normcalc.text.yaml_reading.yaml_fields import said
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Node, Scalar, raw, read_yaml

DEFAULT_TOLERANCE = 1e-6

_COLUMNS = ("inputs", "quantity", "expected")


@dataclass(frozen=True)
class Expectation:
    """`absolute` is in `unit`, which a bare `expected` is in too; without one, the declared unit."""

    name: str
    expected: Any
    place: Place
    relative: float = DEFAULT_TOLERANCE
    absolute: float = 0.0
    unit: str = ""


@dataclass
class Example:
    title: str
    case: Case
    expectations: list[Expectation] = field(default_factory=list)


def examples_of(model: Model, library: Library) -> Iterator[Example]:
    folder = str(PurePosixPath(model.source.path).parent)

    def case_of(inputs: dict[str, Any], place: Place) -> Case:
        texts = [typed for typed in inputs.values() if isinstance(typed, str)]
        names = [text.partition("#")[0] for text in texts if re.search(r"\.csv(#.*)?$", text)]
        with located(place):
            return Case(files={name: library.read(folder, name) for name in names}).with_inputs(inputs)

    def written(entry: Mapping, number: int) -> Example:
        title = str(said(entry, "title")) or f"example {number}"
        return Example(title, case_of(raw(entry.mapping("inputs")), entry.place), _expectations(entry))

    for number, entry in enumerate(model.examples, 1):
        file = entry.scalar("file")
        if file is None:
            yield written(entry, number)
            continue
        with located(file.place):
            source = library.read(folder, file.text)
        if source.path.endswith(PACK_SUFFIXES):
            yield from map(written, _listed_in(source), count(1))
        else:
            yield from _from_file(source, case_of)


def _listed_in(source: Source) -> list[Mapping]:
    """A YAML file holds what would stand under `examples`, and is validated as that."""
    listed = read_yaml(source)
    start = listed.place
    entries: dict[str, Node] = {"format": Scalar("1", start), "id": Scalar("examples", start), "examples": listed}
    pack = validated(Mapping(entries, start, dict.fromkeys(entries, start)), "pack")
    return [entry for entry in pack.items("examples") if isinstance(entry, Mapping)]


def _expectations(entry: Mapping) -> list[Expectation]:
    stated = entry.mapping("expect")
    if not stated.entries:
        raise Error("an example needs `expect`, or `file`", entry.place)
    with located(entry.place):
        absolute = read_number(entry.text("absolute_tolerance", "0"))
        relative = read_number(entry.text("tolerance", "0" if absolute else str(DEFAULT_TOLERANCE)))
    return [
        Expectation(name, raw(node), stated.keys[name], relative, absolute) for name, node in stated.entries.items()
    ]


def _from_file(source: Source, case_of: Callable[[dict[str, Any], Place], Case]) -> Iterator[Example]:
    """One row for each expected value. A row with no inputs continues the example above it."""
    grid = read_grid(source, Wanted(_COLUMNS, others=("unit", "tolerance", "tolerance_kind"), kept=("case", "origin")))
    if lacking := [name for name in _COLUMNS if name not in grid.units]:
        raise Error(f"a file of examples needs the column `{lacking[0]}`", grid.header.place())
    examples: list[Example] = []
    previous = ""
    for row in grid.rows:
        cells = row.cells
        with located(row.place()):
            if not examples or cells["inputs"] not in ("", previous):
                settings = [part for part in re.split(r";(?![^\[]*\])", cells["inputs"]) if part.strip()]
                title = cells.get("case") or f"line {row.line}"
                examples.append(Example(title, case_of(read_settings(settings), row.place())))
                previous = cells["inputs"]
            kind = cells.get("tolerance_kind") or "rel"
            if kind not in ("rel", "abs", "exact"):
                raise Error(f"the kind of tolerance is rel, abs or exact, not {quoted(kind)}")
            tolerance = read_number(cells["tolerance"], grid.decimal) if cells.get("tolerance") else DEFAULT_TOLERANCE
        relative = tolerance if kind == "rel" else 0.0
        absolute = tolerance if kind == "abs" else 0.0
        expected = cells["expected"].replace(",", ".") if grid.decimal == "," else cells["expected"]
        examples[-1].expectations.append(
            Expectation(cells["quantity"], expected, row.place("expected"), relative, absolute, cells.get("unit", ""))
        )
    yield from examples
