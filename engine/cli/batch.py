"""esdkit batch"""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, redirect_stdout
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..errors import counted, extra, listing
from ..model.inputs import assignments
from ..registry.library import Library
from . import options
from .terminal import heading, paragraph, say, table

if TYPE_CHECKING:
    from ..batch.report import BatchReport

_STEPS = 1000


@click.command("batch")
@click.argument("scenario")
@click.argument("source", metavar="TABLE", type=click.Path(path_type=Path))
@options.values_argument
@click.option(
    "-o", "--output", required=True, type=click.Path(path_type=Path), metavar="FILE",
    help="Where to write: .csv, .tsv, .xlsx or .parquet.",
)  # fmt: skip
@click.option(
    "--column", "columns", multiple=True, metavar="NAME=HEADER",
    help='Feed NAME from this column. "NAME [unit]=HEADER" states its unit; NAME= feeds nothing.',
)  # fmt: skip
@click.option("--sheet", default="", metavar="NAME", help="The sheet of a workbook to read.")
@click.option("--encoding", default="", metavar="NAME", help="That of a CSV file, such as cp1250.")
@click.option("--decimal", type=click.Choice(".,"), help="The table's decimal mark.")
@options.inputs_option
@options.want_option
@options.as_printed_option
@options.library_option
def command(
    scenario: str,
    source: Path,
    values: tuple[str, ...],
    output: Path,
    columns: tuple[str, ...],
    sheet: str,
    encoding: str,
    decimal: str | None,
    inputs_file: Path | None,
    want: tuple[str, ...],
    as_printed: bool,
    library: Library,
) -> None:
    """Run each row of a table. It may be CSV, TSV, xlsx, xls, ods or Parquet."""
    with extra("batch"):
        from ..batch.job import run_batch
        from ..batch.options import BatchOptions
        from ..batch.record import BatchCall

    model = library.load(scenario)
    with _tidy_stop(), _progress_bar() as progress:
        report = run_batch(
            model.with_slips(as_printed),
            source,
            output,
            options.gather_inputs(model, values, inputs_file),
            BatchOptions(assignments(columns), want, sheet, encoding, decimal or ""),
            call=BatchCall(scenario, str(source), str(output), list(map(str, library.folders))),
            progress=progress,
        )
    say(f"{model.id}: {model.title}", bold=True)
    _print_report(report, output)
    if finding := report.finding(model):
        say(finding)
    sys.exit(1 if report.failed else 0)


def _print_report(report: "BatchReport", output: Path) -> None:
    heading("Columns")
    table(
        (_one_line(feed.header), f"-> {feed.variable.name}", feed.unit_text, feed.variable.about)
        for feed in report.feeds
    )
    if report.left_alone:
        paragraph(
            f"Left alone: {listing(map(_one_line, report.left_alone), most=100)}", "    ", "  "
        )
    for note in report.notes:
        say(f"  {note}")  # Not wrapped, since it may hold an option to be copied.
    with redirect_stdout(sys.stderr):
        if report.warnings:
            heading("Warnings for every row")
        for warning in report.warnings:
            paragraph(warning, "    ", "  - ", "yellow")
        if report.errors:
            heading("Errors" if report.failed == len(report.errors) else "First errors")
        for row, error in report.errors.items():
            paragraph(f"Row {row}: {error}", "    ", "  - ", "red")
    counts = {
        "calculated": report.rows - report.failed,
        "of them with a warning": report.warned,
        "failed": report.failed,
    }
    tally = ", ".join(f"{count:,} {what}" for what, count in counts.items() if count)
    heading(f"Wrote {counted(report.rows, 'row')} to {output}: {tally}.")


def _one_line(header: str) -> str:
    return " ".join(header.split())


@contextmanager
def _progress_bar() -> Iterator[Callable[[float], None]]:
    hidden = not sys.stderr.isatty()
    with click.progressbar(length=_STEPS, label="Rows", file=sys.stderr, hidden=hidden) as bar:
        yield lambda share: bar.update(max(0, round(share * _STEPS) - bar.pos))


@contextmanager
def _tidy_stop() -> Iterator[None]:
    """Unwinds when told to stop, so that scratch files go, and with a status that is not 1."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
            stack.callback(signal.signal, signal.SIGTERM, before)
        try:
            yield
        except KeyboardInterrupt:
            click.echo("Interrupted; nothing was written.", err=True)
            sys.exit(130)
