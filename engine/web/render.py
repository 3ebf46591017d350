"""The templates, which escape all text, and the filters and functions that they share."""

from typing import Any
from urllib.parse import quote

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from starlette.responses import HTMLResponse

from ..assessment.summary import has_doubtful_method
from ..errors import counted, listing
from ..model.display import is_folded
from ..model.names import FlatName, declared_name
from ..sampling.spread import per_cent
from ..sheets.mathml import mathml
from ..sheets.phrases import source
from ..sheets.symbols import unit_text
from . import results, solving, uncertainty
from .catalogue import year_of
from .guard import MAX_UPLOAD
from .uploads import TABLE_TYPES

_templates = Environment(
    loader=PackageLoader(__package__),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_templates.filters |= {
    "math": lambda math: Markup(mathml(math)),
    "unit": unit_text,
    "source": source,
    "listing": listing,
    "year": year_of,
    "per_cent": per_cent,
    "index": lambda name: FlatName.parse(name).index_text,
    "declared": declared_name,
    # A flat name may hold a space, which an id may not.
    "id": lambda name: quote(name, safe=""),
}
_templates.globals |= {
    "counted": counted,
    "is_folded": is_folded,
    "result_of": results.result,
    "unknowns": solving.unknowns,
    "covering": uncertainty.covering,
    "has_doubtful_method": has_doubtful_method,
    "has_ranges": uncertainty.has_ranges,
    "draws_from_ranges": uncertainty.draws_from_ranges,
    "table_types": TABLE_TYPES,
    "max_upload": MAX_UPLOAD,
}


def page(template: str, status: int = 200, **context: Any) -> HTMLResponse:
    return HTMLResponse(_templates.get_template(template).render(context), status)
