from PySide6.QtCore import Qt
from PySide6.QtTest import QTest


def test_steps_stress_what_a_condition_changes(explorer):
    explorer.menu("tab.Steps")
    explorer.type("Y_b", "50")
    assert explorer["steps.values1"].figure.stressed == {"n", "z", "N_bb"}
    assert explorer["steps.values3"].figure.stressed == set()


def test_the_steps_copy_as_markdown_with_their_numbers(explorer):
    explorer.menu("tab.Steps")
    explorer.type("Y_b", "50")
    explorer.click("steps.markdown")
    assert "$n = 0.5$" in explorer.clipboard


def test_the_steps_scroll_by_keyboard(explorer):
    explorer.menu("tab.Steps")
    explorer.press("steps.latex", Qt.Key.Key_Tab)
    QTest.keyClick(explorer.window.focusWidget(), Qt.Key.Key_PageDown)
    assert explorer["steps.list"].verticalScrollBar().value() > 300
