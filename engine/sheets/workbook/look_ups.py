"""The cells by which a value is found in a table: its bands, its line, its row and its column."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import NamedTuple

from ...expression.tree import Name
from ...solver import (
    Decision,
    Graph,
    Segment,
    Trial,
    Zone,
    takes_upper_end,
)
from .choices import PickLists
from .lines import KeyColumn
from .listings import Listing, Listings
from .pages import Content
from .syntax import formula, literal
from .tables import TableSheet, zone_labels
from .workings import NO_DATA, NO_VALUE, Cached, Workings, always, error_in, value_of

_ANSWERS = ("Row", "Column", "Entry", "Source")
#: For a value that is interpolated: the point above it, and the stretch of the key up to there.
_NEXT_ANSWERS = ("Next row", "Next column", "Next entry", "Start", "Width")


class Found(NamedTuple):
    """One answer of a look-up."""

    formula: str
    cached: Cached


@dataclass
class LookUps:
    workings: Workings
    picks: PickLists
    tables: TableSheet
    #: The run as it is written, before any search.
    start: Trial
    listings: Listings = field(default_factory=Listings)
    #: The decisions that some cell depends on.
    decisions: dict[str, None] = field(default_factory=dict)
    #: For each variable, the cells with its row and column, and where it comes from in words.
    places: dict[str, str] = field(default_factory=dict)
    sources: dict[str, Found] = field(default_factory=dict)
    #: For one that is interpolated, the cells with its next row and column, its start and width.
    _segments: dict[str, tuple[str, ...]] = field(default_factory=dict)
    _columns: dict[str, KeyColumn] = field(default_factory=dict)

    @cached_property
    def _tested(self) -> set[str]:
        """The nodes that the conditions of any graph use."""
        conditions = (each for graph in self.picks.graphs for each in graph.conditions)
        return {name for each in conditions for name in each.inputs}

    def add(self, name: str, graphs: Sequence[Graph]) -> None:
        """Finds the row and column for a variable that these graphs take from a table."""
        next_node = max(graph.table_uses[name].next_entry for graph in graphs)
        header = (*_ANSWERS, *_NEXT_ANSWERS) if next_node else _ANSWERS
        listings = {graph: self.listings.entries(graph, name, len(header)) for graph in graphs}
        row, column, entry, self.sources[name], *rest = self._found(name, header, listings)
        self.places[name] = ",".join(
            self.workings.add(f"{name} {word}", *found, f"Its {word} on the sheet Tables")
            for word, found in (("row", row), ("column", column))
        )
        self._add_entry(graphs[0].table_uses[name].entry, entry)
        if next_node:
            self._add_segment(name, next_node, rest)

    def _add_segment(self, name: str, next_node: str, answers: Sequence[Found]) -> None:
        row, column, entry, start, width = answers
        self._add_entry(next_node, entry)
        add = self.workings.add
        self._segments[name] = (
            add(f"{name} next row", *row, "The row of the point above, on the sheet Tables"),
            add(f"{name} next column", *column, "The column of the point above"),
            add(f"{name} start", *start, "The key at the point below"),
            add(f"{name} width", *width, "How much higher it is at the point above; 1 on a point"),
        )

    def _add_entry(self, node: str, entry: Found) -> None:
        if node in self._tested:
            about = "Which of its cells in the table is taken, for the warnings"
            self.workings.add(node, *entry, about, self.workings.names(node))

    def value(self, name: str, graph: Graph) -> str:
        """The formula for a variable that this graph takes from a table."""
        use, variable = graph.table_uses[name], graph.model.variables[name]
        ranges = self.tables.figures(use.table)
        block, other = ranges.upper, ranges.lower
        if not takes_upper_end(variable, 0):
            block, other = other, block
        if use.end:
            block = f"IF({self._key(graph, use.end)}=0,{block},{other})"
        cell = f"INDEX({block},{self.places[name]})"
        if not use.next_entry:
            return cell
        row, column, start, width = self._segments[name]
        segment, (key,) = Segment.of(name), use.selection.banded
        cells = dict(
            zip(segment, (start, width, cell, f"INDEX({block},{row},{column})"), strict=True)
        )
        cells[key] = self.workings.names(key)
        return formula(segment.line(key), lambda x: cells[x.name] if isinstance(x, Name) else "")

    def options(self, decision: str) -> str:
        """Adds the cell that says how many options a decision has, and gives its name."""
        label = f"{decision} options"
        graphs = (graph for graph in self.picks.graphs if decision in graph.nodes)
        listings = {graph: self.listings.counts(graph, decision) for graph in graphs}
        (count,) = self._found(label, ["Options"], listings)
        is_open = self.picks.switch(label, dict.fromkeys(listings, ""))

        def cached(trial: Trial) -> Content:
            found = count.cached(trial) if trial.graph in listings else 1
            return 1 if isinstance(found, str) else found

        text = is_open.choose(lambda _: f"IFERROR({count.formula},1)", "1")
        return self.workings.add(label, text, cached, "How many options there are to try")

    def _found(
        self, label: str, header: Sequence[str], listings: Mapping[Graph, Listing]
    ) -> list[Found]:
        """Writes the listings of all graphs as one table, and adds the cell for its line."""
        first = next(iter(listings.values()))
        has_keys = any(listing.keys for listing in listings.values())
        if not has_keys and len(set(listings.values())) == 1:
            return [Found(literal(each), always(each)) for each in first.lines[0][1]]
        title, base = f"{label}: which line applies", listings.get(self.picks.base)
        if has_keys:
            text, columns, line = self._by_keys(label, title, header, listings)
        else:
            answers = {graph: listing.lines[0][1] for graph, listing in listings.items()}
            text, columns, number = self.picks.look_up(title, header, answers)
            text, line = f"IFERROR({text},{literal(NO_VALUE)})", always(number or NO_VALUE)
        name = self.workings.add(f"{label} line", text, line, "Its line on the sheet Lookups")
        return [
            Found(f"IF(ISTEXT({name}),{name},INDEX({column},{name}))", partial(_answer, base, i))
            if len(listings) < len(self.picks.graphs)
            else Found(f"INDEX({column},{name})", partial(_answer, base, i))
            for i, column in enumerate(columns)
        ]

    def _by_keys(
        self, label: str, title: str, header: Sequence[str], listings: Mapping[Graph, Listing]
    ) -> tuple[str, Sequence[str], Cached]:
        """In two steps: the choices select a part of the table, and the keys a line in it."""
        cells = {key: self._key(g, key) for g, listing in listings.items() for key in listing.keys}
        parts = self.picks.switch(f"{label} part", listings)

        def code(listing: Listing, numbers: Sequence[int]) -> tuple[int, ...]:
            known = dict(zip(listing.keys, numbers, strict=True))
            part = [number_of[listing]] if parts.cell else []
            return (*part, *(known.get(key, 0) for key in cells))

        def line(trial: Trial) -> Content:
            if not (base := listings.get(self.picks.base)):
                return NO_VALUE
            numbers = code(base, [trial[key] for key in base.keys])
            return error_in(base.keys, trial) or table.lines.get(numbers, NO_DATA)

        def match(keys: tuple[str, ...]) -> str:
            part = [parts.cell] if parts.cell else []
            return table.match([*part, *(cells[key] if key in keys else "0" for key in cells)])

        number_of = {listing: number for number, listing in enumerate(parts.ways, 1)}
        lines = {code(each, at): found for each in parts.ways for at, found in each.lines}
        keys = [KeyColumn("Part")] if parts.cell else []
        keys += [self._columns[key] for key in cells]
        table = self.picks.lines.table(title, keys, header, lines)
        by_keys = self.picks.switch(f"{label} keys", {g: own.keys for g, own in listings.items()})
        return by_keys.choose(match), table.columns, line

    def _key(self, graph: Graph, key: str) -> str:
        """The name of the cell for a zone or a decision."""
        node = graph.nodes[key]
        if key in self._columns:
            pass
        elif isinstance(node, Zone):
            self._add_zone(node, graph)
        elif isinstance(node, Decision):
            self.decisions[key] = None
            self._columns[key] = KeyColumn(f"Option for the {node.kind}")
        return self.workings.names(key)

    def _add_zone(self, zone: Zone, graph: Graph) -> None:
        variable, x = graph.model.variables[zone.key], self.workings.names(zone.key)
        declared = variable.parts.declared
        self._columns[zone.name] = KeyColumn(declared, tuple(zone_labels(zone)))
        unit = f" ({variable.unit})" if variable.unit.powers else ""
        starts = self.tables.starts(replace(zone, side=0), f"Bands of {declared}{unit}")
        text = f"MATCH({x},{starts},1)-1"
        if zone.side:  # "< 1" counts as just below 1 for as long as that figure stands.
            given = self.start[zone.key]
            number = sum(start <= given for start in zone.starts)
            text = f"IF({x}={literal(given)},{number},{text})"
        present = {each: "" for each in self.picks.graphs if zone.name in each.nodes}
        label = f"{zone.key} band"
        self.workings.add(
            label,
            self.picks.switch(label, present).choose(lambda _: text),
            partial(value_of, zone.name),
            f"The number of its band, on the sheet Tables: {zone.name}",
            self.workings.names(zone.name),
        )


def _answer(listing: Listing | None, column: int, trial: Trial) -> Content:
    if listing is None:
        return NO_VALUE
    found = dict(listing.lines).get(tuple(trial[key] for key in listing.keys))
    return error_in(listing.keys, trial) or (found[column] if found else NO_DATA)
