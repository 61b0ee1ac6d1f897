"""A pack as the engine holds it: flat, with used packs folded in under their prefixes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from normcalc.expressions.tree import Node, Wording, is_by_row, whole_name
from normcalc.procedures.interface import Procedure
from normcalc.tables.evidence import Evidence
from normcalc.tables.finder import Finder
from normcalc.tables.table import Band, Table
from normcalc.tables.wide import Wide
from normcalc.text.errors import Error
from normcalc.text.places import Place, Source
from normcalc.text.words import Words
from normcalc.text.yaml_reading.yaml_nodes import Mapping
from normcalc.units.kinds import Kind
from normcalc.units.unit import NO_UNIT, Unit


def check_key(name: str) -> str:
    """Checks have names of their own, so one may be called after the quantity it tests."""
    return f"check {name}"


@dataclass(frozen=True)
class Choice:
    """A permitted value. `amount` is its number in SI, if it stands for one."""

    title: Words = Words()
    aliases: tuple[str, ...] = ()
    amount: float | None = None


@dataclass(frozen=True)
class Condition:
    test: Node
    message: Words = Words()


@dataclass(frozen=True)
class Rule:
    """One way to get a value. An empirical formula gives a bare number in the item's unit."""

    formula: Node
    when: Node | None = None
    evidence: Evidence = Evidence()
    is_empirical: bool = False
    edition: str = ""  # id@edition of the file that states it


@dataclass(frozen=True, eq=False)
class Item:
    """Anything that has a value in a run.

    `role` is `input`, `quantity`, `check`, `procedure`, `field` (a column of a table input, or a procedure's result)
    `alias` (an input of a used pack, which takes its value from the input of the same name here), or `test` (a check
    of a used pack that only `passes` reads).

    With `each` it is written for one row of the first of those names, and its value is the list over all rows.
    """

    name: str
    role: str
    place: Place
    title: Words = Words()
    symbol: str = ""
    help: Words = Words()
    unit: Unit = NO_UNIT
    declared: Kind | None = None
    rules: tuple[Rule, ...] = ()
    each: tuple[str, ...] = ()
    choices: dict[str, Choice] = field(default_factory=dict)
    named: dict[str, Choice] = field(default_factory=dict)
    columns: dict[str, Item] = field(default_factory=dict)
    bounds: Band | None = None
    requires: tuple[Condition, ...] = ()
    applies_if: Condition | None = None
    default: object = None  # as `read_value` returns it
    evidence: Evidence = Evidence()  # of the default
    digits: int | None = None  # significant, where it is shown as a value
    section: str = ""
    part: str = ""  # the prefix of the used pack that it comes from
    is_integer: bool = False
    is_optional: bool = False
    is_required: bool = False
    is_on_request: bool = False
    on_sheet: str = "all"  # or `step`, with no table of its rows; or `nothing`. A listing may still show it
    most_rows: int | None = None  # of a table input, on a sheet
    takes_bare_number: bool = False
    severity: str = "fail"
    utilisation: Node | None = None
    remedy: Words = Words()

    @property
    def key(self) -> str:
        return check_key(self.name) if self.is_check else self.name

    @property
    def is_check(self) -> bool:
        return self.role in ("check", "test")

    @property
    def family(self) -> str:
        """What its rows are the rows of."""
        return self.each[0] if self.each else ""

    def all_formulas(self) -> list[Node]:
        return [*self.formulas(), *(condition.test for condition in self.requires)]

    @property
    def shown_as(self) -> str:
        """The spelling of its symbol."""
        return self.symbol or self.name.rpartition(".")[2]

    def formulas(self) -> Iterator[Node]:
        """Every tree that gives the value, which leaves out the conditions of validity."""
        if self.applies_if:
            yield self.applies_if.test
        for rule in self.rules:
            yield from (rule.when, rule.formula) if rule.when else (rule.formula,)
        if self.utilisation:
            yield self.utilisation


