"""Decides which column feeds which variable, and in what unit."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import NoReturn

import polars as pl

from ..errors import Error, did_you_mean, listing, quoted
from ..model.values import conversion_for
from ..model.variables import Variable
from ..quantities.units import Unit, read_unit
from .feeds import ColumnMapping, Feed, UnitColumn
from .header_text import name_key, read_header
from .hints import assumed_units, hints, instance_warnings, speaks_of_another_thing, title_warnings
from .meanings import HeaderMeaning, are_at_odds, fitting
from .names import (
    PROVENANCE,
    ROW_LABELS,
    ChosenColumn,
    HeaderNames,
    logarithm_of,
    split_unit,
    with_restatements,
)
from .options import BatchOptions
from .table import ColumnHeader, InputTable
from .unit_columns import with_unit_columns


@dataclass(frozen=True)
class _Claim:
    """A column whose header names a variable."""

    position: int
    header: ColumnHeader
    variable: Variable
    name: str
    #: The header is the name alone, or with a fitting unit in the usual place. Any other claim
    #: gives way to one that is plain, and to a value that is given for every row.
    is_plain: bool


def map_columns(
    names: HeaderNames,
    table: InputTable,
    sample: pl.DataFrame,
    options: BatchOptions,
    given: Collection[str] = (),
    skip: Collection[int] = (),
) -> ColumnMapping:
    """`given` have a value for every row. The columns at `skip` feed only if they were chosen."""
    mapping, headers = ColumnMapping(), table.headers
    for chosen in names.chosen.values():
        if chosen.header:
            mapping.feeds.append(_chosen_feed(names, chosen, headers, options, mapping.warnings))
    taken = {*skip, *(feed.position for feed in mapping.feeds)}
    claims = [_claim(names, i, each, options) for i, each in enumerate(headers) if i not in taken]
    for claim in _standing(names, list(filter(None, claims)), given, options):
        if feed := _claimed_feed(names, claim, options, mapping.warnings):
            mapping.feeds.append(feed)
    mapping.feeds.sort(key=lambda feed: feed.position)
    feeds = with_unit_columns(mapping.feeds, headers, sample, options)
    mapping.feeds = [replace(feed, name=names.items.by_position(feed.name)) for feed in feeds]

    used = {feed.position for feed in mapping.feeds}
    used |= {feed.unit_column.position for feed in mapping.feeds if feed.unit_column}
    idle = {i: each for i, each in enumerate(headers) if i not in used and each.text.strip()}
    mapping.left_alone = [header.text for header in idle.values()]
    settled = [*given, *names.chosen, *(feed.variable.name for feed in mapping.feeds)]
    candidates = {i: header for i, header in idle.items() if i not in skip}
    found = hints(names, candidates, sample, with_restatements(names.model, settled), options)
    mapping.notes += [*assumed_units(mapping.feeds), *found.notes]
    mapping.warnings += [*found.warnings, *title_warnings(table.titles, mapping.feeds)]
    mapping.warnings += instance_warnings(names, candidates.values(), settled, options)
    return mapping


def _chosen_feed(
    names: HeaderNames,
    chosen: ChosenColumn,
    headers: Sequence[ColumnHeader],
    options: BatchOptions,
    warnings: list[str],
) -> Feed:
    position, variable = _position(chosen.header, headers), names.model.names[chosen.name]
    header = headers[position].text
    claim = _Claim(position, headers[position], variable, chosen.name, is_plain=True)
    # A header of one letter is a symbol, and no unit.
    meaning = read_header(header if len(header.strip()) > 1 else "", variable)
    if meaning.logarithm:
        _refuse_logarithm(names, claim, meaning, options)
    named = [names.model.names[name] for name in names.in_front(header)]
    is_log = read_header(header).logarithm
    if not is_log and any(logarithm_of(names.model, other) is variable for other in named):
        warnings.append(f"The column {quoted(header)} was read as a logarithm, {variable.name}.")
    if chosen.unit is None:
        if reason := meaning.doubt or meaning.misfit or _unknown_unit(meaning, variable):
            _refuse(claim, reason, options)
        return Feed(position, header, variable, chosen.name, meaning.unit)
    texts = [each.text for each in headers]
    if chosen.unit in texts and not _fits(chosen.unit, variable):
        units = UnitColumn(texts.index(chosen.unit), chosen.unit)
        return Feed(position, header, variable, chosen.name, meaning.unit, units)
    unit = _stated_unit(claim, chosen.unit)
    if are_at_odds(meaning.unit, unit, variable) or meaning.misfit or meaning.doubt:
        warnings.append(
            f"The column {quoted(header)} was read in {unit.label}, as you stated, and what its "
            "header says of a unit or a scale was set aside."
        )
    return Feed(position, header, variable, chosen.name, unit, unit_is_chosen=True)


def _stated_unit(claim: _Claim, text: str) -> Unit:
    try:
        unit = read_unit(text)
        conversion_for(claim.variable, unit, claim.name)
    except Error as error:
        raise Error(f"{_cannot_give(claim)}: {str(error).removesuffix('.')}.") from None
    return unit


def _position(wanted: str, headers: Sequence[ColumnHeader]) -> int:
    key = name_key(wanted)
    found = (
        [i for i, header in enumerate(headers) if header.text == wanted]
        or [i for i, header in enumerate(headers) if name_key(header.text) == key]
        or [i for i, header in enumerate(headers) if name_key(header.name) == key]
        or [i for i, header in enumerate(headers) if name_key(split_unit(header.name)[0]) == key]
        or [i for i, header in enumerate(headers) if _is_lower_part(key, header)]
    )
    texts = [header.text for header in headers]
    if not found:
        hint = did_you_mean(wanted, texts) or f"It has {listing(map(quoted, filter(None, texts)))}."
        raise Error(f"The table has no column {quoted(wanted)}. {hint}")
    if len(found) > 1:
        raise Error(f"The table has {len(found)} columns headed {quoted(wanted)}. Rename one.")
    return found[0]


def _is_lower_part(key: str, header: ColumnHeader) -> bool:
    lower = header.text.removeprefix(header.name)
    return key in (name_key(lower), name_key(split_unit(lower)[0]))


def _claim(
    names: HeaderNames, position: int, header: ColumnHeader, options: BatchOptions
) -> _Claim | None:
    model = names.model
    if name_key(header.text) in ROW_LABELS and header.text not in model.variables:
        return None
    for text in (header.name, split_unit(header.name)[0]):
        if len(fitting_items := names.items.fitting(text)) > 1:
            raise Error(
                f"The column {quoted(header.text)} could be {listing(fitting_items, 'or')}. "
                "Put the item's position in its header."
            )
    found = names.in_front(header.name) or names.with_loose_unit(header.name)
    free = {model.names[name].name: name for name in reversed(found)}
    free = {target: name for target, name in free.items() if target not in names.chosen}
    if len(free) > 1:
        raise Error(
            f"The column {quoted(header.text)} could be {listing(sorted(free), 'or')}. "
            f"If it is {min(free)}, {options.to_feed(min(free), header.text)}"
        )
    for target, name in free.items():
        variable, (bare, unit) = model.variables[target], split_unit(header.name)
        has_unit = variable.kind != "number" or _fits(unit or "", variable)
        is_plain = name_key(name) == name_key(header.name) or (
            name_key(name) == name_key(bare) and has_unit
        )
        return _Claim(position, header, variable, name, is_plain)
    return None


def _fits(text: str, variable: Variable) -> bool:
    try:
        return fitting(read_unit(text), variable) is not None
    except Error:
        return False


def _standing(
    names: HeaderNames, claims: Sequence[_Claim], given: Collection[str], options: BatchOptions
) -> list[_Claim]:
    """The claims that do not give way. Two plain ones for one variable stop the job."""
    plain: dict[str, _Claim] = {}
    for claim in (claim for claim in claims if claim.is_plain):
        target = claim.variable.name
        if (first := plain.setdefault(target, claim)) is not claim:
            if not _is_another_quantity(first) and not _is_another_quantity(claim):
                raise _two_columns(claim.variable, first.header.text, claim.header.text, options)
            plain[target] = claim if _is_another_quantity(first) else first
    chosen = [target for target, column in names.chosen.items() if column.header]
    settled = with_restatements(names.model, [*given, *chosen, *plain])
    settled |= set(names.model.all_outputs)
    loose = [claim for claim in claims if claim.variable.name not in settled]
    rivals = [claim.variable for claim in loose if not _is_another_quantity(claim)]
    return [*plain.values(), *(claim for claim in loose if rivals.count(claim.variable) < 2)]


def _two_columns(variable: Variable, first: str, second: str, options: BatchOptions) -> Error:
    cause = f"The columns {quoted(first)} and {quoted(second)} both give {variable.name}."
    likely = [text for text in (first, second) if not speaks_of_another_thing(text, variable)]
    if name_key(first) == name_key(second) or not likely:
        return Error(f"{cause} Rename one.")
    return Error(f"{cause} Rename one, or choose: {options.to_feed(variable.name, likely[0])}")


def _is_another_quantity(claim: _Claim) -> bool:
    """An alias is one document's symbol, which another field may use for something else."""
    if name_key(claim.name) == name_key(claim.variable.name) or claim.variable.kind != "number":
        return False
    meaning = read_header(claim.header.text, claim.variable)
    further = read_header(claim.header.name, claim.variable).words
    return bool(meaning.misfit or further) and not (meaning.doubt or meaning.logarithm)


