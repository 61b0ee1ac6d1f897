"""Stores what this version writes under fixtures/format-1/VERSION/, for every later version to open.

A draft may be stored again, and its pages are held only to what a later release would ask of them.
Without --draft the folder is final: it is never replaced, and this version must build its pages again, mark for mark.
"""

import argparse
import io
import lzma
import shutil
import tarfile
import tempfile
from contextlib import chdir
from pathlib import Path

from example_sheets import MAIN_EXAMPLES
from normcalc.record.record import versions
from stored import DRAFT, STORED
from support import ROOT, cli

OFFICE = ROOT / "tests" / "fixtures" / "office"
RACK = [OFFICE / "cases" / "rack.yaml", "--library", OFFICE, "--letterhead", OFFICE / "letterhead.yaml"]
LINE = [OFFICE / "cases" / "line.yaml", OFFICE / "cases" / "line.csv", "--cross", "vehicle=VL80,wagon-4"]
LIMITS = ["--limit", "V", "--step", "5 km/h", "--along", "from..to"]


def write_records():
    for case in MAIN_EXAMPLES:
        write([f"{case.stem}.json"], "run", case)
    write(["rack.json"], "run", *RACK)
    write(["rack-choices.json"], "limit", *RACK, "--vary", "site")


def write_sheets():
    for detail, language in (("summary", "en"), ("calculation", "uk"), ("full", "en")):
        write(pages(f"rack-{detail}"), "run", *RACK, "--detail", detail, "--lang", language)
    write(pages("rack-limit"), "limit", *RACK, "--vary", "live_load", "--step", "5 kN", "--detail", "summary")
    write(pages("racks"), "batch", *RACK, OFFICE / "cases" / "racks.xlsx", "--lang", "uk")
    write([*pages("line"), "line.json"], "batch", *LINE, *LIMITS)


def pages(stem):
    return [f"{stem}.html", f"{stem}.pdf"]


def write(names, *command):
    outcome = cli(*command, *(part for name in names for part in ("-o", name)))
    if not all(Path(name).exists() for name in names):
        raise SystemExit(outcome.output)


def packed(root, folders):
    """The same files give the same bytes."""
    paths = sorted(path for folder in folders for path in (root / folder).rglob("*") if path.is_file())
    whole = io.BytesIO()
    with tarfile.open(fileobj=whole, mode="w") as archive:
        for path in paths:
            member = tarfile.TarInfo(path.relative_to(root).as_posix())
            member.size = path.stat().st_size
            archive.addfile(member, io.BytesIO(path.read_bytes()))
    return lzma.compress(whole.getvalue(), preset=9 | lzma.PRESET_EXTREME)


def packed_output(name, writer):
    with tempfile.TemporaryDirectory() as root:
        (Path(root) / name).mkdir()
        with chdir(Path(root) / name):
            writer()
        return packed(Path(root), [name])


def store(is_draft):
    folder = STORED / versions()["normcalc"]
    if folder.exists() and not (folder / DRAFT).exists():
        raise SystemExit(f"{folder} is final. Raise the version, or remove the folder if that was never released.")
    archives = {
        "library": packed(ROOT, ["formulas", "tables", "examples"]),
        "office": packed(OFFICE.parent, [OFFICE.name]),
        "records": packed_output("records", write_records),
        "sheets": packed_output("sheets", write_sheets),
    }
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for name, data in archives.items():
        (folder / f"{name}.tar.xz").write_bytes(data)
        print(f"{name}.tar.xz: {len(data) // 1000} kB")
    if is_draft:
        (folder / DRAFT).write_text("Not released yet. `make fixtures` makes these final.\n")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--draft", action="store_true", help="Leave the folder open to be stored again.")
    store(parser.parse_args().draft)
