"""The language in which a command speaks: that of `--lang`, else of NORMCALC_LANG."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any

import click

if TYPE_CHECKING:
    from normcalc.packs.model import Model
    from normcalc.text.translation import Translator

VARIABLE = "NORMCALC_LANG"


def note_language(context: click.Context, parameter: click.Parameter, value: Any) -> Any:
    context.meta["language"] = value
    return value


def note_pack(model: Model) -> None:
    """Messages quote its titles and conditions, which it has in both languages."""
    meta = click.get_current_context().meta
    meta["model"] = model
    meta.pop("translator", None)


def language() -> str:
    return str(click.get_current_context().meta.get("language") or os.environ.get(VARIABLE) or "en")


def translator() -> Translator:
    from normcalc.text.translation import Translator

    meta = click.get_current_context().meta
    if "translator" not in meta:
        meta["translator"] = Translator(language(), meta["model"].texts() if "model" in meta else ())
    found: Translator = meta["translator"]
    return found


def say(text: str) -> str:
    return translator()(text)


def remark(text: str) -> None:
    click.echo(say(text), err=True)
