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
    rf"(?:(?:temp\.?|temperature|T) ?[:=]? ?)?{_FIGURE} ?(?:{_DEGREES})(?: ?± ?{_NUMBER} ?°C)?"
    r"|(?:room|ambient) temp(?:erature|\.)?|RT"
)
_PRESSURE = rf"(?P<pressure>{_NUMBER}) ?(?P<unit>(?-i:[hk]?Pa)|m?bar|atm|mm ?Hg|torr)"
_OTHER = (
    rf"pH ?[:=]? ?{_FIGURE}|(?:atmospheric|normal|ambient) pressure|in water"
    r"|measured|experimental|exp\.?|calculated|calc\.?|estimated|est\.?|extrapolated|predicted"
    r"|QSAR|literature|lit\.?"
    r"|(?:Method: )?(?:OECD(?: Test)?(?: Guideline| TG)? \d{3}|(?:EU|EC) Method [A-C]\.\d+)"
    r"|(?-i:[A-Z]{3,}), (?:19|20)\d\d"  # A source, as PubChem cites it: (NTP, 1992)
    # The active substance, as in mg a.i./L. But mg As/L is arsenic.
    r"|(?:a\. ?[is]\.?|active (?:ingredient|substance)|(?-i:ai|as(?=/)))(?![\w.])"
)
_ITEM = rf"(?i)(?:(?P<temperature>{_TEMPERATURE})|{_PRESSURE}|{_OTHER})(?![\w*·^])"

_AT = r"(?:\bat |@ ?)"
#: What must come before an item for it to be an aside, and not the value itself.
_OPENING = (
    rf"(?i)(?P<bracket>[(\[]) ?{_AT}?|(?:[,;] )?{_AT}|[,;] "
    r"|(?<=[^\d\s])(?: (?P<slash>/) ?|/(?=\d))"  # As in 350 °C/760 mmHg, and not in mg/lit.
    r"|(?<= )(?=pH|a[.isc])"
    r"|(?:^|(?<=\D ))(?=in water)"  # Straight after a figure, that is inches of water.
)
_SEPARATOR = rf"(?i)(?:,? and |, | ?; ?| / | ){_AT}?"
#: By what opened the aside, what closes it.
_CLOSING = {"(": r" ?\)(?:\.$)?", "[": r" ?\]", "/": "/?", "": r"(?:[:,](?= ?[-<>\d])|\.$)?"}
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
    kept, asides, position = [], [], 0
    for opening in re.finditer(_OPENING, text):
        if opening.start() < position:
            continue
        items = _items(text, opening.end())
        closer = _CLOSING[opening["bracket"] or opening["slash"] or ""]
        closing = re.compile(closer).match(text, items[-1].end()) if items else None
        if closing:
            words = text[opening.start() : items[-1].end()].lstrip(" ,;([/")
            asides.append(Aside(words, _conditions(items)))
            kept.append(text[position : opening.start()])
            position = closing.end()
    # Two spaces, since one would join the digits on either side as thousands.
    return "  ".join([*kept, text[position:]]).strip(), tuple(asides)


def _items(text: str, position: int) -> list[re.Match[str]]:
    """Those that follow each other from this position on."""
    items = []
    # Compiled on first use, and cached by re: most commands never need it.
    while item := re.compile(_ITEM).match(text, position):
        items.append(item)
        separator = re.compile(_SEPARATOR).match(text, item.end())
        if not separator:
            break
        position = separator.end()
    return items


def _conditions(items: list[re.Match[str]]) -> frozenset[ConditionKind]:
    found: set[ConditionKind] = set()
    for item in items:
        if item["temperature"]:
            found.add("temperature")
        elif item["pressure"]:
            ambient = _is_ambient(item["pressure"], item["unit"])
            found.add("ambient pressure" if ambient else "other pressure")
    return frozenset(found)


def _is_ambient(number: str, unit: str) -> bool:
    """With either decimal mark, since 1,013 hPa and 1,013 bar are both the atmosphere's."""
    try:
        to_pascals = between(read_unit(unit), named("pascal"))
        readings = [to_pascals.exact(take_digits(number, mark)[0].value) for mark in ".,"]
    except Error:
        return False
    return any(_AMBIENT[0] <= pascals <= _AMBIENT[1] for pascals in readings)
