"""What a report says before its table: the tally, what is not checked, and every row that is not in order."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from normcalc.packs.model import check_key
from normcalc.sheets.document import Banner, Block, Heading, Marked, Paragraph, Rich, Table, separated
from normcalc.sheets.report.outcome_table import line_unit, row_labels
from normcalc.sheets.report.report_words import STYLES, TROUBLES, Result, Wording, runs_of
from normcalc.tables.evidence import STATUSES
from normcalc.text.words import Words

# Beyond so many lines, rows with the same trouble share one.
_MOST_LINES = 24
_MOST_VARIANTS_APART = 3


@dataclass(frozen=True)
class _Trouble:
    kind: str
    reason: str
    variants: str = ""


def banner(wording: Wording) -> Banner:
    counts = Counter(map(wording.outcome, wording.all_results))
    has_limit, variants = wording.report.varied is not None, len(wording.variants)
    cases = "crossed cases" if variants > 1 and wording.has_file else "cases"
    tally = [wording.say(cases, count=counts.total(), rows=len(wording.rows), variants=variants)]
    for outcome in ("pass", "calculated", *TROUBLES):
        if counts[outcome]:
            phrase = "count limits" if has_limit and outcome == "pass" else f"count {outcome}"
            tally.append(wording.say(phrase, count=counts[outcome]))
    if wording.other_rows:
        tally.append(wording.say("count others", rows=", ".join(runs_of(list(wording.other_rows)))))
    if breaks := len(list(line_troubles(wording))):
        tally.append(wording.say("count line", count=breaks))
    if statuses := [ground["status"] for ground in wording.data["evidence"].values()]:
        tally.append(wording.say("weakest", status=wording.say(max(statuses, key=STATUSES.index))))
    word = standing(wording)
    if word == "attention":
        style = "fail" if counts["fail"] or counts["refused"] else "not_assessed"
    else:
        style = {"limits": "pass", "calculated": "calculation"}.get(word, word)
    return Banner(style, wording.say(f"verdict {word}"), (" ".join(tally),))


def standing(wording: Wording) -> str:
    """The whole report in a word: a verdict, `limits`, `calculated` or `attention`."""
    outcomes = set(map(wording.outcome, wording.all_results))
    has_limit = wording.report.varied is not None
    if not has_limit and "fail" in outcomes:
        return "fail"
    if not has_limit and "not_assessed" in outcomes and "refused" not in outcomes:
        return "not_assessed"
    if outcomes.intersection(TROUBLES) or any(line_troubles(wording)):
        return "attention"
    return "limits" if has_limit else outcomes.pop()


def not_checked_blocks(wording: Wording) -> Iterator[Paragraph]:
    titles = [said_of(wording, entry) for entry in wording.data["not_checked"]]
    if titles:
        yield Paragraph((Marked(wording.say("not checked"), "strong"), " ", *separated(titles, "; "), "."), "note")


def said_of(wording: Wording, entry: Result) -> Rich:
    """A text of the pack's, with the cases that it is about unless it is about all."""
    text = wording.setter.rich(Words(Words.stored(entry["text"]).say(wording.language).rstrip(".")))
    where = wording.where(entry["results"])
    return (*text, " ", Marked(f"({where})", "muted")) if where else text


