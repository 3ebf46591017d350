"""Units: pint knows their sizes and dimensions, and the spellings file how they are written."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from fractions import Fraction
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, cast

from ..errors import Error, did_you_mean, quoted
from ..files.strict_yaml import parse_yaml
from ..files.text import plain
from .bases import split_basis
from .sizes import DATA, Dimension, registry, size_of

if TYPE_CHECKING:
    import pint
    from pint.facets.plain import PlainQuantity

MAX_POWER = 30
BY_VOLUME = "[volume_fraction]"

_SIGNS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺–µμº˚·⋅•×", "0123456789-+-uu°°****")
_POWER = r"(?:\^|\*\*)\s*(?:\([-+]?\d+(?:\.\d+)?\)|[-+]?\d+(?:\.\d+)?)|-?\d+"
_BY_VOLUME = ("volume_percent", "volume_ppm")
#: A site has no dimension and no size, so it is read as a factor of 1.
SITE = re.compile("sites?", re.IGNORECASE)
#: As in kg/site-day, where the hyphen puts both below the line.
_HYPHENED_SITE = re.compile(r"\bsites?-(?=[a-z])|(?<=[a-z])-sites?\b", re.IGNORECASE)


@dataclass(frozen=True)
class Unit:
    """A product of powers of named units. A value in it is `value * factor + offset` in SI."""

    powers: tuple[tuple[str, Fraction], ...] = ()
    factor: Fraction = Fraction(1)
    dimension: Dimension = field(default_factory=Dimension)
    offset: Fraction = Fraction(0)
    #: As a scenario file declares it.
    written: str = field(default="", compare=False)
    #: `dw` or `ww`, if it is per dry or wet weight. Only what is typed is held to it.
    basis: str = ""

    def __mul__(self, other: "Unit") -> "Unit":
        if not other.powers and not self.offset:
            return self
        powers = dict(self.powers)
        for name, power in other.powers:
            powers[name] = powers.get(name, Fraction(0)) + power
        return Unit(
            _within_limit(powers.items()),
            self.factor * other.factor,
            self.dimension * other.dimension,
        )

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other ** Fraction(-1) if other.powers else self * other

    def __pow__(self, power: Fraction) -> "Unit":
        powers = _within_limit((name, own * power) for name, own in self.powers)
        if not powers:
            return PURE
        return Unit(powers, Fraction(self.factor**power), self.dimension**power)

    def __str__(self) -> str:
        if self.written or not self.powers:
            return self.written
        above = [_term(name, power) for name, power in self.powers if power > 0]
        below = [_term(name, -power) for name, power in self.powers if power < 0]
        under = f"({'*'.join(below)})" if len(below) > 1 else "".join(below)
        return "/".join(filter(None, ("*".join(above) or "1", under)))

    @property
    def label(self) -> str:
        """For a sentence, where a pure number needs words."""
        return str(self) or "a pure number"

    @property
    def is_by_volume(self) -> bool:
        return any(name in _BY_VOLUME for name, _ in self.powers)

    @property
    def is_difference(self) -> bool:
        """Whether it is a step of so many degrees Celsius or Fahrenheit."""
        return len(self.powers) == 1 and self.powers[0][0].startswith("delta_")

    def as_difference(self) -> "Unit":
        """Of a temperature scale: the size of its degree, without its zero."""
        if not self.offset:
            return self
        return replace(named(f"delta_{self.powers[0][0]}"), written=str(self))

    def with_volume_apart(self) -> "Unit":
        """With a dimension of its own for a share by volume, so that it fits no other share."""
        power = sum(power for name, power in self.powers if name in _BY_VOLUME)
        if not power:
            return self
        return replace(self, dimension=self.dimension * Dimension({BY_VOLUME: Fraction(power)}))

    def to_pint(self) -> "pint.Unit":
        from pint.util import UnitsContainer

        powers = {name: int(p) if p.denominator == 1 else float(p) for name, p in self.powers}
        return registry().Unit(UnitsContainer(powers))


PURE = Unit()


class UnknownUnit(Error):
    """A `word` in the text of a unit is no spelling of one."""

    def __init__(self, word: str, text: str = "") -> None:
        advice = did_you_mean(word, _spellings().names)
        super().__init__(f"{quoted(word)} is not a known unit", advice=advice)
        self.word, self.text = word, text

    def correction(self, fits: Callable[[Unit], bool]) -> str:
        """The nearest spelling of the whole unit that fits, or nothing if none is near."""
        for text in _respellings(self.text, self.word):
            with suppress(Error):
                if fits(read_unit(text)):
                    return text
        return ""


def _respellings(text: str, word: str) -> Iterator[str]:
    by_case: dict[str, list[str]] = {}
    for spelling in _spellings().names:
        by_case.setdefault(spelling.casefold(), []).append(spelling)
    whole_word = re.compile(rf"(?<![A-Za-z]){re.escape(word)}(?![A-Za-z])")
    for near in get_close_matches(word.casefold(), by_case, n=20):
        yield from (whole_word.sub(spelling, text) for spelling in by_case[near])


def symbol_of(name: str) -> str:
    """The usual spelling of one of pint's names."""
    return _spellings().symbols[name]


