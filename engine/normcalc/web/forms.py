"""What the page needs to build its lists and its form."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from pathlib import PurePosixPath
from typing import Any

from normcalc.api.example_cases import example_cases
from normcalc.cases.case import read_case
from normcalc.cases.typed_values import typed_text
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.packs.library.catalogue import Catalogue
from normcalc.packs.library.folders import installed_libraries
from normcalc.packs.model import Item, Model, PackTable
from normcalc.sheets.content.figures import picture_of
from normcalc.sheets.content.norm import blank_sketches
from normcalc.sheets.document import Picture, plain_text
from normcalc.sheets.html.writer import image_url
from normcalc.sheets.maths.notation import as_text
from normcalc.sheets.maths.numerals import unit_maths
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.tables.table import cells_of
from normcalc.text.errors import Error
from normcalc.text.files import read_source
from normcalc.text.places import Source
from normcalc.text.words import Words
from normcalc.text.yaml_reading.yaml_fields import said
from normcalc.text.yaml_reading.yaml_nodes import Mapping
from normcalc.units.kinds import Kind
from normcalc.units.unit import Unit
from normcalc.web.offered_packs import Json, Workbench, case_from, installed_name
from normcalc.web.relevance import stand_ins

_SENTENCE_END = re.compile(r"(?<=[\w)]{3}[.!?]) (?=[A-ZА-ЯІЇЄҐ])")


def catalogue(workbench: Workbench, request: Json) -> Json:
    """No pack is proved for this, so the start page comes at once."""
    language, found = request["lang"], Catalogue(installed_libraries(workbench.libraries))
    packs: dict[str, str] = {}
    methods: dict[str, dict[str, Any]] = {}
    for pack, sources in sorted(found.sources_by_id.items()):
        for source in sorted(sources, key=lambda source: "\namends:" in source.text):
            try:
                file = found.open(source)
            except Error:
                # Choosing it shows what is wrong with it.
                packs[pack] = ""
                continue
            packs[file.label if "amends" in file.root else pack] = _said(said(file.root, "title"), language)
            methods.setdefault(pack, _method(file.root, source, language))
    examples = {}
    for name, example in example_cases(workbench.libraries).items():
        with suppress(Error):
            path = example.path
            case = read_case(read_source(path))
            examples[name] = case.title_block.get("title", Words(path.stem)).say(language)
            if method := methods.get(installed_name(case.pack, path.parent).partition("@")[0]):
                method["examples"].append(name)
    return {"packs": packs, "examples": examples, "methods": methods}


def _method(root: Mapping, source: Source, language: str) -> dict[str, Any]:
    folder = PurePosixPath(source.path).parent.name
    description = " ".join(_said(said(root, "description"), language).split())
    return {
        "field": _said(said(root, "field"), language) or ("" if folder == "formulas" else folder.capitalize()),
        "sentence": _SENTENCE_END.split(description)[0],
        "examples": [],
    }


def sketch(workbench: Workbench, request: Json) -> Json:
    """The pack's first, with symbols in place of values."""
    setter = Typesetter(workbench.program(case_from(request["case"])).model, request["lang"])
    plots = list(blank_sketches(setter))[:1]
    return {"pictures": [picture_json(picture_of(plot, setter), request["lang"]) for plot in plots]}


def picture_json(picture: Picture, language: str) -> Json:
    return {"url": image_url(picture, language), "caption": plain_text(picture.caption), "alt": picture.description}


def form(workbench: Workbench, request: Json) -> Json:
    program = workbench.program(case_from(request["case"]))
    model, language = program.model, request["lang"]
    own = [item for item in model.with_role("quantity", "check") if item.place.source in model.own_files]

    def fields(items: list[Item]) -> list[dict[str, Any]]:
        return [field_json(item, model.kinds[item.key], model, language) for item in items]

    return {
        "description": _said(model.description, language),
        "inputs": fields(model.inputs()),
        "quantities": fields(model.with_role("quantity", "alias")),
        "stand_ins": {item.name: [each.name for each in stand_ins(model, item)] for item in model.inputs()},
        "results": list(model.results),
        "has_preview": any(figure.is_preview for figure in model.figures.values()),
        "titles": {item.key: _said(item.title, language) for item in model.items.values()},
        "formulas": {item.key: _formula(item) for item in own if is_amendable(item)},
        "tables": {name: _table(table, language) for name, table in model.tables.items() if "." not in name},
    }


def is_amendable(item: Item) -> bool:
    return not any(isinstance(rule.formula, tree.Root) for rule in item.rules) and not all(
        isinstance(rule.formula, tree.Lookup) for rule in item.rules
    )


def _said(words: Words, language: str) -> str:
    return words.say(language).replace("`", "")


def field_json(item: Item, kind: Kind, model: Model, language: str) -> dict[str, Any]:
    suffix = f" {item.unit.text}".rstrip()
    options = {label + suffix: _said(choice.title, language) or label for label, choice in item.choices.items()}
    return {
        "name": item.name,
        "title": _said(item.title, language),
        "help": _said(item.help, language),
        "section": _said(model.sections.get(item.section, Words()), language),
        "part": _said(model.parts.get(item.part, Words()), language),
        "type": "table" if item.columns else "list" if kind.rank else kind.family,
        "unit": item.unit.text,
        "unit_shown": unit_text(item.unit, language),
        "range": _interval(item),
        "options": list((options or {label: label for label in kind.choices or ()}).items()),
        "named": [_said(choice.title, language) or word for word, choice in item.named.items()],
        "columns": [f"{name} [{column.unit.text}]".removesuffix(" []") for name, column in item.columns.items()],
        "default": "" if item.default is None else typed_text(item, item.default),
        "optional": item.is_optional,
    }


def unit_text(unit: Unit, language: str) -> str:
    return as_text(unit_maths(unit, language)) if unit.powers else ""


def _interval(item: Item) -> str:
    if not (band := item.bounds):
        return ""
    low, high = (f"{item.unit.as_typed(end):g}".replace("inf", "∞") for end in (band.low, band.high))
    opening = "[" if band.includes_low and math.isfinite(band.low) else "("
    closing = "]" if band.includes_high and math.isfinite(band.high) else ")"
    return f"{opening}{low}; {high}{closing}"


def _formula(item: Item) -> Json:
    cases = []
    for rule in item.rules:
        units = {
            node.name: node.stripped.text
            for node in tree.walk(rule.formula)
            if isinstance(node, tree.Name) and node.stripped
        }
        empirical = ", ".join(f"{name}: {unit or 1}" for name, unit in units.items())
        cases.append(
            {"when": to_text(rule.when) if rule.when else "", "expr": to_text(rule.formula), "empirical": empirical}
        )
    return {"unit": item.unit.text, "cases": cases}


def _table(entry: PackTable, language: str) -> Json:
    table = entry.table
    return {
        "title": _said(entry.title, language),
        "keys": [key.name for key in table.keys],
        "columns": {name: table.header.cells[name] for name in table.columns},
        "rows": [cells_of(table, row) for row in range(len(table.rows))],
    }
