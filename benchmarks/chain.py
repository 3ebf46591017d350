"""Loads and runs chains of 1,000 and 10,000 formulas, and prints the processor time of each.

python benchmarks/chain.py
"""

import tempfile
import time
from pathlib import Path
from statistics import mean, median

from click.testing import CliRunner

from esdkit.cli import main

#: The formulas for each link, from the variable {a} to the next, {b}.
SHAPES = {
    "plain": ["{b} = {a} * 1.0001"],
    "shared": ["{b} = {a} * k"],
    "alternatives": ["{b} = other * 2", "{b} = {a} * 1.0001"],
    "both ways": ["{b} = {a} * 1.0001", "{a} = {b} / 1.0001"],
}
CASES = [
    ("plain", ["x0=2"]),
    ("plain", ["x0=2", "--explain"]),
    ("plain", ["x0=2", "--json"]),
    ("plain", []),
    ("shared", ["x0=2", "k=1.0001"]),
    ("alternatives", ["x0=2"]),
    ("both ways", []),
]


def chain(formulas: int, shape: str) -> str:
    links = formulas // len(SHAPES[shape])
    lines = ["scenario: demo.chain", "title: A chain", f"outputs: [x{links}]", "variables:"]
    lines += ["  k: {default: 1}", "  other: {unit: kg/d}"]
    lines += [f"  x{i}: {{unit: kg/d, about: Step {i}}}" for i in range(links + 1)]
    lines.append("formulas:")
    for i in range(links):
        lines += [
            "  - equation: " + form.format(a=f"x{i}", b=f"x{i + 1}") for form in SHAPES[shape]
        ]
    return "\n".join(lines)


def seconds(formulas: int, shape: str, words: list[str]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "chain.yaml")
        path.write_text(chain(formulas, shape))
        start = time.process_time()
        result = CliRunner().invoke(main, ["run", str(path), *words], catch_exceptions=False)
        assert result.exit_code == (0 if words else 2), result.stderr
        return time.process_time() - start


if __name__ == "__main__":
    print(f"{'chain':34}{'1,000':>8}{'10,000':>9}{'ratio':>7}")
    for shape, words in CASES:
        # The short runs take as long in all as the long one, so a busy machine slows both alike.
        rounds = [
            (mean(seconds(1000, shape, words) for _ in range(10)), seconds(10_000, shape, words))
            for _ in range(3)
        ]
        short, long = map(median, zip(*rounds, strict=True))
        label = f"{shape}, {' '.join(words) or 'no input'}"
        print(f"{label:34}{short:6.2f} s{long:7.2f} s{long / short:7.1f}", flush=True)
