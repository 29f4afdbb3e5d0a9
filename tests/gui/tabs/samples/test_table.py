import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from cam16_explorer.gui.tabs.samples.table import HEADERS
from tests.gui.driver import settle
from tests.reference import as_shown, cam16


def cell(explorer, row, column):
    model = explorer["samples.table"].model()
    return model.index(row, HEADERS.index(column)).data()


def names(explorer):
    return list(explorer.scene.samples.names)


@pytest.fixture
def pasted(explorer):
    explorer.paste("name\thex\n<b>red</b>\t#ff0000\nnavy\t#000080\nbad\t#12\n")
    return explorer


@pytest.fixture
def navy_selected(pasted):
    """Sorted by lightness, so that the selected first row is not the first sample."""
    pasted["samples.table"].horizontalHeader().setSortIndicator(
        HEADERS.index("J"), Qt.SortOrder.AscendingOrder
    )
    pasted.click("samples.table", 0.1, 0.02)
    return pasted


def test_a_pasted_table_opens_the_samples_tab(pasted):
    assert pasted["tabs"].currentWidget() is pasted["tab.Samples"]


def test_the_summary_names_a_skipped_line(pasted):
    assert "Skipped line 4" in pasted["samples.summary"].toPlainText()


@pytest.mark.parametrize("height", [720, 900])
def test_a_long_summary_ends_between_two_lines(explorer, height):
    explorer.window.resize(1280, height)
    explorer.paste("name\thex\nred\t#ff0000\n" + "bad\t#12\n" * 20)
    settle()
    summary = explorer["samples.summary"]
    bottom = summary.viewport().rect().bottomLeft()
    assert summary.cursorRect(summary.cursorForPosition(bottom)).bottom() <= bottom.y()


def test_a_row_shows_its_name_letter_for_letter_and_its_correlates(pasted):
    assert cell(pasted, row=0, column="Name") == "<b>red</b>"
    assert float(cell(pasted, row=0, column="C")) == as_shown(cam16("red")["C"])


def test_selecting_a_sorted_row_makes_it_the_current_color(navy_selected):
    assert navy_selected.text("hex") == "#000080"


def test_f2_renames_the_selected_sample(navy_selected):
    navy_selected.press("samples.table", Qt.Key.Key_F2)
    QTest.keyClicks(navy_selected.window.focusWidget(), "deep")
    QTest.keyClick(navy_selected.window.focusWidget(), Qt.Key.Key_Return)
    settle()
    assert names(navy_selected) == ["<b>red</b>", "deep"]


def test_deleting_and_adding_are_each_one_undo_step(navy_selected):
    navy_selected.press("samples.table", Qt.Key.Key_Delete)
    navy_selected.click("samples.add")
    assert names(navy_selected) == ["<b>red</b>", "#000080"]
    navy_selected.menu("undo")
    assert names(navy_selected) == ["<b>red</b>"]
    navy_selected.menu("undo")
    assert names(navy_selected) == ["<b>red</b>", "navy"]


def test_return_sorts_by_the_current_column_and_then_reverses(explorer):
    explorer.paste("name,hex\nb,#ff0000\na,#000080")
    explorer.press("samples.table", Qt.Key.Key_Down)
    explorer.press("samples.table", Qt.Key.Key_Return)
    assert cell(explorer, row=0, column="Name") == "a"
    explorer.press("samples.table", Qt.Key.Key_Return)
    assert cell(explorer, row=0, column="Name") == "b"


def test_a_selected_measurement_stays_the_color_when_its_kind_changes(explorer):
    explorer.paste("Illuminant: A\nname\tL*\ta*\tb*\ngray\t50\t0\t0\n")
    explorer.click("samples.table", 0.1, 0.02)
    as_light = explorer.scene.XYZ
    explorer.click("hold.surface")
    assert explorer.scene.XYZ.tolist() == pytest.approx(as_light)
    assert explorer.read("C") == float(cell(explorer, row=0, column="C"))
    explorer.click("hold.light")
    assert explorer.scene.XYZ.tolist() == pytest.approx(as_light)


def test_without_samples_the_tab_shows_a_chart_that_follows_the_conditions_and_can_be_loaded(
    explorer,
):
    explorer.menu("tab.Samples")
    assert explorer["samples.example"].height() > 300
    before = explorer["samples.example"].grab().toImage()
    explorer.choose("surround", "Dark")
    assert explorer["samples.example"].grab().toImage() != before
    assert not explorer.scene.samples
    explorer.click("samples.example.load")
    assert len(explorer.scene.samples) == 24
    assert not explorer["samples.example"].isVisible()