def accepted_spellings() -> Mapping[str, str]:
    """Each spelling of a unit, with pint's name for it."""
    return _spellings().names


def refused_spellings() -> Collection[str]:
    """Those that have two readings."""
    return _spellings().refused.keys()


def _term(name: str, power: Fraction) -> str:
    return symbol_of(name) + ("" if power == 1 else f"^{float(power):g}")


def _within_limit(powers: Iterable[tuple[str, Fraction]]) -> tuple[tuple[str, Fraction], ...]:
    kept = tuple((name, power) for name, power in powers if power)
    if sum(abs(power) for _, power in kept) > MAX_POWER:
        raise Error(f"the powers of this unit add up to more than the limit of {MAX_POWER}")
    return kept


@cache
def named(name: str) -> Unit:
    """The unit that pint knows by this name."""
    return Unit(((name, Fraction(1)),), *size_of(name))


@dataclass(frozen=True)
class _Spellings:
    names: dict[str, str]
    words: dict[str, str]
    symbols: dict[str, str]
    refused: dict[str, str]
    token: re.Pattern[str]


@cache
def _spellings() -> _Spellings:
    data = parse_yaml(DATA.joinpath("spellings.yaml").read_text("utf-8"), "spellings.yaml")
    names = {str(text): str(name) for name, texts in data["accepted"].items() for text in texts}
    words = {text.lower(): name for text, name in names.items() if re.fullmatch("[a-z]{4,}", text)}
    odd = [text for text in names if not re.fullmatch("[A-Za-z_]+", text)]
    odd.sort(key=len, reverse=True)
    name = f"(?:{'|'.join(map(re.escape, odd))})(?![A-Za-z])|[A-Za-z_]+"
    return _Spellings(
        names,
        words,
        {str(name): str(texts[0]) for name, texts in data["accepted"].items()},
        data["refused"],
        re.compile(rf"\s*(?:(?P<name>{name})|(?P<power>{_POWER})|(?P<sign>\S))", re.ASCII),
    )


def _spelled(word: str, text: str) -> Unit:
    """The unit that one `word` of the `text` spells."""
    if SITE.fullmatch(word):
        return PURE
    known = _spellings()
    if word in known.refused:
        meanings, _, advice = known.refused[word].partition("; ")
        raise Error(f"{word} could be {meanings}", advice=advice)
    lower = word.lower()
    name = (
        known.names.get(word) or known.words.get(lower) or known.words.get(lower.removesuffix("s"))
    )
    if name is None:
        raise UnknownUnit(word, _in_plain_signs(text))
    return named(name)


def _in_plain_signs(text: str) -> str:
    return re.sub("^⁰(?= ?[CF]$)", "°", text).translate(_SIGNS)


