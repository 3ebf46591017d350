"""Finds the columns that hold units, and the column of figures that each belongs to."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import polars as pl

from ..errors import Error, listing, quoted
from .feeds import Feed, UnitColumn
from .header_text import is_surely_a_unit, name_key, read_header, tidied
from .options import BatchOptions
from .table import ColumnHeader, is_figure, mostly_figures, sample_of

_UNIT_WORD = re.compile(
    r"(?:(?<![^\W_])(?i:units?|uom|einheit(?:en)?|unités?|eenheid|unidad)|Units?|(?i:einheit))"
    r"(?![a-z])(?i:[\s_]of[\s_]measure\w*)?(?:[._]+\d+$)?"
)
_VALUE_WORDS = frozenset({"value", "mean", "result", "wert", "num", "of", "for", "the"})


@dataclass(frozen=True)
class _Units:
    """A column of units."""

    column: UnitColumn
    texts: list[str]
    #: The position of the column that its header names, as "PNEC unit" does.
    owner: int | None


def with_unit_columns(
    feeds: Sequence[Feed],
    headers: Sequence[ColumnHeader],
    sample: pl.DataFrame,
    options: BatchOptions,
) -> list[Feed]:
    """The feeds, each with its column of units if it has one. Fails if that is not clear."""
    by_position = {feed.position: feed for feed in feeds}
    in_use = {*by_position, *(feed.unit_column.position for feed in feeds if feed.unit_column)}
    others = (position for position in range(len(headers)) if position not in in_use)
    columns = list(filter(None, (_units_at(at, headers, sample) for at in others)))
    columns.sort(key=lambda units: units.owner is None)
    followed = {units.column.position - 1 for units in columns if units.owner is None}
    for units in columns:
        open_feeds = [f for f in by_position.values() if _takes_units(f)]
        if units.owner is None:
            feed = _owner(units, open_feeds, followed, headers, sample, options)
        else:
            feed = next((feed for feed in open_feeds if feed.position == units.owner), None)
        if feed:
            by_position[feed.position] = replace(feed, unit_column=units.column)
    return list(by_position.values())


def _takes_units(feed: Feed) -> bool:
    return feed.variable.kind == "number" and not feed.unit_column and not feed.unit_is_chosen


def _units_at(
    position: int, headers: Sequence[ColumnHeader], sample: pl.DataFrame
) -> _Units | None:
    header = tidied(headers[position].text)
    is_called_so = bool(_UNIT_WORD.search(header))
    texts = sample_of(sample.to_series(position), sample.height if is_called_so else 200)
    if not is_called_so and not (
        texts
        and all(len(text) < 20 and not is_figure(text) and is_surely_a_unit(text) for text in texts)
    ):
        return None
    owner = _named_column(_UNIT_WORD.sub(" ", header), position, headers)
    if owner is None and all(read_header(text).is_silent for text in texts):
        return None  # Such as the units of a plant.
    if texts and all(text.replace(".", "").isdigit() and text != "1" for text in texts):
        return None
    return _Units(UnitColumn(position, header or f"column {position + 1}"), texts, owner)


def _named_column(subject: str, own: int, headers: Sequence[ColumnHeader]) -> int | None:
    """The column of this name, or else the nearest one whose name begins so."""
    key = _subject_key(subject)
    keys = {
        position: _subject_key(header.name)
        for position, header in enumerate(headers)
        if position != own and not _UNIT_WORD.search(header.text)
    }
    found = [position for position, other in keys.items() if key and other == key] or [
        position for position, other in keys.items() if key and other.startswith(key)
    ]
    return min(found, key=lambda position: abs(own - position), default=None)


def _subject_key(text: str) -> str:
    words = re.findall(r"[^\W_]+", text.casefold())
    return name_key("".join(word for word in words if word not in _VALUE_WORDS))


def _owner(
    units: _Units,
    feeds: Sequence[Feed],
    followed: set[int],
    headers: Sequence[ColumnHeader],
    sample: pl.DataFrame,
    options: BatchOptions,
) -> Feed | None:
    """The feed that a column of units belongs to, where its header does not say."""
    position = units.column.position
    neighbour = next((feed for feed in feeds if feed.position == position - 1), None)
    # A column that is followed by other units has its own.
    free = [f for f in feeds if f.lacks_unit and (f is neighbour or f.position not in followed)]
    fitting = [feed for feed in free if _fit(units, feed)]
    if not fitting:
        if neighbour and (
            _fit(units, neighbour) or (neighbour in free and neighbour.variable.unit.powers)
        ):
            return neighbour
        return None
    fed = {feed.position for feed in feeds}
    rivals = [
        at
        for at, header in enumerate(headers)
        if at not in fed
        and at != position
        and read_header(header.text).is_silent
        and not re.search(r"(?i)\b(cas|ec|id|no|nr|number|index)\b", header.text.replace("_", " "))
        and mostly_figures(sample_of(sample.to_series(at), 200))
    ]
    has_unit_already = neighbour and neighbour not in fitting and _fit(units, neighbour)
    if len(fitting) == 1 and (fitting[0] is neighbour or not (rivals or has_unit_already)):
        return fitting[0]
    raise _unclear(units.column, fitting, options)


def _fit(units: _Units, feed: Feed) -> bool:
    """Whether some of the units are the feed's kind. Every pure number would take per cent."""
    variable = feed.variable
    if not variable.unit.powers and variable.maximum is None:
        return False
    meanings = (read_header(text, variable) for text in units.texts)
    return any(meaning.unit is not None and meaning.unit.powers for meaning in meanings)


def _unclear(units: UnitColumn, feeds: Sequence[Feed], options: BatchOptions) -> Error:
    names = listing((quoted(feed.header) for feed in feeds), "or")
    first = feeds[0]
    own = f"head it {quoted(first.header + ' unit')}"
    if not options.on_page:
        own = options.to_feed(f"{first.name} [{units.header}]", first.header)
    return Error(
        f"The column {quoted(units.header)} holds units, which may be those of {names}.\n"
        f"If they are those of {quoted(first.header)}, {own}\n"
        f"If they are not, {options.to_state_unit(first.name, first.header)}"
    )
