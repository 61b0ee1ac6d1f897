"""A batch gives each row what a run of that row alone gives."""

import csv
import io
import json
import signal
import subprocess
import sys
import time

import numpy as np
import openpyxl
import pandas as pd
import pytest

import normcalc
from support import EXAMPLES, ROOT, WAGON, cli, settings

pytestmark = pytest.mark.slow

SECTIONS = ROOT / "examples" / "sections.csv"
TRAIN = ["--set", "vehicle=wagon-4", "--set", "V=80 km/h"]
COMMON = {name: value for name, value in WAGON.items() if name not in ("V", "h")}
CLEAN = "section,V [km/h],h [m],P_st [kN]\nКиїв,80,0.55,110\nB,100.5,0.4,1200.5\n"


def batch(folder, content, *arguments, common=COMMON):
    path = folder / "cases.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    outcome = cli("batch", "track-strength", path, *settings(common), *arguments)
    return outcome, list(csv.DictReader(io.StringIO(outcome.stdout)))


def test_rows_keep_their_order_and_columns_and_get_the_numbers_of_their_sheets():
    outcome = cli("batch", "track-strength", SECTIONS, *TRAIN)
    rows, given = (list(csv.DictReader(io.StringIO(text))) for text in (outcome.stdout, SECTIONS.read_text("utf-8")))
    assert [{heading: row[heading] for heading in given[0]} for row in rows] == given
    for number, row in enumerate(rows, 1):
        record = json.loads(cli("run", "track-strength", *TRAIN, "--cases", SECTIONS, "--row", number, "--json").stdout)
        assert float(row["sigma_subgrade [MPa]"]) == record["values"]["sigma_subgrade"]["value"]
        assert (row["verdict"], row["governing"]) == (record["verdict"], record["governing"])
    assert {row["verdict"] for row in rows} == {"pass", "fail"}
    assert (outcome.exit_code, "5 rows: 3 pass, 2 fail." in outcome.stderr) == (1, True)


def test_choices_and_list_lengths_may_vary_by_row(strength):
    random, size = np.random.default_rng(7), 110_000
    frame = pd.DataFrame(
        {
            "vehicle": random.choice(["wagon-4", "wagon-8", "VL60", "2TE116"], size),
            "sleeper": random.choice(["concrete", "timber"], size),
            "season": random.choice(["summer", "winter"], size),
            "V [km/h]": random.uniform(5, 160, size),
            "R [m]": random.uniform(300, 4000, size),
            "wear [mm]": random.uniform(0, 9, size),
        },
        index=np.arange(size)[::-1],
    )
    results = strength.batch(frame, WAGON)
    pd.testing.assert_frame_equal(results[frame.columns], frame)
    for _, row in results.sample(40, random_state=1).iterrows():
        typed = {heading.split()[0]: f"{row[heading]} {heading.partition('[')[2][:-1]}" for heading in frame}
        alone = strength.run(WAGON | typed)
        assert row["sigma_head [MPa]"] == pytest.approx(alone["sigma_head"].magnitude, rel=1e-14)
        assert row["sigma_subgrade [MPa]"] == pytest.approx(alone["sigma_subgrade"].magnitude, rel=1e-14)
        assert row["verdict"] == alone.verdict


