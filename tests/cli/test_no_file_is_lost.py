"""No command writes over what it reads, and one that is stopped or cannot write leaves the files as they were."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pytest

import normcalc
from support import cli, write_pack

PACK = """
inputs: {x: {}, xs: {type: list, default: [1]}}
tables: {t: {file: t.csv, keys: {x: linear}}}
quantities: {y: {expr: t.k(x) + sum(xs)}}
"""
COMMAND = [sys.executable, "-m", "normcalc"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("NORMCALC_LIBRARY", str(tmp_path))
    write_pack(tmp_path, PACK, t="x,k\n0,0\n9,9")
    Path("case.json").write_text('{"pack": "demo", "inputs": {"x": 1}}')
    Path("case.yaml").write_text("pack: demo\ninputs: {x: 1, xs: xs.csv}")
    Path("xs.csv").write_text("xs\n1\n2\n")
    Path("in.csv").write_text("x\n1\n")
    Path("naming.csv").write_text("x,xs\n1,xs.csv\n")
    book = openpyxl.Workbook()
    book.active.append(["x"])
    book.active.append([1])
    book.save("in.xlsx")
    Path("link.csv").symlink_to("in.csv")
    Path("twin.csv").hardlink_to("in.csv")


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    "command",
    [
        "batch demo in.xlsx -o in.xlsx",
        "run demo --cases in.xlsx --row 1 -o sheet.md -o in.xlsx",
        "batch demo in.csv -o tables/../in.csv",
        "batch demo in.csv -o link.csv",
        "batch demo link.csv -o in.csv",
        "batch demo in.csv -o twin.csv",
        "batch demo in.csv -o tables/t.csv",
        "batch case.yaml in.csv -o xs.csv",
        "batch demo naming.csv -o xs.csv",
        "batch case.json in.csv -o case.json",
        "sweep case.yaml --vary x=0..9 -o xs.csv",
        "run case.json -o case.json",
        "show demo --template -o case.yaml",
        "show demo --template -o formulas/demo.yaml",
    ],
)
def test_an_input_is_never_written_over(command):
    before, outcome = contents(), cli(*command.split())
    assert (outcome.exit_code, contents()) == (2, before)
    assert "would be lost" in outcome.stderr


def test_nor_from_python_nor_by_verify():
    with pytest.raises(normcalc.Error, match="would be lost"):
        normcalc.load("case.json").run().save("case.json")
    assert cli("run", "case.json", "-o", "record.json").exit_code == 0
    assert "would be lost" in cli("verify", "record.json", "-o", "record.json").stderr


@pytest.mark.parametrize(
    "command", ["batch demo in.csv -o out.csv", "run case.yaml -o out.md", "show demo --template -o out.yaml"]
)
def test_an_earlier_output_is_replaced_and_keeps_its_permissions(command):
    output = Path(command.split()[-1])
    assert cli(*command.split()).exit_code == 0
    assert output.stat().st_mode == Path("in.csv").stat().st_mode
    output.chmod(0o640)
    assert cli(*command.split()).exit_code == 0
    assert output.stat().st_mode & 0o777 == 0o640


def test_a_file_is_on_the_disk_before_it_takes_the_name(monkeypatch):
    synced = []
    monkeypatch.setattr(
        os, "fsync", lambda descriptor: synced.append((os.fstat(descriptor).st_size, Path("out.md").exists()))
    )
    cli("run", "case.yaml", "-o", "out.md")
    assert synced[0] == (Path("out.md").stat().st_size, False)


@pytest.mark.slow
@pytest.mark.parametrize("command", ["--help", "run case.yaml --json", "batch demo in.csv"])
def test_a_full_disk_under_standard_output(command):
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*COMMAND, *command.split()], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, "Traceback" in done.stderr, "No space left" in done.stderr) == (2, False, True)


@pytest.mark.slow
def test_sigterm_cleans_up():
    Path("long.csv").write_text("x\n" + "1.5\n" * 3_000_000)
    Path("out.csv").write_text("earlier")
    before = contents()
    with subprocess.Popen(
        [*COMMAND, "batch", "demo", "long.csv", "-o", "out.csv", "--threads", "1"], stderr=subprocess.PIPE
    ) as process:
        while process.poll() is None and not list(Path().glob(".*.part")):
            time.sleep(0.005)
        process.send_signal(signal.SIGTERM)
        assert b"Interrupted" in process.stderr.read()
    assert (process.returncode, contents()) == (143, before)
