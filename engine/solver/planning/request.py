"""What a run asks of planning: the names and choices given, without their numbers."""

from dataclasses import dataclass, replace

import numpy as np

from ...model.inputs import Inputs, whole_lists
from ...model.instances import Presets
from ...model.scenario import Model


@dataclass(frozen=True)
class Request:
    """All that a plan depends on, and so the key that it is cached under."""

    #: Each name given, with its choice if it is one.
    given: tuple[tuple[str, str], ...]
    want: tuple[str, ...] = ()
    counts: tuple[tuple[str, int], ...] = ()
    sides: tuple[tuple[str, int], ...] = ()
    #: The lists that are given whole, in place of any that a file gives.
    lists: frozenset[str] = frozenset()
    #: The given names whose value is their default.
    at_default: frozenset[str] = frozenset()
    #: After solving backwards: the value that was found, and the result that it was found from.
    solved: tuple[str, ...] = ()
    #: Look-ups that these inputs found empty, by variable and table, with the reason.
    gaps: tuple[tuple[tuple[str, str], str], ...] = ()
    #: Variables that these inputs leave undefined or out of bounds, with the reason.
    lost: tuple[tuple[str, str], ...] = ()
    #: Uses of an assessment that these inputs stop, as by a failed check, with the reason.
    stopped: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(cls, model: Model, inputs: Inputs, want: tuple[str, ...]) -> "Request":
        values = inputs.values
        return cls(
            given=tuple((name, x if isinstance(x, str) else "") for name, x in values.items()),
            want=tuple(map(inputs.items.by_position, want)),
            counts=tuple(inputs.counts.items()),
            sides=tuple(inputs.sides.items()),
            lists=whole_lists(inputs) if model.presets.counts else frozenset(),
            at_default=frozenset(
                name
                for name, value in values.items()
                if not isinstance(value, np.ndarray) and value == inputs.default_of(model, name)
            ),
            solved=(inputs.solved.unknown, inputs.solved.target) if inputs.solved else (),
        )


def with_presets(model: Model, request: Request, presets: Presets) -> Request:
    """The request as if the user had given what the scenario gives its instances."""
    values, counts = presets.values, dict(request.counts)
    inputs = Inputs({name: preset.value for name, preset in values.items()})
    theirs = Request.of(model, inputs, ())
    counts |= {name: max(count, counts.get(name, 0)) for name, count in presets.counts.items()}
    return replace(
        request,
        given=(*theirs.given, *request.given),
        counts=tuple(counts.items()),
        sides=(*((name, each.side) for name, each in values.items() if each.side), *request.sides),
        at_default=theirs.at_default | request.at_default,
    )
