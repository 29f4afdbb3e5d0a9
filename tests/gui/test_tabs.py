import csv
import json
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QMenu
from pytest import approx

import cam16_explorer as cam
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.documents.view import TABS
from cam16_explorer.gui.style import theme
from cam16_explorer.scene import ROUTES, Scene
from tests.gui.driver import settle


def test_compare_shows_the_change_and_offers_the_match(explorer):
    explorer.click("pin")
    explorer.choose("surround", "Dark")
    assert [outline.label for outline in explorer["plane"].figure.overlay.outlines][
        -1
    ] == "Reference"
    explorer.menu("tab.Compare")
    assert "Lightness J 34.80 44.80 +10.00" in explorer["compare.stimulus"].accessibleDescription()
    assert "Current: dark surround" in explorer["compare.situations"].accessibleDescription()
    explorer.click("match.use")
    assert [explorer.read(symbol) for symbol in "JCh"] == [34.80, 57.78, 269.21]
    explorer.click("compare.swap")
    assert (explorer.text("hex"), explorer["surround"].currentText()) == ("#3366cc", "Average")
    explorer.click("compare.clear")
    assert explorer.scene.reference is None


def test_compare_says_why_there_is_no_match(launch):
    explorer = launch("blue", "--la", "1e5")
    explorer.menu("pin")
    explorer.menu("tab.Compare")
    explorer.type("L_A", "0.0001")
    explorer.choose("match", "Hold J M h")
    assert explorer.text("match.result").startswith("No match. It is outside the model: ")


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


def test_steps_stress_what_a_condition_changes(explorer):
    explorer.menu("tab.Steps")
    explorer.type("Y_b", "50")
    assert explorer["steps.values1"].figure.stressed == {"n", "z", "N_bb"}
    assert explorer["steps.values3"].figure.stressed == set()
    explorer.click("steps.markdown")
    assert "$n = 0.5$" in explorer.clipboard


@pytest.mark.parametrize("model", MODELS)
def test_every_equation_is_typeset(qapp, model):
    from cam16_explorer.analysis.steps import worked_steps
    from cam16_explorer.gui.tabs.steps.equations import typeset

    scenes = [
        Scene(model_id=model),
        *(Scene(model_id=model, route=route).holding(True) for route in ROUTES),
    ]
    for latex in {
        each for scene in scenes for step in worked_steps(scene)[0] for each in step.equations
    }:
        assert typeset(latex, "#ffffff").viewBoxF().width() > 50, latex


def test_every_lesson_runs_by_page_down_and_gives_the_scene_back(explorer):
    explorer.type("color", "teal")
    explorer.menu("tab.Design")
    own = explorer.scene, explorer.window.store.view
    actions = explorer.window.findChild(QMenu, "lessons").actions()
    assert len(actions) >= 12
    for action in actions:
        action.trigger()
        settle()
        while explorer["lesson.next"].isVisible():
            assert "{" not in explorer.text("lesson.explain") + explorer.text("lesson.predict")
            QTest.keyClick(explorer.window, Qt.Key.Key_PageDown)
            settle()
        assert (explorer.scene, explorer.window.store.view) == own
    explorer.menu("undo")
    assert explorer.scene == Scene()


def test_a_teachers_own_lesson_opens_and_its_numbers_are_live(launch):
    explorer = launch(Path(__file__).parents[1] / "fixtures" / "lesson-1.toml")
    (title,) = (each for each in explorer.window.findChildren(QLabel) if "small" in each.text())
    assert title.textFormat() == Qt.TextFormat.PlainText
    explorer.click("lesson.next")
    assert "From 34.80 to 44.80" in explorer.text("lesson.explain")
    explorer.choose("surround", "Average")
    assert "From 34.80 to 34.80" in explorer.text("lesson.explain")


def test_presentation_mode_is_one_key_there_and_back(explorer):
    height = explorer["J"].fontMetrics().height()
    explorer.press("plane", Qt.Key.Key_F5)
    assert explorer.window.isFullScreen()
    assert explorer["J"].fontMetrics().height() > 1.15 * height
    explorer.press("plane", Qt.Key.Key_Escape)
    assert (explorer.window.isFullScreen(), theme.current().scale) == (False, 1)


def test_f1_explains_the_control_that_has_the_keyboard(explorer):
    explorer.press("L_A.slider", Qt.Key.Key_F1)
    assert "adapted to" in explorer.text("glossary.meaning")


