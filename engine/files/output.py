"""Writing a file whole or not at all."""

import os
import shutil
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import Error

#: Seconds between tries. On Windows a virus scanner holds a new file open for a moment.
_PAUSES = (0.05, 0.15, 0.3, 0.5)


def write_file(path: str | os.PathLike[str], content: bytes) -> None:
    with replacing(Path(path)) as scratch:
        scratch.write_bytes(content)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch path to write to, which takes the place of `path` only if all goes well.

    It lies in a folder of its own, where the writer may put other files, and which is removed.
    """
    target = Path(os.path.realpath(path))
    try:
        with _scratch_folder(target) as folder:
            scratch = folder / path.name
            yield scratch
            _copy_rights(target, scratch)
            _rename(scratch, target)
    except OSError as error:
        raise Error(f"{path}: cannot be written: {error.strerror or error}.") from None


@contextmanager
def _scratch_folder(target: Path) -> Iterator[Path]:
    # Not tempfile's: on Windows a file made in its folders stays readable by the owner alone,
    # and where it may not write it tries other names almost without end.
    folder = target.parent / f".esdkit-{os.urandom(6).hex()}"
    folder.mkdir()
    try:
        with suppress(OSError):
            if not target.stat().st_mode & stat.S_IROTH:  # The draft of a private file is private.
                folder.chmod(folder.stat().st_mode & ~0o077)
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _copy_rights(old: Path, new: Path) -> None:
    """On Windows a new file takes its rights from the folder."""
    if sys.platform != "win32":
        # There may be no old file, and some file systems keep no rights.
        with suppress(OSError):
            os.chown(new, -1, old.stat().st_gid)
        with suppress(OSError):
            shutil.copymode(old, new)


def _rename(scratch: Path, target: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            scratch.replace(target)
            return
        time.sleep(pause)
    raise PermissionError(
        "it is read-only, or open in another program such as Excel, and was left as it is. "
        "Close it, or choose another name"
    )
