"""Symbols, units and numbers as notation.

A `symbol` looks like LaTeX but comes from anyone's file. It is parsed here, and what does not
parse is shown as the text that it is.
"""

import re
import unicodedata
from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache

from ..model.names import NO_NAMES, FlatName, ItemNames, in_instance, within_use
from ..model.variables import Variable
from ..quantities.units import Unit, symbol_of
from .notation import SPACE, Atom, Math, Scripted, Token

#: By their names in LaTeX.
GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu "  # noqa: SIM905
        "xi pi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega "
        "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega infty".split(),
        "αβγδϵεζηθϑικλμνξπρϱσςτυϕφχψωΓΔΘΛΞΠΣΥΦΨΩ∞",
        strict=True,
    )
)
_UPRIGHT = {r"\mathrm", r"\text", r"\textrm", r"\operatorname"}
_SIGNS = {r"\circ": "∘", r"\prime": "′", "'": "′", r"\ast": "*", r"\%": "%", r"\_": "_"}
_SPACES = {" ", "~", r"\,", r"\;", "\\ "}
_PIECE = re.compile(r"\\[A-Za-z]+ ?|\\.|[A-Za-z]+|[0-9]+|.", re.S)
_LONGEST_SYMBOL = 200
_RAISED = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙")


def symbol(variable: Variable, items: ItemNames = NO_NAMES, is_bare: bool = False) -> Math:
    """The document's symbol or one made from the name, after its instance and before its index.

    A bare one goes without its outermost instance, for a part of a sheet that is about no other.
    """
    parts, index = variable.parts, FlatName.parse(items.shown(variable.name)).index_text
    base = (
        _parsed(variable.symbol) if variable.symbol else _from_name(parts.variable, variable.kind)
    )
    if instance := (parts.bare if is_bare else parts).own_instance:
        base = (Token("word", in_instance(instance, "")), *base)
    return (*base, Token("word", f"[{index}]")) if index else base


def symbols_for(
    variables: Mapping[str, Variable], items: ItemNames = NO_NAMES, are_bare: bool = False
) -> dict[str, Math]:
    """A symbol for each name. Where two variables share a symbol, the second shows its name."""
    found: dict[Math, str] = {}
    for name, variable in sorted(variables.items(), key=lambda pair: not pair[1].symbol):
        own = symbol(variable, items, are_bare)
        shown = within_use(items.shown(name)) if are_bare else items.shown(name)
        found[(Token("word", shown), SPACE) if own in found else own] = name
    return {name: math for math, name in found.items()}


def number(figure: str) -> Math:
    """A figure such as `-2.50e-7`, with the digits that it has."""
    match = re.fullmatch(r"([-–]?)([0-9.]+)(?:[eE]([-–+]?)0*([0-9]+))?", figure)
    if not match:
        return (Token("word", figure),)
    sign = (Token("sign", "−"),) if match[1] else ()
    if not match[4]:
        return (*sign, Token("number", match[2]))
    power = Scripted((Token("number", "10"),), above=number(match[3].strip("+") + match[4]))
    return (*sign, Token("number", match[2]), Token("sign", "×"), power)


def unit(of: Unit) -> Math:
    atoms: list[Atom] = []
    for word, power in re.findall(r"([^⁰¹²³⁴-⁹⁻˙]+)([⁰¹²³⁴-⁹⁻˙]*)", unit_text(of)):
        base = Token("word", word)
        raised = unicodedata.normalize("NFKC", power.replace("˙", ".")).replace("−", "-")
        atoms.append(Scripted((base,), above=number(raised)) if power else base)
    return tuple(atoms)


def quantity(figure: str, of: Unit) -> Math:
    return (*number(figure), SPACE, *unit(of)) if of.powers else number(figure)


def unit_text(of: Unit) -> str:
    """A unit for running text: `kg/(m²·d)`, `µg/L`, `d⁻¹`, `mg/kg dw`."""
    if of.basis and not of.powers:  # Those of kg/kg dw cancel.
        return str(of)
    return " ".join(filter(None, (_powers_text(of), of.basis)))


