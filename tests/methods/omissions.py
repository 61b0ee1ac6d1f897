"""Finding the failing cases of a pack that pass once an input, a column or a pair of them is taken away.

Few examples fail, so each is also strained: one number at a time is scaled, and of the rows that then fail, one is kept
for each set of failing checks. An omission recomputes only what can depend on it, which keeps the walk short.
"""

from dataclasses import dataclass
from itertools import combinations, compress

import numpy as np

from normcalc.cases.case import Case, Understood, understand
from normcalc.evaluation.checks import BROKEN, PASSED, UNASSESSED
from normcalc.evaluation.conversion import to_value
from normcalc.evaluation.formulas import scaled
from normcalc.evaluation.run import Run, evaluate_rows, evaluate_targets
from normcalc.evaluation.state.frame import Frame, Shared
from normcalc.packs.proving.graph import reach
from normcalc.record.record import build_record

# The mildest come first, as a case that only just fails is the likeliest to slip through.
FACTORS = (0.87, 1.15, 0.6, 1.6, 0.2, 5)
REFUSED = BROKEN + 1


@dataclass(frozen=True)
class Failure:
    """A case that fails, with its values plain and in SI."""

    title: str
    values: dict
    checks: frozenset


@dataclass(frozen=True)
class Escape:
    """A failure that passes without the `omitted` names."""

    failure: Failure
    omitted: tuple

    def __str__(self):
        checks = ", ".join(sorted(self.failure.checks))
        return f"without {' and '.join(self.omitted)}, {checks} no longer fails: {self.failure.title}"


class Walk:
    def __init__(self, program):
        self.program = program
        self.model = program.model
        self.labels = dict(program.labels)
        self.deciding = [check for check in self.model.with_role("check") if check.severity == "fail"]
        # The pairs without which some checks were seen to hold their ground. There are too many to try in every case.
        self.harmless = set()

    def escapes(self, cases):
        """`cases` are by title. Of those that give the same names, only the first is strained."""
        given = {title: understand(self.model, case).values for title, case in cases.items()}
        in_every_case = set.intersection(*map(set, given.values()))
        strained = set()
        for title, values in given.items():
            strains = [] if frozenset(values) in strained else self.strains(values)
            strained.add(frozenset(values))
            names = sorted(self.omittable(values, in_every_case))
            for failure in self.failures(title, values, strains):
                yield from self.omit_from(failure, names)

    def omittable(self, values, in_every_case):
        """A required input that some example does without is in effect optional, and so is any given quantity."""
        for name, value in values.items():
            item = self.model.items[name]
            if item.role != "input" or _is_optional(item) or name not in in_every_case:
                yield name
            if isinstance(value, dict):
                yield from (f"{name}.{column}" for column in value if _is_optional(item.columns[column]))

    def strains(self, values):
        numbers = [name for name, value in values.items() if isinstance(value, float) and 0 < abs(value) < np.inf]
        return [(name, factor) for factor in FACTORS for name in numbers if not self.model.items[name].choices]

    def failures(self, title, values, strains):
        variants = {title: values}
        variants |= {f"{title}, {name} times {k}": values | {name: values[name] * k} for name, k in strains}
        found = {}
        for (name, variant), checks in zip(variants.items(), self.failing(values, strains), strict=True):
            if checks:
                found.setdefault(checks, Failure(name, variant, checks))
        # Where one check can fail alone, a row in which others fail with it shows nothing more.
        return [failure for checks, failure in found.items() if not any(fewer < checks for fewer in found)]

    def failing(self, values, strains):
        """The names of the checks that fail in the case as it is and under each strain, computed as one batch."""
        given = self.given(values)
        for name in {name for name, _ in strains}:
            factors = np.array([1, *(factor if strained == name else 1 for strained, factor in strains)])
            given[name] = scaled(given[name], factors.__mul__)
        size, targets = len(strains) + 1, [check.key for check in self.deciding]
        broken = np.zeros((size, len(targets)), bool)
        for rows, outcome in evaluate_rows(self.program, given, self.labels, size, targets):
            for column, check in enumerate(self.deciding):
                fails = (outcome.state(check) == BROKEN) & ~outcome.refused
                broken[slice(None) if rows is None else rows, column] = fails
        return [frozenset(compress((check.name for check in self.deciding), row)) for row in broken]

    def omit_from(self, failure, names):
        whole = self.frame(failure.values)
        evaluate_targets(whole, [check.key for check in self.deciding])
        affected = {name: reach(self.model.readers, [name, name.rpartition(".")[0]]) for name in names}

        def spared(frame, name):
            return {key: value for key, value in frame.values.items() if key not in affected[name]}

        alone = {name: self.frame(self.without(failure.values, [name]), spared(whole, name)) for name in names}
        states = {name: self.state(failure, alone[name]) for name in names}
        escaping = [name for name in names if states[name] < UNASSESSED and self.passes(alone[name])]
        yield from (Escape(failure, (name,)) for name in escaping)
        for pair in combinations([name for name in names if name not in escaping], 2):
            first, second = pair
            # A name that the checks cannot do without is not made needless by one that they can.
            if {states[first], states[second]} == {REFUSED, BROKEN} or (pair, failure.checks) in self.harmless:
                continue
            known = spared(alone[first], second) | spared(alone[second], first)
            frame = self.frame(self.without(failure.values, pair), known)
            if self.state(failure, frame) >= UNASSESSED:
                self.harmless.add((pair, failure.checks))
            elif self.passes(frame):
                yield Escape(failure, pair)

    def state(self, failure, frame):
        """The worst of the checks that failed. Most omissions stop here, and no more need be computed."""
        outcome = evaluate_targets(frame, [check.key for check in self.deciding if check.name in failure.checks])
        return REFUSED if outcome.faults else max(outcome.state(check)[0] for check in outcome.checks)

    def passes(self, frame):
        outcome = evaluate_targets(frame, self.model.targets)
        return not outcome.faults and outcome.verdict()[0] == PASSED

    def without(self, values, omitted):
        rest = {name: value for name, value in values.items() if name not in omitted}
        for table, _, column in (name.rpartition(".") for name in omitted if name not in values):
            if table in rest:
                default = self.model.items[table].columns[column].default
                rest[table] = rest[table] | {column: [default] * len(rest[table][column])}
        return rest

    def given(self, values):
        return {name: to_value(value, name, self.labels) for name, value in values.items()}

    def frame(self, values, known=(), steps=None):
        return Frame(self.program, Shared(self.labels), 1, self.given(values), steps, values=dict(known))

    def record(self, escape):
        """Of the run that passes, computed afresh."""
        values = self.without(escape.failure.values, escape.omitted)
        outcome = evaluate_targets(self.frame(values, steps={}), self.model.targets)
        return build_record(Run(Case(), Understood(values, dict.fromkeys(values, ""), {}), None, outcome))


def _is_optional(item):
    return item.is_optional or item.default is not None
