"""Opens a saved file, by sending the browser to the address that holds its content."""

from fastapi import APIRouter, Response, UploadFile
from fastapi.responses import RedirectResponse

from ..errors import Error
from ..registry.documents import is_meant_as_assessment
from .assessment_address import assessment_address
from .assessment_page import PATH
from .json_api import Packs
from .saved_files import inputs_address, open_file

router = APIRouter(include_in_schema=False)


@router.post("/open")
def open_saved(packs: Packs, file: UploadFile, scenario: str = "") -> Response:
    """`scenario` is the one on whose page it is opened. One that the file names comes first."""
    name = file.filename or "The file"
    opened = open_file(name, file.file.read())
    if is_meant_as_assessment(opened.root):
        return RedirectResponse(PATH + assessment_address(packs, opened).query, 303)
    if opened.root.keys() & {"scenario", "part"} and "variables" in opened.root:
        raise Error(f"{name} defines a scenario. Add its folder with esdkit serve --pack.")
    scenario = opened.scenario or scenario
    if not scenario:
        raise Error(
            f"{name} does not say which scenario its inputs are for. Go to that scenario's page, "
            "and open it there."
        )
    address = inputs_address(packs.solvers(scenario).corrected.model, opened)
    return RedirectResponse(f"/scenarios/{scenario}{address.query}", 303)
