"""What a data sheet prints beside a value without changing it: test conditions and its source.

Only what is listed here is set aside. Any other word may change the meaning, and is refused.
"""

import re
from dataclasses import dataclass
from typing import Literal, TypeAlias

from ..errors import Error
from .conversion import between
from .digits import take_digits
from .units import named, read_unit

_NUMBER = r"[-+]?\d+(?:[.,]\d+| \d{3}){0,2}"
_FIGURE = rf"(?:(?:ca\.?|[~≈<>≤≥]=?) ?)?{_NUMBER}(?: ?(?:-|to|±) ?(?:[<≤]=? ?)?{_NUMBER})?"
_DEGREES = r"(?:[°º˚⁰o] ?|deg(?:\.|rees?)? ?)?(?:celsius|[CFK])|[℃℉°º]"
_TEMPERATURE = (
    rf"(?:(?:temp\.?|temperature|T) ?[:=]? ?)?{_FIGURE} ?(?:{_DEGREES})"
    r"|(?:room|ambient) temp(?:erature|\.)?|RT"
)
_PRESSURE = rf"(?P<pressure>{_NUMBER}) ?(?P<unit>(?-i:[hk]?Pa)|m?bar|atm|mm ?Hg|torr)"
_OTHER = (
    rf"pH ?[:=]? ?{_FIGURE}|(?:atmospheric|normal|ambient) pressure|in water"
    r"|measured|experimental|exp\.?|calculated|calc\.?|estimated|est\.?|extrapolated|predicted"
    r"|QSAR|literature|lit\.?|OECD(?: Test)?(?: Guideline| TG)? \d{3}|(?:EU|EC) Method [A-C]\.\d+"
    r"|(?-i:[A-Z]{3,}), (?:19|20)\d\d"  # A source, as PubChem cites it: (NTP, 1992)
)
_END = r"(?![\w*·^]|/\w)"
_ITEM = re.compile(rf"(?:(?P<temperature>{_TEMPERATURE})|{_PRESSURE}|{_OTHER}){_END}", re.I)

_ANY_ITEM = re.sub(r"\?P<\w+>", "?:", _ITEM.pattern)
_AT = r"(?:(?<![a-z])at |@ ?)"
_ITEMS = rf"{_ANY_ITEM}(?:(?:, | ?; ?|,? and | / | ){_AT}?{_ANY_ITEM})*"
_ASIDE = re.compile(
    rf"\( ?{_AT}?{_ITEMS} ?\)|\[{_AT}?{_ITEMS}\]|(?<= )/{_ITEMS}/"
    rf"|(?:[,;] )?{_AT}{_ITEMS}:?|[,;] {_ITEMS}|^in water[,:]|(?<= )(?=pH){_ITEMS}"
    rf"|(?<=\D )(?=in water){_ITEMS}"  # Straight after a figure, that is inches of water.
    # The active substance, as in mg a.i./L. But mg As/L is arsenic.
    r"|(?<= )(?:a\. ?[is]\.?|active (?:ingredient|substance)|(?-i:ai|as(?=/)))(?![\w.])"
    r"|\((?:a\.[is]\.|active (?:ingredient|substance))\)",
    re.I,
)
#: In pascals: what the weather allows at a laboratory.
_AMBIENT = (90_000, 110_000)

ConditionKind: TypeAlias = Literal["temperature", "ambient pressure", "other pressure"]


@dataclass(frozen=True)
class Aside:
    text: str
    #: What it states a figure for.
    conditions: frozenset[ConditionKind] = frozenset()


def split_asides(text: str) -> tuple[str, tuple[Aside, ...]]:
    """The text without its asides, and those."""
    asides = tuple(_aside(match[0]) for match in _ASIDE.finditer(text))
    # Two spaces, since one would join the digits on either side as thousands.
    return _ASIDE.sub("  ", text).strip(), asides


def _aside(text: str) -> Aside:
    conditions: set[ConditionKind] = set()
    for item in _ITEM.finditer(text.rstrip("/")):
        if item["temperature"]:
            conditions.add("temperature")
        elif item["pressure"]:
            ambient = _is_ambient(item["pressure"], item["unit"])
            conditions.add("ambient pressure" if ambient else "other pressure")
    return Aside(text.strip(" ,;:()[]/"), frozenset(conditions))


def _is_ambient(number: str, unit: str) -> bool:
    """With either decimal mark, since 1,013 hPa and 1,013 bar are both the atmosphere's."""
    try:
        to_pascals = between(read_unit(unit), named("pascal"))
        readings = [to_pascals.exact(take_digits(number, mark)[0].value) for mark in ".,"]
    except Error:
        return False
    return any(_AMBIENT[0] <= pascals <= _AMBIENT[1] for pascals in readings)
