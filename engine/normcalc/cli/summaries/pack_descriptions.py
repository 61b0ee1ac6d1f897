"""Packs as text: their list and that of their examples, a summary of one, and a case file to fill in."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from normcalc.api.example_cases import example_cases
from normcalc.api.inputs import accepted_text
from normcalc.cases.typed_values import typed_text
from normcalc.cli.summaries.run_summary import aligned
from normcalc.expressions.printing import to_text
from normcalc.expressions.tree import Lookup
from normcalc.packs.library.catalogue import Catalogue
from normcalc.packs.library.folders import SHIPPED, installed_libraries
from normcalc.packs.model import Item, Model
from normcalc.text.errors import Error
from normcalc.text.files import is_file, read_source
from normcalc.text.safe_writing import guarding
from normcalc.text.yaml_reading.yaml_fields import said
from normcalc.text.yaml_reading.yaml_nodes import raw, read_yaml

_WIDTH = 110


def pack_list(libraries: Iterable[str]) -> str:
    catalogue, rows = Catalogue(installed_libraries(libraries)), []
    for pack, sources in sorted(catalogue.sources_by_id.items()):
        for source in sorted(sources, key=lambda source: "\namends:" in source.text):
            where = "" if source.library == SHIPPED else f"({source.shown})"
            try:
                file = catalogue.open(source)
            except Error as error:
                rows.append([pack, f"unreadable: {error.message}", where])
                continue
            since = f"from {file.root.text('from')} " if "from" in file.root else ""
            title = str(said(file.root, "title"))
            if "amends" in file.root:
                rows.append([file.label, title or f"amends {file.root.text('amends')}", since + where])
            else:
                rows.append([pack, title, since + where])
    return "\n".join(aligned(rows, ""))


def example_list(libraries: Iterable[str], lang: str) -> str:
    rows = []
    for name, example in example_cases(libraries).items():
        try:
            rows.append([name, " ".join(example.title().say(lang).split())])
        except Error as error:
            rows.append([name, f"unreadable: {error.message}"])
    return "\n".join(aligned(rows, ""))


def pack_summary(model: Model, lang: str) -> str:
    inputs = [line for item in model.inputs() for line in _input_lines(item, model, lang)]
    results = model.main_results()
    needed = [item for item in model.with_role("quantity") if item.name in model.needed]
    others = [item.name for item in needed if item not in results]
    checks = [[item.name, item.severity, to_text(item.rules[0].formula)] for item in model.with_role("check")]
    sections = {
        "Inputs": inputs,
        "Results": aligned([[item.name, item.unit.text, item.title.say(lang)] for item in results]),
        "Checks": aligned(checks),
        "Other quantities; a case may give any of them": _wrapped(", ".join(others), "  "),
    }
    lines = [f"{model.title.say(lang) or model.id} ({model.label})", *_wrapped(model.description.say(lang), "")]
    return "\n".join(lines + [line for heading, body in sections.items() if body for line in ("", heading, *body)])


def case_template(model: Model, target: str, lang: str) -> str:
    lines = _wrapped(
        f"{model.title.say(lang) or model.id}. Fill in the values with their units, then: normcalc run THIS_FILE", "# "
    )
    lines += [
        f"pack: {_scalar(target)}",
        "title:",
        "project:",
        "calculated_by:",
        "checked_by:",
        "date:  # as 2025-01-31",
        "",
        "inputs:",
    ]
    for item in model.inputs():
        accepted = accepted_text(item, model.kinds[item.key])
        lines += _wrapped(f"{item.title.say(lang) or item.name}: {accepted}", "  # ")
        lines += _wrapped(item.help.say(lang), "  # ")
        if item.default is not None:
            lines.append(f"  # {item.name}: {_scalar(typed_text(item, item.default))}")
        else:
            lines.append(f"  # {item.name}:" if item.is_optional else f"  {item.name}:")
    looked_up = [
        item.name
        for item in model.with_role("quantity")
        if any(isinstance(rule.formula, Lookup) for rule in item.rules)
    ]
    remark = "Any quantity may be given here in place of its formula or table"
    return "\n".join([*lines, "", *_wrapped(f"{remark}: {', '.join(looked_up)}, ..." if looked_up else remark, "  # ")])


def _scalar(text: Any) -> str:
    return str(text) if all(c.isalnum() or c in " ./@_-^*" for c in str(text)) else json.dumps(text, ensure_ascii=False)


def _wrapped(text: str, indent: str) -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False)


def _input_lines(item: Item, model: Model, lang: str) -> list[str]:
    head = f"  {item.name:<14} "
    text = f"{item.title.say(lang)}: {accepted_text(item, model.kinds[item.key])}".lstrip(": ")
    text = ". ".join(filter(None, [text, item.help.say(lang)]))
    return textwrap.wrap(text, _WIDTH, initial_indent=head, subsequent_indent=" " * 17, break_on_hyphens=False)


def require_blank(path: Path) -> None:
    """A template may replace only an empty file, or a template in which nothing has been filled in."""
    if not is_file(path) or not path.stat().st_size:
        return
    # Looking at it must not count as reading an input.
    with guarding(), suppress(Error):
        stated = raw(read_yaml(read_source(path)))
        if isinstance(stated, dict) and stated.pop("pack", None) and _is_empty(stated):
            return
    raise Error(f"cannot write {path}: it is not a blank template, and would be lost", hint="Choose another name.")


def _is_empty(stated: object) -> bool:
    return all(map(_is_empty, stated.values())) if isinstance(stated, dict) else stated is None
