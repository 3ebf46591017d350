"""The templates, which escape all text, and the filters that they share."""

from typing import Any
from urllib.parse import quote

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from starlette.responses import HTMLResponse

from ..errors import listing
from ..model.names import FlatName, declared_name
from ..sheets.mathml import mathml
from ..sheets.phrases import source
from ..sheets.symbols import unit_text

_templates = Environment(
    loader=PackageLoader(__package__),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.filters |= {
    "math": lambda math: Markup(mathml(math)),
    "unit": unit_text,
    "source": source,
    "listing": listing,
    "index": lambda name: FlatName.parse(name).index_text,
    "declared": declared_name,
    # A flat name may hold a space, which an id may not.
    "id": lambda name: quote(name, safe=""),
}


def page(template: str, status: int = 200, **context: Any) -> HTMLResponse:
    return HTMLResponse(_templates.get_template(template).render(context), status)
