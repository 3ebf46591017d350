"""Builds one model from a file and the files that it takes in."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Set
from dataclasses import dataclass, replace
from functools import partial

from ..errors import MAX_MISTAKES, FileError, Mistake, listing
from ..expression.parse import DOTTED_NAME
from ..files.nodes import Keys, Text, texts
from ..model.formulas import Formula
from ..model.instances import Presets
from ..model.scenario import Model, Rule
from ..model.variables import Variable
from .context import Context, fail
from .documents import Document, is_shipped
from .draft import Draft
from .errata import read_erratum
from .evidence import Ids, read_derivation, read_example, read_property
from .formulas import read_check, read_formula
from .fusing import fused
from .instances import Load, add_instances, meet_shares
from .labels import labels_given, read_mixtures
from .tables import read_table
from .variables import check_aliases, check_variable, read_variable

#: The sections in which a variable's name is no use of it.
_MENTION_NOTHING = ("variables", "materials", "title", "about")


@dataclass(frozen=True)
class _FileContents:
    """What one file has, together with the files that it takes in."""

    #: Their ids, without its own.
    taken_in: frozenset[str]
    declared: frozenset[str]
    outputs: list[str]
    optional_outputs: list[str]


def build(
    documents: Mapping[Document, list[Document]], home: str, load: Callable[[Document, Text], Model]
) -> tuple[Model, list[Mistake]]:
    """The model of the last file, as far as it can be read, and every mistake on the way.

    Each file is given with those that it uses directly, and comes after them. References to
    other packs than `home` name their document. `load` gives the scenario of a file's instance.
    """
    *taken_in, main = documents
    draft = Draft()
    mistakes = [mistake for document in documents for mistake in document.mistakes]
    broken = {name for document in documents for name in document.broken}
    suggested: set[str] = set()
    contents: dict[str, _FileContents] = {}
    for document, used in documents.items():
        is_foreign = document.pack.name != home
        prefix = f"{document.pack.short}, " if is_foreign and document.pack.short else ""
        inner = {other.id: contents[other.id] for other in used}
        declared = _own_names(document).union(*(each.declared for each in inner.values()))
        if not is_shipped(document.path):  # It may be older than a function of that name.
            declared = declared.union(draft.variables)
        context = Context(document, prefix, draft.variables, broken, mistakes, suggested, declared)
        contents[document.id] = _add_file(
            context, draft, inner, contents.keys(), partial(load, document)
        )
    root, required = main.root, contents[main.id].outputs
    if "scenario" in root and not required and not mistakes:
        where = root.get("outputs", root)
        mistakes.append(where.mistake("the scenario has no outputs", "List its results."))
    model = Model(
        id=main.id,
        title=root.text("title"),
        about=root.text("about"),
        source=root.text("source"),
        pack=main.pack,
        place=root.place,
        listed="scenario" in root,
        uses=tuple(document.id for document in taken_in),
        variables=_own_first(draft.variables, list(documents)),
        rules=draft.rules,
        outputs=tuple(required),
        optional_outputs=tuple(n for n in contents[main.id].optional_outputs if n not in required),
        checks=tuple(draft.checks),
        errata=tuple(draft.errata),
        materials=tuple(dict.fromkeys(draft.materials)),
        labels_given=labels_given(documents, main.pack.name),
        packs_used=(*(document.pack for document in taken_in), *draft.packs),
        instances=tuple(draft.instances.values()),
        presets=Presets(draft.presets, draft.counts, draft.labels),
        warnings=(*draft.warnings, *fused(documents)),
    )
    return _with_evidence(context, model), mistakes


def _add_file(
    context: Context, draft: Draft, used: Mapping[str, _FileContents], earlier: Set[str], load: Load
) -> _FileContents:
    """Reads one file into the draft, which holds the `earlier` ones, and among them all it uses."""
    root = context.document.root
    taken_in = frozenset(used).union(*(each.taken_in for each in used.values()))
    shares = add_instances(context, draft, load)
    _check_overrides(context, draft)
    for whole, parts in root.get("materials", {}).items():
        draft.materials += context.attempt(partial(read_mixtures, whole, parts), [])
    _add_variables(context, draft)
    meet_shares(context, draft, shares)
    _add_rules(context, draft, taken_in, beside=earlier - taken_in)
    draft.checks += context.each(partial(read_check, context), root.each("checks"))
    ids = Ids(context, draft.rules)
    draft.errata += context.each(partial(read_erratum, context, ids), root.each("errata"))
    read_output = partial(_output, context, draft)
    outputs = context.each(read_output, root.each("outputs"))
    optional = context.each(read_output, root.each("optional_outputs"))
    for each in used.values():
        outputs += each.outputs
        optional += each.optional_outputs
    return _FileContents(
        taken_in, context.declared, list(dict.fromkeys(outputs)), list(dict.fromkeys(optional))
    )


def _own_names(document: Document) -> frozenset[str]:
    """The names and aliases of the variables that a file declares."""
    variables = document.root.get("variables", Keys())
    found = [*variables, *document.broken]
    for node in variables.values():
        for alias in node.each("aliases"):
            found.append(alias.text("name") if isinstance(alias, Keys) else alias)
    return frozenset(map(str, found))


def _check_overrides(context: Context, draft: Draft) -> None:
    """A new default under a misspelt name would leave the old one in force, unseen."""
    root = context.document.root
    nodes = root.get("variables", {}) if "uses" in root else {}
    new = [n for n, node in nodes.items() if n not in draft.variables and "default" in node]
    if not new:
        return
    rest = [node for key, node in root.items() if key not in _MENTION_NOTHING]
    mentioned = set(
        re.findall(DOTTED_NAME, " ".join([*texts(rest), *context.document.unread_text]))
    )
    aliases = {alias: v.name for v in draft.variables.values() for alias in v.aliases}
    for name in new:
        shared = "part" in root and "about" in nodes[name]
        if name in mentioned or shared or nodes[name].keys() & {"printed", "list"}:
            continue
        if len(context.mistakes) <= MAX_MISTAKES:
            advice = f"It is an alias; write {aliases[name]}." if name in aliases else ""
            advice = advice or context.suggest(name, draft.variables) or "Use it, or delete it."
            message = f"{name} is not among the variables taken in, and nothing here uses it"
            context.mistakes.append(name.mistake(message, advice))


def _add_variables(context: Context, draft: Draft) -> None:
    nodes = context.document.root.get("variables", Keys())
    for name, node in nodes.items():
        for variable in context.each(partial(read_variable, context, name), [node]):
            draft.variables[variable.name] = variable
        if name not in draft.variables:
            context.broken.add(name)
    for name, node in nodes.items():
        if name not in draft.variables:
            continue
        is_sound = context.each(partial(check_variable, context, name), [node])
        if not is_sound:  # Its `per` may name nothing, or lead round in a circle.
            draft.variables[name] = replace(draft.variables[name], per=None)
    check_aliases(context, draft.variables.values(), nodes)


def _add_rules(context: Context, draft: Draft, taken_in: frozenset[str], beside: Set[str]) -> None:
    """A file's rules replace those that it takes in or instances, and follow those `beside` it."""
    own, extended = _read_rules(context, draft)
    _check_ids(context, [rule for rules in own.values() for rule in rules])
    for target, rules in own.items():
        earlier = draft.rules.get(target, ())
        is_instances = bool(draft.variables[target].parts.instance)
        others = [rule for rule in earlier if rule.owner in beside and not is_instances]
        inherited = [rule for rule in earlier if rule not in others]
        _drop_preset(context, draft, rules[0])
        if target in extended:
            draft.rules[target] = (*others, *rules, *inherited)
        else:
            replaced = _replaced(draft.variables[target], inherited, taken_in)
            draft.rules[target] = (*others, *(replace(rule, replaces=replaced) for rule in rules))


