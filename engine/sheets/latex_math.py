"""Notation and plain text as LaTeX, in the part of it that MathJax and KaTeX also read."""

import re
import unicodedata

from .notation import (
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
)
from .symbols import GREEK

_MATH = {letter: f"\\{name} " for name, letter in GREEK.items()} | {
    "−": "-", "·": r"\cdot ", "×": r"\times ", "≤": r"\leq ", "≥": r"\geq ", "≠": r"\neq ",
    "∑": r"\sum ", "≈": r"\approx ", "→": r"\rightarrow ", "←": r"\leftarrow ", "√": r"\surd ",
    "∘": r"\circ ", "′": r"\prime ", "∆": r"\Delta ", "⋅": r"\cdot ", "↔": r"\leftrightarrow ",
    "⇒": r"\Rightarrow ", "⇌": r"\rightleftharpoons ", "∂": r"\partial ", "∝": r"\propto ",
}  # fmt: skip
_FENCES = {
    "||": (r"\lvert ", r"\rvert "),
    "⌈⌉": (r"\lceil ", r"\rceil "),
    "⌊⌋": (r"\lfloor ", r"\rfloor "),
}
_TEXT = {character: "\\" + character for character in "%&_#{}$"} | {
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "`": r"\textasciigrave{}",
    '"': r"\UseTextSymbol{T1}{\textquotedbl}", "[": "{[}", "]": "{]}", "*": "{*}", "μ": "µ",
}  # fmt: skip
# What LaTeX's UTF-8 support knows in the fonts of any installation.
_KNOWN = re.compile(r"(?![ĦħĸĿŀŉŦŧſ])[ -~¡-ſȘ-ț–—‘’‚“”„†‡•…‰€™]")
_CHARACTER = re.compile(r"⁻[⁰¹²³⁴-⁹˙]+|[⁰¹²³⁴-⁹]+˙[⁰¹²³⁴-⁹]+|.", re.S)
_LIGATURE = re.compile(r"([-',])(?=\1)")


def escaped(text: str) -> str:
    """Text that stays text. A character that pdflatex has no font for shows as its code."""
    plain = unicodedata.normalize("NFC", re.sub(r"\s+", " ", text))
    return _LIGATURE.sub(r"\1{}", "".join(map(_character, _CHARACTER.findall(plain))))


def _character(character: str) -> str:
    if len(character) > 1:  # An exponent, whose sign and digits must match in size.
        lowered = unicodedata.normalize("NFKC", character.replace("˙", "."))
        return rf"\textsuperscript{{{escaped(lowered)}}}"
    if character in _TEXT:
        return _TEXT[character]
    if _KNOWN.match(character):
        return character
    if character in _MATH:
        return rf"\ensuremath{{{_MATH[character].strip()}}}"
    if unicodedata.category(character) in ("Cc", "Cf"):
        return ""
    simpler = unicodedata.normalize("NFKC", character)
    if simpler == character:
        return f"{{[}}U+{ord(character):04X}{{]}}"
    kind = unicodedata.decomposition(character).partition(" ")[0]
    command = {"<super>": r"\textsuperscript", "<sub>": r"\textsubscript"}.get(kind, "")
    return f"{command}{{{escaped(simpler)}}}"


def latex(math: Math | Display) -> str:
    """What goes between dollar signs."""
    if isinstance(math, Display):
        return "\\begin{aligned}\n" + " \\\\\n".join(aligned_rows(math)) + "\n\\end{aligned}"
    return "".join(map(_atom, math))


def aligned_rows(display: Display) -> list[str]:
    lefts = [latex(display.left), *[""] * len(display.lines)]
    return [
        f"{left} &{latex(line)}".strip() for left, line in zip(lefts, display.lines, strict=False)
    ]


def _atom(atom: Atom) -> str:
    match atom:
        case Token():
            return _token(atom)
        case Scripted():
            base = latex(atom.base)
            if atom.above and isinstance(atom.base[-1], Scripted):
                base = f"{{{base}}}"
            scripts = (("_", atom.below), ("^", atom.above))
            return base.rstrip() + "".join(f"{mark}{{{latex(s)}}}" for mark, s in scripts if s)
        case Quotient():
            return rf"\frac{{{latex(atom.above)}}}{{{latex(atom.below)}}}"
        case Radical():
            return rf"\sqrt{{{latex(atom.body)}}}"
        case Fenced():
            left, right = _FENCES.get(atom.fences) or (atom.fences[0], atom.fences[1])
            if is_tall(atom.body):
                left, right = r"\left" + left, r"\right" + right
            return left + latex(atom.body) + right
        case Piecewise():
            rows = (rf"\displaystyle {latex(value)} & {latex(test)}" for value, test in atom.rows)
            return r"\begin{cases}" + r" \\ ".join(rows) + r"\end{cases}"


def _token(token: Token) -> str:
    text = token.text
    match token.kind:
        case "space":
            return "\\ "
        case "word" if re.fullmatch(r"[A-Za-z0-9,./()\[\]·]+", text):
            return r"\mathrm{" + text.replace("·", r"{\cdot}") + "}"
        case "word":
            return _MATH.get(text) or rf"\text{{{escaped(text)}}}"
        case "operator" if text.isalpha() or text == "^":
            return rf"\ \text{{{escaped(text)}}}\ "
        case "operator":
            return ",\\ " if text == "," else f" {_MATH.get(text, text).strip()} "
        case "tall":
            return r"\biggl(" if text == "(" else r"\biggr)"
        case "sign" if text == "×":
            return r"{\times}"
    return _MATH.get(text, text)
