"""The form: which field stands where."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from ..model.display import is_folded
from ..model.names import FlatName, Index, Positions, flat_name
from ..model.scenario import Model
from ..model.tables import Lookup
from ..model.variables import Variable
from .calculation import PageRun, is_pick_list
from .fields import Field, field_of
from .form_parts import Alternatives, Fold, InputForm, ItemRow, ListRows, ScenarioForm
from .influence import PROPORTIONAL, influences
from .questions import Question, questions, with_pick_lists_apart
from .view import View

_LONGEST_OPEN_WAY = 3
_MOST_OPEN_WAYS, _MOST_OPEN_OWN_WAYS = 3, 2
_MOST_PROMOTED = 3

DEFAULTS, OPTIONAL = "Pick-lists and defaults", "Optional"
CALCULATED, DETAILS = "Calculated values", "Constants and inner steps of the model"


def lay_out(run: PageRun, view: View) -> ScenarioForm:
    model, builder = run.solver.model, FormBuilder(run, view)
    influence = influences(model)
    asked = questions(run.solver, run.inputs.values)
    top = builder.top(asked, model.variables, influence, no_effect_levels(model))
    rest = builder.by_section(model.variables, influence)
    sections = {title: list(map(builder.field, rest[title])) for title in (DEFAULTS, OPTIONAL)}
    folds = [builder.fold(title, title, rest[title]) for title in (CALCULATED, DETAILS)]
    return ScenarioForm(top, sections, folds, builder.unplaced())


def no_effect_levels(model: Model) -> list[str]:
    """The PNECs of the risk ratios, if no default or formula can supply them."""
    outputs = (model.variables[name] for name in model.all_outputs)
    ratios = (each for each in outputs if each.limit is not None and not each.per)
    used = (name for each in ratios for r in model.rules.get(each.name, ()) for name in r.inputs)
    return [n for n in used if not model.rules.get(n) and not model.variables[n].default]


class FormBuilder:
    """Gives each field its one place. What is asked for first is placed first."""

    def __init__(self, run: PageRun, view: View) -> None:
        self._run, self._model, self._view = run, run.solver.model, view
        self._needed = {name for need in run.needs for way in need for name in way}
        self._placed: set[str] = set()

    def top(
        self,
        asked: Mapping[str | None, list[Question]],
        names: Collection[str],
        influence: Mapping[str, float],
        last: Iterable[str] = (),
    ) -> InputForm:
        """What is needed, then the inputs among `names` that move the result most, then `last`."""
        needed, own = with_pick_lists_apart(self._model, asked.get(None, []))
        taken = {name for question in asked.get(None, []) for way in question for name in way}
        defaults = (n for n in self.by_section(names, influence)[DEFAULTS] if n not in taken)
        strong = [name for name in defaults if influence.get(name, 1) > PROPORTIONAL]
        further = [*(([[name]], "") for name in strong[:_MOST_PROMOTED]), *own]
        further.sort(key=lambda pair: -max(influence.get(way[0], 1) for way in pair[0]))
        first = [self._question(question) for question in needed]
        first += [self._question(question, pick_list) for question, pick_list in further]
        first += [self._question([[name]]) for name in last if name not in self._placed]
        return InputForm(first, self._lists(asked, names, None, ()), self._groups(names))

    def by_section(
        self, names: Collection[str], influence: Mapping[str, float]
    ) -> dict[str, list[str]]:
        """The single values that have no place yet. Inputs come in order of their influence."""
        found: dict[str, list[str]] = {t: [] for t in (DEFAULTS, OPTIONAL, CALCULATED, DETAILS)}
        for variable in self._unplaced(names, None, ()):
            found[self._section(variable)].append(variable.name)
        for title in (DEFAULTS, OPTIONAL):
            found[title].sort(key=lambda name: -influence.get(name, 1))
        return found

    def fold(self, title: str, key: str, names: Collection[str]) -> Fold:
        is_open = key in self._view.opened
        shown = [self.field(name) for name in names if is_open or self._is_in_use(name)]
        self._placed.update(names)
        return Fold(title, key, len(names), is_open, shown)

    def field(self, flat: str) -> Field:
        self._placed.add(flat)
        return replace(field_of(self._run, flat), needed=flat in self._needed)

    def unplaced(self) -> list[Field]:
        return [self.field(name) for name in self._run.address.typed if name not in self._placed]

    def _is_in_use(self, flat: str) -> bool:
        address = self._run.address
        return flat in address.typed or flat in address.sources or flat == self._view.focus

    def _section(self, variable: Variable) -> str:
        if is_folded(variable):
            return DETAILS
        if self._is_calculated(variable):
            return CALCULATED
        rules = self._model.rules.get(variable.name, ())
        is_picked = variable.choices or any(isinstance(rule, Lookup) for rule in rules)
        return DEFAULTS if variable.default or is_picked else OPTIONAL

    def _is_calculated(self, variable: Variable) -> bool:
        if variable.status or variable.default or variable.choices:
            return variable.status == "O"
        return bool(self._model.rules.get(variable.name))

    def _unplaced(self, names: Collection[str], scope: str | None, index: Index) -> list[Variable]:
        return [
            variable
            for variable in map(self._model.variables.__getitem__, names)
            if variable.per == scope and variable.kind != "list"
            if flat_name(variable.name, index) not in self._placed
        ]

    def _inputs(self, names: Collection[str], scope: str, index: Index) -> list[Field]:
        variables = (v for v in self._unplaced(names, scope, index) if not self._is_calculated(v))
        return [self.field(flat_name(variable.name, index)) for variable in variables]

    def _question(self, question: Question, pick_list: str = "") -> Alternatives:
        """The first few ways stand open, and so does any that is in use."""
        ways = self._ways(question, None, ())
        if pick_list in self._needed:
            ways = [[replace(field, needed=False) for field in way] for way in ways]
        key = "ways " + " ".join(way[0] for way in question)
        most = _MOST_OPEN_OWN_WAYS if pick_list else _MOST_OPEN_WAYS
        shown: list[list[Field]] = []
        others: list[list[Field]] = []
        for place, way in enumerate(ways):
            is_first = place == 0 and not pick_list
            is_short = place < most and len(way) <= _LONGEST_OPEN_WAY
            in_use = key not in self._view.opened and any(self._is_in_use(f.name) for f in way)
            (shown if is_first or is_short or in_use else others).append(way)
        return Alternatives(shown, others, key, pick_list)

    def _ways(self, question: Question, scope: str | None, index: Index) -> list[list[Field]]:
        def place(name: str) -> Field:
            own = self._model.variables[name].per == scope
            flat = flat_name(name, index) if own else name
            if own and flat not in self._placed:
                return self.field(flat)
            return replace(field_of(self._run, flat), elsewhere=True)

        return [[place(name) for name in way] for way in question]

    def _lists(
        self,
        asked: Mapping[str | None, list[Question]],
        names: Collection[str],
        scope: str | None,
        around: Positions,
    ) -> list[ListRows]:
        found = []
        for name in names:
            variable = self._model.variables[name]
            if variable.kind == "list" and variable.per == scope:
                flat = flat_name(name, around)
                count = self._run.inputs.counts.get(flat, 0)
                items = [self._item(asked, names, name, (*around, n + 1)) for n in range(count)]
                added = flat_name(name, (*around, count + 1))
                found.append(ListRows(flat, variable, items, added))
                self._placed.add(flat)
        return found

    def _item(
        self,
        asked: Mapping[str | None, list[Question]],
        names: Collection[str],
        scope: str,
        index: Positions,
    ) -> ItemRow:
        own = [
            Alternatives(self._ways(sorted(each, key=self._is_second_choice), scope, index), [], "")
            for each in asked.get(scope, [])
        ]
        main = [field for each in own for field in each.ways[0] if not field.elsewhere]
        if self._run.flat is self._model:  # A blank row stops the plan that would name its needs.
            blank = [field for each in own if not each.started for field in each.ways[0]]
            main = [replace(field, needed=True) if field in blank else field for field in main]
        return ItemRow(
            label=self.field(flat_name(scope, index)),
            main=sorted(main, key=lambda field: not (field.variable and field.variable.choices)),
            instead=[each for each in own if len(each.ways) > 1],
            more=self._inputs(names, scope, index),
            lists=self._lists(asked, names, scope, index),
        )

    def _is_second_choice(self, way: list[str]) -> bool:
        """A row shows a pick-list if there is one, but not one that another fills in."""
        return not is_pick_list(self._model, way) or any(map(self._model.rules.get, way))

    def _groups(self, names: Collection[str]) -> dict[str, list[Field]]:
        """The fields of each group. One with a typed value is kept even if no row names it yet."""
        variables = self._model.variables
        if not any(variables[name].per for name in names):
            return {}
        found = {}
        for flat in (*self._run.flat.variables, *self._run.address.typed):
            parts = FlatName.parse(flat)
            name, index = parts.declared, parts.index_text
            per = variables[name].per if name in names else None
            if per and index in variables[per].choices:
                found[per, index] = f"{variables[per].parts.variable}: {index}"
        return {title: self._inputs(names, *group) for group, title in found.items()}
