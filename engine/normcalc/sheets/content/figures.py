"""The figures of a document: numbered as they come, each in its section."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from normcalc.record.plots import Plot, Trace
from normcalc.record.record import Record
from normcalc.sheets.content.sketches import sketch_of
from normcalc.sheets.document import Block, Heading, Marked, Picture
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.words import Words


@dataclass
class Figures:
    """`waiting` have no place in the document yet."""

    waiting: list[Plot]
    setter: Typesetter
    count: int = 0

    def taken(self, is_wanted: Callable[[Plot], bool]) -> Iterator[Block]:
        wanted = list(filter(is_wanted, self.waiting))
        self.waiting = [plot for plot in self.waiting if not is_wanted(plot)]
        yield from self.numbered(wanted)

    def numbered(self, plots: list[Plot]) -> Iterator[Block]:
        for plot in plots:
            self.count += 1
            yield picture_of(plot, self.setter, self.count)

    def opening(self, section: str = "") -> Iterator[Block]:
        """A sketch opens its section, or else the sheet. Other figures show results, and so come after them."""
        return self.taken(lambda plot: plot.kind == "sketch" and plot.section == section)

    def of_section(self, section: str) -> Iterator[Block]:
        return self.taken(lambda plot: bool(section) and plot.section == section)

    def rest(self) -> Iterator[Block]:
        if self.waiting:
            yield Heading(self.setter.say("Figures"))
        yield from self.taken(lambda plot: True)


def figures_of(plots: list[Plot], record: Record, setter: Typesetter) -> Figures:
    return Figures([_with_bars(plot, record, setter) for plot in plots], setter)


def figure_blocks(plots: list[Plot], setter: Typesetter) -> Iterator[Block]:
    return Figures(plots, setter).rest()


def picture_of(plot: Plot, setter: Typesetter, number: int | None = None) -> Picture:
    name = () if number is None else (Marked(f"{setter.say('Figure {number}', number=number)}. ", "strong"),)
    problem = (Marked(f" {setter.say('not drawn')} {plot.problem}", "warn"),) if plot.problem else ()
    scale = (Marked(f" {setter.say('no scale')}", "muted"),) if plot.kind == "sketch" else ()
    caption = (*name, *setter.rich(plot.title), *scale, *problem)
    if plot.kind == "sketch":
        return Picture(sketch_of(plot.svg.say(setter.language)), caption)
    traces = tuple(
        replace(trace, labels=tuple(_label(label, setter) for label in trace.labels), name=_label(trace.name, setter))
        for trace in plot.traces
    )
    return Picture(replace(plot, traces=traces), caption)


def _with_bars(plot: Plot, record: Record, setter: Typesetter) -> Plot:
    if plot.kind != "utilisation":
        return plot
    checks = [(name, entry) for name, entry in record.data["checks"].items() if entry["utilisation"] is not None]
    titles = [Words(setter.check_title(name)) for name, _ in checks]
    return replace(
        plot,
        traces=tuple(
            Trace(title, entry["verdict"], (entry["utilisation"],), ())
            for title, (_, entry) in zip(titles, checks, strict=True)
        ),
    )


def _label(label: Any, setter: Typesetter) -> Any:
    return setter.choice(label) if isinstance(label, str) else label
