"""Decides which column feeds which variable, and in what unit."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from ..errors import Error, did_you_mean, listing, quoted
from ..files.text import plain
from ..model.scenario import Model
from ..model.values import conversion_for
from ..model.variables import Variable
from ..quantities.units import Unit, read_unit

_WITH_UNIT = (
    re.compile(r"(.*\S)\s*\[([^\[\]]*)\]", re.DOTALL),
    re.compile(r"(.*?\S)\s*\(((?:[^()]|\([^()]*\))*)\)", re.DOTALL),
    re.compile(r"(.*?[^\s,])[\s,]+(?:in\s+)?(\S*[/%]\S*)", re.DOTALL),  # Content, mg/L
)
_SCALE_WORDS = re.compile(r"[%/‰]|pp|cent|log|ln", re.IGNORECASE)
_WIDE_BRACKETS = str.maketrans("（）［］％", "()[]%")
_LONGEST = 200
#: These number a table's rows far more often than they mean a document's symbol.
_ROW_LABELS = frozenset({"id", "no", "nr", "row", "index"})


@dataclass(frozen=True)
class Feed:
    """A column that gives a variable."""

    position: int
    header: str
    variable: Variable
    #: The name or alias that it goes by.
    name: str
    #: That of its bare numbers, if one is stated.
    unit: Unit | None


class Matcher:
    """`columns` maps a name, with perhaps a unit in brackets, to a header; or to "" for none."""

    def __init__(self, model: Model, columns: Mapping[str, str]) -> None:
        self._model = model
        self._names: dict[str, list[str]] = {}
        for name, variable in model.names.items():
            if variable.kind != "list":
                self._names.setdefault(_key(name), []).append(name)
        self._chosen: dict[str, tuple[str, str | None, str]] = {}
        for typed, header in columns.items():
            name, unit = (typed, None) if typed in model.names else _split(typed)
            target = model.variable(name).name
            if target in self._chosen:
                raise Error(f"--column names {target} twice. Keep one.")
            self._chosen[target] = name, unit, header
        self._kinds = {key: model.names[names[0]].kind for key, names in self._names.items()} | {
            _key(header): model.variables[target].kind
            for target, (_, _, header) in self._chosen.items()
            if header
        }

    def recognise(self, header: str) -> str:
        return self._kinds.get(_key(header)) or self._kinds.get(_key(_split(header)[0]), "")

    def feeds(self, headers: Sequence[str], skip: Collection[int] = ()) -> list[Feed]:
        """The columns at `skip` feed nothing unless they were asked for."""
        found = {}
        for target, (name, unit, wanted) in self._chosen.items():
            if wanted:
                position = _position(wanted, headers)
                found[target] = self._feed(position, headers[position], name, unit, chosen=True)
        taken = {*skip, *(feed.position for feed in found.values())}
        for position, header in enumerate(headers):
            name = "" if position in taken else self._name(header)
            if not name or (target := self._model.names[name].name) in self._chosen:
                continue
            if target in found:
                first = found[target].header
                raise Error(
                    f"The columns {quoted(first)} and {quoted(header)} both give {target}. "
                    f'Rename one, or choose with --column "{target}={first}".'
                )
            found[target] = self._feed(position, header, name, None, chosen=False)
        return sorted(found.values(), key=lambda feed: feed.position)

    def near_misses(self, headers: Sequence[str], taken: Collection[str]) -> list[str]:
        """A hint for each header that looks like the name of a variable that is not `taken`."""
        free = {
            key: names[0]
            for key, names in self._names.items()
            if self._model.names[names[0]].name not in {*taken, *self._chosen}
        }
        hints = []
        for header in headers:
            key = _key(_split(header)[0])
            starts = [known for known in free if len(known) > 2 and key.startswith(known)]
            near = starts or get_close_matches(key, free, n=1, cutoff=0.85)
            if near and (key in _ROW_LABELS or not self.recognise(header)):
                name = self._model.names[free[max(near, key=len)]].name
                hints.append(f'If {quoted(header)} is {name}, add --column "{name}={header}".')
        return hints

    def _name(self, header: str) -> str:
        if _key(header) in _ROW_LABELS and header not in self._model.variables:
            return ""
        bare = _split(header)[0]
        names = self._names.get(_key(header)) or self._names.get(_key(bare), [])
        if bare in names:
            return bare
        # In `Kow (log) [-]` the first brackets may change the meaning.
        doubtful = [] if names else self._names.get(_key(_split(bare)[0]), [])
        targets = {self._model.names[name].name for name in names or doubtful} - {*self._chosen}
        if targets and doubtful:
            raise Error(
                f"The column {quoted(header)} says more than a name and a unit. If it is "
                f'{min(targets)}, add --column "{min(targets)}={header}"; if not, rename it.'
            )
        if len(targets) > 1:
            raise Error(
                f"The column {quoted(header)} could be {listing(sorted(targets), 'or')}. "
                f'Say which, as in --column "{min(targets)}={header}".'
            )
        return next((name for name in names if self._model.names[name].name in targets), "")

    def _feed(self, position: int, header: str, name: str, text: str | None, chosen: bool) -> Feed:
        variable, unit = self._model.names[name], None
        stated = text is not None
        if not stated and _key(header) != _key(name):
            text = _split(header)[1]
        # In a column that the user picked for a pure number, "(measured)" is only a remark.
        remark = chosen and not stated and not variable.unit.powers
        if text is not None and variable.kind == "number":
            try:
                unit = read_unit(text)
                conversion_for(variable, unit, name)
            except Error as error:
                if not remark or unit is not None or _SCALE_WORDS.search(text):
                    state = f', state the unit with --column "{name} [UNIT]={header}",'
                    raise Error(
                        f"The column {quoted(header)} cannot give {variable.name}: "
                        f"{str(error).removesuffix('.')}\nMend it{state * (unit is None)} or "
                        f"leave it alone with --column {name}="
                    ) from None
        return Feed(position, header, variable, name, unit)


def stand_ins(feeds: Sequence[Feed]) -> dict[str, float | str]:
    """A value for each column, to make a plan with before any row is read."""
    return {feed.variable.name: next(iter(feed.variable.choices), 0.0) for feed in feeds}


def _key(header: str) -> str:
    return re.sub(r"[\s_()]+", "", plain(header[:_LONGEST])).casefold()


def _split(header: str) -> tuple[str, str | None]:
    """The name, and what follows it in the place of a unit."""
    text = plain(header).translate(_WIDE_BRACKETS).strip().strip('"')
    for pattern in _WITH_UNIT if len(text) <= _LONGEST else ():
        if match := pattern.fullmatch(text):
            return match[1], match[2]
    return text, None


def _position(wanted: str, headers: Sequence[str]) -> int:
    found = (
        [i for i, header in enumerate(headers) if header == wanted]
        or [i for i, header in enumerate(headers) if _key(header) == _key(wanted)]
        or [i for i, header in enumerate(headers) if _key(_split(header)[0]) == _key(wanted)]
    )
    if not found:
        known = f"It has {listing(map(quoted, filter(None, headers)))}."
        hint = did_you_mean(wanted, headers) or known
        raise Error(f"The table has no column {quoted(wanted)}. {hint}")
    if len(found) > 1:
        raise Error(f"The table has {len(found)} columns headed {quoted(wanted)}. Rename one.")
    return found[0]
