"""A pack's examples: reading them, running them, and comparing with what they expect."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from pathlib import PurePosixPath
from typing import Any

from normcalc.cases.case import Case, find_name, read_settings
from normcalc.cases.typed_values import Reading, read_value
from normcalc.evaluation.checks import VERDICTS, row_states, state_word
from normcalc.evaluation.conversion import to_plain
from normcalc.evaluation.frame import Program
from normcalc.evaluation.run import Run, run_case
from normcalc.packs.library.folders import PACK_SUFFIXES, Library
from normcalc.packs.model import Model, check_key
from normcalc.record.explaining import value_text
from normcalc.record.steps import plain_value
from normcalc.tabular.grid import read_grid
from normcalc.tabular.layout.wanted import Wanted
from normcalc.text.errors import Error, located, quoted
from normcalc.text.numbers import read_number
from normcalc.text.places import Place, Source
from normcalc.text.schemas import validated
from normcalc.text.yaml_fields import said
from normcalc.text.yaml_nodes import Mapping, Node, Scalar, raw, read_yaml
from normcalc.units.unit import read_unit

DEFAULT_TOLERANCE = 1e-6

_COLUMNS = ("inputs", "quantity", "expected")
_CHECK_WORDS = ("pass", "fail", "warn", "not_assessed", "left_out")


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
        names = [
            text.partition("#")[0]
            for text in inputs.values()
            if isinstance(text, str) and re.search(r"\.csv(#.*)?$", text)
        ]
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


def _from_file(source: Source, case_of: Any) -> Iterator[Example]:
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
                examples.append(
                    Example(cells.get("case") or f"line {row.line}", case_of(read_settings(settings), row.place()))
                )
                previous = cells["inputs"]
            kind = cells.get("tolerance_kind") or "rel"
            if kind not in ("rel", "abs", "exact"):
                raise Error(f"the kind of tolerance is rel, abs or exact, not {quoted(kind)}")
            tolerance = read_number(cells["tolerance"], grid.decimal) if cells.get("tolerance") else DEFAULT_TOLERANCE
        relative, absolute = tolerance * (kind == "rel"), tolerance * (kind == "abs")
        expected = cells["expected"].replace(",", ".") if grid.decimal == "," else cells["expected"]
        examples[-1].expectations.append(
            Expectation(cells["quantity"], expected, row.place("expected"), relative, absolute, cells.get("unit", ""))
        )
    yield from examples


def try_example(program: Program, example: Example) -> tuple[list[Error], Run | None]:
    """What is not as expected, and the run that shows it."""
    failures: list[Error] = []
    refusals = [each for each in example.expectations if str(each.expected).startswith("refused")]
    others = [each for each in example.expectations if each not in refusals]
    for expectation in refusals:
        failures += _unrefused(program, example, expectation)
    if not others:
        return failures, None
    try:
        keys = [_key(program.model, each) for each in others]
        run = run_case(program, example.case, keys if "" not in keys else [*program.model.targets, *filter(None, keys)])
        failures += [failure for each, key in zip(others, keys, strict=True) if (failure := _unmet(run, each, key))]
    except Error as error:
        return [*failures, Error(f"{example.title}: {error.message}", others[0].place, error.hint)], None
    for failure in failures:
        failure.message = f"{example.title}: {failure.message}"
    return failures, run


def _key(model: Model, expectation: Expectation) -> str:
    """Empty for the overall verdict."""
    if expectation.name == "verdict" and "verdict" not in model.items:
        return ""
    name = expectation.name.partition("[")[0]
    if expectation.expected in _CHECK_WORDS and check_key(name) in model.items:
        return check_key(name)
    return find_name(model, name, with_checks=True)


def _unrefused(program: Program, example: Example, expectation: Expectation) -> list[Error]:
    """A slip in the example itself, such as a missing input, is not the refusal that it expects."""
    words = expectation.expected.removeprefix("refused").strip(": ")
    try:
        with located(expectation.place):
            key = _key(program.model, expectation)
            for name in example.case.inputs if not words else ():
                find_name(program.model, name)
    except Error as error:
        return [error]
    try:
        run_case(program, example.case, [key] if key else None)
    except Error as error:
        if words in str(error) if words else not all(part.missing for part in error.each()):
            return []
        return [Error(f"`{expectation.name}` is refused, but for another cause: {error.message}", expectation.place)]
    return [Error(f"`{expectation.name}` should be refused, but it has a value", expectation.place)]


def _unmet(run: Run, expectation: Expectation, key: str) -> Error | None:
    model, frame, expected = run.model, run.frame, expectation.expected
    positions = [int(position) for position in re.findall(r"\[(-?[0-9]{1,6})\]", expectation.name)]
    if not key:
        shown = VERDICTS[int(run.outcome.verdict()[0])]
        is_met = shown == expected
    elif model.items[key].is_check:
        check = model.items[key]
        states = row_states(frame, check)[:, 0] if positions and check.each else run.outcome.state(check)
        if positions and not (check.each and -len(states) <= positions[0] < len(states)):
            return Error(f"there is no `{expectation.name}`", expectation.place)
        shown = state_word(int(states[positions[0] if positions else 0]), check)
        is_met = shown == expected
    else:
        item, kind, value = model.items[key], model.kinds[key], frame.value(key)
        for position in positions:
            if not isinstance(value.data, tuple) or not -len(value.data) <= position < len(value.data):
                return Error(f"there is no `{expectation.name}`", expectation.place)
            value, kind = value.data[position], kind.item
        unit = read_unit(expectation.unit) if expectation.unit else item.unit
        shown = value_text({"value": plain_value(frame, item, value), "unit": item.unit.text, "reason": "no value"}, 8)

        def meets(actual: Any, wanted: Any, rank: int) -> bool:
            if actual is None or wanted == "absent":
                return actual is None and wanted == "absent"
            if rank and isinstance(wanted, list):
                return len(actual) == len(wanted) and all(
                    meets(*pair, rank - 1) for pair in zip(actual, wanted, strict=True)
                )
            return close(actual, read_value(item, kind.single.listed(rank), wanted, Reading(unit)))

        def close(actual: Any, wanted: Any) -> bool:
            if isinstance(wanted, list):
                return len(actual) == len(wanted) and all(map(close, actual, wanted))
            if not isinstance(wanted, float) or actual is None or actual == wanted:
                return bool(actual == wanted)
            return bool(
                abs(actual - wanted)
                <= max(max(expectation.relative, 1e-14) * abs(wanted), unit.difference.to_si(expectation.absolute))
            )

        is_met = meets(to_plain(value, kind, frame.shared.labels, float), expected, kind.rank)
    if is_met:
        return None
    is_strict = shown.lstrip("-")[:1].isdigit() and expectation.relative == DEFAULT_TOLERANCE
    hint = (
        f"If the expected value is rounded, state its `tolerance`; it is {DEFAULT_TOLERANCE:g} by default."
        if is_strict
        else ""
    )
    return Error(f"`{expectation.name}` is {shown}, not {expected} {expectation.unit}".strip(), expectation.place, hint)
