"""The answer that stands above all results: a risk ratio, verdicts, or else the first result."""

from contextlib import suppress
from dataclasses import dataclass, field

from ..errors import Error
from ..model.display import is_above_limit
from ..solver import Need, Traced
from .calculation import PageRun, needs_to_ask
from .results import member


@dataclass(frozen=True)
class Headline:
    values: list[Traced]
    #: For a ratio: what it says, and `bad`, `warn` or `good`.
    finding: str = ""
    tone: str = ""
    #: What would give a ratio, if there is none.
    for_ratio: tuple[Need, ...] = ()
    #: For a verdict on each member of a group or list: the members by their answer, yes first.
    members: dict[str, list[str]] = field(default_factory=dict)


def headline(run: PageRun) -> Headline | None:
    if run.outcome is None or not run.outcome.graph.outputs:
        return None
    values = [run.traced[name] for name in run.outcome.graph.outputs]
    if ratios := [value for value in values if value.variable.limit is not None]:
        return _of_ratios(run, ratios)
    required = [value for value in values if value.name in run.flat.outputs]
    if not required:
        return None
    verdicts = _verdicts(required)
    members: dict[str, list[str]] = {}
    if verdicts and verdicts[0].variable.parts.index:
        for verdict in sorted(verdicts, key=lambda verdict: not verdict.value):
            members.setdefault(verdict.figure, []).append(member(run, verdict.name))
    return Headline(verdicts or required[:1], for_ratio=_for_ratio(run), members=members)


def _of_ratios(run: PageRun, ratios: list[Traced]) -> Headline:
    """Of equal ratios, that of a compartment is taken: it says where the risk is."""

    def rank(ratio: Traced) -> tuple[bool, float, bool]:
        variable = ratio.variable
        share = float(f"{ratio.value / (variable.limit or 1):.12g}")  # Noise must not break a tie.
        return is_above_limit(variable, ratio.value), share, bool(variable.compares)

    highest = max(ratios, key=rank)
    variable = highest.variable
    limit = variable.show(variable.limit or 0)
    if is_above_limit(variable, highest.value):
        meaning = ": safe use is not shown" if variable.compares else ""
        return Headline([highest], f"Above {limit}{meaning}", "bad")
    if any(run.flat.variables[name].limit is not None for name in _missing_outputs(run)):
        return Headline(
            [highest], "Incomplete: a ratio that is still missing may be higher", "warn"
        )
    several = sum(bool(ratio.variable.compares) for ratio in ratios) > 1
    return Headline([highest], f"{'No ratio is' if several else 'Not'} above {limit}", "good")


def _missing_outputs(run: PageRun) -> list[str]:
    return [name for name in run.flat.outputs if name not in run.traced]


def _verdicts(outputs: list[Traced]) -> list[Traced]:
    """If the first verdict is for each member of a group, the others give way to its members."""
    verdicts = [value for value in outputs if value.variable.kind == "verdict"]
    if not verdicts:
        return []
    first = verdicts[0].variable.parts
    if first.index:
        return [each for each in verdicts if each.variable.parts.declared == first.declared]
    return verdicts if outputs[0] in verdicts else [*verdicts, outputs[0]]


def _for_ratio(run: PageRun) -> tuple[Need, ...]:
    model = run.flat
    if ratios := [name for name in model.all_outputs if model.variables[name].limit is not None]:
        with suppress(Error):
            return tuple(needs_to_ask(run.solver.graph(run.inputs, (ratios[0],)).missing))
    return ()
