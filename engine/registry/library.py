"""The packs in use: the shipped ones, installed ones, and folders that the user names."""

import os
import re
from collections.abc import Iterable
from functools import cache, cached_property
from importlib.metadata import entry_points
from importlib.util import find_spec
from pathlib import Path

from ..errors import Error, FileError, did_you_mean
from ..files.nodes import Text
from ..files.text import plain, read_text
from ..model.consistency import inconsistencies
from ..model.scenario import Model
from .build import build
from .documents import ID, PACK_FILE, SHIPPED, Document, is_inside, read_document

ENTRY_POINT = "esdkit.packs"
SUFFIXES = (".yaml", ".yml")

_ID_LINE = re.compile(rf"""^[ {{]*"?(?:scenario|part)"? *: *["'“‘]?({ID})""", re.M | re.ASCII)


class Library:
    """Each file is read once for each library, so a new library sees files as they are now."""

    def __init__(self, folders: Iterable[str | os.PathLike[str]] = ()) -> None:
        named = [*folders, *filter(None, os.environ.get("ESDKIT_PATH", "").split(os.pathsep))]
        self._folders = [*map(Path, named), *_installed_folders()]
        self._documents: dict[Path, Document] = {}
        self._indexes: dict[Path, dict[str, Path]] = {}

    def load(self, target: str | os.PathLike[str]) -> Model:
        """The scenario with this id or path, ready to run."""
        return self.model(self.find(target))

    def model(self, path: Path, runnable: bool = True) -> Model:
        """Unless `runnable`, equations may be inconsistent: the audit reports on those."""
        model, mistakes = build(self._with_uses(path))
        if runnable or mistakes:
            mistakes += inconsistencies(model)
        if mistakes:
            raise FileError(*mistakes)
        return model

    def scenarios(self) -> list[Document]:
        """Every scenario, without the parts."""
        documents = map(self._document, self.paths.values())
        return [document for document in documents if "scenario" in document.root]

    def find(self, target: str | os.PathLike[str]) -> Path:
        name = os.fspath(target)
        if name in self.paths:
            return self.paths[name]
        if name.endswith(SUFFIXES) or os.path.isfile(name):  # noqa: PTH113 (never raises)
            return Path(name)
        members = [known for known in self.paths if known.partition(".")[0] == name]
        if members:
            raise Error(f"{name} is a pack. Name one of its scenarios; esdkit list shows them.")
        hint = did_you_mean(name, self.paths) or "esdkit list shows them all."
        raise Error(f"There is no scenario {name[:80]}. {hint}")

    def files(self, target: str) -> list[Path]:
        """The files of a pack, given by name or folder; else the one scenario."""
        members = [path for known, path in self.paths.items() if known.partition(".")[0] == target]
        if not members and os.path.isdir(target):  # noqa: PTH112 (never raises)
            members = list(self._index(Path(target)).values())
            if not members:
                raise Error(f"{target}: this folder holds no scenario file.")
        return members or [self.find(target)]

    def taken_in(self, path: Path) -> list[Path]:
        """The files that this one uses, directly or not."""
        return [document.path for document in self._with_uses(path)][:-1]

    @cached_property
    def paths(self) -> dict[str, Path]:
        """The file of every scenario and part, by id."""
        found = dict(_shipped())
        homes = {name.partition(".")[0]: path.parent for name, path in found.items()}
        for folder in self._folders:
            for name, path in self._index(folder).items():
                pack = name.partition(".")[0]
                if not homes.setdefault(pack, folder).samefile(folder):
                    raise Error(
                        f"Two packs are called {pack}: {homes[pack]} and {folder} (which has "
                        f"{name}). Rename one, or leave one out."
                    )
                found.setdefault(name, path)
        return found

    def _index(self, folder: Path) -> dict[str, Path]:
        if folder not in self._indexes:
            self._indexes[folder] = _index(folder)
        return self._indexes[folder]

    def _document(self, path: Path) -> Document:
        if path.parent.parent == SHIPPED:
            return _shipped_document(path)
        if path not in self._documents:
            self._documents[path] = read_document(path)
        return self._documents[path]

    def _used(self, user: Document, name: Text) -> Document:
        """A file's neighbours come first, so that a copy of a pack uses its own parts."""
        own_pack = name.partition(".")[0] == user.pack.name and user.path.parent.parent != SHIPPED
        near = self._index(user.path.parent) if own_pack else {}
        path = near.get(name) or self.paths.get(name)
        if path is None:
            hint = did_you_mean(name, [*near, *self.paths]) or "Add its folder with --pack."
            raise FileError(*user.mistakes, name.mistake(f"there is no scenario {name}", hint))
        return self._document(path)

    def _with_uses(self, path: Path) -> dict[Document, list[Document]]:
        """Each file with those that it takes in; every file comes after them."""
        done: dict[Document, list[Document]] = {}
        stack = [self._document(path)]
        while stack:
            document = stack[-1]
            used = {name: self._used(document, name) for name in document.root.each("uses")}
            name = next((name for name, other in used.items() if other not in done), None)
            if name is None:
                done[stack.pop()] = list(used.values())
            elif name in (open_ids := [open_file.id for open_file in stack]):
                circle = " -> ".join([*open_ids[open_ids.index(name) :], name])
                raise FileError(name.mistake(f"files take each other in: {circle}"))
            else:
                stack.append(used[name])
        return done


_shipped_document = cache(read_document)


@cache
def _shipped() -> dict[str, Path]:
    paths = (path for path in sorted(SHIPPED.glob("*/*.yaml")) if path.name != PACK_FILE)
    return {f"{path.parent.name}.{path.stem}": path for path in paths}


def _index(folder: Path) -> dict[str, Path]:
    """The scenario files of a folder by id, found without parsing: one may be broken."""
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise Error(f"{folder}: this pack folder cannot be read: {error.strerror}.") from None
    found: dict[str, Path] = {}
    for path in paths:
        if path.suffix in SUFFIXES and path.is_file() and is_inside(path, folder):
            match = _ID_LINE.search(plain(read_text(path)))
            if match and found.setdefault(match[1], path) != path:
                raise Error(f"{found[match[1]]} and {path} both have the id {match[1]}.")
    return found


@cache
def _installed_folders() -> list[Path]:
    folders = []
    for entry in entry_points(group=ENTRY_POINT):
        try:
            spec = find_spec(entry.module)
        except ImportError:
            spec = None
        if spec is None or not spec.submodule_search_locations:
            raise Error(
                f"The installed pack {entry.name} names {entry.value}, which is no package."
            )
        folders.append(Path(next(iter(spec.submodule_search_locations))))
    return folders
