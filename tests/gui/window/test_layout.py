import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QWidget

from cam16_explorer.documents.view import TABS
from cam16_explorer.gui.dialogs.glossary import term_for
from cam16_explorer.gui.style import theme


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


def test_presentation_mode_is_one_key_there_and_back(explorer):
    height = explorer["J"].fontMetrics().height()
    explorer.press("plane", Qt.Key.Key_F5)
    assert explorer.window.isFullScreen()
    assert explorer["J"].fontMetrics().height() > 1.15 * height
    explorer.press("plane", Qt.Key.Key_Escape)
    assert (explorer.window.isFullScreen(), theme.current().scale) == (False, 1)


def test_a_presentation_on_a_small_screen_cuts_off_no_side_panel(explorer, monkeypatch):
    monkeypatch.setattr(explorer.window, "setWindowState", lambda state: None)
    explorer.menu("present")
    for name in ("D", "XYZ"):
        assert explorer[name].visibleRegion().boundingRect() == explorer[name].rect()
    explorer.menu("present")
    assert explorer["derived"].isVisible()
