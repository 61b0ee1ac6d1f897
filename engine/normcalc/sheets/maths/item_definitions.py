"""The definition of a list, written for one of its items."""

from __future__ import annotations

from dataclasses import dataclass

from normcalc.expressions import tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.sheets.maths.glossary import glossary_of
from normcalc.sheets.maths.list_nodes import Loop, Stretch, settled, whole
from normcalc.sheets.maths.subscripting import ListWriter, is_range


@dataclass(frozen=True)
class Definition:
    """The formula of the item at `positions`. `loops` say what they run over, where no list does."""

    positions: tuple[Node, ...]
    formula: Node
    loops: tuple[Loop, ...] = ()


def definition(item: Item, formula: Node, model: Model) -> Definition:
    """The formula of a list, written for one of its items if it can be."""
    writer, positions, loops = ListWriter.of(formula, model, item.family, item.key), list[Node](), list[Loop]()
    if item.each and not glossary_of(model).is_of_one_row(item):
        positions.append(tree.Local(writer.row_letter))
    for _ in range(model.kinds[item.key + tree.THIS_ROW if item.each else item.key].rank):
        if not writer.has_items(formula) or isinstance(formula, tree.Name):
            break
        letter = writer.letter_for(formula, item.key)
        positions.append(position := tree.Local(letter))
        if isinstance(formula, tree.Each) and any(map(is_range, formula.sequences)):
            loops.append(Loop(letter, Stretch(whole(1), settled(writer.length(formula)))))
        writer = writer.using(letter)
        if not isinstance(formula, tree.Each):
            return Definition(tuple(positions), settled(writer.item(formula, position)), tuple(loops))
        writer, formula = writer.inside(formula, position), formula.body
    return Definition(tuple(positions), settled(writer.write(formula)), tuple(loops))
