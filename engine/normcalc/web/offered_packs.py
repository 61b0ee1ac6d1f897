"""The packs and examples that the workbench offers. A request chooses among them, and never names a path."""

from __future__ import annotations

import base64
import binascii
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from normcalc.api.targets import model_for
from normcalc.cases.case import TITLE_BLOCK, Case
from normcalc.cases.letterhead import Letterhead, office_letterhead, require_logo
from normcalc.evaluation.run import prepare
from normcalc.evaluation.state.program import Program
from normcalc.packs.library.folders import installed_libraries
from normcalc.packs.library.request import is_path
from normcalc.tabular.sources import table_source
from normcalc.text.errors import Error, quoted
from normcalc.text.files import read_source
from normcalc.text.progress import Watch
from normcalc.text.translation import Translator
from normcalc.text.words import Words
from normcalc.text.yaml_reading.yaml_nodes import top_level_text

Json = Mapping[str, Any]

_MOST_LOADED = 32


@dataclass(frozen=True)
class Download:
    name: str
    data: bytes


@dataclass
class Workbench:
    """What the server keeps between requests: the packs that it has loaded, and the work under way."""

    libraries: Sequence[str] = ()
    jobs: dict[str, Watch] = field(default_factory=dict)
    _loaded: dict[tuple[object, ...], Program] = field(default_factory=dict)

    def program(self, case: Case) -> Program:
        if is_path(case.pack):
            hint = "Start it with --library, and name the pack by its id."
            raise Error(f"the workbench opens no file that a case names, such as {quoted(case.pack)}", hint=hint)
        key = (case.pack, case.editions, case.title_block.get("date"), self._state())
        if (program := self._loaded.get(key)) is None:
            if len(self._loaded) > _MOST_LOADED:
                self._loaded.clear()
            program = self._loaded[key] = prepare(model_for(case, case.pack, self.libraries))
        return program

    def translator(self, request: Json) -> Translator:
        """Into the language of the page, with the texts of its pack if that loads."""
        language = request.get("lang", "en")
        with suppress(Error, LookupError, TypeError, AttributeError):
            if language != "en":
                return Translator(language, self.program(case_from(request["case"])).model.texts())
        return Translator(language)

    def _state(self) -> int:
        """A library that is edited while the workbench runs is loaded again."""
        folders = [
            library.root / name for library in installed_libraries(self.libraries) for name in ("formulas", "tables")
        ]
        return hash(
            tuple(
                (path, path.stat().st_mtime_ns) for folder in folders for path in folder.rglob("*.*") if path.exists()
            )
        )


def installed_name(pack: str, folder: Path) -> str:
    """An example may name its pack by a path, which a request may not."""
    if not is_path(pack):
        return pack
    source = read_source(folder / pack)
    return f"{top_level_text(source, 'id')}@{top_level_text(source, 'edition') or 1}".removesuffix("@1")


def case_with_letterhead(request: Json) -> Case:
    """That of the page, or else the one that the environment names."""
    stated = {key: text for key, text in (request.get("letterhead") or {}).items() if text}
    letterhead = Letterhead.stored(stated) if stated else office_letterhead()
    if stated and letterhead and letterhead.logo:
        require_logo(letterhead.logo)
    return replace(case_from(request["case"]), letterhead=letterhead)


def uploaded(file: Json) -> bytes:
    try:
        return base64.b64decode(file["data"], validate=True)
    except binascii.Error:
        raise Error("the upload is damaged") from None


def encoded(data: bytes) -> str:
    return base64.b64encode(data).decode()


def case_from(stated: Json) -> Case:
    """The page's form of a case, which `case_json` writes."""
    block = {
        key: Words(**words) for key in TITLE_BLOCK if (words := stated["title_block"].get(key)) and any(words.values())
    }
    files = {name: table_source(uploaded({"data": data}), name) for name, data in stated["files"].items()}
    return Case({}, block, str(stated["pack"]), tuple(map(str, stated["editions"])), files).with_inputs(
        stated["inputs"]
    )


def case_json(case: Case) -> Json:
    return {
        "pack": case.pack,
        "editions": list(case.editions),
        "title_block": {key: {"en": words.en, "uk": words.uk} for key, words in case.title_block.items()},
        "inputs": case.inputs,
        "files": {name: encoded(source.text.encode()) for name, source in case.files.items()},
    }