@pytest.mark.parametrize(
    "saved",
    [
        "section;V [km/h];h [m];P_st [kN]\r\nКиїв;80;0,55;110\r\nB;100,5;0,4;1 200,5\r\n".encode("cp1251"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.encode("utf-8-sig"),
        "Line 4, sections\n\n" + CLEAN.replace("\nB", "\n,,,\nB") + ",,,\n",
        "section , v [км/год], H [м],P_st (кН)\n Київ , 80 ,0.55,110\nB,100.5,0.4,1200.5\n",
        "section,V,h,P_st\nКиїв,80 км/год,55 cm,110 kN\nB,100.5 km/h,400 mm,1200.5 kN\n",
    ],
)
def test_a_file_as_people_save_it(tmp_path, saved):
    clean, rows = batch(tmp_path, CLEAN)[1], batch(tmp_path, saved)[1]
    assert [row["section"] for row in rows] == ["Київ", "B"]
    assert [float(row["sigma_subgrade [MPa]"]) for row in rows] == pytest.approx(
        [float(row["sigma_subgrade [MPa]"]) for row in clean], rel=1e-13
    )


def test_a_bad_row_fails_alone(tmp_path):
    outcome, rows = batch(tmp_path, "V [km/h],h [m]\n80,0.55\n250,0.55\nfast,0.55\n80,\n60,0.55\n")
    assert [row["verdict"] for row in rows] == ["pass", "", "", "", "pass"]
    assert [bool(row["P_dyn [kN]"]) for row in rows] == [True, False, False, False, True]
    assert all(words in row["error"] for words, row in zip(["out of range", "fast", "h"], rows[1:4], strict=True))
    assert outcome.exit_code == 1


def test_an_empty_cell_that_takes_a_default_is_reported(tmp_path):
    outcome, rows = batch(tmp_path, "V [km/h],h [m],wear [mm],Heat Treated\n80,0.55,,no\n80,0.55,6,no\n")
    assert rows[0]["sigma_foot [MPa]"] == rows[1]["sigma_foot [MPa]"]
    assert "`wear` is empty in 1 row, where its default of 6 mm is used." in outcome.stderr
    assert "`Heat Treated` is read as `heat_treated`" in outcome.stderr


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("V [km/h],h [m],waer [mm]\n80,0.5,9\n", "nearly matches `wear`"),
        ("V [km/h],h [m],V [m/s]\n80,0.5,9\n", "as does"),
        ("V [kN],h [m]\n80,0.5\n", "kN"),
        ("V [km/h]\n80\n", "h"),
        ("V [km/h],h [m]\n", "no rows"),
        ("one,two\n1,2\n", "no column is an input"),
        ("V [km/h],h [m],a\n80,0.5,2\n", "nearly matches `A`"),
    ],
)
def test_an_unusable_file(tmp_path, content, words):
    outcome, rows = batch(tmp_path, content)
    assert (outcome.exit_code, rows) == (2, [])
    assert words in outcome.stderr


def test_an_ambiguous_number_names_the_option_that_settles_it(tmp_path):
    content = 'V [km/h],h [cm],c_spring [kN/m]\n80,55,"1,500"\n'
    assert "--decimal" in batch(tmp_path, content)[1][0]["error"]
    assert (
        batch(tmp_path, content, "--decimal", ".")[1][0]["P_dyn [kN]"]
        == (batch(tmp_path, content.replace('"1,500"', "1500"))[1][0]["P_dyn [kN]"])
    )


def test_what_was_not_read_and_what_stood_in_for_it_is_told(tmp_path):
    outcome, _ = batch(tmp_path, "V [km/h],h [m],Сезон,f,R [m]\n80,0.5,зима,1.3,400\n", "-o", tmp_path / "out.csv")
    kept = json.loads((tmp_path / "out.csv.json").read_text("utf-8"))["remarks"]
    for words in ("passed through: `Сезон`.", "season = summer", "used by no row: R.", "vehicle = wagon-4"):
        assert words in outcome.stderr
        assert words in kept


def test_a_departments_own_headings_can_be_named(tmp_path):
    content = "Відомість\nПерегін;Швидкість руху, км/год;Товщина\nА — Б;80;55,0\nРазом;80;55\n"
    assert "--column" in batch(tmp_path, content)[0].stderr
    named = ["--column", "V=Швидкість руху", "--column", "h [cm]=Товщина"]
    first, total = batch(tmp_path, content, *named)[1]
    assert float(first["sigma_foot [MPa]"]) == pytest.approx(74.99, abs=0.005)
    assert (total["verdict"], total["error"]) == ("", "this is a row of totals")
    row = ["--cases", tmp_path / "cases.csv", "--row", 1, *named, *settings(COMMON), "--json"]
    outcome = cli("run", "track-strength", *row, "--set", "V=140 km/h")
    assert json.loads(outcome.stdout)["case"]["object"]["en"] == "cases.csv, row 1; Перегін: А — Б"
    assert "V = 80 km/h goes before the common 140 km/h" in outcome.stderr
    assert json.loads(cli("limit", "track-strength", *row, "--vary", "V").stdout)["limit"]["value"] > 100


def test_no_row_bears_one_vehicles_name_and_anothers_numbers(tmp_path):
    unlisted = ROOT / "examples" / "track-strength-unlisted.yaml"
    outcome = cli("batch", unlisted, SECTIONS, "--cross", "vehicle=VL80,wagon-4")
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert "`vehicle` has no effect" in outcome.stderr


