"""What the readers of a file's sections share: its variables, and the mistakes found so far."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from ..errors import (
    MAX_MISTAKES,
    Error,
    FileError,
    Mark,
    Mistake,
    did_you_mean,
    nearest,
    with_full_stop,
)
from ..expression.parse import ExpressionError, names_in, parse_equation, parse_expression
from ..expression.tree import Call, Equation, Expr, Name, walk
from ..files.nodes import Keys, Text, YamlNode, each
from ..model.formulas import When
from ..model.lists import innermost, names_outside_sums, scopes, summed_over
from ..model.variables import Kind, Variable
from ..quantities.units import Unit, read_unit
from .documents import Document

_CONSTANTS = {"e": "Write e^x as exp(x)."}

T = TypeVar("T")
N = TypeVar("N")


@contextmanager
def at(node: YamlNode, advice: str = "Write a value like 0.5, 5 % or 2.5 kg/m3.") -> Iterator[None]:
    """Gives an error from a reader of values or equations its place in the file.

    `advice` serves if the error has none of its own.
    """
    try:
        yield
    except FileError:
        raise
    except ExpressionError as error:
        raise FileError(error.mistake(node.place, str(node))) from None
    except Error as error:
        if error.advice:
            first = (
                error.advice[0] if error.advice.startswith("esdkit") else error.advice[0].upper()
            )
            advice = with_full_stop(first + error.advice[1:])
        raise FileError(node.mistake(error.what, advice)) from None


def unit_at(text: Text) -> Unit:
    with at(text, "Write a unit like kg/d, m3 or mg/(L*h)."):
        return read_unit(str(text))


def doubt_in(node: Keys) -> str:
    """Why a default or formula is uncertain, if it is."""
    why = node.text("uncertain")
    if "uncertain" in node and why.strip().lower() in ("", "true", "false", "yes", "no"):
        advice = "Write why it is in doubt, or delete the key."
        raise fail(node.key("uncertain"), "uncertain takes a reason", advice)
    return why


def fail(node: YamlNode, message: str, advice: str = "") -> FileError:
    return FileError(node.mistake(message, advice))


@dataclass(frozen=True)
class Context:
    document: Document
    #: What goes before this file's references in the scenario being built.
    prefix: str
    variables: Mapping[str, Variable]
    #: Names whose mistake has been reported, so that their uses need no second one.
    broken: set[str]
    mistakes: list[Mistake]
    #: Names that were suggested for misspelt ones, so that their absence needs no second mistake.
    suggested: set[str]
    #: The names and aliases in this file and those that it takes in, which win over a constant.
    declared: frozenset[str]

    def each(self, read: Callable[[N], T], nodes: Iterable[N]) -> list[T]:
        """Reads every node that can be read, and notes the mistakes in the others."""
        done = []
        for node in nodes:
            if len(self.mistakes) > MAX_MISTAKES:
                break
            try:
                done.append(read(node))
            except FileError as error:
                self.mistakes.extend(error.mistakes)
        return done

    def all(self, read: Callable[[N], T], nodes: Iterable[N]) -> list[T]:
        """Like `each`, but any mistake raises an empty FileError, since it is noted already."""
        wanted = list(nodes)
        done = self.each(read, wanted)
        if len(done) < len(wanted):
            raise FileError
        return done

    def attempt(self, read: Callable[[], T], otherwise: T) -> T:
        """What `read` gives; or its mistakes are noted, and reading goes on with `otherwise`."""
        done = self.each(lambda _: read(), [None])
        return done[0] if done else otherwise

    def ref(self, node: Keys) -> str:
        return self.prefix + node.text("ref") if "ref" in node else ""

    def variable(self, name: Text, *kinds: Kind) -> Variable:
        if name in self.broken:
            raise FileError
        if name not in self.variables:
            raise fail(name, f"{name} is not declared", self._undeclared_advice(name))
        variable = self.variables[name]
        if kinds and variable.kind not in kinds:
            advice = f"Name another variable, or check how {name} is declared ({variable.place})."
            raise fail(name, f"{name} is a {variable.kind}, and a {kinds[0]} belongs here", advice)
        return variable

    def choices(self, variable: Variable, node: YamlNode) -> frozenset[str]:
        def choose(text: Text) -> str:
            with at(text):
                return variable.choose(str(text))

        return frozenset(self.all(choose, each(node)))

    def when(self, node: Keys, key: str = "when") -> When:
        return {
            str(name): self.choices(self.variable(name, "choice"), choices)
            for name, choices in node.get(key, {}).items()
        }

    def units(self, node: Keys) -> dict[str, Unit]:
        def read(name: Text) -> tuple[str, Unit]:
            variable = self.variable(name, "number")
            return variable.name, variable.meant_by(unit_at(node["units"][name]))

        return dict(self.all(read, node.get("units", ())))

    def equation(self, text: Text) -> Equation:
        return self._parse(parse_equation, text)

    def expression(self, text: Text) -> Expr:
        return self._parse(parse_expression, text)

    def check_scope(
        self, node: YamlNode, per: str | None, used: Iterable[str], *exprs: Expr
    ) -> None:
        """Values per item may only be used for that item, or inside a sum."""
        inside = scopes(self.variables, per)
        pending = [(inside, list(used), exprs)]
        while pending:
            inside, found, parts = pending.pop()
            for name in [*found, *(name for part in parts for name in names_outside_sums(part))]:
                if scope := innermost(self.variables, [name], inside):
                    raise fail(node, f"{name} has one value per {scope}", "Add them up with sum().")
            for call in (call for part in parts for call in _outer_sums(part)):
                scope, within = summed_over(self.variables, call.args[0], inside)
                if scope is None:
                    raise fail(node, "this sum uses no variable per list", "Declare one with per:.")
                pending.append(([*within, *scopes(self.variables, scope)], [], call.args))

    def suggest(self, name: str, known: Collection[str]) -> str:
        """Advice that names the variable which was probably meant, if there is one."""
        if meant := nearest(name, known):
            self.suggested.add(meant)
        return did_you_mean(name, known)

    def _undeclared_advice(self, name: str) -> str:
        aliased = [v.name for v in self.variables.values() if name in v.aliases]
        if aliased:
            return f"It is an alias; write {aliased[0]}."
        hint = _CONSTANTS.get(name) or self.suggest(name, [*self.variables, *self.broken])
        return hint or "Add it under variables."

    def _parse(self, parse: Callable[[str, frozenset[str]], T], text: Text) -> T:
        """Names are checked even in text that does not parse, so that one pass finds both."""
        try:
            with at(text):
                parsed = parse(str(text), self.declared)
        except FileError as error:
            marks = error.mistakes[0].marks
            for name in names_in(text, self.declared) if marks else ():
                if all(name.span[1] < mark.start or name.span[0] > mark.end for mark in marks):
                    self.each(partial(self._check_name, text), [name])
            raise
        self.all(partial(self._check_name, text), names_in(text, self.declared))
        return parsed

    def _check_name(self, text: Text, node: Name) -> None:
        variable = self.variables.get(node.name)
        if variable and variable.kind in ("number", "verdict"):
            return
        if variable:
            message = f"{node.name} is a {variable.kind}, which cannot enter an equation"
            advice = (
                "Select by it with a table or when:." if variable.choices else "Use its fields."
            )
        elif node.name in self.broken:
            raise FileError
        else:
            message, advice = f"{node.name} is not declared", self._undeclared_advice(node.name)
        raise FileError(Mistake(text.place, message, str(text), (Mark(*node.span),), advice))


def _outer_sums(expr: Expr) -> Iterator[Call]:
    sums = [node for node in walk(expr) if isinstance(node, Call) and node.function == "sum"]
    inner = {id(node) for call in sums for node in walk(call.args[0])}
    return (call for call in sums if id(call) not in inner)
