import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.readers.examples import CLEAN
from tests.readers.reading import read


@pytest.mark.parametrize("cell", ["------", "n/a", "", "nan", "1_0", "1e999"])
def test_a_bad_cell_costs_only_its_row_which_is_named_by_line(cell):
    imported = read(f"Title\n\nname,X,Y,Z\na,10,20,30\nb,10,{cell},30\nc,10,20,30\n")
    assert list(imported.samples.names) == ["a", "c"]
    assert [entry[:9] for entry in imported.skipped] == ["line 5: Y"]


def test_a_row_that_does_not_line_up_is_not_misread():
    imported = read("name,X,Y,Z\na,10,20,30\nb,10,5,20,5,30,5\n")
    assert imported.skipped == ["line 3: it has 7 cells, where 4 are expected."]


@pytest.mark.parametrize("label", ["Total", "SD", "Std Dev", "Tolerance +"])
def test_a_statistic_is_not_a_color(label):
    (reason,) = read(CLEAN + f"{label},2,3,4\n").skipped
    assert reason == f"line 4: it is “{label}”, a statistic and not a color."


def test_hex_that_a_spreadsheet_made_a_number_is_not_misread():
    assert "leading zeros" in read("name,hex\na,112233\nb,123\n").skipped[0]


CELLS = st.sampled_from(["17", " 15.5 ", "5e1", "+3", "1_0", "0x1p3", "nan", "", '"7"', "1d1", "٣"])
NAMES = st.sampled_from(["a", "", '"b, c"', 'd"e', '"f"g', ' "h"', "Total", "# i", "'=1", '"j\nk"'])


@given(st.lists(st.tuples(NAMES, CELLS), min_size=1, max_size=3))
def test_a_flawless_table_reads_the_same_as_one_that_has_a_flaw_below_it(rows):
    text = "name,X,Y,Z\nfirst,17,15,59\n" + "".join(f"{name},20,{Y},30\n" for name, Y in rows)
    alone, with_flaw = read(text), read(text + "flaw,?,?,?\n")
    assert list(alone.samples.names) == list(with_flaw.samples.names)
    assert alone.samples.XYZ.tolist() == with_flaw.samples.XYZ.tolist()
    assert alone.skipped == with_flaw.skipped[:-1]
