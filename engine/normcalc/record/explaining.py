"""Explaining from the saved data of a record alone: down to inputs and table rows, or up to the results."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping
from typing import Any

from normcalc.packs.proving.graph import reach
from normcalc.text.errors import Error, quoted, suggest
from normcalc.text.numbers import brief

Data = Mapping[str, Any]
# A step: the number of its scenario, or None for the run itself; whether it is a check; its name.
Address = tuple[int | None, bool, str]

_MOST_INDENT = 30
_MOST_ITEMS = 8
_TABLE_ROW = re.compile(r".+\.\w+:[0-9]{1,9}|.+\.csv")
_FINDINGS = {
    "highest": "found: the highest value at which no check fails",
    "lowest": "found: the lowest value at which no check fails",
    "all": "an end of the range searched, in all of which no check fails",
    "none": "tried by the search, which found no value that passes",
}
_MARKS = {"input": "input", "default": "default", "given": "GIVEN in place of its formula", "omitted": "not given"}


def value_text(entry: Data, digits: int = 6) -> str:
    def text(value: Any) -> str:
        if isinstance(value, list):
            items = list(map(text, value[:_MOST_ITEMS]))
            if len(value) > _MOST_ITEMS:
                items.append(f"... {len(value)} in all")
            return f"[{', '.join(items)}]"
        if isinstance(value, bool) or value is None:
            return {True: "yes", False: "no", None: "absent"}[value]
        return value if isinstance(value, str) else brief(value, digits)

    if entry["value"] is None:
        return f"absent: {entry['reason']}" if "reason" in entry else "(several values)"
    unit = "" if isinstance(entry["value"], str) else entry["unit"].replace("delta_degC", "K")
    return f"{text(entry['value'])} {unit}".strip()


def is_table_row(name: str) -> bool:
    """Whether it is written as `file.csv:line`, or as a whole file."""
    return bool(_TABLE_ROW.fullmatch(name))


def explain(record: Data, name: str) -> str:
    """What a value or check rests on. A table row rests on nothing, so of one it tells what reads it."""
    if is_table_row(name):
        return explain_forward(record, name)
    start = _find(record, name)
    limit = record.get("limit", {})
    if start == (None, False, limit.get("name")) and limit.get("governing") in record["checks"]:
        return f"{_headline(record, start)}\nIt is governed by\n{_tree(record, (None, True, limit['governing']))}"
    return _tree(record, start)


def _tree(record: Data, start: Address) -> str:
    lines, seen = [], set()
    pending = [(start, "", "")]
    while pending:
        address, first, rest = pending.pop()
        entry = _entry(record, address)
        below = list(_reads(record, address))
        if address in seen and (below or entry.get("rows")):
            lines.append(f"{first}{_headline(record, address)}  (see above)")
            continue
        seen.add(address)
        lines.append(first + _headline(record, address))
        lines += [f"{rest}{'│' if below else ' '} {detail}" for detail in _details(entry)]
        for position, child in reversed(list(enumerate(below))):
            corner, bar = ("└─ ", "   ") if position == len(below) - 1 else ("├─ ", "│  ")
            pending.append((child, rest + corner, (rest + bar)[-3 * _MOST_INDENT :]))
    return "\n".join(lines)


def explain_forward(record: Data, name: str) -> str:
    """What depends on a value, or on a table row."""
    if is_table_row(name):
        start = _readers_of_row(record, name)
        lines = [f"{name} is read by {', '.join(dict.fromkeys(address[2] for address in start))}"]
        affected = _depending_on(record, start)
    else:
        start = [_find(record, name)]
        lines = [_headline(record, start[0])]
        affected = [address for address in _depending_on(record, start) if address not in start]
    steps = [address for address in affected if not address[1]]
    groups = {
        "Checks that depend on it": [address for address in affected if address[1]],
        "Results that depend on it": [address for address in steps if address[2] in record["results"]],
        "Steps in between": [address for address in steps if address[2] not in record["results"]],
    }
    for title, members in groups.items():
        if members:
            lines += ["", f"{title}:", *(f"  {_headline(record, address)}" for address in members)]
    if not affected:
        lines.append("Nothing in this run depends on it.")
    return "\n".join(lines)


def _readers_of_row(record: Data, name: str) -> list[Address]:
    file, _, line = name.rpartition(":") if name[-1].isdigit() else (name, "", "")
    rows = [(address, row) for address in _addresses(record) for row in _entry(record, address).get("rows", [])]
    in_file = [(address, row) for address, row in rows if f"/{row['file']}".endswith(f"/{file}")]
    readers = [address for address, row in in_file if not line or row["line"] == int(line)]
    if not readers:
        used = dict.fromkeys(f"{row['file']}:{row['line']}" for _, row in in_file or rows)
        raise Error(f"this run did not use the row {quoted(name)}", hint=suggest("", used, "It used"))
    return readers


def _depending_on(record: Data, start: list[Address]) -> list[Address]:
    """Those of the run itself, and not of its scenarios."""
    readers: dict[Any, list[Any]] = {}
    for address in _addresses(record):
        for read in _reads(record, address):
            readers.setdefault(read, []).append(address)
    reached: set[Any] = reach(readers, start)  # type: ignore[arg-type]
    return [address for address in _addresses(record) if address in reached and address[0] is None]


def _addresses(record: Data) -> Iterator[Address]:
    yield from ((None, False, name) for name in record["values"])
    yield from ((None, True, name) for name in record["checks"])
    for number, scenario in enumerate(record["scenarios"]):
        yield from ((number, False, name) for name in scenario["values"])


def _find(record: Data, name: str) -> Address:
    name = record["synonyms"].get(name, name)
    if name in record["values"] or name in record["checks"]:
        return None, name not in record["values"], name
    known = [*record["values"], *record["checks"]]
    titles = {other: _entry(record, _find(record, other)).get("title", "").casefold() for other in known}
    spelt_alike = [other for other in known if _spelt(other) == _spelt(name)]
    alike = spelt_alike or [other for other in known if name and titles[other] == name.casefold()]
    if len(alike) == 1:
        return _find(record, alike[0])
    titled = [other for other in known if name.casefold() in titles[other]]
    hints = [
        suggest(_spelt(name), known) or suggest("", titled, "Those words are in the titles of"),
        suggest("", record["results"], "The results are"),
    ]
    raise Error(f"this run did not compute {quoted(name)}", hint=" ".join(filter(None, hints)))


def _spelt(symbol: str) -> str:
    """A name, or the symbol that a sheet prints for it, in Latin letters alone: Δt_p as `dtp`, σ as `sigma`."""

    def latin(letter: str) -> str:
        words = unicodedata.name(letter, "").replace("LAMDA", "LAMBDA").split()
        return letter if words[:1] != ["GREEK"] else words[-1].title() if letter.isupper() else words[-1].lower()

    return re.sub(r"[\s_,]", "", "".join(map(latin, unicodedata.normalize("NFKC", symbol).replace("Δ", "d"))))


def _entry(record: Data, address: Address) -> Data:
    scenario, is_check, name = address
    entries = (
        record["checks"] if is_check else (record if scenario is None else record["scenarios"][scenario])["values"]
    )
    entry: Data = entries[name]
    return entry


def _reads(record: Data, address: Address) -> Iterator[Address]:
    entry = _entry(record, address)
    tried = [(each["scenario"], name) for each in entry.get("scenarios", []) for name in each["uses"]]
    for scenario, name in dict.fromkeys([*((address[0], name) for name in entry.get("uses", [])), *tried]):
        for _ in record["scenarios"]:
            if scenario is not None and name not in record["scenarios"][scenario]["values"]:
                scenario = record["scenarios"][scenario]["within"]
        if scenario is not None or name in record["values"]:
            yield scenario, False, name
        elif name.removeprefix("check ") in record["checks"]:
            yield None, True, name.removeprefix("check ")


def _headline(record: Data, address: Address) -> str:
    scenario, is_check, name = address
    entry = _entry(record, address)
    if is_check:
        text = f"check {name}: {_outcome(entry['verdict'], entry['utilisation'])}"
    else:
        mark = _mark(record, address)
        text = f"{name} = {value_text(entry)}" + (f"  [{mark}]" if mark else "")
    if scenario is not None and entry["origin"] not in ("input", "given"):
        text += f"  [at another {', '.join(record['scenarios'][scenario]['with'])}]"
    return f"{text}  {entry.get('title', '')}".rstrip()


def _mark(record: Data, address: Address) -> str:
    origin, limit = _entry(record, address)["origin"], record.get("limit", {})
    if address[0] is not None and origin in ("input", "given"):
        return "tried"
    if address == (None, False, limit.get("name")):
        return _FINDINGS.get(limit["finding"], "chosen by the search")
    return _MARKS.get(origin, "")


def _support(entry: Data) -> str:
    return ", ".join(entry[key] for key in ("source", "status") if key in entry)


def _rounded(text: str) -> str:
    return re.sub(r"(?<![0-9])[0-9]+\.[0-9]{6,}(e-?[0-9]+)?", lambda number: brief(float(number[0])), text)


def _outcome(verdict: str, used: float | None) -> str:
    return verdict.replace("_", " ") + ("" if used is None else f", utilisation {used:.3f}")


def _rows(each: Data) -> Iterator[str]:
    if "formulas" in each:
        yield f"the rows use: {'; '.join(each['formulas'])}"
    for verdict in dict.fromkeys(each.get("verdicts", ())):
        rows = [str(number) for number, own in enumerate(each["verdicts"], 1) if own == verdict]
        yield f"{verdict.replace('_', ' ')} in rows {', '.join(rows[:12])}{', ...' if len(rows) > 12 else ''}"
    yield f"for each of {each['of']}; in row {each['row'] + 1}" + (f" ({each['name']}):" if each["name"] else ":")


def _details(entry: Data) -> Iterator[str]:
    if entry.get("origin") not in ("lookup", "alias", "field") and "formula" in entry:
        yield entry["formula"]
        yield from _rows(entry["each"]) if "each" in entry else ()
        yield from (f"= {_rounded(stage)}" for stage in entry.get("working", []))
    yield from (f"{'as' if branch['holds'] else 'as not'} {branch['if']}" for branch in entry.get("branch", []))
    if "empirical" in entry:
        yield "empirical: " + ", ".join(f"{name} in {unit or '1'}" for name, unit in entry["empirical"].items())
    yield from (
        f"where {function['formula']}  [{_support(function)}]" for function in entry.get("functions", {}).values()
    )
    if solver := entry.get("solver"):
        yield f"{solver['iterations']} iterations, residual {brief(solver['residual'], 2)} (SI)"
        if "system" in solver:
            yield f"solved together: {', '.join(solver['system'])}"
    for tried in entry.get("candidates", []):
        values = ", ".join(f"{name} = {_rounded(str(value))}" for name, value in tried["with"].items())
        yield f"tried {values}: {tried['governing']}: {_outcome(tried['verdict'], tried['utilisation'])}"
    if procedure := entry.get("procedure"):
        yield f"{procedure['name']} {procedure['version']}: {procedure['method']}"
    for row in entry.get("rows", []):
        cells = ", ".join(f"{name} = {cell}" for name, cell in row["cells"].items())
        weight = "" if row["weight"] == 1 else f", weight {brief(row['weight'], 4)}"
        yield f"{row['file']}:{row['line']}: {cells}{weight}  [{_support(row)}]"
    for move in entry.get("moved", []):
        yield f"{move['key']} = {move['asked']} is {'held at' if move['held'] else 'taken as'} {move['taken']}"
    if support := _support(entry):
        yield f"[{support}]" + (f" {entry['note']}" if "note" in entry else "")
