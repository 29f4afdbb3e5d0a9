import gc
import json
import signal
import subprocess
import sys

import pytest
from PySide6.QtWidgets import QApplication, QInputDialog

from cam16_explorer.gui.app import main
from cam16_explorer.gui.window.main_window import Window
from tests.gui.driver import Explorer


@pytest.fixture
def remembering(qtbot, tmp_path):
    def start():
        window = Window(tmp_path / "home")
        window.tabs.build_all()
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
    first = remembering()
    second = remembering()
    first.type("color", "teal")
    first.choose("samples.builtin", "Gray scale")
    first.menu("theme")
    second.type("color", "orange")
    first.window.close()
    second.window.close()
    first = remembering()
    second = remembering()
    assert first.text("hex") == "#008080"
    assert second.text("hex") == "#ffa500"
    assert len(first.scene.samples) == 11
    assert first.window.store.view.theme == "light"


CRASH_AFTER_A_CHANGE = """
import os, pathlib, sys
from PySide6.QtWidgets import QApplication
from cam16_explorer.gui.window.main_window import Window

application = QApplication([])
home = pathlib.Path(sys.argv[1])
window = Window(home)
window.store.apply(window.store.scene.with_conditions(L_A=77))
while not (home / "scene-1.json").exists():
    application.processEvents()
os._exit(9)
"""


def test_the_scene_comes_back_after_a_crash(remembering, tmp_path):
    command = [sys.executable, "-c", CRASH_AFTER_A_CHANGE, tmp_path / "home"]
    crashed = subprocess.run(command, timeout=120, check=False)
    assert crashed.returncode == 9
    assert remembering().read("L_A") == 77


@pytest.mark.parametrize("name", ["settings-1.json", "scene-1.json", "preset-0.json"])
def test_damaged_settings_are_reported_and_kept(remembering, tmp_path, name):
    (tmp_path / "home").mkdir()
    (tmp_path / "home" / name).write_text("{ broken")
    explorer = remembering()
    assert name in explorer.text("problem")
    explorer.window.close()
    assert "{ broken" in [path.read_text() for path in (tmp_path / "home").iterdir()]


def test_a_folder_that_cannot_be_written_is_said_once_and_stops_nothing(
    remembering, tmp_path, qtbot
):
    (tmp_path / "home").write_text("a file, where the folder should be")
    explorer = remembering()
    explorer.type("color", "teal")
    qtbot.waitUntil(lambda: "will not come back" in explorer.text("problem"))
    assert explorer.text("hex") == "#008080"


@pytest.fixture
def own_preset(remembering, monkeypatch):
    """The name of a preset with L_A = 12.5, which was saved in another window."""
    name = "Hall *B* / <2>"
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: (name, True))
    explorer = remembering()
    explorer.type("L_A", "12.5")
    explorer.menu("save-preset")
    assert explorer["preset"].currentText() == name
    return name


def test_a_users_preset_is_kept(remembering, own_preset):
    explorer = remembering()
    explorer.choose("preset", own_preset)
    assert explorer.read("L_A") == 12.5


def test_a_deleted_preset_stays_deleted(remembering, own_preset):
    explorer = remembering()
    explorer.choose("preset", own_preset)
    explorer.menu("delete-preset")
    assert remembering()["preset"].findText(own_preset) < 0


@pytest.mark.parametrize("text", ["\0", "\ud800"], ids=["null", "half a surrogate pair"])
def test_impossible_text_in_the_settings_stops_nothing(remembering, tmp_path, text):
    remembering().window.close()
    path = tmp_path / "home" / "settings-1.json"
    settings = json.loads(path.read_text())
    path.write_text(json.dumps(settings | {"geometry": text, "recent_files": [text]}))
    explorer = remembering()
    explorer["open recent"].aboutToShow.emit()
    explorer["open recent"].actions()[0].trigger()
    is_possible = text == "\ud800" and sys.platform == "win32"  # Its file names may hold one.
    assert ("no such file" if is_possible else "No file can have the name") in explorer.text(
        "problem"
    )


def test_a_second_window_cannot_overwrite_a_preset_of_the_same_name(remembering, monkeypatch):
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: ("Booth", True))
    first, second = remembering(), remembering()
    first.type("L_A", "11")
    first.menu("save-preset")
    second.type("L_A", "22")
    second.menu("save-preset")
    assert "already have a preset" in second.text("problem")
    for explorer in (second, remembering()):
        explorer.choose("preset", "Booth")
        assert explorer.read("L_A") == 11


@pytest.fixture
def run_once(qtbot, tmp_path, monkeypatch):
    """Start the program with these arguments, and quit."""
    monkeypatch.setattr(QApplication, "exec", lambda *_: QApplication.closeAllWindows() or 0)
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    monkeypatch.setattr(gc, "freeze", lambda: None)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.txt").write_text("sea: #3366cc\nsand: #e0c080\n")
    (tmp_path / "other.txt").write_text("leaf: #40a050\nbark: #604020\n")
    return lambda *argv: main(argv)


@pytest.mark.parametrize("content", ['{"a": "#3', "1.5 2.5 3.5"], ids=["damaged", "a question"])
def test_a_start_on_a_file_that_does_not_open_leaves_the_scene(
    run_once, remembering, tmp_path, content
):
    (tmp_path / "bad.json").write_text(content)
    run_once("mine.txt")
    run_once("bad.json")
    assert list(remembering().scene.samples.names) == ["sea", "sand"]


def earlier_scenes(explorer):
    explorer["earlier scenes"].aboutToShow.emit()
    return {
        action.text().partition("\t")[0]: action for action in explorer["earlier scenes"].actions()
    }


@pytest.mark.parametrize("way", ["a color", "a file", "new", "paste", "built-in"])
def test_a_scene_that_gave_way_to_another_is_under_file(run_once, remembering, way):
    run_once("mine.txt", "--la", "77")
    if way in ("a color", "a file"):
        run_once("teal" if way == "a color" else "other.txt")
    explorer = remembering()
    if way == "new":
        explorer.menu("new")
    elif way == "paste":
        explorer.paste("#111111\n#222222")
    elif way == "built-in":
        explorer.choose("samples.builtin", "Gray scale")
    earlier_scenes(explorer)["mine.txt, 2 colors"].trigger()
    assert (list(explorer.scene.samples.names), explorer.read("L_A")) == (["sea", "sand"], 77)
    assert explorer.window.store.document.path is None


def test_many_lookups_push_no_palette_out_of_the_earlier_scenes(remembering):
    explorer = remembering()
    explorer.paste("#111111\n#222222")
    for level in range(12):
        explorer.menu("new")
        explorer.type("color", f"rgb({level} 0 0)")
    labels = earlier_scenes(explorer)
    assert (len(labels), "Pasted colors, 2 colors" in labels) == (9, True)


def test_files_that_were_only_looked_at_push_out_no_edited_samples(remembering):
    explorer = remembering()
    explorer.paste("#111111\n#222222")
    explorer.click("samples.add")
    for level in range(12):
        explorer.paste(f"#111111\nrgb({level} 0 0)")
    assert "Pasted colors, 3 colors, edited" in earlier_scenes(explorer)


def test_a_second_windows_scene_is_under_file_once_it_is_closed(remembering):
    first, second = remembering(), remembering()
    second.paste("#111111\n#222222")
    second.window.close()
    assert "Pasted colors, 2 colors" in earlier_scenes(first)
