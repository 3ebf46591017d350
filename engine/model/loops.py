"""Finds the variables that depend on each other, by the algorithm of Tarjan (1972)."""

from collections.abc import Iterable, Iterator, Mapping


def in_groups(needs: Mapping[str, Iterable[str]]) -> Iterator[list[str]]:
    """Every key, with those that it both needs and is needed by, however indirectly.

    A group comes after all that it needs. A needed name that is no key is passed over.
    """
    waiting: list[str] = []
    #: For each name that is waiting: its position, and the lowest one that it leads back to.
    position: dict[str, int] = {}
    lowest: dict[str, int] = {}
    done: set[str] = set()
    path: list[tuple[str, Iterator[str]]] = [("", iter(needs))]
    while path:
        name, rest = path[-1]
        other = next((each for each in rest if each in needs and each not in done), None)
        if other is None:
            path.pop()
            if path and lowest[name] == position[name]:
                group = waiting[position[name] :]
                del waiting[position[name] :]
                done.update(group)
                yield group
            elif path:
                lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[name])
        elif other in position:
            lowest[name] = min(lowest[name], position[other])
        else:
            position[other] = lowest[other] = len(waiting)
            waiting.append(other)
            path.append((other, iter(needs[other])))


def loops(needs: Mapping[str, Iterable[str]]) -> list[list[str]]:
    """The groups of more than one name, and the names that need themselves."""
    return [group for group in in_groups(needs) if len(group) > 1 or group[0] in needs[group[0]]]
