"""A sheet as LaTeX. Widths are in ems, as estimated by `notation`."""

import re
from collections.abc import Sequence

from .charts import RatioChart
from .columns import PADDING, column_widths, in_bold, span_width
from .document import (
    Block,
    Bullets,
    Code,
    Contents,
    DisplayedEquation,
    Flag,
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
\usepackage{amsmath,array,booktabs,color,graphicx,longtable}
\usepackage[hidelinks]{hyperref}
\setlength{\mathindent}{1em}
\setcounter{tocdepth}{1}
\makeatletter\renewcommand{\l@section}{\@dottedtocline{1}{0em}{2.3em}}\makeatother
\makeatletter
\def\ps@running{\ps@plain\def\@oddhead{\small\runninghead\hfil}}
\makeatother
\raggedbottom
\begin{document}
"""
_FRAGMENT = r"""% Needs \usepackage{amsmath,array,booktabs,longtable}.
% With graphicx, what is too wide shrinks, and with color, what is marked is red.
% Letters such as \dh need \usepackage[T1]{fontenc}.
\begingroup
\providecommand{\resizebox}[3]{#3}
"""
_SETTINGS = r"""\raggedright\frenchspacing
\clubpenalty=10000 \widowpenalty=10000 \displaywidowpenalty=10000
% Starts a new page unless so many lines are left: a table would move on without its heading.
\def\keeproom#1{\par\penalty0 \ifdim\pagegoal>\pagetotal
  \ifdim\dimexpr\pagegoal-\pagetotal\relax<#1\baselineskip\newpage\fi\fi}
\def\alarm#1{\ifdefined\textcolor\textcolor[rgb]{0.69,0,0.125}{#1}\else#1\fi}
\setlength{\parskip}{0.5\baselineskip}\setlength{\jot}{5pt}
\setlength{\LTpre}{1.2ex}\setlength{\LTpost}{0.5ex}\setlength{\tabcolsep}{4pt}
\setlength{\abovedisplayskip}{0.8ex}\setlength{\belowdisplayskip}{0.8ex}
\setlength{\abovedisplayshortskip}{0.8ex}\setlength{\belowdisplayshortskip}{0.8ex}"""
_SECTIONS = ("section", "subsection", "subsubsection")
#: What a page has beyond the room for an equation.
_NUMBER = 4.2
_SMALL = 0.93


def as_latex(sheet: Sheet, fragment: bool = False) -> str:
    page = sheet.room + _NUMBER
    title = rf"{{\Large\bfseries {_text(sheet.title, page / 1.8)}\par}}"
    parts = [_SETTINGS, title, _text(sheet.subtitle, page), _text(sheet.byline, page)]
    chapter = 0
    for before, block in zip((None, *sheet.blocks), sheet.blocks, strict=False):
        if isinstance(block, Heading) and block.level == 1:
            chapter += 1
            parts.append(_chapter(block, chapter, page, fragment))
        elif isinstance(block, Heading):
            # Room was kept for the heading before it, which a new page would leave behind.
            room = "" if isinstance(before, Heading) else rf"\keeproom{{{21 - 3 * block.level}}}"
            parts.append(room + _block(block, sheet, page))
        elif not (fragment and isinstance(block, Contents)):
            parts.append(_block(block, sheet, page))
    body = "\n\n".join(parts)
    # A display that starts a paragraph has an empty line above it, and may lose its caption.
    body = body.replace("\\nopagebreak\n\n\\begin{align*}", "\n\\begin{align*}")
    body = body.replace("\\end{align*}\n\n\\begin{align*}", "\\end{align*}\n\\begin{align*}")
    if fragment:
        return f"{_FRAGMENT}{body}\n\\par\\endgroup\n"
    head = _fitted(escaped(sheet.running_head), text_width(sheet.running_head), page - 3)
    marks = rf"\def\runninghead{{{head}}}\pagestyle{{running}}\thispagestyle{{plain}}"
    return f"{_PREAMBLE}{marks}\n{body}\n\n\\end{{document}}\n"


def _chapter(heading: Heading, number: int, page: float, fragment: bool) -> str:
    """The text refers to chapters by number, so a fragment cannot take those of its host."""
    start = r"\clearpage" if heading.new_page else r"\keeproom{18}"
    title = _text(heading.text, page / 2)
    return start + (rf"\section*{{{number}\quad {title}}}" if fragment else rf"\section{{{title}}}")


def _block(block: Block, sheet: Sheet, page: float) -> str:
    match block:
        case Heading():
            title = _text(block.text, page / 1.5)
            return rf"\{_SECTIONS[block.level - 1]}*{{{title}}}"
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
            return r"{\setlength{\parskip}{0pt}\tableofcontents}"
        case RatioChart():
            return _chart(block, page)


def _chart(chart: RatioChart, page: float) -> str:
    """A table of rules, which needs no package and breaks across pages."""

    def length(share: float) -> str:
        return rf"{0.52 * share:.4f}\linewidth"

    def at(share: float, box: str) -> str:
        return rf"\rlap{{\hspace{{{length(share)}}}{box}}}"

    rows = []
    for bar in chart.bars:
        start, end = chart.ends(bar)
        rule = rf"\rule[-0.2ex]{{{length(end - start)}}}{{1.8ex}}"
        drawn = at(start, rf"\alarm{{{rule}}}" if bar.is_above else rule)
        label = _line([Flag(bar.label) if bar.is_flagged else bar.label], 0.4 * page)
        rows.append(
            rf"{label} & {drawn}\hspace{{{length(chart.position(1))}}}\vrule \tabularnewline"
        )
    ticks = "".join(
        at(chart.position(value), rf"\makebox[0pt]{{{text}}}") for value, text in chart.ticks
    )
    return "\n".join(
        [
            r"\begingroup\small\renewcommand{\arraystretch}{1.5}",
            r"\begin{longtable}[l]{>{\raggedleft}m{0.4\linewidth}l}",
            rf" & {ticks}\hspace{{{length(1)}}} \tabularnewline\cline{{2-2}}\endhead",
            *rows,
            r"\end{longtable}\endgroup",
        ]
    )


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
        if grid.is_heading(lines):
            room = sum(sizes) - PADDING
            whole = rf">{{\raggedright}}p{{{room / page - 0.01:.4f}\linewidth}}"
            text = _line(in_bold(lines[0]), room)
            return (
                rf"\addlinespace\multicolumn{{{len(sizes)}}}{{{whole}}}{{{text}}} \tabularnewline*"
            )
        cells = (_line(line, size - PADDING) for line, size in zip(lines, sizes, strict=True))
        return " & ".join(cells) + r" \tabularnewline\noalign{\vskip0.3ex}"

    header = [in_bold(line) for line in grid.header]
    sizes = column_widths(grid, page)
    columns = "".join(
        rf">{{\raggedright}}p{{\dimexpr{size / page - 0.0005:.4f}\linewidth-2\tabcolsep}}"
        for size in sizes
    )
    return "\n".join(
        [
            r"\begingroup\small\renewcommand{\arraystretch}{1.1}",
            rf"\begin{{longtable}}[l]{{{columns}}}",
            r"\toprule",
            row(header),
            r"\midrule\endhead\bottomrule\endfoot",
            *map(row, grid.rows),
            r"\end{longtable}\endgroup",
        ]
    )


def _line(line: Line, room: float) -> str:
    def write(span: Span) -> str:
        match span:
            case str():
                return _text(span, room)
            case Strong():
                return rf"\textbf{{{_text(span, room)}}}" if span.text else ""
            case Flag():
                return rf"\textbf{{\alarm{{{_text(span, room)}}}}}"
            case Code():
                text = _text(span, room).replace("'", r"\textquotesingle{}")
                return rf"\texttt{{{text}}}"
        return _fitted(f"${latex(span)}$", width(span), room)

    return "".join(map(write, line))


def _text(span: str | Strong | Flag | Code, room: float) -> str:
    """A word that is too long for the line may break: at its punctuation, else anywhere."""

    def fits(piece: str) -> bool:
        return span_width(type(span)(piece)) <= room + 1e-6

    def word(whole: str) -> str:
        if fits(whole):
            return escaped(whole)
        parts = re.split(r"(?<=[-_/,.=])", whole)
        pieces = [p for part in parts for p in ([part] if fits(part) else part)]
        return r"\allowbreak{}".join(map(escaped, filter(None, pieces)))

    text = span if isinstance(span, str) else span.text
    words = re.split(r"\s+", text)
    return escaped(text) if fits(text) else " ".join(map(word, words))
