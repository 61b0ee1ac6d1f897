"""What many tests need: small packs, the examples, and the command line."""

import os
import shutil
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner

import normcalc
from normcalc.cli.main import main
from normcalc.expressions.parser import parse
from normcalc.text.places import Place, Source
from normcalc.text.yaml_reading.yaml_nodes import Scalar

ROOT = Path(__file__).parents[1]
EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
PACKS = sorted(path for path in (ROOT / "formulas").rglob("*.yaml") if not path.stem.endswith("-examples"))
WAGON = {
    "vehicle": "wagon-4",
    "V": "80 km/h",
    "rail": "R65",
    "sleeper": "concrete",
    "density": "1840 1/km",
    "ballast": "crushed_stone",
    "R": "straight",
    "h": "0.55 m",
    "track": "welded",
    "heat_treated": "yes",
    "tonnage_spent": "no",
    "traffic": "30 Mt/year",
}


def write_pack(library, body, name="demo", **tables):
    """A pack in a library folder. Keyword arguments are the text of its tables."""
    (library / "formulas").mkdir(parents=True, exist_ok=True)
    (library / "tables").mkdir(exist_ok=True)
    for table, text in tables.items():
        (library / "tables" / f"{table}.csv").write_text(textwrap.dedent(text).lstrip("\n"), "utf-8")
    body = textwrap.dedent(body).lstrip("\n")
    path = library / "formulas" / f"{name}.yaml"
    path.write_text(body if body.startswith("format:") else f"format: 1\nid: {name}\n{body}", "utf-8")
    return path


def formula_pack(library, expr, unit="", extra="", **inputs):
    """A pack of one quantity, `y`. Keyword arguments give each input's unit."""
    declared = "".join(f"  {name}: {{unit: '{own}'}}\n" for name, own in inputs.items())
    body = f"inputs:\n{declared}quantities:\n  y:\n    expr: >-\n      {expr}\n    unit: '{unit}'\n    {extra}\n"
    return normcalc.load(write_pack(library, body))


def parse_text(text):
    return parse(Scalar(text, Place(Source("formula", text))))


def cli(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)


def settings(inputs):
    return [part for name, value in inputs.items() for part in ("--set", f"{name}={value}")]


def program(*names):
    """The path of an outside program. Without it the test is skipped, except in CI, which installs them all."""
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
    return path
