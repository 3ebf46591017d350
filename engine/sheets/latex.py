"""A sheet as LaTeX. Widths are in ems, as estimated by `notation`."""

import re
from collections.abc import Sequence

from .document import (
    Block,
    Bullets,
    Code,
    Contents,
    DisplayedEquation,
    Grid,
    Heading,
    Line,
    Paragraph,
    Sheet,
    Side,
    SideBySide,
    Span,
    Strong,
)
from .latex_math import aligned_rows, escaped, latex
from .notation import Display, text_width, width

_PREAMBLE = r"""\documentclass[a4paper,fleqn]{article}
\ifdefined\Umathcode\else
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
\fi
\usepackage[margin=22mm]{geometry}
\usepackage{amsmath,array,booktabs,graphicx,longtable}
\usepackage[hidelinks]{hyperref}
\setlength{\mathindent}{1em}
\setcounter{tocdepth}{1}
\makeatletter\renewcommand{\l@section}{\@dottedtocline{1}{0em}{2.3em}}\makeatother
\raggedbottom
\begin{document}
"""
_FRAGMENT = r"""% Needs \usepackage{amsmath,array,booktabs,longtable}.
% With graphicx, what is too wide shrinks. Letters such as \dh need \usepackage[T1]{fontenc}.
\begingroup
\providecommand{\resizebox}[3]{#3}
"""
_SETTINGS = r"""\raggedright\frenchspacing
% Starts a new page unless so many lines are left: a table would move on without its heading.
\def\keeproom#1{\par\penalty0 \ifdim\pagegoal>\pagetotal
  \ifdim\dimexpr\pagegoal-\pagetotal\relax<#1\baselineskip\newpage\fi\fi}
\setlength{\parskip}{0.5\baselineskip}\setlength{\jot}{5pt}
\setlength{\LTpre}{0.5ex}\setlength{\LTpost}{0.5ex}\setlength{\tabcolsep}{4pt}
\setlength{\abovedisplayskip}{0.8ex}\setlength{\belowdisplayskip}{0.8ex}
\setlength{\abovedisplayshortskip}{0.8ex}\setlength{\belowdisplayshortskip}{0.8ex}"""
_SECTIONS = ("section", "subsection", "subsubsection")
#: What a page has beyond the room for an equation, and what a table's cell loses to padding.
_NUMBER, _PADDING = 4.2, 0.9
_SMALL, _BOLD, _TYPEWRITER = 0.93, 1.18, 0.53
_LONGEST_UNBROKEN = 9.0


def as_latex(sheet: Sheet, fragment: bool = False) -> str:
    page = sheet.room + _NUMBER
    title = rf"{{\Large\bfseries {_text(sheet.title, page / 1.8)}\par}}"
    parts = [_SETTINGS, title, _text(sheet.subtitle, page)]
    body = "\n\n".join([*parts, *(_block(block, sheet, page) for block in sheet.blocks)])
    # A display that starts a paragraph has an empty line above it, and may lose its caption.
    body = body.replace("\\nopagebreak\n\n\\begin{align*}", "\n\\begin{align*}")
    if fragment:
        return f"{_FRAGMENT}{body}\n\\par\\endgroup\n"
    return f"{_PREAMBLE}{body}\n\n\\end{{document}}\n"


def _block(block: Block, sheet: Sheet, page: float) -> str:
    match block:
        case Heading(1):
            return rf"\clearpage\section{{{_text(block.text, page / 2)}}}"
        case Heading():
            title = _text(block.text, page / 1.5)
            return rf"\keeproom{{{18 - 3 * block.level}}}\{_SECTIONS[block.level - 1]}*{{{title}}}"
        case Paragraph():
            return _line(block.line, page) + (r"\nopagebreak" if block.leads else "")
        case Bullets():
            items = "".join(f"\\item {_line(line, page - 3)}\n" for line in block.lines)
            return f"\\begin{{itemize}}\\setlength{{\\parskip}}{{0pt}}\n{items}\\end{{itemize}}"
        case Grid():
            return _grid(block, page / _SMALL)
        case DisplayedEquation():
            return _displayed(block, sheet.room)
        case SideBySide():
            sides = (_side(side, page * 0.48) for side in (block.left, block.right))
            return "\\hfill\n".join(sides)
        case Contents():
            return r"\tableofcontents"


def _displayed(shown: DisplayedEquation, room: float) -> str:
    if _width_of(shown.display) > room:
        rows = [rf"&\resizebox{{{room}em}}{{!}}{{$\displaystyle {latex(shown.display)}$}}"]
    else:
        rows = aligned_rows(shown.display)
    between = " \\displaybreak[0]\\\\\n" if len(rows) > 8 else " \\\\\n"
    tag = rf" \tag{{{shown.number}}}" if shown.number else ""
    return f"\\begin{{align*}}\n{between.join(rows)}{tag}\n\\end{{align*}}"


