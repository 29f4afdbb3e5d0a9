import pytest
from pytest import approx

from cam16_explorer.gui.plotting.axes import log_ticks, tick_labels, ticks
from cam16_explorer.gui.style.shapes import path_through


@pytest.mark.parametrize(
    ("low", "high", "labels"),
    [
        (100.01, 100.11, ["100.02", "100.04", "100.06", "100.08", "100.1"]),
        (-0.05, 0.05, ["−0.04", "−0.02", "0", "0.02", "0.04"]),
        (0, 4000, ["0", "1k", "2k", "3k", "4k"]),
        (5000, 5100, ["5000", "5020", "5040", "5060", "5080", "5100"]),
    ],
)
def test_each_tick_is_labeled_with_its_own_value(low, high, labels):
    assert tick_labels(ticks(low, high, most=5)) == labels


def test_a_logarithmic_axis_has_finer_ticks_as_it_is_zoomed():
    assert log_ticks(0.1, 1e4, most=9) == approx([0.1, 1, 10, 100, 1e3, 1e4])
    assert log_ticks(3, 80, most=9) == approx([5, 10, 20, 50])


def test_a_line_to_a_very_far_point_keeps_its_direction():
    path = path_through([0, 3e7], [0, 1e7])
    end = path.currentPosition()
    assert end.x() < 1e5
    assert end.y() / end.x() == approx(1 / 3)
