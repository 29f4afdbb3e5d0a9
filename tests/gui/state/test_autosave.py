import subprocess
import sys

import pytest
from PySide6.QtWidgets import QInputDialog

from cam16_explorer.gui.window.main_window import Window
from tests.gui.driver import Explorer


@pytest.fixture
def remembering(qtbot, tmp_path):
    def start():
        window = Window(tmp_path / "home")
        qtbot.addWidget(window)
        return Explorer(window)

    return start


def test_samples_that_could_not_be_remembered_are_tried_again(remembering, tmp_path, qtbot):
    explorer, obstacle = remembering(), tmp_path / "home" / "samples-1.json"
    obstacle.mkdir()
    explorer.choose("samples.builtin", "Gray scale")
    qtbot.waitUntil(lambda: "will not come back" in explorer.text("problem"))
    obstacle.rmdir()
    explorer.window.close()
    assert len(remembering().scene.samples) == 11


def test_two_windows_each_come_back_with_their_scene_and_layout(remembering):
    first, second = remembering(), remembering()
    first.type("color", "teal")
    first.choose("samples.builtin", "Gray scale")
    first.menu("theme")
    second.type("color", "orange")
    for each in (first, second):
        each.window.close()
    first, second = remembering(), remembering()
    assert (first.text("hex"), second.text("hex")) == ("#008080", "#ffa500")
    assert (len(first.scene.samples), first.window.store.view.theme) == (11, "light")


def test_the_scene_comes_back_after_a_crash(remembering, tmp_path):
    code = (
        "import os, sys, pathlib; from PySide6.QtWidgets import QApplication; app = QApplication([]);"
        "from cam16_explorer.gui.window.main_window import Window; home = pathlib.Path(sys.argv[1]);"
        "window = Window(home); window.store.apply(window.store.scene.with_conditions(L_A=77))\n"
        "while not (home / 'scene-1.json').exists(): app.processEvents()\n"
        "os._exit(9)"
    )
    assert (
        subprocess.run(
            [sys.executable, "-c", code, tmp_path / "home"], timeout=120, check=False
        ).returncode
        == 9
    )
    assert remembering().read("L_A") == 77


@pytest.mark.parametrize("name", ["settings-1.json", "scene-1.json", "preset-0.json"])
def test_damaged_settings_are_reported_and_kept(remembering, tmp_path, name):
    (tmp_path / "home").mkdir()
    (tmp_path / "home" / name).write_text("{ broken")
    explorer = remembering()
    assert name in explorer.text("problem")
    explorer.window.close()
    assert "{ broken" in [each.read_text() for each in (tmp_path / "home").iterdir()]


def test_a_folder_that_cannot_be_written_is_said_once_and_stops_nothing(
    remembering, tmp_path, qtbot
):
    (tmp_path / "home").write_text("a file, where the folder should be")
    explorer = remembering()
    explorer.type("color", "teal")
    qtbot.waitUntil(lambda: "will not come back" in explorer.text("problem"))
    assert explorer.text("hex") == "#008080"


def test_a_users_preset_is_kept(remembering, monkeypatch):
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: ("Hall *B* / <2>", True))
    explorer = remembering()
    explorer.type("L_A", "12.5")
    explorer.menu("save-preset")
    other = remembering()
    other.choose("preset", "Hall *B* / <2>")
    assert other.read("L_A") == 12.5
    other.menu("delete-preset")
    assert remembering()["preset"].findText("Hall *B* / <2>") < 0