def attention_blocks(wording: Wording) -> Iterator[Block]:
    lines = [*_case_troubles(wording), *line_troubles(wording)]
    if not lines:
        return
    if len(lines) > _MOST_LINES:
        shared: dict[_Trouble, list[int]] = {}
        for trouble, rows in lines:
            shared.setdefault(trouble, []).extend(rows)
        lines = list(shared.items())
    line = wording.data["line"]
    own = row_labels(wording)[1 : -2 if line else None]
    places = {row: place for place, row in enumerate(wording.rows)}

    def named(rows: list[int]) -> str:
        if len(rows) > 1:
            return ", ".join(runs_of(sorted(rows)))
        names = [str(rows[0]), *(column.cells[places[rows[0]]].text for column in own)]
        if span := line and line["spans"][rows[0] - 1]:
            names.append(f"{wording.span(span)} {line_unit(wording)}".strip().replace(" ", "\u00a0"))
        return " · ".join(filter(None, names))

    columns: dict[str, list[Rich]] = {}
    if wording.has_file:
        columns["Rows"] = [(named(rows),) for _, rows in lines]
    if any(trouble.variants for trouble, _ in lines):
        columns["For"] = [(trouble.variants or wording.say("all variants"),) for trouble, _ in lines]
    columns["Outcome"] = [(Marked(wording.say(each.kind), STYLES.get(each.kind, "warn")),) for each, _ in lines]
    columns["Reason"] = [(trouble.reason,) for trouble, _ in lines]
    yield Heading(wording.say("Needs attention"))
    header = tuple((wording.say(heading),) for heading in columns)
    yield Table(header, tuple(zip(*columns.values(), strict=True)), "l" * len(columns))
    failing = dict.fromkeys(name for result in wording.all_results for name in result.get("failing", ()))
    for check in (wording.report.model.items[check_key(name)] for name in failing):
        if check.remedy:
            title = Marked(f"{wording.check(check.name)}. ", "strong")
            yield Paragraph((title, *wording.setter.rich(check.remedy)), "note")


def line_troubles(wording: Wording) -> Iterator[tuple[_Trouble, list[int]]]:
    line = wording.data["line"]
    if line is None:
        return
    for kind in ("gap", "overlap"):
        for entry in line[f"{kind}s"]:
            span = f"{wording.span(entry['span'])} {line_unit(wording)}".strip()
            yield _Trouble(kind, wording.say(f"about {kind}", span=span)), entry["rows"]
    unplaced = [row for row in wording.rows if line["spans"][row - 1] is None]
    for kind, rows in (("no place", unplaced), ("reversed", line["reversed"])):
        yield from ((_Trouble(kind, wording.say(f"about {kind}")), [row]) for row in rows)


def _case_troubles(wording: Wording) -> list[tuple[_Trouble, list[int]]]:
    """The variants of one row that have the same trouble share a line."""
    lines = []
    for row in wording.rows:
        alike: dict[tuple[str, str], list[str]] = {}
        for position, result in enumerate(wording.results(row)):
            if (outcome := wording.outcome(result)) in TROUBLES:
                reason = (
                    _refusal(wording, result, position) if outcome == "refused" else _reason(wording, result, outcome)
                )
                alike.setdefault((outcome, reason), []).append(wording.variants[position])
        for (outcome, reason), variants in alike.items():
            is_all = len(variants) == len(wording.variants)
            lines.append((_Trouble(outcome, reason, "" if is_all else ", ".join(variants)), [row]))
    return sorted(lines, key=lambda line: TROUBLES.index(line[0].kind))


def _refusal(wording: Wording, result: Result, variant: int) -> str:
    """Of many variants, those that are refused in the same words but for their own values share them."""
    message, asked = result["error"], wording.data["report"]
    if len(wording.variants) > _MOST_VARIANTS_APART:
        for name, value in zip(asked["cross"], asked["combinations"][variant], strict=True):
            message = message.replace(f"{name} = {value},", f"{name} = …,")
    return wording.message(message)


def _reason(wording: Wording, result: Result, outcome: str) -> str:
    if outcome == "partial":
        return wording.say("is partial")
    sentences = list(_failure(wording, result)) if outcome == "fail" else []
    for name, reason in result["unassessed"].items():
        sentences.append(f"{wording.check(name)}, {wording.say('not_assessed')}: {wording.stored(reason)}.")
    varied = wording.report.varied
    if outcome == "not_assessed" and varied and sentences:
        sentences.append(wording.say("other checks allow", value=wording.value(varied, result["limit"]["value"])))
    return " ".join(sentences) or wording.say("no checks")


def _failure(wording: Wording, result: Result) -> Iterator[str]:
    varied, limit = wording.report.varied, result.get("limit")
    if varied and limit and limit["finding"] != "none":
        yield wording.say("at stated", value=wording.value(varied, limit["stated"]))
    elif varied and limit and limit["unrounded"] is not None:
        yield wording.say("no multiple", value=wording.value(varied, limit["unrounded"]))
    elif limit:
        yield wording.say("limit none")
    if result["failing"]:
        yield wording.say("about fail", checks=wording.checks(result["failing"]))
