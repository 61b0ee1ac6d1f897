"""`normcalc example` brings a case into an empty folder, from where the command that it prints works."""

import shlex
from pathlib import Path

import pytest

from support import EXAMPLES, ROOT, cli, write_pack

pytestmark = pytest.mark.slow

NAMES = ["line", "sections", *(path.stem for path in EXAMPLES)]
LOADS = "inputs:\n  loads: {unit: kN, type: list}\nquantities:\n  total: {expr: sum(loads), unit: kN}\n"


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    (folder := tmp_path / "work" / "today").mkdir(parents=True)
    monkeypatch.chdir(folder)


def contents(folder=Path()):
    return {path.as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def printed_command(outcome):
    assert outcome.exit_code == 0, outcome.output
    program, *arguments = shlex.split(outcome.stdout.splitlines()[-1])
    assert program == "normcalc"
    return arguments


def library_with(folder, name, case):
    write_pack(folder, LOADS)
    (folder / "examples").mkdir()
    (folder / "examples" / f"{name}.yaml").write_text(case, "utf-8")
    return folder


def test_the_list_has_every_example_with_its_title():
    rows = dict(line.split(maxsplit=1) for line in cli("example").stdout.partition("\n\n")[0].splitlines())
    assert sorted(rows) == sorted(NAMES)
    assert rows["line"] == "Permissible speeds on the line from A to C"
    assert "Допустимі швидкості руху" in cli("example", "--lang", "uk").stdout
    assert contents() == {}


def test_the_bare_command_points_to_it():
    assert "normcalc example" in cli().output


def test_all_examples_fit_in_one_folder_and_bring_every_table():
    for name in NAMES:
        assert f"{name}.yaml" in printed_command(cli("example", name))
    shipped = contents(ROOT / "examples")
    expected = {path.partition("/examples/")[2].removeprefix("batch/"): data for path, data in shipped.items()}
    assert contents() == expected


@pytest.mark.parametrize("name", ["line", "steel-truss", "vehicle-impact"])
def test_the_printed_command_works(name):
    assert cli(*printed_command(cli("example", name))).exit_code == 0
    assert Path(f"{name}.pdf").read_bytes().startswith(b"%PDF")


def test_a_second_copy_changes_nothing():
    cli("example", "line")
    before = Path("line.csv").stat()
    outcome = cli("example", "line.yaml")
    assert (outcome.exit_code, outcome.stdout.count("is the same")) == (0, 2)
    assert Path("line.csv").stat().st_mtime_ns == before.st_mtime_ns


@pytest.mark.parametrize(
    "mine", ["steel-truss.yaml", "truss-roof/supports.csv", "truss-roof", "steel-truss.yaml/notes"]
)
def test_nothing_is_written_if_anything_is_in_the_way(mine):
    Path(mine).parent.mkdir(exist_ok=True)
    Path(mine).write_bytes(b"my work")
    outcome = cli("example", "steel-truss")
    assert (outcome.exit_code, outcome.stdout, contents()) == (2, "", {mine: b"my work"})
    assert outcome.stderr.count(f"{Path(mine.removesuffix('/notes'))} is already here") == 1


def test_an_unknown_name_gets_a_suggestion():
    outcome = cli("example", "track-sped")
    assert outcome.exit_code == 2
    assert "Did you mean `track-speed`" in outcome.stderr
    assert "немає прикладу `track-sped`" in cli("example", "track-sped", "--lang", "uk").stderr


def test_a_pack_named_by_a_relative_path_is_found_from_the_copy(tmp_path):
    cli("new", library := tmp_path / "our norms" / "pipe")
    assert "A first case" in cli("--library", library, "example").stdout
    cli("example", "pipe", "--library", library)
    assert list(contents()) == ["pipe.yaml"]
    assert "Verdict: PASS" in cli("run", "pipe.yaml").stdout


def test_a_table_outside_the_folder_stays_there_and_the_library_is_passed_on(tmp_path):
    case = "pack: demo\n# Навантаження\ninputs: {loads: '../tables/loads.csv#P'}\t# kept\n"
    library = library_with(tmp_path / "our norms", "track-speed", case)
    (library / "tables" / "loads.csv").write_text("P [kN],Q [kN]\n20,1\n22.5,1\n")
    command = printed_command(cli("example", "user/track-speed", "--library", library))
    assert list(contents(Path("..").resolve())) == [Path("track-speed.yaml").resolve().as_posix()]
    assert "# kept" in Path("track-speed.yaml").read_text("utf-8")
    assert "42.5" in cli(*[word.replace(".pdf", ".json") for word in command]).stdout


@pytest.mark.parametrize(
    ("case", "cause"),
    [("pack: demo\ninputs: {loads: lost.csv}", "lost.csv"), ("pack: [", "YAML"), ('# Options: "\npack: demo', "quote")],
)
def test_a_broken_example_is_listed_and_not_copied(tmp_path, case, cause):
    library = library_with(tmp_path / "norms", "broken", case)
    assert "\nbroken" in cli("example", "--library", library).stdout
    outcome = cli("example", "broken", "--library", library)
    assert (outcome.exit_code, contents()) == (2, {})
    assert cause in outcome.stderr
