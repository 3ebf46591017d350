"""Typeset mathematics, before it is LaTeX or MathML."""

from dataclasses import dataclass
from typing import Literal, TypeAlias


@dataclass(frozen=True)
class Token:
    """A letter is italic and a word upright. A line may break before an operator.

    A `tall` token is one bracket of a pair around fractions that may be on different lines.
    """

    kind: Literal["letter", "word", "number", "operator", "sign", "tall", "space"]
    text: str


@dataclass(frozen=True)
class Scripted:
    base: "Math"
    below: "Math" = ()
    above: "Math" = ()


@dataclass(frozen=True)
class Quotient:
    above: "Math"
    below: "Math"


@dataclass(frozen=True)
class Radical:
    body: "Math"


@dataclass(frozen=True)
class Fenced:
    body: "Math"
    #: The opening character and the closing one.
    fences: str = "()"


@dataclass(frozen=True)
class Piecewise:
    #: Each value with its condition.
    rows: tuple[tuple["Math", "Math"], ...]


Atom: TypeAlias = Token | Scripted | Quotient | Radical | Fenced | Piecewise
Math: TypeAlias = tuple[Atom, ...]


@dataclass(frozen=True)
class Display:
    """An equation that is set apart: its left side, and the lines that align beside it."""

    left: Math
    lines: tuple[Math, ...]


SPACE = Token("space", " ")
EQUALS = Token("operator", "=")

# Latin Modern, in ems and rounded up. Any other ASCII character is half an em or less.
_WIDTHS = {
    character: size
    for size, characters in {
        0.28: "ijl.,:;'!|[]",
        0.34: "f -",
        0.40: "rtI()",
        0.45: "cesz",
        0.53: "kqvxyJ",
        0.56: "bdhnpuS",
        0.69: "EFLPZ",
        0.75: "wABCHNRTUVXY",
        0.79: "DGKOQ&@+=<>_−×·≤≥≠",
        0.92: "m%#M",
        1.03: "W",
    }.items()
    for character in characters
}
_SPACING = {"operator": 0.56, "letter": 0.15, "tall": 0.4}
_SCRIPT = 0.8  # Small type is cut wider than its size suggests.


def text_width(text: str) -> float:
    return sum(_WIDTHS.get(c, 0.5 if c.isascii() else 0.8 if c < "\u2e80" else 4.6) for c in text)


def width(math: Math) -> float:
    """An estimate in ems that errs on the wide side."""
    return sum(map(_width, math))


def _width(atom: Atom) -> float:
    match atom:
        case Token():
            return text_width(atom.text) + _SPACING.get(atom.kind, 0)
        case Scripted():
            return width(atom.base) + _SCRIPT * max(width(atom.below), width(atom.above)) + 0.05
        case Quotient():
            return max(width(atom.above), width(atom.below)) + 0.3
        case Radical():
            return width(atom.body) + 1.1
        case Fenced():
            return width(atom.body) + (1.9 if is_tall(atom.body) else 0.8)
        case Piecewise():
            return sum(max(map(width, column)) for column in zip(*atom.rows, strict=True)) + 2.4


def is_tall(math: Math) -> bool:
    """Whether brackets around it must grow."""
    return any(
        isinstance(atom, Quotient | Piecewise)
        or (isinstance(atom, Radical | Fenced) and is_tall(atom.body))
        or (isinstance(atom, Scripted) and is_tall(atom.base))
        for atom in math
    )
