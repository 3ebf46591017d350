"""Screens 100,000 substances with tgd.local and with the same model in numpy, and prints the times.

python benchmarks/screening.py
"""

import time
from functools import partial

import numpy as np
from contestants.local_in_numpy import by_hand, by_matrix, local

import esdkit

SUBSTANCES = 100_000
ROUNDS = 15


def inputs() -> dict[str, object]:
    draw = partial(np.random.default_rng(0).uniform, size=SUBSTANCES)
    return {
        "MW": draw(50, 800),
        "VP": 10 ** draw(-8, 5),
        "solubility": 10 ** draw(-3, 6),
        "log_Kow": draw(-3, 10),
        "PNEC_water": 10 ** draw(-5, 1),
        "biodegradability": "inherent",
        "E_water": 1.0,
        "E_air": 0.1,
    }


def main() -> None:
    given, scenario = inputs(), esdkit.load("tgd.local")

    def with_esdkit() -> dict[str, object]:
        result = scenario.run(given)
        return {name: result.value(name) for name in result.outputs}

    peers = {
        "numpy, the plant by numpy.linalg.solve": partial(local, **given, solve=by_matrix),
        "numpy, the plant eliminated on paper": partial(local, **given, solve=by_hand),
    }
    ours = with_esdkit()
    for peer in peers.values():
        for name, values in peer().items():
            np.testing.assert_allclose(ours[name], values, rtol=1e-8, err_msg=name)

    best: dict[str, float] = {}
    for _ in range(ROUNDS):
        for label, work in {"esdkit": with_esdkit, **peers}.items():
            start = time.process_time()
            work()
            best[label] = min(best.get(label, np.inf), time.process_time() - start)
    print(f"{f'{SUBSTANCES:,} substances':40}{'ms':>7}{'esdkit / peer':>15}")
    for label, seconds in best.items():
        print(f"{label:40}{seconds * 1e3:7.1f}{best['esdkit'] / seconds:15.2f}")


if __name__ == "__main__":
    main()
