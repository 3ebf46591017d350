"""Releases, exposure and risk from Emission Scenario Documents."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import Error
from .version import __version__ as __version__

if TYPE_CHECKING:
    from .api import (
        AuditResult,
        Result,
        SampleResult,
        Scenario,
        TableWarning,
        audit_pack,
        load,
        scenarios,
        write_pack_sheet,
    )

__all__ = [
    "AuditResult", "Error", "Result", "SampleResult", "Scenario", "TableWarning", "audit_pack",
    "load", "scenarios", "write_pack_sheet",
]  # fmt: skip


def __getattr__(name: str) -> Any:
    """The engine is imported on first use, so that a command can set up its process before."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(".api", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