def test_the_design_tab_copies_an_even_ramp_and_rates_contrast(explorer):
    explorer.menu("tab.Design")
    explorer.click("ramp.tokens")
    tokens = [
        token["$value"]["hex"]
        for name, token in json.loads(explorer.clipboard).items()
        if name[0] != "$"
    ]
    look = cam.forward([cam.parse_color(text) for text in tokens])
    assert look.J.tolist() == approx(range(10, 100, 10), abs=0.3)
    assert look.h.tolist() == approx([269.2] * 9, abs=2)
    explorer.click("tones.css")
    assert "--tone-100: #ffffff;" in explorer.clipboard
    explorer.type("color", "#767676")  # WCAG's well-known lightest gray for text on white
    assert "White 4.54 : 1, AA;" in explorer["contrast"].accessibleDescription()


def cell(explorer, row, column):
    model = explorer["samples.table"].model()
    return model.index(row, column).data()


def test_samples_paste_sort_select_rename_delete_and_undo(explorer):
    explorer.paste("name\thex\n<b>red</b>\t#ff0000\nnavy\t#000080\nbad\t#12\n")
    assert explorer["tabs"].currentIndex() == 4
    assert "Skipped line 4" in explorer["samples.summary"].toPlainText()
    assert (cell(explorer, 0, 0), cell(explorer, 0, 3)) == ("<b>red</b>", "112.40")
    explorer["samples.table"].horizontalHeader().setSortIndicator(1, Qt.SortOrder.AscendingOrder)
    explorer.click("samples.table", 0.1, 0.02)
    assert explorer.text("hex") == "#000080"
    explorer.press("samples.table", Qt.Key.Key_F2)
    QTest.keyClicks(explorer.window.focusWidget(), "deep")
    QTest.keyClick(explorer.window.focusWidget(), Qt.Key.Key_Return)
    settle()
    assert list(explorer.scene.samples.names) == ["<b>red</b>", "deep"]
    explorer.press("samples.table", Qt.Key.Key_Delete)
    explorer.click("samples.add")
    assert list(explorer.scene.samples.names) == ["<b>red</b>", "#000080"]
    explorer.menu("undo")
    explorer.menu("undo")
    assert list(explorer.scene.samples.names) == ["<b>red</b>", "deep"]


def test_spectra_follow_the_light_and_leave_trails(explorer):
    explorer.menu("tab.Samples")
    explorer.choose("samples.builtin", "ColorChecker")
    explorer.menu("pin")
    explorer.choose("white", "A")
    explorer.click("observer", 0.05)
    explorer.click("samples.table", 0.1, 0.02)
    assert explorer.scene.conditions.white == "A/10"
    assert explorer.scene.XYZ[2] < 3
    assert explorer["spectrum"].figure.name == "dark skin"
    explorer.menu("tab.Explore")
    assert explorer["plane"].figure.overlay.dots.origins.shape == (24, 2)


def test_sorting_the_divider_and_the_ramp_work_by_keyboard(explorer):
    explorer.paste("name,hex\nb,#ff0000\na,#000080")
    explorer.press("samples.table", Qt.Key.Key_Down)
    explorer.press("samples.table", Qt.Key.Key_Return)
    assert cell(explorer, 0, 0) == "a"
    explorer.menu("tab.Image")
    explorer.press("image", Qt.Key.Key_Space)
    assert explorer["image"].figure.divider == 0
    explorer.type("color", "#3366cc")
    explorer.menu("tab.Design")
    explorer.press("ramp", Qt.Key.Key_Right)
    assert explorer.read("J") == 40


def test_one_spreadsheet_row_pastes_as_a_sample(explorer):
    explorer.paste("Brand red\t#ff0000")
    assert list(explorer.scene.samples.names) == ["Brand red"]


def test_a_narrow_compare_tab_keeps_its_table_whole(launch):
    explorer = launch(size=(1000, 700))
    explorer.menu("pin")
    explorer.menu("tab.Compare")
    assert explorer["compare.stimulus"].height() >= explorer["compare.stimulus"].figure.height


def test_a_hue_page_with_no_sample_on_it_still_paints(explorer):
    explorer.paste("#ff0000\n#00ff00")
    explorer.menu("pin")
    explorer.menu("tab.Explore")
    explorer.choose("surround", "Dark")
    assert len(explorer["page"].figure.overlay.dots.points) == 0


