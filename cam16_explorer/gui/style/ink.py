"""A painter that knows the theme. Sizes are in pixels at normal scale; positions are as given."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetricsF,
    QImage,
    QPainter,
    QPainterPath,
    QPen,
    QTransform,
)
from PySide6.QtWidgets import QWidget

# isort: split
# After PySide6, or pyqtgraph would pick another binding where several are installed.
import pyqtgraph as pg

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex

from . import markup, theme

Paint: TypeAlias = str | QColor | None
DASHES: dict[str, Sequence[float]] = {
    "solid": (),
    "dash": (4, 2.5),
    "dot": (1, 2),
    "dash-dot": (7, 2, 1.5, 2),
    "long": (10, 3),
    "short": (2.5, 2.5),
}


class _Run(NamedTuple):
    text: str
    font: QFont
    x: float
    y: float


@lru_cache(maxsize=4096)
def _runs(text: str, pixels: int, bold: bool, plain: bool) -> tuple[list[_Run], float]:
    runs, x = [], 0.0
    for part, style in [(text, "plain")] if plain else markup.pieces(text):
        if part:
            lowered = style == "subscript"
            font = theme.font(round(pixels * 0.74) if lowered else pixels, bold, style == "symbol")
            runs.append(_Run(part, font, x, pixels * (0.56 if lowered else 0.36)))
            x += QFontMetricsF(font).horizontalAdvance(part)
    return runs, x


def text_width(text: str, pixels: int, bold: bool = False) -> float:
    return _runs(text, pixels, bold, False)[1]


def wrapped(text: str, room: float, pixels: int) -> list[str]:
    lines = [""]
    for word in text.split():
        longer = f"{lines[-1]} {word}".lstrip()
        if lines[-1] and text_width(longer, pixels) > room:
            lines.append(word)
        else:
            lines[-1] = longer
    return lines


def path_through(x: ArrayLike, y: ArrayLike, closed: bool = False) -> QPainterPath:
    """NaN leaves a gap. Far points are drawn in, because Qt stalls on dashing a huge line."""
    x, y = np.clip(x, -2e4, 2e4), np.clip(y, -2e4, 2e4)
    if np.isfinite(x + y).sum() < 2:
        return QPainterPath()
    path: QPainterPath = pg.arrayToQPath(x, y, connect="finite")
    if closed:
        path.closeSubpath()
    return path


def image_of(pixels: NDArray[np.uint8]) -> QImage:
    """From RGB or RGBA rows, as a copy in a format that Qt paints quickly."""
    rows, columns, depth = pixels.shape
    Format = QImage.Format
    given = Format.Format_RGB888 if depth == 3 else Format.Format_RGBA8888
    data = np.ascontiguousarray(pixels)
    wanted = Format.Format_RGB32 if depth == 3 else Format.Format_ARGB32_Premultiplied
    return QImage(data.data, columns, rows, columns * depth, given).convertToFormat(wanted)


def legible_on(color: str) -> str:
    R, G, B = bytes.fromhex(color[1:])
    return "#111111" if 0.25 * R + 0.67 * G + 0.08 * B > 132 else "#f4f4f4"


class Ink:
    def __init__(self, painter: QPainter, colors: theme.Theme, vector: bool = False) -> None:
        self.painter, self.theme, self.scale, self.vector = painter, colors, colors.scale, vector
        painter.setRenderHints(
            QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
        )

    @classmethod
    @contextmanager
    def on(cls, widget: QWidget) -> Iterator["Ink"]:
        with QPainter(widget) as painter:
            yield cls(painter, theme.current())

    @contextmanager
    def clipped(self, area: QRectF) -> Iterator[None]:
        self.painter.save()
        try:
            self.painter.setClipRect(area, Qt.ClipOperation.IntersectClip)
            yield
        finally:
            self.painter.restore()

    def use(self, fill: Paint | QBrush, line: Paint, width: float = 1, dash: str = "solid") -> None:
        if line is None:
            self.painter.setPen(Qt.PenStyle.NoPen)
        else:
            pen = QPen(QColor(line), width * self.scale)
            pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
            if DASHES[dash]:
                pen.setCapStyle(Qt.PenCapStyle.FlatCap)
                pen.setDashPattern(DASHES[dash])
            self.painter.setPen(pen)
        if fill is None:
            self.painter.setBrush(Qt.BrushStyle.NoBrush)
        else:
            self.painter.setBrush(fill if isinstance(fill, QBrush) else QColor(fill))

    def width(self, text: str, size: float = 12, bold: bool = False) -> float:
        return text_width(text, self.theme.px(size), bold)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = 12,
        color: Paint = None,
        align: float = 0,
        bold: bool = False,
        room: float | None = None,
        plain: bool = False,
    ) -> float:
        """One line, centered on y. `align` is 0 for left, 0.5 for center and 1 for right.

        Text wider than `room` is set smaller, and then cut short. Users' text must be `plain`.
        """
        pixels = self.theme.px(size)
        runs, width = _runs(text, pixels, bold, plain)
        if room is not None and width > room:
            pixels = pixels if plain else max(int(pixels * room / width), self.theme.px(9.5))
            runs, width = _runs(text, pixels, bold, plain)
            if width > room + 1:
                metrics = QFontMetricsF(theme.font(pixels, bold))
                whole = text if plain else markup.as_plain(text)
                # Names often differ only at their ends.
                cut = Qt.TextElideMode.ElideMiddle if plain else Qt.TextElideMode.ElideRight
                short = metrics.elidedText(whole, cut, room)
                runs, width = _runs(short, pixels, bold, True)
        self.painter.setPen(QColor(color or self.theme.text))
        for run in runs:
            self.painter.setFont(run.font)
            self.painter.drawText(QPointF(x - align * width + run.x, y + run.y), run.text)
        return width

    def wrapped(self, text: str, room: float, size: float = 12) -> list[str]:
        return wrapped(text, room, self.theme.px(size))

    def paragraph(self, area: QRectF, text: str, size: float = 12, color: Paint = None) -> None:
        """Wrapped, and centered in the area."""
        lines, pitch = self.wrapped(text, area.width(), size), self.theme.px(size * 1.35)
        for i, line in enumerate(lines):
            y = area.center().y() + (i - (len(lines) - 1) / 2) * pitch
            self.text(area.center().x(), y, line, size, color or self.theme.muted, 0.5)

    def line(self, x0: float, y0: float, x1: float, y1: float, color: Paint, **pen: Any) -> None:
        self.use(None, color, **pen)
        self.painter.drawLine(QPointF(x0, y0), QPointF(x1, y1))

    def stroke(self, path: QPainterPath, color: Paint, width: float = 1, **pen: Any) -> None:
        # A projector washes out thin lines, so in a presentation curves grow faster than type.
        self.use(None, color, width * (1.5 if self.scale > 1 and width < 1.9 else 1), **pen)
        self.painter.drawPath(path)

    def box(
        self, area: QRectF, fill: Paint, line: Paint = None, radius: float = 5, **pen: Any
    ) -> None:
        self.use(fill, line, **pen)
        inset = 0.5 * self.scale * pen.get("width", 1) if line else 0
        rounding = radius * self.scale
        self.painter.drawRoundedRect(
            area.adjusted(inset, inset, -inset, -inset), rounding, rounding
        )

    def card(self, area: QRectF, ground: str) -> None:
        """Fill the area with a card. Only its corners need the slow, smooth kind of fill."""
        self.painter.fillRect(area, QColor(self.theme.card))
        side = self.theme.px(6)
        for x in (area.left(), area.right() - side):
            for y in (area.top(), area.bottom() - side):
                corner = QRectF(x, y, side, side)
                self.painter.fillRect(corner, QColor(ground))
                with self.clipped(corner):
                    center_x, center_y = x + side * (x == area.left()), y + side * (y == area.top())
                    self.disc(center_x, center_y, side, self.theme.card)

    def disc(
        self, x: float, y: float, radius: float, fill: Paint, line: Paint = None, **pen: Any
    ) -> None:
        self.use(fill, line, **pen)
        self.painter.drawEllipse(QPointF(x, y), radius, radius)

    def marker(self, x: float, y: float, fill: Paint, ghost: bool = False) -> None:
        """White within black, so that it shows on any color. A ghost is a diamond."""
        size = 6.5 * self.scale
        shape = QPainterPath()
        if ghost:
            across, down = np.array([[0, 1, 0, -1], [-1, 0, 1, 0]]) * size * 1.1
            shape = path_through(x + across, y + down, closed=True)
        else:
            shape.addEllipse(QPointF(x, y), size, size)
        self.use(fill, "#111111", 3.8)
        self.painter.drawPath(shape)
        self.stroke(shape, "#ffffff", width=1.9)

    def picture(self, image: QImage, area: QRectF, shape: QPainterPath) -> None:
        """The image stretched over `area`, showing only within `shape`, with a smooth edge."""
        if self.vector:
            # Qt's SVG loses an outer clip after an inner one, and models differ in whether they
            # smooth an image. So the picture is cut out here, at print resolution.
            bounds = QRectF(shape.boundingRect().toAlignedRect())
            cutout = QImage((bounds.size() * 4).toSize(), QImage.Format.Format_ARGB32_Premultiplied)
            cutout.fill(0)
            with QPainter(cutout) as painter:
                painter.scale(4, 4)
                painter.translate(-bounds.topLeft())
                Ink(painter, self.theme).picture(image, area, shape)
            self.painter.drawImage(bounds, cutout)
            return
        # A clip has jagged edges, and a brush has none. It tiles, so the image gets a border.
        padded = image.copy(-1, -1, image.width() + 2, image.height() + 2)
        with QPainter(padded) as border:
            border.setCompositionMode(QPainter.CompositionMode.CompositionMode_Source)
            border.drawImage(padded.rect(), image)
            border.drawImage(1, 1, image)
        brush = QBrush(padded)
        place = QTransform().translate(area.x(), area.y())
        place.scale(area.width() / image.width(), area.height() / image.height())
        brush.setTransform(place.translate(-1, -1))
        self.painter.fillPath(shape, brush)

    def swatch(self, area: QRectF, XYZ: Array, radius: float = 5) -> None:
        """A stimulus. One that the screen can only approximate is marked so."""
        if not np.isfinite(XYZ).all():
            self.box(area, None, self.theme.faint, radius, dash="dash")
            if area.width() > 70 * self.scale:
                self.paragraph(area, "no color")
            return
        color = screen_hex(XYZ)
        self.box(area, color, QColor(128, 128, 128, 70), radius)
        if not SRGB.contains(XYZ):
            roomy = area.width() > 105 * self.scale and area.height() > 36 * self.scale
            y = area.bottom() - 11 * self.scale if roomy else area.center().y()
            words = "≈ approximate" if roomy else "≈"
            self.text(area.center().x(), y, words, 11 if roomy else 13, legible_on(color), 0.5)
