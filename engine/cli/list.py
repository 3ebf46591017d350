"""esdkit list"""

from itertools import groupby

import click

from ..registry.index import namesake_warnings
from ..registry.library import Library
from ..registry.listing import as_listed
from .options import json_option, library_option
from .terminal import print_json, say, table


@click.command("list")
@json_option
@library_option
def command(as_json: bool, library: Library) -> None:
    """List the scenarios."""
    documents = library.scenarios()
    for warning in namesake_warnings(documents):
        click.echo(warning, err=True)
    if as_json:
        print_json(as_listed(documents))
        return
    longest = max(len(document.id) for document in documents)
    for number, (pack, members) in enumerate(groupby(documents, key=lambda d: d.pack)):
        if number:
            say()
        say(pack.heading, bold=True)
        table((d.id.ljust(longest), d.root.text("title")) for d in members)
