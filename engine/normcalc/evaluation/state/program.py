"""A model made ready to run."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import TYPE_CHECKING, Any

from normcalc.evaluation.kernels import Kernel, compile_kernel
from normcalc.evaluation.state.traces import Found
from normcalc.evaluation.values import Value
from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.packs.proving.graph import keys_read, nodes_reached
from normcalc.units.kinds import code_of

if TYPE_CHECKING:
    from normcalc.evaluation.state.frame import Frame
# Under this key a frame of rows is given the number of its row.
POSITION = "[position]"


class Program:
    """A model with what is worked out once for all its runs."""

    def __init__(self, model: Model, compute: Callable[[Frame, Item], Value]) -> None:
        self.model = model
        self.compute = compute
        self.memo: dict[Hashable, Any] = {}
        self.answers: dict[Hashable, tuple[Value, list[Found], Node]] = {}
        self.procedure_results: dict[Hashable, Any] = {}
        self.readers = _readers_with_rows(model)
        self.row_keys = frozenset(filter(tree.is_by_row, self.readers))
        self._kernels: dict[int, tuple[Node, Kernel]] = {}
        formulas = [formula for item in model.items.values() for formula in item.all_formulas()]
        formulas += [series.labels for figure in model.figures.values() for series in figure.series if series.labels]
        kinds = [
            *model.kinds.values(),
            *(c.kind for table in model.tables.values() for c in table.table.columns.values()),
        ]
        labels = {node.text for node in nodes_reached(model, formulas) if isinstance(node, tree.Text)}
        self.labels = {code_of(label): label for label in labels.union(*(kind.choices or () for kind in kinds))}

    def kernel(self, node: Node) -> Kernel:
        known = self._kernels.get(id(node))
        if known is None:
            # The node is kept, so that its id cannot pass to another.
            known = self._kernels[id(node)] = (node, compile_kernel(node))
        return known[1]


def _readers_with_rows(model: Model) -> dict[str, list[str]]:
    """Who reads what, with the items of single rows: they read what their formulas name, and their own lists."""
    readers = {key: list(names) for key, names in model.readers.items()}
    readers[POSITION] = []
    notes = (*model.notes.values(), *model.errata.values(), *model.not_checked)
    keys = keys_read(model, (note.when for note in notes if note.when and note.family))
    for item in (item for item in model.items.values() if item.each):
        reads = keys_read(model, item.all_formulas(), with_given=True)
        keys |= {item.key + tree.THIS_ROW, *reads}
        for key in reads:
            readers.setdefault(key, []).append(item.key + tree.THIS_ROW)
    for key in filter(tree.is_by_row, keys):
        readers.setdefault(key, [])
        readers[tree.whole_name(key)].append(key)
    return readers
