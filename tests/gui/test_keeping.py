import os
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QInputDialog

from cam16_explorer.documents.scenes import read_scene, save_scene
from cam16_explorer.gui.app import report_unexpected
from cam16_explorer.gui.window.main_window import Window
from cam16_explorer.scene import Scene
from tests.gui.driver import Explorer


@pytest.fixture
def remembering(qtbot, tmp_path):
    def start():
        window = Window(tmp_path / "home")
        qtbot.addWidget(window)
        return Explorer(window)

    return start


def test_a_saved_scene_opens_by_a_drop_and_keeps_samples_whose_file_is_gone(
    launch, tmp_path, save_as
):
    (tmp_path / "colors.txt").write_text("#123456\n#abcdef\n")
    first = launch(tmp_path / "colors.txt", "--la", "318.31")
    path = save_as("scene.json")
    first.menu("save")
    (tmp_path / "colors.txt").unlink()

    second, mime = launch(), QMimeData()
    mime.setUrls([QUrl.fromLocalFile(path)])
    drop = QDropEvent(
        QPointF(),
        Qt.DropAction.CopyAction,
        mime,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )
    second.window.dropEvent(drop)
    assert (second.scene.conditions.L_A, second.scene.samples.names) == (
        318.31,
        ["#123456", "#abcdef"],
    )
    assert second.window.autosave.settings.recent_files == [str(path.resolve())]


@pytest.mark.parametrize("detour", ["open", "new", "lesson"])
def test_save_writes_to_the_file_of_the_scene_that_is_shown(explorer, tmp_path, save_as, detour):
    other = tmp_path / "other.json"
    save_scene(Scene().with_conditions(L_A=11), other)
    explorer.type("L_A", "22")
    own = save_as("own.json")
    explorer.menu("save")
    if detour == "lesson":
        explorer.menu("05-hunt")
        save_as("step.json")
        explorer.menu("save")
        explorer.menu("lesson-leave")
    else:
        explorer.open(other) if detour == "open" else explorer.menu("new")
        explorer.menu("undo")
    assert explorer.window.windowTitle().startswith("own.json")
    assert read_scene(own.read_bytes()).conditions.L_A == 22
    explorer.type("L_A", "33")
    explorer.menu("save")
    assert [read_scene(path.read_bytes()).conditions.L_A for path in (own, other)] == [33, 11]


def test_a_white_from_the_command_line_outlasts_a_question(launch, tmp_path):
    (tmp_path / "lab.csv").write_text("Illuminant: D50\nX,Y,Z\n1.4,1.5,1.6\n")
    explorer = launch(tmp_path / "lab.csv", "--white", "A")
    explorer.type("import.scale", "100")
    assert (len(explorer.scene.samples), explorer.scene.conditions.white) == (1, "A")


def test_samples_that_could_not_be_remembered_are_tried_again(remembering, tmp_path, qtbot):
    explorer, obstacle = remembering(), tmp_path / "home" / "samples-1.json"
    obstacle.mkdir()
    explorer.choose("samples.builtin", "Gray scale")
    qtbot.waitUntil(lambda: "will not come back" in explorer.text("problem"))
    obstacle.rmdir()
    explorer.window.close()
    assert len(remembering().scene.samples) == 11


def test_a_damaged_scene_harms_neither_itself_nor_the_open_one(explorer, tmp_path):
    text = '{"format": "cam16-explorer-scene", "version": 99}'
    (tmp_path / "new.json").write_text(text)
    explorer.open(tmp_path / "new.json")
    assert "version 99" in explorer.text("problem")
    assert (explorer.scene, (tmp_path / "new.json").read_text()) == (Scene(), text)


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


def export(explorer, save_as, kind, name):
    path = save_as(name)
    explorer.menu("export")
    explorer.choose("export.format", kind)
    explorer.click("export.light", 0.1)
    explorer.click("export.save")
    return path


def test_a_plot_exports_with_its_caption_on_a_light_ground(explorer, save_as):
    with Image.open(export(explorer, save_as, "PNG, 3", "plane.png")) as image:
        assert (image.width, image.getpixel((1, 1))) == (
            3 * explorer["plane"].width(),
            (255, 255, 255),
        )
        assert "icc_profile" in image.info or "srgb" in image.info
    svg = ElementTree.parse(export(explorer, save_as, "SVG", "plane.svg"))
    assert "average surround" in "".join(svg.getroot().itertext())
    assert svg.find(".//{*}image") is not None
    assert export(explorer, save_as, "PDF", "plane.pdf").read_bytes().startswith(b"%PDF")


def test_a_users_text_stays_text_in_svg(explorer, save_as):
    bands = range(400, 701, 50)
    explorer.paste(
        "name," + ",".join(map(str, bands)) + "\n<b>*a*</b> & c" + ",0.5" * len(bands) + "\n"
    )
    svg = ElementTree.parse(export(explorer, save_as, "SVG", "spectrum.svg"))
    assert "Reflectance of <b>*a*</b> & c" in svg.getroot().itertext()


def test_an_unexpected_error_offers_its_details_and_the_scene_survives(explorer):
    explorer.type("color", "teal")
    report_unexpected(explorer.window, KeyError, KeyError("surprise"), None)
    explorer.click("problem.copy")
    assert "KeyError: 'surprise'" in explorer.clipboard
    assert explorer.text("hex") == "#008080"


def run_without_display(*arguments):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    command = [sys.executable, "-m", "cam16_explorer", *map(str, arguments)]
    return subprocess.run(
        command, env=environment, text=True, capture_output=True, timeout=120, check=False
    )


def test_a_screenshot_needs_no_display(tmp_path):
    assert run_without_display("#ff8800", "--screenshot", tmp_path / "shot.png").returncode == 0
    with Image.open(tmp_path / "shot.png") as image:
        counts = {color[:3]: count for count, color in image.getcolors(10**7)}
    assert counts[255, 136, 0] > 5000


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_it_says_so_in_one_sentence():
    done = run_without_display()
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "--screenshot" in done.stderr
