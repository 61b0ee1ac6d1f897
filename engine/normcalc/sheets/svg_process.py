"""Drawing a stranger's SVG file in a process of its own.

A few lines of SVG can ask for gigabytes or hours, or overflow the renderer's stack, and no exception tells of that.
"""

from __future__ import annotations

import os
import subprocess
import sys
from contextlib import suppress

from normcalc.sheets.typst_runs import compiled
from normcalc.text.errors import Error

MOST_SECONDS = 10
MOST_BYTES = 2**30
DOTS_PER_INCH = 250


def drawn_apart(code: str, svg: bytes, file_format: str) -> bytes:
    """`code` is a page of typst's that shows `drawing.svg`."""
    # -P keeps the working directory, which may be a stranger's library, off the path of imports.
    command = [sys.executable, "-P", "-m", __name__, code, file_format, str(MOST_SECONDS)]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "RUST_BACKTRACE": "0"}
    with suppress(subprocess.TimeoutExpired):
        # The wait is for systems that cannot limit processor time.
        ended = subprocess.run(command, input=svg, capture_output=True, env=environment, timeout=12 * MOST_SECONDS)
        if ended.returncode == 0:
            return ended.stdout
        if ended.returncode == 1:
            reason = ended.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            raise Error(f"cannot draw an SVG picture: {reason}")
    hint = "Simplify it. Look for markers or patterns inside each other, a huge pattern, or a filter."
    raise Error("an SVG picture takes too much time or memory to draw", hint=hint)


def _limit_process(seconds: int) -> None:
    if sys.platform == "win32":
        return
    import resource

    limits = {resource.RLIMIT_CORE: 0, resource.RLIMIT_CPU: seconds, resource.RLIMIT_DATA: MOST_BYTES}
    for kind, most in limits.items():
        with suppress(ValueError, OSError):
            resource.setrlimit(kind, (most, most))


def _draw(code: str, file_format: str, seconds: str) -> None:
    _limit_process(int(seconds))
    files = {"main.typ": code.encode(), "drawing.svg": sys.stdin.buffer.read()}
    try:
        sys.stdout.buffer.write(compiled(files, format=file_format, ppi=DOTS_PER_INCH))
    except RuntimeError as error:
        sys.exit(" ".join(str(error).split()))


if __name__ == "__main__":
    _draw(*sys.argv[1:])