@lru_cache(maxsize=4096)
def read_unit(text: str) -> Unit:
    """Reads `m3/d`, `kg.d-1`, `kg·d⁻¹`, `lb/(h*ft^2)` and their like."""
    written = plain(text).strip()
    if written in ("", "1", "-", "--", "–", "dimensionless"):
        return PURE
    if len(written) > 100:
        raise Error(f"{quoted(written)} is too long for a unit")
    bare, basis = split_basis(_HYPHENED_SITE.sub("", _in_plain_signs(written)))
    bare = bare.strip()
    if basis and not bare:
        raise Error(f"{quoted(written)} is a basis with no unit", advice="write it like mg/kg dw")
    tokens = [
        (match.lastgroup or "", match[match.lastgroup or 0])
        for match in _spellings().token.finditer(bare)
    ]
    tokens = [("sign", "/") if token == ("name", "per") else token for token in reversed(tokens)]
    for kind, word in reversed(tokens):
        if kind == "name":  # A word that is no unit says more than a fault in their order.
            _spelled(word, written)
    has_ton = any(word.lower() in ("ton", "tons") for _, word in tokens)
    unit = _product(tokens, written)
    if tokens:
        raise _unreadable(written)
    if has_ton and "pound" in dict(unit.powers):
        raise Error(
            "beside pounds, ton could be a short ton or a tonne", advice="write short_ton or t"
        )
    return replace(unit, written=written, basis=basis)


def _product(tokens: list[tuple[str, str]], text: str) -> Unit:
    """Takes factors off the end of `tokens`, up to a closing bracket."""
    unit = PURE if tokens and tokens[-1][1] == "/" else _factor(tokens, text)
    divided = False
    while tokens and tokens[-1][1] != ")":
        sign = tokens.pop()[1] if tokens[-1][1] in ("*", ".", "/") else "*"
        factor = _factor(tokens, text)
        if divided and sign != "/":
            raise Error(
                f"{quoted(text)} can be read two ways", advice="bracket what is below the line"
            )
        divided = sign == "/"
        unit = unit / factor if divided else unit * factor
    return unit


def _factor(tokens: list[tuple[str, str]], text: str) -> Unit:
    kind, word = tokens.pop() if tokens else ("", "")
    if kind == "name":
        unit = _spelled(word, text)
    elif word == "1" and tokens and tokens[-1][1] == "/":
        return PURE
    elif word == "(":
        unit = _product(tokens, text)
        if not tokens:
            raise _unreadable(text)
        tokens.pop()
    else:
        raise _unreadable(text)
    if tokens and tokens[-1][0] == "power":
        power = Fraction(tokens.pop()[1].strip("^*() \t\n\r\f\v"))
        if not power or not (unit.dimension or unit.is_by_volume or SITE.fullmatch(word)):
            raise _unreadable(text)
        return unit**power
    return unit


def _unreadable(text: str) -> Error:
    return Error(
        f"{quoted(text)} cannot be read as a unit", advice="write it like kg/d, m3 or mg/(L*h)"
    )


def from_pint(quantity: "PlainQuantity[Any]") -> tuple[object, Unit]:
    """A Quantity of any registry as a magnitude and one of our units.

    Its registry has the say on what each name means: there a `ton` may be a short one.
    """
    magnitude, unit = quantity.magnitude, PURE
    items = _unit_items(quantity)
    for name, power in items:
        if name in _spellings().symbols:
            part = named(name)
        else:
            root = type(quantity)(1.0, name).to_root_units()
            if "[time]" in root.dimensionality and len(root.dimensionality) == 1:
                raise Error(f"{name} is not a known unit of time")
            magnitude, part = magnitude * root.magnitude**power, PURE
            for base, exponent in _unit_items(root):
                part *= _spelled(base, base) ** Fraction(exponent)
        alone = len(items) == 1 and power == 1
        unit = part if alone else unit * part ** Fraction(power).limit_denominator(1000)
    return magnitude, unit


def _unit_items(quantity: "PlainQuantity[Any]") -> list[tuple[str, float]]:
    return cast(list[tuple[str, float]], list(quantity.unit_items()))
