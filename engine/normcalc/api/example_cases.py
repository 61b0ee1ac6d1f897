"""The example cases of the libraries, and copying one out with the tables that it names."""

from __future__ import annotations

import json
import os
import re
import shlex
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from normcalc.cases.case import read_case
from normcalc.packs.library.folders import installed_libraries
from normcalc.packs.library.request import is_path
from normcalc.tabular.sources import named_file
from normcalc.text.errors import Error, quoted, suggest, together
from normcalc.text.files import is_file, read_bytes, read_source
from normcalc.text.places import Source
from normcalc.text.safe_writing import write_whole
from normcalc.text.words import Words

_OPTIONS = re.compile(r"^# Options: (.*)", re.MULTILINE)


@dataclass(frozen=True)
class ExampleCase:
    """A case file. That of a batch has its `rows` in another file."""

    path: Path
    rows: Path | None = None

    def title(self) -> Words:
        return read_case(read_source(self.path)).title_block.get("title", Words())

    def options(self) -> list[str]:
        stated = _OPTIONS.search(read_source(self.path).text)
        try:
            return shlex.split(stated[1]) if stated else []
        except ValueError:
            raise Error(f"{self.path}: the line of options has a quote that is not closed") from None

    def arguments(self) -> list[str]:
        """Of the command that computes a copy."""
        command = ["batch", self.path.name, self.rows.name] if self.rows else ["run", self.path.name]
        return [*command, *self.options(), "-o", f"{self.path.stem}.pdf"]

    def files(self) -> dict[Path, bytes]:
        """What a copy in the current folder consists of.

        The pack's file, and a table outside the example's folder, stay where they are, and the copy points to them.
        """
        source, home = read_source(self.path), self.path.parent
        entries = _entries(source)
        tables = {Path(self.rows.name): read_bytes(self.rows)} if self.rows else {}
        repointed = {}
        pack = entries.get("pack")
        if isinstance(pack, yaml.ScalarNode) and is_path(pack.value):
            repointed[pack] = _from_here(home / pack.value)
        for node in _scalars(entries.get("inputs")):
            file, part = named_file(node.value) or (node.value.strip(), "")
            if not named_file(node.value) and not is_file(home / file):
                continue
            if Path(file).anchor or ".." in Path(file).parts:
                repointed[node] = _from_here(home / file) + (f"#{part}" if part else "")
            else:
                tables[Path(file)] = read_bytes(home / file)
        text = _rewritten(source.text, repointed)
        case = read_bytes(self.path) if text == source.text else text.encode()
        return {Path(self.path.name): case, **tables}


def example_cases(libraries: Iterable[str] = ()) -> dict[str, ExampleCase]:
    """By name. One whose name an earlier library has taken is called as `user/NAME`."""
    found: dict[str, ExampleCase] = {}
    for library in installed_libraries(libraries):
        folder = library.root / "examples"
        singles = [ExampleCase(path) for path in folder.glob("[!.]*.yaml")]
        batches = [ExampleCase(path, folder / f"{path.stem}.csv") for path in folder.glob("batch/[!.]*.yaml")]
        for example in sorted([*singles, *batches], key=lambda example: example.path.stem):
            name = example.path.stem
            found[f"{library.label}/{name}" if name in found else name] = example
    return found


def find_example(name: str, libraries: Iterable[str] = ()) -> ExampleCase:
    examples = example_cases(libraries)
    if example := examples.get(name.removesuffix(".yaml")):
        return example
    hint = f"{suggest(name, examples)} " + "`normcalc example` lists them."
    raise Error(f"there is no example {quoted(name)}", hint=hint.strip())


def write_new(files: dict[Path, bytes]) -> list[Path]:
    """Write the files that are not there yet, and name them. If anything else is in the way, write none."""
    obstacles = [obstacle for path, data in files.items() if (obstacle := _obstacle(path, data))]
    if obstacles:
        hint = "Nothing was written. Move it away, or work in an empty folder."
        raise together(Error(f"{path} is already here, with other contents", hint=hint) for path in obstacles)
    new = [path for path in files if not is_file(path)]
    for path in new:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, files[path])
    return new


def _obstacle(path: Path, data: bytes) -> Path | None:
    for folder in path.parents:
        if os.path.lexists(folder) and not folder.is_dir():
            return folder
    is_same = is_file(path) and path.stat().st_size == len(data) and path.read_bytes() == data
    return path if os.path.lexists(path) and not is_same else None


def _entries(source: Source) -> dict[str, yaml.Node]:
    """PyYAML's own nodes know where in the text each value ends. Reading the case first words any fault in it."""
    read_case(source)
    # This loader, unlike the one that reads cases, takes no tab for a space.
    root = yaml.compose(source.text.replace("\t", " "), yaml.BaseLoader)
    assert isinstance(root, yaml.MappingNode)
    return {key.value: node for key, node in root.value}


def _scalars(node: yaml.Node | None) -> Iterator[yaml.ScalarNode]:
    if isinstance(node, yaml.ScalarNode):
        yield node
    elif node:
        children = [child for _, child in node.value] if isinstance(node, yaml.MappingNode) else node.value
        for child in children:
            yield from _scalars(child)


def _from_here(path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), Path.cwd())).as_posix()
    except ValueError:
        # On Windows no relative path leads to another drive.
        return path.resolve().as_posix()


def _rewritten(text: str, values: dict[yaml.ScalarNode, str]) -> str:
    """With other values in those places, and every comment kept."""
    for node in sorted(values, key=lambda node: -node.start_mark.index):
        if values[node] != node.value:
            written = json.dumps(values[node], ensure_ascii=False)
            ending = "\n" if node.style in ("|", ">") else ""
            text = text[: node.start_mark.index] + written + ending + text[node.end_mark.index :]
    return text
