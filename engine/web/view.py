"""What the user has opened on a page. It goes with each request, but is not kept in a bookmark."""

from contextlib import suppress
from dataclasses import dataclass

from .address import Pairs, by_kind

_USUAL_ROOM, _LEAST_ROOM, _MOST_ROOM = 32, 10, 200


@dataclass(frozen=True)
class View:
    #: The results whose steps are shown, and the keys of the parts that are unfolded.
    opened: frozenset[str] = frozenset()
    #: The field that the user is in, which must not be folded away when it is emptied.
    focus: str = ""
    #: The width for equations, in ems.
    room: int = _USUAL_ROOM
    #: The ratio that was picked in an assessment's table.
    ratio: str = ""
    #: The ratio to bring to its limit, and the input to do that with.
    target: str = ""
    unknown: str = ""
    #: The result whose distribution is drawn.
    plotted: str = ""
    #: The scenario that is chosen for a further use.
    scenario: str = ""


def read_view(pairs: Pairs) -> View:
    kinds = by_kind(pairs)
    shown, pressed = dict(kinds.get("view", ())), dict(kinds.get("do", ()))
    opened = {text for name, text in kinds.get("view", ()) if name == "open"}
    if "toggle" in pressed:
        opened ^= {pressed["toggle"]}
    room = _USUAL_ROOM
    with suppress(KeyError, ValueError):
        room = min(max(int(shown["room"]), _LEAST_ROOM), _MOST_ROOM)
    return View(
        frozenset(opened),
        shown.get("focus", "").removeprefix("source:"),
        room,
        pressed.get("ratio", shown.get("ratio", "")),
        pressed.get("solve", shown.get("solve", "")),
        shown.get("unknown", ""),
        shown.get("plotted", ""),
        shown.get("scenario", ""),
    )
