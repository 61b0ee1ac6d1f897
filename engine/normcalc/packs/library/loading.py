"""Loading a pack by its id, from its file, or from stored text."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from normcalc.packs.library.catalogue import Catalogue, PackFile
from normcalc.packs.library.edition_names import includes, joined
from normcalc.packs.library.editions import read_document
from normcalc.packs.library.folders import SHIPPED, stored_libraries
from normcalc.packs.library.request import Request, request_for
from normcalc.packs.model import Model, Note
from normcalc.packs.proving.proof import prove
from normcalc.packs.reading.assembly import Assembly
from normcalc.text.collector import collector_paused
from normcalc.text.errors import Error, collected, located, together
from normcalc.text.places import Source
from normcalc.text.words import Words
from normcalc.text.yaml_reading.yaml_nodes import Scalar

MOST_NESTED_PACKS = 20
MOST_ERRORS = 100


@dataclass
class Loader:
    """Reads each pack of a catalogue once."""

    catalogue: Catalogue
    _models: dict[tuple[Source, str], Model] = field(default_factory=dict)
    _faults: dict[tuple[Source, str], list[Error]] = field(default_factory=dict)
    _loading: list[PackFile] = field(default_factory=list)

    def load(self, file: PackFile) -> Model:
        key = (file.source, file.edition)
        if key not in self._models and key not in self._faults:
            errors: list[Error] = []
            self.examine(file, errors)
            self._faults[key] = errors[:MOST_ERRORS]
        if key not in self._models:
            raise together(self._faults[key])
        return self._models[key]

    def examine(self, file: PackFile, errors: list[Error]) -> Model | None:
        """As much of the pack as can be read, with every fault added to `errors`."""
        before, model = len(errors), None
        self._loading.append(file)
        try:
            with collected(errors), collector_paused():
                document = read_document(file, self.catalogue)
                errors += document.errors
                model = Assembly(document, self.catalogue, errors).assemble(self._load_used)
                prove(model, errors)
        finally:
            self._loading.pop()
        if model and len(errors) == before:
            self._models[file.source, file.edition] = model
        return model

    def _load_used(self, label: Scalar) -> Model:
        with located(label.place):
            file = self.catalogue.find(label.text)
            if any(file.source == each.source for each in self._loading) or len(self._loading) > MOST_NESTED_PACKS:
                raise Error(f"packs use each other in a cycle: {' -> '.join(f.id for f in [*self._loading, file])}")
        return self.load(file)


def load_model(
    target: str | os.PathLike[str],
    libraries: Iterable[str | os.PathLike[str]] = (),
    editions: Mapping[str, str] | None = None,
    date: datetime.date | None = None,
) -> Model:
    return load_requested(request_for(target, libraries, editions, date))


def load_requested(request: Request) -> Model:
    catalogue = Catalogue(request.libraries, dict(request.editions), request.date)
    if isinstance(request.target, Source):
        catalogue.home = request.target.library
        file = catalogue.open(request.target)
        if file.is_amendment:
            named = joined(catalogue.editions.get(file.id, "")).split("+")
            others = [catalogue.named(file.id, each) for each in named if each not in ("", file.edition)]
            file = catalogue.completed(catalogue.together([file, *others]) if others else file)
    else:
        pack, _, edition = request.target.partition("@")
        if edition and pack in catalogue.editions:
            catalogue.editions[pack] = joined(catalogue.editions[pack], edition)
        file = catalogue.find(request.target)
    model = Loader(catalogue).load(file)
    for pack, edition in catalogue.editions.items():
        if not includes(model.editions.get(pack, ""), edition):
            found = f"it runs {pack}@{model.editions[pack]}" if pack in model.editions else "it does not use that pack"
            raise Error(f"the edition {pack}@{edition} does not apply to `{model.label}`: {found}")
    for pack in sorted(catalogue.shadowed):
        model.notes[f"own {pack}"] = _shadow_note(pack)
    model.cautions = [_undated_caution(later, model.editions[pack]) for pack, later in catalogue.passed_over.items()]
    model.cautions += map(_unnamed_caution, _unnamed_editions(model, catalogue, request.target))
    model.cautions += (_unread_caution(error) for library in request.libraries for error in library.unreadable)
    return model


def load_stored(sources: Iterable[Source], main: Source, editions: Mapping[str, str]) -> Model:
    """The pack whose file is `main`, from text alone."""
    catalogue = Catalogue(stored_libraries(sources), dict(editions))
    file = catalogue.open(main)
    if editions.get(file.id, "").endswith(f"+{file.edition}"):
        file = catalogue.named(file.id, editions[file.id])
    return Loader(catalogue).load(file)


def _unnamed_editions(model: Model, catalogue: Catalogue, target: str | Source) -> list[PackFile]:
    """The user's own amendments that have no date, of the packs for which no edition or file is named."""
    unnamed = []
    for pack in model.editions:
        if pack in catalogue.editions or (pack == model.id and target != pack):
            continue
        undated = [file for file in catalogue.files(pack) if file.is_amendment and not file.holds_from]
        if not any(file.source in model.files.values() for file in undated):
            unnamed += [file for file in undated if file.source.library != SHIPPED]
    return unnamed


def _unnamed_caution(unnamed: PackFile) -> Words:
    return Words(
        f"{unnamed.label} is in your library, but is not used: an edition with no date holds only where it is named.",
        f"{unnamed.label} є у вашій бібліотеці, але її не використано: редакція без дати діє, лише якщо її вказано.",
    )


def _undated_caution(later: PackFile, used: str) -> Words:
    return Words(
        f"The case has no date, so {later.id}@{used} is used, although {later.label} holds from {later.holds_from}. "
        "Give the case a date, or name the edition.",
        f"Дату розрахунку не вказано, тому використано {later.id}@{used}, хоча з {later.holds_from} діє {later.label}. "
        "Вкажіть дату або редакцію.",
    )


def _unread_caution(error: Error) -> Words:
    return Words(
        f"A file in your library cannot be read, so any edition in it is not used: {error.message}",
        f"Файл у вашій бібліотеці неможливо прочитати, тому редакцію з нього не використано: {error.message}",
    )


def _shadow_note(pack: str) -> Note:
    return Note(
        Words(
            f"`{pack}` is defined in more than one library. It was taken from the library of the named pack file.",
            f"`{pack}` визначено в кількох бібліотеках. Його взято з бібліотеки вказаного файлу методики.",
        )
    )
