import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QWidget
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.documents.view import TABS
from cam16_explorer.gui.dialogs.glossary import term_for
from cam16_explorer.gui.style.theme import THEMES
from cam16_explorer.scene import Scene

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_the_window_opens_on_the_default_blue(explorer):
    assert [explorer.read(s) for s in "JQCMshH"] == [
        34.80,
        72.98,
        57.78,
        41.77,
        75.66,
        269.21,
        315.99,
    ]
    assert [explorer.text(n) for n in ("hex", "Hc", "status")] == ["#3366cc", "84B16R", "in sRGB"]
    assert explorer["color"].selectedText() == "#3366cc"
    assert explorer.text("hint").startswith("Try it")


def test_a_brighter_room_makes_a_held_stimulus_more_colorful(explorer):
    explorer.type("L_A", "1000")
    assert explorer.read("M") > 1.5 * 41.77
    assert (explorer.text("hex"), explorer["preset"].currentText()) == ("#3366cc", "Custom")


def test_the_dropdowns_reach_the_engine(explorer):
    explorer.choose("surround", "Dark")
    assert explorer.read("J") == 44.80
    explorer.choose("preset", "sRGB display")
    explorer.choose("model", "CIECAM02")
    assert explorer.read("h") == 256.82
    explorer.choose("white", "Other")
    explorer.type("white.other", "98.88 90 32.03")
    for name, text in (("L_A", "200"), ("Y_b", "18"), ("color", "XYZ 19.31 23.93 10.14")):
        explorer.type(name, text)
    assert (explorer.read("J"), explorer["preset"].currentText()) == (
        48.03,
        "CIE 159 worked example",
    )


@pytest.mark.parametrize("slider", ["L_A.slider", "Y_b.slider", "surround.slider", "J.slider"])
def test_a_drag_is_live_keeps_the_axes_still_and_is_one_undo_step(explorer, slider):
    explorer.choose("radius", "Colorfulness")
    seen = []

    def look():
        seen.append((explorer.text("Q"), explorer["plane"].figure.extent))

    explorer.drag(slider, (0.5, 0.3), (0.6, 0.3), (0.7, 0.3), (0.8, 0.3), during=look)
    assert [len(set(each)) for each in zip(*seen, strict=True)] == [3, 1]
    explorer.press("L_A", Qt.Key.Key_Z, CONTROL)
    assert explorer.scene == Scene()
    explorer.menu("redo")
    assert explorer.text("Q") == seen[-1][0]


def test_a_gray_keeps_its_typed_hue(explorer):
    for name, text in (("h", "250"), ("C", "0"), ("C", "30")):
        explorer.type(name, text)
        assert explorer.read("h") == 250


def test_a_held_appearance_stays_as_typed_while_its_stimulus_moves(explorer):
    for name, text in (("J", "73"), ("C", "2"), ("h", "209")):
        explorer.type(name, text)
    before = explorer.text("XYZ")
    explorer.type("L_A", "5000")
    assert explorer.text("XYZ") != before
    explorer.choose("preset", "sRGB display")
    assert (explorer.scene.color.values, explorer.text("XYZ")) == ((73, 2, 209), before)


def test_typing_another_triple_selects_it(explorer):
    for name, text in (("Q", "100"), ("M", "30"), ("H", "150")):
        explorer.type(name, text)
    assert (explorer.text("hex"), explorer["Q.select"].isChecked()) == ("#afbf64", True)


def test_the_hold_switch_and_the_radio_buttons_do_not_change_the_color(explorer):
    explorer.type("color", "#80807f")
    explorer.click("hold", 0.75)
    explorer.click("s.select")
    assert explorer.scene.color.space == "Jsh"
    explorer.click("hold", 0.25)
    assert (explorer.scene.color.space, explorer.text("hex")) == ("XYZ", "#80807f")


def test_a_rounded_field_never_rewrites_the_scene(launch):
    explorer = launch("--la", "318.3098862")
    explorer.press("L_A", Qt.Key.Key_Return)
    explorer.press("L_A", Qt.Key.Key_Tab)
    explorer.type("Y_b", "30")
    assert explorer.scene.conditions.L_A == 318.3098862


@pytest.mark.parametrize(("text", "value"), [("0,5", 0.5), ("0.5", 0.5), ("5e-1", 0.5), ("−3", -3)])
def test_number_fields_take_any_locale(explorer, text, value):
    explorer.type("h", text)
    assert explorer.scene.look["h"] == explorer.read("h") == value


def test_an_impossible_triple_stays_so_that_it_can_be_finished(explorer):
    explorer.type("color", "JCh 5 100 270")
    assert explorer.text("status").startswith("outside the model")
    assert (explorer.read("C"), explorer.text("XYZ")) == (100, "—")
    explorer.type("J", "60")
    assert explorer.scene.color.values == (60, 100, 270)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("L_A", "0", "1e-6 to 1e7"),
        ("Y_b", "x", "not a number"),
        ("color", "#12345", "has 5"),
        ("D", "2", "0 to 1"),
    ],
)
def test_an_error_appears_beside_its_field_and_changes_nothing(explorer, name, text, words):
    explorer.type(name, text)
    assert words in explorer.error
    assert (explorer.scene, explorer.text(name)) == (Scene(), text)
    assert abs(explorer["error"].y() - explorer[name].mapTo(explorer.window, QPoint()).y()) < 60


def test_white_explains_its_chroma_and_offers_complete_adaptation(explorer):
    explorer.type("color", "white")
    assert "adaptation is incomplete" in explorer.text("status")
    explorer.click("adapt")
    assert explorer.read("C") == 0


