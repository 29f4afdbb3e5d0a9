import csv

import pytest


@pytest.fixture
def sweep(explorer):
    """The Sweep tab over L_A from 1 to 10,000, after a drag to its right end."""
    explorer.menu("tab.Sweep")
    explorer.type("sweep.from", "1")
    explorer.drag("sweep.plot", (0.5, 0.9), (1, 0.9))
    return explorer


def test_a_drag_on_the_sweep_sets_the_scene(sweep):
    assert sweep.read("L_A") == 10000


def test_playing_the_sweep_is_one_undo_step(sweep, qtbot):
    sweep.click("sweep.play")
    qtbot.waitUntil(lambda: 1 < sweep.read("L_A") < 10000)
    sweep.click("sweep.play")
    sweep.menu("undo")
    assert sweep.read("L_A") == 10000


def test_the_sweep_exports_its_whole_range(sweep, save_as):
    path = save_as("sweep.csv")
    sweep.click("sweep.export")
    rows = list(csv.DictReader(path.read_text().splitlines()))
    assert rows[0]["L_A"] == "1"
    assert rows[-1]["L_A"] == "10000"
    assert rows[0]["hex"] == "#3366cc"
