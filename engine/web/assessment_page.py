"""The page of an assessment, and the way to it from a scenario's page."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from ..assessment.summary import Ratio, Summary, is_doubtful, summarise, top_ratio
from ..model.assessment import Use
from ..model.evidence import Erratum
from ..model.names import NO_NAMES, ItemNames, declared_name, use_of
from ..model.scenario import Model
from ..model.variables import Variable
from ..sheets.phrases import Symbols
from ..sheets.symbols import symbols_for
from ..solver import Solver
from .address import Pairs, by_kind, read_address, read_texts
from .assessment_address import after_buttons, assessment_file, from_scenario, usual_title
from .assessment_form import lay_out_assessment
from .catalogue import Catalogue
from .json_api import Packs
from .render import page
from .results import ResultGroups, results
from .view import read_view
from .workspace import Workspace, scenario_workspace

PATH = "/assessment"

router = APIRouter(include_in_schema=False)


class AssessmentWorkspace(Workspace):
    """Its model has the uses alone and every value is an input, so typing builds no new model."""

    @cached_property
    def symbols(self) -> Symbols:
        """Without the names of the uses: the steps of a result are all within one."""
        flat, items = self.run.flat, self.run.inputs.items
        return _bare_symbols(flat, items) if items.labels else _usual_bare_symbols(flat)

    @property
    def file_name(self) -> str:
        words = re.findall(r"[a-z0-9]+", self.address.text("file", "name").lower())
        return "-".join(("assessment", *words))[:80]

    def saved(self) -> tuple[str, bytes]:
        return f"{self.file_name}.yaml", assessment_file(self.address)

    def as_command(self) -> tuple[Solver, Mapping[str, object]]:
        """The saved file itself, and beside it the medians, so that a report's command runs."""
        file, content = self.saved()
        solvers = self.packs.read_assessment(content.decode(), file)
        medians = {name: self.run.given[name] for name in self.run.distributions}
        return solvers.pick(self.address.as_printed), medians

    def columns(self) -> list[str]:
        """The substance's columns, if it has any, since each row of a table is a substance."""
        names = [name for name in super().columns() if not use_of(name)]
        return names or super().columns()


@dataclass(frozen=True)
class UseResults:
    use: Use
    releases: ResultGroups
    #: All but its ratios, which are in the table. None while their fold is closed.
    others: ResultGroups | None
    key: str


def assessment_workspace(packs: Catalogue, pairs: Pairs) -> Workspace:
    pairs = after_buttons(pairs)
    bare = (name for name, text in by_kind(pairs).get("", ()) if text and not use_of(name))
    solvers = packs.assessment(read_texts(pairs).get("use", {}), set(bare) - {"as-printed"})
    address = read_address(solvers.corrected.model, pairs)
    return AssessmentWorkspace(packs, PATH, solvers, address, read_view(pairs))


@router.get(PATH)
def assessment(request: Request, packs: Packs) -> Response:
    work = assessment_workspace(packs, request.query_params.multi_items())
    assert work.model.assessment
    uses, outcome = work.model.assessment.uses, work.run.outcome
    summary = summarise(outcome) if outcome and uses else None
    seen: set[Erratum] = set()
    return page(
        "assessment.html",
        work=work,
        form=lay_out_assessment(work),
        summary=summary,
        worst=top_ratio(summary.rows) if summary else None,
        blanks=_blanks(summary) if summary else [],
        uses=[_use_results(work, use, seen) for use in uses],
        warnings=work.run.warnings(seen),
        doubtful=[use.name for use in uses if outcome and is_doubtful(outcome, use)],
        plotted=_plotted(work, summary) if summary else "",
        documents=packs.contents.documents,
        usual_title=usual_title(work.address),
    )


@router.get("/scenarios/{scenario}/assess")
def assess(request: Request, packs: Packs, scenario: str) -> Response:
    address = scenario_workspace(packs, scenario, request.query_params.multi_items()).address
    return RedirectResponse(PATH + from_scenario(packs, scenario, address).query, 303)


def _bare_symbols(model: Model, items: ItemNames = NO_NAMES) -> Symbols:
    by_use: dict[str, dict[str, Variable]] = {}
    for name, variable in model.variables.items():
        by_use.setdefault(use_of(name), {})[name] = variable
    own = (symbols_for(variables, items, are_bare=True) for variables in by_use.values())
    return {name: symbol for each in own for name, symbol in each.items()}


_usual_bare_symbols = lru_cache(maxsize=16)(_bare_symbols)


def _blanks(summary: Summary) -> list[Ratio]:
    """The compartments' ratios that have no value, which the legend explains."""
    return [ratio for row in summary.rows for ratio in row.ratios.values() if ratio.value is None]


def _plotted(work: Workspace, summary: Summary) -> str:
    """The highest ratio that an uncertain input moves, or else the highest."""
    assert work.run.outcome
    moved = work.run.outcome.graph.downstream(*work.run.distributions)
    ratios = (each for row in summary.rows for each in (row.highest, *row.ratios.values()))
    known = [(r.name in moved, r.value, r.name) for r in ratios if r and r.value is not None]
    return max(known, key=lambda each: each[:2])[2] if known else ""


def _use_results(work: Workspace, use: Use, seen: set[Erratum]) -> UseResults:
    flat, key = work.run.flat, f"{use.name} results"
    names = [n for n in flat.all_outputs if use_of(n) == use.name]
    first = [name for name in names if declared_name(name) in use.releases or not use.highest]
    releases = results(work, first, f"{use.name} inner releases", seen)
    if key not in work.view.opened:
        return UseResults(use, releases, None, key)
    rest = (name for name in names if name not in (*first, *use.ratios, use.highest))
    return UseResults(use, releases, results(work, rest, f"{use.name} inner results", seen), key)
