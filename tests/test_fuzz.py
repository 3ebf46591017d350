"""Whatever the text, the only exception that comes out is `esdkit.Error`.

The runs are short and seeded. For a longer one: ESDKIT_FUZZ=50 pytest tests/test_fuzz.py
"""

import json
import math
import os
import random
import re
from contextlib import suppress
from functools import cache

import pytest
import yaml
from jsonschema import Draft202012Validator

import esdkit
from esdkit.errors import FileError, Place
from esdkit.expression.parse import parse_equation, parse_expression
from esdkit.expression.text import as_text
from esdkit.files.strict_yaml import parse_yaml
from esdkit.model.values import read_value
from esdkit.model.variables import Variable
from esdkit.quantities.units import read_unit
from esdkit.registry.library import Library
from esdkit.registry.schema import SCHEMA_PATH, fits

SEEDS = range(int(os.environ.get("ESDKIT_FUZZ", "1")))
SCHEMA = json.loads(SCHEMA_PATH.read_text("utf-8"))
KEYS = sorted(set(re.findall(r'"(\w+)": \{', SCHEMA_PATH.read_text("utf-8"))))

SIGNS = re.split(
    " ",
    "x y T lambda 0 1 2 9 .5 1e300 1e-300 1e999 + - - * * / ** ^ ( ( ) ) , < <= == != = and or "
    "not if else min( max( abs( sqrt( exp( ln( log10( sum( log( × – ² % [ ] . _ ' \\ \0 ٣",
)
PIECES = re.split(
    " ",
    "0 1 5 000 1e308 1e-320 e E - – + . , : % x10^ ×10⁻⁴ ⁴ ^ ** / * ( ) [ ] < >= ca. to up kg t "
    "mg L m3 d y h °C degF K ppm phr gal per nan inf ٣ ½ \0 \n",
)
VALUES = re.split(
    ";",
    ";0;1;-1;1e308;-1e308;1e-320;5 %;1:20;1:0;2-1;0-1;< 1;> 1;up to 0;any;unknown;no data;none;"
    "true;yes;-;kg;degC;%;1/d;t/y;ppm;3 ton;-300 degC;infinity;x[1];a = b;1 = 1;name;\\;{};<b>",
)


def soup(rng, words, most):
    return "".join(rng.choice(words) + rng.choice(["", " "]) for _ in range(rng.randint(0, most)))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_expression_parser(seed):
    rng, parsed = random.Random(seed), 0
    for _ in range(10_000):
        text = soup(rng, SIGNS, 7)
        with suppress(esdkit.Error):
            parse_equation(text)
        try:
            tree = parse_expression(text)
        except esdkit.Error:
            continue
        assert parse_expression(as_text(tree)) == tree, text
        parsed += 1
    assert parsed > 100


@pytest.mark.parametrize("seed", SEEDS)
def test_the_value_reader(seed):
    rng, read = random.Random(seed), 0
    units = map(read_unit, ["", "kg/d", "mg/L", "degC", "d/y", "%"])
    variables = [Variable("x", Place("", 1), unit=u, worst="high", in_water=True) for u in units]
    for _ in range(10_000):
        text = rng.choice(["", "1", "2,5 "]) + soup(rng, PIECES, 5)
        with suppress(esdkit.Error):
            value = read_value(rng.choice(variables), text, "", rng.choice(["", ",", "."])).value
            assert math.isfinite(value), text
            read += 1
    assert read > 100


@cache
def originals():
    """The text of each shipped file, and the same as JSON."""
    texts = [path.read_text("utf-8") for path in Library().paths.values()]
    return [(text, json.dumps(yaml.load(text, yaml.CBaseLoader))) for text in texts]


def slots(node):
    """Each place in a tree, as its container and its key or index."""
    for key, child in node.items() if isinstance(node, dict) else enumerate(node):
        yield node, key
        if not isinstance(child, str):
            yield from slots(child)


def reworded(rng, text, names):
    words = re.findall(r"\w+|\W", text) or [""]
    at = rng.randrange(len(words))
    other = rng.choice(rng.choice([names, names, names, SIGNS, VALUES]))
    words[at] = rng.choice([other, other, f"sum({words[at]})", f"{words[at]} * {other}"])
    return "".join(words)


def mutant(rng):
    """A shipped file with a few changes, most of which leave it well-formed."""
    root = json.loads(rng.choice(originals())[1])
    names = [*root.get("variables", ()), "E_water"]
    for _ in range(rng.choice([1, 1, 2, 4])):
        everywhere = list(slots(root))
        # By key first, or the cells of large tables would draw nearly every change.
        label = rng.choice(sorted({key if key in KEYS else "" for _, key in everywhere}))
        node, key = rng.choice([s for s in everywhere if s[1] == label] or everywhere)
        donor = json.loads(rng.choice(originals())[1] if rng.random() < 0.3 else json.dumps(root))
        others = [(k, n[k]) for n, k in slots(donor)]
        alike = [value for k, value in others if k == key] or [rng.choice(others)[1]]
        match rng.randrange(8):
            case 0:
                del node[key]
            case 1:
                node[key] = rng.choice([*VALUES, [], {}, [[]], [node[key]]])
            case 2:
                node[key] = rng.choice(names)
            case 3 if isinstance(node, dict):
                node.update([rng.choice([pair for pair in others if pair[0] in KEYS])])
            case 3:
                node.append(node[key])
            case 4 | 5 if isinstance(node[key], str):
                node[key] = reworded(rng, node[key], names)
            case 4 if isinstance(node[key], dict):
                node[key][rng.choice(KEYS)] = rng.choice([*VALUES, *names, "true", "true"])
            case _:
                node[key] = rng.choice(alike)
    return root


