"""The widths of a table's columns, for the formats that must state them. All are in ems."""

from .document import Code, Flag, Grid, Line, Span, Strong
from .notation import text_width, width

#: What a cell loses at its two sides.
PADDING = 0.9
_BOLD, _TYPEWRITER = 1.18, 0.53
_LONGEST_UNBROKEN = 9.0
#: A cell this short, such as a figure with its unit, is not wrapped if there is room.
_SHORT = 9.0


def in_bold(line: Line) -> Line:
    return [Strong(span) if isinstance(span, str) else span for span in line]


def column_widths(grid: Grid, page: float) -> list[float]:
    """Each column gets the width of its longest word, and more by how much it would wrap."""
    rows = (row for row in grid.rows if not grid.is_heading(row))
    columns = list(zip(map(in_bold, grid.header), *rows, strict=True))
    least = [min(max(map(_longest_word, column)), page / 3) + PADDING for column in columns]
    unwrapped = [[sum(map(span_width, line)) + PADDING for line in column] for column in columns]
    short = [max([0, *(size for size in sizes[1:] if size <= _SHORT)]) for sizes in unwrapped]
    if sum(roomier := list(map(max, least, short))) < 0.8 * page:
        least = roomier
    most = [max(low, *sizes) for low, sizes in zip(least, unwrapped, strict=True)]
    if sum(least) >= page:
        return [size * page / sum(least) for size in least]
    if sum(most) <= page:
        return [size + min((page - sum(most)) / len(most), 2) for size in most]
    shares = [
        sum(max(size - low, 0) for size in sizes) ** 0.75
        for low, sizes in zip(least, unwrapped, strict=True)
    ]
    spare = (page - sum(least)) / sum(shares)
    return [low + spare * share for low, share in zip(least, shares, strict=True)]


def span_width(span: Span) -> float:
    match span:
        case str():
            return text_width(span)
        case Strong() | Flag():
            return _BOLD * text_width(span.text)
        case Code():
            return sum(_TYPEWRITER if c.isascii() else text_width(c) for c in span.text)
    return width(span)


def _longest_word(line: Line) -> float:
    sizes = [1.0]
    for span in line:
        if isinstance(span, tuple):
            sizes.append(width(span) + 0.3)
        else:
            words = (span if isinstance(span, str) else span.text).split()
            sizes += [min(span_width(type(span)(word)), _LONGEST_UNBROKEN) for word in words]
    return max(sizes)
