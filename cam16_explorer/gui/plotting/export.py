"""Any plot as PNG, SVG or PDF, with a caption."""

from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSize, QSizeF
from PySide6.QtGui import QColor, QColorSpace, QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.gui.pictures.images import encoded
from cam16_explorer.gui.style import markup
from cam16_explorer.gui.style.ink import Ink, wrapped
from cam16_explorer.gui.style.theme import Theme

from .figure import Figure

_DPI = 96


@dataclass(frozen=True)
class Sheet:
    figure: Figure
    area: QSize  # of the figure
    caption: str
    theme: Theme

    @property
    def _lines(self) -> tuple[str, ...]:
        room = self.area.width() - self.theme.px(2 * self.figure.margin())
        return wrapped(self.caption, room, self.theme.px(11))

    @property
    def size(self) -> QSize:
        return self.area + QSize(0, self.theme.px(15 * len(self._lines) + self.figure.margin() - 2))

    def _paint(self, device: QPaintDevice, vector: bool) -> None:
        with QPainter(device) as painter:
            ink, k = Ink(painter, self.theme, vector), self.theme.scale
            painter.fillRect(
                QRectF(0, 0, self.size.width(), self.size.height()), QColor(self.theme.card)
            )
            self.figure.paint(ink, QRectF(0, 0, self.area.width(), self.area.height()))
            for row, line in enumerate(self._lines):
                y = self.area.height() + (8 + 15 * row) * k
                ink.text(self.figure.margin() * k, y, line, 11, self.theme.muted)

    def image(self, ratio: float) -> QImage:
        image = QImage(self.size * ratio, QImage.Format.Format_RGB32)
        # At an odd ratio, the painting stops short of the edge.
        image.fill(QColor(self.theme.card))
        image.setDevicePixelRatio(ratio)
        self._paint(image, vector=False)
        image.setDevicePixelRatio(1)
        image.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
        image.setDotsPerMeterX(round(_DPI * ratio / 0.0254))
        image.setDotsPerMeterY(image.dotsPerMeterX())
        image.setText("Description", markup.as_plain(self.caption))
        return image

    def save(self, path: Path, ratio: float = 2) -> None:
        suffix = path.suffix.lower()
        if suffix == ".png":
            data = encoded(self.image(ratio), suffix)
        elif suffix in (".svg", ".pdf"):
            buffer = QBuffer()
            buffer.open(QBuffer.OpenModeFlag.WriteOnly)
            self._paint(self._svg(buffer) if suffix == ".svg" else self._pdf(buffer), vector=True)
            data = bytes(buffer.data().data())
        else:
            raise InputError("End the figure's name with .png, .svg or .pdf.")
        files.write_bytes(path, data)

    def _svg(self, buffer: QBuffer) -> QPaintDevice:
        from PySide6.QtSvg import QSvgGenerator  # Not needed at start-up.

        # Version 1.1, because the default, SVG Tiny, has no clipping.
        svg = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        svg.setOutputDevice(buffer)
        svg.setResolution(_DPI)
        svg.setSize(self.size)
        svg.setViewBox(QRectF(0, 0, self.size.width(), self.size.height()))
        svg.setTitle("CAM16 Explorer")
        svg.setDescription(markup.as_plain(self.caption))
        return svg

    def _pdf(self, buffer: QBuffer) -> QPaintDevice:
        pdf = QPdfWriter(buffer)
        pdf.setResolution(_DPI)
        points = QSizeF(self.size) * (72 / _DPI)
        pdf.setPageSize(
            QPageSize(points, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch)
        )
        pdf.setPageMargins(QMarginsF())
        pdf.setCreator("CAM16 Explorer")
        pdf.setTitle(markup.as_plain(self.caption))
        return pdf
