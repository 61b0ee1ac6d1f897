"""Computing a saved record again from the norms inside it, and holding the two side by side."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from normcalc.cases.case import TITLE_BLOCK, Case
from normcalc.cases.letterhead import Letterhead
from normcalc.evaluation.run import prepare, run_case
from normcalc.expressions import tree
from normcalc.packs.library.loading import load_stored
from normcalc.packs.model import Model
from normcalc.record.record import Record, build_record
from normcalc.studies.limits.search import find_limit
from normcalc.text.errors import Error, quoted
from normcalc.text.first_release import FIRST_RELEASE, reading_as_first_release
from normcalc.text.places import Source
from normcalc.text.words import Words

RELATIVE = 1e-9
FLOOR = 1e-13

Data = Mapping[str, Any]

# What another processor may give differently, and what a later release may word differently.
_DIAGNOSTICS = ("iterations", "residual", "relative_residual", "diagnostics")
_WORDING = ("working", "reason", "refused", "left_out", "unread", "method")
_ADDED = "any key that the record lacks"
_NAMED = ("values", "checks", "evidence", "rests_on", "choices")
# What no record may lack, whichever release it names.
_DECISIVE = ("value", "verdict", "utilisation", "not_checked")
_NUMBER = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?)")


def replaying(data: Data) -> AbstractContextManager[list[Error]]:
    """Reads tables and values as the record's release did, and gives a list of what that release misread."""
    return reading_as_first_release() if data["versions"].get("normcalc") == FIRST_RELEASE else nullcontext([])


def stored_model(data: Data) -> Model:
    sources = [Source(file["path"], file["text"], file["library"]) for file in data["norms"]]
    main = [
        source for source in sources if (source.library, source.path) == (data["pack"]["library"], data["pack"]["path"])
    ]
    if not main:
        raise Error(f"the record lacks the text of its pack, {quoted(data['pack']['path'])}")
    return load_stored(sources, main[0], data["pack"]["editions"])


def stored_case(data: Data) -> Case:
    stated = data["case"]
    title_block = {key: Words.stored(stated[key]) for key in TITLE_BLOCK if key in stated}
    letterhead = Letterhead.stored(stated["letterhead"]) if "letterhead" in stated else None
    files = {file["path"]: Source(file["path"], file["text"]) for file in stated["files"]}
    return Case(title_block=title_block, files=files, letterhead=letterhead).with_inputs(stated["inputs"])


def run_again(model: Model, data: Data) -> Record:
    program, case = prepare(model), stored_case(data)
    if "limit" in data:
        return find_limit(program, case, data["limit"]["vary"], data["limit"].get("step", ""))
    return build_record(run_case(program, case, data["only"]))


def damaged_files(data: Data) -> Iterator[str]:
    for file in (*data["norms"], *data["case"]["files"]):
        if Source("", file["text"]).digest != file["sha256"]:
            yield f"the text of {file['path']} does not match its digest"


def disagreements(stored: Data, again: Record, is_strict: bool) -> Iterator[str]:
    """In the order of the calculation, so that the first is the cause.

    Unless `is_strict`, what another release may word differently or may have added passes.
    """
    fresh, skipped, unsteady = again.data, _skipped(is_strict), set(_diagnostics_of(again.run.model))
    for group, noun in (("values", "step"), ("checks", "check")):
        for name in dict.fromkeys([*fresh[group], *stored[group]]):
            if name not in stored[group] or name not in fresh[group]:
                yield f"the {noun} `{name}` is {'missing' if name in fresh[group] else 'not part of this calculation'}"
            elif name not in unsteady:
                entry = fresh[group][name]
                for path, was, due in _differences(stored[group][name], entry, (), skipped, _floor(entry, fresh)):
                    what = "is stored as" if path[0] in ("value", "verdict") else f"has {'.'.join(path)}"
                    yield f"the {noun} `{name}` {what} {_shown(was)}, but the inputs give {_shown(due)}"
                    break
    rest = {key: value for key, value in stored.items() if key not in ("values", "checks")}
    fresh = {key: value for key, value in fresh.items() if key not in ("values", "checks")}
    yield from mismatches(rest, fresh, is_strict)


