import pytest
from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QImage


@pytest.mark.parametrize("focus", ["color", "L_A", "plane", "preset"])
def test_a_color_pastes_anywhere(explorer, focus):
    explorer[focus].setFocus()
    explorer.paste("rgb(0 103 226 / 50%)")
    assert explorer.text("hex") == "#0067e2"
    assert "alpha is ignored" in explorer["color"].note


def test_one_spreadsheet_row_pastes_as_a_sample(explorer):
    explorer.paste("Brand red\t#ff0000")
    assert list(explorer.scene.samples.names) == ["Brand red"]


CONTROL = Qt.KeyboardModifier.ControlModifier


def test_a_pasted_color_copies_as_hex(explorer):
    explorer.paste("rgb(51 102 204)")
    explorer.press("color", Qt.Key.Key_C, CONTROL)
    assert explorer.clipboard == "#3366cc"


def test_a_color_that_was_fitted_to_the_gamut_copies_as_hex(explorer):
    explorer.paste("oklch(70% 0.3 150)")
    explorer.press("color", Qt.Key.Key_G, CONTROL)
    explorer.press("color", Qt.Key.Key_C, CONTROL)
    assert explorer.clipboard.startswith("#")
    assert explorer.clipboard == explorer.text("hex")


def test_text_that_the_user_selects_copies_as_it_stands(explorer):
    explorer.paste("oklch(70% 0.3 150)")
    explorer.press("color", Qt.Key.Key_G, CONTROL)
    explorer.press("color", Qt.Key.Key_A, CONTROL)
    explorer.press("color", Qt.Key.Key_C, CONTROL)
    assert explorer.clipboard.startswith("XYZ ")


@pytest.mark.parametrize(
    ("text", "tab"),
    [
        ("https://example.com/a.png", "Image"),
        ("a.png", "Image"),
        ("sea\t#36c\nsand\t#ec8", "Samples"),
    ],
)
def test_a_picture_that_comes_with_text_is_taken_unless_the_text_is_colors(explorer, text, tab):
    mime = QMimeData()
    image = QImage(4, 4, QImage.Format.Format_RGB32)
    image.fill(0x3366CC)
    mime.setImageData(image)
    mime.setText(text)
    explorer.window.opener.open_mime(mime)
    assert explorer.window.store.view.tab == tab
