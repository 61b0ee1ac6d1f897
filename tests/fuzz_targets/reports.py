"""Reports of a line. One of spoilt rows must verify, and a spoilt one must not verify with other results."""

import json
import tempfile
from functools import cache
from pathlib import Path

from floors import LIMITS, TROUBLED, floor
from fuzz_targets.drawings import require_verified
from fuzz_targets.mutation import SIZES, mutated, reshaped, spoilt_bytes, spoilt_xml
from normcalc import Error
from normcalc.audit.record_files import open_saved_file
from normcalc.audit.verifying import verify
from support import cli

SCHEDULE = ["--cross", "grade", "--set", "w=30 kN/m"]


def written_reports(chance, folder):
    lines = [line.split(",") for line in TROUBLED.splitlines()][: chance.randint(2, 6)]
    for _ in range(chance.choice([1, 2, 3])):
        cells, at = chance.choice([*lines, *lines[1:]]), chance.randrange(5)
        cells[at] = chance.choice([mutated(cells[at], chance), chance.choice(["", "-1e308", "1e-320", *SIZES])])
    command = floor(folder, "".join(",".join(cells) + "\n" for cells in lines))
    options = chance.choice([LIMITS, LIMITS, LIMITS[:4], SCHEDULE, [*SCHEDULE, *LIMITS[6:]]])
    path = folder / f"report.{chance.choice(['html', 'html', 'json', 'pdf', 'docx', 'xlsx', 'svg'])}"
    outcome = cli(*command, *options, "--lang", chance.choice(["en", "uk"]), "-o", path)
    if outcome.exit_code == 2:
        raise Error(outcome.stderr)
    if path.suffix in (".html", ".json", ".pdf"):
        require_verified(path)


@cache
def sound_report(suffix):
    with tempfile.TemporaryDirectory() as folder:
        cli(*floor(Path(folder), TROUBLED), *LIMITS, "-o", path := Path(folder, f"report.{suffix}"))
        return path.read_bytes()


def spoilt_reports(chance, folder):
    suffix = chance.choice(["json"] * 8 + ["html", "pdf"])
    data = sound_report(suffix)
    if suffix == "json":
        data = json.dumps(reshaped(json.loads(data), chance)).encode()
    else:
        data = spoilt_xml(data.decode(), chance).encode() if suffix == "html" else spoilt_bytes(data, chance)
    (path := folder / f"report.{suffix}").write_bytes(data)
    saved = open_saved_file(path)
    if not verify(saved).has_failed:
        limits, sound = (
            [(result.get("verdict"), (result.get("limit") or {}).get("value")) for result in record["results"]]
            for record in (saved.record, json.loads(sound_report("json")))
        )
        assert limits == sound
    cli("limit", path, "--row", chance.randint(1, 5), "--set", "grade=low")