def _drop_preset(context: Context, draft: Draft, rule: Rule) -> None:
    """An input beats a formula, which would then have no effect."""
    preset = draft.presets.get(rule.target)
    if preset and preset.owner != context.document.id:
        del draft.presets[rule.target]
    elif preset and draft.variables[rule.target].parts.instance:
        message = f"{rule.target} is given under its instance's inputs too"
        if isinstance(rule, Formula):
            place, excerpt = rule.form.place, rule.form.equation.text
        else:
            place, excerpt = rule.table.place, rule.ref
        context.mistakes.append(Mistake(place, message, excerpt, (), "Keep one."))


def _read_rules(context: Context, draft: Draft) -> tuple[dict[str, list[Rule]], set[str]]:
    """The file's rules for each variable, in its order, and the variables that it extends."""
    root = context.document.root
    seen: Counter[str] = Counter()
    formulas = {id(node) for node in root.each("formulas")}

    def read(node: Keys) -> list[Rule]:
        if id(node) in formulas:
            return [read_formula(context, node, seen)]
        return [*read_table(context, node)]

    own: dict[str, list[Rule]] = {}
    extended = set()
    unread = list(context.document.unread_text)
    nodes = root.each("formulas") + root.each("tables")
    for node in sorted(nodes, key=lambda node: (node.line, node.column)):
        rules: list[Rule] = context.attempt(partial(read, node), [])
        if not rules:
            unread += texts(node)
        for rule in rules:
            own.setdefault(rule.target, []).append(rule)
            if node.flag("extends"):
                extended.add(rule.target)
    draft.maybe_defined.update(word[0] for text in unread if (word := re.search(DOTTED_NAME, text)))
    return own, extended


