"""A real Dask cluster on loopback, with workers in processes of their own."""

import os
import signal
import socket
import subprocess
import sys
import threading
from collections import defaultdict

import numpy as np
import pytest
from distributed import LocalCluster
from distributed.diagnostics.plugin import SchedulerPlugin

from floors import LIMITS, TROUBLED, floor
from support import cli, write_pack

pytestmark = pytest.mark.slow

ROWS = 30_000


@pytest.fixture(scope="module")
def cluster():
    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as local:
        yield local


@pytest.fixture
def command(tmp_path, monkeypatch):
    """A pack that the workers have not installed. With a limit, the rows make many blocks."""
    monkeypatch.setattr("normcalc.studies.batches.batch.LIMIT_ROWS", 2000)
    body = """
    inputs:
      a: {}
      x: {range: [0, 10]}
    tables:
      slopes: {file: slopes.csv, keys: {a: linear}}
    quantities:
      k: {lookup: slopes}
    checks:
      c: {expr: k*x <= 5}
    """
    pack = write_pack(tmp_path, body, slopes="a,k\n0,1\n1,3\n")
    cells = np.random.default_rng(1).uniform(0, 1.001, ROWS)
    (tmp_path / "rows.csv").write_text("row,a\n" + "".join(f"{n},{a:.5f}\n" for n, a in enumerate(cells)))
    return ["batch", pack, tmp_path / "rows.csv", "--limit", "x"]


def test_the_cluster_gives_the_same_output(cluster, command):
    before = cluster.scheduler.n_tasks
    spread = cli(*command, "--scheduler", cluster.scheduler_address)
    assert spread.stdout == cli(*command).stdout
    assert cluster.scheduler.n_tasks - before > 10


def test_the_cluster_gives_the_same_report(cluster, tmp_path):
    command = [*floor(tmp_path, TROUBLED), *LIMITS]
    cli(*command, "-o", tmp_path / "here.json")
    cli(*command, "-o", tmp_path / "there.json", "--scheduler", cluster.scheduler_address)
    assert (tmp_path / "here.json").read_bytes() == (tmp_path / "there.json").read_bytes()


class Killer(SchedulerPlugin):
    """Kills the worker that is handed the fourth block."""

    def __init__(self, scheduler, processes):
        self.scheduler, self.processes, self.seen, self.lost = scheduler, processes, 0, threading.Event()

    def transition(self, key, start, finish, *args, **kwargs):
        self.seen += finish == "processing"
        if finish == "processing" and self.seen == 4:
            os.kill(self.processes[self.scheduler.tasks[key].processing_on.address], signal.SIGKILL)

    def remove_worker(self, scheduler, worker, **kwargs):
        self.lost.set()


def test_no_row_is_lost_or_doubled_with_a_worker(cluster, command):
    killer = Killer(cluster.scheduler, {nanny.worker_address: nanny.pid for nanny in cluster.workers.values()})
    cluster.scheduler.add_plugin(killer)
    spread = cli(*command, "--scheduler", cluster.scheduler_address)
    assert killer.lost.is_set()
    assert [line.partition(",")[0] for line in spread.stdout.splitlines()[1:]] == list(map(str, range(ROWS)))
    assert spread.stdout == cli(*command).stdout


def test_a_scheduler_that_does_not_answer(command, monkeypatch):
    monkeypatch.setattr("normcalc.studies.batches.workers.CONNECT_SECONDS", 1)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        outcome = cli(*command, "--scheduler", f"tcp://127.0.0.1:{closed.getsockname()[1]}")
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert "cannot reach a Dask scheduler" in outcome.stderr


def test_the_batch_ends_when_the_last_worker_is_lost(command, tmp_path, monkeypatch):
    monkeypatch.setattr("normcalc.studies.batches.workers.LOST_WORKER_SECONDS", 2)
    output = tmp_path / "limits.csv"
    output.write_text("earlier results")
    with LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address=None) as local:
        # With no nanny, nothing starts the worker again.
        arguments = [local.scheduler_address, "--no-nanny", "--nthreads=1", "--no-dashboard", "--host=127.0.0.1"]
        with subprocess.Popen([sys.executable, "-m", "distributed.cli.dask_worker", *arguments]) as worker:
            killer = Killer(local.scheduler, defaultdict(lambda: worker.pid))
            local.scheduler.add_plugin(killer)
            try:
                outcome = cli(*command, "--scheduler", local.scheduler_address, "-o", output)
            finally:
                worker.kill()
    assert killer.lost.is_set()
    assert outcome.exit_code == 2
    assert "lost its last worker, and none joined in 2 s" in outcome.stderr
    assert output.read_text() == "earlier results"
