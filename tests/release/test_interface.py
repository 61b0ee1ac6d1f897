"""What a release has offered stays. The files in interface/ only ever gain names; `?` marks what is optional."""

import inspect
import json
from pathlib import Path

import normcalc
from normcalc.cli.main import main
from support import PACKS, ROOT

PINNED = Path(__file__).with_name("interface")


def commands():
    for name, command in {"normcalc": main, **main.commands}.items():
        for position, parameter in enumerate(p for p in command.params if p.param_type_name == "argument"):
            yield f"command {name}", f"{position}:{parameter.name}" + "?" * (not parameter.required)
        yield from ((f"command {name}", flag) for p in command.params for flag in p.opts if flag.startswith("-"))


def arguments(label, function):
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        place = "" if parameter.kind == parameter.KEYWORD_ONLY else f"{position}:"
        yield label, place + parameter.name + "?" * (parameter.default is not parameter.empty)


def python():
    yield from (("python normcalc", name) for name in normcalc.__all__)
    for name in ("load", "Parameter", "Procedure"):
        yield from arguments(f"python {name}", getattr(normcalc, name))
    pack = normcalc.load(ROOT / "examples" / "track-strength.yaml")
    yield from (("python Input", name) for name in pack.inputs["V"])
    limit = pack.limit({}, "V")
    for instance in (pack, limit, limit.result):
        kind = type(instance).__name__
        for name in (name for name in dir(instance) if not name.startswith("_")):
            yield f"python {kind}", name
            if callable(method := getattr(instance, name)):
                yield from arguments(f"python {kind}.{name}", method)


def keys_of(node, path):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        if key in ("properties", "$defs"):
            for name, entry in child.items():
                yield from [(path, name)] * (key == "properties")
                yield from keys_of(entry, f"{path}.{name}")
        else:
            yield from keys_of(child, path)


def formats():
    for name in ("pack", "case", "record", "letterhead", "report"):
        yield from keys_of(json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text("utf-8")), f"format {name}")


def packs():
    for path in PACKS:
        model = normcalc.load(path)._program.model
        for role in ("input", "check"):
            yield from ((f"{role}s {model.label}", item.name) for item in model.with_role(role))
        yield from ((f"results {model.label}", name) for name in model.results)


def offered():
    return [*commands(), *python(), *formats(), *packs()]


def test_the_interface_is_the_pinned_one():
    lines = (line.partition(" = ") for path in PINNED.iterdir() for line in path.read_text("utf-8").splitlines())
    pinned = {(group, name) for group, _, names in lines for name in names.split()}
    assert pinned - set(offered()) == set(), "a release promised these"
    assert set(offered()) - pinned == set(), "pin these, if they are meant to be public"


def test_the_reference_names_every_option():
    reference = (ROOT / "docs" / "reference.md").read_text("utf-8")
    flags = {flag for _, flag in commands() if flag.startswith("--")} - {"--output", "--version"}
    assert [flag for flag in flags if f"`{flag}" not in reference] == []
