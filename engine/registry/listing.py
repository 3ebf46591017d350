"""The list of scenarios as plain data."""

from collections.abc import Iterable

from .documents import Document


def as_listed(documents: Iterable[Document]) -> list[dict[str, str]]:
    """What `esdkit list --json` prints."""
    return [{"id": str(d.id), "title": str(d.root.text("title"))} for d in documents]