def _claimed_feed(
    names: HeaderNames, claim: _Claim, options: BatchOptions, warnings: list[str]
) -> Feed | None:
    variable, header = claim.variable, claim.header.text
    if _is_another_quantity(claim):
        return None
    meaning = read_header(header, variable)
    if meaning.logarithm:
        _refuse_logarithm(names, claim, meaning, options)
    if reason := meaning.doubt or meaning.misfit or _unknown_unit(meaning, variable):
        _refuse(claim, reason, options)
    further = read_header(claim.header.name, variable).words
    if not claim.is_plain and not PROVENANCE.issuperset(further):
        raise Error(
            f"The column {quoted(header)} says more than a name and a unit. If it is "
            f"{variable.name}, {options.to_feed(variable.name, header)}\n"
            f"If it is not, {options.to_leave_alone(variable.name)}"
        )
    how = "only because case is ignored" if _is_everyday_word(claim, meaning) else ""
    if speaks_of_another_thing(header, variable) and header != claim.header.name:
        how = "though its header says more"
    if how:
        warnings.append(
            f"The column {quoted(header)} gives {variable.name} {how}. "
            f"Check that it means this: {variable.about or variable.name}. If it does not, "
            f"{options.to_leave_alone(claim.name)}"
        )
    return Feed(claim.position, header, variable, claim.name, meaning.unit)


