"""Degrees typed for kelvins are a difference. The pack may mean an absolute temperature, so the output says so."""

from __future__ import annotations

import re
from collections.abc import Iterable

from normcalc.packs.model import Item
from normcalc.text.first_release import is_first_release
from normcalc.text.words import Words

_DEGREES = r"(?<!delta_)(?<!Δ)(deg[CF]|degree_Celsius|[°º] ?[CСF]|[℃℉]|celsius)"


def degrees_as_difference(item: Item, texts: Iterable[str]) -> Words | None:
    """`texts` are the value as typed, and the file that it names. Only there does a table's column go by its name."""
    patterns = {
        name: rf"\b{re.escape(name)}\W+{_DEGREES}" for name, cell in item.columns.items() if cell.unit.text == "K"
    }
    if item.unit.text == "K":
        patterns[item.name] = _DEGREES
    text = "\n".join(texts) if patterns else ""
    names = ", ".join(f"`{name}`" for name, pattern in patterns.items() if re.search(pattern, text))
    if not names or is_first_release():
        return None
    number = re.fullmatch(r"\s*(-?[0-9.,]+)\s*(degC|[°º] ?[CС]|℃)\s*", text)
    amount = number[1] if number else "20"
    return Words(
        f"The degrees given for {names} were taken as a difference of temperatures: {amount} °C as {amount} K. "
        "If an absolute temperature is meant, give it in K.",
        f"Градуси, задані для {names}, взято як різницю температур: {amount} °C як {amount} К. "
        "Якщо йдеться про абсолютну температуру, задайте її в К.",
    )
