"""The kind and dimension of every formula, proved for all its branches and without any input."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from normcalc.expressions import tree
from normcalc.expressions.constants import MOST_EXPONENT, constant, rational
from normcalc.expressions.functions import FUNCTIONS, is_list_function
from normcalc.expressions.tree import Node
from normcalc.packs.model import Item, Model
from normcalc.packs.parameters import parameter_item
from normcalc.packs.proving.angles import require_one_rate, require_radians
from normcalc.packs.proving.list_kinds import list_function_kind, temperature_hint
from normcalc.text.errors import AlreadyReported, Error, located, suggest
from normcalc.units.dimension import PURE
from normcalc.units.kinds import GROUP, NUMBER, PROSE, TRUTH, Kind, kind_of
from normcalc.units.typed import require_convertible

EMPIRICAL_HINT = "If the formula holds only in particular units, name them under `empirical:`."


@dataclass(frozen=True)
class Inference:
    model: Model
    local: Mapping[str, Kind] = field(default_factory=dict)
    skips_filters: bool = False  # to tell the kind of a pick before that of the checks which it tries

    def with_locals(self, kinds: Mapping[str, Kind]) -> Inference:
        return replace(self, local={**self.local, **kinds})

    def kind(self, node: Node) -> Kind:
        match node:
            case tree.Number():
                is_any = (node.amount == 0 and not node.unit.powers) or (math.isinf(node.amount) and not node.label)
                return replace(kind_of(node.unit), fits_any_unit=True) if is_any else kind_of(node.unit)
            case tree.Pi():
                return NUMBER
            case tree.Text():
                return Kind("choice", choices=(node.text,))
            case tree.Truth() | tree.Given() | tree.Passes():
                return TRUTH
            case tree.Local():
                return self.local[node.name]
            case tree.Name():
                return self.name(node)
            case tree.Negative():
                is_literal = isinstance(node.operand, tree.Number)
                return self.kind(node.operand) if is_literal else self.amount(node.operand, "negate")
            case tree.Binary():
                return self.binary(node)
            case tree.Compare():
                return self.compare(node)
            case tree.Logic():
                for operand in node.operands:
                    self.expect(operand, TRUTH)
                return TRUTH
            case tree.Branch():
                self.expect(node.condition, TRUTH)
                return self.alike((node.then, node.otherwise), "choose between", same_rank=True)
            case tree.Call() if is_list_function(node.function, len(node.arguments)):
                return list_function_kind(node, self)
            case tree.Call():
                return self.function(node)
            case tree.Apply():
                return self.apply(node)
            case tree.ListOf():
                return self.listed(self.alike(node.items, "list together", same_rank=True), node)
            case tree.Index():
                self.expect(node.position, NUMBER)
                return self.item_of(node.sequence)
            case tree.Each():
                inner = self.with_locals(dict(zip(node.variables, map(self.item_of, node.sequences), strict=True)))
                if node.condition and not self.skips_filters:
                    inner.expect(node.condition, TRUTH)
                return inner.kind(node.body) if node.is_flat else self.listed(inner.kind(node.body), node)
            case tree.Slice():
                for end in filter(None, (node.start, node.stop)):
                    self.expect(end, NUMBER)
                return self.item_of(node.sequence).listed()
            case tree.Extreme():
                return self.extreme(node)
            case tree.Previous():
                return self.previous(node)
            case tree.Integral():
                along = replace(self.alike(node.points, "integrate between").single, fits_any_unit=False)
                body = self.with_locals({node.variable: along}).amount(node.body, "integrate")
                if body.rank or along.family != "number" or any(self.kind(point).rank > 1 for point in node.points):
                    raise Error("an integral takes one number, along a number", node.place)
                return Kind(dimension=body.dimension * along.dimension)
            case tree.Lookup():
                table = self.model.tables[node.table].table
                for key, value in zip(table.keys, node.keys, strict=True):
                    self.expect(value, replace(table.columns[key.name].kind, choices=None), f"the key `{key.name}`")
                kind = table.columns[node.column].kind
                if kind.family != "number" and any(key.match == "linear" for key in table.keys):
                    raise Error(
                        f"the column `{node.column}` holds no numbers, so it cannot be interpolated", node.place
                    )
                return kind.listed(table.many)
            case tree.At():
                for name, value in zip(node.names, node.values, strict=True):
                    # A name that is not proved yet is tested in the second pass.
                    if tree.whole_name(name) in self.model.kinds:
                        self.expect(value, self.model.kinds[name], f"`{tree.whole_name(name)}`")
                return self.kind(node.body)
            case tree.Present():
                self.kind(node.operand)
                return TRUTH
            case tree.Invoke():
                return self.invoke(node)
            case tree.Wording():
                return PROSE
        raise TypeError(node)

    def declared(self, name: str) -> Kind:
        item = self.model.items[name]
        return self.model.kinds.get(name) or item.declared or kind_of(item.unit)

    def previous(self, node: tree.Previous) -> Kind:
        start, name = self.kind(node.start), tree.whole_name(node.value.name)
        if name in self.model.kinds:
            kind = self.name(node.value)
        elif start.family != "number":
            return replace(start, choices=None)
        else:
            kind = (NUMBER if node.value.stripped else kind_of(self.model.items[name].unit)).listed(start.rank)
        self.expect(node.start, replace(kind, choices=None), f"the start of `{name}`")
        return self.alike((node.value, node.start), "choose between", True, (kind, start))

    def extreme(self, node: tree.Extreme) -> Kind:
        along = replace(self.alike(node.points, "search between").single, fits_any_unit=False)
        body = self.with_locals({node.variable: along}).amount(node.body, "find the extreme of", temperatures=True)
        if body.rank or along.family != "number" or any(self.kind(point).rank > 1 for point in node.points):
            raise Error(f"`{node.function}` takes one number, along a number", node.place)
        return along if node.function.startswith("arg") else body

    def name(self, node: tree.Name) -> Kind:
        if tree.whole_name(node.name) not in self.model.kinds:
            raise AlreadyReported
        kind = self.model.kinds[node.name]
        if kind.is_prose:
            raise Error(f"`{node.name}` is a result in words, which no formula may read", node.place)
        if node.stripped is None:
            return kind
        with located(node.place):
            require_convertible(node.stripped, self.model.items[node.name].unit, f"the empirical unit of `{node.name}`")
        if kind.family != "number":
            raise Error(f"`{node.name}` is {kind}, so it has no empirical unit", node.place)
        return NUMBER.listed(kind.rank)

    def expect(self, node: Node, due: Kind, what: str = "") -> None:
        kind = self.kind(node)
        if not fits(kind, due):
            raise Error(f"{what + ' must be' if what else 'this must be'} {due}, but this is {kind}", node.place)
        if isinstance(node, tree.Text) and due.choices is not None and node.text not in due.choices:
            raise Error(f"unknown choice `{node.text}`", node.place, suggest(node.text, due.choices, "The choices are"))

    def amount(self, node: Node, verb: str, temperatures: bool = False) -> Kind:
        kind = self.kind(node)
        if kind.family != "number" or (kind.is_temperature and not temperatures):
            raise Error(f"cannot {verb} {kind}", node.place, temperature_hint(kind))
        return kind

    def item_of(self, node: Node) -> Kind:
        kind = self.kind(node)
        if not kind.rank:
            is_row = isinstance(node, tree.Name) and tree.is_by_row(node.name)
            hint = "Under `each` it means this row's item. Read the whole list in a quantity without `each`."
            raise Error(f"a list is due, but this is {kind}", node.place, hint if is_row else "")
        return kind.item

    def listed(self, kind: Kind, node: Node) -> Kind:
        if kind.family == "group" or kind.rank > 2:
            raise Error(f"cannot make a list of {kind}", node.place)
        return kind.listed()

    def alike(self, nodes: Sequence[Node], verb: str, same_rank: bool = False, kinds: Sequence[Kind] = ()) -> Kind:
        kinds = kinds or [self.kind(node) for node in nodes]
        lead = next((number for number, kind in enumerate(kinds) if not kind.fits_any_unit), 0)
        common = kinds[lead]
        for number, kind in enumerate(kinds):
            if not fits(kind if same_rank else kind.single, common if same_rank else common.single):
                pair = sorted((lead, number))
                raise self.mismatch(verb, [(nodes[side], kinds[side]) for side in pair])
        require_one_rate(self.model, nodes)
        if common.family == "choice":
            labels = [label for kind in kinds for label in kind.choices or ()]
            common = replace(common, choices=tuple(dict.fromkeys(labels)) if all(k.choices for k in kinds) else None)
        return common.listed(max(kind.rank for kind in kinds) - common.rank)

    def mismatch(self, verb: str, sides: list[tuple[Node, Kind]]) -> Error:
        marks = [(place, self.unit_label(node, kind)) for node, kind in sides if (place := node.place)]
        are_numbers = all(kind.family == "number" for _, kind in sides)
        hint = temperature_hint(*(kind for _, kind in sides)) or (EMPIRICAL_HINT if are_numbers else "")
        return Error(
            f"cannot {verb} {sides[0][1]} and {sides[1][1]}", marks[0][0] if marks else None, hint, marks=marks
        )

    def unit_label(self, node: Node, kind: Kind) -> str:
        if isinstance(node, tree.Name) and not node.stripped:
            return f"{tree.whole_name(node.name)}: {self.model.items[node.name].unit.text or kind}"
        return kind.si_unit.text or str(kind)

    def binary(self, node: tree.Binary) -> Kind:
        verb = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide", "**": "take a power with"}[node.operator]
        is_sum = node.operator in "+-"
        left, right = self.amount(node.left, verb, is_sum), self.amount(node.right, verb, is_sum)
        constant(node)
        rank = max(left.rank, right.rank)
        if is_sum:
            temperatures = left.is_temperature + (
                right.is_temperature if node.operator == "+" else -right.is_temperature
            )
            if temperatures not in (0, 1) or not any(fits(*pair) for pair in _as_differences(left, right)):
                raise self.mismatch(verb, [(node.left, left), (node.right, right)])
            require_one_rate(self.model, (node.left, node.right))
            return Kind("number", (right if left.fits_any_unit else left).dimension, bool(temperatures), rank)
        if node.operator != "**":
            dimension = left.dimension * right.dimension if node.operator == "*" else left.dimension / right.dimension
            return Kind(dimension=dimension, rank=rank)
        if right.dimension != PURE:
            raise Error(f"an exponent must be a pure number, but this is {right}", node.right.place, EMPIRICAL_HINT)
        if abs(constant(node.right) or 0) > MOST_EXPONENT:
            raise Error(f"the exponent is beyond the limit of {MOST_EXPONENT}", node.right.place)
        if left.dimension == PURE:
            return NUMBER.listed(rank)
        exponent = rational(node.right)
        if exponent is None:
            raise Error(f"the exponent of {left} must be a plain number or fraction", node.right.place, EMPIRICAL_HINT)
        if any(abs(float(power)) > MOST_EXPONENT for power in (left.dimension**exponent).exponents):
            raise Error(f"the unit's exponent is beyond the limit of {MOST_EXPONENT}", node.place)
        return Kind(dimension=left.dimension**exponent, rank=rank)

    def compare(self, node: tree.Compare) -> Kind:
        kinds = [self.kind(operand) for operand in node.operands]
        common = self.alike(node.operands, "compare", kinds=kinds)
        if common.family == "group" or (common.family != "number" and set(node.operators) - {"==", "!="}):
            raise Error(f"cannot compare {common} in this way", node.place)
        if common.family == "choice" and len(kinds) == 2:
            for operand, other in zip(node.operands, kinds[::-1], strict=True):
                if isinstance(operand, tree.Text):
                    self.expect(operand, other.single)
        return TRUTH.listed(common.rank)

    def function(self, node: tree.Call) -> Kind:
        rule, verb = FUNCTIONS[node.function].unit_rule, f"take `{node.function}` of"
        kinds = [self.amount(argument, verb, rule == "extreme") for argument in node.arguments]
        if rule == "pure":
            require_radians(node)
            for argument, kind in zip(node.arguments, kinds, strict=True):
                if kind.dimension != PURE:
                    raise Error(
                        f"`{node.function}` takes a pure number, but this is {kind}", argument.place, EMPIRICAL_HINT
                    )
        common = self.alike(node.arguments, verb, kinds=kinds)
        if rule == "root":
            return Kind(dimension=common.dimension ** Fraction(1, 2), rank=common.rank)
        return common if rule in ("same", "extreme") else NUMBER.listed(common.rank)

    def apply(self, node: tree.Apply) -> Kind:
        if node.function not in self.model.functions:
            raise AlreadyReported
        function = self.model.functions[node.function]
        arguments = dict(zip(function.parameters, map(self.kind, node.arguments), strict=True))
        try:
            return Inference(self.model, arguments).kind(function.body)
        except Error as error:
            called = ", ".join(f"`{name}` {kind}" for name, kind in arguments.items())
            error.hint = f"`{function.name}` is called at {node.place} with {called}."
            raise

    def invoke(self, node: tree.Invoke) -> Kind:
        parameters = self.model.procedures[node.procedure].arguments
        for name, argument in zip(node.keywords, node.arguments, strict=True):
            assert node.place is not None
            due: Item = parameter_item(name, parameters[name], node.place)
            self.expect(argument, due.declared or NUMBER, f"the argument `{name}`")
            for column, cell in due.columns.items():
                key = f"{getattr(argument, 'name', '')}.{column}"
                if key not in self.model.items and not cell.is_optional:
                    raise Error(f"the argument `{name}` must be a table input with a column `{column}`", argument.place)
                if key in self.model.items and not fits(self.declared(key).item, cell.declared or NUMBER):
                    raise Error(f"the column `{key}` must be {cell.declared}", argument.place)
        return GROUP


def fits(kind: Kind, due: Kind) -> bool:
    if (kind.family, kind.rank, kind.is_prose) != (due.family, due.rank, due.is_prose):
        return False
    if kind.fits_any_unit and not due.is_temperature:
        return True
    return kind.dimension == due.dimension and kind.is_temperature == due.is_temperature


def _as_differences(left: Kind, right: Kind) -> list[tuple[Kind, Kind]]:
    first, second = (replace(kind, is_temperature=False, rank=0) for kind in (left, right))
    return [(first, second), (second, first)]
