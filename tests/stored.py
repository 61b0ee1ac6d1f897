"""What the releases stored, and the cases of the first as sheets of today."""

import tarfile
from contextlib import contextmanager
from functools import cache

import pytest

from normcalc.audit import page_comparison
from normcalc.audit.record_files import open_saved
from normcalc.audit.replay import run_again, stored_model
from normcalc.record.record import versions
from normcalc.sheets.formats import sheet_bytes
from support import ROOT

STORED = ROOT / "tests" / "fixtures" / "format-1"
RELEASES = sorted(path.parent.name for path in STORED.glob("*/library.tar.xz"))
DRAFT = "DRAFT"


@cache
def archived(archive, release="1.0.0"):
    """The files of `records` or `sheets`, by their names."""
    with tarfile.open(STORED / release / f"{archive}.tar.xz") as files:
        return {each.name.rpartition("/")[2]: files.extractfile(each).read() for each in files if each.isfile()}


def unpacked(archive, release, folder):
    with tarfile.open(STORED / release / f"{archive}.tar.xz") as files:
        files.extractall(folder, filter="data")
    return folder


@cache
def replayed(stem):
    """The record of a stored sheet, computed again. Its norms are embedded, so no change of a pack affects it."""
    record = open_saved(archived("sheets")[f"{stem}.html"], stem).record
    return run_again(stored_model(record), record)


@cache
def todays(stem, suffix, detail="summary"):
    return sheet_bytes(replayed(stem), suffix, stem[-2:], detail)


@contextmanager
def installed(**others):
    """As if these versions were installed."""
    with pytest.MonkeyPatch.context() as patch:
        for name, version in others.items():
            patch.setitem(versions(), name, version)
        yield


def page_finding(data, again, **others):
    """The answer to question 2. `again` saves computing the record once more."""
    saved = open_saved(data, "sheet")
    with installed(**others):
        return page_comparison.check_page(page_comparison.read_sheet(saved), saved, again)


def said(finding):
    return "\n".join([finding.summary, *finding.details])
