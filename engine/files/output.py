"""Writing a file whole or not at all."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import Error


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch path to write to, which takes the place of `path` only if all goes well."""
    target = Path(os.path.realpath(path))
    try:
        with tempfile.TemporaryDirectory(prefix=".esdkit-", dir=target.parent) as folder:
            scratch = Path(folder, path.name)
            yield scratch
            scratch.replace(target)
    except OSError as error:
        raise Error(f"{path}: cannot be written: {error.strerror or error}.") from None
