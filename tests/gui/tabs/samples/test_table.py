from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.gui.driver import settle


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
