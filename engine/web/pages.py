"""The routes that a browser sees. The script asks for the same pages, and patches them in."""

from fastapi import APIRouter, Request, Response

from ..model.description import instances_in_words
from ..model.evidence import Erratum
from ..sheets.mathml import MATH_CSS
from . import diagram
from .address import example_address
from .chart import charts
from .findings import audit_cards
from .form import lay_out
from .headline import headline
from .json_api import Packs
from .render import page
from .results import results
from .search import search
from .workspace import scenario_workspace

router = APIRouter(include_in_schema=False)


@router.get("/")
def find(packs: Packs, q: str = "") -> Response:
    documents, faults = packs.contents
    models = (model for members in documents.values() for model in members)
    hits = search(models, q) if q.strip() else []
    return page("find.html", documents=documents, faults=faults, search=q, hits=hits)


@router.get("/scenarios/{scenario}")
def scenario(request: Request, packs: Packs, scenario: str) -> Response:
    work = scenario_workspace(packs, scenario, request.query_params.multi_items())
    model, run = work.model, work.run
    seen: set[Erratum] = set()
    return page(
        "scenario.html",
        work=work,
        form=lay_out(run, work.view),
        headline=headline(run),
        results=results(work, run.flat.all_outputs, "inner results", seen),
        warnings=run.warnings(seen),
        instances=instances_in_words(model),
        charts=charts(run),
        diagram=diagram.diagram(run),
        box=(diagram.WIDTH, diagram.HEIGHT),
        examples=[(e, example_address(model, e.inputs)) for e in model.examples if e.inputs],
    )


@router.get("/audit")
def audits(packs: Packs) -> Response:
    return page("audits.html", documents=packs.contents.documents)


@router.get("/audit/{pack}")
def audit(packs: Packs, pack: str) -> Response:
    report = packs.report(pack)
    return page("audit.html", pack=report.models[0].pack, report=report, groups=audit_cards(report))


@router.get("/math.css")
def math_css() -> Response:
    return Response(MATH_CSS, media_type="text/css")
