"""Options that several commands share."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from normcalc.cli import messages
from normcalc.text.collector import collector_paused

if TYPE_CHECKING:
    from normcalc.cases.case import Case
    from normcalc.evaluation.state.program import Program
    from normcalc.packs.model import Model
    from normcalc.studies.batches.batch import Batch
    from normcalc.tabular.row_stream import ReadOptions

Command = TypeVar("Command", bound=Callable[..., Any])

FAILED, UNUSABLE = 1, 2
READ_OPTIONS = ("encoding", "delimiter", "decimal", "header_row", "sheet")

library = click.option("--library", "libraries", multiple=True, metavar="DIR", help="Add a folder of packs.")
lang = click.option(
    "--lang",
    type=click.Choice(["en", "uk"]),
    default="en",
    envvar=messages.VARIABLE,
    callback=messages.note_language,
    help=f"The language of sheets and messages. By default that of {messages.VARIABLE}, or English.",
)
detail = click.option(
    "--detail",
    type=click.Choice(["summary", "calculation", "full"]),
    default="full",
    help="The length of the sheet: two pages, the working too, or the appendices too.",
)
letterhead = click.option(
    "--letterhead", type=Path, metavar="FILE", help="The office's letterhead. By default NORMCALC_LETTERHEAD names it."
)
only = click.option("--only", multiple=True, metavar="NAME,...", help="Compute only these results or checks.")
step = click.option("--step", default="", metavar="SIZE", help="Round a limit to a multiple, on the safe side.")
cross = click.option(
    "--cross", multiple=True, metavar="NAME[=A,B,...]", help="Repeat each row for these values, or all choices."
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def outputs(formats: str) -> Callable[[Command], Command]:
    return click.option("-o", "--output", "outputs", multiple=True, type=Path, metavar="FILE", help=f"Write {formats}.")


def target(command: Command) -> Command:
    """TARGET with the options that complete it. The command passes them on to `opened`."""
    for decorate in (
        library,
        click.option("--edition", "editions", multiple=True, metavar="ID@EDITION", help="Choose a pack's edition."),
        click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="Give an input or any quantity."),
        click.argument("target"),
    ):
        command = decorate(command)
    return command


def reading(command: Command) -> Command:
    """How to read a file of cases. The command passes these on to `batch_of`."""
    for decorate in (
        click.option("--column", "columns", multiple=True, metavar="NAME=HEADING", help="Read a column as this input."),
        click.option("--keep", multiple=True, metavar="HEADING", help="Pass this column through as your own."),
        click.option("--sheet", metavar="NAME", help="The worksheet that holds the cases."),
        click.option("--header-row", type=click.IntRange(1), metavar="N", help="The row of the headings."),
        click.option("--decimal", type=click.Choice([".", ","]), help="The file's decimal mark."),
        click.option("--delimiter", metavar="SIGN", help="The file's delimiter."),
        click.option("--encoding", metavar="NAME", help="The file's encoding."),
    ):
        command = decorate(command)
    return command


def read_options(stated: dict[str, Any]) -> ReadOptions:
    """Takes the options of `reading`, but for `keep` and `columns`, out of `stated`."""
    from normcalc.tabular.row_stream import ReadOptions

    return ReadOptions(**{name: stated.pop(name) for name in READ_OPTIONS})


def row(command: Command) -> Command:
    """A row of a batch file in place of a case. The command passes these on to `opened_row`."""
    for decorate in (
        reading,
        click.option("--row", type=click.IntRange(1), metavar="N", help="That row, counted from 1 under the header."),
        click.option(
            "--cases", type=Path, metavar="FILE", help="Take the inputs from a row of this batch file or report."
        ),
    ):
        command = decorate(command)
    return command


def opened_row(cases: Path | None, row: int | None, **stated: Any) -> tuple[Program, Case]:
    if report := saved_report(stated["target"], cases):
        from normcalc.cli.saved_reports import opened_report_row

        return opened_report_row(report, cases, row, **stated)
    if cases and row:
        from normcalc.studies.batches.single_rows import case_of_row

        batch = batch_of(cases, **stated)
        return batch.program, case_of_row(batch, row, messages.remark)
    if cases or row:
        raise click.UsageError("--cases and --row go together.")
    for option in _take_reading_options(stated):
        messages.remark(f"{option} is not used: it applies only to the file of --cases.")
    return opened(**stated)


def saved_report(target: str, cases: Path | None) -> dict[str, Any] | None:
    """The report that stands for the file of cases, or for both that and the target."""
    from normcalc.api.targets import is_saved_record

    if not is_saved_record(path := cases or Path(target)):
        return None
    from normcalc.audit.record_files import open_saved_file

    saved = open_saved_file(path)
    return saved.record if saved.is_report else None


def refuse_reading_options(stated: dict[str, Any], reason: str) -> None:
    """Where there is no file for them to read."""
    if given := _take_reading_options(stated):
        raise click.UsageError(f"{given[0]} {reason}.")


def _take_reading_options(stated: dict[str, Any]) -> list[str]:
    """Takes the options of `reading` out of `stated`, and spells those that were given."""
    spellings = {name: f"--{name.replace('_', '-')}" for name in ("keep", *READ_OPTIONS)} | {"columns": "--column"}
    return [option for name, option in spellings.items() if stated.pop(name)]


@collector_paused()
def batch_of(cases: Path, keep: tuple[str, ...], columns: tuple[str, ...], **stated: Any) -> Batch:
    from normcalc.studies.batches.batch import Batch
    from normcalc.studies.batches.inputs.input_columns import read_renamings

    how = read_options(stated)
    return Batch(*opened(**stated), cases, how, keep=keep, folder=cases.parent, renamed=read_renamings(columns))


def libraries_in_force(libraries: tuple[str, ...]) -> tuple[str, ...]:
    """`--library` may stand before the command or after it."""
    return (*click.get_current_context().find_root().params.get("libraries", ()), *libraries)


def opened(
    target: str,
    settings: tuple[str, ...],
    editions: tuple[str, ...],
    libraries: tuple[str, ...],
    letterhead: Path | None = None,
) -> tuple[Program, Case]:
    from normcalc.api.targets import open_target
    from normcalc.cases.case import read_settings
    from normcalc.evaluation.run import prepare
    from normcalc.units.unit import units_in_force

    model, case = open_target(target, libraries_in_force(libraries), editions, letterhead=letterhead)
    messages.note_pack(model)
    click.get_current_context().with_resource(units_in_force(model.units))
    for caution in model.cautions:
        messages.remark(str(caution))
    return prepare(model), case.with_inputs(read_settings(settings), Path())


def shown_model(target: str, editions: tuple[str, ...], libraries: tuple[str, ...]) -> Model:
    from normcalc.api.targets import is_saved_record

    if not is_saved_record(target):
        return opened(target, (), editions, libraries)[0].model
    from normcalc.audit.record_files import open_saved_file
    from normcalc.cli.saved_reports import embedded_norms
    from normcalc.units.unit import units_in_force

    model = embedded_norms(open_saved_file(Path(target)).record, editions)
    click.get_current_context().with_resource(units_in_force(model.units))
    return model


def names_in(only: tuple[str, ...]) -> list[str] | None:
    return [name for listed in only for name in listed.split(",") if name.strip()] or None


def finish(has_failed: bool) -> None:
    click.get_current_context().exit(FAILED if has_failed else 0)
