"""Which of a variable's formulas, tables and default is taken. They are offered in order."""

from collections.abc import Container
from dataclasses import dataclass, field

from ...model.scenario import Rule
from ..missing import Missing
from ..steps import Basis, Step
from .dominators import Vertex


@dataclass(frozen=True)
class Started:
    """The rules and variables that the user has started on, by an input that only they use."""

    by_any: Container[Vertex] = ()
    #: By an input that has no default, and so is more than a changed assumption.
    by_data: Container[Vertex] = ()


@dataclass
class Ranking:
    """A given number beats a choice or a default, and otherwise the file's order holds.

    What the user has started on is never passed over for a default: it is missing instead.
    """

    name: str
    started: Started
    #: What the rules that failed are missing.
    why: list[Missing] = field(default_factory=list)
    #: Whether no later rule can change the answer.
    is_settled: bool = False
    _best: Step | None = None
    _may_default: bool = True
    _is_unfinished: bool = False

    def resolved(self, step: Step) -> None:
        self.is_settled = step.basis == Basis.NUMBER
        if self._best is None or self.is_settled:
            self._best = step
        elif step.basis > self._best.basis and self.name in self.started.by_any:
            self._best = step  # A choice that has no other use is not ignored for a default.

    def failed(self, rule: Rule, why: Missing, bars_default: bool) -> None:
        if self._is_unfinished or self._stands_anyway:
            return
        if rule in self.started.by_any and not why.ruled_out:
            self.why, self._is_unfinished = [why], True
            self.is_settled = rule in self.started.by_data
            return
        self.why.append(why)
        self._may_default &= not bars_default

    def winner(self, default: Step | None) -> Step | None:
        if self._best and self._best.basis > Basis.DEFAULTS:
            return self._best
        if self.why and (not self._may_default or self.name in self.started.by_any):
            return None
        return self._best or default

    @property
    def _stands_anyway(self) -> bool:
        """Whether the rule that has resolved is taken even though a later one fails."""
        if self._best is None:
            return False
        return self._best.basis > Basis.DEFAULTS or self.name not in self.started.by_any
