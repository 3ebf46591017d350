"""One file, read and validated but not yet interpreted."""

import re
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

from ..errors import FileError, Mistake
from ..files.nodes import Keys
from ..files.strict_yaml import read_yaml
from ..model.scenario import Pack
from .schema import validate

ID = r"[A-Za-z][\w-]*(?:\.[\w-]+)+"
PACK_FILE = "pack.yaml"
SHIPPED = Path(str(files("esdkit.formulas")))


@dataclass(frozen=True, eq=False)
class Document:
    id: str
    path: Path
    root: Keys
    pack: Pack
    mistakes: tuple[Mistake, ...] = ()
    #: Variables that are declared, but too badly to read.
    broken: frozenset[str] = frozenset()


def read_document(path: Path) -> Document:
    mistakes: list[Mistake] = []
    root = read_yaml(path, mistakes)
    # The tests validate the shipped files, which saves a cold run the import of jsonschema.
    broken = set() if path.parent.parent == SHIPPED else validate(root, mistakes)
    name = root.get("scenario", root.get("part"))
    if name is None or "title" not in root:
        raise FileError(*mistakes)
    if not re.fullmatch(ID, name, re.ASCII):
        mistakes.append(name.mistake("this is not an id", "Write pack.name, as in demo.rinse."))
    pack = read_pack(path.parent, name.partition(".")[0])
    return Document(str(name), path, root, pack, tuple(mistakes), frozenset(broken))


def read_pack(folder: Path, name: str) -> Pack:
    path = folder / PACK_FILE
    if not path.is_file() or not is_inside(path, folder):
        return Pack(name)
    root = read_yaml(path)
    mistakes: list[Mistake] = []
    if folder.parent != SHIPPED:
        validate(root, mistakes, "pack")
    if mistakes:
        raise FileError(*mistakes)
    if root["pack"] != name:
        return Pack(name)
    return Pack(name, *(root.text(key) for key in ("title", "citation", "short", "about")))


def is_inside(path: Path, folder: Path) -> bool:
    """False for a link that leads out of the folder."""
    return not path.is_symlink() or path.resolve().is_relative_to(folder.resolve())
