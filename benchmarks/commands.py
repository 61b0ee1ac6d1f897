"""Whole commands, each a fresh process, and the workbench beside them."""

from __future__ import annotations

import re
import shutil
import statistics
import subprocess
import sys
import tempfile

from playwright.sync_api import sync_playwright

from measuring import NORMCALC, ROOT, medians, process, report_time

CASE = ROOT / "examples" / "track-strength.yaml"
IMPORTS = "import sympy, pint, pandas, jsonschema; pint.UnitRegistry()"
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


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        imports, run, plain_run, asking, check, *sheets = medians(
            process(sys.executable, "-c", IMPORTS),
            process(NORMCALC, "run", CASE, "--json"),
            process(NORMCALC, "run", CASE),
            process(NORMCALC, "--help"),
            process(NORMCALC, "check"),
            *(process(NORMCALC, "run", CASE, "-o", f"{folder}/sheet.{suffix}") for suffix in FORMATS),
        )
    report_time("`run --json`, beside importing sympy, pint, pandas and jsonschema", run, imports, "at most 1.3")
    report_time("`--help`, beside the same", asking, imports, "at most 0.2")
    for suffix, taken in zip(FORMATS, sheets, strict=True):
        report_time(f"`run -o sheet.{suffix}`, beside `run --json`", taken, run, "at most 2")
    report_time("`check` of the shipped library, beside `run`", check, plain_run, "at most 3")
    report_time("Workbench, key to painted sheet, beside `run`", workbench_seconds(), plain_run, "at most 0.2")


if __name__ == "__main__":
    main()