class Items(dict[str, Item]):
    """Also gives, for `z[i]`, the item of one row of `z`. Those are no entries, so they are never listed."""

    def __init__(self) -> None:
        super().__init__()
        self._rows: dict[str, tuple[Item, Item]] = {}

    def __missing__(self, key: str) -> Item:
        if not is_by_row(key):
            raise KeyError(key)
        whole = self[whole_name(key)]
        if key not in self._rows or self._rows[key][0] is not whole:
            self._rows[key] = whole, replace(whole, name=whole.name + key.removeprefix(whole.key), each=())
        return self._rows[key][1]


class Kinds(dict[str, Kind]):
    """Also gives, for `z[i]`, the kind of one item of `z`."""

    def __missing__(self, key: str) -> Kind:
        if not is_by_row(key):
            raise KeyError(key)
        whole = self[whole_name(key)]
        return whole.item if whole.rank else whole


@dataclass(frozen=True, eq=False)
class PackFunction:
    name: str
    parameters: tuple[str, ...]
    body: Node
    place: Place
    title: Words
    evidence: Evidence
    edition: str
    symbol: str = ""


@dataclass(frozen=True, eq=False)
class PackTable:
    name: str
    finder: Finder
    place: Place
    title: Words
    evidence: Evidence
    partial: Words
    is_optional: bool
    editions: tuple[str, ...]  # of each row
    scales: dict[str, Node]  # the `along` formula of a key
    wide: Wide | None = None  # how it is written; `table` is always the long one
    unread: Words = Words()  # rows of its file that are not data

    @property
    def table(self) -> Table:
        return self.finder.table

    @property
    def label(self) -> str:
        """How a message names it: by its file, if it has one of its own."""
        path = self.table.header.source.path
        return path.removeprefix("tables/") if path.startswith("tables/") else f"`{self.name}`"


@dataclass(frozen=True)
class Axis:
    title: Words = Words()
    unit: Unit = NO_UNIT
    is_log: bool = False
    is_hidden: bool = False
    ends: tuple[Node, ...] = ()


@dataclass(frozen=True)
class Series:
    title: Words
    style: str
    place: Place
    x: Node | None
    y: Node | None
    labels: Node | None
    when: Node | None
    variable: str = ""
    ends: tuple[Node, ...] = ()


@dataclass(frozen=True)
class Sketch:
    """A checked SVG file, cut where values go in. `wording` has a piece for each stretch of markup."""

    source: Source
    wording: Wording


@dataclass(frozen=True)
class Figure:
    title: Words
    kind: str
    when: Node | None
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    is_to_scale: bool
    section: str = ""
    sketch: Sketch | None = None
    is_preview: bool = False  # for the workbench alone, while a case has no result

    def formulas(self) -> Iterator[Node]:
        parts = [part for each in self.series for part in (each.x, each.y, each.labels, each.when, *each.ends)]
        parts.append(self.sketch.wording if self.sketch else None)
        return filter(None, (self.when, *self.x.ends, *self.y.ends, *parts))


@dataclass(frozen=True)
class Listing:
    title: Words
    columns: tuple[str, ...]
    labels: str = ""  # a list that names the inner lists of a list of lists
    most_rows: int | None = None


@dataclass(frozen=True)
class Note:
    """A remark, an erratum, or something that the pack does not check."""

    text: Words
    when: Node | None = None
    about: tuple[str, ...] = ()
    source: Words = Words()
    part: str = ""  # the prefix of the used pack that it comes from
    family: str = ""  # if that pack runs for each row, of what; `when` must then hold in some row


