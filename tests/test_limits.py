"""Past a limit the refusal is quick and clear; below the limits, cost is linear.

The caps are on a process's memory and processor time, with room for a busy machine.
benchmarks/chain.py measures the times themselves.
"""

import json
import os
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

import esdkit

CHAIN = runpy.run_path(Path(__file__).parents[1] / "benchmarks" / "chain.py")
CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (int(sys.argv.pop(1)),) * 2)
from esdkit.cli import main
main()
"""
HEAD = "scenario: demo.x\ntitle: Demo\n"


def capped(seconds, *words):
    return subprocess.run(
        [sys.executable, "-c", CAPPED, str(seconds), *words],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
    )


def formula(right, x="default: 1", more=""):
    variables = f"variables:\n  x: {{{x}}}\n  y: {{}}\n{more}"
    return f"{HEAD}outputs: y\nformulas:\n- equation: y = {right}\n{variables}"


def nested(form, levels):
    return form.format(nested(form, levels - 1)) if levels else "x"


def lines(form, count):
    return "".join(form.format(i, i + 1) + "\n" for i in range(count))


PAST = {
    "tower": (formula("9**9**9"), "no finite value"),
    "tower of a variable": (formula("(9 * x)**(9**9)"), "overflows"),
    "powers of powers": (formula(nested("({})^3", 30), "unit: ppm"), "limit of 1000"),
    "doubling comparisons": (formula(nested("(1 if 0 < {} < 2 else 0)", 24)), "between two"),
    "long expression": (formula("x + " * 10**6 + "x"), "limit of 4000 characters"),
    "deep expression": (formula("(" * 1900 + "x" + ")" * 1900), "limit of 80 operations"),
    "long number": (formula("x", f"default: {'9' * 10**6}"), "too long"),
    "far units": (formula("*".join(["x^3"] * 70), "unit: ppm, default: 1"), "differ too much"),
    "alias bomb": ("a0: &a0 x\n" + lines("a{1}: &a{1} [*a{0}, *a{0}]", 38), "limit of 100000"),
    "aliased text": (f"a: &a {'x' * 10**6}\nb: [{'*a, ' * 10**5}]", "limit of 100000"),
    "deep brackets": ("a: " + "[" * 10**6, "nested deeper than the limit"),
    "deep indent": ("- " * 10**6, "limit of 40 levels"),
    "large file": (HEAD + "# " + "x" * 5 * 10**6, "limit of 5 MB"),
    "many values": ("[" + "a," * 2 * 10**6 + "]", "limit of 500000 values"),
    "many mistakes": (formula("x", more=lines("  a{0}: {{unti: kg}}", 20_000)), "more mistakes"),
    "deep lists": (
        formula("x", more=lines("  a{0}: {{list: true, per: a{1}}}", 2000)),
        "limit of 6",
    ),
    "wide table": (
        formula("x") + f"tables: [{{keys: [], gives: [{'x, ' * 10**4}], rows: []}}]",
        "limit of 100 columns",
    ),
    "large circle": (
        f"{HEAD}outputs: a0\nformulas:\n- equation: a3000 = a0 / 2\n"
        + lines("- equation: a{0} = a{1} + 1", 3000)
        + "variables:\n"
        + lines("  a{0}: {{}}", 3001),
        "limit of 200 variables",
    ),
    "many spellings": (
        formula("x", more=f"  c: {{choices: [{{name: a, aliases: [{'b, ' * 3000}]}}]}}"),
        "limit of 20 aliases",
    ),
}


@pytest.mark.parametrize("name", PAST)
def test_past_a_limit_the_refusal_is_quick_and_short(write, name):
    text, message = PAST[name]
    done = capped(10, "run", write(text))
    assert done.returncode == 2
    assert message in done.stderr
    assert len(done.stderr) < 20_000


def test_an_endless_file_is_refused():
    assert "limit of 5 MB" in capped(10, "run", "common.water", "--inputs", "/dev/zero").stderr


def test_sums_within_sums_are_refused_before_they_fill_the_memory(write):
    lists = lines("  items{0}: {{list: true}}\n  a{0}: {{per: items{0}, default: 1}}", 3)
    path = write(formula("sum(a0 * sum(a1 * sum(a2)))", more=lists))
    done = capped(15, "run", path, "a0[600]=1", "a1[600]=1", "a2[600]=1")
    assert "limit of 100000 terms" in done.stderr


def test_too_many_files_are_refused(write):
    for i in range(300):
        path = write(f"part: demo.p{i}\ntitle: P\nuses: [demo.p{i - 1}]", f"p{i}.yaml")
    with pytest.raises(esdkit.Error, match="limit of 200 files"):
        esdkit.load(path)


@pytest.mark.parametrize(
    "right",
    [
        " + ".join(["x", "z"] * 40),
        nested("max(z, min(x, {}))", 39),
        nested("x if x > z else z if z < x else {}", 38),
    ],
    ids=["sum", "calls", "cases"],
)
def test_the_deepest_expression_runs_with_a_conversion_at_every_level(cli, write, right):
    variables = "{x: {unit: g, default: 1000}, z: {unit: kg, default: 1}, y: {unit: t}}"
    path = write(f"{HEAD}variables: {variables}\nformulas:\n- equation: y = {right}\noutputs: y")
    assert esdkit.load(path).run().value("y") == pytest.approx(0.08 if "+" in right else 0.001)
    assert cli("run", path, "--explain").exit_code == cli("audit", path).exit_code == 0


def test_a_chain_of_ten_thousand_formulas_runs(write):
    done = capped(20, "run", write(CHAIN["chain"](10_000, "plain")), "x0=2", "--json")
    assert json.loads(done.stdout)["values"]["x10000"]["value"] == pytest.approx(2 * 1.0001**10_000)


@pytest.mark.parametrize(("shape", "words"), CHAIN["CASES"], ids=str)
def test_the_work_is_linear_in_the_length_of_a_chain(cli, write, shape, words):
    def work(length):
        """Lines of Python executed, which unlike seconds are the same on any machine."""
        path, count, earlier = write(CHAIN["chain"](length, shape)), 0, sys.gettrace()

        def tick(*_):
            nonlocal count
            count += 1
            return tick

        sys.settrace(tick)
        try:
            result = cli("run", path, *words)
        finally:
            sys.settrace(earlier)
        assert result.exit_code == (0 if words else 2)
        return count

    work(2)  # For the imports and caches.
    short, middle, long = map(work, (50, 200, 350))
    assert long - middle < 1.03 * (middle - short)
