"""The JSON API. Each route answers what the command of the same name prints or writes."""

import json
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Form, Request, Response, UploadFile
from pydantic import BaseModel, ConfigDict, Field

from ..api import Scenario
from ..batch.options import BatchOptions
from ..errors import Error
from ..model.description import describe
from ..sheets.formats import MEDIA_TYPES, sheet_file
from .catalogue import Catalogue, Solvers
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
    format: Literal["docx", "pdf", "html", "tex", "md", "xlsx"]


class SampleRequest(_CalculationRequest):
    n: int = Field(10_000, ge=1, description="The number of draws.")
    seed: int = Field(0, ge=0)
    ranges: bool = Field(False, description="Also draw from the ranges that the tables give.")


class _WithAssessment(BaseModel):
    assessment: str = Field(description="The text of its file, in YAML or JSON.")


class AssessmentRunRequest(RunRequest, _WithAssessment):
    pass


class AssessmentSheetRequest(SheetRequest, _WithAssessment):
    pass


class AssessmentSampleRequest(SampleRequest, _WithAssessment):
    pass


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


_SHEETS = _file_of(*MEDIA_TYPES.values())
_TABLES = _file_of(*TABLE_TYPES.values())
#: What messages call an assessment that comes as text.
_ASSESSMENT = "assessment.yaml"


def attachment(content: bytes, name: str, media_type: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, headers=headers, media_type=media_type)


@router.get("/scenarios")
def scenarios(packs: Packs) -> list[dict[str, str]]:
    """The id and title of each scenario, as `esdkit list --json` prints them."""
    models = (model for members in packs.contents.documents.values() for model in members)
    return [{"id": m.id, "title": m.title} for m in sorted(models, key=lambda m: m.id)]


@router.get("/scenarios/{scenario}")
def show(packs: Packs, scenario: str) -> dict[str, Any]:
    """Its variables, formulas and tables, as `esdkit show --json` prints them."""
    return describe(packs.solvers(scenario).corrected.model)


@router.post("/scenarios/{scenario}/run")
def run(packs: Packs, scenario: str, body: RunRequest) -> dict[str, Any]:
    """Every value with its unit and origin, as `esdkit run --json` prints them."""
    return _run(packs.solvers(scenario), body)


@router.post("/assessment/run")
def run_assessment(packs: Packs, body: AssessmentRunRequest) -> dict[str, Any]:
    """What `esdkit run --json` prints for its file. `inputs` take the place of the file's."""
    return _run(packs.read_assessment(body.assessment, _ASSESSMENT), body)


def _run(solvers: Solvers, body: RunRequest) -> dict[str, Any]:
    ready = Scenario(solvers.corrected.model)
    return ready.run(body.inputs, body.want, body.solve_for, body.as_printed).to_json()


@router.post("/scenarios/{scenario}/sample")
def sample(packs: Packs, scenario: str, body: SampleRequest) -> dict[str, Any]:
    """Percentiles, chances and drivers, as `esdkit sample --json` prints them."""
    return _sample(packs.solvers(scenario), body)


@router.post("/assessment/sample")
def sample_assessment(packs: Packs, body: AssessmentSampleRequest) -> dict[str, Any]:
    """What `esdkit sample --json` prints for its file."""
    return _sample(packs.read_assessment(body.assessment, _ASSESSMENT), body)


def _sample(solvers: Solvers, body: SampleRequest) -> dict[str, Any]:
    found = Scenario(solvers.corrected.model).sample(
        body.inputs,
        body.n,
        body.seed,
        want=body.want,
        ranges=body.ranges,
        as_printed=body.as_printed,
    )
    return found.to_json()


@router.post("/scenarios/{scenario}/sheet", response_class=Response, responses=_SHEETS)
def sheet(packs: Packs, scenario: str, body: SheetRequest) -> Response:
    """The worked sheet for these inputs, or with none the reference sheet."""
    return _sheet(packs.solvers(scenario), body, scenario)


@router.post("/assessment/sheet", response_class=Response, responses=_SHEETS)
def report(packs: Packs, body: AssessmentSheetRequest) -> Response:
    """Its report, as `esdkit sheet` writes it."""
    return _sheet(packs.read_assessment(body.assessment, _ASSESSMENT), body, "assessment")


def _sheet(solvers: Solvers, body: SheetRequest, name: str) -> Response:
    solver, suffix = solvers.pick(body.as_printed), f".{body.format}"
    content = sheet_file(solver, suffix, body.inputs or None, want=tuple(body.want))
    return attachment(content, name + suffix, MEDIA_TYPES[suffix])


@dataclass(frozen=True)
class _BatchForm:
    table: UploadFile
    format: Annotated[TableFormat, Form()] = "csv"
    inputs: Annotated[str, Form(description="A JSON object of values for every row.")] = "{}"
    columns: Annotated[str, Form(description="A JSON object of names and headers.")] = "{}"
    as_printed: Annotated[bool, Form()] = False
    sheet: Annotated[str, Form()] = ""
    encoding: Annotated[str, Form()] = ""
    decimal: Annotated[DecimalMark, Form()] = ""


@router.post("/scenarios/{scenario}/batch", response_class=Response, responses=_TABLES)
def batch(packs: Packs, scenario: str, form: Annotated[_BatchForm, Depends()]) -> Response:
    """The table with its results. The header `Esdkit-Report` has counts, warnings and notes."""
    return _batch(packs.solvers(scenario), form, scenario)


@router.post("/assessment/batch", response_class=Response, responses=_TABLES)
def batch_assessment(
    packs: Packs, assessment: Annotated[str, Form()], form: Annotated[_BatchForm, Depends()]
) -> Response:
    """The same for an assessment, which is given as the text of its file."""
    return _batch(packs.read_assessment(assessment, _ASSESSMENT), form, "assessment")


def _batch(solvers: Solvers, form: _BatchForm, name: str) -> Response:
    model, inputs = solvers.pick(form.as_printed).model, _object("inputs", form.inputs)
    chosen = {name: str(header) for name, header in _object("columns", form.columns).items()}
    options = BatchOptions(chosen, sheet=form.sheet, encoding=form.encoding, decimal=form.decimal)
    with saved(form.table) as upload:
        done = run_table(model, upload, inputs, form.format, options)
    response = attachment(done.content, f"{name}.{form.format}", TABLE_TYPES[form.format])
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
