"""Small packs from other fields. They test the language, and are no norms to design with.

Their expected values come from separate computations in plain Python and SciPy.
"""

from pathlib import Path

import pandas as pd
import pytest

import normcalc
from normcalc.editing.examples import examples_of
from normcalc.evaluation.run import run_case
from normcalc.packs.library.folders import Folder
from normcalc.record.record import build_record
from normcalc.sheets.formats import save_sheets
from support import cli

pytestmark = pytest.mark.slow

PACKS = sorted(Path(__file__).parent.glob("*/formulas/*.yaml"))
each_pack = pytest.mark.parametrize("path", PACKS, ids=lambda path: path.stem)


@each_pack
def test_the_examples_pass(path):
    outcome = cli("test", path)
    assert outcome.exit_code == 0, outcome.output


def first_example(path):
    program = normcalc.load(path)._program
    return program, next(examples_of(program.model, Folder(path.parents[1], "user"))).case


@each_pack
def test_every_sheet_is_written_and_verifies(path, tmp_path):
    record = build_record(run_case(*first_example(path)))
    outputs = [tmp_path / f"sheet.{suffix}" for suffix in ("html", "pdf", "json", "docx", "xlsx", "md")]
    save_sheets(record, outputs, "en")
    for saved in outputs[:2]:
        answer = cli("verify", saved).stdout
        assert "1. Values: OK" in answer and "2. Page: OK" in answer, answer
    for name in (*record.data["results"], *record.data["checks"]):
        assert name in cli("explain", outputs[2], name).stdout
    assert cli("show", path, "-o", tmp_path / "norm.html").exit_code == 0


@each_pack
def test_a_batch_agrees_with_single_runs(path):
    program, case = first_example(path)
    pack = normcalc.Pack(program.model, case)
    numbers = (item for item in program.model.inputs() if item.declared.family == "number" and not item.declared.rank)
    item = next((item for item in numbers if not item.choices and item.name in pack.run()), None)
    if item is None:
        pytest.skip("it has no single number to vary")
    amounts = [share * pack.run().record["values"][item.name]["value"] for share in (1, 0.95, 0.9)]
    table = pack.batch(pd.DataFrame({f"{item.name} [{item.unit.text}]": amounts}))
    alone = [pack.run({item.name: f"{amount!r} {item.unit.text}"}) for amount in amounts]
    assert list(table["verdict"]) == [result.verdict for result in alone]
    for name in (name for name in program.model.results if isinstance(alone[0].record["values"][name]["value"], float)):
        column = next(heading for heading in table if heading.split(" [")[0] == name)
        assert list(table[column]) == pytest.approx(
            [result.record["values"][name]["value"] for result in alone], rel=1e-12
        )