def _powers_text(of: Unit) -> str:
    above = [_term(name, power) for name, power in of.powers if power > 0]
    if not above:
        return "·".join(_term(name, power) for name, power in of.powers)
    below = [_term(name, -power) for name, power in of.powers if power < 0]
    under = f"({'·'.join(below)})" if len(below) > 1 else "".join(below)
    return "/".join(filter(None, ("·".join(above), under)))


def _term(name: str, power: Fraction) -> str:
    spelled = re.sub("^(delta_)?deg", "°", symbol_of(name))
    spelled = "µ" + spelled[1:] if name.startswith("micro") else spelled
    return spelled + ("" if power == 1 else f"{float(power):g}".translate(_RAISED))


def _from_name(name: str, kind: str) -> Math:
    base, _, rest = name.partition("_")
    base = GREEK.get(base, base)
    if kind != "number" or not base or (len(base) > 1 and base.islower()) or name.endswith("_"):
        return (Token("word", name),)
    head = (Token("letter" if len(base) == 1 else "word", base),)
    return (Scripted(head, _script((Token("word", rest.replace("_", ",")),))),) if rest else head


@lru_cache(maxsize=4096)
def _parsed(text: str) -> Math:
    pieces = _PIECE.findall(text.strip().removeprefix("$").removesuffix("$"))[::-1]
    try:
        math = _group(pieces) if len(text) <= _LONGEST_SYMBOL else ()
    except (ValueError, IndexError):
        math = ()
    return math if math and not pieces else (Token("word", text),)


def _group(pieces: list[str]) -> Math:
    """Takes pieces off the end of the list, up to a closing brace."""
    atoms: list[Atom] = []
    while pieces and pieces[-1] != "}":
        if pieces[-1] not in ("_", "^"):
            atoms += _piece(pieces)
            continue
        mark, last = pieces.pop(), atoms.pop()
        last = last if isinstance(last, Scripted) else Scripted((last,))
        script = _script(_piece(pieces))
        if mark == "^" and last.above:
            raise ValueError
        if mark == "_" and last.below:  # C_proc_emul
            script = _script((*last.below, Token("word", ","), *script))
        below, above = (script, last.above) if mark == "_" else (last.below, script)
        atoms.append(Scripted(last.base, below, above))
    return tuple(atoms)


def _piece(pieces: list[str]) -> Math:
    piece = pieces.pop()
    if piece in _SPACES:
        return (SPACE,)
    piece = piece.rstrip(" ")
    if piece == "{":
        inside = _group(pieces)
        pieces.pop()
        return inside
    if piece in _UPRIGHT:
        return _upright(_piece(pieces))
    if piece in (r"\log", r"\ln", r"\max", r"\min"):
        return (Token("word", piece[1:]),)
    if piece in _SIGNS:
        return (Token("word", _SIGNS[piece]),)
    if piece[0] == "\\" and piece[1:] in GREEK:
        piece = GREEK[piece[1:]]
    if piece[0] in "\\}_^":
        raise ValueError
    is_letter = piece in GREEK.values() or re.fullmatch("[A-Za-z]", piece)
    return (Token("letter" if is_letter else "word", piece),)


def _script(math: Math) -> Math:
    """One letter is an index, and italic. Anything longer is words."""
    match math:
        case (Token("letter" | "word", text),) if re.fullmatch("[ijkn]", text):
            return (Token("letter", text),)
    return _upright(math)


def _upright(math: Math) -> Math:
    atoms: list[Atom] = []
    for atom in math:
        if not isinstance(atom, Token) or atom.text in GREEK.values():
            atoms.append(atom)
        elif atoms and isinstance(last := atoms[-1], Token) and last.kind == "word":
            atoms[-1] = Token("word", last.text + atom.text)
        else:
            atoms.append(Token("word", atom.text))
    return tuple(atoms)
