"""The chimney packs as a whole: closed forms, batches, limits and what their sheets say."""

import json
import re

import numpy as np
import pandas as pd
import pytest

import normcalc
from normcalc.sheets.content.calculation import sheet_document
from normcalc.sheets.document import Step, Table, plain_text
from normcalc.sheets.maths.notation import as_text
from support import ROOT, cli, settings

pytestmark = pytest.mark.slow

TUBE = {
    "segments": [["0 m", "100 m", "0.5 m", "0.5 m", "10 mm", "10 mm", "200 GPa", "0", "7850 kg/m^3"]],
    "check_convergence": "no",
}
WIND = {"q0": "400 Pa", "terrain": "A", "c": "0.7", "n_f": "1.4", "delta": "0.15"}


@pytest.fixture(scope="module")
def wind():
    return normcalc.load("chimney-wind")


@pytest.fixture(scope="module")
def sheet(wind):
    segments = (ROOT / "examples" / "chimney-320-segments.csv").read_text("utf-8")
    result = wind.run(WIND | {"segments": segments, "section_count": "16", "delta_s": "0.03"})
    return sheet_document(result._record, "en", with_figures=False).blocks


def test_a_uniform_tube_takes_the_modal_loads_of_a_uniform_cantilever(wind):
    """With no amplification, mode i carries 4 s^2/x^2 of a uniform load, for its root x and shape constant s."""
    even = {"section_count": "100", "k": str([1] * 100), "zeta": str([0.5] * 100), "xi": "[1, 1, 1]", "nu_corr": "1"}
    result = wind.run(TUBE | WIND | even, only=["modal_base_shear", "base_shear", "static_base_moment"])
    x = np.array([1.875104, 4.694091, 7.854757])
    mean = 400 * 0.7 * 1.01 * 100
    modal = 0.5 * mean * 4 * ((np.sinh(x) - np.sin(x)) / (np.cosh(x) + np.cos(x)) / x) ** 2
    assert result["modal_base_shear"].m_as("N") == pytest.approx(modal, rel=3e-3)
    assert result["base_shear"].m_as("N") == pytest.approx(mean + np.linalg.norm(modal), rel=1e-3)
    assert result["static_base_moment"].m_as("N*m") == pytest.approx(mean * 50)


def test_a_batch_solves_each_row_with_its_own_body(wind):
    rows = pd.DataFrame({"q0 [Pa]": [300, 600, 300], "cladding [m]": [0, 0, 0.505], "modes": [1, 1, 2]})
    common = {name: value for name, value in (TUBE | WIND).items() if name != "q0"}
    found = wind.batch(rows, common, only=["static_base_shear", "T"])
    shears = found["static_base_shear [kN]"].to_numpy()
    assert shears / shears[0] == pytest.approx([1, 2, 2])
    assert [len(json.loads(cell) if isinstance(cell, str) else cell) for cell in found["T [s]"]] == [1, 1, 2]


def test_a_limit_finds_where_a_warning_begins():
    case = TUBE | WIND | {"segments": f"[[{', '.join(TUBE['segments'][0])}]]", "modes": "1"}
    done = cli("limit", "chimney-wind", "--vary", "section_count=8..12", *settings(case))
    assert re.search(r"enough_sections +10 … 12", done.stdout)


def table_named_by(anchor, sheet):
    step = next(block for block in sheet if isinstance(block, Step) and block.anchor == anchor)
    label = re.search(r"\bR\d+", plain_text(step.support))[0]
    tables = (block for block in sheet if isinstance(block, Table))
    return next(table for table in tables if f"{label}." in plain_text(table.caption))


def test_a_step_names_the_table_that_holds_its_list(sheet):
    table = table_named_by("v-shell.sway_levels", sheet)
    assert [plain_text(row[1]) for row in table.rows] == [str(level) for level in range(10, 320, 20)]
    assert table_named_by("v-shell.sway_shapes", sheet) is table_named_by("v-alpha", sheet)


def test_no_step_reads_as_program_text(sheet):
    equations = [as_text(block.equation) for block in sheet if isinstance(block, Step)]
    assert len(equations) > 100
    assert [text for text in equations if re.search(r"\b(range|len|zip)\(|\w\[", text)] == []


def test_the_norm_names_the_results_of_a_procedure_under_it(tmp_path):
    assert cli("show", "shell-vibration", "-o", tmp_path / "norm.html").exit_code == 0
    page = (tmp_path / "norm.html").read_text("utf-8")
    assert "Mass of the model" in page
    assert "shift-invert Lanczos" in page
    assert 'id="v-fe"' in page
    assert "v-fe.mass" not in page
