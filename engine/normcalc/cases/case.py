"""A case: one set of inputs, from a file, the command line or Python."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from normcalc.cases.degrees import degrees_as_difference
from normcalc.cases.letterhead import Letterhead
from normcalc.cases.single_values import FileLog
from normcalc.cases.typed_values import Reading, as_typed, read_value
from normcalc.packs.model import Model, check_key
from normcalc.tabular.sources import read_table_source
from normcalc.tabular.workbooks.workbook_text import with_only
from normcalc.text.errors import Error, collected, located, quoted, suggest, together
from normcalc.text.first_release import refuse_since_first_release
from normcalc.text.numbers import decimal_mark
from normcalc.text.places import Place, Source
from normcalc.text.words import Words
from normcalc.text.yaml_reading.schemas import validated
from normcalc.text.yaml_reading.yaml_fields import said, scalars
from normcalc.text.yaml_reading.yaml_nodes import Node, Scalar, Sequence, raw, read_yaml
from normcalc.units.unit import units_in_force

TITLE_BLOCK = ("title", "project", "object", "number", "revision", "calculated_by", "checked_by", "date", "note")


@dataclass(frozen=True)
class Case:
    """`inputs` are as typed. Tables that they name come from `files`, else from the folder given for that input."""

    inputs: dict[str, Any] = field(default_factory=dict)
    title_block: dict[str, Words] = field(default_factory=dict)
    pack: str = ""
    editions: tuple[str, ...] = ()
    files: dict[str, Source] = field(default_factory=dict)
    folders: dict[str, Path] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    letterhead: Letterhead | None = None

    def with_inputs(self, inputs: Mapping[str, Any], folder: Path | None = None) -> Case:
        """None, or empty text, takes a value out."""
        typed = dict(self.inputs)
        for name, value in inputs.items():
            with located(None, str(name)):
                typed[name] = as_typed(value)
        typed = {name: value for name, value in typed.items() if value is not None and str(value).strip()}
        folders = self.folders | dict.fromkeys(inputs, folder) if folder else self.folders
        places = {name: place for name, place in self.places.items() if name not in inputs}
        return replace(self, inputs=typed, folders=folders, places=places)


@dataclass(frozen=True)
class Understood:
    """The values of a case by their names in the pack, the text that was read of each file, and what was not."""

    values: dict[str, Any]
    typed: dict[str, Any]
    files: dict[str, Source]
    unread: tuple[Words, ...] = ()
    differences: dict[str, Words] = field(default_factory=dict)  # where degrees were taken as kelvins


def read_case(source: Source, folder: Path | None = None) -> Case:
    root = validated(read_yaml(source), "case")
    stated = root.mapping("inputs")
    for name, node in stated.entries.items():
        _refuse_split_numbers(name, node)
    inputs = {name: raw(node) for name, node in stated.entries.items()}
    title_block = {key: said(root, key) for key in TITLE_BLOCK if said(root, key)}
    editions = tuple(label.text for label in scalars(root, "editions"))
    case = Case({}, title_block, root.text("pack"), editions).with_inputs(inputs, folder)
    places = {name: node.place for name, node in stated.entries.items()}
    places |= {f"name {name}": place for name, place in stated.keys.items()}
    return replace(case, places=places | {f"case {key}": node.place for key, node in root.entries.items()})


def read_settings(settings: Iterable[str]) -> dict[str, str]:
    """`NAME=VALUE` pairs."""
    values = {}
    for setting in settings:
        name, sign, value = setting.partition("=")
        if not sign or not name.strip():
            raise Error(f"{quoted(setting)} is not NAME=VALUE", hint='For example: "V=80 km/h", in quotes.')
        values[name.strip()] = value.strip()
    return values


def find_name(model: Model, name: str, with_checks: bool = False) -> str:
    """The key of the input or quantity, or failing that the check, that a user means."""
    key = model.synonyms.get(name, name)
    if key in model.items and (with_checks or not model.items[key].is_check):
        return key
    if with_checks and check_key(name) in model.items:
        return check_key(name)
    known = [item.name for item in model.items.values() if with_checks or not item.is_check]
    in_parts = [other for other in known if other.endswith(f".{name}")]
    hint = f"Each used pack has its own: {', '.join(in_parts)}." if len(in_parts) > 1 else suggest(str(name), known)
    raise Error(f"`{model.id}` has no input or quantity {quoted(name)}", hint=hint, subject=str(name))


def find_given_name(model: Model, name: str) -> str:
    key = find_name(model, name)
    if key != name and len({other.partition(".")[0] for other, same in model.synonyms.items() if same == key}) > 1:
        raise Error(f"`{name}` is shared between the used packs", hint=f"Give it as `{key}`.", subject=name)
    return key


def understand(model: Model, case: Case) -> Understood:
    for slip in model.slips:
        refuse_since_first_release(slip)
    understood, log = Understood({}, {}, {}), FileLog()
    errors: list[Error] = []
    decimal = decimal_mark(value for value in case.inputs.values() if isinstance(value, str) and "," in value)
    for name, typed in case.inputs.items():

        def read_file(file: str, name: str = name) -> Source:
            if file not in case.files and name not in case.folders:
                raise Error(f"the file {quoted(file)} was not supplied with the case")
            source = case.files.get(file) or read_table_source(case.folders[name] / file, file)
            if understood.files.setdefault(file, source).text != source.text:
                raise Error(f"two different files are called {quoted(file)}")
            return source

        with collected(errors), located(case.places.get(name), name), units_in_force(model.units):
            with located(case.places.get(f"name {name}") if name in case.places else None):
                key = find_given_name(model, name)
            if key in understood.values:
                raise Error(f"`{key}` is given twice")
            reading = Reading(None, decimal if decimal == "," else None, read_file, model, log)
            understood.values[key] = read_value(model.items[key], model.kinds[key], typed, reading)
            understood.typed[key] = typed
            if remark := degrees_as_difference(model.items[key], [str(typed), *_texts_named(typed, understood)]):
                understood.differences[key] = remark
    if errors:
        raise together(errors)
    files = {name: with_only(source, log.worksheets.get(source.path, ())) for name, source in understood.files.items()}
    return replace(understood, files=files, unread=tuple(log.unread))


def _texts_named(typed: Any, understood: Understood) -> list[str]:
    return [source.text for name, source in understood.files.items() if isinstance(typed, str) and name in typed]


def _refuse_split_numbers(name: str, node: Node) -> None:
    """In `[0 m, 1,85 m]` YAML sees three items."""
    items = node.items if isinstance(node, Sequence) else ()

    def before(item: Node, count: int) -> str:
        start = max(item.place.column - 1, 0)
        return item.place.line_text[max(start - count, 0) : start]

    has_spaced_commas = any(before(item, 2) == ", " for item in items[1:])
    for item in items:
        _refuse_split_numbers(name, item)
        is_number = isinstance(item, Scalar) and item.is_plain and item.text[:1].isdigit()
        if not is_number or not re.search(r"(?<![0-9.])[0-9]+,$", before(item, 30)):
            continue
        line = item.place.line_text
        if has_spaced_commas or (", " in line and "." not in line):
            hint = 'Use decimal points, or put the list in quotes with semicolons: "[0; 1,85] m".'
            raise Error(f"{name}: the commas in this list are ambiguous", item.place, hint, subject=name)
