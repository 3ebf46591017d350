"""The routes that a browser sees. The script asks for the same pages, and patches them in."""

import re
from base64 import b64encode
from functools import lru_cache
from pathlib import PurePath
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Form, Query, Request, Response, UploadFile

from ..batch.options import BatchOptions
from ..errors import Error, quoted
from ..model.description import instances_in_words
from ..model.scenario import Model
from ..sheets.formats import MEDIA_TYPES, worked_sheet
from ..sheets.mathml import MATH_CSS
from ..sheets.phrases import Symbols
from ..sheets.symbols import symbols_for
from . import diagram, uploads
from .address import example_address, input_file, read_address
from .calculation import calculate
from .catalogue import NotFound
from .chart import charts
from .findings import cases
from .form import lay_out
from .guard import MAX_UPLOAD
from .json_api import Packs, attachment
from .render import page
from .results import errata_warnings, obstacles, other_warnings, results, still_needed

router = APIRouter(include_in_schema=False)


@lru_cache(maxsize=64)
def _symbols(model: Model) -> Symbols:
    return symbols_for(model.variables)


def _matches(model: Model, search: str) -> bool:
    """Whether each word of the search starts a word of the scenario."""
    variables = model.variables.values()
    words = [model.id, model.title, model.about, model.pack.title, model.pack.short]
    words += [word for v in variables for word in (v.name, *v.aliases, *v.choices)]
    text = " ".join(words).casefold()
    return all(
        re.search(rf"(?<![^\W_]){re.escape(word)}", text) for word in search.casefold().split()
    )


@router.get("/")
def find(packs: Packs, q: str = "") -> Response:
    documents, faults = packs.contents
    found = {pack: [m for m in models if _matches(m, q)] for pack, models in documents.items()}
    return page("find.html", documents=found, faults=faults, search=q)


@router.get("/scenarios/{scenario}")
def scenario(
    request: Request,
    packs: Packs,
    scenario: str,
    opened: Annotated[list[str], Query(alias="view.open", default_factory=list)],
    room: Annotated[float, Query(alias="view.room", ge=10, le=200)] = 32,
) -> Response:
    """`room` is the width for equations, in ems."""
    solvers = packs.solvers(scenario)
    model = solvers.corrected.model
    address = read_address(model, request.query_params.multi_items())
    run = calculate(solvers.pick(address.as_printed), address.typed)
    other_form = run
    if model.slips:
        other_form = calculate(solvers.pick(not address.as_printed), address.typed)
    items = run.inputs.items
    flat = symbols_for(run.flat.variables, items) if items.labels else _symbols(run.flat)
    symbols = {**_symbols(model), **flat}
    opened = list(map(items.by_position_if_sure, opened))
    return page(
        "scenario.html",
        model=model,
        address=address,
        run=run,
        symbols=symbols,
        shown=items.shown,
        form=lay_out(run),
        needs=still_needed(run),
        obstacles=obstacles(run),
        results=list(results(run, other_form, opened, symbols, room)),
        opened=opened,
        warnings=other_warnings(run),
        instances=instances_in_words(model),
        errata_warnings=errata_warnings(run),
        charts=charts(run),
        diagram=diagram.diagram(run),
        box=(diagram.WIDTH, diagram.HEIGHT),
        examples=[(e, example_address(model, e.inputs)) for e in model.examples if e.inputs],
        table_types=uploads.TABLE_TYPES,
        max_upload=MAX_UPLOAD,
    )


@router.get("/scenarios/{scenario}/download.{format}")
def download(request: Request, packs: Packs, scenario: str, format: str) -> Response:
    solvers, suffix = packs.solvers(scenario), f".{format}"
    address = read_address(solvers.corrected.model, request.query_params.multi_items())
    solver = solvers.pick(address.as_printed)
    if suffix == ".yaml":
        return attachment(input_file(solver.model, address), f"{scenario}.inputs.yaml", "text/yaml")
    if suffix not in MEDIA_TYPES:
        raise NotFound(f"There is no download in the format {quoted(format)}.")
    content = worked_sheet(solver, address.typed, suffix)
    return attachment(content, scenario + suffix, MEDIA_TYPES[suffix])


async def _fields(request: Request) -> dict[str, str]:
    return {name: text for name, text in (await request.form()).items() if isinstance(text, str)}


@router.post("/scenarios/{scenario}/batch")
def batch(
    request: Request,
    packs: Packs,
    scenario: str,
    table: UploadFile,
    fields: Annotated[dict[str, str], Depends(_fields)],
    format: Annotated[uploads.TableFormat, Form()] = "xlsx",
    sheet: Annotated[str, Form()] = "",
    encoding: Annotated[str, Form()] = "",
    decimal: Annotated[uploads.DecimalMark, Form()] = "",
) -> Response:
    """The address holds the values for every row. A column takes the place of such a value."""
    solvers = packs.solvers(scenario)
    address = read_address(solvers.corrected.model, request.query_params.multi_items())
    solver = solvers.pick(address.as_printed)
    values = dict(address.typed) if "use_form" in fields else {}
    run = calculate(solver, values)
    flat = run.flat
    chosen = {
        name.removeprefix("column."): variable
        for name, variable in fields.items()
        if name.startswith("column.") and variable
    }
    columns = {variable: header for header, variable in chosen.items()}
    options = BatchOptions(columns, sheet=sheet, encoding=encoding, decimal=decimal, on_page=True)
    shown: dict[str, Any] = {"headers": [], "feeds": {}, "error": "", "report": None}
    try:
        with uploads.saved(table) as upload:
            preview = uploads.TablePreview.of(flat, upload, options, run.inputs.items)
            shown["headers"] = preview.headers
            if len(columns) < len(chosen):
                raise Error("Two columns are set to give the same input. Change one.")
            feeds = preview.feeds(options)
            shown["feeds"] = {feed.header: feed for feed in feeds}
            values = uploads.not_in_table(solver, values, feeds)
            report, content = uploads.run_table(solver.model, upload, values, format, options)
    except Error as error:
        shown["error"] = str(error)
    else:
        shown |= {
            "report": report,
            "feeds": {feed.header: feed for feed in report.feeds},
            "name": f"{PurePath(table.filename or 'table').stem}-results.{format}",
            "href": f"data:{uploads.TABLE_TYPES[format]};base64,{b64encode(content).decode()}",
        }
    return page("batch.html", model=flat, address=address, values=values, chosen=chosen, **shown)


@router.get("/audit")
def audits(packs: Packs) -> Response:
    return page("audits.html", documents=packs.contents[0])


@router.get("/audit/{pack}")
def audit(packs: Packs, pack: str) -> Response:
    report = packs.report(pack)
    return page("audit.html", pack=report.models[0].pack, report=report, cases=cases(report))


@router.get("/math.css")
def math_css() -> Response:
    return Response(MATH_CSS, media_type="text/css")