def _diagnostics_of(model: Model) -> Iterator[str]:
    for item in model.with_role("procedure"):
        call = item.rules[0].formula
        assert isinstance(call, tree.Invoke)
        yield from (f"{item.name}.{name}" for name in model.procedures[call.procedure].diagnostics)


def mismatches(stored: Data, fresh: Data, is_strict: bool) -> Iterator[str]:
    stored, fresh = dict(stored), dict(fresh)
    if "notes" in fresh and not is_strict:
        norms = " ".join(word for file in fresh["norms"] for word in file["text"].split())
        stored["notes"], fresh["notes"] = (_notes_of_norms(data["notes"], norms) for data in (stored, fresh))
    for path, was, due in _differences(stored, fresh, (), _skipped(is_strict), FLOOR):
        yield f"`{'.'.join(path)}` is stored as {_shown(was)}, but the inputs give {_shown(due)}"


def _notes_of_norms(notes: list[Any], norms: str) -> list[Any]:
    """Without those that the engine adds in its own words, such as of a table's lines that were not read."""

    def english(note: Any) -> str:
        """A report has each as an entry, with its text in one language or two."""
        return english(note.get("text", note.get("en"))) if isinstance(note, dict) else str(note)

    return [note for note in notes if " ".join(english(note).split()) in norms]


def _skipped(is_strict: bool) -> set[str]:
    return {"versions", *_DIAGNOSTICS, *(() if is_strict else (*_WORDING, _ADDED))}


def _shown(value: Any) -> str:
    return f"{value:.12g}" if isinstance(value, float) else quoted(value)


def _largest(value: Any) -> float:
    if isinstance(value, list):
        return max(map(_largest, value), default=0.0)
    return abs(value) if isinstance(value, float) else 0.0


def _floor(entry: Data, fresh: Data) -> float:
    """A difference of large terms keeps their rounding, however small it is itself."""
    terms = [fresh["values"].get(name, {}) for name in entry.get("uses", ())]
    sizes = [_largest(term["value"]) for term in terms if term and term["unit"] == entry.get("unit")]
    return FLOOR * max([1.0, *sizes])


def _differences(
    was: Any, due: Any, path: tuple[str, ...], skipped: set[str], floor: float
) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    if isinstance(was, dict) and isinstance(due, dict):
        is_named = bool(path) and path[-1] in _NAMED
        is_whole = is_named or _ADDED not in skipped
        # A key that a later release added says nothing where it is empty.
        wanted = [key for key in due if (is_whole or key in _DECISIVE) and (is_named or due[key] not in ([], {}))]
        for key in dict.fromkeys([*was, *wanted]):
            if is_named or key not in skipped:
                yield from _differences(was.get(key), due.get(key), (*path, key), skipped, floor)
    elif isinstance(was, list) and isinstance(due, list) and len(was) == len(due):
        # The items of a list, such as a mode shape, are as exact as its largest.
        floor = max(floor, RELATIVE * _largest(due))
        for position, pair in enumerate(zip(was, due, strict=True)):
            yield from _differences(*pair, (*path, str(position)), skipped, floor)
    elif not _agree(was, due, floor, "working" in path):
        yield path, was, due


def _agree(was: Any, due: Any, floor: float, is_worked: bool) -> bool:
    if isinstance(due, float) and type(was) in (int, float):
        return bool(abs(was - due) <= RELATIVE * abs(due) + floor)
    if is_worked and isinstance(was, str) and isinstance(due, str):
        ours, theirs = (_NUMBER.split(re.sub("[()]", "", text)) for text in (due, was))
        return ours[0::2] == theirs[0::2] and all(
            _agree(float(a), float(b), RELATIVE, False) for a, b in zip(theirs[1::2], ours[1::2], strict=True)
        )
    return type(was) is type(due) and bool(was == due)
