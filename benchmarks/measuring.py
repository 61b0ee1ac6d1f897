"""Timing contenders in turn, so that whatever else the machine does falls on all of them alike."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).parents[1]
NORMCALC = Path(sys.executable).with_name("normcalc")

# Commands leave the user's cache alone, and both sides run from bytecode, as they do when installed.
_SCRATCH = tempfile.TemporaryDirectory()
os.environ["NORMCALC_CACHE"] = f"{_SCRATCH.name}/cache"
if os.environ.pop("PYTHONDONTWRITEBYTECODE", None):
    os.environ.setdefault("PYTHONPYCACHEPREFIX", f"{_SCRATCH.name}/bytecode")


def medians(*contenders: Callable[[], object], rounds: int = 7, warm_up: bool = True) -> list[float]:
    """The median wall time of each, in seconds."""
    taken: list[list[float]] = [[] for _ in contenders]
    for _ in range(rounds + warm_up):
        for times, contender in zip(taken, contenders, strict=True):
            start = time.perf_counter()
            contender()
            times.append(time.perf_counter() - start)
    return [statistics.median(times[warm_up:]) for times in taken]


def settings(inputs: dict[str, str]) -> list[str]:
    return [part for name, value in inputs.items() for part in ("--set", f"{name}={value}")]


def process(*command: object) -> Callable[[], object]:
    def run() -> None:
        done = subprocess.run([str(part) for part in command], capture_output=True, text=True)
        # Status 1 is a failed engineering check, unless Python itself gave up.
        if done.returncode > 1 or "Traceback" in done.stderr:
            raise RuntimeError(done.stderr)

    return run


def peak_megabytes(*arguments: object) -> float:
    """The peak resident size of a fresh normcalc process, as Linux reports it."""
    code = "import atexit; atexit.register(lambda: print(open('/proc/self/status').read()))\n"
    code += "from normcalc.cli.main import main; main()"
    done = subprocess.run([sys.executable, "-c", code, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode > 1 or "Traceback" in done.stderr:
        raise RuntimeError(done.stderr)
    return int(done.stdout.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def time_and_peak(*arguments: object) -> tuple[float, float]:
    start = time.perf_counter()
    peak = peak_megabytes(*arguments)
    return time.perf_counter() - start, peak


def seconds(amount: float) -> str:
    return f"{amount:.3g} s" if amount >= 0.1 else f"{1000 * amount:.3g} ms"


def report_time(what: str, ours: float, baseline: float, target: str) -> None:
    print(f"| {what} | {ours / baseline:.2f} times as long ({seconds(ours)}, {seconds(baseline)}) | {target} |")


def report_speed(what: str, ours: float, baseline: float, target: str = "") -> None:
    print(f"| {what} | {baseline / ours:.3g} times as fast ({seconds(ours)}, {seconds(baseline)}) | {target} |")
