"""`new`, `check`, `test` and the norm as a document."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from support import PACKS, ROOT, cli, write_pack

pytestmark = pytest.mark.slow

FAULTY = sorted(path for path in (Path(__file__).parent / "faulty" / "formulas").glob("*.yaml"))
SCHEMA = json.loads((ROOT / "schemas" / "pack.schema.json").read_text("utf-8"))


@pytest.mark.parametrize("pack", FAULTY, ids=lambda path: path.stem)
def test_a_faulty_pack_gives_the_messages_that_it_lists(pack):
    """Each ends with comments of the form `#> file:line:column: message`."""
    expected = re.findall(r"^#> (.*)", pack.read_text("utf-8"), re.MULTILINE)
    outcome = cli("check", pack)
    found = [line for line in re.findall(r"[\w-]+\.(?:yaml|csv):\d+:\d+: .*", outcome.stderr) if "warning:" not in line]
    assert [line[: len(start)] for line, start in zip(found, expected, strict=True)] == expected
    assert outcome.exit_code == 1


def test_all_faults_of_a_library_come_in_one_pass():
    messages = cli("check", FAULTY[0].parents[1]).stderr
    for pack in FAULTY:
        assert all(line in messages for line in re.findall(r"^#> (.*)", pack.read_text("utf-8"), re.MULTILINE))


def test_the_shipped_library_is_clean():
    outcome = cli("check", "--strict")
    assert (outcome.exit_code, outcome.stderr) == (0, "")


def test_warnings_fail_only_when_strict(tmp_path):
    body = """
    title: Only in English
    description: {en: Partly translated, uk: Частково перекладено}
    inputs:
      x: {unit: m}
      idle: {}
    quantities:
      y: {expr: 2*x, unit: m, empirical: {x: m}}
    """
    write_pack(tmp_path, body)
    outcome = cli("check", tmp_path)
    for words in (
        "`idle` is unused",
        "`y` has no source",
        "no translation",
        "does not need `empirical`",
        "no examples",
    ):
        assert words in outcome.stderr
    assert (outcome.exit_code, cli("check", tmp_path, "--strict").exit_code) == (0, 1)


def test_a_new_library_works_and_is_never_written_over(tmp_path):
    library = tmp_path / "rods"
    assert cli("new", library).exit_code == 0
    for command in (["check", library, "--strict"], ["test", library], ["run", library / "examples" / "rods.yaml"]):
        assert cli(*command).exit_code == 0
    assert cli("new", library).exit_code == 2


def test_examples_name_what_they_miss_and_what_they_get_wrong(tmp_path):
    body = """
    inputs:
      x: {}
    quantities:
      y:
        expr: x if x > 0 else 2*x
      z: {expr: x + 1}
    checks:
      small: {expr: x < 9}
    examples:
      - {inputs: {x: 1}, expect: {y: 1}}
      - {inputs: {x: 3}, expect: {y: 3.001}}
    """
    outcome = cli("test", write_pack(tmp_path, body))
    assert outcome.exit_code == 1
    assert all(words in outcome.stdout for words in ("2*x", "`z`", "`small`", "1 passed, 1 failed"))
    assert "3.001" in outcome.stderr


@pytest.mark.parametrize("pack", PACKS, ids=lambda path: path.stem)
def test_an_editor_with_plain_yaml_accepts_a_shipped_pack(pack):
    text = pack.read_text("utf-8")
    assert (pack.parent / re.match(r"# yaml-language-server: \$schema=(\S+)", text)[1]).is_file()
    jsonschema.validate(yaml.safe_load(text), SCHEMA)


def test_the_schema_describes_every_key():
    def undescribed(node):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
            if key == "properties":
                for name, entry in child.items():
                    shared = SCHEMA["$defs"].get(entry.get("$ref", "").rpartition("/")[2], {})
                    yield from [name] * ("description" not in entry | shared)
            yield from undescribed(child)

    assert list(undescribed(SCHEMA)) == []


@pytest.mark.parametrize("pack", PACKS, ids=lambda path: path.stem)
def test_the_norm_prints_without_a_case(pack, tmp_path):
    assert cli("show", pack, "-o", tmp_path / "norm.html", "--lang", "uk").exit_code == 0
    page = (tmp_path / "norm.html").read_text("utf-8")
    assert all(part in page for part in ("<math", "<figure", "<table"))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(re.findall(r'id="([^"]+)"', page))


def test_examples_may_stand_in_a_yaml_file_beside_the_pack(tmp_path):
    path = write_pack(tmp_path, "inputs: {x: {}}\nquantities: {y: {expr: 2*x}}\nexamples: [{file: demo-examples.yaml}]")
    listed = "# Doubling\n- {inputs: {x: 1}, expect: {y: 2}}\n- {inputs: {x: 2}, expect: {y: 5}}\n"
    path.with_name("demo-examples.yaml").write_text(listed)
    outcome = cli("test", tmp_path)
    assert "demo-examples.yaml:3:29: example 2: `y` is 4, not 5" in outcome.output
    assert "1 passed, 1 failed" in outcome.output
