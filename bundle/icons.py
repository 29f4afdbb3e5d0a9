"""The app's icon, from its one SVG, in the format of each system."""

from pathlib import Path

from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from cam16_explorer.assets import asset

_PIXELS = 1024


def write_icons(folder: Path) -> None:
    image = QImage(_PIXELS, _PIXELS, QImage.Format.Format_RGBA8888)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(asset("icon.svg"))).render(painter)
    icon = Image.frombytes("RGBA", (_PIXELS, _PIXELS), bytes(image.constBits()))
    icon.save(folder / "icon.ico")
    icon.save(folder / "icon.icns")

    # The side of the Windows installer, at twice its size of 164×314.
    panel = Image.new("RGB", (328, 628), "#3a3a3a")
    small = icon.resize((208, 208), Image.Resampling.LANCZOS)
    panel.paste(small, (60, 60), mask=small)
    panel.save(folder / "panel.bmp")
