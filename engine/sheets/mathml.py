"""Notation as MathML Core, which browsers show without a script or a network."""

from html import escape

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

#: For any page that shows this MathML. Chromium ignores `columnalign`.
MATH_CSS = """\
math { font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math; }
mtd { padding: 0.25em 0; text-align: left; text-align: -webkit-left; }
mtd.condition { padding-left: 1em; }
"""

_COLUMNS = 'displaystyle="true" columnalign="left" columnspacing="0"'


def mathml(math: Math | Display) -> str:
    """A whole `<math>` element, with all text escaped. It is inline, so it starts at the left."""
    if not isinstance(math, Display):
        return f"<math>{_row(math)}</math>"
    lefts = [_row(math.left), *[""] * len(math.lines)]
    rows = "".join(
        f"<mtr><mtd>{left}</mtd><mtd>{_row(line)}</mtd></mtr>"
        for left, line in zip(lefts, math.lines, strict=False)
    )
    return f'<math displaystyle="true"><mtable {_COLUMNS}>{rows}</mtable></math>'


def _row(math: Math) -> str:
    atoms = "".join(map(_atom, math))
    return atoms if len(math) == 1 else f"<mrow>{atoms}</mrow>"


def _atom(atom: Atom) -> str:
    match atom:
        case Token():
            return _token(atom)
        case Scripted():
            tag = "m" + ("sub" if atom.below else "") + ("sup" if atom.above else "")
            parts = [_row(part) for part in (atom.base, atom.below, atom.above) if part]
            return f"<{tag}>{''.join(parts)}</{tag}>" if len(parts) > 1 else parts[0]
        case Quotient():
            return f"<mfrac>{_row(atom.above)}{_row(atom.below)}</mfrac>"
        case Radical():
            return f"<msqrt>{_row(atom.body)}</msqrt>"
        case Fenced():
            grows = str(is_tall(atom.body)).lower()
            left, right = (f'<mo stretchy="{grows}">{fence}</mo>' for fence in atom.fences)
            return f"<mrow>{left}{_row(atom.body)}{right}</mrow>"
        case Piecewise():
            rows = "".join(
                f'<mtr><mtd>{_row(value)}</mtd><mtd class="condition">{_row(test)}</mtd></mtr>'
                for value, test in atom.rows
            )
            return f"<mrow><mo>{{</mo><mtable {_COLUMNS}>{rows}</mtable></mrow>"


def _token(token: Token) -> str:
    text = escape(token.text)
    match token.kind:
        case "space":
            return '<mspace width="0.3em"></mspace>'
        case "letter":
            return f"<mi>{text}</mi>"
        case "word":
            return f'<mi mathvariant="normal">{text}</mi>' if len(text) == 1 else f"<mi>{text}</mi>"
        case "number":
            return f"<mn>{text}</mn>"
        case "operator":
            return f'<mo form="infix">{text}</mo>'
        case "tall":
            return f'<mo stretchy="true" minsize="2.2em" maxsize="2.2em">{text}</mo>'
        case "sign":
            return f'<mo stretchy="false" lspace="0" rspace="0">{text}</mo>'
