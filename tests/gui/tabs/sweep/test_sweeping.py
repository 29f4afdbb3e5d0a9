import csv


def test_the_sweep_sets_the_scene_plays_and_exports(explorer, save_as, qtbot):
    explorer.menu("tab.Sweep")
    explorer.type("sweep.from", "1")
    explorer.drag("sweep.plot", (0.5, 0.9), (1, 0.9))
    assert explorer.read("L_A") == 10000
    explorer.click("sweep.play")
    qtbot.waitUntil(lambda: 1 < explorer.read("L_A") < 10000)
    explorer.click("sweep.play")
    explorer.menu("undo")
    assert explorer.read("L_A") == 10000
    path = save_as("sweep.csv")
    explorer.click("sweep.export")
    rows = list(csv.DictReader(path.read_text().splitlines()))
    assert (rows[0]["L_A"], rows[-1]["L_A"], rows[0]["hex"]) == ("1", "10000", "#3366cc")