def _replaced(variable: Variable, inherited: list[Rule], taken_in: frozenset[str]) -> str:
    """In words, the rules or the default of the files taken in that a new rule replaces."""
    if inherited:
        return listing(dict.fromkeys(f"{r.ref or r.id} of {r.owner}" for r in inherited), most=3)
    default = variable.default
    if default and default.owner in taken_in:
        return f"{variable.show(default.value, exact=True)} of {default.owner}"
    return ""


def _check_ids(context: Context, rules: list[Rule]) -> None:
    first: dict[str, Formula] = {}
    for rule in rules:
        if isinstance(rule, Formula) and first.setdefault(rule.id, rule) is not rule:
            form, line = rule.forms[0], first[rule.id].forms[0].place.line
            message = f"the formula on line {line} has the id {rule.id} too"
            advice = "Give each its own id:."
            context.mistakes.append(Mistake(form.place, message, form.equation.text, (), advice))


def _output(context: Context, draft: Draft, name: Text) -> str:
    variable = context.variable(name, "number", "verdict", "choice")
    declared = context.document.root.get("variables", {}).get(name, ())
    if name not in draft.rules and not variable.default and "default" not in declared:
        if name in draft.maybe_defined or name in context.suggested:
            raise FileError  # Its formula has a mistake of its own.
        raise fail(name, f"nothing defines the output {name}", f"Add a formula: {name} = ...")
    return variable.name


def _own_first(variables: dict[str, Variable], documents: list[Document]) -> dict[str, Variable]:
    order = (name for d in (documents[-1], *documents[:-1]) for name in d.root.get("variables", ()))
    return {str(name): variables[name] for name in order if name in variables} | variables


def _with_evidence(context: Context, model: Model) -> Model:
    root, ids = context.document.root, Ids(context, model.rules)
    examples = context.each(partial(read_example, context, ids, model), root.each("examples"))
    proofs = context.each(partial(read_derivation, context, ids), root.each("derivations"))
    properties = context.each(partial(read_property, context, ids, model), root.each("properties"))
    return replace(
        model, examples=tuple(examples), derivations=tuple(proofs), properties=tuple(properties)
    )
