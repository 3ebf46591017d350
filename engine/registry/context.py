"""What the readers of a file's sections share: its variables, and the mistakes found so far."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

from ..errors import Error, FileError, Mark, Mistake, did_you_mean
from ..expression.parse import ExpressionError, parse_equation, parse_expression
from ..expression.tree import Call, Equation, Expr, Name, walk
from ..files.nodes import Keys, Node, Text, each
from ..model.formulas import When
from ..model.lists import innermost, names_outside_sums, scopes
from ..model.variables import Kind, Variable
from ..quantities.units import Unit, read_unit
from .documents import Document

#: Suggesting a name costs a pass over all names, so a ruined file gets only so many.
MAX_MISTAKES = 50

T = TypeVar("T")
N = TypeVar("N")


@contextmanager
def at(node: Node) -> Iterator[None]:
    """Gives an error from a reader of values or equations its place in the file."""
    try:
        yield
    except FileError:
        raise
    except ExpressionError as error:
        excerpt = str(node).replace("\n", " ")
        raise FileError(Mistake(node.place, str(error), excerpt, error.marks, error.mend)) from None
    except Error as error:
        message, _, mend = str(error).partition(". ")
        raise FileError(node.mistake(message.removesuffix("."), mend)) from None


def unit_at(text: Text) -> Unit:
    with at(text):
        return read_unit(str(text))


def fail(node: Node, message: str, mend: str = "") -> FileError:
    return FileError(node.mistake(message, mend))


@dataclass(frozen=True)
class Context:
    document: Document
    #: What goes before this file's references in the scenario being built.
    prefix: str
    variables: Mapping[str, Variable]
    #: Names whose mistake has been reported, so that their uses need no second one.
    broken: set[str]
    mistakes: list[Mistake]

    def each(self, read: Callable[[N], T], nodes: Iterable[N]) -> list[T]:
        """Reads every node that can be read, and notes the mistakes in the others."""
        done = []
        for node in nodes:
            try:
                done.append(read(node))
            except FileError as error:
                self.mistakes.extend(error.mistakes)
        return done

    def all(self, read: Callable[[N], T], nodes: Iterable[N]) -> list[T]:
        """The same, but gives up on the whole if any node has a mistake."""
        wanted = list(nodes)
        done = self.each(read, wanted)
        if len(done) < len(wanted):
            raise FileError
        return done

    def ref(self, node: Keys) -> str:
        return self.prefix + node.text("ref") if "ref" in node else ""

    def variable(self, name: Text, *kinds: Kind) -> Variable:
        if name in self.broken:
            raise FileError
        if name not in self.variables:
            raise fail(name, f"{name} is not declared", self._declare(name))
        variable = self.variables[name]
        if kinds and variable.kind not in kinds:
            raise fail(name, f"{name} is a {variable.kind}, and a {kinds[0]} belongs here")
        return variable

    def choices(self, variable: Variable, node: Node) -> frozenset[str]:
        def choose(text: Text) -> str:
            with at(text):
                return variable.choose(str(text))

        return frozenset(self.all(choose, each(node)))

    def when(self, node: Keys, key: str = "when") -> When:
        return {
            str(name): self.choices(self.variable(name, "choice"), choices)
            for name, choices in node.get(key, {}).items()
        }

    def equation(self, text: Text) -> Equation:
        with at(text):
            equation = parse_equation(str(text))
        self._check_names(text, equation.left, equation.right)
        return equation

    def expression(self, text: Text) -> Expr:
        with at(text):
            expr = parse_expression(str(text))
        self._check_names(text, expr)
        return expr

    def check_scope(self, node: Node, per: str | None, used: Iterable[str], *exprs: Expr) -> None:
        """Values per item may only be used for that item, or inside a sum."""
        inside = scopes(self.variables, per)
        pending = [(inside, list(used), exprs)]
        while pending:
            inside, found, parts = pending.pop()
            for name in [*found, *(name for part in parts for name in names_outside_sums(part))]:
                if scope := innermost(self.variables, [name], inside):
                    raise fail(node, f"{name} has one value per {scope}", "Add them up with sum().")
            for call in (call for part in parts for call in _outer_sums(part)):
                scope = innermost(self.variables, list(names_outside_sums(call.args[0])), inside)
                if scope is None:
                    raise fail(node, "this sum uses no variable per list", "Declare one with per:.")
                pending.append(([*inside, *scopes(self.variables, scope)], [], call.args))

    def _declare(self, name: str) -> str:
        aliased = [v.name for v in self.variables.values() if name in v.aliases]
        if aliased:
            return f"It is an alias; write {aliased[0]}."
        return did_you_mean(name, self.variables) or "Add it under variables."

    def _check_names(self, text: Text, *exprs: Expr) -> None:
        mistakes: list[Mistake] = []
        readable = True
        for node in (node for expr in exprs for node in walk(expr) if isinstance(node, Name)):
            variable = self.variables.get(node.name)
            if variable and variable.kind in ("number", "verdict"):
                continue
            readable = False
            if variable:
                message = f"{node.name} is a {variable.kind}, which cannot enter an equation"
                mend = (
                    "Select by it with a table or when:." if variable.choices else "Use its fields."
                )
            elif node.name in self.broken or len(self.mistakes) + len(mistakes) > MAX_MISTAKES:
                continue
            else:
                message, mend = f"{node.name} is not declared", self._declare(node.name)
            mistakes.append(Mistake(text.place, message, str(text), (Mark(*node.span),), mend))
        if not readable:
            raise FileError(*mistakes)


def _outer_sums(expr: Expr) -> Iterator[Call]:
    sums = [node for node in walk(expr) if isinstance(node, Call) and node.function == "sum"]
    inner = {id(node) for call in sums for node in walk(call.args[0])}
    return (call for call in sums if id(call) not in inner)
