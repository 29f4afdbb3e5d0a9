import pytest
from pytest import approx

from cam16_explorer.colorimetry.whites import white_from
from tests.readers.reading import read

BANDS = range(400, 701, 20)


def in_rows(value):
    header = ["name", *(f"{nm} nm" for nm in BANDS)]
    row = ["gray"] + [value] * len(BANDS)
    return ",".join(header) + "\n" + ",".join(row)


def in_columns(value):
    with_comma = value.replace(".", ",")
    return "nm;gray\n" + "".join(f"{nm};{with_comma}\n" for nm in BANDS)


@pytest.mark.parametrize("table", [in_rows, in_columns])
@pytest.mark.parametrize("half", ["0.5", "50.0"])
def test_spectra_are_read_in_rows_or_columns_in_percent_or_not(table, half):
    samples = read(table(half)).samples
    assert list(samples.names) == ["gray"]
    assert samples.stimuli(white_from("A"))[0] == approx([54.92, 50, 17.79], abs=0.01)
