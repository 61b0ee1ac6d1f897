"""The dependency graph of a pack, laid out in layers."""

from __future__ import annotations

import math
from statistics import fmean

from normcalc.packs.model import Axis, Model
from normcalc.packs.proving.graph import names_read
from normcalc.packs.proving.order import evaluation_order
from normcalc.record.plots import Plot, Trace
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.sheets.phrases import PHRASES
from normcalc.text.words import Words

MOST_NODES = 300
_ABREAST = 9


def dependency_plot(model: Model, setter: Typesetter) -> Plot:
    """The pack's own quantities and checks, and what they read directly. Each stands just above its first reader."""
    own = [key for key, item in model.items.items() if item.place.source in model.own_files and item.rules][:MOST_NODES]
    reads = {
        key: sorted({setter.behind(name) for name in names_read(model, model.items[key].formulas())} - {key})
        for key in own
    }
    nodes = [
        key for key in evaluation_order(model, []) if key in reads or any(key in names for names in reads.values())
    ]
    readers = {key: [reader for reader, names in reads.items() if key in names] for key in nodes}
    layers: dict[int, list[str]] = {}
    height: dict[str, int] = {}
    for key in reversed(nodes):
        level = 1 + max((height.get(reader, 0) for reader in readers[key]), default=-1)
        while len(layers.setdefault(level, [])) >= _ABREAST:
            level += 1
        layers[level].append(key)
        height[key] = level
    across: dict[str, float] = {}
    for _, layer in sorted(layers.items()):
        layer.sort(key=lambda key: fmean([across[reader] for reader in readers[key] if reader in across] or [0.5]))
        across |= {key: (position + 0.5) / len(layer) for position, key in enumerate(layer)}
    ends = [end for key, names in reads.items() for name in names for end in (name, key, "")]
    traces = [
        Trace(
            Words(),
            "edges",
            tuple(across.get(end, math.nan) for end in ends),
            tuple(height.get(end, math.nan) for end in ends),
        )
    ]
    for title, roles in (
        ("Inputs", ("input",)),
        ("Quantities", ("quantity", "procedure", "field")),
        ("Checks", ("check",)),
    ):
        keys = [key for key in nodes if model.items[key].role in roles]
        labels = tuple(model.items[key].name for key in keys)
        xs, ys = tuple(across[key] for key in keys), tuple(float(height[key]) for key in keys)
        if keys:
            traces.append(Trace(PHRASES[title], "nodes", xs, ys, labels))
    hidden = Axis(is_hidden=True)
    return Plot(
        PHRASES["dependency graph"],
        "graph",
        hidden,
        hidden,
        tuple(traces),
        (0.0, 1.0),
        (-0.5, len(layers) - 0.5 if layers else 1),
    )
