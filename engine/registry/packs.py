"""Where packs are, and which files a folder holds."""

import re
from dataclasses import dataclass
from functools import cache
from importlib.metadata import entry_points
from importlib.util import find_spec
from pathlib import Path

from ..errors import Error
from ..files.text import plain, read_text
from .documents import ID, PACK_FILE, SHIPPED, is_inside

SUFFIXES = (".yaml", ".yml")
ENTRY_POINT = "esdkit.packs"

_ID_LINE = re.compile(
    rf"""^(?:{{ *)?["']?(?:scenario|part)["']?[ \t]*:\s*["'“‘„]?({ID})["'”’“]?[ \t]*(?:[,#]|$)""",
    re.MULTILINE,
)
_SECTION = re.compile(r"""^\W{0,8}(?:scenario|variables|formulas|uses)["']? *:""", re.MULTILINE)
_ASSESSMENT = re.compile(r"""^\W{0,8}assessment["']? *:""", re.MULTILINE)


@dataclass(frozen=True)
class Folder:
    paths: dict[str, Path]
    #: Files that may be scenarios, but whose id cannot be made out.
    without_id: list[Path]
    #: For an id that two files have, a sentence that names both.
    clashes: dict[str, str]


def read_folder(folder: Path) -> Folder:
    """Finds the ids without parsing, so that one broken file does not stop the others."""
    try:
        paths = sorted(folder.iterdir())
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise Error(f"{folder}: this pack folder cannot be read: {reason}.") from None
    found = Folder({}, [], {})
    for path in paths:
        if path.suffix.lower() not in SUFFIXES or path.name[0] in ".~":
            continue
        try:
            text = plain(read_text(path)) if is_inside(path, folder) else ""
        except Error:
            found.without_id.append(path)
            continue
        match = _ID_LINE.search(text)
        if match and (first := found.paths.setdefault(match[1], path)) != path:
            found.clashes[match[1]] = (
                f"{first} and {path} both have the id {match[1]}. Change one, or move it away."
            )
        elif not match and _SECTION.search(text) and not _ASSESSMENT.search(text):
            found.without_id.append(path)
    return found


@cache
def shipped_paths() -> dict[str, Path]:
    paths = (path for path in sorted(SHIPPED.glob("*/*.yaml")) if path.name != PACK_FILE)
    return {f"{path.parent.name}.{path.stem}": path for path in paths}


@cache
def installed_folders() -> list[Path]:
    """The folder of each package that an entry point names. The package itself is not imported."""
    folders = []
    for entry in entry_points(group=ENTRY_POINT):
        try:
            spec = find_spec(entry.value.partition(":")[0].strip())
        except (ImportError, ValueError):
            spec = None
        if spec is None or not spec.submodule_search_locations:
            raise Error(
                f"The installed pack {entry.name} names {entry.value}, which is not a package. "
                "Fix its entry point, or uninstall it."
            )
        folders.append(Path(next(iter(spec.submodule_search_locations))))
    return folders
