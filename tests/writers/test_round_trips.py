import numpy as np
import pytest
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.results import Results
from cam16_explorer.scene import Scene
from cam16_explorer.writers.registry import WRITERS
from tests.readers.reading import read, stimuli

TEXTS = ["#3366cc", "#000000", "#010203", "color(display-p3 1 0 0)", "color(rec2020 0 1 0)"]
NAMES = ["=1+1", "<b>red</b>", 'a, "b"', "'quoted", "'quoted"]
XYZ = np.array([cam.parse_color(text) for text in TEXTS])
CONDITIONS = cam.ViewingConditions((0.31, 0.33))


def written(key):
    return WRITERS[key].text(Results.of_stimuli(NAMES, XYZ, Scene(conditions=CONDITIONS)))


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
