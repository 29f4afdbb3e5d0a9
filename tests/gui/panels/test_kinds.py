import pytest
from PySide6.QtCore import QMimeData, QUrl
from PySide6.QtWidgets import QFileDialog
from pytest import approx

from cam16_explorer.gui.plotting.plot_sheet import sheet_of
from tests.readers.test_lamps import LAMPS, UNSAID
from tests.reference import BLUE, levels

KINDS = ("light", "surface", "appearance")


def checked(explorer):
    return [kind for kind in KINDS if explorer[f"hold.{kind}"].isChecked()]


@pytest.fixture
def lamp(tmp_path):
    path = tmp_path / "hall.csv"
    path.write_text(LAMPS["meter"])
    return path


def test_a_preset_carries_the_hex_to_its_own_kind_and_says_so(explorer):
    explorer.choose("preset", "Tungsten")
    assert (checked(explorer), explorer.text("hex")) == (["surface"], BLUE)
    assert "now a surface" in explorer.text("hint")
    explorer.choose("preset", "Cinema")
    assert (checked(explorer), explorer.text("hex")) == (["light"], BLUE)


def test_a_flag_does_not_change_the_kind_unless_it_says_so(launch):
    assert checked(launch("--preset", "tungsten")) == ["light"]
    assert checked(launch("--as", "surface")) == ["surface"]


def test_a_typed_hex_stays_of_the_kind_that_was_meant(explorer):
    explorer.choose("preset", "Tungsten")
    explorer.type("J", "60")
    assert checked(explorer) == ["appearance"]
    explorer.type("color", "#ffffff")
    assert (checked(explorer), explorer.text("status")[:7]) == (["surface"], "in sRGB")


def test_a_light_under_another_white_is_offered_the_surface(explorer):
    assert not explorer["hold.offer"].isVisible()
    explorer.choose("white", "A")
    assert "blue cast" in explorer.text("hold.words")
    explorer.click("hold.offer")
    assert (checked(explorer), explorer.text("hex")) == (["surface"], BLUE)


def test_a_kind_that_cannot_be_held_is_refused_and_stays_unchecked(explorer):
    explorer.type("color", "XYZ 0 0 10")
    explorer.click("hold.appearance")
    assert checked(explorer) == ["light"]
    assert "outside the model" in explorer.error


def test_typed_xyz_gives_way_in_the_field_once_the_lamp_has_changed(explorer):
    explorer.click("hold.surface")
    explorer.type("color", "Lab 50 0 0")
    explorer.choose("white", "A")
    assert explorer.text("color").startswith("XYZ 20.23")


def test_the_drawing_of_a_print_booth_is_gray(explorer):
    explorer.choose("preset", "Print booth")
    field = explorer["situation"].figure
    assert len(set(levels(field.background))) == len(set(levels(field.surround))) == 1


def test_under_tungsten_a_click_on_the_plane_gives_the_color_that_is_painted_there(explorer):
    explorer.choose("preset", "Tungsten")
    explorer.type("color", "#999999")
    explorer.type("L_A", "9.55")
    image = explorer["plane"].grab().toImage()
    painted = image.pixelColor(round(0.46 * (image.width() - 1)), round(0.6 * (image.height() - 1)))
    explorer.click("plane", 0.46, 0.6)
    assert levels(explorer.text("hex")) == approx(levels(painted.name()), abs=4)


def test_a_spectrum_is_marked_as_an_estimate_until_a_measured_one_is_chosen(explorer):
    explorer.choose("samples.builtin", "ColorChecker")
    explorer.type("color", "red")
    explorer.click("surface")
    assert explorer["surface.spectrum"].figure.heading == "Estimated reflectance"
    assert "no smooth surface" in explorer.text("surface.note")
    explorer.menu("tab.Samples")
    explorer["samples.table"].selectRow(0)
    assert explorer["surface.spectrum"].figure.heading == "Measured reflectance of dark skin"


def test_a_lamp_from_the_menu_shows_its_spectrum_and_temperature(explorer, lamp, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(lamp), ""))
    explorer.menu("open-lamp")
    assert explorer["lamp"].accessibleDescription() == "The spectrum of hall.csv, 2856 K"
    assert explorer.is_whole("derived.fold")
    assert explorer.read("L_A") == 4.074
    explorer.click("lamp.lux")
    assert explorer.read("L_A.lux") == 320.5


def test_a_dropped_lamp_becomes_the_white_and_leaves_the_samples(explorer, lamp):
    explorer.choose("samples.builtin", "Gray scale")
    mime = QMimeData()
    mime.setUrls([QUrl.fromLocalFile(str(lamp))])
    explorer.window.opener.open_mime(mime)
    assert (explorer["white"].currentText(), len(explorer.scene.samples)) == ("Measured", 11)


def test_an_opened_light_is_a_sample_that_is_offered_as_the_lamp(explorer, lamp):
    explorer.open(lamp)
    assert explorer["white"].currentText() == "D65"
    explorer.click("samples.lamp")
    assert explorer["white"].currentText() == "Measured"


@pytest.mark.parametrize(("answer", "emits"), [("emission", True), ("spectra", False)])
def test_a_spectrum_that_could_be_either_is_one_click_from_open(explorer, answer, emits):
    explorer.paste(UNSAID["no name"])
    explorer.click(f"import.{answer}")
    assert (len(explorer.scene.samples), explorer.scene.samples.emits) == (1, emits)


def test_a_neutral_has_no_hue_on_any_tab(explorer):
    explorer.type("D", "1")
    explorer.type("color", "gray")
    assert [explorer.text(name) for name in ("h", "H", "Hc")] == ["no hue"] * 3
    assert "No hue" in explorer["page"].accessibleDescription()
    explorer.menu("pin")
    explorer.menu("tab.Compare")
    assert "h no hue no hue" in explorer["compare.stimulus"].accessibleDescription()
    assert explorer["compare.models"].accessibleDescription().count("no hue") == 11
    explorer.menu("tab.Samples")
    explorer.click("samples.add")
    assert explorer["samples.table"].model().entry(0).cells.count("no hue") == 2


def test_a_hue_can_be_typed_for_a_neutral(explorer):
    explorer.type("color", "black")
    explorer.type("h", "250")
    assert (explorer.read("h"), explorer.text("Hc")) == (250, "no hue")


@pytest.mark.parametrize(
    ("fold", "part"), [("other_ways", "L_A.lux"), ("derived.fold", "derived"), ("rows.fold", "Lab")]
)
def test_a_part_starts_folded_and_opens_with_a_click(explorer, fold, part):
    assert not explorer[part].isVisible()
    explorer.click(fold)
    assert explorer[part].isVisible()


def test_the_image_tab_says_whether_it_takes_the_picture_as_a_screen_or_a_print(explorer):
    explorer.menu("tab.Image")
    assert "For a print, choose “a surface”" in explorer.text("image.about")
    explorer.click("hold.surface")
    assert "taken as a print" in explorer.text("image.about")


def test_a_surface_that_no_smooth_spectrum_gives_is_called_a_rough_estimate(explorer):
    explorer.click("hold.surface")
    assert "rough" not in explorer.text("hold.words")
    explorer.type("color", "red")
    assert "rough estimate" in explorer.text("hold.words")


def test_an_exported_spectrum_has_no_caption_for_the_marks_of_other_plots(explorer):
    explorer.click("hold.surface")
    explorer.type("L_A", "100")
    explorer.click("surface")
    caption = sheet_of(explorer["surface.spectrum"], explorer.window.store).caption
    assert "100" in caption
    assert "Before" not in caption
