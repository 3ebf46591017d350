"""CSV to CSV as one would write it by hand, with the same four results and no checks."""

import sys

import polars as pl
from by_hand import release


def convert(source, target):
    E_water = release(pl.col("F_conc"), pl.col("Kow"), pl.col("R_conc_water"))
    C_influent = E_water / 2000 * 1000
    C_effluent = C_influent * 1.0
    results = {
        "E_water [kg/d]": E_water,
        "C_influent [mg/L]": C_influent,
        "C_effluent [mg/L]": C_effluent,
        "C_surface_water [mg/L]": C_effluent / 10,
    }
    pl.scan_csv(source).with_columns(**results).sink_csv(target)


if __name__ == "__main__":
    convert(*sys.argv[1:])