def test_upper_and_lower_case_are_different_names(strength):
    results = strength.batch(pd.DataFrame({"Q [kN]": [51.8], "q [kN]": [9.0]}), WAGON)
    assert results["sigma_sleeper [MPa]"][0] == pytest.approx(1)
    assert results["P_dyn [kN]"][0] == pytest.approx(strength.run(WAGON | {"q": "9 kN"})["P_dyn"].magnitude)


def test_every_row_and_vehicle_gets_its_own_limit(tmp_path, strength):
    rows = batch(tmp_path, "h [m]\n0.3\n0.5\n", "--limit", "V", "--cross", "vehicle=VL80,wagon-4")[1]
    assert [(row["h [m]"], row["vehicle"]) for row in rows] == [
        (h, vehicle) for h in ("0.3", "0.5") for vehicle in ("VL80", "wagon-4")
    ]
    for row in rows:
        alone = strength.limit(WAGON | {"h": f"{row['h [m]']} m", "vehicle": row["vehicle"]}, "V")
        assert float(row["V limit [km/h]"] or "nan") == pytest.approx(alone.value and alone.value.magnitude)
        assert row["limit governing"] == (alone.governing or "")


@pytest.mark.parametrize("suffix", [".xlsx", ".parquet", ".csv"])
def test_each_format_in_and_out(tmp_path, suffix):
    frame = pd.DataFrame({"label": ["=1+1", "b"], "V [km/h]": [80.0, 61.5], "h [m]": [0.55, 0.4]})
    source, output, kind = tmp_path / f"in{suffix}", tmp_path / f"out{suffix}", suffix[1:].replace("xlsx", "excel")
    getattr(frame.assign(label=["a", "b"]) if kind == "excel" else frame, f"to_{kind}")(source, index=False)
    assert cli("batch", "track-strength", source, *settings(COMMON), "-o", output).exit_code == 0
    written = getattr(pd, f"read_{kind}")(output, **{"engine": "openpyxl"} if kind == "excel" else {})
    assert written["sigma_foot [MPa]"][0] == pytest.approx(74.99, abs=0.005)
    assert written["label"][0] == {"csv": "'=1+1", "parquet": "=1+1", "excel": "a"}[kind]


def test_text_in_a_workbook_is_typed_as_text(tmp_path):
    batch(tmp_path, "label,V [km/h],h [m]\n=1+1,80,0.55\n", "-o", tmp_path / "out.xlsx")
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


@pytest.mark.parametrize("case", [path for path in EXAMPLES if "cutout" not in path.name], ids=lambda path: path.stem)
def test_every_example_gives_the_same_as_a_batch(case):
    pack = normcalc.load(case)
    record = pack.run().record
    name, typed = next((n, v) for n, v in record["case"]["inputs"].items() if isinstance(v, str) and ".csv" not in v)
    row = pack.batch(pd.DataFrame({name: [typed, typed]})).iloc[1]
    assert (row["verdict"], row["error"]) == (record["verdict"], "")
    numbers = {key: record["values"][key]["value"] for key in record["results"]}
    by_name = {heading.split(" ")[0]: cell for heading, cell in row.items()}
    for key, value in numbers.items():
        cell = json.loads(by_name[key]) if isinstance(value, list) else by_name[key]
        if isinstance(value, float | list):
            assert cell == pytest.approx(value, rel=1e-9), key


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_an_interrupted_batch_leaves_the_older_output(tmp_path):
    source, output = tmp_path / "cases.csv", tmp_path / "out" / "results.csv"
    source.write_text("h [m]\n" + "0.5\n" * 2_000_000)
    output.parent.mkdir()
    output.write_text("older")
    command = ["batch", "track-strength", source, *settings(COMMON), "--limit", "V", "-o", output]
    with subprocess.Popen(
        [sys.executable, "-m", "normcalc", *command],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        while child.poll() is None and not any(p.stat().st_size > 5 for p in output.parent.iterdir()):
            time.sleep(0.05)
        child.send_signal(signal.SIGINT)
        assert child.stderr.read() == b"Interrupted.\n"
    assert [(path.name, path.read_text()) for path in output.parent.iterdir()] == [("results.csv", "older")]
