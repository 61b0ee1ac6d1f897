"""What the page needs to build its lists and its form."""

from __future__ import annotations

import math
from contextlib import suppress

from normcalc.cases.case import read_case
from normcalc.cases.typed_values import typed_text
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.packs.library.catalogue import Catalogue
from normcalc.packs.library.folders import installed_libraries
from normcalc.packs.model import Item, Model, PackTable
from normcalc.sheets.maths.notation import as_text
from normcalc.sheets.maths.numerals import unit_maths
from normcalc.tables.table import cells_of
from normcalc.text.errors import Error
from normcalc.text.files import read_source
from normcalc.text.words import Words
from normcalc.text.yaml_fields import said
from normcalc.web.offered_packs import Json, Shelf, case_from


def catalogue(shelf: Shelf, request: Json) -> Json:
    language, found = request["lang"], Catalogue(installed_libraries(shelf.libraries))
    packs, examples = {}, {}
    for pack, sources in sorted(found.sources_by_id.items()):
        for source in sorted(sources, key=lambda source: "\namends:" in source.text):
            try:
                file = found.open(source)
                packs[file.label if "amends" in file.root else pack] = _said(said(file.root, "title"), language)
            except Error:
                # Choosing it shows what is wrong with it.
                packs[pack] = ""
    for name, path in shelf.examples().items():
        with suppress(Error):
            examples[name] = read_case(read_source(path)).title_block.get("title", Words(path.stem)).say(language)
    return {"packs": packs, "examples": examples}


def form(shelf: Shelf, request: Json) -> Json:
    program = shelf.program(case_from(request["case"]))
    model, language = program.model, request["lang"]
    own = [item for item in model.with_role("quantity", "check") if item.place.source in model.own_files]
    return {
        "description": _said(model.description, language),
        "inputs": [_field(item, model, language) for item in model.inputs()],
        "quantities": [_field(item, model, language) for item in model.with_role("quantity", "alias")],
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


def _field(item: Item, model: Model, language: str) -> Json:
    kind, band = model.kinds[item.key], item.bounds
    suffix = f" {item.unit.text}".rstrip()
    options = {label + suffix: _said(choice.title, language) or label for label, choice in item.choices.items()}
    ends = [f"{item.unit.as_typed(end):g}".replace("inf", "∞") for end in (band.low, band.high)] if band else []
    brackets = (
        (
            "[" if band.includes_low and math.isfinite(band.low) else "(",
            "]" if band.includes_high and math.isfinite(band.high) else ")",
        )
        if band
        else ()
    )
    return {
        "name": item.name,
        "title": _said(item.title, language),
        "help": _said(item.help, language),
        "section": _said(model.sections.get(item.section, Words()), language),
        "type": "table" if item.columns else "list" if kind.rank else kind.family,
        "unit": item.unit.text,
        "unit_shown": as_text(unit_maths(item.unit, language)) if item.unit.powers else "",
        "range": f"{brackets[0]}{'; '.join(ends)}{brackets[1]}" if brackets else "",
        "options": list((options or {label: label for label in kind.choices or ()}).items()),
        "named": [_said(choice.title, language) or word for word, choice in item.named.items()],
        "columns": [f"{name} [{column.unit.text}]".removesuffix(" []") for name, column in item.columns.items()],
        "default": "" if item.default is None else typed_text(item, item.default),
        "optional": item.is_optional,
    }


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
