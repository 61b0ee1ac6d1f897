"""Whether two formulas are the same, differ, or cannot be told apart.

"Rewritten" needs a proof by sympy. "Changed" needs values at which the two differ, or a proof.
"""

from __future__ import annotations

from collections.abc import Iterable

from normcalc.editing.diff.prover import Prover
from normcalc.editing.diff.samples import Side, are_apart, sampled_values
from normcalc.evaluation.values import Mask, Value, faulty
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import reach

REWRITTEN, CHANGED, UNDECIDED = "rewritten only", "changed", "could not decide"
OTHER_DOMAIN = "changed only in where it has a value"


def compare_formulas(old: Side, new: Side, subject: str, prover: Prover, parameters: Iterable[str] = ()) -> str:
    from normcalc.packs.sympy_definitions import inlined

    if any(isinstance(node, tree.Wording) for side in (old, new) for node in tree.walk(side.formula)):
        return CHANGED
    common = set(old.model.items) & set(new.model.items)
    # One row's item is a value of its own, whatever gives the list.
    common |= old.program.row_keys | new.program.row_keys
    trees = [_with_own_names_written_out(side.model, inlined(side.model, side.formula), common) for side in (old, new)]
    sampled = sampled_values(old, new, subject, common, tuple(parameters))
    differs = bool(sampled) and are_apart(*sampled)
    nodes = [node for side in trees for node in tree.walk(side)]
    # A variable that shares the name of an input, or a value under `at`, need not keep to that input's range.
    unbound = {node.name for node in nodes if isinstance(node, tree.Local)}
    unbound |= {name for node in nodes if isinstance(node, tree.At) for name in node.names}
    signs = {
        name: _sign(new.model.items[name])
        for name in common - unbound - old.program.row_keys - new.program.row_keys
        if _sign(new.model.items[name]) == _sign(old.model.items[name])
    }
    if all(isinstance(side, tree.Root) for side in trees):
        trees = [_residual_and_bracket(side) for side in trees if isinstance(side, tree.Root)]
    proved = prover.are_equal(trees[0], trees[1], signs, not differs)
    if not proved:
        return CHANGED if differs or proved is False else UNDECIDED
    # sympy takes a list for a number, and cancels a name whose absence would have spread.
    read = [{node.name for node in tree.walk(side) if isinstance(node, tree.Name)} & common for side in trees]
    if differs or any(_is_more_than_a_number(new.model, name) for name in read[0] ^ read[1]):
        return UNDECIDED
    return OTHER_DOMAIN if sampled and (_refused(sampled[0]) != _refused(sampled[1])).any() else REWRITTEN


def _residual_and_bracket(root: tree.Root) -> Node:
    residual = tree.Call("abs", (tree.Binary("-", root.left, root.right),))
    return tree.ListOf((residual, root.low, root.high))


def _is_more_than_a_number(model: Model, name: str) -> bool:
    if tree.whole_name(name) not in model.items:
        return True
    sources = map(model.items.__getitem__, reach(model.reads, [tree.whole_name(name)]))
    return bool(model.kinds[name].rank) or any(item.is_optional or item.applies_if for item in sources)


def _refused(value: Value) -> Mask:
    return faulty({key: fault for key, fault in value.faults.items() if not fault.is_overflow})


def _sign(item: Item) -> str:
    band = None if any((named.amount or 0) <= 0 for named in item.named.values()) else item.bounds
    if band is None or band.low < 0:
        return "real"
    return "nonnegative" if band.low == 0 and band.includes_low else "positive"


def _with_own_names_written_out(model: Model, node: Node, common: set[str], depth: int = 0) -> Node:
    """A formula that was only split into steps is the same formula."""
    from normcalc.packs.sympy_definitions import inlined

    if isinstance(node, tree.Name) and node.name not in common and not node.stripped and depth < 4:
        rules = model.items[node.name].rules
        if len(rules) == 1 and not (rules[0].when or rules[0].is_empirical or isinstance(rules[0].formula, tree.Root)):
            return _with_own_names_written_out(model, inlined(model, rules[0].formula), common, depth + 1)
    return tree.with_children(node, lambda child: _with_own_names_written_out(model, child, common, depth))