def test_an_ambiguous_table_asks_and_a_reading_can_be_corrected(explorer):
    explorer.paste("50.5\t10\t20\n60.5\t0\t5\n")
    assert not explorer.scene.samples
    explorer.choose("import.space", "XYZ")
    explorer.click("import.read")
    assert explorer.scene.samples.XYZ[0].tolist() == [50.5, 10, 20]
    explorer.click("samples.correct")
    explorer.choose("import.space", "CIELAB")
    explorer.type("import.white", "D50")
    assert explorer.scene.conditions.white == "D50"
    assert explorer.scene.samples.XYZ[0] == approx(
        cam.parse_color("Lab 50.5 10 20", explorer.scene.conditions)
    )


def test_a_palette_exports_as_matched_to_other_conditions(explorer, save_as):
    explorer.paste("#3366cc\n#ff8800")
    explorer.menu("pin")
    explorer.choose("preset", "Cinema")
    path = save_as("matched.json")
    explorer.menu("export-matched")
    explorer.finish()
    first = json.loads(path.read_text())["colors"][0]
    assert [first[symbol] for symbol in "JCh"] == approx([34.8, 57.7804, 269.2102], abs=1e-4)


def test_f6_goes_round_the_panels_and_back_to_the_control_last_used(explorer):
    def press(*keys):
        QTest.keyClick(explorer.window.focusWidget(), *keys)
        return explorer.window.focusWidget().objectName()

    explorer.type("Q", "80")
    explorer.type("Y_b", "30")
    explorer.click("plane")
    assert [press(Qt.Key.Key_F6) for _ in range(4)] == ["Q", "color", "Y_b", "plane"]
    assert press(Qt.Key.Key_F6, Qt.KeyboardModifier.ShiftModifier) == "Y_b"


def test_the_steps_scroll_by_keyboard(explorer):
    explorer.menu("tab.Steps")
    explorer.press("steps.latex", Qt.Key.Key_Tab)
    QTest.keyClick(explorer.window.focusWidget(), Qt.Key.Key_PageDown)
    assert explorer["steps.list"].verticalScrollBar().value() > 300


def test_paste_fit_and_copy_gives_hex_unless_the_user_selects_the_text(explorer):
    control = Qt.KeyboardModifier.ControlModifier
    explorer.paste("rgb(51 102 204)")
    explorer.press("color", Qt.Key.Key_C, control)
    assert explorer.clipboard == "#3366cc"
    explorer.paste("oklch(70% 0.3 150)")
    for key in (Qt.Key.Key_G, Qt.Key.Key_C):
        explorer.press("color", key, control)
    assert (explorer.clipboard[0], explorer.clipboard) == ("#", explorer.text("hex"))
    for key in (Qt.Key.Key_A, Qt.Key.Key_C):
        explorer.press("color", key, control)
    assert explorer.clipboard.startswith("XYZ ")


def test_a_question_about_a_file_puts_the_keyboard_on_its_answer(explorer):
    explorer.paste("X,Y,Z\n1.4,1.5,1.6\n")
    assert explorer["import.scale"].window().focusWidget() is explorer["import.scale"]


def test_a_presentation_on_a_small_screen_cuts_off_no_side_panel(explorer, monkeypatch):
    monkeypatch.setattr(explorer.window, "setWindowState", lambda state: None)
    explorer.menu("present")
    for name in ("D", "XYZ"):
        assert explorer[name].visibleRegion().boundingRect() == explorer[name].rect()
    explorer.menu("present")
    assert explorer["derived"].isVisible()


@pytest.mark.parametrize("style", ["table", "grid"])
def test_tab_alone_changes_nothing_on_any_tab(explorer, style):
    explorer.choose("samples.builtin", "Gray scale")
    explorer.menu("pin")
    explorer.window.store.set_view(samples_as=style)
    scene = explorer.scene
    for tab in TABS:
        explorer.menu(f"tab.{tab}")
        for _ in range(70):
            QTest.keyClick(explorer.window.focusWidget(), Qt.Key.Key_Tab)
        assert explorer.scene == scene, tab
    explorer.menu("tab.Samples")
    explorer.press(f"samples.{style}", Qt.Key.Key_Space)
    assert explorer.text("hex") == "#000000"
