"""The candidates that a pick has tried, each with its governing check."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item
from normcalc.sheets.content.front.verdict import utilisation_cell, verdict_mark
from normcalc.sheets.content.working.list_tables import MOST_ROWS, heading_of
from normcalc.sheets.document import Block, Marked, Paragraph, Rich, Table
from normcalc.sheets.maths.typesetting import Typesetter


def pick_remark(formula: Node, setter: Typesetter) -> Rich:
    """The usual pick in words: the first of a list that passes some checks. Nothing for any other formula."""
    match formula:
        case tree.Call("first", (tree.Each(tree.Local(), _, (among,), tree.At(tree.Passes(checks))), *otherwise)):
            titles = "; ".join(setter.title_of(check.name) for check in checks)
            order: Rich = ()
            if isinstance(among, tree.Call) and among.function == "sort":
                order = (f", {setter.say('rising')} ", setter.set(among.arguments[-1]), ",")
                among = among.arguments[0]
            fallback = (f". {setter.say('if none')} ", setter.set(otherwise[0])) if otherwise else ()
            return (
                f"{setter.say('first of')} ",
                setter.set(among),
                *order,
                f" {setter.say('meets', checks=titles)}",
                *fallback,
            )
    return ()


def candidate_blocks(item: Item, entry: Mapping[str, Any], setter: Typesetter) -> Iterator[Block]:
    candidates, items = entry.get("candidates", []), setter.model.items
    if not candidates:
        return
    # The last one is the one chosen.
    shown = candidates[-MOST_ROWS:]
    varied = [items[tree.whole_name(name)] for name in shown[0]["with"]]
    rows = []
    for candidate in shown:
        values = [
            setter.cell(each, plain, has_unit=False)
            for each, plain in zip(varied, candidate["with"].values(), strict=False)
        ]
        governing = setter.check_title(candidate["governing"])
        used = utilisation_cell(candidate["utilisation"], candidate["verdict"], setter)
        rows.append((*values, (governing,), used, (verdict_mark(candidate["verdict"], setter),)))
    header = (
        *(heading_of(each, setter.symbol(each.name), setter, True) for each in varied),
        *setter.headings("Governing check", "Utilisation", "Verdict"),
    )
    caption = (Marked(f"{setter.say('Candidates tried')}: {setter.title_of(item.key)}", "strong"),)
    yield Table(header, tuple(rows), "l" * len(varied) + "lrl", caption)
    if len(shown) < len(candidates):
        yield Paragraph((setter.say("more scenarios", count=len(candidates) - len(shown)),), "small")
