import pytest
from pytest import approx

from cam16_explorer.readers.base import Ambiguous
from tests.readers.examples import CGATS
from tests.readers.reading import read, stimuli, told


def test_a_first_row_wider_than_its_header_is_still_a_question():
    with pytest.raises(Ambiguous):
        read("BEGIN_DATA_FORMAT\nID P\nEND_DATA_FORMAT\nBEGIN_DATA\na 1 2 3\nEND_DATA", space="Lab")


def test_lab_without_a_stated_white_is_under_d50():
    imported = read(
        "BEGIN_DATA_FORMAT\nLAB_L LAB_A LAB_B\nEND_DATA_FORMAT\nBEGIN_DATA\n100 0 0\nEND_DATA"
    )
    assert stimuli(imported)[0] == approx([96.43, 100, 82.51], abs=0.01)


def test_a_wrong_number_of_sets_is_noted():
    imported = read(CGATS.replace("NUMBER_OF_FIELDS 4", "NUMBER_OF_SETS 3"))
    assert "NUMBER_OF_SETS says 3, but the table has 2 rows." in told(imported)
