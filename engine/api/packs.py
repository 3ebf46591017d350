"""What concerns whole packs, and not one scenario."""

import os
from collections.abc import Iterable

from ..files.output import write_file
from ..registry.library import Library
from ..registry.listing import as_listed
from .arguments import FilePath, suffix_of
from .reports import AuditResult


def scenarios(packs: Iterable[FilePath] = ()) -> list[dict[str, str]]:
    """What `esdkit list --json` prints. `packs` adds folders, as `ESDKIT_PATH` does."""
    return as_listed(Library(packs).scenarios())


def audit_pack(pack: FilePath | None = None, *, packs: Iterable[FilePath] = ()) -> AuditResult:
    """The errors in the document of a pack, given by name or folder. By default, in all of them."""
    return AuditResult(Library(packs), [] if pack is None else [os.fspath(pack)])


def write_pack_sheet(
    pack: FilePath,
    path: FilePath,
    *,
    packs: Iterable[FilePath] = (),
    title: str = "",
    author: str = "",
    unfold: bool = False,
    fragment: bool = False,
    as_printed: bool = False,
) -> None:
    """Writes the reference sheet of a pack, in the format that the suffix names."""
    from ..sheets.formats import reference_sheet
    from ..sheets.options import SheetOptions

    library = Library(packs)
    models = [library.model(file).with_slips(as_printed) for file in library.files(os.fspath(pack))]
    options = SheetOptions(title, author, unfold, fragment)
    write_file(path, reference_sheet(models, suffix_of(path), options))
