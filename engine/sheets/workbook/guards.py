"""Formulas whose text says what is wrong, and is empty if nothing is."""

from collections.abc import Iterator, Sequence

from ...model.variables import Variable
from .look_ups import Fixed, Way, look_up
from .network import Network
from .pages import Page
from .previous.outcome import Outcome
from .previous.plan import Plan
from .syntax import TOLERANCE, Refer, literal

_AGAIN = "Run esdkit again with these inputs."
_UNDEFINED = "it divides by zero, overflows, or takes a root or logarithm that does not exist"


def unless(test: str, message: str, otherwise: str = '""') -> str:
    return f"IF({test},{otherwise},{literal(message)})"


def is_false(x: str) -> str:
    """Not by ISLOGICAL, which in LibreOffice goes by the format that it guessed for the cell."""
    return f"IF(ISTEXT({x}),FALSE,IFERROR(NOT({x}),FALSE))"


def first_of(page: Page, rows: Sequence[int], column: int) -> str:
    """The first text in a stretch of a column: the cause, and not what follows from it."""
    if not rows:
        return '""'
    span = page.span(rows[0], rows[-1], column)
    from_end = f'SUMPRODUCT(MAX(({span}<>"")*(ROW({page.at(rows[-1], column)})+1-ROW({span}))))'
    return f'IF({from_end}=0,"",INDEX({span},ROWS({span})+1-{from_end}))'


def _within_bounds(variable: Variable, x: str, below: str = "", above: str = "") -> str:
    """`below` and `above` are the terms by which a value may pass its bounds."""
    text = '""'
    low, high = variable.bounds
    lowest = variable.minimum if not variable.unit.offset else low
    for sign, words, bound, slack in (
        (">=", "at least", lowest, below),
        (">", "above", variable.above, ""),
        ("<=", "at most", None if variable.maximum is None else high, above),
    ):
        if bound is not None:
            message = f"{variable.name} must be {words} {variable.show(bound, exact=True)}."
            text = unless(f"{x}{sign}{literal(bound)}{slack}", message, text)
    return text


def valid_input(variable: Variable, x: str, choices: str) -> str:
    if variable.kind == "choice":
        return unless(
            f"SUMPRODUCT(--EXACT({choices},{x}))>0", f"Pick {variable.name} from its list."
        )
    if variable.kind == "verdict":
        return unless(f"ISLOGICAL({x})", f"{variable.name} must be TRUE or FALSE.")
    message = f"{variable.name} needs a plain number, without a unit."
    # To LibreOffice, TRUE is a number.
    return unless(f"AND(ISNUMBER({x}),NOT(ISLOGICAL({x})))", message, _within_bounds(variable, x))


def valid_result(variable: Variable, x: str, gross: str) -> str:
    """Rounding may take a value past a bound, by a part of `gross`: all that went into it.

    ISERR lets #N/A through, which stands for a value in no band and spoils only what needs it.
    """
    bounds = '""'
    if variable.kind == "number":
        below, above = f"-{TOLERANCE}*IFERROR(ABS({gross}),0)", f"+{TOLERANCE}*ABS({x})"
        bounds = f'IF(ISNUMBER({x}),{_within_bounds(variable, x, below, above)},"")'
    message = f"{variable.name} cannot be calculated: {_UNDEFINED}."
    return f"IF(ISERR({x}),{literal(message)},{bounds})"


def limits(network: Network, outcome: Outcome, refer: Refer) -> Iterator[tuple[str, str]]:
    """What the workbook cannot follow, in words and as a guard."""
    cases = network.cases

    def unchanged(name: str) -> str:
        value = outcome[name]
        if isinstance(value, str):
            return f'({refer(name)}&""={literal(value)})'
        return (
            f"({refer(name)}={str(value).upper() if isinstance(value, bool) else literal(value)})"
        )

    pinned = dict.fromkeys(_behind_gaps(network), ", since a table had no band for it")
    if not cases.reach:
        pinned |= dict.fromkeys(cases.pick_lists, "")
    elif cases.reach < len(cases.pick_lists):
        limit = (
            f"This workbook follows a change in at most {cases.reach} of its pick-lists at once."
        )
        same = "+".join(map(unchanged, cases.pick_lists))
        yield limit, unless(f"{same}>={len(cases.pick_lists) - cases.reach}", f"{limit} {_AGAIN}")
    if None in cases.plans.values():
        way_in: dict[Plan | None, Way | None] = dict.fromkeys(cases.plans.values())
        way_in[None] = Fixed(True, "These choices need other cells")
        table = look_up(cases, way_in, [], {})
        key, _ = network.row_of(table, "Not followed")
        test = f"{network.nodes.pop(key).write(refer)}=0"
        limit = "Some choices change what there is to calculate"
        yield f"{limit}.", unless(test, f"This workbook cannot follow these choices. {_AGAIN}")
    for name, why in pinned.items():
        limit = f"This workbook cannot follow a change in {name}{why}."
        yield limit, unless(unchanged(name), f"{limit} {_AGAIN}")


def _behind_gaps(network: Network) -> list[str]:
    """The inputs of the look-ups that found nothing, so that the run took another way."""
    plan = network.base
    found = [
        name
        for (target, table), _ in plan.request.blocked
        for rule in plan.model.rules[target]
        if rule.id == table
        for name in rule.inputs
    ]
    for name in found:  # The list grows on the way, by all that could lead to each.
        rules = () if name in dict(plan.request.given) else plan.model.rules.get(name, ())
        found += {n for rule in rules for n in rule.inputs}.difference(found)
    return [name for name in plan.steps if name in found and name in network.inputs]
