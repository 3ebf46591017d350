"""The JSON API. Each route answers what the command of the same name prints or writes."""

import json
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Form, Request, Response, UploadFile
from pydantic import BaseModel, ConfigDict, Field

from ..api import Scenario
from ..batch.options import BatchOptions
from ..errors import Error
from ..model.description import describe
from ..sheets.formats import MEDIA_TYPES, reference_sheet, worked_sheet
from .catalogue import Catalogue
from .uploads import TABLE_TYPES, DecimalMark, TableFormat, run_table, saved


class Problem(BaseModel):
    error: str = Field(description="What is wrong, and how to fix it.")
    name: str | None = Field(None, description="The input that it is about.")


class _CalculationRequest(BaseModel):
    model_config = ConfigDict(extra="forbid")

    inputs: dict[str, Any] = Field(
        {},
        description="As in an input file: text with a unit, or a number in the declared unit.",
    )
    want: list[str] = Field([], description="Variables to calculate in place of the outputs.")
    as_printed: bool = Field(False, description="Run known slips, not their corrections.")


class RunRequest(_CalculationRequest):
    solve_for: str | None = Field(None, description="An input to find from a given result.")


class SheetRequest(_CalculationRequest):
    format: Literal["pdf", "html", "tex", "md", "xlsx"]


def _catalogue(request: Request) -> Catalogue:
    catalogue: Catalogue = request.app.state.catalogues.current()
    return catalogue


Packs = Annotated[Catalogue, Depends(_catalogue)]

router = APIRouter(
    prefix="/api",
    responses={
        404: {"model": Problem, "description": "No such scenario or pack"},
        422: {"model": Problem, "description": "Bad or missing input"},
    },
    generate_unique_id_function=lambda route: route.name,
)


def _file_of(*media_types: str) -> dict[int | str, dict[str, Any]]:
    return {200: {"description": "The file", "content": {each: {} for each in media_types}}}


def attachment(content: bytes, name: str, media_type: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, headers=headers, media_type=media_type)


@router.get("/scenarios")
def scenarios(packs: Packs) -> list[dict[str, str]]:
    """The id and title of each scenario, as `esdkit list --json` prints them."""
    models = (model for members in packs.contents[0].values() for model in members)
    return [{"id": m.id, "title": m.title} for m in sorted(models, key=lambda m: m.id)]


@router.get("/scenarios/{scenario}")
def show(packs: Packs, scenario: str) -> dict[str, Any]:
    """Its variables, formulas and tables, as `esdkit show --json` prints them."""
    return describe(packs.solvers(scenario).corrected.model)


@router.post("/scenarios/{scenario}/run")
def run(packs: Packs, scenario: str, body: RunRequest) -> dict[str, Any]:
    """Every value with its unit and origin, as `esdkit run --json` prints them."""
    ready = Scenario(packs.solvers(scenario).corrected.model)
    return ready.run(body.inputs, body.want, body.solve_for, body.as_printed).to_json()


@router.post(
    "/scenarios/{scenario}/sheet",
    response_class=Response,
    responses=_file_of(*MEDIA_TYPES.values()),
)
def sheet(packs: Packs, scenario: str, body: SheetRequest) -> Response:
    """The worked sheet for these inputs, or with none the reference sheet."""
    solver, suffix = packs.solvers(scenario).pick(body.as_printed), f".{body.format}"
    if body.inputs or body.want:
        content = worked_sheet(solver, body.inputs, suffix, tuple(body.want))
    else:
        content = reference_sheet([solver.model], suffix)
    return attachment(content, scenario + suffix, MEDIA_TYPES[suffix])


@router.post(
    "/scenarios/{scenario}/batch",
    response_class=Response,
    responses=_file_of(*TABLE_TYPES.values()),
)
def batch(
    packs: Packs,
    scenario: str,
    table: UploadFile,
    format: Annotated[TableFormat, Form()] = "csv",
    inputs: Annotated[str, Form(description="A JSON object of values for every row.")] = "{}",
    columns: Annotated[str, Form(description="A JSON object of names and headers.")] = "{}",
    as_printed: Annotated[bool, Form()] = False,
    sheet: Annotated[str, Form()] = "",
    encoding: Annotated[str, Form()] = "",
    decimal: Annotated[DecimalMark, Form()] = "",
) -> Response:
    """The table with its results. The header `Esdkit-Report` has counts, warnings and notes."""
    model = packs.solvers(scenario).pick(as_printed).model
    chosen = {name: str(header) for name, header in _object("columns", columns).items()}
    options = BatchOptions(chosen, sheet=sheet, encoding=encoding, decimal=decimal)
    with saved(table) as upload:
        done = run_table(model, upload, _object("inputs", inputs), format, options)
    response = attachment(done.content, f"{scenario}.{format}", TABLE_TYPES[format])
    response.headers["Esdkit-Report"] = json.dumps(
        {key: getattr(done.report, key) for key in ("rows", "failed", "warnings", "notes")}
    )
    return response


@router.get("/audit/{pack}")
def audit(packs: Packs, pack: str) -> dict[str, Any]:
    """The findings and recomputed figures of one pack, as `esdkit audit --json` prints them."""
    return packs.report(pack).to_json()


def _object(field: str, text: str) -> dict[str, Any]:
    try:
        found = json.loads(text)
    except (ValueError, RecursionError):
        found = None
    if not isinstance(found, dict):
        raise Error(f"{field} must be a JSON object.")
    return found
