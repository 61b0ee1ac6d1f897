"""Editing workbooks, having LibreOffice recalculate them, and holding them against the engine."""

import io
import subprocess

import openpyxl
import pytest

from support import program

VERDICTS = {"pass": "PASS", "fail": "FAIL", "not_assessed": "NOT ASSESSED"}
CHECKS = {"pass": "passes", "fail": "FAILS", "warn": "warning", "not_assessed": "not assessed"}


def cells_of(workbook, name):
    ((sheet, area),) = workbook.defined_names[name].destinations
    cells = workbook[sheet][area.replace("$", "")]
    return cells if isinstance(cells, tuple) else ((cells,),)


def value_of(workbook, name):
    return cells_of(workbook, name)[0][0].value


def edited(data, typed):
    """openpyxl saves no results of formulas, so whatever opens the file has to compute them all."""
    workbook = openpyxl.load_workbook(io.BytesIO(data))
    for name, value in typed.items():
        for (cell,), item in zip(cells_of(workbook, name), value if isinstance(value, list) else [value], strict=True):
            cell.value = item
    return workbook


def recalculated(workbooks, folder):
    """By title, the path of each workbook after LibreOffice has computed it."""
    office = program("soffice", "libreoffice")
    paths = {title: folder / f"{number}.xlsx" for number, title in enumerate(workbooks)}
    for title, workbook in workbooks.items():
        workbook.save(paths[title])
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out", *paths.values()]
    subprocess.run(command, check=True, capture_output=True, timeout=600)
    return {title: folder / "out" / path.name for title, path in paths.items()}


def cell_names(workbook):
    """From the pack's name in each row to the name of the row's cell."""
    names = {name: name for name in workbook.defined_names}
    names |= {name.replace("__", "."): name for name in workbook.defined_names}
    for sheet in workbook.worksheets[:2]:
        for (text,) in sheet.iter_rows(min_col=2, max_col=2, values_only=True):
            if isinstance(text, str) and text.endswith(")") and " (_" in text:
                names[text.partition(" ")[0]] = text.partition("(")[2][:-1]
    return names


def flat(value):
    return [item for part in value for item in flat(part)] if isinstance(value, list) else [value]


def close_to(value, floor=1e-13):
    return pytest.approx(value, rel=1e-9, abs=floor) if type(value) in (int, float) else value


def assert_matches(workbook, result):
    record, is_calculation = result.record, result._record.run.model.is_calculation
    names, compared = cell_names(workbook), 0
    for name, entry in record["values"].items():
        if entry["origin"] in ("alias", "input", "given", "default", "omitted", "procedure"):
            continue
        if entry["origin"] == "field" and "uses" in entry and record["values"][entry["uses"][0]]["origin"] == "omitted":
            continue
        columns = zip(*cells_of(workbook, names[name]), strict=True)
        shown = [cell.value for column in columns for cell in column if cell.value not in (None, "")]
        shown = [value for value in shown if value not in ("not determined", "values: 0")]
        expected = [value for value in flat(entry["value"]) if value is not None]
        if entry["origin"] == "field":
            shown = [{"yes": True, "no": False}.get(value, value) for value in shown]
        assert shown == list(map(close_to, expected)), name
        compared += len(expected)
    assert compared
    for name, entry in record["checks"].items():
        cell = name.replace(".", "__")
        assert value_of(workbook, f"check_{cell}") == CHECKS[entry["verdict"]], name
        used = value_of(workbook, f"utilisation_{cell}")
        assert (None if used == "" else used) == close_to(entry["utilisation"]), name
    for name in record["left_out"]:
        assert value_of(workbook, f"check_{name.replace('.', '__')}") == "does not apply"
    assert value_of(workbook, "verdict") == ("Calculation" if is_calculation else VERDICTS[record["verdict"]])
