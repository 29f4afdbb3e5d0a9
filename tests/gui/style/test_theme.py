import os
import subprocess
import sys

import pytest

from cam16_explorer.gui.style.theme import THEMES


@pytest.mark.parametrize("theme", THEMES)
def test_the_chrome_is_neutral_in_both_themes(explorer, theme):
    explorer.window.store.set_view(theme=theme)
    explorer.type("color", "XYZ 0 0 0")
    image = explorer.window.grab().toImage()
    pixels = [image.pixelColor(x, y) for x in range(0, 255, 3) for y in range(0, 720, 3)]
    assert max(pixel.saturation() for pixel in pixels) == 0


def test_the_theme_command_turns_the_dark_chrome_light(explorer):
    def chrome_lightness():
        return explorer.window.grab().toImage().pixelColor(2, 300).lightness()

    assert chrome_lightness() < 128
    explorer.menu("theme")
    assert chrome_lightness() > 128


def test_inter_and_its_weights_come_with_the_program(tmp_path):
    (tmp_path / "fonts.conf").write_text(
        f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>"
    )
    without_fonts = {
        "FONTCONFIG_FILE": str(tmp_path / "fonts.conf"),
        "QT_QPA_FONTDIR": str(tmp_path),
    }
    code = """
from PySide6.QtGui import QFontInfo, QFontMetricsF, QGuiApplication
from cam16_explorer.gui.style.theme import font
application = QGuiApplication([])
regular, bold = (QFontMetricsF(font(100, bold)).horizontalAdvance("Lightness") for bold in (False, True))
print(QFontInfo(font(13)).family().startswith("Inter"), bold > regular)
"""
    done = subprocess.run(
        [sys.executable, "-c", code], env=os.environ | without_fonts, capture_output=True, text=True
    )
    assert done.stdout.split() == ["True", "True"], done.stderr
