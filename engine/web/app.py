"""The application: pages, the JSON API and static files, behind the guard."""

import mimetypes
from collections.abc import Collection
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp

from .. import __version__
from ..errors import Error
from ..registry.library import Library
from . import assessment_page, jobs, json_api, opening, pages
from .catalogue import CatalogueCache, NotFound
from .guard import Guard
from .render import page

#: Python would ask the Windows registry, where .js is often text/plain, and a browser refuses that.
_STATIC_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(library: Library, hosts: Collection[str] = ()) -> ASGIApp:
    """`hosts` are the names that it answers to besides the loopback ones."""
    app = FastAPI(
        title="esdkit",
        version=__version__,
        openapi_url="/api/openapi.json",
        # FastAPI's own viewers load their scripts from the network.
        docs_url=None,
        redoc_url=None,
    )
    app.state.catalogues = CatalogueCache(library)
    app.include_router(json_api.router)
    app.include_router(pages.router)
    app.include_router(opening.router)
    app.include_router(jobs.router, prefix="/scenarios/{scenario}")
    app.include_router(assessment_page.router)
    app.include_router(jobs.router, prefix=assessment_page.PATH)
    for suffix, media_type in _STATIC_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    for kind in (Error, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _explain)
    return Guard(app, [host.lower() for host in hosts])


def _explain(request: Request, error: Exception) -> Response:
    status = 404 if isinstance(error, NotFound) else 422
    message = str(error)
    if isinstance(error, HTTPException):
        status, message = error.status_code, f"{error.detail}."
    elif isinstance(error, RequestValidationError):
        faults = (f"{'.'.join(map(str, e['loc']))}: {e['msg']}." for e in error.errors())
        message = " ".join(faults)
    # JSON may hold half a surrogate pair, which a message then quotes.
    problem = {"error": message, "name": error.variable if isinstance(error, Error) else ""}
    problem = {key: text.encode(errors="replace").decode() for key, text in problem.items() if text}
    if request.url.path.startswith("/api/"):
        return JSONResponse(problem, status)
    return page("problem.html", status, message=problem["error"])