@dataclass(eq=False)
class Model:
    """Filled in while the pack loads, and never changed afterwards."""

    id: str
    edition: str
    source: Source
    title: Words = Words()
    description: Words = Words()
    references: list[Words] = field(default_factory=list)
    units: dict[str, Unit] = field(default_factory=dict)  # its own, and those of the packs that it uses
    unit_definitions: dict[str, str] = field(default_factory=dict)  # as written
    items: dict[str, Item] = field(default_factory=Items)  # by `Item.key`
    synonyms: dict[str, str] = field(default_factory=dict)  # `summer.P_st` for a shared `P_st`
    functions: dict[str, PackFunction] = field(default_factory=dict)
    tables: dict[str, PackTable] = field(default_factory=dict)
    procedures: dict[str, Procedure] = field(default_factory=dict)
    sections: dict[str, Words] = field(default_factory=dict)
    section_texts: dict[str, Wording] = field(default_factory=dict)
    parts: dict[str, Words] = field(default_factory=dict)
    parts_by_row: set[str] = field(default_factory=set)  # the used packs that run for each row
    results: tuple[str, ...] = ()
    figures: dict[str, Figure] = field(default_factory=dict)
    listings: dict[str, Listing] = field(default_factory=dict)
    notes: dict[str, Note] = field(default_factory=dict)
    errata: dict[str, Note] = field(default_factory=dict)
    not_checked: list[Note] = field(default_factory=list)
    examples: tuple[Mapping, ...] = ()
    files: dict[tuple[str, str], Source] = field(default_factory=dict)  # every file read, by library and path
    own_files: tuple[Source, ...] = ()  # the pack's base and its amendments
    editions: dict[str, str] = field(default_factory=dict)  # of this pack and all that it uses
    # What a user of this pack could not foresee: the entries that amendments took out, and the checks that they added.
    removed: set[str] = field(default_factory=set)
    added_checks: set[str] = field(default_factory=set)
    cautions: list[Words] = field(default_factory=list)  # about what else is installed, so no part of a record
    # Faults that an earlier release let pass: the pack still opens, but computes only to replay that release's records.
    slips: list[Error] = field(default_factory=list)
    broken: set[str] = field(default_factory=set)  # entries whose fault has been reported already
    # What proving the pack finds:
    kinds: dict[str, Kind] = field(default_factory=Kinds)
    reads: dict[str, frozenset[str]] = field(default_factory=dict)  # what each item may read, in any branch
    readers: dict[str, list[str]] = field(default_factory=dict)
    coupled: dict[str, frozenset[str]] = field(default_factory=dict)  # the other unknowns in each equation of a system
    recurrent: frozenset[str] = frozenset()  # entries that reach themselves through `previous`
    needed: frozenset[str] = frozenset()  # by its own entries, checks and figures
    targets: tuple[str, ...] = ()  # what a whole run computes

    @property
    def label(self) -> str:
        return f"{self.id}@{self.edition}"

    @property
    def is_calculation(self) -> bool:
        """Whether it has no check that could fail a case."""
        return all(check.severity != "fail" for check in self.with_role("check"))

    def texts(self) -> Iterator[Words]:
        """What it says to people, as far as a message or the summary may quote it."""
        yield from (self.title, *self.parts.values(), *self.cautions)
        for item in self.items.values():
            yield from (item.title, item.help, item.remedy)
            yield from (condition.message for condition in (item.applies_if, *item.requires) if condition)
        yield from (text for table in self.tables.values() for text in (table.title, table.partial))
        yield from (note.text for note in (*self.notes.values(), *self.not_checked))
        yield from (listing.title for listing in self.listings.values())

    def with_role(self, *roles: str) -> list[Item]:
        return [item for item in self.items.values() if item.role in roles]

    def inputs(self) -> list[Item]:
        """Without those of a used pack that nothing here needs, or that its use withholds."""
        return [item for item in self.with_role("input") if item.name in self.needed and not item.part]

    def main_results(self) -> list[Item]:
        """Those that it names, else all that a whole run computes; never a check."""
        return [self.items[name] for name in self.results or self.targets if self.items[name].role != "check"]

    def names(self) -> list[str]:
        """What a formula may read and a case may give."""
        return [item.name for item in self.items.values() if not item.is_check]
