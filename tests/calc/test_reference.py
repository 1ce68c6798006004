"""Published figures: DD40, the OCPA manual and NCPI. Each row carries its own tolerance."""

from pathlib import Path

import pandas as pd
import pytest

from rigidpipe.calc import design

TABLES = sorted((Path(__file__).parents[1] / "reference").glob("*.csv"))


@pytest.mark.parametrize("table", TABLES, ids=lambda path: path.stem)
def test_every_printed_figure_is_met(table):
    for units, cases in pd.read_csv(table).groupby("units"):
        results = design(cases, units=units)
        found = pd.Series({row: results.at[row, field] for row, field in cases.field.items()})
        met = (found / cases.expected - 1).abs() <= cases.tolerance
        assert met.all(), cases.assign(found=found)[~met].to_string()
