"""What an amendment does to the packs that use the amended one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from normcalc.packs.library.catalogue import Catalogue, PackFile
from normcalc.packs.library.loading import Loader
from normcalc.packs.model import Model, check_key
from normcalc.text.errors import Error


def dependents_under(amendment: PackFile, catalogue: Catalogue, errors: list[Error]) -> Iterator[Model]:
    """Each pack that uses the amended one, directly or not, with the amendment in force."""
    loader = Loader(replace(catalogue, editions={amendment.id: amendment.edition}))
    for file in _dependents(amendment.id, catalogue):
        try:
            yield loader.load(file)
        except Error as faults:
            opening = f"with {amendment.label}, `{file.id}` no longer loads"
            errors += [Error(f"{opening}: {fault.message}", fault.place, fault.hint) for fault in faults.each()]


def checks_left_behind(amended: Model, dependent: Model, catalogue: Catalogue) -> Iterator[Error]:
    if any(file.is_amendment and "uses" in file.root for file in catalogue.files(dependent.id)):
        return
    taken = [check.name for check in dependent.with_role("check")]
    for check in (amended.items[check_key(name)] for name in sorted(amended.added_checks)):
        if check.severity == "fail" and not _is_among(check.name, taken):
            message = f"the new check `{check.name}` does not decide in `{dependent.id}`, which takes over only some"
            hint = f"To make it decide there, amend `{dependent.id}` too, and add it to the `checks` of that use."
            yield Error(message, check.place, hint)


def changes_without_effect(amendment: PackFile, amended: Model, dependent: Model) -> Iterator[Error]:
    """A pack may have checks and defaults of its own in place of those that were amended. That is no fault."""
    taken = [check.name for check in dependent.with_role("check")]
    for name, _, place in amendment.root.mappings("checks"):
        is_changed = check_key(name) in amended.items and name not in amended.added_checks
        if is_changed and not _is_among(name, taken):
            yield Error(f"`{dependent.id}` does not take over the check `{name}`, so it is not changed by this", place)
    for name, entry, place in amendment.root.mappings("inputs"):
        ours, theirs = amended.items.get(name), dependent.items.get(name)
        if "default" in entry and ours and theirs and theirs.default != ours.default:
            yield Error(f"`{dependent.id}` has its own `{name}`, so this default does not hold there", place)


def _is_among(check: str, taken: list[str]) -> bool:
    return any(name.endswith(f".{check}") for name in taken)


def _dependents(pack: str, catalogue: Catalogue) -> list[PackFile]:
    found: dict[str, PackFile] = {}
    pending = [pack]
    while pending:
        used = pending.pop()
        for user, sources in catalogue.sources_by_id.items():
            # Looking at the text first spares reading every pack.
            if user in found or user == pack or not any(used in source.text for source in sources):
                continue
            file = catalogue.named(user, "")
            if any(use.text("pack") == used for _, use, _ in file.root.mappings("uses")):
                found[user] = file
                pending.append(user)
    return list(found.values())
