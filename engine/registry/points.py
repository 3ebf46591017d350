"""What `interpolate` asks of a table: each row is one point, and each cell one figure."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from ..errors import FileError, Mistake
from ..expression.numeric import close
from ..files.nodes import Items, Keys
from ..model.tables import Cell, Entry, Key, Lookup, Row
from ..model.variables import Variable
from ..quantities.typed import LOWER_LIMITS, UPPER_LIMITS
from .context import fail


def interpolated_key(node: Keys, keys: Sequence[Variable], targets: Sequence[Variable]) -> int:
    """The position of the key that the rows are points of."""
    numbers = [position for position, key in enumerate(keys) if key.kind == "number"]
    if len(numbers) != 1:
        message = f"interpolating takes one numeric key, and this table has {len(numbers)}"
        advice = "Give it one number under keys:, with any choices beside it."
        raise fail(node.key("interpolate"), message, advice)
    for target in targets:
        if target.kind != "number":
            message = f"{target.name} is a {target.kind}, which cannot be interpolated"
            raise fail(node.key("interpolate"), message, "Give it from a table of its own.")
    return numbers[0]


def check_point(node: Items, row: Row, along: int) -> None:
    if not _is_point(row.keys[along]):
        advice = "Write one number. For bands, take interpolate: out."
        raise fail(node[along], "a table that interpolates needs a point here", advice)
    for source, cell in zip(node[len(row.keys) :], row.cells, strict=True):
        if not _is_figure(cell):
            advice = "Write the figure to use, with a note, or no data."
            raise fail(source, "a range or a limit cannot be interpolated", advice)


def check_repeats(node: Keys, lookups: Sequence[Lookup]) -> None:
    """A curve has one value at each point, so not even a repeat that agrees is taken."""
    for lookup in lookups:
        if mistake := next(_repeats(node, lookup), None):
            raise FileError(mistake)


def _is_point(key: Key) -> bool:
    if key is None or key.unknown or len(key.bands) != 1:
        return False
    return key.bands[0].low == key.bands[0].high


def _is_figure(cell: Cell) -> bool:
    is_limit = cell.typed and cell.typed.qualifier in (*LOWER_LIMITS, *UPPER_LIMITS)
    return not (cell.is_range or is_limit)


def _repeats(node: Keys, lookup: Lookup) -> Iterator[Mistake]:
    per_row = len(lookup.entries) // len(lookup.table.rows)
    for positions in _by_point(lookup):
        for first, second in combinations(sorted(positions), 2):
            if _share_choices(lookup.entries[first], lookup.entries[second]):
                line = lookup.table.rows[first // per_row].place.line
                message = f"{lookup.target} has a value at this point already, on line {line}"
                advice = "Keep one. For a step, write a table for each side of it."
                yield node["rows"][second // per_row].mistake(message, advice)


def _by_point(lookup: Lookup) -> list[list[int]]:
    """The positions of the entries, with those together that only noise tells apart."""
    found: list[list[int]] = []
    for position in sorted(range(len(lookup.entries)), key=lookup.point):
        if found and close(lookup.point(position), lookup.point(found[-1][-1])):
            found[-1].append(position)
        else:
            found.append([position])
    return found


def _share_choices(entry: Entry, other: Entry) -> bool:
    def overlap(key: Key, theirs: Key) -> bool:
        if key is None or theirs is None:
            return key is theirs
        return bool(key.bands or key.choices & theirs.choices)

    return all(map(overlap, entry.keys, other.keys))