def tangle(rng):
    """A small scenario whose lists, groups, tables and sums are wired together at random."""
    numbers, scopes = list("abcde"), ["", "", "items", "items", "parts", "kind", "more"]

    def per(among):
        return {"per": scope} if (scope := rng.choice(among)) else {}

    def maybe(key, *values):
        return {key: rng.choice(values)} if rng.random() < 0.4 else {}

    variables = {
        "items": {"list": "true"} | maybe("default", "none"),
        "parts": {"list": "true", "per": "items"} | maybe("default", "none"),
        "more": {"list": "true"} | maybe("default", "none"),
        "kind": {"choices": ["x", "y"]} | per(["items", "parts"]) | maybe("default", "x"),
        "mode": {"choices": ["x", "y"]} | per(scopes) | maybe("default", "y"),
    }
    for name in numbers:
        variables[name] = per(scopes) | maybe("default", "0", "2") | maybe("range", "true")
    forms = ["{}", "sum({})", "sum({} * {})", "{} / sum({})", "sum(sum({}) + {})", "{} - {}"]

    def right(others):
        return rng.choice(forms).format(rng.choice(others), rng.choice(others))

    target, key, *others = rng.sample(numbers, 5)
    choice = rng.choice(["kind", "mode"])
    table = rng.choice(
        [
            {"keys": choice, "gives": others[0], "rows": [["x", "1-2"], ["y", "no data"]]},
            {"keys": key, "gives": others[0], "rows": [["< 2", "1"], [["2-3", "unknown"], "0-4"]]},
            {"keys": "mode", "gives": "kind", "rows": [["x", "y"]]},
        ]
    )
    formula = {"equation": f"{target} = {right(others)}"} | maybe("when", {choice: "x"})
    given = {"kind": ["x", "y"], "mode": ["x", "y"]} | dict.fromkeys(numbers, ("0", "2", "5"))

    def inputs(scope):
        own = [n for n, v in variables.items() if v.get("per") == scope and rng.random() < 0.8]
        return {
            n: rng.choice(given[n]) if n in given else [inputs(n) for _ in range(rng.randrange(3))]
            for n in own
            if n != target
        }

    return (
        {"scenario": "a.b", "title": "T", "variables": variables, "formulas": [formula]}
        | {"outputs": target, "examples": [{"inputs": inputs(None), "printed": {}}]}
        | maybe("tables", [table | maybe("optional_keys", choice)])
        | maybe("checks", [{"require": f"{right(numbers)} > 1", "message": "M"}])
    )


def garbled(rng):
    """A shipped file with slips of the keyboard."""
    text = rng.choice(originals())[0]
    slips = [*"\t\n :-,{}[]\"'“”#&*!|>%?\\\0\ue000", "&a ", "*a", "\n---\n", "<<: ", "\n\t", ""]
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(text))
        text = text[:at] + rng.choice(slips) + text[at + rng.choice([0, 1, 1, 30]) :]
    return text


def use(cli, path, rng):
    """Loads, shows and runs the file. Whether it loaded."""
    try:
        model = Library().load(path)
    except esdkit.Error as error:
        assert str(error), "a refusal must say why"
        assert not isinstance(error, FileError) or all(m.place.line > 0 for m in error.mistakes)
        return False
    assert cli("show", path, *rng.choice([[], ["--json"]])).exit_code == 0
    for inputs in [dict(example.inputs) for example in model.examples[:2]] or [{}]:
        for variable in rng.sample(list(model.variables.values()), min(3, len(model.variables))):
            if not variable.per and rng.random() < 0.3:
                inputs[variable.name] = rng.choice([*variable.choices] or VALUES[:7])
        path.with_suffix(".json").write_text(json.dumps(inputs))
        flags = rng.choice([["--explain"], ["--json"], ["--explain", "--as-printed"]])
        result = cli("run", path, "--inputs", path.with_suffix(".json"), *flags)
        assert result.exit_code == 0 or (result.exit_code == 2 and result.stderr.strip())
    return True


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", [mutant, tangle, garbled])
def test_the_loader(cli, write, make, seed):
    rng = random.Random(seed)
    made = (make(rng) for _ in range(100))
    texts = (each if isinstance(each, str) else json.dumps(each, indent=1) for each in made)
    assert 0 < sum(use(cli, write(text), rng) for text in texts) < 100


@pytest.mark.parametrize("seed", SEEDS)
def test_the_quick_validation_agrees_with_jsonschema(seed):
    rng, validator, verdicts = random.Random(seed), Draft202012Validator(SCHEMA), set()
    for _ in range(100):
        root = mutant(rng)
        with suppress(esdkit.Error):
            verdict = fits(parse_yaml(json.dumps(root), "mutant"), SCHEMA)
            assert verdict == validator.is_valid(root)
            verdicts.add(verdict)
    assert verdicts == {True, False}
