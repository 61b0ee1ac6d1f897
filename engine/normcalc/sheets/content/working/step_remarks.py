"""What stands under a step: how its table was read, its root found or its procedure run."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from normcalc.evaluation.state.traces import Found
from normcalc.expressions import printing, tree
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Rule
from normcalc.record.provenance import Spot, step_of
from normcalc.record.substitution import ends_of_long_list
from normcalc.sheets.content.working.conditions import digits_apart
from normcalc.sheets.content.working.worked import Entry, Worked, outermost
from normcalc.sheets.document import Rich, separated
from normcalc.sheets.maths.notation import DOTS, EQUALS, Sign, joined, row
from normcalc.sheets.maths.numerals import number, spelled, unit_maths
from normcalc.sheets.maths.symbols import is_word, symbol_of
from normcalc.sheets.maths.typesetting import Typesetter
from normcalc.text.shown_numbers import RESULT_DIGITS

_MOST_MOVES = 6


def step_remarks(worked: Worked, formula: Node, setter: Typesetter) -> Iterator[Rich]:
    item, rule = worked.item, worked.rule
    yield from start_remarks(item.formulas(), setter)
    if rule.is_empirical:
        yield empirical_remark(item, rule, setter)
    for found in worked.trace.found[:1] if isinstance(formula, tree.Lookup) else ():
        if len(found.rows) > 1 and not isinstance(worked.plain, list):
            yield _interpolation(worked, found, setter)
    for node in dict.fromkeys(outermost(formula)):
        if isinstance(node, tree.Extreme):
            yield _extreme(worked, node, setter)
        elif isinstance(node, tree.Call) and node.function == "sum":
            yield _long_sum(worked, node, setter)
    if solver := worked.entry.get("solver"):
        yield _search(item, solver, setter)
    if stated := worked.entry.get("procedure"):
        yield arguments_remark(formula, setter, lambda name: not worked.frame.value(name).faults)
        yield method_remark(stated["name"], setter)
        for name, plain in stated["diagnostics"].items():
            part = setter.model.items[f"{item.name}.{name}"]
            if plain is not None and part.name not in setter.shown:
                yield (f"{part.title.say(setter.language) or name}: ", setter.value(part, plain))
    yield setter.rich(rule.evidence.note)


def start_remarks(formulas: Iterable[Node], setter: Typesetter) -> Iterator[Rich]:
    """What stands for the row before, in the first row."""
    earlier = dict.fromkeys(node for each in formulas for node in tree.walk(each) if isinstance(node, tree.Previous))
    starts: list[Rich] = [(row(setter.set(node), EQUALS, setter.set(node.start)),) for node in earlier]
    if starts:
        yield (f"{setter.say('first row')} ", *separated(starts, "; "))


def _extreme(worked: Worked, node: tree.Extreme, setter: Typesetter) -> Rich:
    """Both its value and its place, though the formula asks for one of them."""
    function = node.function.removeprefix("arg")
    height, place = (worked.numbers(replace(node, function=name)) for name in (function, f"arg{function}"))
    if not (isinstance(height, tree.Number) and isinstance(place, tree.Number)):
        return ()
    setter = replace(setter, digits=RESULT_DIGITS)
    where = row(symbol_of(node.variable), EQUALS, setter.set(place))
    return (f"{setter.say(function)} ", setter.set(height), f" {setter.say('at place')} ", where)


def _long_sum(worked: Worked, node: tree.Call, setter: Typesetter) -> Rich:
    """The ends of a sum that has too many terms to stand in the working."""
    ends = [
        setter.set(term, printing.PRODUCT) for term in ends_of_long_list(node.arguments[0], worked.frame, worked.one)
    ]
    if not ends:
        return ()
    terms = joined([*ends[:-1], DOTS, ends[-1]], Sign("+", "sum"))
    return (f"{setter.say('The sum:')} ", row(terms, EQUALS, setter.set(worked.numbers(node))))


def move_remarks(spot: Spot, setter: Typesetter) -> Iterator[Rich]:
    """Each key that a table did not take as it was, with both values."""
    moves = list(dict.fromkeys((found.table, move) for found in step_of(spot).found for move in found.moves))
    for table, move in moves[:_MOST_MOVES]:
        unit = setter.model.tables[table].table.columns[move.key].unit
        exact = tree.Compare(
            ("!=",), (tree.Number(unit.as_typed(move.asked), unit), tree.Number(unit.as_typed(move.taken), unit))
        )
        asked, taken = map(replace(setter, digits=digits_apart(exact)).set, exact.operands)
        words = setter.say("key held" if move.is_held else "key moved")
        yield (row(setter.column_symbol(setter.model.tables[table], move.key), EQUALS, asked), f" {words} ", taken)
    if len(moves) > _MOST_MOVES:
        yield (setter.say("more scenarios", count=len(moves) - _MOST_MOVES),)


def _search(item: Item, solver: Entry, setter: Typesetter) -> Rich:
    low, high = (setter.value(replace(item, digits=None), end) for end in solver["bracket"])
    relative = solver["relative_residual"]
    amount = solver["residual"] if relative is None else 100 * relative
    residual = spelled(f"{amount:.1e}" if amount else "0", setter.language)
    ends = (f"{setter.say('root')} ", low, f" {setter.say('and')} ", high)
    search = setter.say("solver", iterations=solver["iterations"])
    return (*ends, f"; {search} ", residual, "" if relative is None else " %")


def _interpolation(worked: Worked, found: Found, setter: Typesetter) -> Rich:
    table = setter.model.tables[found.table]
    column, keys = table.table.columns[found.column], [key.name for key in table.finder.linear]
    terms = []
    for line, weight in found.rows:
        cell = tree.Number(column.unit.as_typed(column.values[line]), column.unit)
        terms.append(row(number(weight, setter.language, 5), Sign("·", "product"), setter.set(cell, printing.POWER)))
    axes: list[Rich] = [
        (setter.set(_as_locals(table.scales[key])) if key in table.scales else setter.column_symbol(table, key),)
        for key in keys
    ]
    total = row(joined(terms, Sign("+", "sum")), EQUALS, setter.value(worked.item, worked.plain))
    return (f"{setter.say('interpolated')} ", *separated(axes), ": ", total)


def _as_locals(node: Node) -> Node:
    return tree.Local(node.name) if isinstance(node, tree.Name) else tree.with_children(node, _as_locals)


def arguments_remark(call: Node, setter: Typesetter, has_value: Callable[[str], bool] = bool) -> Rich:
    """What a procedure is handed: symbols, or the titles of what has only a word for a name."""
    handed: list[Rich] = []
    for argument in tree.children(call):
        if not isinstance(argument, tree.Name):
            handed.append((setter.set(argument),))
        elif has_value(argument.name):
            item = setter.model.items[setter.behind(argument.name)]
            handed.append(
                setter.rich(item.title)
                if item.title and (is_word(item.shown_as) or setter.goes_by_title(item))
                else (setter.symbol(item.name),)
            )
    return (f"{setter.say('computed from')} ", *separated(handed, "; ")) if handed else ()


def method_remark(name: str, setter: Typesetter) -> Rich:
    procedure = setter.model.procedures[name]
    method = (setter.language == "uk" and procedure.method_uk) or procedure.method
    return (f"{method} ({name}, {setter.say('version')} {procedure.version})",)


def empirical_remark(item: Item, rule: Rule, setter: Typesetter) -> Rich:
    units = {
        tree.whole_name(node.name): node.stripped
        for node in tree.walk(rule.formula)
        if isinstance(node, tree.Name) and node.stripped
    }
    stated: list[Rich] = [
        (setter.symbol(name), f" {setter.say('in')} ", unit_maths(unit, setter.language))
        for name, unit in units.items()
        if unit.powers
    ]
    result = (f"; {setter.say('result in')} ", unit_maths(item.unit, setter.language)) if item.unit.powers else ()
    return (f"{setter.say('empirical')} ", *separated(stated), *result)
