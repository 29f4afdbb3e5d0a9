import pytest
from PySide6.QtCore import Qt


@pytest.mark.parametrize("focus", ["color", "L_A", "plane", "preset"])
def test_a_color_pastes_anywhere(explorer, focus):
    explorer[focus].setFocus()
    explorer.paste("rgb(0 103 226 / 50%)")
    assert explorer.text("hex") == "#0067e2"
    assert "alpha is ignored" in explorer["color"].note


def test_one_spreadsheet_row_pastes_as_a_sample(explorer):
    explorer.paste("Brand red\t#ff0000")
    assert list(explorer.scene.samples.names) == ["Brand red"]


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
