"""The chapter on the uses: the conditions of each, its releases, and its risk."""

from collections.abc import Iterator

from ...assessment.summary import Ratio
from ...errors import listing
from ...solver import Traced
from ..document import (
    Block,
    Code,
    Flag,
    Heading,
    Line,
    Paragraph,
    Strong,
    bullets,
    grid,
    joined,
    paragraphs,
    sentences,
)
from ..prose import prose
from ..value_tables import input_tables, inputs_in_sight, result_tables
from ..values import ShownValues, quantity_of
from .contents import ReportContents, ShownUse
from .overview import finding, ratio_cell

_COMMON = "These hold for every use that has no value of its own among its conditions."


def use_chapter(contents: ReportContents) -> Iterator[Block]:
    yield from _common_conditions(contents)
    for each in contents.uses:
        yield Heading(2, f"3.{each.number} {each.title}")
        yield from _introduction(each)
        own = [value for value in _conditions(each) if not _is_common(contents, each, value)]
        parts = {
            "Conditions": input_tables(each.values, own),
            "Releases" if each.use.ratios else "Results": _releases(each),
            "Concentrations and risk": _risk(each),
            "Other results": _other_results(each),
            "Notes and warnings": bullets([prose(t) for t in (*each.use.notes, *each.warnings)]),
        }
        for title, blocks in parts.items():
            if blocks:
                yield from (Heading(3, title), *blocks)


def _introduction(each: ShownUse) -> Iterator[Block]:
    use, why = each.use, each.summary.why
    yield Paragraph([Strong("Finding: "), *finding(each), "."])
    if why:
        yield Paragraph([Flag("What is missing:"), " ", *prose(sentences(why))])
    yield from paragraphs(use.about)
    where = ", ".join(filter(None, (use.pack.short or use.pack.title, use.source)))
    yield Paragraph(["Scenario: ", Code(use.scenario), f" ({where})." if where else "."])


def _conditions(each: ShownUse) -> list[Traced]:
    """Without the substance's properties, unless the use has its own value for one."""
    return [
        value
        for value in inputs_in_sight(each.values)
        if not value.link and (value.is_given or not value.variable.of_substance)
    ]


def _is_common(contents: ReportContents, each: ShownUse, value: Traced) -> bool:
    """What a release rests on stays with its use, even if another use has the same."""
    return value.name in contents.sharing.shared and value.name not in each.behind_releases


def _common_conditions(contents: ReportContents) -> Iterator[Block]:
    traced: dict[str, Traced] = {}
    for each in contents.uses:
        for value in _conditions(each):
            if _is_common(contents, each, value):
                traced.setdefault(each.values.name(value.name), value)
    if traced:
        values = contents.bare_values(traced.values())
        yield Paragraph([Strong("Common conditions."), f" {_COMMON}"], leads=True)
        yield from input_tables(values, traced.values())


def _releases(each: ShownUse) -> list[Block]:
    blocks = result_tables(each.values, each.releases, is_grouped=not each.use.ratios)
    missing = (name for name in each.use.releases if name in each.values.run.outcome.graph.missing)
    if names := listing(map(each.values.name, missing)):
        blocks.append(Paragraph([Flag("Not calculated:"), *prose(f" {names}.")]))
    return blocks


def _risk(each: ShownUse) -> list[Block]:
    values = each.values
    rows: list[list[str | Line]] = []
    for compartment, ratio in each.summary.ratios.items():
        compared = (values.run.traced.get(name) for name in ratio.compares)
        cells: list[Line] = [_marked(value) if value else ["–"] for value in compared]
        remark = _remark(values, ratio)
        rows.append([compartment, *cells, ratio_cell(ratio, " (above 1)"), remark])
    return grid(["Compartment", "Concentration (PEC)", "PNEC", "Risk ratio", "Note"], rows)


def _marked(value: Traced) -> Line:
    is_own = value.is_given and not value.link
    return [*quantity_of(value), " (given)" if is_own else ""]


def _remark(values: ShownValues, ratio: Ratio) -> Line:
    """Why a ratio is not simply the one figure over the other."""
    value = values.traced.get(ratio.name)
    if value is None:
        return [] if ratio.is_missing else prose(ratio.why)
    if value.is_given:
        return [Flag("not calculated from these two")]
    factors = (values.traced[name] for name in ratio.factors)
    return joined([[*values.about(each), ": ", *quantity_of(each)] for each in factors], "; ")


def _other_results(each: ShownUse) -> list[Block]:
    variables = each.values.run.model.variables
    compared = (name for ratio in each.use.ratios for name in variables[ratio].compares)
    shown = {*each.releases, *each.use.ratios, *compared, each.use.highest}
    others = [name for name in each.results if name not in shown]
    return result_tables(each.values, others, is_grouped=False)
