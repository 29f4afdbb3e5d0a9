import pytest
from PySide6.QtCore import Qt


@pytest.fixture
def chart(explorer):
    """The ColorChecker on the Samples tab, under illuminant A."""
    explorer.menu("tab.Samples")
    explorer.choose("samples.builtin", "ColorChecker")
    explorer.choose("white", "A")
    return explorer


def test_the_observer_becomes_part_of_the_white(chart):
    chart.click("observer", 0.05)
    assert chart.scene.conditions.white == "A/10"


def test_a_spectrum_follows_the_light(chart):
    chart.click("samples.table", 0.1, 0.02)
    assert chart.scene.XYZ[2] < 3  # In daylight, dark skin has a Z of about 6.


def test_the_selected_samples_spectrum_is_plotted(chart):
    chart.click("samples.table", 0.1, 0.02)
    assert chart["spectrum"].figure.heading == "Reflectance of dark skin"
    chart.press("samples.table", Qt.Key.Key_Down)
    assert chart["spectrum"].figure.heading == "Reflectance of light skin"


def test_a_close_view_tells_when_the_next_samples_curve_misses_it(chart):
    chart["samples.table"].selectRow(18)  # white
    chart.finish()
    chart.wheel("spectrum", 0.6, 0.29, notches=3)
    assert not chart["spectrum"].figure.is_out_of_view
    chart["samples.table"].selectRow(23)  # black
    chart.finish()
    assert chart["spectrum"].figure.is_out_of_view
