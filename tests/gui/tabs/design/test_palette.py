import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog, QMenu

from cam16_explorer.analysis.editing import edited
from cam16_explorer.colorimetry.palette import Cell
from cam16_explorer.colorimetry.rgb import screen_hex
from tests.gui.driver import settle

Key = Qt.Key


def codes(explorer, row):
    return [screen_hex(color) for color in explorer.scene.palette.rows[row].colors]


def names(explorer):
    return [row.name for row in explorer.scene.palette.rows]


def test_the_tab_opens_on_the_row_of_the_current_color_and_adds_nothing(design):
    assert "3366cc" in design["palette"].accessibleDescription()
    assert not design.scene.palette.rows


def test_walking_along_a_row_and_back_leaves_it_still(design):
    design.type("color", "#635bff")
    before = design["palette"].accessibleDescription()
    design.press("palette", Key.Key_Left)
    design.key(Key.Key_Left, times=3)
    assert design.text("hex") != "#635bff"
    design.key(Key.Key_Right, times=4)
    assert (design.text("hex"), design["palette"].accessibleDescription()) == ("#635bff", before)


def test_a_drag_edits_only_the_selected_swatch_as_one_undo_step(three_rows):
    before = three_rows.scene.palette
    three_rows.click_swatch(1, 2)
    assert three_rows.text("editing") == "Editing red 200"
    three_rows.drag("h.slider", (0.3, 0.5), (0.35, 0.5), (0.4, 0.5))
    after = three_rows.scene.palette
    assert [cell for cell in after.cells() if after.color_at(cell) != before.color_at(cell)] == [
        (1, 2)
    ]
    assert codes(three_rows, 1)[2] == three_rows.text("hex")
    three_rows.menu("undo")
    assert (three_rows.scene.palette, three_rows.text("editing")) == (before, "Editing red 200")


def test_a_plot_edits_the_selected_swatch(three_rows):
    three_rows.click_swatch(0, 4)
    three_rows.menu("tab.Explore")
    three_rows.click("plane", 0.55, 0.5)
    assert codes(three_rows, 0)[4] == three_rows.text("hex")


def test_the_key_takes_its_row_along_but_not_an_edited_step(three_rows):
    three_rows.click_swatch(0, 0)
    three_rows.type("hex", "#fafafa")
    before = codes(three_rows, 0)
    three_rows.click_swatch(0, 6)
    three_rows.type("hex", "#f5a524")
    after = codes(three_rows, 0)
    assert (after[0], after[3], three_rows.text("editing")) == (
        "#fafafa",
        "#f5a524",
        "Editing blue 300",
    )
    assert not set(before[1:]) & set(after)


@pytest.mark.parametrize("way", ["color", "done", "escape"])
def test_after_the_selection_ends_the_sliders_leave_the_palette_alone(three_rows, way):
    before = three_rows.scene.palette
    if way == "color":
        three_rows.type("color", "#30a46c")  # even the very color that was selected
    elif way == "done":
        three_rows.click("editing.done")
    else:
        three_rows.press("palette", Key.Key_Escape)
    three_rows.type("J", "20")
    assert (three_rows.scene.palette, three_rows["editing"].isVisible()) == (before, False)


def test_no_condition_or_model_changes_a_swatch(three_rows):
    three_rows.type("J", "50")
    before = three_rows.scene.palette
    three_rows.choose("surround", "Dark")
    three_rows.choose("preset", "Tungsten")
    three_rows.choose("model", "CIELAB")
    three_rows.choose("gamut", "Display P3")
    assert three_rows.scene.palette == before


def test_a_half_typed_triple_keeps_the_selection_and_the_last_color(three_rows):
    three_rows.click_swatch(0, 5)
    before = codes(three_rows, 0)
    three_rows.type("C", "400")
    assert codes(three_rows, 0) == before
    three_rows.type("C", "10")
    assert codes(three_rows, 0)[5] == three_rows.text("hex") != before[5]


def test_rows_are_renamed_moved_and_deleted_by_keys(three_rows):
    three_rows.press("palette", Key.Key_F2)
    QTest.keyClicks(three_rows.window.focusWidget(), "<b>ok</b>")
    three_rows.key(Key.Key_Return)
    assert three_rows["palette"].hasFocus()
    three_rows.press("palette", Key.Key_Up, Qt.KeyboardModifier.AltModifier)
    assert names(three_rows) == ["blue", "<b>ok</b>", "red"]
    three_rows.press("palette", Key.Key_Delete)
    assert names(three_rows) == ["blue", "red"]


