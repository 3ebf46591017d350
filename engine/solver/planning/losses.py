"""What a plan does without, after a run has found that it cannot be calculated."""

from collections.abc import Mapping

from ...model.names import use_of
from ..missing import Missing
from ..steps import Step


def loss(name: str, reason: str) -> Missing:
    return Missing(reasons=(reason,), no_data=True, lost=name)


def lost_values(
    steps: Mapping[str, Step], reasons: Mapping[str, str], stopped: Mapping[str, Missing]
) -> dict[str, Missing]:
    """The variables that cannot be calculated, and all that depends on them."""
    lost: dict[str, Missing] = {}
    for name, step in steps.items() if reasons or stopped else ():
        together = step.circle.formulas if step.circle else ()
        if step.origin != "given" and use_of(name) in stopped:
            lost[name] = stopped[use_of(name)]
        elif own := next((each for each in (name, *together) if each in reasons), None):
            lost[name] = loss(own, reasons[own])
        elif cause := next((lost[used] for used in step.inputs if used in lost), None):
            lost[name] = cause
    return lost
