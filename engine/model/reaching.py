"""All that some names lead to, step by step."""

from collections.abc import Callable, Iterable


def reachable(starts: Iterable[str], next_to: Callable[[str], Iterable[str]]) -> set[str]:
    """These names, and every one that `next_to` leads to from them, however indirectly."""
    found = set(starts)
    pending = list(found)
    while pending:
        new = set(next_to(pending.pop())) - found
        found |= new
        pending += new
    return found
