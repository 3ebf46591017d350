"""Each row gives what `run` gives for its cells, in every shipped scenario that has no lists."""

import csv
import random

import pytest

import esdkit
from esdkit.batch.job import run_batch
from esdkit.model.inputs import read_inputs
from esdkit.model.tables import Lookup
from esdkit.registry.library import Library
from esdkit.solver import Solver, worded
from esdkit.solver import report as missing_report

LIBRARY = Library()
WITHOUT_LISTS = [
    document.id
    for document in LIBRARY.scenarios()
    if all(v.kind != "list" for v in LIBRARY.load(document.id).variables.values())
]


def band_edges(model, name):
    return sorted(
        {
            edge
            for rules in model.rules.values()
            for rule in rules
            if isinstance(rule, Lookup) and name in rule.inputs
            for entry in rule.entries
            if (key := entry.keys[rule.inputs.index(name)])
            for band in key.bands
            for edge in (band.low, band.high)
            if abs(edge) < 1e300
        }
    )


def cell(rng, variable, usual, edges):
    """Mostly like the worked example's value, and now and then blank, odd or wrong."""
    luck = rng.random()
    if luck < 0.03:
        return rng.choice(["", "NA"])
    if luck < 0.04:
        return rng.choice(["nonsense", "-1", "1e308", "inf", "0", "1e-400", "unknown"])
    if variable.kind != "number":
        return usual if usual and luck < 0.7 else rng.choice([*variable.choices] or ["yes", "no"])
    if edges and luck < 0.5:
        return rng.choice(["", "", "<", ">"]) + repr(rng.choice(edges))
    number = min(
        (usual or max(0.3, 2 * variable.bounds[0])) * rng.uniform(0.5, 1.5), variable.bounds[1]
    )
    return f"ca. {number!r} {variable.unit}".strip() if luck < 0.06 else repr(number)


def random_rows(rng, model, usual):
    others = [name for name in model.variables if name not in usual]
    banded = [name for name in others if band_edges(model, name)]
    names = [
        *usual,
        *rng.sample(others, min(2, len(others))),
        *rng.sample(banded, len(banded) // 2),
    ]
    edges = {name: band_edges(model, name) for name in names}
    return [
        {name: cell(rng, model.variables[name], usual.get(name), edges[name]) for name in names}
        for _ in range(60 if len(model.variables) < 120 else 20)  # Nearly every row is a new plan.
    ]


@pytest.mark.parametrize("shipped", WITHOUT_LISTS, indirect=True)
@pytest.mark.parametrize("seed", range(4))
def test_each_row_is_a_run(shipped, tmp_path, seed):
    rng = random.Random(f"{shipped.model.id} {seed}")
    model = shipped.model.as_printed(shipped.model.slips if seed % 2 else ())
    rows = random_rows(rng, model, read_inputs(model, shipped.inputs).values)
    with (tmp_path / "in.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["id", *rows[0]], restval="x")
        writer.writeheader()
        writer.writerows(rows)

    report = run_batch(model, tmp_path / "in.csv", tmp_path / "out.csv")

    with (tmp_path / "out.csv").open(newline="", encoding="utf-8") as file:
        written = list(csv.DictReader(file))
    solver = Solver(model)
    for row, got in zip(rows, written, strict=True):
        results = {header: text for header, text in got.items() if "[" in header and text}
        try:
            outcome = solver.run(given(model, row))
        except esdkit.Error as error:
            assert all(line.strip() in got["error"] for line in str(error).splitlines()), row
            assert not results
            continue
        assert not got["error"], row
        assert {h: plain(text) for h, text in results.items()} == expected(outcome), row
        warnings = {*report.warnings, *filter(None, got["warning"].split(" | "))}
        lacks = [
            f"{names} cannot be calculated: {'; '.join(why)}."
            for names, why in missing_report(model, outcome.graph.missing)
        ]
        assert warnings == {*in_a_table(outcome), *lacks}, row


def in_a_table(outcome):
    """The run's warnings, with no figure quoted that differs from row to row."""
    numbers = [name for name, x in outcome.inputs.values.items() if isinstance(x, float)]
    varying = outcome.graph.downstream(*numbers)
    unquoted = {
        text: worded(each, outcome.trial, outcome.items, varying) for each, text in outcome.notices
    }
    return [unquoted.get(text, text) for text in outcome.warnings]


def given(model, row):
    """Without the cells that mean no value. "unknown" does, unless it is a choice."""
    return {
        name: text
        for name, text in row.items()
        if text not in ("", "NA", "unknown") or text in model.variables[name].choices
    }


def plain(text):
    try:
        return float(text)
    except ValueError:
        return text


def expected(outcome):
    found = {}
    for name in outcome.graph.outputs:
        variable, value = outcome.graph.model.variables[name], outcome[name]
        unit = f"[{str(variable.unit) or '-'}]"
        if variable.kind != "number":
            found[f"{name} {unit}"] = variable.figure(value)
            continue
        # numpy's powers and logarithms may differ from the C library's in the last bit.
        found[f"{name} {unit}"] = pytest.approx(value, rel=1e-13, abs=0)
        if variable.keeps_range:
            ends = outcome.ranges.get(name, (value, value))
            for word, end in zip(("low", "high"), ends, strict=True):
                found[f"{name} {word} {unit}"] = pytest.approx(end, rel=1e-13, abs=0)
    return found
