"""The command line. Each command is a module, imported only when it is called."""

import io
import sys
from importlib import import_module
from typing import Any

import click

from .. import __version__
from ..errors import Error

_COMMANDS = ("list", "show", "run", "audit", "sheet", "batch", "sample", "new", "serve")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*_COMMANDS]  # Here, `list` becomes the module of that command once it has run.

    def get_command(self, ctx: click.Context, name: str) -> click.Command | None:
        if name not in _COMMANDS:
            return None
        command: click.Command = import_module(f".{name}", __name__).command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        # A Windows code page lacks some characters; they must not end the run.
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="backslashreplace")
        try:
            return super().invoke(ctx)
        except Error as error:
            click.echo(str(error), err=True)
            ctx.exit(2)


@click.group("esdkit", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="esdkit %(version)s")
@click.option("--pack", multiple=True, metavar="DIR", help="Add a folder of scenarios.")
def main(pack: tuple[str, ...]) -> None:
    """Releases, exposure and risk from Emission Scenario Documents."""
