"""What a graph's look-ups give for every band and option. It is asked here, and no cell is made."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from ...solver import (
    Constant,
    Decision,
    Graph,
    TableUse,
    Tabulated,
    Zone,
    between_rows,
    segment_figures,
)
from .lines import Answer
from .tables import place_of


class Listing(NamedTuple):
    """What some nodes of one graph give, for all values of the zones and decisions behind them."""

    keys: tuple[str, ...]
    lines: tuple[tuple[tuple[int, ...], Answer], ...]


@dataclass
class Listings:
    """Makes each listing once, for all the graphs of a workbook."""

    _uses: dict[Graph, dict[str, list[TableUse]]] = field(default_factory=dict)
    _counts: dict[tuple[Graph, str], Listing] = field(default_factory=dict)
    _listings: dict[Hashable, Listing] = field(default_factory=dict)

    def most_options(self, graph: Graph, decision: str) -> int:
        if decision not in graph.nodes:
            return 1
        return max(int(count) for _, (count,) in self.counts(graph, decision).lines)

    def counts(self, graph: Graph, decision: str) -> Listing:
        if (graph, decision) not in self._counts:
            node = graph.nodes[decision]
            assert isinstance(node, Decision)
            uses = self._sharing(graph)[decision]
            listing = self._listing(graph, uses, node.counts, lambda *counts: (max(counts),))
            if len({answer for _, answer in listing.lines}) == 1:
                listing = Listing((), (((), listing.lines[0][1]),))
            self._counts[graph, decision] = listing
        return self._counts[graph, decision]

    def _sharing(self, graph: Graph) -> dict[str, list[TableUse]]:
        """For each decision, the look-ups that it is one of."""
        if graph not in self._uses:
            found = self._uses[graph] = {}
            for use in graph.table_uses.values():
                for decision in use.decisions:
                    found.setdefault(decision, []).append(use)
        return self._uses[graph]

    def entries(self, graph: Graph, name: str, size: int) -> Listing:
        """Each answer is filled up to `size`, as another graph may interpolate."""
        use, declared = graph.table_uses[name], graph.model.variables[name].parts.declared
        lookup, candidates = use.selection.lookup, use.selection.candidates.values()
        is_inherited = all(each.inherited for each in candidates if each.positions)

        def answer(position: int) -> Answer:
            entry = lookup.entries[position]
            if position < 0 or not entry.cell.has_data:
                return ()
            where = ", ".join(filter(None, (lookup.ref, entry.label)))
            notes = ("from its class" if is_inherited else "", entry.cell.note)
            source = "; ".join(filter(None, (f"{where}: {entry.cell.text}", *notes)))
            found = *place_of(lookup, declared, position), position, source
            return *found, *[0] * (size - len(found))

        def between(low: int, high: int) -> Answer:
            if not (figures := segment_figures(lookup, (low, high))):
                return ()
            source = answer(low)[3] if low == high else between_rows(lookup, low, high)
            return *answer(low)[:3], source, *answer(high)[:3], *figures[:2]

        return self._listing(graph, [use], use.entries, between if use.next_entry else answer)

    def _listing(
        self,
        graph: Graph,
        uses: Sequence[TableUse],
        nodes: Sequence[str],
        answer: Callable[..., Answer],
    ) -> Listing:
        """Asks the nodes for their values. A line that has no answer is left out."""
        roots = dict.fromkeys(root for node in nodes for root in _roots(graph, node))
        sizes = {root: self._size(graph, root) for root in roots}
        keys = tuple(root for root, size in sizes.items() if size > 1)
        # Thousands of choices may leave the same rows of a table, which are asked once.
        identity = (*nodes, *map(_candidates, uses), *sizes.items())
        if identity not in self._listings:
            lines = []
            for numbers in product(*(range(sizes[key]) for key in keys)):
                known = dict(zip(keys, numbers, strict=True))
                if found := answer(*(_asked(graph, node, known) for node in nodes)):
                    lines.append((numbers, found))
            self._listings[identity] = Listing(keys, tuple(lines))
        return self._listings[identity]

    def _size(self, graph: Graph, root: str) -> int:
        node = graph.nodes[root]
        return len(node.samples) if isinstance(node, Zone) else self.most_options(graph, root)


def _candidates(use: TableUse) -> Hashable:
    return use.table, *use.selection.candidates.items()


def _roots(graph: Graph, name: str) -> Iterator[str]:
    """The zones and decisions that a whole number depends on."""
    node = graph.nodes[name]
    if isinstance(node, Tabulated):
        for key in node.keys:
            yield from _roots(graph, key)
    elif not isinstance(node, Constant):
        yield name


def _asked(graph: Graph, name: str, known: Mapping[str, int]) -> int:
    node = graph.nodes[name]
    if isinstance(node, Tabulated):
        return int(node.at(tuple([_asked(graph, key, known) for key in node.keys])) or 0)
    return int(node.value) if isinstance(node, Constant) else known.get(name, 0)
