"""Which formulas, branches and checks the examples reach."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from normcalc.evaluation.run import Run
from normcalc.evaluation.values import faulty
from normcalc.expressions import tree
from normcalc.expressions.printing import to_text
from normcalc.packs.model import Model
from normcalc.record.provenance import parts_of, step_of, trace
from normcalc.text.errors import Error, quoted


@dataclass
class Coverage:
    """Formulas are known by where they are written, so a pack counts as reached also through one that uses it."""

    reached: set[tuple[object, ...]] = field(default_factory=set)

    def add(self, run: Run) -> None:
        model = run.model
        for spot in trace(run).spots:
            step = step_of(spot)
            if not faulty(spot[0].value(spot[1]).faults).all():
                self.reached.update(_mark(model.items[spot[1]].rules[number].formula) for number in step.rules)
                for _, part in parts_of(spot[0], step):
                    self.reached.update(_mark(model.functions[name].body) for name in part.functions)
                    self.reached.update(map(_mark, part.branches.values()))

    def unreached(self, model: Model) -> Iterator[Error]:
        """Only what is written in the pack's own file: an edition answers for its changes."""
        for name, formula in _named_formulas(model):
            if formula.span is None or formula.span.origin.place.source != model.source:
                continue
            if _mark(formula) not in self.reached:
                yield Error(f"no example reaches {name}", formula.place)
                continue
            branches = [node for node in tree.walk(formula) if isinstance(node, tree.Branch)]
            for arm in (arm for branch in branches for arm in (branch.then, branch.otherwise)):
                if _mark(arm) not in self.reached:
                    yield Error(f"no example reaches the branch {quoted(to_text(arm))} of {name}", arm.place)


def _named_formulas(model: Model) -> Iterator[tuple[str, tree.Node]]:
    for item in model.with_role("quantity", "check", "procedure"):
        name = f"the check `{item.name}`" if item.role == "check" else f"`{item.name}`"
        for number, rule in enumerate(item.rules, 1):
            yield f"case {number} of {name}" if len(item.rules) > 1 else name, rule.formula
    for name, function in model.functions.items():
        yield f"the function `{name}`", function.body


def _mark(node: tree.Node) -> tuple[object, ...]:
    if node.span is None:
        return ()
    place = node.span.origin.place
    return place.source.digest, place.line, place.column, node.span.start, node.span.end
