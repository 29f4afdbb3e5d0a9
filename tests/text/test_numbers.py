import pytest

from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import read_lone_number


@pytest.mark.parametrize(("text", "value"), [("0,5", 0.5), ("0.5", 0.5), ("5e-1", 0.5), ("−3", -3)])
def test_a_number_is_read_in_any_locale(text, value):
    assert read_lone_number(text) == value


def test_a_comma_that_may_group_thousands_is_a_question():
    with pytest.raises(InputError, match=r"1000 or 1\.0"):
        read_lone_number("1,000")
