import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cam16_explorer.appearance.models import model_for
from cam16_explorer.readers.account import Origin
from cam16_explorer.readers.base import Choices, Source
from cam16_explorer.readers.registry import READERS, reader_for
from tests.readers.builders import (
    BROKEN,
    BUILDERS,
    GOOD,
    OTHER,
    WITHOUT_ENTRIES,
    Entry,
    reader_of,
)
from tests.readers.reading import check_damaged, read, told, warnings_of


def entries_of(kinds):
    return [Entry(f"item{chr(ord('a') + number)}z", kind) for number, kind in enumerate(kinds)]


# Enough of them are colors for the file to be known for what it is.
KINDS = st.lists(st.sampled_from([GOOD, BROKEN, OTHER]), max_size=6).flatmap(
    lambda kinds: st.permutations([GOOD] * 4 + kinds)
)


def test_every_reader_is_held_to_account():
    covered = {name.partition(":")[0] for name in BUILDERS} | WITHOUT_ENTRIES
    assert covered == {reader.__name__.rpartition(".")[2] for reader in READERS}


@pytest.mark.parametrize("name", BUILDERS)
@given(KINDS)
def test_every_entry_ends_as_read_or_skipped_or_named_and_unused(name, kinds):
    entries = entries_of(kinds)
    content, marks, keeps_names = BUILDERS[name](entries)
    data = content.encode() if isinstance(content, str) else content
    assert reader_for(Source(data, "test", model_for(None), Choices())) is reader_of(name)

    imported = read(data)
    account = imported.account
    unused = [f"{noun} {each}" for noun, names in account.unused.items() for each in names]
    left_out = "\n".join([*account.skipped, *unused])
    assert len(imported.samples) == kinds.count(GOOD)
    for entry, mark in zip(entries, marks, strict=True):
        is_left_out = re.search(rf"\b{mark}\b", left_out) is not None
        assert is_left_out == (entry.kind != GOOD), (entry, left_out)
        if keeps_names:
            assert any(entry.name in each for each in imported.samples.names) != is_left_out


PATCHES = st.binary(max_size=3) | st.sampled_from(
    [b'"', b"\n", b"1e308", b"-", b"{", b"(", b",", b"\t", b"null", b"[]", b"9" * 400]
)


@pytest.mark.parametrize("name", BUILDERS)
@given(st.data())
def test_a_damaged_file_of_any_format_gives_colors_or_a_sentence(name, data):
    content = BUILDERS[name](entries_of([GOOD, BROKEN, GOOD, OTHER])).content
    check_damaged(content, data, PATCHES, longest_cut=12)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("L,a,b\n50,0,0", "adopted white"),
        ("Illuminant: C\nL,a,b\n50,0,0", "Hunter"),
        ("sea: rgb(0.2, 0.4, 0.8)", "nearly black"),
        ("Name,Hex,Hover\nsea,#3366cc,#224488", "Hover"),
        ("X,Y,Z\n0.2,0.3,0.4", "Y = 1,"),
        ("R,G,B\n51,102,204", "sRGB"),
        ("sea,51,102,204", "No header"),
        ("X,Y,Z\n7,7,8\n651,699,778\n280,140,14", "brightest row"),
        ("--sea: 220 60% 50%;", "hsl()"),
        ("sea: #3366cc80", "by the model, but kept. See “sea”."),
        ("sea: Lab 45 19 -58", "adopted white"),
        ("nm,clay\n" + "".join(f"{nm},{nm / 20}\n" for nm in range(400, 701, 20)), "reflectance"),
    ],
    ids=lambda value: value[:16],
)
def test_an_assumption_that_changes_the_colors_is_a_warning(content, words):
    assert words in warnings_of(read(content))


@pytest.mark.parametrize(
    "content",
    [
        "name,hex\nsea,#3366cc",
        "Illuminant: D50\nL*,a*,b*\n50,0,0",
        "R (sRGB 0-255),G (sRGB 0-255),B (sRGB 0-255)\n5,10,20",
        "X,Y,Z\n17,15,59",
    ],
)
def test_a_file_that_says_enough_gets_no_warning(content):
    assert warnings_of(read(content)) == ""


def test_the_summary_tells_what_the_file_said_from_what_was_assumed_and_chosen():
    imported = read("Illuminant: D50\nname,X,Y,Z,Date\nsea,17,15,59,May", names="name")
    assert "D50" in " ".join(imported.account.notes(Origin.FILE))
    assert "Assumed: Scale, judged from the values" in told(imported)
    assert "Not read as colors: column “Date”." in told(imported)
    assert "As you chose: Scale" in told(read("X,Y,Z\n17,15,59", scale=100))


def test_a_guessed_encoding_is_noted():
    content = "name,hex\n赤,#ff0000\n"
    assert "encoding is guessed" in told(read(content.encode("shift_jis")))
    assert "encoding" not in told(read(content))


def test_an_encoding_that_the_file_declares_is_honored():
    content = '<?xml version="1.0" encoding="Shift_JIS"?><resources><color name="赤">#f00</color></resources>'
    assert list(read(content.encode("shift_jis")).samples.names) == ["赤"]
