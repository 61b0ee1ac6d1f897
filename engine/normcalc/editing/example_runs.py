"""Running the examples of a selection of packs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from normcalc.editing.coverage import Coverage
from normcalc.editing.examples import examples_of
from normcalc.editing.expectations import try_example
from normcalc.editing.selection import Selection
from normcalc.evaluation.run import prepare
from normcalc.text.errors import Error, together
from normcalc.units.unit import units_in_force


@dataclass
class Tested:
    label: str
    examples: int = 0
    values: int = 0
    failed: int = 0
    failures: list[Error] = field(default_factory=list)
    unreached: list[Error] = field(default_factory=list)

    @property
    def summary(self) -> str:
        if not self.examples:
            return "no examples, so nothing was tested"
        count = f"{self.examples - self.failed} of {self.examples} examples pass ({self.values} values)"
        if self.unreached:
            return f"{count}; {len(self.unreached)} formulas, branches or checks not reached"
        return f"{count}; everything reached"


def test_packs(selection: Selection) -> Iterator[Tested]:
    if selection.unreadable:
        raise together(selection.unreadable)
    loader = selection.loader
    for model in [loader.load(selection.open(source)) for source in selection.sources]:
        program, coverage, tested = prepare(model), Coverage(), Tested(model.label)
        for example in examples_of(model, loader.catalogue.library(model.source)):
            with units_in_force(model.units):
                failures, run = try_example(program, example)
            tested.examples += 1
            tested.values += len(example.expectations)
            tested.failed += bool(failures)
            tested.failures += failures
            if run:
                coverage.add(run)
        tested.unreached = list(coverage.unreached(model))
        yield tested
