"""Running blocks on threads or on a Dask cluster, with their results in order."""

from __future__ import annotations

import os
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from contextvars import copy_context
from typing import Any, TypeVar

import numpy as np

from normcalc.text.errors import Error

MOST_THREADS = 8
CONNECT_SECONDS = 10
# How long a cluster that has lost its last worker is given to start another.
LOST_WORKER_SECONDS = 30
_POLL_SECONDS = 1
_LARGEST_KEPT_CHUNK = 31 << 20

Piece = TypeVar("Piece")
Done = TypeVar("Done")


def thread_count(stated: int | None = None) -> int:
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return stated or min(available, MOST_THREADS)


def in_order(work: Callable[[Piece], Done], pieces: Iterable[Piece], threads: int) -> Iterator[Done]:
    """Only a few pieces are under way at once, which bounds the memory."""
    _keep_freed_memory()
    if threads == 1:
        yield from map(work, pieces)
        return
    pool = ThreadPoolExecutor(threads)
    try:
        pending: deque[Any] = deque()
        for piece in pieces:
            pending.append(pool.submit(copy_context().run, work, piece))
            if len(pending) > threads + 1:
                yield pending.popleft().result()
        yield from (future.result() for future in pending)
    finally:
        pool.shutdown(cancel_futures=True)


def _keep_freed_memory() -> None:
    """glibc keeps free twice the largest chunk that it has had back. Else every block would fault its pages in anew."""
    np.empty(_LARGEST_KEPT_CHUNK, np.uint8)


@contextmanager
def cluster(address: str) -> Iterator[tuple[Callable[..., Any], int]]:
    """A function that runs a call on the cluster and waits for it, and how many calls to keep under way.

    The arguments travel inside each task, so the scheduler repeats one whose worker is lost.
    """
    try:
        import distributed
    except ImportError:
        raise Error(
            "--scheduler needs Dask", hint='Install normcalc with its extra: pip install ".[cluster]"'
        ) from None
    dask: Any = distributed
    try:
        client = dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise Error(f"cannot reach a Dask scheduler at {address}: {error}") from None

    last_staffed = time.monotonic()

    def require_workers() -> None:
        """All the calls under way share one wait."""
        nonlocal last_staffed
        if client.nthreads():
            last_staffed = time.monotonic()
        elif time.monotonic() - last_staffed > LOST_WORKER_SECONDS:
            raise Error(
                f"the Dask cluster at {address} lost its last worker, and none joined in {LOST_WORKER_SECONDS} s",
                hint="Start a worker and run the batch again, or leave out --scheduler.",
            )

    def call(function: Callable[..., Any], *arguments: Any) -> Any:
        try:
            future = client.submit(function, *arguments, pure=False, retries=2)
            while not future.done():
                require_workers()
                with suppress(TimeoutError):
                    return future.result(timeout=_POLL_SECONDS)
            return future.result()
        except Error:
            raise
        except Exception as error:
            raise Error(f"the cluster could not compute a block: {type(error).__name__}: {error}") from error

    with client:
        try:
            client.wait_for_workers(1, timeout=6 * CONNECT_SECONDS)
        except TimeoutError:
            raise Error(f"the Dask scheduler at {address} has no workers") from None
        yield call, 1 + min(64, sum(client.nthreads().values()))
