"""Finds the columns that hold units, and the column of figures that each belongs to."""

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass, replace

import polars as pl

from ..errors import Error, listing, quoted
from .feeds import Feed, UnitColumn
from .header_text import is_surely_a_unit, name_key, names_unit_or_factor, read_header, tidied
from .options import BatchOptions
from .table import ColumnHeader, is_figure, mostly_figures, sample_of

_UNIT_WORD = re.compile(
    r"(?:(?<![^\W_])(?i:units?|uom|einheit(?:en)?|unités?|eenheid|unidad)|Units?|(?i:einheit))"
    r"(?![a-z])(?i:[\s_]of[\s_]measure\w*)?(?:[._]+\d+$)?"
)
_FACTOR_WORD = re.compile(r"(?<![^\W_])(exponent|multiplier)(?![^\W_])", re.IGNORECASE)
_IDENTIFIER = re.compile(r"(?<![^\W_])(cas(rn)?|ec|id|no|nr|number|index)(?![^\W_])", re.IGNORECASE)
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
    rest = set(range(len(headers))) - in_use - {units.column.position for units in columns}
    has_rival = bool(columns) and any(
        _holds_bare_figures(headers[position], sample.to_series(position)) for position in rest
    )
    for units in columns:
        open_feeds = [f for f in by_position.values() if _takes_units(f)]
        if units.owner is None:
            feed = _owner(units, open_feeds, followed, has_rival, options)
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
    column = UnitColumn(position, header or f"column {position + 1}")
    is_called_so = bool(_UNIT_WORD.search(header))
    texts = sample_of(sample.to_series(position), sample.height if is_called_so else 40)
    are_units = (
        len(text) < 20 and not is_figure(text) and is_surely_a_unit(text) for text in texts
    )
    if not (
        is_called_so or _FACTOR_WORD.search(header) or (0 < len(texts) < 20 and all(are_units))
    ):
        return None
    owner = _named_column(_FACTOR_WORD.sub(" ", _UNIT_WORD.sub(" ", header)), position, headers)
    if not is_called_so:
        return _Units(column, texts, owner)
    are_counts = bool(texts) and all(text.isdigit() and text != "1" for text in texts)
    # Without a unit among them, they may be the units of a plant.
    if are_counts or (owner is None and all(read_header(text).is_silent for text in texts)):
        return None
    return _Units(column, texts, owner)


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
    followed: Container[int],
    has_rival: bool,
    options: BatchOptions,
) -> Feed | None:
    """The feed that a column of units belongs to, where its header does not say.

    The columns in `followed` have units on their right. A rival is another column of bare figures.
    """
    neighbour = next((feed for feed in feeds if feed.position == units.column.position - 1), None)
    free = [f for f in feeds if f.lacks_unit and (f is neighbour or f.position not in followed)]
    fitting = [feed for feed in free if _fit(units, feed)]
    fits_neighbour = neighbour is not None and _fit(units, neighbour)
    if len(fitting) == 1 and (fitting[0] is neighbour or not (has_rival or fits_neighbour)):
        return fitting[0]
    if fitting:
        raise _unclear(units.column, fitting, options)
    # Units that fit nothing may still be a feed's, whose rows must then fail.
    if neighbour and (fits_neighbour or _is_scale(units, neighbour)):
        return neighbour
    with_dimension = [feed for feed in free if feed.variable.unit.powers]
    if neighbour in with_dimension:
        return neighbour
    is_alone = len(with_dimension) == 1 and not has_rival
    return with_dimension[0] if is_alone and _UNIT_WORD.search(units.column.header) else None


def _holds_bare_figures(header: ColumnHeader, cells: pl.Series) -> bool:
    if _IDENTIFIER.search(header.text) or names_unit_or_factor(header.text):
        return False
    return mostly_figures(sample_of(cells, 200))


def _is_scale(units: _Units, feed: Feed) -> bool:
    """Whether the column holds factors, or says that the figures are logarithms."""
    meanings = (read_header(text, feed.variable) for text in units.texts)
    is_called_so = bool(_FACTOR_WORD.search(units.column.header))
    return is_called_so or any(meaning.logarithm or meaning.doubt for meaning in meanings)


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
    return Error(
        f"The column {quoted(units.header)} holds units, which may be those of {names}.\n"
        f"If they are those of {quoted(first.header)}, head it {quoted(first.header + ' unit')}. "
        f"If they are not, {options.to_state_unit(first.name, first.header)}"
    )
