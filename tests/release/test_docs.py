"""Each page is followed from top to bottom, in a folder that holds only the examples; the README in an empty one.

A fence with `file=` is saved, `sh` and `python` are run, and `text` must appear in the output of the last command.
"""

import json
import re
import shlex
import shutil
from contextlib import chdir
from pathlib import Path

import pytest

from support import ROOT, cli

pytestmark = pytest.mark.slow

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^```(\w*)(?: file=(\S+))?\n(.*?)^```", re.MULTILINE | re.DOTALL)


def is_followed(page):
    return any(kind in ("sh", "python") for kind, _, _ in FENCE.findall(page.read_text("utf-8")))


@pytest.mark.parametrize("page", list(filter(is_followed, PAGES)), ids=lambda page: page.stem)
def test_the_examples_of_a_page_work(page, tmp_path):
    if page != ROOT / "README.md":
        shutil.copytree(ROOT / "examples", tmp_path / "examples")
    with chdir(tmp_path):
        for kind, file, body in FENCE.findall(page.read_text("utf-8")):
            if file:
                Path(file).parent.mkdir(parents=True, exist_ok=True)
                Path(file).write_text(body, "utf-8")
            elif kind == "python":
                exec(body, {})
            elif kind == "sh":
                for line in (line for line in body.splitlines() if not line.startswith("normcalc serve")):
                    outcome = cli(*shlex.split(line, comments=True)[1:])
                    assert outcome.exit_code == int(line.endswith("# status 1")), f"{line}\n{outcome.output}"
            elif kind == "text":
                assert [line for line in body.splitlines() if line not in outcome.stdout] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_pack_of_the_language_reference_passes_its_example(tmp_path):
    (pack := tmp_path / "pack.yaml").write_text(FENCE.search((ROOT / "docs" / "language.md").read_text("utf-8"))[3])
    assert "1 passed, 0 failed" in cli("test", pack).stdout


def test_the_language_reference_names_every_key():
    text = (ROOT / "docs" / "language.md").read_text("utf-8")
    schema = (ROOT / "schemas" / "pack.schema.json").read_text("utf-8")
    keys = set()
    json.loads(schema, object_hook=lambda node: keys.update(node.get("properties", ())) or node)
    assert len(keys) > 50
    assert [key for key in keys if not re.search(rf"\b{key}\b", text)] == []
