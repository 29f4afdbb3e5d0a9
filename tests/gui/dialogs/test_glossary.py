from PySide6.QtCore import Qt


def test_f1_explains_the_control_that_has_the_keyboard(explorer):
    explorer.press("L_A.slider", Qt.Key.Key_F1)
    assert "adapted to" in explorer.text("glossary.meaning")
