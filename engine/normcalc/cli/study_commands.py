"""The commands for many runs: limit, batch, sweep and sensitivity."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from normcalc.cli import options
from normcalc.cli.messages import remark, say
from normcalc.text.words import Words

if TYPE_CHECKING:
    from normcalc.studies.batches.batch import Batch


@click.command()
@options.target
@click.option("--vary", default="", metavar="NAME[=FROM..TO]", help="The input whose limit is wanted.")
@options.step
@options.as_json
@options.outputs("the sheet or record at the limit")
@options.lang
@options.detail
@options.letterhead
@options.row
def limit(
    vary: str, step: str, as_json: bool, outputs: tuple[Path, ...], lang: str, detail: str, **target: Any
) -> None:
    """Find the value of an input up to which no check fails."""
    from normcalc.cli.summaries.run_summary import report
    from normcalc.cli.summaries.study_summaries import limit_report
    from normcalc.studies.limits.search import find_limit

    if not vary and (saved := options.saved_report(target["target"], target["cases"])):
        vary, step = saved["report"]["limit"], step or saved["report"]["step"]
    if not vary:
        raise click.UsageError("Missing option '--vary'.")
    record = find_limit(*options.opened_row(**target), vary, step)
    report(record, as_json, outputs, lang, detail, limit_report(record, lang))
    options.finish(record.data["limit"]["finding"] == "none")


@click.command()
@options.target
@click.argument("cases", type=Path, required=False)
@options.only
@click.option("--limit", default="", metavar="NAME[=FROM..TO]", help="Add the limit of this input to every row.")
@options.step
@options.cross
@click.option("--along", default="", metavar="FROM..TO", help="Two columns that place each row on a line, to draw it.")
@options.outputs("the table (.csv, .xlsx, .parquet), the report (.pdf, .html, .docx) or its diagram (.png, .svg)")
@options.lang
@options.letterhead
@options.reading
@click.option("--threads", type=click.IntRange(1, 256), metavar="N", help="By default one for each core, up to 8.")
@click.option("--scheduler", default="", metavar="ADDRESS", help="Compute on this Dask cluster.")
def batch(
    cases: Path | None,
    only: tuple[str, ...],
    limit: str,
    step: str,
    cross: tuple[str, ...],
    along: str,
    outputs: tuple[Path, ...],
    lang: str,
    threads: int | None,
    scheduler: str,
    **rest: Any,
) -> None:
    """Compute every row of a CSV, XLSX or Parquet file. With --cross, CASES may be left out."""
    from dataclasses import replace

    from normcalc.sheets.report.batch_outputs import save_batch
    from normcalc.studies.batches.inputs.crossing import read_crossing
    from normcalc.tabular.arrow_start import start_without_pandas

    start_without_pandas()
    work = options.batch_of(cases, **rest) if cases else _without_file(cross, **rest)
    crossing = read_crossing(work.program.model, cross)
    work = replace(work, only=options.names_in(only), limit=limit, step=step, crossing=crossing)
    work = replace(work, threads=threads, scheduler=scheduler, language=lang)
    counts = save_batch(work, outputs, remark, along, lang)
    editions = ", ".join(f"{pack}@{edition}" for pack, edition in work.program.model.editions.items())
    words = {
        "pass": say("pass"),
        "fail": say("fail"),
        "not_assessed": say("not assessed"),
        "error": say("with an error"),
    }
    tally = ", ".join(f"{counts[key]} {word}" for key, word in words.items() if counts[key])
    total = counts.total()
    rows = Words("1 row" if total == 1 else f"{total} rows", f"Усього рядків {total}").say(lang)
    written = f" {say('Wrote')} {', '.join(map(str, outputs))}" if outputs else ""
    click.echo(f"{rows}: {tally}. {say('Computed by')} {editions}.{written}", err=True)
    options.finish(bool(counts["fail"] or counts["error"]))


def _without_file(cross: tuple[str, ...], **stated: Any) -> Batch:
    from normcalc.studies.batches.batch import Batch, lone_row

    if not cross:
        raise click.UsageError("Name a file of cases, or the values to try with --cross.")
    options.refuse_reading_options(stated, "needs a file of cases")
    return Batch(*options.opened(**stated), Path(), rows=lone_row())


@click.command()
@options.target
@click.option("--vary", required=True, multiple=True, metavar="NAME=FROM..TO", help="An input to vary; one or two.")
@click.option("--points", type=click.IntRange(2, 1001), default=21, show_default=True, help="For each input.")
@options.only
@options.outputs("the table (.csv, .xlsx, .parquet), the plot (.png, .svg) or both (.html, .pdf, .docx, .md)")
@options.lang
def sweep(
    vary: tuple[str, ...], points: int, only: tuple[str, ...], outputs: tuple[Path, ...], lang: str, **target: Any
) -> None:
    """Tabulate and plot the results over one or two inputs. The table is printed as CSV."""
    from normcalc.sheets.content.sweep_page import save_sweep
    from normcalc.studies.sweeps import run_sweep

    found = run_sweep(*options.opened(**target), vary, points, options.names_in(only))
    save_sweep(found, outputs, lang)
    for path in outputs:
        click.echo(f"{say('Wrote')} {path}", err=True)


@click.command()
@options.target
@click.argument("name")
@click.option(
    "--distribution",
    "distributions",
    multiple=True,
    metavar="NAME=KIND(...)",
    help="normal(mean, deviation), lognormal(mean, deviation), uniform(from, to) or triangular(from, peak, to).",
)
@click.option("--samples", type=click.IntRange(10, 10_000_000), default=100_000, show_default=True)
@click.option("--seed", type=click.IntRange(0), default=1, show_default=True)
@options.as_json
def sensitivity(
    name: str, distributions: tuple[str, ...], samples: int, seed: int, as_json: bool, **target: Any
) -> None:
    """Rank the inputs by their effect on a result; with distributions, find each check's chance of failing."""
    from normcalc.cases.case import read_settings
    from normcalc.cli.summaries.study_summaries import sensitivity_report
    from normcalc.studies.sampling import failure_chances, with_means
    from normcalc.studies.sensitivity import rank_inputs

    program, case = options.opened(**target)
    stated = read_settings(distributions)
    case = with_means(program.model, case, stated)
    found = rank_inputs(program, case, name)
    if stated:
        found["sampling"] = failure_chances(program, case, stated, samples, seed)
    click.echo(json.dumps(found, ensure_ascii=False, indent=1) if as_json else sensitivity_report(found))


COMMANDS = (limit, batch, sweep, sensitivity)
