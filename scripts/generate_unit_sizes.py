"""Rewrites units/sizes.json. Run it after a change to definitions.txt or spellings.yaml.

python scripts/generate_unit_sizes.py
"""

import json
from pathlib import Path

from esdkit.quantities.sizes import size_from_pint
from esdkit.quantities.units import accepted_spellings

FILE = Path(__file__).parents[1] / "units" / "sizes.json"


def sizes_as_json() -> str:
    """One line for each unit: its factor to SI, its dimension and its offset."""
    lines = []
    for name in sorted(set(accepted_spellings().values())):
        factor, dimension, offset = size_from_pint(name)
        powers = {base: int(power) for base, power in dimension.items()}
        lines.append(f'  "{name}": {json.dumps([str(factor), powers, str(offset)])}')
    return "{\n" + ",\n".join(lines) + "\n}\n"


if __name__ == "__main__":
    FILE.write_text(sizes_as_json(), "utf-8")
