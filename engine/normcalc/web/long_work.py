"""Requests under way, by the names that the page gave them, so that it can ask how far they are or cancel them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from normcalc.text.errors import Error
from normcalc.text.progress import Cancelled, Watch, watched
from normcalc.web.offered_packs import Json, Workbench


@contextmanager
def followed(workbench: Workbench, job: str) -> Iterator[None]:
    workbench.jobs[job] = watch = Watch()
    try:
        with watched(watch):
            yield
    except Cancelled:
        raise Error("the work was cancelled") from None
    finally:
        workbench.jobs.pop(job, None)


def progress(workbench: Workbench, request: Json) -> Json:
    watch = workbench.jobs.get(request["of"], Watch())
    return {"done": watch.done, "total": watch.total, "seconds_left": watch.seconds_left}


def cancel(workbench: Workbench, request: Json) -> Json:
    workbench.jobs.get(request["of"], Watch()).is_cancelled = True
    return {}
