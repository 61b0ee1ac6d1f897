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
_MARKS = {"input": "input", "default": "default", "given": "GIVEN in place of its formula", "omitted": "not given"}


def value_text(entry: Data, digits: int = 6) -> str:
    def text(value: Any) -> str:
        if isinstance(value, list):
            return (
                "["
                + ", ".join([*map(text, value[:8]), *([f"... {len(value)} in all"] if len(value) > 8 else [])])
                + "]"
            )
        if isinstance(value, bool) or value is None:
            return {True: "yes", False: "no", None: "absent"}[value]
        return value if isinstance(value, str) else brief(value, digits)

    if entry["value"] is None:
        return f"absent: {entry['reason']}" if "reason" in entry else "(several values)"
    unit = "" if isinstance(entry["value"], str) else entry["unit"].replace("delta_degC", "K")
    return f"{text(entry['value'])} {unit}".strip()


def explain(record: Data, name: str) -> str:
    lines, seen = [], set()
    pending = [(_find(record, name), "", "")]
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
    """What depends on a value, or on a table row named as `file.csv:line`."""
    addresses = list(_addresses(record))
    if row := re.fullmatch(r"(.+\.\w+)(?::([0-9]+))?", name) if ":" in name or name.endswith(".csv") else None:
        start = [
            address
            for address in addresses
            if any(_is_row(r, row[1], row[2]) for r in _entry(record, address).get("rows", []))
        ]
        if not start:
            used = {
                f"{r['file']}:{r['line']}": None
                for address in addresses
                for r in _entry(record, address).get("rows", [])
            }
            raise Error(f"this run did not use the row {quoted(name)}", hint=suggest(name, used, "It used"))
        heading = f"{name} is read by {', '.join(dict.fromkeys(address[2] for address in start))}"
    else:
        start = [_find(record, name)]
        heading = _headline(record, start[0])
    readers: dict[Any, list[Any]] = {}
    for address in addresses:
        for read in _reads(record, address):
            readers.setdefault(read, []).append(address)
    reached: set[Any] = reach(readers, start)  # type: ignore[arg-type]
    affected = [
        address for address in addresses if address in reached and address[0] is None and (row or address not in start)
    ]
    groups = {
        "Checks that depend on it": [address for address in affected if address[1]],
        "Results that depend on it": [a for a in affected if not a[1] and a[2] in record["results"]],
        "Steps in between": [a for a in affected if not a[1] and a[2] not in record["results"]],
    }
    lines = [heading]
    for title, members in groups.items():
        lines += ["", f"{title}:", *(f"  {_headline(record, address)}" for address in members)] if members else []
    return "\n".join(lines if affected else [heading, "Nothing in this run depends on it."])


def _is_row(row: Data, file: str, line: str | None) -> bool:
    return f"/{row['file']}".endswith(f"/{file}") and (line is None or row["line"] == int(line[:9]))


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
    if len(alike := [other for other in known if _spelt(other) == _spelt(name)]) == 1:
        return _find(record, alike[0])
    titled = [
        other for other in known if name.casefold() in _entry(record, _find(record, other)).get("title", "").casefold()
    ]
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
        mark = (
            "tried" if scenario is not None and entry["origin"] in ("input", "given") else _MARKS.get(entry["origin"])
        )
        text = f"{name} = {value_text(entry)}" + (f"  [{mark}]" if mark else "")
    if scenario is not None and entry["origin"] not in ("input", "given"):
        text += f"  [at another {', '.join(record['scenarios'][scenario]['with'])}]"
    return f"{text}  {entry.get('title', '')}".rstrip()


def _support(entry: Data) -> str:
    return ", ".join(entry[key] for key in ("source", "status") if key in entry)


def _rounded(text: str) -> str:
    return re.sub(r"[0-9]+\.[0-9]{6,}(e-?[0-9]+)?", lambda number: brief(float(number[0])), text)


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
