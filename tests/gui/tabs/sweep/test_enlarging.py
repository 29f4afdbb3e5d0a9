import csv
from xml.etree import ElementTree

import pytest
from pytest import approx

from cam16_explorer.gui.plotting.plot_sheet import sheet_of
from tests import reference


@pytest.fixture
def sweeping(explorer):
    explorer.menu("tab.Sweep")
    return explorer


def test_a_click_on_a_curves_name_enlarges_it_and_another_shows_all(sweeping):
    scene = sweeping.scene
    sweeping.click("sweep.plot", 0.06, 0.08)
    assert sweeping["sweep.shown"].currentText() == "Lightness J"
    assert list(sweeping["sweep.plot"].figure.ranges) == ["J"]
    sweeping.click("sweep.plot", 0.06, 0.08)
    assert list(sweeping["sweep.plot"].figure.ranges) == list("JQCMshH")
    assert sweeping.scene == scene


def test_an_enlarged_curve_is_exported_alone(sweeping, tmp_path):
    sweeping.choose("sweep.shown", "Colorfulness")
    sheet_of(sweeping["sweep.plot"], sweeping.window.store).save(tmp_path / "one.svg")
    words = "".join(ElementTree.parse(tmp_path / "one.svg").getroot().itertext())
    assert "Colorfulness" in words
    assert "Brightness" not in words


@pytest.mark.parametrize("curves", ["one", "surrounds", "models"])
def test_an_enlarged_curve_lines_up_with_the_strips_below(sweeping, curves):
    sweeping.window.store.set_view(curves=curves)
    sweeping.choose("sweep.shown", "Brightness")
    plot = sweeping["sweep.plot"]
    curve, strips = plot.figure.axes(plot.area, 1).values()
    assert [curve.x(1.0), curve.x(1000.0)] == approx([strips.x(1.0), strips.x(1000.0)])


def test_zooming_one_plot_gives_all_its_range_of_the_condition(sweeping):
    sweeping.wheel("sweep.plot", 0.15, 0.25, notches=5)
    spans = {(b.left, b.right) for b in sweeping["sweep.plot"].zoom.visible().values()}
    ((left, right),) = spans
    assert right / left < 100


def test_a_close_view_is_swept_again_and_is_true(sweeping):
    sweeping.choose("sweep.shown", "Brightness")
    sweeping.wheel("sweep.plot", 0.5, 0.5, notches=12)
    swept = sweeping["sweep.plot"].figure.sweep
    assert swept.x[-1] / swept.x[0] < 1.5
    expected = reference.cam16(reference.BLUE, L_A=swept.x[17])["Q"]
    assert swept.curves[0].values["Q"][17] == approx(expected)


def test_fit_closes_in_on_a_nearly_flat_curve(sweeping):
    sweeping.click("zoom.sweep.plot.fit")
    plot = sweeping["sweep.plot"]
    J, bounds = plot.figure.sweep.curves[0].values["J"], plot.zoom.visible()["J"]
    assert bounds.bottom < J.min() < J.max() < bounds.top
    assert bounds.height < 1.3 * (J.max() - J.min())


def test_the_numbers_are_those_of_the_range_that_is_shown(sweeping, save_as):
    sweeping.wheel("sweep.plot", 0.15, 0.25, notches=5)
    path = save_as("sweep.csv")
    sweeping.click("sweep.export")
    L_A = [float(row["L_A"]) for row in csv.DictReader(path.read_text().splitlines())]
    shown = sweeping["sweep.plot"].zoom.visible()["J"]
    assert (L_A[0], L_A[-1]) == approx((shown.left, shown.right))


@pytest.mark.parametrize("condition", ["Surround", "Adaptation", "White", "Background"])
def test_every_condition_can_be_zoomed_to_its_end(sweeping, condition):
    sweeping.choose("sweep", condition)
    sweeping.choose("sweep.shown", "Chroma")
    sweeping.wheel("sweep.plot", 0.97, 0.5, notches=30)
    swept = sweeping["sweep.plot"].figure.sweep
    assert (swept.gap_reason, len(set(swept.x))) == ("", len(swept.x))
