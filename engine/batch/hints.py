"""What the user should know about the columns: which may feed, and which units were assumed.

A hint may be followed without a second look, so none is given for a column whose unit, scale or
cells the variable could not take, or whose header speaks of something else.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from difflib import SequenceMatcher

import polars as pl

from ..errors import Error, listing, quoted
from ..model.variables import Variable
from .feeds import ColumnMapping, Feed
from .header_text import name_key, names_unit_or_factor, read_header, tidied
from .logarithms import is_logarithm
from .meanings import are_at_odds
from .names import PROVENANCE, ROW_LABELS, HeaderNames, logarithm_of
from .options import BatchOptions
from .table import ColumnHeader, mostly_figures, sample_of

#: Beside a name, these make it another quantity, or a remark on the one named.
_ANOTHER_THING = re.compile(
    r"soils?|sed|sediments?|marine|sea|seawater|salt|saltwater|air|stp|sludge|oral|skin|dermal"
    r"|intermittent|internal|ref|refs|reference|source|flag|units?|sd|se|std|stdev|error|err|ci|cv"
    r"|min|max|low|lower|high|upper|count|temp|temperature|method|year|ad|conf|score|af"
    r"|reliability|quality|rank|ratio|index|id|fat|lipid|oil|solvent|octanol|ethanol|acetone"
)


def hints(
    names: HeaderNames,
    idle: Mapping[int, ColumnHeader],
    sample: pl.DataFrame,
    settled: Collection[str],
    options: BatchOptions,
) -> ColumnMapping:
    """Notes and warnings on the `idle` columns, for the variables that are not `settled`."""
    model = names.model
    results = set(model.all_outputs)
    # A use's copy of a property is reached through the substance's.
    unsettled = model.variables.keys() - settled - model.links.keys()
    free = [v for v in model.variables.values() if v.name in unsettled and v.kind != "list"]
    inputs = [variable for variable in free if variable.name not in results]
    keys = Counter(name_key(header.text) for header in idle.values())
    likely: dict[Variable, list[tuple[float, str]]] = {}
    passed_over: dict[Variable, list[str]] = {}
    for position, header in idle.items():
        text = tidied(header.text)
        scores = {v: score for v in inputs if (score := _likeness(text, v))}
        named = _named_first(names, text)
        if not (scores or named):
            continue
        cells, is_row_label = (
            sample_of(sample.to_series(position), 200),
            name_key(text) in ROW_LABELS,
        )
        if is_row_label and (len(cells) > 1 or cells == ["1"]) and all(map(str.isdigit, cells)):
            continue
        usable = [v for v in scores if _could_feed(text, cells, v) and keys[name_key(text)] == 1]
        if usable:
            best = max(usable, key=scores.__getitem__)
            likely.setdefault(best, []).append((scores[best], text))
        is_due = names.in_front(header.name) or (mostly_figures(cells) and not usable)
        if named and named in free and is_due and not is_row_label:
            passed_over.setdefault(named, []).append(text)
    # Of a quantity and its logarithm, one is enough.
    hinted = [variable for variable in likely if logarithm_of(model, variable) not in likely]
    return ColumnMapping(
        notes=[_hint(variable, likely[variable], options) for variable in hinted],
        warnings=[_not_taken(variable, texts) for variable, texts in passed_over.items()],
    )


def instance_warnings(
    names: HeaderNames,
    idle: Iterable[ColumnHeader],
    settled: Collection[str],
    options: BatchOptions,
) -> Iterator[str]:
    """For a column `F_used`, where only `emulsion.F_used` is a name."""
    for header in idle:
        meant = [v.name for v in names.within_instances(header.name) if v.name not in settled]
        if meant and not names.in_front(header.name) and name_key(header.text) not in ROW_LABELS:
            yield (
                f"The column {quoted(tidied(header.text))} was left alone, since it does not say "
                f"whose value it is: {listing(meant, 'or', most=6)}. Put the whole name in its "
                f"header, or {options.to_feed(meant[0], header.text)}"
            )


def _not_taken(variable: Variable, headers: Sequence[str]) -> str:
    meaning = read_header(headers[0], variable)
    reason = meaning.doubt or meaning.misfit
    if meaning.logarithm:
        reason = "the header names a logarithm"
    elif not reason:
        reason = "the header says more" if meaning.words else "it is not clear that it is meant"
    columns = listing(map(quoted, headers), most=6)
    return f"Left alone, and not read as {_described(variable)}: {columns}, since {reason}."


def _described(variable: Variable) -> str:
    return f"{variable.name} ({variable.about})" if variable.about else variable.name


def _hint(variable: Variable, columns: list[tuple[float, str]], options: BatchOptions) -> str:
    best, *others = [text for _, text in sorted(columns, key=lambda column: -column[0])]
    unit = read_header(best, variable).unit
    unit = variable.unit if unit is None else unit
    condition = f"{quoted(best)} is {_described(variable)}"
    if unit.powers:
        condition += f" in {unit}"
    if others:
        condition += f", and not {listing(map(quoted, others), 'or', most=4)}"
    return f"If {condition}, {options.to_feed(variable.name, best)}."


def _named_first(names: HeaderNames, text: str) -> Variable | None:
    for name in names.beginning(text):
        variable = names.model.names[name]
        if len(name) > 1 and variable.kind == "number" and read_header(text, variable).is_named:
            return variable
    return None


def _likeness(text: str, variable: Variable) -> float:
    """How like one of the variable's names a header is; 0 if it should get no hint."""
    words = re.findall(r"[^\W_]+", text.casefold())[:20]
    scores = {name: _best_match(words, name) for name in _names_to_look_for(text, variable)}
    name = max(scores, key=scores.__getitem__)
    if not scores[name] or speaks_of_another_thing(text, variable):
        return 0.0
    further = _further_words(text, variable)
    # A short symbol or an everyday word may be part of many a name that is not its own.
    is_short, is_word = len(name) < 3, name.isalpha() and name.isupper() and len(name) > 4
    if (is_short or is_word) and not read_header(text, variable).is_named:
        return 0.0
    if (is_word and further) or (is_short and any(map(str.isalpha, further))):
        return 0.0
    return scores[name] + 1 / (2 + len(further))


