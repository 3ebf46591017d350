"""esdkit new"""

import re
from pathlib import Path
from string import Template

import click

from ..errors import Error, quoted
from ..registry.documents import ID, PACK_FILE
from ..registry.packs import shipped_paths
from ..registry.schema import SCHEMA_PATH
from .terminal import say

_TEMPLATE = Path(__file__).with_name("templates") / "scenario.yaml"


@click.command("new")
@click.argument("scenario", metavar="ID")
def command(scenario: str) -> None:
    """Write a small scenario to start from. The ID pack.name gives the file name.yaml."""
    path = Path(scenario.partition(".")[2] + ".yaml")
    if not re.fullmatch(ID, scenario) or scenario.lower().endswith((".yaml", ".yml")):
        raise Error(
            f"{quoted(scenario)} is not an id. Write pack.name, as in mypack.rinse, "
            "with plain letters, digits, _ and -."
        )
    if scenario in shipped_paths():
        raise Error(f"{scenario} comes with esdkit. Choose a pack name of your own.")
    if path.name == PACK_FILE:
        raise Error(f"{PACK_FILE} is the file that describes a pack. Choose another name.")
    template = Template(_TEMPLATE.read_text("utf-8"))
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(template.substitute(id=scenario, schema=SCHEMA_PATH.resolve().as_uri()))
    except FileExistsError:
        raise Error(f"{path} exists already, and was left as it is. Choose another name.") from None
    except OSError as error:
        raise Error(f"{path}: cannot be written: {error.strerror}.") from None
    say(f"Wrote {path}. Try it, then edit it:")
    for words in ("run {} --explain", "audit {}", f"sheet {{}} -o {path.stem}.tex"):
        say(f"  esdkit {words.format(path)}")