def test_the_nearest_color_is_one_click_away(explorer):
    explorer.type("color", "JCh 34.8 90 269.21")
    assert (explorer.text("status"), explorer.text("hex")) == ("outside sRGB", "outside sRGB")
    explorer.click("nearest")
    assert (explorer.text("status"), explorer.read("C")) == ("in sRGB", 68.41)


@pytest.mark.parametrize("radius", ["Chroma", "Colorfulness", "Saturation", "UCS"])
@pytest.mark.parametrize(("plot", "x", "y"), [("plane", 0.56, 0.6), ("page", 0.3, 0.55)])
def test_what_you_click_is_what_you_get(explorer, radius, plot, x, y):
    explorer.choose("radius", radius)
    surface, point = explorer._place(plot, x, y)
    painted = surface.grab().toImage().pixelColor(point).getRgb()[:3]
    explorer.click(plot, x, y)
    assert list(bytes.fromhex(explorer.text("hex")[1:])) == approx(painted, abs=3)
    assert explorer.scene.holds_appearance


def test_a_slice_sets_the_lightness_and_hovering_only_reads(explorer):
    explorer.hover("plane", 0.5, 0.7)
    assert "*J* 34.8" in explorer["plane"].remark
    assert explorer.scene == Scene()
    explorer.click("slices", 0.72, 0.9)
    assert (explorer.read("J"), explorer.read("h")) == (70, 269.21)


def test_arrow_keys_nudge_fields_and_markers(explorer):
    explorer.press("J", Qt.Key.Key_Up)
    explorer.press("plane", Qt.Key.Key_Left, Qt.KeyboardModifier.ShiftModifier)
    explorer.press("page", Qt.Key.Key_Left)
    assert [explorer.read(symbol) for symbol in "JCh"] == [35.80, 56.78, 279.21]


def test_conditions_from_what_people_know(explorer):
    explorer.type("L_A.lux", "2000")
    assert explorer.read("L_A") == 127.3
    explorer.type("L_A.white", "100")
    for luminance, surround in (("0", "Dark"), ("19", "Dim"), ("20", "Average")):
        explorer.type("surround.luminance", luminance)
        assert explorer["surround"].currentText() == surround
    explorer.click("Y_b.link", 0.05)
    explorer.type("Y_b", "50")
    assert (explorer.read("L_A"), explorer.read("L_A.white")) == (50, 100)


@pytest.mark.parametrize("focus", ["color", "L_A", "plane", "preset"])
def test_a_color_pastes_anywhere(explorer, focus):
    explorer[focus].setFocus()
    explorer.paste("rgb(0 103 226 / 50%)")
    assert explorer.text("hex") == "#0067e2"
    assert "alpha is ignored" in explorer["color"].note


def test_rows_copy_and_recent_colors_come_back(explorer):
    explorer.type("color", "#0067e2")
    explorer.menu("rows.hct")
    explorer.click("hct")
    explorer.type("color", "red")
    explorer.click("recent.1")
    assert approx(cam.parse_color(explorer.clipboard), abs=0.05) == explorer.scene.XYZ
    assert explorer.text("hex") == "#0067e2"


def test_a_hidden_tab_does_no_work(explorer):
    explorer.menu("tab.Sweep")
    figure = explorer["plane"].figure
    explorer.type("L_A", "900")
    assert explorer["plane"].figure is figure
    explorer.menu("tab.Explore")
    assert explorer["plane"].figure is not figure


@pytest.mark.parametrize("theme", THEMES)
def test_the_chrome_is_neutral_in_both_themes(explorer, theme):
    explorer.window.store.set_view(theme=theme)
    explorer.type("color", "XYZ 0 0 0")
    image = explorer["preset"].window().grab().toImage()
    pixels = [image.pixelColor(x, y) for x in range(0, 255, 3) for y in range(0, 720, 3)]
    assert max(pixel.saturation() for pixel in pixels) == 0
    assert (image.pixelColor(2, 300).lightness() > 128) == (theme == "light")


@pytest.mark.parametrize("tab", TABS)
def test_every_control_is_named_explained_and_whole_at_1280_by_720(explorer, tab):
    explorer.menu("pin")
    explorer.choose("samples.builtin", "ColorChecker")
    explorer.menu(f"tab.{tab}")
    assert explorer.window.size().toTuple() == (1280, 720)
    for widget in explorer.window.centralWidget().findChildren(QWidget):
        if not widget.isVisible():
            continue
        if (
            isinstance(widget, QAbstractButton | QComboBox | QLineEdit)
            or type(widget).__name__ == "Slider"
        ):
            assert widget.accessibleName(), widget.objectName()
            assert widget.toolTip(), widget.objectName()
            assert term_for(widget) is not None, widget.objectName()
        if isinstance(widget, QLabel) and not widget.wordWrap():
            assert widget.width() >= widget.sizeHint().width(), widget.text()
    for name in ("derived", "badges"):
        assert explorer[name].visibleRegion().boundingRect() == explorer[name].rect()


def test_the_keyboard_reaches_every_control(explorer):
    reached = set()
    for _ in range(90):
        QTest.keyClick(explorer.window.focusWidget(), Qt.Key.Key_Tab)
        reached.add(explorer.window.focusWidget().objectName())
    wanted = "color preset surround L_A L_A.slider Y_b white D model gamut plane page slices hold J H hex"
    assert reached >= set(wanted.split())
