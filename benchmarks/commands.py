"""Whole commands, each a fresh process, and the workbench, beside importing sympy, pint, pandas and jsonschema."""

from __future__ import annotations

import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from unittest.mock import patch

from playwright.sync_api import sync_playwright

from measuring import NORMCALC, ROOT, medians, process, report_time

CASE = ROOT / "examples" / "track-strength.yaml"
LARGEST_PACK = ROOT / "examples" / "track-speed.yaml"
SOLVING = ROOT / "examples" / "steel-strut.yaml"
ROWS = ROOT / "examples" / "sections.csv"
IMPORTING = process(sys.executable, "-c", "import sympy, pint, pandas, jsonschema; pint.UnitRegistry()")
FORMATS = ("html", "pdf", "docx", "xlsx", "md")

# From the input event to the frame after the one in which the new sheet is painted.
TYPE_AND_WAIT = """speed => new Promise(resolve => {
  const field = document.getElementById("field-V"), sheet = document.getElementById("sheet"), start = performance.now();
  const painted = () => requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - start) / 1000)));
  const watch = new MutationObserver(() => { watch.disconnect(); painted(); });
  watch.observe(sheet, { childList: true, subtree: true });
  field.value = speed;
  field.dispatchEvent(new Event("input", { bubbles: true }));
})"""


def workbench_seconds() -> float:
    command = [NORMCALC, "serve", "--port", "0", "--no-browser"]
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        try:
            assert server.stdout
            page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet).new_page()
            page.goto(re.findall(r"http://\S+", server.stdout.readline())[0])
            page.select_option("#example", label="Four-axle wagon at 80 km/h in a curve")
            taken = []
            for speed in range(61, 72):
                page.wait_for_selector("#sheet figure")
                taken.append(page.evaluate(TYPE_AND_WAIT, str(speed)))
                assert f"{speed} km/h" in (page.text_content("#sheet") or "")
            return statistics.median(taken)
        finally:
            server.kill()


def cold(*arguments: object) -> Callable[[], None]:
    """With an empty cache, which the command fills."""

    def run() -> None:
        with tempfile.TemporaryDirectory() as empty, patch.dict(os.environ, NORMCALC_CACHE=empty):
            process(NORMCALC, *arguments)()

    return run


def time_commands(folder: str) -> None:
    rows = [
        ("`run --json`", process(NORMCALC, "run", CASE, "--json"), "at most 0.6, goal 0.3"),
        ("The same with an empty cache", cold("run", CASE, "--json"), "at most 0.6"),
        ("`run --json` of `track-speed`, with an empty cache", cold("run", LARGEST_PACK, "--json"), "at most 1.3"),
        ("`run --json` of `steel-strut`, which imports SciPy", process(NORMCALC, "run", SOLVING, "--json"), ""),
        ("`limit --json`", process(NORMCALC, "limit", CASE, "--vary", "V", "--json"), "at most 0.6"),
        ("`batch` of the example's sections", process(NORMCALC, "batch", CASE, ROWS, "-o", f"{folder}/rows.csv"), ""),
        ("`--help`", process(NORMCALC, "--help"), "at most 0.2"),
        ("`check` of the shipped library, which uses no cache", process(NORMCALC, "check"), "at most 3"),
    ]
    for suffix in FORMATS:
        sheet = process(NORMCALC, "run", CASE, "-o", f"{folder}/sheet.{suffix}")
        rows.append((f"`run -o sheet.{suffix}`", sheet, "at most 2"))
    imports, *taken = medians(IMPORTING, *(command for _, command, _ in rows), rounds=5)
    for (what, _, target), seconds in zip(rows, taken, strict=True):
        report_time(f"{what}, beside the imports", seconds, imports, target)
    report_time("Workbench, key to painted sheet, beside the imports", workbench_seconds(), imports, "at most 0.2")


def time_examples() -> None:
    """The middle one and the slowest, whose time is that of its computing."""
    examples = sorted((ROOT / "examples").glob("*.yaml"))
    imports, *taken = medians(IMPORTING, *(process(NORMCALC, "run", case, "--json") for case in examples), rounds=3)
    what = f"`run --json`, the median of {len(examples)} examples, beside the imports"
    report_time(what, statistics.median(taken), imports, "")
    seconds, slowest = max(zip(taken, examples, strict=True))
    report_time(f"The slowest of them, `{slowest.stem}`, beside the imports", seconds, imports, "")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        time_commands(folder)
        time_examples()


if __name__ == "__main__":
    main()
