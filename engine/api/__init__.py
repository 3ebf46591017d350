"""The Python interface. Each call imports what it needs, so that a plain run starts quickly."""

from .packs import audit_pack, scenarios, write_pack_sheet
from .reports import AuditResult, SampleResult
from .result import Result
from .scenario import Scenario, load
from .tables import TableWarning

__all__ = [
    "AuditResult", "Result", "SampleResult", "Scenario", "TableWarning", "audit_pack", "load",
    "scenarios", "write_pack_sheet",
]  # fmt: skip
