"""From a pack's document to its model: first what each entry declares, then the packs it uses, then the formulas."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cache, cached_property, partial

from normcalc.expressions import tree
from normcalc.packs.library.catalogue import Catalogue
from normcalc.packs.library.composing.folding import fold_in, restrict
from normcalc.packs.library.composing.for_each_row import run_for_each
from normcalc.packs.library.composing.given_by_use import count_as_given, values_set_here
from normcalc.packs.library.editions import Document
from normcalc.packs.model import Choice, Item, Model, Note, PackFunction, PackTable, Rule
from normcalc.packs.parameters import parameter_item
from normcalc.packs.proving.proof import noted
from normcalc.packs.reading.choice_sources import ChoiceSources, worded_only
from normcalc.packs.reading.declared_values import declare, fields_of
from normcalc.packs.reading.entries import evidence, needed, require_name
from normcalc.packs.reading.entry_formulas import define, optional_formula, read_condition
from normcalc.packs.reading.own_units import read_units
from normcalc.packs.reading.placeholders import read_wording
from normcalc.packs.reading.presentation import (
    listed_names,
    read_figure,
    read_listing,
    read_note,
    read_unchecked,
    require_section,
    section_heading,
)
from normcalc.packs.reading.resolver import Resolver
from normcalc.packs.reading.row_names import each_names
from normcalc.packs.reading.table_entries import ChoicesOf, read_table
from normcalc.packs.reading.table_text import PackColumns
from normcalc.procedures.interface import find_procedure
from normcalc.text.errors import AlreadyReported, Error, located, quoted, together
from normcalc.text.first_release import as_read_or_misread
from normcalc.text.places import Place, Source
from normcalc.text.yaml_reading.yaml_fields import said, scalars, words
from normcalc.text.yaml_reading.yaml_nodes import Mapping, Scalar
from normcalc.units.unit import units_in_force

_ROLES = {"inputs": "input", "procedures": "procedure", "quantities": "quantity", "checks": "check"}
_SIGNATURE = re.compile(r"\s*([^\s(]+)\s*\((.+)\)\s*")


class Assembly:
    def __init__(self, document: Document, catalogue: Catalogue, errors: list[Error]) -> None:
        self.document, self.catalogue, self.errors = document, catalogue, errors
        self.root = root = document.root
        last = document.files[-1]
        self.model = Model(
            last.id,
            last.edition,
            last.source,
            said(root, "title"),
            said(root, "description"),
            [words(reference) for reference in root.items("sources")],
            sections={key: section_heading(heading) for key, heading in root.mapping("sections").entries.items()},
            examples=tuple(example for example in root.items("examples") if isinstance(example, Mapping)),
            files={(file.source.library, file.source.path): file.source for file in document.files},
            own_files=tuple(file.source for file in document.files),
            editions={last.id: last.edition},
            removed=document.removed(),
            added_checks=document.added_checks(),
        )
        self.entries: dict[str, Mapping] = {}
        self.set_here: dict[str, Rule] = {}  # the values of used packs that this one sets

    def assemble(self, load_used: Callable[[Scalar], Model]) -> Model:
        used = []
        for _, use, place in self.each("uses"):
            # A use that fails is reported where it is folded in.
            with suppress(Error):
                used.append((load_used(needed(use, "pack", "", place)), place))
        read_units(self.model, self.root, used)
        with units_in_force(self.model.units):
            return self.read_entries(load_used)

    def read_entries(self, load_used: Callable[[Scalar], Model]) -> Model:
        model = self.model
        sources = ChoiceSources(self.root, load_used, self.table, cache(self.unamended_table))
        self.declare_items(sources)
        self.fold_in_uses(load_used)
        for name, _, place in self.each("tables"):
            with self.reading(name, place):
                model.tables[name] = sources.tables.get(name) or self.table(name, self.worded_choices)
        resolver = self.read_functions()
        self.declare_rows()
        for key, entry in self.entries.items():
            with self.reading(key, model.items[key].place):
                defined = define(model.items[key], entry, replace(resolver, each=model.items[key].each), self.document)
                model.items[key] = replace(defined, requires=(*defined.requires, *model.items[key].requires))
        self.bind_uses(resolver)
        self.restrict_uses(resolver)
        self.read_presentation(resolver)
        count_as_given(model, self.set_here)
        return model

    def each(self, collection: str) -> Iterator[tuple[str, Mapping, Place]]:
        for name, entry, place in self.root.mappings(collection):
            if (collection, name) in self.document.broken:
                self.model.broken.add(name.partition("(")[0])
            else:
                yield name, entry, place

    @contextmanager
    def reading(self, name: str, place: Place) -> Iterator[None]:
        """An entry that cannot be read is set aside, so that the others can be."""
        is_read = False
        with noted(self.errors, place):
            yield
            is_read = True
        if not is_read:
            self.model.broken.add(name)

    @cached_property
    def columns(self) -> PackColumns:
        """Not before the pack's own units are in force."""
        return PackColumns.of(self.document)

    def table(self, name: str, choices_of: ChoicesOf) -> PackTable:
        if ("tables", name) in self.document.broken:
            raise AlreadyReported
        tables = self.root.mapping("tables")
        require_name(name, tables.keys[name])
        read = partial(read_table, name, tables.mapping(name), tables.keys[name], self.document, self.table_file)
        table = as_read_or_misread(lambda: read(self.columns, choices_of), self.model.slips)
        if table.unread:
            self.model.notes[f"unread {name}"] = Note(table.unread)
        return table

    def unamended_table(self, name: str) -> PackTable | None:
        """As the base edition has it; None where no amendment touches it."""
        base, *amendments = self.document.files
        tables = base.root.mapping("tables")
        if name not in tables or not any(name in file.root.mapping("tables") for file in amendments):
            return None
        document = Document(base.root, [base])
        read = partial(read_table, name, tables.mapping(name), tables.keys[name], document, self.table_file)
        return as_read_or_misread(lambda: read(self.columns, lambda _: {}), self.model.slips)

    def table_file(self, file: Scalar) -> Source:
        with located(file.place):
            source = self.catalogue.library(file.place.source).read("tables", file.text)
        self.model.files[source.library, source.path] = source
        return source

    def worded_choices(self, name: str) -> dict[str, Choice]:
        return worded_only(self.model.items[name].choices) if name in self.model.items else {}

    def declare_items(self, sources: ChoiceSources) -> None:
        model = self.model
        for collection, role in _ROLES.items():
            section = ""
            for name, entry, place in self.each(collection):
                with self.reading(name if role != "check" else "", place):
                    section = entry.text("section", section)
                    require_section(entry, model)
                    item = replace(self.declared(name, role, entry, place, sources), section=section)
                    if first := model.items.get(item.key):
                        marks = [(first.place, "first"), (place, "again")]
                        raise Error(
                            f"`{name}` is defined twice, on lines {first.place.line} and {place.line}",
                            place,
                            marks=marks,
                        )
                    model.items |= {each.key: each for each in (item, *fields_of(item))}
                    self.entries[item.key] = entry

    def declared(self, name: str, role: str, entry: Mapping, place: Place, sources: ChoiceSources) -> Item:
        item = declare(name, role, entry, place, sources.offer)
        if role != "procedure":
            return item
        call = needed(entry, "call", name, place)
        with located(call.place):
            procedure = self.model.procedures[call.text] = find_procedure(call.text)
            return replace(
                item, columns={key: parameter_item(key, result, place) for key, result in procedure.results.items()}
            )

    def fold_in_uses(self, load_used: Callable[[Scalar], Model]) -> None:
        shared_by: dict[str, tuple[str, bool]] = {}
        for prefix, use, place in self.each("uses"):
            with self.reading(prefix, place):
                require_name(prefix, place)
                if prefix in self.model.items:
                    raise Error(f"`{prefix}` is already the name of a quantity", place)
                used = load_used(needed(use, "pack", prefix, place))
                fold_in(self.model, prefix, use, used, shared_by)
                self.set_here |= values_set_here(self.model, prefix, used)
        if self.model.broken.intersection(self.root.mapping("uses").entries):
            # Without the used pack's names, every other formula would be reported as well.
            raise together(self.errors)

    def declare_rows(self) -> None:
        """Before any formula is read, since a name means one row where both entries have the same `each`."""
        model = self.model
        for key, entry in self.entries.items():
            with self.reading(key, model.items[key].place):
                if "each" in entry:
                    model.items[key] = replace(model.items[key], each=each_names(model, scalars(entry, "each")))
        for prefix, use, _ in self.each("uses"):
            if "each" in use:
                run_for_each(model, prefix, each_names(model, scalars(use, "each")), use)

    def for_use(self, use: Mapping, resolver: Resolver) -> Resolver:
        return replace(resolver, each=each_names(self.model, scalars(use, "each")))

    def read_functions(self) -> Resolver:
        model, heads = self.model, {}
        for signature, entry, place in self.each("functions"):
            with self.reading(signature.partition("(")[0], place):
                head = _SIGNATURE.fullmatch(signature)
                if not head:
                    raise Error("a function is named with its parameters, as `eta(t)`", place)
                parameters = tuple(parameter.strip() for parameter in head[2].split(","))
                for name in (head[1], *parameters):
                    require_name(name, place)
                if head[1] in heads or len(set(parameters)) < len(parameters):
                    raise Error(f"a name in {quoted(signature)} is defined twice", place)
                heads[head[1]] = (parameters, entry, place)
        arities = {name: len(function.parameters) for name, function in model.functions.items()}
        resolver = Resolver(model, arities | {name: len(head[0]) for name, head in heads.items()})
        for name, (parameters, entry, place) in heads.items():
            with self.reading(name, place):
                stated = needed(entry, "expr", name, place)
                body, edition = resolver.with_locals(*parameters).read(stated), self.document.edition_of(stated)
                model.functions[name] = PackFunction(
                    name, parameters, body, place, said(entry, "title"), evidence(entry), edition, entry.text("symbol")
                )
        return resolver

    def bind_uses(self, plain: Resolver) -> None:
        for prefix, use, _ in self.each("uses"):
            bound, resolver = use.mapping("with"), self.for_use(use, plain)
            for name, binding, place in use.mappings("with"):
                key = f"{prefix}.{name}"
                if key not in self.model.items:
                    continue
                with self.reading(key, place):
                    item, stated = self.model.items[key], bound.scalar(name) or needed(binding, "expr", name, place)
                    when = optional_formula(binding, "when", resolver)
                    if when and item.role == "input":
                        raise Error(f"`{name}` is an input, so it has no definition to fall back on", when.place)
                    formula = resolver.named_value(tree.Name(key), resolver.read(stated))
                    rule = Rule(formula, when, evidence(binding, ""), edition=self.document.edition_of(stated))
                    self.set_here[key] = rule
                    if when:
                        self.model.items[key] = replace(item, rules=(rule, *item.rules))
                    else:
                        self.model.items[key] = replace(
                            item, role="quantity", rules=(rule,), default=None, applies_if=None
                        )

    def restrict_uses(self, resolver: Resolver) -> None:
        for prefix, use, place in self.each("uses"):
            with noted(self.errors, place):
                if "applies_if" in use:
                    restrict(self.model, prefix, read_condition(use.entries["applies_if"], self.for_use(use, resolver)))

    def read_presentation(self, resolver: Resolver) -> None:
        model = self.model
        with noted(self.errors):
            model.results = listed_names(self.root, "results", resolver)
        own = []
        for stated in self.root.items("not_checked"):
            with noted(self.errors, stated.place):
                own.append(read_unchecked(stated, resolver))
        model.not_checked[:0] = own
        for name, entry, place in self.each("sections"):
            with noted(self.errors, place):
                if "text" in entry:
                    model.section_texts[name] = read_wording(entry.entries["text"], resolver)
        for name, entry, place in self.each("figures"):
            with noted(self.errors, place):
                model.figures[name] = read_figure(entry, resolver, self.catalogue)
        for name, entry, place in self.each("listings"):
            with noted(self.errors, place):
                model.listings[name] = read_listing(entry, resolver)
        for collection, notes in (("notes", model.notes), ("errata", model.errata)):
            for name, entry, place in self.each(collection):
                with noted(self.errors, place):
                    notes[name] = read_note(entry, resolver)
