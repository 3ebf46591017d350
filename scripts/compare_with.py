"""Runs random inputs for every scenario of another installation of esdkit, there and here.

    python scripts/compare_with.py OTHER/.venv/bin/python [CASES_FOR_EACH_SCENARIO]

It prints each case whose values, origins, ranges or missing outputs differ, and then a count.
"""

import json
import math
import runpy
import subprocess
import sys
from pathlib import Path

from esdkit.registry.library import Library

RUN = """
import functools, json, sys
import esdkit

load = functools.cache(esdkit.load)
for line in sys.stdin:
    name, inputs, as_printed = json.loads(line)
    try:
        print(json.dumps(load(name).run(inputs, as_printed=as_printed).to_json()))
    except esdkit.Error as error:
        print(json.dumps({"error": str(error)}))
"""


def results(python: str, cases: list[tuple[str, dict, bool]]) -> list[dict]:
    lines = "".join(json.dumps(case) + "\n" for case in cases)
    done = subprocess.run([python, "-I", "-c", RUN], input=lines, stdout=subprocess.PIPE, text=True)
    done.check_returncode()
    return [json.loads(line) for line in done.stdout.splitlines()]


def facts(result: dict) -> dict[str, object]:
    """All of a result but its wording."""
    if "error" in result:
        return {"fails": True}
    found = {"fails": False, "outputs": result["outputs"], "missing": list(result["missing"])}
    for name, value in result["values"].items():
        found |= {name: value["value"], f"{name} origin": value["origin"]}
        found |= zip((f"{name} low", f"{name} high"), value.get("range", ()), strict=False)
    return found


def differences(theirs: dict, ours: dict) -> list[str]:
    if ("error" in theirs) != ("error" in ours):
        return [f"{theirs.get('error', 'runs')} -> {ours.get('error', 'runs')}"]
    then, now = facts(theirs), facts(ours)
    pairs = {key: (then.get(key), now.get(key)) for key in then | now}
    return [f"{key}: {a} -> {b}" for key, (a, b) in pairs.items() if not same(a, b)]


def same(a: object, b: object) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=1e-12)
    return a == b


def main(other: str, count: str = "200") -> None:
    generate = runpy.run_path(Path(__file__).parents[1] / "tests/random_cases.py")["random_cases"]
    library = Library()
    listed = subprocess.check_output([other, "-I", "-m", "esdkit", "list", "--json"])
    models = [library.load(scenario["id"]) for scenario in json.loads(listed)]
    cases = [
        (model.id, inputs, number % 5 == 0)
        for model in models
        for number, inputs in enumerate(generate(model, int(count)))
    ]
    both = list(zip(cases, results(other, cases), results(sys.executable, cases), strict=True))
    differing = [(case, found) for case, a, b in both if (found := differences(a, b))]
    for case, found in differing:
        print(*case, *found, sep="\n    ")
    ran = sum("error" not in ours for _, _, ours in both)
    print(f"{len(differing)} of {len(cases)} cases differ; {ran} of all cases run here.")


if __name__ == "__main__":
    main(*sys.argv[1:])
