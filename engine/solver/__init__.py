"""From a model and its inputs to one graph, and from that graph to values.

Planning decides which formula, table or default gives each variable. Its plan is lowered to a
graph, which every reader works from. Other packages import only what is named here.
"""

from .digests import digest
from .doubts import Doubt, doubts_warning, for_all_uses
from .graph import MAX_CASES, Condition, Criterion, Graph, Search, TableUse
from .interpolation import Segment, between_rows, segment_figures
from .look_ups import takes_upper_end
from .missing import Missing, MissingError, Need, merged, needs_of, report
from .nodes import Calculation, Constant, Decision, Input, Node, Tabulated, Zone, inputs_of
from .outcome import Outcome
from .planning.circles import ways_through_circles
from .running.failures import RunError
from .running.rows import Rows, broadcast
from .running.trial import Fault, Trial
from .solver import Solver, require_results
from .steps import Circle, Step
from .traces import Traced, as_json, trace
from .variants import Variants, variants_of
from .wording import worded

__all__ = [
    "MAX_CASES", "Calculation", "Circle", "Condition", "Constant", "Criterion", "Decision", "Doubt",
    "Fault", "Graph", "Input", "Missing", "MissingError", "Need", "Node", "Outcome", "Rows",
    "RunError", "Search", "Segment", "Solver", "Step", "TableUse", "Tabulated", "Traced", "Trial",
    "Variants", "Zone", "as_json", "between_rows", "broadcast", "digest", "doubts_warning",
    "for_all_uses", "inputs_of", "merged", "needs_of", "report", "require_results",
    "segment_figures", "takes_upper_end", "trace", "variants_of", "ways_through_circles", "worded",
]  # fmt: skip
