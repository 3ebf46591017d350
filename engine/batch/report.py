"""What a batch tells the user beside its output."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..errors import counted, listing
from ..model.scenario import Model
from .feeds import Feed


@dataclass
class BatchReport:
    feeds: Sequence[Feed]
    #: The headers of the columns that feed nothing.
    left_alone: Sequence[str]
    #: How the table was read, and hints on columns that may have been meant to feed.
    notes: Sequence[str]
    #: The names of the results that have a column.
    outputs: Sequence[str]
    #: Those about the table, then those that hold for every row with results. Neither kind is in
    #: the `warning` column.
    warnings: list[str] = field(default_factory=list)
    rows: int = 0
    failed: int = 0
    #: How many rows have something in the `warning` column.
    warned: int = 0
    #: Of an assessment's rows that did not fail: how many have a highest ratio above its limit,
    #: and how many have none.
    above_limit: int = 0
    incomplete: int = 0
    #: The first few, by the number of their row in the table.
    errors: dict[int, str] = field(default_factory=dict)

    def finding(self, model: Model) -> str:
        """For an assessment: in how many rows its highest ratio is above the limit."""
        if not model.assessment or model.assessment.highest not in self.outputs:
            return ""
        highest = model.variables[model.assessment.highest]
        limit = highest.show(highest.limit or 0, exact=True)
        missing = self.incomplete + self.failed
        counts = {
            f"above {limit}": self.above_limit,
            f"not above {limit}": self.rows - self.above_limit - missing,
            "missing": missing,
        }
        parts = (f"{what} in {counted(count, 'row')}" for what, count in counts.items() if count)
        return f"{highest.name} is {listing(parts)}."