def _names_to_look_for(text: str, variable: Variable) -> list[str]:
    names = [variable.name, *variable.aliases]
    if (
        "log" in text.casefold() and is_logarithm(variable) and read_header(text).logarithm
    ):  # As in Kow_log10.
        names += [name_key(name).removeprefix("log") for name in names if len(name) > 5]
    return names


def _further_words(text: str, variable: Variable) -> set[str]:
    known = " ".join([variable.name, *variable.aliases, variable.about]).casefold()
    return set(read_header(text, variable).words) - set(re.findall(r"[^\W_]+", known)) - PROVENANCE


def speaks_of_another_thing(text: str, variable: Variable) -> bool:
    """Such as "PNEC marine", "VP source" and "Solubility in ethanol"."""
    further = _further_words(text, variable)
    media = set(re.findall(r"(?<![^\W_])in[\s_]([a-z]+)", text.casefold())) - {"water", "fresh"}
    return bool(media & further) or any(map(_ANOTHER_THING.fullmatch, further))


def _best_match(words: Sequence[str], name: str) -> float:
    key = name.replace("_", "").casefold()
    if key[:2] not in "".join(words):  # A table may have thousands of columns.
        return 0.0
    return max((_similarity(run, key) for run in _word_runs(words, key)), default=0.0)


def _word_runs(words: Sequence[str], key: str) -> Iterator[str]:
    """Neighbouring words, joined, that are about as long as the key. `Kow25` counts as `Kow`."""
    for start in range(len(words)):
        run = ""
        for word in words[start : start + 4]:
            run += word
            if abs(len(bare := run.rstrip("0123456789")) - len(key)) < 3:
                yield run if run == key else bare


def _similarity(run: str, key: str) -> float:
    if run == key:
        return 1.0
    if len(key) < 6 or run[:1] != key[0]:
        return 0.0
    ratio = SequenceMatcher(None, run, key).ratio()
    return ratio if ratio >= 0.9 else 0.0


def _could_feed(text: str, cells: Sequence[str], variable: Variable) -> bool:
    if variable.kind != "number":
        return any(_is_choice(cell, variable) for cell in cells[:10])
    meaning = read_header(text, variable)
    is_unknown_unit = meaning.remark and meaning.unit is None and variable.unit.powers
    is_doubtful = meaning.doubt or meaning.misfit or meaning.logarithm or is_unknown_unit
    return not is_doubtful and mostly_figures(cells)


def _is_choice(text: str, variable: Variable) -> bool:
    try:
        return bool(variable.choose(text))
    except Error:
        return False


def assumed_units(feeds: Sequence[Feed]) -> list[str]:
    assumed = [
        f"{quoted(tidied(feed.header))} in {feed.variable.unit}"
        for feed in feeds
        if feed.lacks_unit and feed.variable.unit.powers
    ]
    if not assumed:
        return []
    return [f"No unit is stated, so the declared one was assumed: {listing(assumed)}."]


def title_warnings(titles: Sequence[str], feeds: Sequence[Feed]) -> list[str]:
    """A title is not tied to a column, so its unit is never used."""
    bare = [feed for feed in feeds if feed.lacks_unit]
    warnings = []
    for title in titles:
        concerned = [quoted(feed.header) for feed in bare if _speaks_of_unit(title, feed.variable)]
        if concerned:
            warnings.append(
                f"The text {quoted(tidied(title))} beside the table names a unit or a scale, which "
                f"was not applied to {listing(concerned, 'or')}. If it holds, put it in the header."
            )
    return warnings


def _speaks_of_unit(title: str, variable: Variable) -> bool:
    text = tidied(title)
    for start in range(0, min(len(text), 3000), 250):
        part = text[start : start + 300]
        meaning = read_header(part, variable)
        # "Log Kow and PNEC" lists the columns, and says nothing of their scale.
        if meaning.logarithm and not re.search(r"(?i)log(10)?\W?[KP]", text):
            return True
        has_unit = bool(variable.unit.powers) or variable.maximum is not None
        if (
            has_unit
            and meaning.unit is not None
            and are_at_odds(meaning.unit, variable.unit, variable)
        ):
            return True
        if (
            variable.unit.powers
            and (meaning.misfit or meaning.doubt)
            and names_unit_or_factor(part)
        ):
            return True
    return False
