"""Loads and runs a site of 20 and of 200 instances, and prints the time and memory of each.

python benchmarks/instances.py
"""

import tempfile
import time
import tracemalloc
from pathlib import Path
from statistics import median

import esdkit


def site(count: int) -> str:
    """Each line has its own ranges to settle, and all of them share the vapour pressure."""
    entry = "{scenario: rubber.processing, as: %s, share: [VP], inputs: {additive: antioxidants}}"
    names = [f"line{number}" for number in range(count)]
    lines = ["scenario: demo.site", "title: A site", "uses:"]
    lines += ["  - " + entry % name for name in names]
    lines += ["variables:", *(f"  E_{name}: {{unit: kg/d}}" for name in names), "formulas:"]
    for before, name in zip([None, *names], names, strict=False):
        so_far = f" + E_{before}" if before else ""
        lines.append(f"  - equation: E_{name} = {name}.E_water{so_far}")
    return "\n".join([*lines, f"outputs: [E_{names[-1]}]"])


def run(path: Path) -> None:
    esdkit.load(path).run({"VP": 1}).to_json()


def cost(count: int) -> tuple[float, float]:
    """Seconds of processor time, and the most memory in MiB that Python held."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "site.yaml")
        path.write_text(site(count))
        times = []
        for _ in range(5):
            start = time.process_time()
            run(path)
            times.append(time.process_time() - start)
        tracemalloc.start()
        run(path)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    return median(times), peak / 2**20


if __name__ == "__main__":
    print(f"{'instances':12}{'20':>8}{'200':>8}{'ratio':>7}")
    for label, few, many in zip(("seconds", "MiB"), cost(20), cost(200), strict=True):
        print(f"{label:12}{few:8.2f}{many:8.2f}{many / few:7.1f}")
