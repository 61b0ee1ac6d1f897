"""A pack as a notebook shows it: what it asks for, finds and checks."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from normcalc.api.inputs import accepted_text
from normcalc.expressions.printing import to_text
from normcalc.packs.model import Model


def pack_html(model: Model) -> str:
    inputs = [(item.name, item.title.say("en"), accepted_text(item, model.kinds[item.key])) for item in model.inputs()]
    results = [(item.name, item.title.say("en"), item.unit.text) for item in model.main_results()]
    checks = [(item.name, item.title.say("en"), to_text(item.rules[0].formula)) for item in model.with_role("check")]
    parts = [
        f"<h3>{escape(model.title.say('en') or model.id)} ({escape(model.label)})</h3>",
        f"<p>{escape(model.description.say('en'))}</p>",
        _table(("Input", "Title", "Accepts"), inputs),
        _table(("Result", "Title", "Unit"), results),
        _table(("Check", "Title", "Condition"), checks),
    ]
    # Without these classes a notebook would set any text between dollar signs as mathematics.
    return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'


def _table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    if not rows:
        return ""
    body = "".join(_row("td", row) for row in rows)
    return f"<table><thead>{_row('th', headings)}</thead><tbody>{body}</tbody></table>"


def _row(tag: str, texts: Sequence[str]) -> str:
    cells = "".join(f'<{tag} style="text-align: left">{escape(text)}</{tag}>' for text in texts)
    return f"<tr>{cells}</tr>"