def test_a_taken_name_is_refused_beside_the_field(three_rows):
    three_rows.press("palette", Key.Key_F2)
    three_rows.type("palette.name", "Blue")
    assert "already" in three_rows.error
    assert names(three_rows) == ["blue", "red", "green"]


def test_a_click_on_a_name_opens_the_rows_menu(three_rows):
    plot = three_rows["palette"]
    place = plot.figure.name_area(1, plot.area, 1).center().toPoint()
    QTest.mouseClick(plot.viewport(), Qt.MouseButton.LeftButton, pos=place)
    menu = three_rows.window.findChild(QMenu, "palette.menu")
    next(action for action in menu.actions() if action.text().startswith("Delete")).trigger()
    menu.close()
    assert names(three_rows) == ["blue", "green"]


def test_other_steps_keep_every_key(three_rows):
    for choice, count in (("12 steps", 12), ("Material", 14)):
        three_rows.choose("palette.steps", choice)
        assert len(codes(three_rows, 1)) == count
        assert "#e5484d" in codes(three_rows, 1)


def test_other_steps_ask_before_they_drop_an_edit(three_rows):
    three_rows.click_swatch(0, 1)
    three_rows.type("hex", "#abcdef")
    three_rows.choose("palette.steps", "Material")
    assert three_rows.text("losses") == "blue: 1 edited step"
    three_rows["losses.cancel"].click()
    settle()
    assert (codes(three_rows, 0)[1], three_rows["palette.steps"].currentText()) == (
        "#abcdef",
        "10 steps",
    )


def test_a_dragged_swatch_stays_in_gamut_and_leaves_the_switch_as_it_was(three_rows):
    three_rows.click_swatch(0, 1)
    three_rows.drag("C.slider", (0.5, 0.5), (0.9, 0.5))
    assert three_rows.text("status") == "in sRGB"
    three_rows.click("editing.done")
    assert not three_rows["in_gamut"].isChecked()


def test_the_palette_is_saved_with_the_scene_and_can_be_added_to_another(
    three_rows, save_as, monkeypatch
):
    path = save_as("brand.json")
    three_rows.menu("save")
    first = three_rows.scene.palette
    three_rows.menu("new")
    three_rows.add_rows("#0000ff")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    three_rows.menu("open-more")
    assert names(three_rows) == ["blue", "blue2", "red", "green"]
    three_rows.open(path)
    assert three_rows.scene.palette == first


def test_the_palette_is_on_the_plots_and_in_situations(three_rows):
    three_rows.menu("tab.Explore")
    (dots,) = three_rows["plane"].figure.overlay.dots
    assert (dots.label, len(dots.points)) == ("Palette", 30)
    three_rows.menu("tab.Compare")
    assert len(three_rows["situations"].figure.cards[0].samples) == 3
    assert "key colors" in three_rows.text("situations.subject")


def test_the_export_dialog_copies_and_saves_under_the_users_names(three_rows, save_as):
    three_rows.click("palette.export")
    three_rows.choose("export.format", "Tailwind")
    three_rows.choose("export.notation", "As oklch")
    three_rows["export.copy"].click()
    settle()
    assert "--color-red-500: oklch(" in three_rows.clipboard
    path = save_as("theme.css")
    three_rows.click("palette.export")
    three_rows["export.save"].click()
    three_rows.finish()
    assert path.read_text() == three_rows.clipboard


def test_five_rows_and_every_check_fit_at_1280_by_720(three_rows):
    three_rows.add_rows("#f5a524", "#808080")
    for name in ("palette.export", "themes.copy", "gradient.way", "rows.fold"):
        assert three_rows.is_whole(name), name
    plot = three_rows["palette"]
    assert plot.figure.cell_area(Cell(0, 0), plot.area, 1).height() >= 30


def test_a_swatch_a_hair_from_black_is_shown_as_black(three_rows):
    three_rows.choose("preset", "Shop")
    three_rows.click_swatch(0, 5)
    store = three_rows.window.store
    store.apply(edited(store.scene, store.scene.with_display_color((1e-300, 0, 0))))
    settle()
    assert three_rows.text("color") == "#000000"
