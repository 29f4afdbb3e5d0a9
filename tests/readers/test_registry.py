import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cam16_explorer.errors import InputError
from tests.readers.examples import BOOK, CGATS, CXF, SAME_PALETTE, SAME_TABLE
from tests.readers.reading import check_damaged, hexes, read, stimuli


@pytest.mark.parametrize("name", SAME_TABLE)
def test_a_table_as_people_save_it_gives_the_clean_result(name):
    imported = read(SAME_TABLE[name])
    assert list(imported.samples.names) == ["sky é", "leaf"]
    assert stimuli(imported) == approx(np.array([[17.5, 18.5, 34.5], [10.5, 13.25, 6.5]]))
    assert not imported.skipped


@pytest.mark.parametrize("name", SAME_PALETTE)
def test_a_palette_gives_the_same_colors_in_any_format(name):
    imported = read(SAME_PALETTE[name])
    assert list(imported.samples.names) == ["sea", "sand"]
    assert hexes(imported) == ["#3366cc", "#e0c080"]
    assert not imported.skipped


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "empty"),
        ("Dear reader,\nthis is a letter.\n", "No colors were found"),
        (b"\x00\x01\x02\x03" * 9 + b"x", "binary"),
        (CGATS[:-12], "cut short"),
        (CXF[:-30], "cut short"),
        (BOOK[:900], "cut short"),
        (SAME_PALETTE["ase"][:-5], "cut short"),
        (SAME_PALETTE["tokens"][:-5], "cut short"),
        ('{"a":' * 65 + "1" + "}" * 65, "64 levels"),
        ("X,Y,Z\n" + "1,2,3\n" * 1_000_001, "1,000,000 colors"),
        ("#36c\n" * 1_000_001, "1,000,000 colors"),
        ("X,Y,Z\na,b,c\n", "line 2"),
        ("X,Y,Z\n", "holds no colors"),
        ("<CxF>" + "<a>" * 70, "64 levels"),
        ("1.5," * 3000, "2,500 columns"),
        ('{"a": ' + "9" * 5000 + "}", "thousands of digits"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_wrong_file_gets_a_sentence(content, words):
    with pytest.raises(InputError, match=words):
        read(content)


EXAMPLES = SAME_TABLE | SAME_PALETTE
PATCHES = st.binary(max_size=4) | st.sampled_from(
    [b'"', b"\n", b"1e308", b"-", b"{", b",", b"\t", b"9" * 5000, "²".encode()]
)


@pytest.mark.parametrize("name", EXAMPLES)
@given(st.data())
def test_a_damaged_file_gives_colors_or_a_sentence(name, data):
    check_damaged(EXAMPLES[name], data, PATCHES, longest_cut=30)
