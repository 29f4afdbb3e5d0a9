import csv
import io
import json
import re

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.results import Results
from cam16_explorer.scene import Scene
from cam16_explorer.text.spreadsheets import defused
from cam16_explorer.writers.registry import WRITERS, losses
from cam16_explorer.writers.tables import flat_header, flat_rows
from tests.readers.reading import read, stimuli

TEXTS = ["#3366cc", "#000000", "#010203", "color(display-p3 1 0 0)", "color(rec2020 0 1 0)"]
NAMES = ["=1+1", "<b>red</b>", 'a, "b"', "'quoted", "'quoted"]
XYZ = np.array([cam.parse_color(text) for text in TEXTS])
CONDITIONS = cam.ViewingConditions((0.31, 0.33))


def text_of(key, results):
    return b"".join(WRITERS[key].encoded(results)).decode()


def written(key):
    return text_of(key, Results.of_stimuli(NAMES, XYZ, Scene(conditions=CONDITIONS)))


@pytest.mark.parametrize("key", ["csv", "json"])
def test_a_table_reads_back_with_its_names_its_white_and_every_digit(key):
    imported = read(written(key))
    assert list(imported.samples.names) == NAMES
    assert imported.white == CONDITIONS.white
    assert imported.samples.XYZ.tolist() == XYZ.tolist()


@pytest.mark.parametrize("key", ["css", "tokens"])
def test_a_web_palette_reads_back_with_its_colors_outside_srgb(key):
    assert stimuli(read(written(key))) == approx(XYZ, abs=1e-4)


def test_a_gimp_palette_reads_back_with_its_srgb_colors():
    assert stimuli(read(written("gpl")))[:3] == approx(XYZ[:3], abs=1e-4)


def test_a_gimp_palette_marks_the_colors_that_it_clips():
    assert written("gpl").count("(clipped to sRGB)") == 2


def test_a_name_in_csv_cannot_run_as_a_formula():
    assert "\n'=1+1," in written("csv")


def test_a_workbook_has_names_as_text_and_numbers_as_numbers():
    names = ["=1+1", "é赤", "'=2", "a\x01b", "007"]
    results = Results.of_stimuli(names, XYZ, Scene(conditions=CONDITIONS))
    data = b"".join(WRITERS["xlsx"].encoded(results))
    header, *rows = openpyxl.load_workbook(io.BytesIO(data)).active.rows
    assert [cell.value for cell in header] == written("csv").splitlines()[0].split(",")
    assert [row[0].data_type + row[1].data_type for row in rows] == ["sn"] * 5
    imported = read(data)
    assert list(imported.samples.names) == ["=1+1", "é赤", "'=2", "a b", "007"]
    assert approx(XYZ, rel=1e-14) == imported.samples.XYZ


NUMBERS = st.floats(-1e20, 1e20) | st.floats(0, 120) | st.just(np.nan)


@given(st.lists(st.tuples(st.text(max_size=5), NUMBERS, NUMBERS, NUMBERS), min_size=1, max_size=6))
def test_csv_is_what_the_csv_module_would_write(rows):
    names = [row[0].replace("\r", "") for row in rows]
    results = Results.of_stimuli(names, np.array([row[1:] for row in rows]), Scene())
    # Of the conditions, a whole number is written without its ".0".
    cells = [(*row[:-3], 20, *row[-2:]) for row in flat_rows(results)]
    expected = io.StringIO()
    table = [flat_header(results), *((defused(name), *rest) for name, *rest in cells)]
    csv.writer(expected, lineterminator="\n").writerows(table)
    assert text_of("csv", results) == expected.getvalue()


@given(st.tuples(*[st.floats(-20, 300)] * 3))
def test_a_token_is_within_the_ranges_of_its_formats_schema_or_says_that_it_is_clipped(color):
    results = Results.of_stimuli(["$a.{b}"], np.array([color]), Scene())
    text = text_of("tokens", results)
    ((name, token),) = [item for item in json.loads(text).items() if item[0] != "$description"]
    assert re.fullmatch(r"[^${}.][^{}.]*", name)
    space, components = token["$value"]["colorSpace"], token["$value"]["components"]
    bounded = [components[0] / 100] if space == "lab" else components
    assert all(0 <= value <= 1 for value in bounded)
    assert ("$description" in token) == bool(losses("tokens", results))
    if "$description" not in token:
        assert stimuli(read(text))[0] == approx(color, abs=0.05)
