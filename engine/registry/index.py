"""Finds the files of the packs in use: shipped ones, installed ones, and the user's folders."""

import os
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path

from ..errors import Error, FileError, did_you_mean, listing
from ..files.nodes import Text
from .documents import SHIPPED, Document, is_shipped, read_document
from .packs import SUFFIXES, Folder, installed_folders, read_folder, shipped_paths

MAX_FILES = 200
#: The packs that shipped with format 1. A user's pack may be older than any other of its name.
RESERVED_PACKS = frozenset({"common", "lubricants", "prtr", "pt13", "rubber", "sperc"})

_shipped_document = cache(read_document)


def namesake_warnings(documents: Iterable[Document]) -> tuple[str, ...]:
    """A warning for each user's pack among these files that has the name of a newer shipped one."""
    newer = {name.partition(".")[0] for name in shipped_paths()} - RESERVED_PACKS
    own = (document for document in documents if not is_shipped(document.path))
    folders = {d.pack.name: d.path.parent for d in own if d.pack.name in newer}
    return tuple(
        f"Your pack {pack} in {folder} has the name of one that comes with esdkit. Where both have "
        "an id, yours is used. Rename yours to tell them apart."
        for pack, folder in folders.items()
    )


class Index:
    """Each file is read once for each index, so a new one sees files as they are now."""

    def __init__(self, folders: Iterable[str | os.PathLike[str]] = ()) -> None:
        given = [folders] if isinstance(folders, str | os.PathLike) else folders
        named = [*given, *filter(None, os.environ.get("ESDKIT_PATH", "").split(os.pathsep))]
        self._folders = [Path(os.path.expanduser(name)) for name in named]  # noqa: PTH111
        self._folders += installed_folders()
        self._read_document = cache(read_document)
        self._read_folder = cache(read_folder)

    @property
    def folders(self) -> tuple[Path, ...]:
        """Those that do not ship with esdkit."""
        return tuple(self._folders)

    def scenarios(self) -> list[Document]:
        """Every scenario, without the parts."""
        documents = map(self._document, self.paths.values())
        return [document for document in documents if "scenario" in document.root]

    def find(self, target: str | os.PathLike[str]) -> Path:
        name = os.fspath(target)
        if name.lower().endswith(SUFFIXES) and os.path.isfile(name):  # noqa: PTH113 (never raises)
            return Path(name)
        if name in self.paths:
            return self.paths[name]
        if name.lower().endswith(SUFFIXES) or os.path.isfile(name):  # noqa: PTH113
            return Path(name)
        if self._members(name) or os.path.isdir(name):  # noqa: PTH112
            raise Error(f"{name} is a pack. Name one of its scenarios; esdkit list shows them.")
        raise Error(f"There is no scenario {name[:80]}. {self._hint(name)}")

    def files(self, target: str) -> list[Path]:
        """The files of a pack, given by name or folder, or else the one that is named."""
        if members := self._members(target):
            parent = members[0].parent
            if parent in self._folders:
                members += self._read_folder(parent).without_id
            return members
        if target in self.paths or not os.path.isdir(target):  # noqa: PTH112
            return [self.find(target)]
        folder = self._pack(Path(target))
        if not folder.paths and not folder.without_id:
            raise Error(f"{target}: this folder holds no scenario file.")
        return [*folder.paths.values(), *folder.without_id]

    def beside(self, path: Path, name: str) -> Path:
        """The file that an id means within this file: a neighbour, if there is one."""
        near = {} if is_shipped(path) else self._read_folder(path.parent).paths
        return near.get(name) or self.find(name)

    def taken_in(self, path: Path) -> list[Path]:
        """The files that this one uses or has instances of, directly or not."""
        found = [path]
        for each in found:  # The list grows on the way.
            for document in self._with_uses(each):
                used = (self._used(document, node["scenario"]) for node in document.instances)
                paths = dict.fromkeys((document.path, *(other.path for other in used)))
                found += [other for other in paths if other not in found]
        return found[1:]

    @cached_property
    def paths(self) -> dict[str, Path]:
        """The file of every scenario and part, by id. A user's id wins over a shipped one."""
        found: dict[str, Path] = {}
        folder_of = {pack: SHIPPED / pack for pack in RESERVED_PACKS}
        for folder in self._folders:
            for name, path in self._pack(folder).paths.items():
                pack = name.partition(".")[0]
                if not folder_of.setdefault(pack, folder).samefile(folder):
                    raise Error(
                        f"Two packs are called {pack}: {folder_of[pack]} and {folder} (which has "
                        f"{name}). Rename one, or leave one out."
                    )
                found.setdefault(name, path)
        shipped = {name: path for name, path in shipped_paths().items() if name not in found}
        return shipped | found

    def _members(self, pack: str) -> list[Path]:
        """The files of the user's pack of this name, or else of the shipped one."""
        paths = [path for name, path in self.paths.items() if name.partition(".")[0] == pack]
        return [path for path in paths if not is_shipped(path)] or paths

    def _pack(self, path: Path) -> Folder:
        folder = self._read_folder(path)
        if folder.clashes:
            raise Error("\n".join(folder.clashes.values()))
        return folder

    def _hint(self, name: str) -> str:
        without_id = [str(path) for f in self._folders for path in self._read_folder(f).without_id]
        if without_id:
            unread = listing(without_id, most=3)
            return f"No id can be read in {unread}; run a file by its path to see why."
        elsewhere = "esdkit list shows them all, and --pack adds a folder."
        return did_you_mean(name, self.paths) or elsewhere

    def _document(self, path: Path) -> Document:
        return (_shipped_document if is_shipped(path) else self._read_document)(path)

    def _used(self, user: Document, name: Text) -> Document:
        """A file's neighbours come first, so that a copy of a pack uses its own parts.

        The neighbours of a shipped file are all the shipped files: no user's file changes it.
        """
        near = Folder({}, [], {})
        if is_shipped(user.path):
            near = Folder(shipped_paths(), [], {})
        elif name.partition(".")[0] == user.pack.name:
            near = self._read_folder(user.path.parent)
        if name in near.clashes:
            raise Error(near.clashes[name])
        path = near.paths.get(name) or self.paths.get(name)
        if path is None:
            hint = did_you_mean(name, near.paths) or self._hint(name)
            if name.lower().endswith(SUFFIXES) or "/" in name or "\\" in name:
                hint = "Write the file's id, not its path, and add its folder with --pack."
            raise FileError(*user.mistakes, name.mistake(f"there is no scenario {name}", hint))
        return self._document(path)

    def _with_uses(self, path: Path) -> dict[Document, list[Document]]:
        """Each file with those that it takes in; every file comes after them."""
        done: dict[Document, list[Document]] = {}
        by_id: dict[str, Document] = {}

        def visit(document: Document, users: list[str]) -> None:
            by_id[document.id] = document
            used = []
            for name in dict.fromkeys(document.uses):
                if name in users:
                    circle = " -> ".join([*users[users.index(name) :], name])
                    advice = "Give a variant an id of its own; move what files share into a part."
                    raise FileError(name.mistake(f"files take each other in: {circle}", advice))
                other = self._used(document, name)
                known = by_id.get(other.id)
                if known and not known.path.samefile(other.path):
                    message = f"both {known.path} and {other.path} are taken in as {name}"
                    raise FileError(name.mistake(message, "Change the id of one."))
                if not known and len(by_id) > MAX_FILES:
                    message = f"this takes in more than the limit of {MAX_FILES} files"
                    raise FileError(name.mistake(message, "Join some of them."))
                if not known:
                    visit(other, [*users, name])
                used.append(known or other)
            done[document] = used

        main = self._document(path)
        visit(main, [main.id])
        return done
