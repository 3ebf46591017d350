"""An input that says where it comes from: `{value: 0.7, source: OECD 117}`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import InputError, did_you_mean, quoted

_KEYS = ("value", "source")
_EXAMPLE = 'Write it like {value: 0.7, source: "OECD 117, study 12"}.'


@dataclass(frozen=True)
class Sourced:
    value: object
    source: str

    def __str__(self) -> str:
        """The value as it is typed on a command line."""
        return str(self.value)


def with_source(name: str, given: Mapping[Any, Any]) -> object:
    """The value of such a mapping: `Sourced`, unless the source or the value is left empty."""
    for key in map(str, given):
        if key not in _KEYS:
            what = f"{name} takes value and source, and not {quoted(key)}"
            raise InputError(what, name, advice=did_you_mean(key, _KEYS) or _EXAMPLE)
    if "value" not in given:
        raise InputError(f"{name} has no value", name, advice=_EXAMPLE)
    value, source = given["value"], given.get("source")
    if not isinstance(source, str | int | float | None):
        raise InputError(f"The source of {name} must be text", name, advice=_EXAMPLE)
    text = "" if _is_null(source) else " ".join(str(source).split())
    return Sourced(value, text) if text and not _is_null(value) else value


def split_source(value: object) -> tuple[object, str]:
    return (value.value, value.source) if isinstance(value, Sourced) else (value, "")


def _is_null(value: object) -> bool:
    """A file's values are all text, its null too."""
    return value is None or (isinstance(value, str) and value == "null")
