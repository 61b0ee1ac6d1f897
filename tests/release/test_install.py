"""An installed normcalc does its main job from another folder, with its library inside it."""

import json
import os
import site
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT, program

pytestmark = pytest.mark.slow


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*.*")}


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_install_runs_the_main_job(tmp_path, source):
    if source == "wheel":
        run(sys.executable, "-m", "pip", "wheel", "--no-deps", ROOT, cwd=tmp_path)
        target = next(tmp_path.glob("normcalc-*.whl"))
    elif program("git") and (ROOT / ".git").exists():
        target = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this is not a git checkout")
    run(sys.executable, "-m", "venv", "--without-pip", "venv", cwd=tmp_path)
    scripts = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    run(sys.executable, "-m", "pip", "--python", scripts / "python", "install", "--no-deps", target, cwd=tmp_path)
    # The dependencies are borrowed. A folder named in a .pth file brings no editable install along.
    packages = Path(
        run(scripts / "python", "-c", "import sysconfig as s; print(s.get_path('purelib'))", cwd="/").strip()
    )
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    assert run(scripts / "python", "-c", "import normcalc; print(normcalc.__file__)", cwd="/").startswith(str(packages))

    assert files_in(packages / "normcalc" / "library" / "examples") == files_in(ROOT / "examples")
    run(scripts / "normcalc", "example", "track-strength", cwd=tmp_path)
    (tmp_path / "track-strength.yaml").rename(tmp_path / "case.yaml")
    outputs = [part for suffix in ("html", "pdf", "docx", "xlsx", "md") for part in ("-o", f"sheet.{suffix}")]
    record = run(scripts / "normcalc", "run", "case.yaml", "--set", "R=straight", "--json", *outputs, cwd=tmp_path)
    assert json.loads(record)["values"]["sigma_foot"]["value"] == pytest.approx(74.99, abs=0.005)
    assert "3. Norms: OK" in run(scripts / "normcalc", "verify", "sheet.pdf", cwd=tmp_path)
    run(scripts / "normcalc", "new", "rods", cwd=tmp_path)
    assert "0 failed" in run(scripts / "normcalc", "test", "track-strength", cwd=tmp_path)
    run(scripts / "python", "-c", "from normcalc.web import app; app.create_app()", cwd=tmp_path)
