import csv
import io

from pytest import approx


def test_the_stimulus_is_printed_as_csv(cam16):
    (row,) = csv.DictReader(io.StringIO(cam16("inverse J=50 C=40 h=270 --format csv").out))
    assert (row["hex"], row["J"]) == ("#778fd0", "50.0")
    assert float(row["Z"]) == approx(63.5213, abs=1e-4)


def test_a_color_outside_the_gamut_has_no_hex(cam16):
    outcome = cam16("inverse J=50 C=90 h=200 --format json")
    assert outcome.status == 0
    (color,) = outcome.colors
    assert (color["hex"], color["status"]) == (None, "outside sRGB")
