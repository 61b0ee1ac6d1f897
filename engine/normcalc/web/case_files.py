"""Opening an example or a case file, and saving the case."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import Any

import yaml

from normcalc.api.example_cases import find_example
from normcalc.cases.case import Case, read_case, understand
from normcalc.cases.typed_values import typed_text
from normcalc.packs.library.request import is_path
from normcalc.tabular.sources import table_source
from normcalc.text.errors import Error
from normcalc.text.files import read_bytes, read_source
from normcalc.web.offered_packs import (
    Download,
    Json,
    Workbench,
    case_from,
    case_json,
    encoded,
    installed_name,
    uploaded,
)


def example(workbench: Workbench, request: Json) -> Json:
    """That of a batch comes with its `file` of rows and the page's settings for it."""
    chosen = find_example(request["name"], workbench.libraries)
    case = read_case(read_source(chosen.path), chosen.path.parent)
    case = replace(case, pack=installed_name(case.pack, chosen.path.parent))
    answer = case_json(replace(case, files=understand(workbench.program(case).model, case).files))
    if chosen.rows is None:
        return answer
    file = {"name": chosen.rows.name, "data": encoded(read_bytes(chosen.rows))}
    return {**answer, "file": file, "batch": _batch_settings(chosen.options())}


def _batch_settings(options: list[str]) -> Json:
    stated = dict(pairwise(options))
    cross, _, crossed = stated.get("--cross", "").partition("=")
    start, _, end = stated.get("--along", "").partition("..")
    settings = {name: stated.get(f"--{name}", "") for name in ("limit", "step", "decimal", "sheet")}
    return settings | {"cross": cross, "crossed": crossed.split(",") if crossed else [], "from": start, "to": end}


def open_case(workbench: Workbench, request: Json) -> Json:
    """The case file, and the tables that were chosen along with it."""
    sources = [table_source(uploaded(file), file["name"]) for file in request["files"]]
    cases = [source for source in sources if is_path(source.path)]
    if len(cases) != 1:
        raise Error("choose one case file (.yaml or .json), together with any tables that it names")
    case = read_case(cases[0])
    named = {text.partition("#")[0] for text in case.inputs.values() if isinstance(text, str)}
    files = {name: source for name in named for source in sources if re.split(r"[\\/]", name)[-1] == source.path}
    workbench.program(case)
    return case_json(replace(case, files=files))


def save_case(workbench: Workbench, request: Json) -> Download:
    """One file: tables that were uploaded are written into it."""
    case = case_from(request["case"])
    model, inputs = workbench.program(case).model, dict(case.inputs)
    for name, typed in case.inputs.items():
        if isinstance(typed, str) and typed.partition("#")[0] in case.files:
            with suppress(Error):
                read = understand(model, Case({name: typed}, files=case.files))
                ((key, value),) = read.values.items()
                (source,) = read.files.values()
                inputs[name] = source.text if model.items[key].columns else typed_text(model.items[key], value)
    block: dict[str, Any] = {
        key: {"en": w.en, "uk": w.uk} if w.en and w.uk else str(w) for key, w in case.title_block.items()
    }
    stated = {
        "format": 1,
        "pack": case.pack,
        **({"editions": list(case.editions)} if case.editions else {}),
        **block,
        "inputs": inputs,
    }
    return Download(
        f"{model.id}-case.yaml", yaml.safe_dump(stated, allow_unicode=True, sort_keys=False, width=120).encode()
    )
