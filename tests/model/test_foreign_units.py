"""A value from another library of units is read with its unit, or not at all."""

import numpy as np
import pandas as pd
import pint_pandas
import pytest
import unyt

import esdkit

SHARED = {"R_conc_water": 0.05, "Kow": 200}


def column():
    return pd.Series([2500.0], dtype=pint_pandas.PintType("mg/L"))


@pytest.mark.parametrize(
    "make",
    [
        lambda: unyt.unyt_quantity(2500, "mg/L"),
        lambda: unyt.unyt_array([2500.0, 5000.0], "mg/L"),
        column,
        lambda: column().array,
        lambda: np.timedelta64(5, "ns"),
    ],
)
def test_a_unit_is_never_dropped(make):
    with pytest.raises(esdkit.Error, match="C_proc cannot be .*carries a unit"):
        esdkit.load("pt13.emulsifiable").run(SHARED | {"C_proc": make()})


@pytest.mark.parametrize("make", [lambda: column().pint.quantity, lambda: pd.Series([2.5])])
def test_the_ways_that_the_message_names_work(make):
    result = esdkit.load("pt13.emulsifiable").run(SHARED | {"C_proc": make()})
    assert result.value("E_water") == pytest.approx([500 / 11])
