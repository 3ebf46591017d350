"""Tables and paragraphs for the terminal: plain text when piped."""

import json
import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Sequence

import click

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def width() -> int:
    return min(shutil.get_terminal_size().columns, 140) if sys.stdout.isatty() else 10_000


def say(text: str = "", bold: bool = False, colour: str | None = None) -> None:
    click.secho(_CONTROL.sub("?", text), bold=bold or None, fg=colour)


def heading(text: str) -> None:
    say()
    say(text, bold=True)


def paragraph(text: str, indent: str = "", first: str = "", colour: str | None = None) -> None:
    """Wrapped text. `first` goes before the first line, in place of the indent."""
    lines = textwrap.wrap(
        text,
        min(width(), 100),
        initial_indent=first or indent,
        subsequent_indent=indent,
        break_on_hyphens=False,
        break_long_words=False,
    )
    say("\n".join(lines), colour=colour)


def table(rows: Iterable[Sequence[str]], right: Sequence[int] = (), header: bool = False) -> None:
    """Aligned columns, those in `right` to the right. The last one wraps."""
    cells = list(rows)
    if not cells:
        return
    sizes = [max(len(row[i]) for row in cells) for i in range(len(cells[0]) - 1)]
    for number, row in enumerate(cells):
        start = "  " + "".join(
            (cell.rjust(size) if i in right else cell.ljust(size)) + "  "
            for i, (cell, size) in enumerate(zip(row, sizes, strict=False))
            if size
        )
        last = textwrap.wrap(row[-1], max(width() - len(start), 30), break_on_hyphens=False)
        say((start + f"\n{' ' * len(start)}".join(last)).rstrip(), bold=header and not number)


def print_warnings(warnings: Sequence[str]) -> None:
    if warnings:
        heading("Warnings")
    for warning in warnings:
        paragraph(warning, "    ", "  - ", "yellow")


def print_json(data: object) -> None:
    click.echo(json.dumps(data, indent=2, allow_nan=False))
