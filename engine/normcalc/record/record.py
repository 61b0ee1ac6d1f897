"""The record of a run: self-contained, and the same bytes for the same case."""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass
from functools import cache
from typing import Any

from normcalc.cases.case import Case
from normcalc.evaluation.checks import LEFT_OUT, VERDICTS
from normcalc.evaluation.run import Run
from normcalc.evaluation.state.frame import Frame
from normcalc.evaluation.values import faulty
from normcalc.packs.model import Model, Note
from normcalc.record.note_conditions import applies
from normcalc.record.provenance import Provenance, Spot, step_of, trace
from normcalc.record.steps import Entry, Recorder, evidence_entry, reason_for, tried_values
from normcalc.record.substitution import Working
from normcalc.record.worked_rows import WorkedRow
from normcalc.text.installation import FORMAT, installed_version
from normcalc.text.places import Source
from normcalc.text.words import Words

_LIBRARIES = ("normcalc", "numpy", "scipy", "sympy", "pint", "pandas", "matplotlib", "typst")


@dataclass(frozen=True, eq=False)
class Record:
    """`data` is what is saved. The rest holds the same facts as sheets need them: as trees, and in every language."""

    data: dict[str, Any]
    run: Run
    provenance: Provenance
    workings: dict[Spot, Working]
    scenarios: tuple[Frame, ...]
    notes: dict[str, Note]
    errata: dict[str, Note]
    not_checked: tuple[Words, ...]
    worked_rows: dict[Spot, WorkedRow]

    def to_json(self) -> str:
        return record_json(self.data)


def record_json(data: Entry) -> str:
    """A report has one line for each case: indenting would take many times as long, and twice the room."""
    if "report" not in data:
        return json.dumps(data, ensure_ascii=False, indent=1, allow_nan=False) + "\n"
    line = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode
    parts = []
    for key, entry in data.items():
        text = "[\n  " + ",\n  ".join(map(line, entry)) + "\n ]" if entry and isinstance(entry, list) else line(entry)
        parts.append(f" {line(key)}: {text}")
    return "{\n" + ",\n".join(parts) + "\n}\n"


def norms_digest(model: Model) -> str:
    """One SHA-256 for all the files of a pack, over the lines `digest  path` in the order of the paths."""
    files = sorted((source.path, source.digest) for source in model.files.values())
    lines = [f"{digest}  {path}\n" for path, digest in files]
    return hashlib.sha256("".join(lines).encode()).hexdigest()


def used_editions(data: Entry) -> str:
    pack = data["pack"]
    return ", ".join(f"{name}@{edition}" for name, edition in pack["editions"].items() if name != pack["id"])


@cache
def versions() -> dict[str, str]:
    return {name: installed_version(name) for name in _LIBRARIES}


def build_record(run: Run, study: Entry | None = None) -> Record:
    """`study` is what a search found, where the run is the one at its limit."""
    model, frame, outcome = run.model, run.frame, run.outcome
    provenance = trace(run)
    recorder = Recorder(run, provenance)
    own = (key for spot_frame, key in provenance.spots if spot_frame is frame)
    reached = dict.fromkeys(key for key in own if not model.items[key].is_check)
    unused = [key for key in frame.given if key not in reached]
    recorded = [*reached, *(key for key in unused if not frame.value(key).faults)]
    values = {key: recorder.value((frame, key)) for key in recorded}
    results = model.results if run.only is None and model.results else outcome.targets
    applying = [check for check in outcome.checks if outcome.state(check)[0] != LEFT_OUT]
    checks = {check.name: recorder.check(check) for check in applying}
    governing = int(outcome.governing()[0][0])
    notes, errata = (applying_remarks(remarks, provenance, run) for remarks in (model.notes, model.errata))
    notes |= {f"degrees {key}": Note(remark) for key, remark in run.understood.differences.items()}
    # What cannot be ruled out is listed.
    not_checked = tuple(dict.fromkeys(n.text for n in model.not_checked if applies(n, frame, in_doubt=True)))
    data = {
        "format": FORMAT,
        "pack": pack_entry(model),
        "verdict": VERDICTS[int(outcome.verdict()[0])],
        "governing": outcome.checks[governing].name if governing >= 0 else None,
        "not_checked": [str(title) for title in not_checked],
        **({"limit": study} if study else {}),
        "case": case_entry(run.case, run.understood.files),
        "only": run.only and list(run.only),
        "results": [key for key in results if key in values],
        **({"units": model.unit_definitions} if model.units else {}),
        "checks": checks,
        "values": values,
        "synonyms": {name: key for name, key in model.synonyms.items() if key in values},
        "scenarios": _scenarios(recorder),
        "left_out": {
            check.name: str(reason_for(frame.value(check.key))) for check in outcome.checks if check not in applying
        },
        "unused": unused,
        **({"unread": list(map(str, run.understood.unread))} if run.understood.unread else {}),
        "evidence": {
            name: evidence_entry(g.evidence) | {"used_in": list(g.names)} for name, g in provenance.grounds.items()
        },
        "notes": [str(note.text) for note in notes.values()],
        "errata": {key: {"source": str(note.source), "text": str(note.text)} for key, note in errata.items()},
        "versions": dict(versions()),
        "norms": norm_entries(model),
    }
    return Record(
        data,
        run,
        provenance,
        recorder.workings,
        tuple(recorder.scenarios),
        notes,
        errata,
        not_checked,
        recorder.worked_rows,
    )


def applying_remarks(remarks: dict[str, Note], provenance: Provenance, run: Run) -> dict[str, Note]:
    """A pack that is used twice makes each remark once."""
    computed = {
        key
        for frame, key in provenance.spots
        if step_of((frame, key)).origin in ("computed", "default") and not faulty(frame.value(key).faults).all()
    }
    applying: dict[Words, tuple[str, Note]] = {}
    for key, note in remarks.items():
        if (not note.about or computed.intersection(note.about)) and applies(note, run.frame):
            applying.setdefault(note.text, (key, note))
    return dict(applying.values())


def pack_entry(model: Model) -> Entry:
    identity = {"id": model.id, "edition": model.edition, "title": str(model.title), "digest": norms_digest(model)}
    return identity | {
        "library": model.source.library,
        "path": model.source.path,
        "editions": dict(sorted(model.editions.items())),
    }


def case_entry(case: Case, files: dict[str, Source]) -> Entry:
    title_block: Entry = {key: words.entry() for key, words in case.title_block.items()}
    if case.letterhead:
        title_block["letterhead"] = case.letterhead.entry()
    listed = [_file(source) | {"path": name} for name, source in files.items()]
    return title_block | {"inputs": case.inputs, "files": listed}


def norm_entries(model: Model) -> list[Entry]:
    return [{"library": source.library, **_file(source)} for source in model.files.values()]


def _file(source: Source) -> Entry:
    return {"path": source.path, "sha256": source.digest, "text": source.text}


def _scenarios(recorder: Recorder) -> list[Entry]:
    """The steps that were done again under `at`. Recording one may bring up others."""
    keys: dict[Frame, list[str]] = {}
    for frame, key in recorder.provenance.spots:
        keys.setdefault(frame, []).append(key)
    entries: list[Entry] = []
    while len(entries) < len(recorder.scenarios):
        frame = list(recorder.scenarios)[len(entries)]
        tried = tried_values(frame)
        values = {key: recorder.value((frame, key)) for key in keys.get(frame, [])}
        within = recorder.scenarios.get(frame.parent) if frame.parent else None
        entries.append({"with": tried, "within": within, "values": values})
    return entries
