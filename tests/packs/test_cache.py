"""The cache of proved packs saves time and changes nothing else. A run with it switched off is the judge."""

import datetime
import json
import os
import random
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import normcalc
from normcalc.packs.cache import entry_files
from normcalc.packs.cache.cached_loading import cached_model
from normcalc.packs.cache.flat_models import flattened, restored
from normcalc.packs.library import loading
from normcalc.packs.model import Model
from support import PACKS, ROOT, cli, write_pack

BEAM = """
inputs:
  grade: {choices: grades.grade, default: A}
  load: {unit: kN, default: 50}
tables:
  grades: {file: grades.csv, keys: {grade: exact}}
quantities:
  strength: {lookup: grades, unit: kN}
  spare: {expr: 0.875*strength - load, unit: kN}
checks:
  holds: {expr: 'spare >= 0[kN]'}
"""
GRADES = "grade,strength [kN]\nA,80\nB,40\n"
AMENDMENT = "format: 1\nid: beam\nedition: b\namends: beam\nfrom: 2020-01-01\ninputs:\n  load: {default: 90}\n"
posix = pytest.mark.skipif(os.name != "posix", reason="needs owners and modes of files")


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """In a folder with a library and a case of it."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("NORMCALC_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("NORMCALC_LIBRARY", "own")
    write_pack(tmp_path / "own", BEAM, "beam", grades=GRADES)
    (tmp_path / "case.yaml").write_text("pack: beam\ndate: 2024-05-01\n")
    return tmp_path / "cache"


@pytest.fixture
def proved(monkeypatch):
    """The ids of the packs that were proved."""
    ids, prove = [], loading.prove
    monkeypatch.setattr(loading, "prove", lambda model, errors: (ids.append(model.id), prove(model, errors)))
    return ids


def answer(*arguments):
    done = cli(*arguments or ("run", "case.yaml", "--json"))
    return done.exit_code, done.stdout, done.stderr


def uncached(*arguments):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("NORMCALC_CACHE", "off")
        return answer(*arguments)


def edit(path, old, new):
    """Its size and time stay as they were, as after a quick edit or a copy."""
    before = path.stat()
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def forge(cache):
    """Change the factor in the entry, with the right checksum."""
    (entry,) = cache.iterdir()
    content = entry_files.read_entry(entry)
    assert b",0.875," in content
    entry_files.write_entry(entry, content.replace(b",0.875,", b",0.125,"))
    return entry


def assert_alike(ours, theirs, seen):
    """Also in what `==` passes over: places, types, order, and which parts are one object."""
    assert type(ours) is type(theirs)
    if isinstance(ours, np.ndarray):
        np.testing.assert_array_equal(ours, theirs, strict=True)
    elif isinstance(ours, dict):
        assert_alike(list(ours.items()), list(theirs.items()), seen)
    elif isinstance(ours, list | tuple):
        for pair in zip(ours, theirs, strict=True):
            assert_alike(*pair, seen)
    elif not hasattr(ours, "__dict__") or isinstance(ours, normcalc.Procedure):
        assert ours == theirs and (not isinstance(ours, float) or repr(ours) == repr(theirs))
    elif id(ours) in seen:
        assert seen[id(ours)] is theirs
    else:
        seen[id(ours)] = theirs
        for name in vars(ours):
            assert_alike(getattr(ours, name), getattr(theirs, name), seen)


@pytest.mark.slow
@pytest.mark.parametrize("path", PACKS, ids=lambda path: path.stem)
def test_each_shipped_pack_comes_back_as_it_was(path):
    model = loading.load_model(path)
    assert_alike(model, restored(json.loads(json.dumps(flattened(model)))), {})


@pytest.mark.parametrize("target", ["case.yaml", "beam", "own/formulas/beam.yaml"])
def test_a_pack_is_proved_once(cache, proved, target):
    first, second = answer("run", target, "--json"), answer("run", target, "--json")
    assert proved == ["beam"]
    assert first == second == uncached("run", target, "--json")
    assert json.loads(first[1])["values"]["spare"]["value"] == 20


def test_a_refusal_points_to_the_same_place(cache):
    edit(cache.parent / "own/formulas/beam.yaml", "0.875*strength", "strength*sqrt(0.5 - load/strength)")
    assert answer() == answer() == uncached()
    assert "negative" in answer()[2]
    assert any(cache.iterdir())


@pytest.mark.parametrize(
    "change",
    [
        pytest.param(lambda own: edit(own / "formulas/beam.yaml", "0.875", "0.125"), id="formula"),
        pytest.param(lambda own: edit(own / "formulas/beam.yaml", "- load", "* load"), id="fault"),
        pytest.param(lambda own: edit(own / "tables/grades.csv", "80", "30"), id="table"),
        pytest.param(lambda own: (own / "tables/grades.csv").unlink(), id="table gone"),
        pytest.param(lambda own: (own / "formulas/new.yaml").write_text(AMENDMENT), id="new edition"),
        pytest.param(lambda own: shutil.copy(own / "formulas/beam.yaml", own / "formulas/copy.yaml"), id="twin"),
    ],
)
def test_a_change_of_the_library_is_seen(cache, change):
    before = answer()
    change(cache.parent / "own")
    assert answer() == uncached() != before


def test_an_edition_that_cannot_be_read_is_not_passed_over_in_silence(cache):
    assert "new.yaml" not in answer()[2]
    passed = answer()[0]
    edition = cache.parent / "own/formulas/new.yaml"
    edition.write_text("id: another\n# décret\n", "cp1252")
    assert answer() == answer() == uncached()
    assert answer()[0] == passed != 2
    assert "new.yaml is neither UTF-8" in answer()[2]
    for spoilt in (AMENDMENT + "# décret\n", "title: {en: [}\n" + AMENDMENT):
        edition.write_text(spoilt, "cp1252")
        assert answer() == uncached()
        assert answer()[0] == 2
        assert "new.yaml" in answer()[2]


def test_the_date_and_the_edition_choose_the_entry(cache):
    (cache.parent / "own/formulas/new.yaml").write_text(AMENDMENT)
    commands = [("run", "case.yaml"), ("run", "beam"), ("run", "beam", "--edition", "beam@b"), ("run", "beam@1")]
    expected = [uncached(*command) for command in commands]
    assert [status for status, *_ in expected] == [1, 0, 1, 0]
    assert "The case has no date" in expected[1][2]
    assert [answer(*command) for command in 2 * commands] == 2 * expected


def test_a_table_that_the_cache_stands_for_is_still_not_overwritten(cache):
    answer()
    (cache.parent / "rows.csv").write_text("load [kN]\n10\n")
    status, _, message = answer("batch", "case.yaml", "rows.csv", "-o", "own/tables/grades.csv")
    assert status == 2 and "read as an input" in message


@pytest.mark.slow
def test_an_edit_of_the_engine_is_seen(cache, tmp_path):
    shutil.copytree(ROOT / "engine", tmp_path / "engine", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(ROOT / "schemas", tmp_path / "schemas")
    command = [sys.executable, "-B", "-m", "normcalc", "run", "case.yaml"]
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "engine")}
    assert subprocess.run(command, env=environment, capture_output=True).returncode == 0
    edit(tmp_path / "engine/normcalc/expressions/parser.py", 'ast.GtE: ">="', 'ast.GtE: "<="')
    assert subprocess.run(command, env=environment, capture_output=True).returncode == 1


@pytest.mark.slow
def test_a_kept_pack_runs_without_the_heavy_libraries(cache):
    case = str(ROOT / "examples" / "track-strength.yaml")
    answer("run", case)
    command = [sys.executable, "-X", "importtime", "-m", "normcalc", "run", case, "--json"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.stdout == uncached("run", case, "--json")[1]
    assert "numpy" in imported
    heavy = {"sympy", "pint", "pandas", "jsonschema", "scipy", "pyarrow", "normcalc.packs.library.loading"}
    assert not imported & heavy


def test_verify_and_the_editors_commands_do_not_read_it(cache):
    answer("run", "case.yaml", "-o", "record.json")
    commands = [("verify", "record.json"), ("check", "beam"), ("test", "beam")]
    expected = [uncached(*command) for command in commands]
    forge(cache)
    assert [answer(*command) for command in commands] == expected
    assert answer("run", "case.yaml", "-o", "forged.json")[0] == 1
    assert answer("verify", "forged.json")[0] == 1


@posix
@pytest.mark.parametrize("stranger", ["may write it", "owns it"])
def test_an_entry_that_another_user_could_have_written_is_passed_over(cache, monkeypatch, stranger):
    expected = answer()
    entry = forge(cache)
    if stranger == "owns it":
        monkeypatch.setattr(os, "geteuid", lambda: entry.stat().st_uid + 1)
    else:
        entry.chmod(0o664)
    assert answer() == expected


def test_an_entry_under_the_name_of_another_is_passed_over(cache):
    expected = answer()
    (entry,) = cache.iterdir()
    (cache.parent / "case.yaml").rename("dated.yaml")
    answer("run", "beam")
    entry.unlink()
    shutil.copy(forge(cache), entry)
    assert answer("run", "dated.yaml", "--json") == expected


def test_damaged_entries_change_nothing(cache):
    expected, chance = answer(), random.Random(1)
    (entry,) = cache.iterdir()
    whole = entry.read_bytes()
    damaged = [b"", b"\n", whole[:64], whole + b" ", whole.replace(b",0.875,", b",0.125,"), b"\0" * len(whole)]
    for _ in range(15):
        at = chance.randrange(len(whole))
        damaged += [whole[:at], whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :]]
    for content in damaged:
        entry.write_bytes(content)
        assert answer() == expected
        assert entry.read_bytes() != content


def test_nonsense_with_a_right_checksum_builds_nothing_but_data(cache):
    answer()
    (entry,) = cache.iterdir()
    content, chance = entry_files.read_entry(entry), random.Random(2)
    odd = [None, -1, 10**9, 0.5, "os.system", [], [[]], {}, True]
    for _ in range(60):
        data = json.loads(content)
        part = chance.choice([data, data["model"], data["model"]["rows"], chance.choice(data["model"]["rows"])])
        part[chance.choice(list(part) if isinstance(part, dict) else range(len(part)))] = chance.choice(odd)
        entry_files.write_entry(entry, json.dumps(data).encode())
        request = loading.request_for("beam", date=datetime.date(2024, 5, 1))
        assert isinstance(cached_model(request), Model)
    assert list(cache.iterdir()) == [entry]


@posix
@pytest.mark.parametrize("make", ["mkdir", "mkfifo"])
def test_something_else_in_place_of_an_entry(cache, make):
    expected = answer()
    (entry,) = cache.iterdir()
    entry.unlink()
    getattr(os, make)(entry)
    assert answer() == expected
    assert list(cache.iterdir()) == [entry]


def test_a_folder_that_cannot_be_made_or_written(cache, monkeypatch):
    cache.write_text("a file")
    assert answer() == uncached()
    cache.unlink()

    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("pathlib.Path.write_bytes", full)
    assert answer() == uncached()
    assert not any(cache.iterdir())


def test_a_read_only_cache_is_still_read(cache, proved, monkeypatch):
    def refuse(*_):
        raise PermissionError

    expected = answer()
    monkeypatch.setattr(os, "utime", refuse)
    monkeypatch.setattr(os, "access", lambda *_: False)
    assert answer() == expected
    assert proved == ["beam"]


def test_a_pack_with_too_many_cells_is_not_kept(cache, monkeypatch):
    monkeypatch.setattr("normcalc.packs.cache.cached_loading.MOST_CELLS", 3)
    assert answer() == uncached()
    assert not cache.exists()


def test_many_at_once(cache):
    def spare(_):
        for entry in cache.glob("*.proved"):
            entry.unlink(missing_ok=True)
        return [normcalc.load("beam").run().record["values"]["spare"]["value"] for _ in range(2)]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(spare, range(8))) == 8 * [[20, 20]]
    assert not any(cache.glob("*.part"))


@pytest.mark.parametrize("limit", ["MOST_ENTRIES", "MOST_BYTES"])
def test_the_least_used_entries_go_and_no_other_file(cache, proved, monkeypatch, limit):
    normcalc.load("beam")
    (entry,) = cache.iterdir()
    monkeypatch.setattr(entry_files, limit, 3 if limit == "MOST_ENTRIES" else 3.5 * entry.stat().st_size)
    (cache / "thesis.json").write_text("mine")
    for day in range(1, 7):
        normcalc.load("beam", date=f"2024-01-0{day}")
        normcalc.load("beam")
    assert len(proved) == 7
    assert len(list(cache.glob("*.proved"))) == 3
    assert (cache / "thesis.json").read_text() == "mine"


@pytest.mark.skipif(sys.platform != "linux", reason="the usual place differs")
def test_where_it_is_kept(cache, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.delenv("XDG_CACHE_HOME", raising=False)
    uncached()
    assert {path.name for path in tmp_path.iterdir()} == {"own", "case.yaml"}
    monkeypatch.delenv("NORMCALC_CACHE")
    answer()
    (entry,) = (tmp_path / "home/.cache/normcalc").iterdir()
    assert (entry.stat().st_mode & 0o777, entry.parent.stat().st_mode & 0o777) == (0o600, 0o700)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "elsewhere"))
    answer()
    assert any((tmp_path / "elsewhere/normcalc").iterdir())