def _width_of(display: Display) -> float:
    return width(display.left) + max(map(width, display.lines))


def _side(side: Side, room: float) -> str:
    math = _fitted(rf"$\displaystyle {latex(side.display)}$", _width_of(side.display), room)
    parts = [rf"\textit{{{_text(side.title, room)}}}", math, rf"\small {_line(side.note, room)}"]
    body = "\\par\\smallskip\n".join(parts)
    return f"\\begin{{minipage}}[t]{{0.48\\linewidth}}\\raggedright\n{body}\n\\end{{minipage}}"


def _fitted(box: str, size: float, room: float) -> str:
    """The last resort, for a symbol that is longer than its line."""
    return box if size <= room + 1e-6 else rf"\resizebox{{0.9\linewidth}}{{!}}{{{box}}}"


def _grid(grid: Grid, page: float) -> str:
    def row(lines: Sequence[Line]) -> str:
        cells = (_line(line, size - _PADDING) for line, size in zip(lines, sizes, strict=True))
        return " & ".join(cells) + r" \tabularnewline"

    header: list[Line] = [
        [Strong(span) if isinstance(span, str) else span for span in line] for line in grid.header
    ]
    sizes = _column_widths(list(zip(header, *grid.rows, strict=True)), page)
    columns = "".join(
        rf">{{\raggedright}}p{{\dimexpr{size / page - 0.0005:.4f}\linewidth-2\tabcolsep}}"
        for size in sizes
    )
    return "\n".join(
        [
            r"\begingroup\small\renewcommand{\arraystretch}{1.2}",
            rf"\begin{{longtable}}[l]{{{columns}}}",
            r"\toprule",
            row(header),
            r"\midrule\endhead\bottomrule\endfoot",
            *map(row, grid.rows),
            r"\end{longtable}\endgroup",
        ]
    )


def _column_widths(columns: Sequence[Sequence[Line]], page: float) -> list[float]:
    """Each column gets the width of its longest word, and more by how much it would wrap."""
    least = [min(max(map(_longest_word, column)), page / 3) + _PADDING for column in columns]
    unwrapped = [[sum(map(_size, line)) + _PADDING for line in column] for column in columns]
    most = [max(low, *sizes) for low, sizes in zip(least, unwrapped, strict=True)]
    if sum(least) >= page:
        return [size * page / sum(least) for size in least]
    if sum(most) <= page:
        return [size + min((page - sum(most)) / len(most), 2) for size in most]
    shares = [
        sum(max(size - low, 0) for size in sizes) ** 0.75
        for low, sizes in zip(least, unwrapped, strict=True)
    ]
    spare = (page - sum(least)) / sum(shares)
    return [low + spare * share for low, share in zip(least, shares, strict=True)]


def _size(span: Span) -> float:
    match span:
        case str():
            return text_width(span)
        case Strong():
            return _BOLD * text_width(span.text)
        case Code():
            return sum(_TYPEWRITER if c.isascii() else text_width(c) for c in span.text)
    return width(span)


def _longest_word(line: Line) -> float:
    sizes = [1.0]
    for span in line:
        if isinstance(span, tuple):
            sizes.append(width(span) + 0.3)
        else:
            words = (span if isinstance(span, str) else span.text).split()
            sizes += [min(_size(type(span)(word)), _LONGEST_UNBROKEN) for word in words]
    return max(sizes)


def _line(line: Line, room: float) -> str:
    def write(span: Span) -> str:
        match span:
            case str():
                return _text(span, room)
            case Strong():
                return rf"\textbf{{{_text(span, room)}}}" if span.text else ""
            case Code():
                text = _text(span, room).replace("'", r"\textquotesingle{}")
                return rf"\texttt{{{text}}}"
        return _fitted(f"${latex(span)}$", width(span), room)

    return "".join(map(write, line))


def _text(span: str | Strong | Code, room: float) -> str:
    """A word that is too long for the line may break: at its punctuation, else anywhere."""

    def fits(piece: str) -> bool:
        return _size(type(span)(piece)) <= room + 1e-6

    def word(whole: str) -> str:
        if fits(whole):
            return escaped(whole)
        parts = re.split(r"(?<=[-_/,.=])", whole)
        pieces = [p for part in parts for p in ([part] if fits(part) else part)]
        return r"\allowbreak{}".join(map(escaped, filter(None, pieces)))

    text = span if isinstance(span, str) else span.text
    words = re.split(r"\s+", text)
    return escaped(text) if fits(text) else " ".join(map(word, words))
