"""One file, read and validated but not yet interpreted."""

import os
import re
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

from ..errors import FileError, Mistake
from ..files.nodes import Keys, Text, texts
from ..files.strict_yaml import parse_yaml, read_yaml
from ..model.scenario import Pack
from .schema import validate

ID = r"[A-Za-z][A-Za-z0-9_-]*(?:\.[A-Za-z0-9_-]+)+"
PACK_FILE = "pack.yaml"
SHIPPED = Path(str(files("esdkit.formulas")))

_SCENARIO_KEYS = frozenset({"scenario", "part", "variables", "formulas", "uses"})


@dataclass(frozen=True, eq=False)
class Document:
    id: str
    path: Path
    root: Keys
    pack: Pack
    mistakes: tuple[Mistake, ...] = ()
    #: Variables that are declared, but too badly to read.
    broken: frozenset[str] = frozenset()
    #: The text of the formulas and tables that are too badly written to read.
    unread_text: tuple[str, ...] = ()

    @property
    def is_assessment(self) -> bool:
        return "assessment" in self.root

    @property
    def uses(self) -> list[Text]:
        """The ids of the files that it takes in."""
        return [node for node in self.root.each("uses") if not isinstance(node, Keys)]

    @property
    def instances(self) -> list[Keys]:
        return [node for node in self.root.each("uses") if isinstance(node, Keys)]


def is_shipped(path: Path) -> bool:
    return path.parent.parent == SHIPPED


def read_document(path: Path) -> Document:
    mistakes: list[Mistake] = []
    root = read_yaml(path, mistakes)
    if is_meant_as_assessment(root):
        return _assessment(root, path, mistakes)
    if not isinstance(root, Keys) or _SCENARIO_KEYS.isdisjoint(root):
        advice = "esdkit new writes one to start from. A file of inputs goes after --inputs."
        raise FileError(*mistakes or [root.mistake("this is not a scenario file", advice)])
    removed = validate(root, mistakes)
    # Without these, every name in the file would seem undeclared.
    if "uses" in removed or (mistakes and "variables" not in root and "uses" not in root):
        raise FileError(*mistakes)
    name = root.get("scenario", root.get("part"))
    if name is not None and not re.fullmatch(ID, name):
        mistakes.append(name.mistake("this is not an id", "Write pack.name, as in demo.rinse."))
    if "scenario" in root and "part" in root:
        mistakes.append(root.key("part").mistake("this is a scenario already", "Keep one."))
    name = str(name or path.stem)
    return Document(
        id=name,
        path=path,
        root=root,
        pack=read_pack(path.parent, name.partition(".")[0]),
        mistakes=tuple(mistakes),
        broken=frozenset(removed.get("variables", ()) if "variables" in root else ()),
        unread_text=tuple(texts([removed.get("formulas", ()), removed.get("tables", ())])),
    )


def parse_assessment(text: str, name: str) -> Document:
    """One that is in no file. `name` stands for it in messages."""
    mistakes: list[Mistake] = []
    root = parse_yaml(text, name, mistakes)
    if not is_meant_as_assessment(root):
        advice = "One starts with assessment: and its title."
        raise FileError(*mistakes or [root.mistake("this is not an assessment", advice)])
    return _assessment(root, Path(Path(name).name), mistakes)


def is_meant_as_assessment(root: object) -> bool:
    """Even if its first key is misspelt. An input file may have a variable called substance."""
    if not isinstance(root, Keys) or "scenario" in root or "part" in root:
        return False
    return "assessment" in root or ("substance" in root and "uses" in root)


def _assessment(root: Keys, path: Path, mistakes: list[Mistake]) -> Document:
    validate(root, mistakes, "assessment")
    if "assessment" not in root or "uses" not in root:
        raise FileError(*mistakes)
    return Document(path.name, path, root, Pack(""), tuple(mistakes))


def read_pack(folder: Path, name: str) -> Pack:
    path = folder / PACK_FILE
    if not is_inside(path, folder):
        return Pack(name)
    mistakes: list[Mistake] = []
    root = read_yaml(path, mistakes)
    validate(root, mistakes, "pack")
    if mistakes:
        raise FileError(*mistakes)
    if root["pack"] != name:
        return Pack(name)
    keys = ("title", "citation", "short", "about", "caveat")
    return Pack(name, **{key: root.text(key) for key in keys})


def is_inside(path: Path, folder: Path) -> bool:
    """Whether it is a file, and no link that leads out of the folder."""
    if not os.path.isfile(path):  # noqa: PTH113 (never raises)
        return False
    return not path.is_symlink() or path.resolve().is_relative_to(folder.resolve())