def _is_everyday_word(claim: _Claim, meaning: HeaderMeaning) -> bool:
    """Such as `Factor`, for a symbol `FACTOR`. A unit that fits speaks for the match."""
    name = claim.name
    is_word = name.isalpha() and len(name) > 4 and (name.isupper() or name.islower())
    has_unit = bool(claim.variable.unit.dimension) and (meaning.unit is not None or name.islower())
    is_number = claim.variable.kind == "number"
    return is_word and is_number and not has_unit and name not in claim.header.name


def _unknown_unit(meaning: HeaderMeaning, variable: Variable) -> str:
    """Brackets are where a unit stands, though beside a pure number they hold a remark."""
    if meaning.remark and meaning.unit is None and variable.unit.powers:
        return f"{quoted(meaning.remark)} is not a known unit"
    return ""


def _cannot_give(claim: _Claim) -> str:
    return f"The column {quoted(claim.header.text)} cannot give {claim.variable.name}"


def _refuse(claim: _Claim, reason: str, options: BatchOptions) -> NoReturn:
    raise Error(
        f"{_cannot_give(claim)}: {reason}.\n"
        f"Fix the header, or {options.to_state_unit(claim.name, claim.header.text)}\n"
        f"If it is something else, {options.to_leave_alone(claim.name)}"
    )


def _refuse_logarithm(
    names: HeaderNames, claim: _Claim, meaning: HeaderMeaning, options: BatchOptions
) -> NoReturn:
    header, twin = claim.header.text, logarithm_of(names.model, claim.variable)
    cause = f"{_cannot_give(claim)}: its header names a {meaning.logarithm} logarithm."
    as_twin = read_header(header, twin)
    if twin and not (as_twin.logarithm or as_twin.doubt or as_twin.misfit):
        raise Error(f"{cause} To read it as {twin.name}, {options.to_feed(twin.name, header)}")
    wanted = f"{claim.variable.name} or {twin.name}" if twin else claim.variable.name
    raise Error(f"{cause} Convert it to {wanted} in a column of its own.")
