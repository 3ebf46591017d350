"""esdkit new"""

import re
from collections.abc import Sequence
from pathlib import Path
from string import Template

import click

from ..assessment.starter import starter
from ..errors import Error, quoted
from ..files.shell import command_line
from ..registry.documents import ID, PACK_FILE
from ..registry.library import Library
from ..registry.packs import SUFFIXES, shipped_paths
from ..registry.schema import SCHEMA_PATH
from .options import library_option
from .terminal import say

_TEMPLATE = Path(__file__).with_name("templates") / "scenario.yaml"


@click.command("new")
@click.argument("scenarios", nargs=-1, required=True, metavar="ID...")
@click.option(
    "--assessment", type=click.Path(path_type=Path), metavar="FILE",
    help="Write an assessment with a use of each scenario.",
)  # fmt: skip
@library_option
def command(scenarios: tuple[str, ...], assessment: Path | None, library: Library) -> None:
    """Write a scenario or an assessment to start from. The ID pack.name gives name.yaml."""
    if assessment:
        _new_assessment(assessment, scenarios, library)
    elif len(scenarios) > 1:
        raise Error("Name one new scenario. For an assessment of several, add --assessment FILE.")
    else:
        _new_scenario(scenarios[0])


def _new_assessment(path: Path, scenarios: Sequence[str], library: Library) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise Error(f"{path} must end in .yaml. The file comes first, and the scenarios after it.")
    for scenario in scenarios:
        if scenario not in library.paths:
            library.find(scenario)  # It says why, unless this is a path.
            raise Error(f"A use names its scenario by its id, and not by {scenario}. See --pack.")
    _write(path, starter(library, scenarios))
    say(f"Wrote {path}. Fill in its values, then:")
    for words in (["run", path], ["sheet", path, "-o", path.with_suffix(".docx")]):
        say(f"  {command_line(['esdkit', *map(str, words)])}")


def _new_scenario(scenario: str) -> None:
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
    _write(path, template.substitute(id=scenario, schema=SCHEMA_PATH.resolve().as_uri()))
    say(f"Wrote {path}. Try it, then edit it:")
    for words in ("run {} --explain", "audit {}", f"sheet {{}} -o {path.stem}.tex"):
        say(f"  esdkit {words.format(path)}")


def _write(path: Path, text: str) -> None:
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise Error(f"{path} exists already, and was left as it is. Choose another name.") from None
    except OSError as error:
        raise Error(f"{path}: cannot be written: {error.strerror}.") from None
