"""One box of the form: what it holds, what stands in for it, and how it was read."""

from dataclasses import dataclass, replace

from ..model.names import declared_name
from ..model.variables import Variable
from ..quantities.display import in_full
from ..sheets.phrases import source
from ..sheets.symbols import unit_text
from .calculation import PageRun


@dataclass(frozen=True)
class Field:
    #: Its flat name.
    name: str
    #: None for a name in the address that the scenario lacks.
    variable: Variable | None
    text: str
    error: str
    #: Where the user says that the value is from.
    own_source: str = ""
    #: What stands in for an empty field, with where it comes from.
    fallback: str = ""
    origin: str = ""
    source: str = ""
    #: How the typed text was understood, if it is more than a bare number.
    reading: str = ""
    #: The same bare number as a per cent, which the user may have meant.
    per_cent: str = ""
    unused: bool = False
    needed: bool = False
    #: It stands elsewhere in the form, and is only pointed to here.
    elsewhere: bool = False


def field_of(run: PageRun, flat: str) -> Field:
    variable = run.solver.model.variables.get(declared_name(flat))
    text, own_source = run.address.typed.get(flat, ""), run.address.sources.get(flat, "")
    field = Field(flat, variable, text, run.errors.get(flat, ""), own_source)
    if variable is None or variable.kind == "list" or field.error:
        return field
    if flat in run.inputs.values:
        field = _as_read(run, field, variable)
    elif traced := run.traced.get(flat):
        return replace(field, fallback=traced.figure, origin=traced.origin, source=source(traced))
    if preset := run.solver.model.presets.values.get(flat):
        fallback = variable.figure(preset.value, exact=True)
        return replace(field, fallback=fallback, origin="given", source=f"in {preset.owner}")
    if default := variable.default:
        fallback = variable.figure(default.value, exact=True)
        notes = [default.ref] if default.ref else []
        if run.solver.model.rules.get(variable.name) and not run.traced:
            notes.append("unless other inputs give it")
        return replace(field, fallback=fallback, origin="default", source=", ".join(notes))
    return field


def _as_read(run: PageRun, field: Field, variable: Variable) -> Field:
    value = run.inputs.values[field.name]
    figure = variable.figure(value, exact=True)
    unused = bool(run.outcome and field.name in run.outcome.graph.unused and not run.missing)
    field = replace(field, unused=unused)
    if variable.kind != "number":
        return replace(field, text=figure)
    if distribution := run.distributions.get(field.name):
        return replace(field, reading=distribution.text)
    if value and variable.is_fraction and _is_bare(field.text):
        return replace(field, reading=f"{in_full(value * 100)} %", per_cent=f"{field.text} %")
    if variable.is_fraction and field.text.endswith("%"):
        return replace(field, reading=f"{in_full(value * 100)} %")
    if figure == field.text:
        return field
    return replace(field, reading=f"{figure} {unit_text(variable.unit)}".strip())


def _is_bare(text: str) -> bool:
    return set(text) <= set("0123456789.,eE+- ")
