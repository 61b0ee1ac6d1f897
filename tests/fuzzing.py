"""Fuzzing. A finding is a traceback, a warning, a wrong result, or an input that takes too much time or memory.

A long run: python tests/fuzzing.py SECONDS [--seed N] [--only TARGET ...]
"""

import argparse
import faulthandler
import random
import re
import resource
import signal
import tempfile
import time
import traceback
import warnings
from collections import Counter
from pathlib import Path

import normcalc
from fuzz_targets import drawings, language, markup, parsers, reports, table_files, trusses, values

MOST_ALIKE = 4
MOST_SECONDS = 10
MOST_BYTES = 4 * 2**30

# Each with its number of inputs in the test suite.
TARGETS = {
    parsers.expressions: 200,
    parsers.typed_values: 200,
    parsers.packs: 30,
    parsers.tables: 30,
    parsers.records: 30,
    parsers.sheets: 30,
    parsers.batches: 30,
    table_files.dialects: 40,
    table_files.spoilt_csv: 40,
    table_files.spoilt_workbooks: 40,
    table_files.spoilt_parquet: 20,
    values.spellings: 500,
    values.lists: 100,
    values.cells: 20,
    values.inline_tables: 100,
    language.repeats: 10,
    language.rows: 15,
    language.wide_tables: 20,
    language.spoilt_packs: 30,
    drawings.sketches: 10,
    drawings.letterheads: 10,
    markup.users_text: 4,
    trusses.mechanics: 40,
    trusses.verdicts: 3,
    trusses.spoilt_models: 4,
    reports.written_reports: 6,
    reports.spoilt_reports: 20,
}


def refusal(target, seed):
    """The message with which the input is refused, or None if it gives a result."""
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        warnings.simplefilter("error", RuntimeWarning)
        try:
            target(random.Random(f"{target.__name__} {seed}"), Path(folder))
        except normcalc.Error as error:
            message = str(error)
            assert not re.search(r"failed: \w+(Error|Warning)", message), "a traceback passes for a refusal"
            return error.message or message
    return None


def search(targets, seconds, first_seed):
    resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))
    signal.signal(signal.SIGPROF, give_up)
    spent, tried, seen = dict.fromkeys(targets, 0.0), Counter(), Counter()
    refusals = {target: Counter() for target in targets}
    while sum(spent.values()) < seconds:
        target = min(spent, key=spent.get)
        seed, start, memory = first_seed + tried[target], time.process_time(), peak_megabytes()
        # Compiled code that hangs or aborts raises nothing.
        Path(tempfile.gettempdir(), "normcalc-fuzzing.txt").write_text(f"{target.__name__} {seed}\n")
        faulthandler.dump_traceback_later(30 * MOST_SECONDS, exit=True)
        signal.setitimer(signal.ITIMER_PROF, MOST_SECONDS)
        try:
            if message := refusal(target, seed):
                refusals[target][re.sub(r"`[^`]*`|\S*[0-9/]\S*", "_", message)[:90]] += 1
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            where = (target, str(traceback.extract_tb(error.__traceback__)[-1]))
            seen[where] += 1
            if seen[where] <= MOST_ALIKE:
                print(f"{target.__name__} {seed}:", *traceback.format_exception(error, limit=-2), flush=True)
        signal.setitimer(signal.ITIMER_PROF, 0)
        taken, grown = time.process_time() - start, peak_megabytes() - memory
        if taken > MOST_SECONDS or grown > 300:
            print(f"{target.__name__} {seed}: took {taken:.0f} s and {grown:.0f} MB more", flush=True)
        spent[target] += taken
        tried[target] += 1
    for target, refused in refusals.items():
        print(
            f"{target.__name__}: {tried[target]} inputs, {refused.total()} refused, most often as",
            refused.most_common(5),
        )


class TooSlow(BaseException):
    """No `except Exception` of the engine's takes it for a fault of the input."""


def give_up(*_):
    raise TooSlow


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


if __name__ == "__main__":
    by_name = {target.__name__: target for target in TARGETS}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seconds", type=float, help="of processor time, shared evenly among the targets")
    parser.add_argument("--seed", type=int, default=1000)
    parser.add_argument("--only", nargs="+", choices=by_name, default=list(by_name))
    asked = parser.parse_args()
    search([by_name[name] for name in asked.only], asked.seconds, asked.seed)
