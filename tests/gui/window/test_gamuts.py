import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QUrl
from PySide6.QtWidgets import QFileDialog
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.analysis.volumes import volume_here
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.colorimetry.standard_gamuts import PRESS
from cam16_explorer.scene import Scene
from tests import devices


@pytest.fixture
def profile(tmp_path):
    path = tmp_path / "Press.icc"
    path.write_bytes(devices.press_profile())
    return path


@pytest.fixture
def chart(tmp_path):
    path = tmp_path / "Chart.txt"
    path.write_text(devices.press_chart())
    return path


def drop(explorer, path):
    mime = QMimeData()
    mime.setUrls([QUrl.fromLocalFile(str(path))])
    explorer.window.opener.open_mime(mime)
    explorer.finish()


def test_a_dropped_profile_becomes_the_gamut_in_one_step(explorer, profile):
    drop(explorer, profile)
    assert (explorer["gamut"].currentText(), explorer.window.store.view.tab) == ("Press", "Gamut")
    assert explorer.text("status") == "outside Press"
    explorer.menu("undo")
    assert explorer.scene == Scene()


def test_the_same_profile_is_not_added_twice(explorer, profile):
    drop(explorer, profile)
    drop(explorer, profile)
    assert len(explorer.scene.own_gamuts) == 1


@pytest.mark.parametrize(
    ("tab", "gamut", "count"), [("Gamut", "Chart", 0), ("Explore", "sRGB", 216)]
)
def test_dropped_measurements_are_a_gamut_on_the_gamut_tab_alone(
    explorer, chart, tab, gamut, count
):
    explorer.menu(f"tab.{tab}")
    drop(explorer, chart)
    assert (explorer.scene.gamut.name, len(explorer.scene.samples)) == (gamut, count)


def test_the_menu_opens_measurements_as_a_gamut(explorer, chart, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(chart), ""))
    explorer.menu("open-gamut")
    explorer.finish()
    assert (explorer.scene.gamut.name, len(explorer.scene.samples)) == ("Chart", 0)


def test_the_samples_give_the_gamut_that_their_file_would(launch, chart):
    explorer = launch(chart)
    explorer.menu("samples-gamut")
    scene = explorer.scene
    assert volume_here(scene, scene.gamut) == approx(cam.gamut_volume(chart, scene.conditions))


def test_a_damaged_profile_gets_a_sentence_and_changes_nothing(explorer, profile):
    profile.write_bytes(devices.press_profile()[:200])
    drop(explorer, profile)
    assert "cut short" in explorer.text("problem")
    assert explorer.scene == Scene()


@pytest.mark.parametrize("source", ["profile", "chart"])
def test_a_saved_scene_keeps_a_gamut_whose_file_is_gone(launch, save_as, source, request):
    file, path = request.getfixturevalue(source), save_as("scene.json")
    explorer = launch("--gamut", file)
    explorer.menu("save")
    explorer.finish()
    volume = cam.gamut_volume(file)
    file.unlink()
    scene = launch(path).scene
    assert volume_here(scene, scene.gamut) == approx(volume, rel=1e-3)


def test_typed_primaries_become_the_gamut(explorer):
    explorer.menu("type-gamut")
    explorer["primaries.name"].setText("Laser")
    explorer["primaries.green.y"].setText("0,65")
    explorer["primaries.add"].click()
    gamut = explorer.scene.gamut
    assert (gamut.name, gamut.primaries[1]) == ("Laser", (0.3, 0.65))
    explorer.menu("remove-gamut")
    assert (explorer.scene.gamut, explorer.scene.own_gamuts) == (SRGB, ())


def test_the_nearest_color_is_within_the_press(launch):
    explorer = launch("#0000ff", "--gamut", "fogra39")
    h = explorer.read("h")
    explorer["nearest"].click()
    assert explorer.text("status") == "in Coated press"
    assert explorer.read("h") == approx(h, abs=0.1)


@pytest.mark.parametrize(("color", "is_beyond"), [("#0000ff", True), ("#808080", False)])
def test_a_print_booth_says_what_the_press_cannot_reach(launch, color, is_beyond):
    explorer = launch(color)
    explorer.menu("tab.Compare")
    assert ("Beyond what the press" in explorer["situations"].accessibleDescription()) == is_beyond
    explorer.choose("preset", "Print booth")
    assert ("beyond a coated press" in explorer.text("status")) == is_beyond


@pytest.mark.parametrize("color", ["#3366cc", "#00c853", "#ffff00", "#000000", "#ffffff"])
def test_the_hex_code_of_the_nearest_color_is_within_the_press_too(launch, color):
    explorer = launch(color, "--gamut", "fogra39")
    explorer["nearest"].click()
    explorer.type("color", explorer.text("hex"))
    assert explorer.text("status") == "in Coated press"


@pytest.mark.parametrize(("color", "words"), [("#fff", "its paper"), ("#000", "its black")])
def test_white_and_black_say_why_a_press_lacks_them(launch, color, words):
    explorer = launch(color, "--gamut", "fogra39")
    assert words in explorer.text("status")
    assert explorer["nearest"].isVisible()


def test_a_picture_is_shown_as_the_press_can_print_it(launch, tmp_path):
    Image.new("RGB", (40, 30), "#0000ff").save(tmp_path / "blue.png")
    explorer = launch(tmp_path / "blue.png", "--gamut", "fogra39")
    printed = explorer.pixel("image", 0.7, 0.5)
    assert explorer.pixel("image", 0.3, 0.5) == "#0000ff"
    assert PRESS.margins(cam.parse_color(printed)) == approx(0, abs=0.03)
    explorer.click("image.gamut", 0.1)
    assert explorer.pixel("image", 0.3, 0.5) in ("#1e1e1e", "#e6e6e6")
