"""The arguments that several calls share."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, TypeAlias

from ..errors import Error
from ..model.sources import Sourced
from ..quantities.objects import as_text

FilePath: TypeAlias = str | os.PathLike[str]
Given: TypeAlias = Mapping[str, Any] | None
Wanted: TypeAlias = str | Iterable[str] | None


def given_inputs(inputs: Given) -> dict[str, Any]:
    try:
        return {**inputs} if inputs is not None else {}
    except TypeError:
        advice = "Scenario.read_inputs reads a file." if isinstance(inputs, str | Path) else ""
        raise Error("Inputs must be a mapping of names to values", advice=advice) from None


def wanted_names(want: Wanted) -> tuple[str, ...]:
    return () if not want else (want,) if isinstance(want, str) else tuple(want)


def as_written(given: Any) -> Any:
    """A copy of inputs in which each value can be typed again, for a sheet or a record."""
    if isinstance(given, Mapping):
        return {str(name): as_written(value) for name, value in given.items()}
    if isinstance(given, list | tuple):
        return [as_written(item) for item in given]
    if isinstance(given, Sourced):
        return {"value": as_written(given.value), "source": given.source}
    if given is None or type(given) in (float, int, bool):
        return given
    return None if getattr(given, "ndim", 0) else as_text(given)


def suffix_of(path: FilePath) -> str:
    return Path(path).suffix.lower()
