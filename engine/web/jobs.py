"""The routes for what is done with a page's inputs. The script asks for them in the background."""

from base64 import b64encode
from dataclasses import replace
from pathlib import PurePath
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Form, Request, Response, UploadFile

from ..batch.options import BatchOptions
from ..errors import Error, quoted
from ..sheets.formats import MEDIA_TYPES, sheet_file
from . import uncertainty, uploads
from .assessment_page import assessment_workspace
from .calculation import plan_ahead
from .catalogue import NotFound
from .json_api import Packs, attachment
from .render import page
from .solving import solution
from .table_template import table_template
from .workspace import Workspace, scenario_workspace

#: It is mounted under the path of each kind of page.
router = APIRouter(include_in_schema=False)


def _workspace(request: Request, packs: Packs) -> Workspace:
    pairs = request.query_params.multi_items()
    if scenario := request.path_params.get("scenario"):
        return scenario_workspace(packs, scenario, pairs)
    return assessment_workspace(packs, pairs)


Work = Annotated[Workspace, Depends(_workspace)]


@router.get("/download.{format}")
def download(work: Work, format: str) -> Response:
    suffix = f".{format}"
    if suffix == ".yaml":
        name, content = work.saved()
        return attachment(content, name, "text/yaml")
    if suffix not in MEDIA_TYPES:
        raise NotFound(f"There is no download in the format {quoted(format)}.")
    solver, inputs = work.as_command()
    content = sheet_file(solver, suffix, inputs)
    return attachment(content, work.file_name + suffix, MEDIA_TYPES[suffix])


@router.get("/plan", status_code=204)
def plan(work: Work) -> None:
    """For the empty field that the user has just entered, before the first key is pressed."""
    plan_ahead(work.solver, work.address, work.view.focus)


@router.get("/solution")
def solve(work: Work) -> Response:
    try:
        found = solution(work.run, work.view.target, work.view.unknown)
    except Error as error:
        return page("solution.html", work=work, solution=None, error=str(error))
    return page("solution.html", work=work, solution=found, error="")


@router.get("/sample")
def sample(work: Work) -> Response:
    try:
        found = uncertainty.sampled(work.run)
        main = found.spreads.get(work.view.plotted) or next(iter(found.spreads.values()))
        spreads = uncertainty.in_sight(found, main)
        plot = uncertainty.plot(main)
    except Error as error:
        return page("sample.html", work=work, error=str(error))
    return page(
        "sample.html", work=work, sample=found, error="", spreads=spreads, main=main, plot=plot
    )


@router.get("/template.xlsx")
def template(work: Work) -> Response:
    name = f"{work.file_name}-template.xlsx"
    return attachment(table_template(work.run, work.columns()), name, MEDIA_TYPES[".xlsx"])


async def _fields(request: Request) -> dict[str, str]:
    return {name: text for name, text in (await request.form()).items() if isinstance(text, str)}


@router.post("/batch")
def batch(
    work: Work,
    table: UploadFile,
    fields: Annotated[dict[str, str], Depends(_fields)],
    format: Annotated[uploads.TableFormat, Form()] = "xlsx",
    sheet: Annotated[str, Form()] = "",
    encoding: Annotated[str, Form()] = "",
    decimal: Annotated[uploads.DecimalMark, Form()] = "",
) -> Response:
    """The address holds the values for every row. A column takes the place of such a value."""
    if "use_form" not in fields:
        work = replace(work, address=replace(work.address, typed={}))
    run = work.run
    chosen = {
        name.removeprefix("column."): variable
        for name, variable in fields.items()
        if name.startswith("column.") and variable
    }
    columns = {variable: header for header, variable in chosen.items()}
    options = BatchOptions(columns, sheet=sheet, encoding=encoding, decimal=decimal, on_page=True)
    shown: dict[str, Any] = {"headers": [], "feeds": {}, "error": "", "done": None}
    try:
        solver, values = work.as_command()
        with uploads.saved(table) as upload:
            preview = uploads.TablePreview.of(run.flat, upload, options, run.inputs.items)
            shown["headers"] = preview.headers
            if len(columns) < len(chosen):
                raise Error("Two columns are set to give the same input. Change one.")
            feeds = preview.feeds(options)
            shown["feeds"] = {feed.header: feed for feed in feeds}
            values = uploads.not_in_table(solver, values, feeds)
            done = uploads.run_table(solver.model, upload, values, format, options)
    except Error as error:
        shown["error"] = str(error)
    else:
        stem = PurePath(table.filename or "table").stem
        shown |= {
            "done": done,
            "values": values,
            "feeds": {feed.header: feed for feed in done.report.feeds},
            "name": f"{stem}-results.{format}",
            "href": _data_address(done.content, uploads.TABLE_TYPES[format]),
            "record_name": f"{stem}-record.json" if format in ("csv", "tsv") else "",
            "record_href": _data_address(done.record.to_json().encode(), "application/json"),
        }
    return page("batch.html", work=work, model=run.flat, chosen=chosen, **shown)


def _data_address(content: bytes, media_type: str) -> str:
    """The file goes with the answer, since the server keeps nothing to be fetched later."""
    return f"data:{media_type};base64,{b64encode(content).decode()}"
