"""Expressions as notation, in the author's order, and broken into lines that fit."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate, takewhile

from ..expression.functions import FUNCTIONS
from ..expression.tree import (
    COMPARISONS,
    Binary,
    Call,
    Equation,
    Expr,
    If,
    Name,
    Number,
    Unary,
    precedence,
)
from ..quantities.display import in_full
from ..solver import Traced
from .notation import (
    EQUALS,
    SPACE,
    Atom,
    Display,
    Fenced,
    Math,
    Piecewise,
    Quotient,
    Radical,
    Scripted,
    Token,
    is_tall,
    width,
)
from .symbols import number, quantity

#: The width of an equation in ems: what LaTeX's narrow standard page leaves beside its number.
NARROW = 30.0
#: The same on A4 with margins of an inch or less.
WIDE = 43.0
#: The same in a Word document. LibreOffice draws its equations at 12 points, and cuts off the rest.
IN_WORD = 37.0

_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_TIMES, _OVER = Token("operator", "·"), Token("operator", "/")
_BINDING: dict[Atom, int] = {
    Token("operator", sign): level
    for level, signs in enumerate([("else", "or", "and"), "<>≤≥=≠", "+−", "·/^"])
    for sign in signs
}
_INDENT = (SPACE,) * 4
_SUM, _PRODUCT, _ATOM = 5, 6, 9


def expression(expr: Expr, symbols: Mapping[str, Math], room: float = WIDE) -> Math:
    """A name that has no symbol stands for itself."""
    return _Typesetter(symbols, room).set(expr)


def equation(of: Equation, symbols: Mapping[str, Math], room: float = WIDE) -> Display:
    return _display(expression(of.left, symbols, room), [(of.right, symbols, False)], [], room)


def statement(expr: Expr, symbols: Mapping[str, Math], room: float = WIDE) -> Display:
    """A condition, or any expression that has no left side."""
    return Display((), _broken(expression(expr, symbols, room - 3), room))


def worked_step(
    name: str,
    traced: Mapping[str, Traced],
    symbols: Mapping[str, Math],
    room: float = WIDE,
    with_symbols: bool = True,
) -> Display:
    """Symbols, then numbers with units, then the result. A value with no formula is one line."""
    step = traced[name]
    variable = step.variable
    result = quantity(variable.figure(step.value, exact=True), variable.unit)
    if step.formula is None:
        return _display(symbols[name], [], [result], room)
    form = step.formula.form
    values = {each: quantity(*traced[each].put_into(form)) for each in form.inputs}
    results = [result]
    printed_in = (form.units or {}).get(name)
    if printed_in and printed_in.dimension == variable.unit.dimension:
        results.insert(0, quantity(step.put_into(form)[0], printed_in))
    sides = [(form.equation.right, symbols, False), (form.equation.right, values, True)]
    if isinstance(form.equation.right, Number):
        sides = []
    return _display(symbols[name], sides if with_symbols else sides[1:], results, room)


def compact(display: Display, room: float) -> Display:
    """Each line that starts with = joins the one before it, if it fits there."""
    lines = [display.lines[0]]
    for line in display.lines[1:]:
        if line[0] == EQUALS and width((*display.left, *lines[-1], *line)) <= room:
            lines[-1] += line
        else:
            lines.append(line)
    return Display(display.left, tuple(lines))


def _display(
    left: Math,
    sides: list[tuple[Expr, Mapping[str, Math], bool]],
    results: list[Math],
    room: float,
) -> Display:
    alone = width(left) > 0.4 * room  # A wide left side gets a line of its own.
    beside = room - (0 if alone else width(left))
    rights = []
    for expr, names, are_values in sides:
        typesetter = _Typesetter(names, beside - 3, are_values)
        # Else `verdict = a ≥ b` would read as a chain.
        is_test = 0 < precedence(expr) < _SUM
        rights.append(typesetter.fenced(typesetter.set(expr)) if is_test else typesetter.set(expr))
    rights = list(dict.fromkeys([*rights, *results]))
    lines = tuple(line for right in rights for line in _broken((EQUALS, *right), beside))
    return Display((), (*_broken(left, room), *lines)) if alone else Display(left, lines)


def _broken(math: Math, room: float) -> tuple[Math, ...]:
    """As lines that fit, each after the first starting with an operator."""
    terms: list[Math] = []
    for atom in math:
        if not terms or (isinstance(atom, Token) and atom.kind == "operator"):
            terms.append(())
        terms[-1] += (atom,)
    lines: list[Math] = []
    while terms:
        indent = _INDENT if lines else ()
        sizes = takewhile(lambda size: size <= room, accumulate(map(width, (indent, *terms))))
        ends = {i: size for i, size in enumerate(sizes) if i}
        # The loosest operator that leaves the line at least half full.
        end = max(ends, default=1)
        if end < len(terms):
            late = [i for i, size in ends.items() if size > room / 2]
            end = min(reversed(late), key=lambda i: _BINDING.get(terms[i][0], 2), default=end)
        lines.append((*indent, *(atom for term in terms[:end] for atom in term)))
        del terms[:end]
    return tuple(lines)


@dataclass(frozen=True)
class _Typesetter:
    """Turns expressions into notation that can be broken into lines of width `room`.

    A line cannot break inside a fraction, root or bracket, so one that is too wide is written
    with / or with loose brackets.
    """

    names: Mapping[str, Math]
    room: float
    #: Whether `names` holds numbers with units in place of symbols.
    are_values: bool = False

    def set(self, expr: Expr) -> Math:  # noqa: C901
        match expr:
            case Name():
                return self.names.get(expr.name) or (Token("word", expr.name),)
            case Number():
                return number(expr.text or in_full(float(expr.value)))
            case Unary("not"):
                return (Token("word", "not"), SPACE, *self._inside(expr.operand, _ATOM))
            case Unary():
                return (Token("sign", "−"), *self._inside(expr.operand, _PRODUCT))
            case Binary("*" | "/"):
                return self._product(expr)
            case Binary("^"):
                return self._power(self._inside(expr.left, _ATOM), self.set(expr.right))
            case Binary(op):
                level = precedence(expr)
                left = self._inside(
                    expr.left, level + 1 if op in COMPARISONS else level, leads=True
                )
                right = self._inside(expr.right, level + 1, leads=level < _SUM)
                return (*left, Token("operator", _SIGNS.get(op, op)), *right)
            case Call("sum"):
                return self._sum(expr)
            case Call():
                return self._call(expr)
            case If():
                return self._cases(expr)

    def fenced(self, body: Math) -> Math:
        if width(whole := (Fenced(body),)) <= self.room:
            return whole
        if is_tall(body):
            return (Token("tall", "("), *body, Token("tall", ")"))
        return (Token("sign", "("), *body, Token("sign", ")"))

    def _inside(self, expr: Expr, least: int, leads: bool = False) -> Math:
        """In brackets if it binds less than `least`, or has a minus that follows an operator."""
        math = self.set(expr)
        if isinstance(expr, Name):
            is_raised = isinstance(math[-1], Scripted) and bool(math[-1].above)
            needs = (len(math) > 1 or is_raised) and (self.are_values or least == _ATOM)
        elif isinstance(expr, Number):
            needs = len(math) > 1 and least > (_PRODUCT if expr.value > 0 else _SUM)
        else:
            level = precedence(expr)
            if isinstance(expr, Call) and expr.function == "sum":
                level = _SUM if len(expr.args) > 1 or self.are_values else _PRODUCT
            is_quotient = len(math) == 1 and isinstance(math[0], Quotient)
            needs = level < least and not (is_quotient and least < _ATOM)
        negative = math[0] == Token("sign", "−") and not leads
        return self.fenced(math) if needs or negative else math

    def _product(self, expr: Expr) -> Math:
        """Each divisor goes under the factors that come before it: a·b/c·d/e is two fractions."""
        chain: list[tuple[str, Expr]] = []
        while isinstance(expr, Binary) and expr.op in ("*", "/"):
            chain.insert(0, (expr.op, expr.right))
            expr = expr.left
        groups: list[tuple[list[Expr], list[Expr]]] = [([expr], [])]
        for op, factor in chain:
            if op == "*" and groups[-1][1]:
                groups.append(([], []))
            above, below = groups[-1]
            if op == "/":
                below.append(factor)
            else:
                above.append(factor)
        parts = [self._quotient(*group, alone=len(groups) == 1) for group in groups]
        return _joined(parts, _TIMES)

    def _quotient(self, above: list[Expr], below: list[Expr], alone: bool) -> Math:
        factors = self._factors(above)
        if not below:
            return _joined(factors, _TIMES)
        divisors = self._factors(below) if len(below) > 1 else [self.set(below[0])]
        under = _joined(divisors, _TIMES)
        for split in range(len(above)):
            is_one = split == len(above) - 1
            over = self.set(above[-1]) if is_one else _joined(factors[split:], _TIMES)
            if width(quotient := (Quotient(over, under),)) <= self.room:
                return _joined([*factors[:split], quotient], _TIMES)
        opened = (*_joined(factors, _TIMES), _OVER, *self.fenced(under))
        return opened if alone else self.fenced(opened)

    def _factors(self, exprs: list[Expr]) -> list[Math]:
        return [self._inside(expr, _PRODUCT + 1) for expr in exprs]

    def _power(self, base: Math, exponent: Math) -> Math:
        # Cases would be too small to read in an exponent.
        room = 0 if any(isinstance(atom, Piecewise) for atom in exponent) else self.room
        if width(whole := (Scripted(base, above=exponent),)) <= room:
            return whole
        if width(last := (Scripted(base[-1:], above=exponent),)) <= room / 2:
            return (*base[:-1], *last)
        return self.fenced((*base, Token("operator", "^"), *self.fenced(exponent)))

    def _sum(self, call: Call) -> Math:
        """Over a list; or, once that is laid out, its terms."""
        if len(call.args) > 1:
            terms = [self._inside(term, _PRODUCT) for term in call.args]
            return _joined(terms, Token("operator", "+"))
        body = self.set(call.args[0])
        return body if self.are_values else (Token("sign", "∑"), *self.fenced(body))

    def _call(self, call: Call) -> Math:
        notation = FUNCTIONS[call.function].notation
        name: Atom = Token("word", notation.symbol or call.function)
        if notation.subscript:
            name = Scripted((name,), number(notation.subscript))
        if not call.args:
            return (name,)
        body = _joined([self.set(arg) for arg in call.args], Token("operator", ","))
        fits = width(body) + 2 <= self.room
        if notation.radical and fits:
            return (Radical(body),)
        if notation.fences and fits:
            return (Fenced(body, notation.fences),)
        return (name, *self.fenced(body))

    def _cases(self, expr: Expr) -> Math:
        rows: list[tuple[Math, Math]] = []
        while isinstance(expr, If):
            rows.append((self._inside(expr.then, 1, leads=True), self._inside(expr.test, 1, True)))
            expr = expr.otherwise
        last = self.set(expr)
        conditions = [(value, (Token("word", "if"), SPACE, *test)) for value, test in rows]
        cases = (Piecewise((*conditions, (last, (Token("word", "otherwise"),)))),)
        if width(cases) <= self.room:
            return cases
        branches = [(*value, Token("operator", "if"), *test) for value, test in rows]
        return _joined([*branches, last], Token("operator", "else"))


def _joined(parts: list[Math], between: Token) -> Math:
    return tuple(atom for part in parts for atom in (between, *part))[1:]
