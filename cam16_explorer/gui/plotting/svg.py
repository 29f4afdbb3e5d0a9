"""An SVG whose lines of text hold together in any program.

Qt gives each stretch of a line its own position. In a program with another typeface those overlap,
and the spaces between them are lost. So Qt paints only a number for each line, and that is
replaced here by one element, whose parts follow one another.
"""

from collections.abc import Sequence
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from PySide6.QtCore import QBuffer, QRectF, QSize
from PySide6.QtSvg import QSvgGenerator

from cam16_explorer.gui.style.lettering import Run
from cam16_explorer.text.numbers import printable, trimmed
from cam16_explorer.text.pages import SCREEN_DPI

_SVG = "http://www.w3.org/2000/svg"
_TYPEFACES = "Inter, Helvetica, Arial, sans-serif"  # None of the stand-ins is wider than Inter.
_ANCHORS = {0: "start", 0.5: "middle", 1: "end"}


class SvgFile:
    def __init__(self, size: QSize) -> None:
        self._buffer = QBuffer()
        self._buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        self._lines: list[tuple[Sequence[Run], float]] = []
        # Version 1.1, because the default, SVG Tiny, has no clipping.
        self.device = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        self.device.setOutputDevice(self._buffer)
        self.device.setResolution(SCREEN_DPI)
        self.device.setSize(size)
        self.device.setViewBox(QRectF(0, 0, size.width(), size.height()))

    def stand_in(self, runs: Sequence[Run], align: float) -> str:
        """What to paint in place of a line, at its anchor and its first baseline."""
        self._lines.append((runs, align))
        return str(len(self._lines) - 1)

    def content(self, width: float, height: float) -> bytes:
        """The file, once it is painted. Its size is in millimeters."""
        ElementTree.register_namespace("", _SVG)
        ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")
        root = ElementTree.fromstring(bytes(self._buffer.data().data()))
        root.set("width", f"{trimmed(width, 3)}mm")
        root.set("height", f"{trimmed(height, 3)}mm")
        root.set("preserveAspectRatio", "none")  # The two sizes differ by less than a pixel.
        for element in list(root.iter(f"{{{_SVG}}}text")):
            _set_line(element, *self._lines[int(element.text or "")])
        return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))


def _set_line(element: Element, runs: Sequence[Run], align: float) -> None:
    element.text = None
    element.set("font-family", _TYPEFACES)
    element.set("text-anchor", _ANCHORS[align])
    element.set("style", "white-space: pre; font-feature-settings: 'tnum'")
    if len(runs) == 1:
        element.text = printable(runs[0].text)
        return
    baseline = runs[0].y
    for run in runs:
        part = SubElement(element, f"{{{_SVG}}}tspan")
        part.text = printable(run.text)
        part.set("font-size", str(run.font.pixelSize()))
        part.set("font-style", "italic" if run.font.italic() else "normal")
        if run.y != baseline:
            part.set("dy", trimmed(run.y - baseline, 2))
            baseline = run.y
