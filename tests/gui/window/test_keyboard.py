import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from cam16_explorer.documents.view import TABS


def test_the_keyboard_reaches_every_control(explorer):
    reached = set()
    for _ in range(90):
        QTest.keyClick(explorer.window.focusWidget(), Qt.Key.Key_Tab)
        reached.add(explorer.window.focusWidget().objectName())
    wanted = "color preset surround L_A L_A.slider Y_b white D model gamut plane page slices change.plot hold.light hold.surface hold.appearance J H hex"
    assert reached >= set(wanted.split())


def test_f6_goes_around_the_panels_and_back_to_the_control_last_used(explorer):
    def press(*keys):
        QTest.keyClick(explorer.window.focusWidget(), *keys)
        return explorer.window.focusWidget().objectName()

    explorer.type("Q", "80")
    explorer.type("Y_b", "30")
    explorer.click("plane")
    assert [press(Qt.Key.Key_F6) for _ in range(4)] == ["Q", "color", "Y_b", "plane"]
    assert press(Qt.Key.Key_F6, Qt.KeyboardModifier.ShiftModifier) == "Y_b"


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


@pytest.mark.parametrize("style", ["table", "grid"])
def test_the_space_bar_selects_a_sample(explorer, style):
    explorer.choose("samples.builtin", "Gray scale")
    explorer.window.store.set_view(samples_as=style, tab="Samples")
    explorer.press(f"samples.{style}", Qt.Key.Key_Space)
    assert explorer.text("hex") == "#000000"


@pytest.mark.parametrize(
    ("tab", "control"), [("Explore", "plane"), ("Sweep", "sweep.play"), ("Image", "image")]
)
def test_a_tabs_controls_come_between_the_tab_bar_and_the_readout(explorer, tab, control):
    explorer.menu(f"tab.{tab}")
    explorer["tabs"].tabBar().setFocus()
    passed = []
    while explorer.window.focusWidget() is not explorer["hex"]:
        QTest.keyClick(explorer.window.focusWidget(), Qt.Key.Key_Tab)
        assert explorer.window.focusWidget() not in passed, "Tab goes round in a circle"
        passed.append(explorer.window.focusWidget())
    assert explorer[control] in passed
    assert all(explorer[f"tab.{tab}"].isAncestorOf(widget) for widget in passed[:-1])


@pytest.mark.parametrize("typed", ["", "#12"])
def test_the_color_field_leaves_each_shortcut_of_the_menus_to_them(explorer, typed):
    """Under X11, Qt's text fields would keep Ctrl+E and others as editing keys."""
    field = explorer["color"]
    QTest.keyClicks(field, typed)
    editing = {f"action.{name}" for name in ("undo", "redo", "copy", "paste")}
    actions = [
        each for each in explorer.window.findChildren(QAction) if each.objectName() not in editing
    ]
    keys = [shortcut[0] for action in actions for shortcut in action.shortcuts()]
    # Without a screen, Qt binds no letter to editing. Ctrl+Left stands for those.
    keys.append(Qt.KeyboardModifier.ControlModifier | Qt.Key.Key_Left)
    for key in keys:
        question = QKeyEvent(QEvent.Type.ShortcutOverride, key.key(), key.keyboardModifiers())
        question.ignore()
        QApplication.sendEvent(field, question)
        assert not question.isAccepted(), QKeySequence(key).toString()


def test_an_editing_key_that_no_menu_wants_still_edits(explorer):
    field = explorer["color"]
    field.deselect()
    explorer.press("color", Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    assert field.selectedText() == "#3366cc"
