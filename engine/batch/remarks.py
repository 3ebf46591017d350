"""Warnings or errors, each with the rows that it is for."""

import re
from collections.abc import Container, Iterator

import numpy as np
import polars as pl
from numpy.typing import NDArray

from .table import Positions


def groups(keys: pl.DataFrame) -> Iterator[tuple[tuple[object, ...], Positions]]:
    """Each different row of keys, with an array of the positions where it occurs."""
    found = keys.with_row_index("rows").group_by(keys.columns, maintain_order=True).agg("rows")
    positions = found["rows"].explode().to_numpy()
    ends = found["rows"].list.len().cum_sum().to_list()
    for key, start, end in zip(found.drop("rows").iter_rows(), [0, *ends], ends, strict=False):
        yield key, positions[start:end]


class Remarks:
    def __init__(self, size: int) -> None:
        self._size = size
        self._rows: dict[str, list[Positions]] = {}

    def add(self, message: str, rows: Positions) -> None:
        """`rows` are positions that do not have this message yet."""
        if len(rows):
            self._rows.setdefault(message, []).append(rows)

    def mask(self) -> NDArray[np.bool_]:
        """True for the rows that have any."""
        marked = np.zeros(self._size, bool)
        for parts in self._rows.values():
            for rows in parts:
                marked[rows] = True
        return marked

    def shared_by(self, mask: NDArray[np.bool_]) -> list[str]:
        """The messages that all of these rows have."""
        count = np.count_nonzero(mask)
        return [
            message
            for message, parts in self._rows.items()
            if sum(np.count_nonzero(mask[rows]) for rows in parts) == count
        ]

    def column(self, mask: NDArray[np.bool_], without: Container[str] = ()) -> pl.Series:
        """The messages of each row in the mask, on one line."""
        column = pl.repeat(None, self._size, dtype=pl.String, eager=True)
        kept = {m: np.concatenate(parts) for m, parts in self._rows.items() if m not in without}
        if not kept:
            return column
        which = np.repeat(np.arange(len(kept)), [len(rows) for rows in kept.values()])
        rows = np.concatenate(list(kept.values()))
        texts = pl.Series([_one_line(message) for message in kept]).gather(which)
        pairs = pl.DataFrame({"row": rows, "text": texts}).filter(mask[rows])
        joined = pairs.group_by("row").agg(pl.col("text").str.join(" | ")).sort("row")
        return column.scatter(joined["row"], joined["text"])


def _one_line(message: str) -> str:
    return re.sub(r"\s*\n\s*", "; ", re.sub(r"(?<=[.:?])\s*\n\s*", " ", message.strip()))
