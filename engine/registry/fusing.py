"""Two scenarios that are taken in side by side have their like-named variables in common."""

from collections.abc import Iterator, Mapping
from itertools import combinations

from ..errors import listing
from ..expression.parse import names_in
from ..files.nodes import Keys, texts
from .documents import Document


def fused(documents: Mapping[Document, list[Document]]) -> Iterator[str]:
    """A warning for each two that both define a variable. Parts do that on purpose."""
    within: dict[Document, set[Document]] = {}
    for document, used in documents.items():
        within[document] = {document}.union(*(within[other] for other in used))
        scenarios = [other for other in used if "scenario" in other.root]
        for one, other in combinations(scenarios, 2):
            ours, theirs = within[one] - within[other], within[other] - within[one]
            if both := sorted((_defined(ours) & _defined(theirs)) - _defined({document})):
                yield (
                    f"{document.id} takes in both {one.id} and {other.id}, so that one value of "
                    f"{listing(both, most=12)} serves both, and a result may belong to neither. "
                    "To keep them apart, make each an instance: "
                    f"{{scenario: {one.id}, as: first}} under uses."
                )


def _defined(documents: set[Document]) -> set[str]:
    """The variables that these files give a default, a formula or a table."""
    found: set[str] = set()
    for root in (document.root for document in documents):
        found.update(name for name, node in root.get("variables", {}).items() if "default" in node)
        for node in root.each("formulas"):
            form = node["equation"] if "equation" in node else next(iter(node.each("printed")), "")
            text = form.get("equation", "") if isinstance(form, Keys) else form
            found.update(name.name for name in names_in(text)[:1])
        for column in (column for node in root.each("tables") for column in node.each("gives")):
            found.update(texts(column.get("variable", ()) if isinstance(column, Keys) else column))
    return set(map(str, found))
