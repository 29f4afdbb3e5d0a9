"""A painter that knows the theme.

Type sizes, line widths and corner radii are in pixels at normal scale, and grow on the stage.
Positions are used as given, so callers multiply them by `ink.scale`, which they often call `k`.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QImage,
    QPagedPaintDevice,
    QPainter,
    QPainterPath,
    QPen,
    QTransform,
)
from PySide6.QtWidgets import QWidget

from cam16_explorer.colorimetry.arrays import Array, Triple, as_triple
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex

from . import theme
from .lettering import Run, fitted_runs, for_pdf, runs_of, text_width, wrapped
from .shapes import path_through

Paint: TypeAlias = str | QColor | None
DASHES: dict[str, Sequence[float]] = {
    "solid": (),
    "dash": (4, 2.5),
    "dot": (1, 2),
    "dash-dot": (7, 2, 1.5, 2),
    "long": (10, 3),
    "short": (2.5, 2.5),
    "dash-dot-dot": (6, 2, 1.5, 2, 1.5, 2),
    "wide": (6, 6),
    "long-short": (12, 2.5, 4, 2.5),
}
SWATCH_EDGE = QColor(128, 128, 128, 70)  # shows on a light ground and on a dark one


@lru_cache(maxsize=256)
def _pen(color: str, width: float, dash: str) -> QPen:
    """Making a pen takes longer than drawing a short line with it."""
    pen = QPen(QColor(color), width)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if DASHES[dash]:
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setDashPattern(DASHES[dash])
    return pen


@lru_cache(maxsize=1024)
def _is_in_sRGB(XYZ: Triple) -> bool:
    """Most swatches keep their color during a drag."""
    return bool(SRGB.contains(XYZ))


def clear_image(size: QSizeF, ratio: float) -> QImage:
    """A transparent image to paint on, with `ratio` pixels to each unit of its size."""
    image = QImage((size * ratio).toSize(), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(0)
    return image


def image_of(pixels: NDArray[np.uint8]) -> QImage:
    """A copy of RGB or RGBA bytes (rows, columns, 3 or 4), in a format that Qt paints quickly."""
    rows, columns, channels = pixels.shape
    if channels == 3:
        given = QImage.Format.Format_RGB888
        wanted = QImage.Format.Format_RGB32
    else:
        given = QImage.Format.Format_RGBA8888
        wanted = QImage.Format.Format_ARGB32_Premultiplied
    data = np.ascontiguousarray(pixels)
    return QImage(data.data, columns, rows, columns * channels, given).convertToFormat(wanted)


def legible_on(color: str) -> str:
    """Near black or near white, whichever reads better on a color given as #rrggbb."""
    R, G, B = bytes.fromhex(color.removeprefix("#"))
    luma = 0.25 * R + 0.67 * G + 0.08 * B
    return "#111111" if luma > 132 else "#f4f4f4"


class Ink:
    def __init__(
        self,
        painter: QPainter,
        colors: theme.Theme,
        vector: bool = False,
        stand_in: Callable[[Sequence[Run], float], str] | None = None,
    ) -> None:
        """`vector` is for painting into an SVG or a PDF.

        `stand_in` takes each line of text with its alignment, and gives what to paint in its place.
        """
        self._stand_in = stand_in
        self.painter = painter
        self.theme = colors
        self.scale = colors.scale
        self.vector = vector
        # An export has no controls lying over it, so a figure need not keep room for them.
        self.is_export = not isinstance(painter.device(), QWidget)
        painter.setRenderHints(
            QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
        )

    @classmethod
    @contextmanager
    def on(cls, widget: QWidget) -> Iterator["Ink"]:
        with QPainter(widget) as painter:
            yield cls(painter, theme.current())

    def enlarged(self, scale: float) -> "Ink":
        """The same ink at another scale, if that is larger."""
        larger = replace(self.theme, scale=max(scale, self.scale))
        return Ink(self.painter, larger, self.vector, self._stand_in)

    @contextmanager
    def clipped(self, area: QRectF) -> Iterator[None]:
        self.painter.save()
        try:
            self.painter.setClipRect(area, Qt.ClipOperation.IntersectClip)
            yield
        finally:
            self.painter.restore()

    @contextmanager
    def upright_at(self, x: float, y: float) -> Iterator[None]:
        """Paint about this point as the origin, turned so that text reads upward."""
        self.painter.save()
        try:
            self.painter.translate(x, y)
            self.painter.rotate(-90)
            yield
        finally:
            self.painter.restore()

    @contextmanager
    def dimmed(self, opacity: float) -> Iterator[None]:
        self.painter.setOpacity(opacity)
        try:
            yield
        finally:
            self.painter.setOpacity(1)

    def use(self, fill: Paint | QBrush, line: Paint, width: float = 1, dash: str = "solid") -> None:
        """Set the brush and the pen for the next shape. None leaves out the fill or the outline."""
        if line is None:
            self.painter.setPen(Qt.PenStyle.NoPen)
        else:
            self.use_pen(line, width, dash)
        if fill is None:
            self.painter.setBrush(Qt.BrushStyle.NoBrush)
        else:
            self.painter.setBrush(fill if isinstance(fill, QBrush) else QColor(fill))

    def use_pen(self, color: str | QColor, width: float = 1, dash: str = "solid") -> None:
        name = color if isinstance(color, str) else color.name(QColor.NameFormat.HexArgb)
        self.painter.setPen(_pen(name, width * self.scale, dash))

    def width(self, text: str, size: float = 12, bold: bool = False) -> float:
        return text_width(text, self.theme.type_px(size), bold)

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
        """Paint one line, centered on y, and return its width in pixels.

        `align` is 0 for left, 0.5 for center and 1 for right. Text wider than `room` is set
        smaller, and then cut short. A user's text must be `plain`: it is then not searched for
        symbols, and keeps its size.
        """
        pixels = self.theme.type_px(size)
        runs, width = runs_of(text, pixels, bold, plain)
        if room is not None and width > room:
            if not plain:
                pixels = max(int(pixels * room / width), self.theme.smallest_type)
            runs, width = fitted_runs(text, pixels, bold, plain, room)
        self.use_pen(color or self.theme.text)
        if self._stand_in is not None and runs:
            self.painter.setFont(runs[0].font)
            anchor = round(2 * align) / 2  # its start, middle or end
            place = QPointF(x + (anchor - align) * width, y + runs[0].y)
            self.painter.drawText(place, self._stand_in(runs, anchor))
            return width
        if isinstance(self.painter.device(), QPagedPaintDevice):
            runs, width = for_pdf(runs)
        for run in runs:
            self.painter.setFont(run.font)
            self.painter.drawText(QPointF(x - align * width + run.x, y + run.y), run.text)
        return width

    def tag(
        self,
        x: float,
        y: float,
        text: str,
        bold: bool = False,
        plain: bool = False,
        color: Paint = None,
    ) -> None:
        """Paint a small label, centered on the point, on a backing that sets it off from any color."""
        self.backing(self.tag_area(x, y, text, bold))
        self.text(x, y, text, size=11, color=color, align=0.5, bold=bold, plain=plain)

    def tag_area(self, x: float, y: float, text: str, bold: bool = False) -> QRectF:
        width, height = self.width(text, 11, bold) + 6 * self.scale, 14 * self.scale
        return QRectF(x - width / 2, y - height / 2, width, height)

    def backing(self, area: QRectF, is_dense: bool = False) -> None:
        """Muted text needs a dense one, to be read over bright colors."""
        veil = QColor(self.theme.card)
        veil.setAlpha(235 if is_dense else 185)
        self.box(area, veil, radius=3)

    def wrapped(self, text: str, room: float, size: float = 12) -> tuple[str, ...]:
        return wrapped(text, room, self.theme.type_px(size))

    def paragraph(self, area: QRectF, text: str, size: float = 12, color: Paint = None) -> None:
        """Paint text wrapped to the area's width, and centered in the area."""
        lines = self.wrapped(text, area.width(), size)
        line_height = self.theme.px(size * 1.35)
        middle_line = (len(lines) - 1) / 2
        for index, line in enumerate(lines):
            y = area.center().y() + (index - middle_line) * line_height
            self.text(area.center().x(), y, line, size, color or self.theme.muted, align=0.5)

    def line(self, x0: float, y0: float, x1: float, y1: float, color: Paint, **pen: Any) -> None:
        self.use(None, color, **pen)
        self.painter.drawLine(QPointF(x0, y0), QPointF(x1, y1))

    def stroke(self, path: QPainterPath, color: Paint, width: float = 1, **pen: Any) -> None:
        if self.vector and path.length() == 0:  # Qt would write it into a PDF as a syntax error.
            return
        # A projector washes out thin lines, so on the stage curves grow faster than type.
        if self.scale > 1 and width < 1.9:
            width *= 1.5
        self.use(None, color, width, **pen)
        self.painter.drawPath(path)

    def box(
        self, area: QRectF, fill: Paint, line: Paint = None, radius: float = 5, **pen: Any
    ) -> None:
        """Paint a rounded rectangle, with its outline just inside the area."""
        self.use(fill, line, **pen)
        inset = 0.5 * self.scale * pen.get("width", 1) if line else 0
        rounding = radius * self.scale
        inner = area.adjusted(inset, inset, -inset, -inset)
        self.painter.drawRoundedRect(inner, rounding, rounding)

    def disc(
        self, x: float, y: float, radius: float, fill: Paint, line: Paint = None, **pen: Any
    ) -> None:
        self.use(fill, line, **pen)
        self.painter.drawEllipse(QPointF(x, y), radius, radius)

    def marker(self, x: float, y: float, fill: Paint, ghost: bool = False) -> None:
        """Paint a disc, or a diamond for a ghost. Its white-in-black outline shows on any color."""
        size = 6.5 * self.scale
        shape = QPainterPath()
        if ghost:
            across = np.array([0, 1, 0, -1]) * size * 1.1
            down = np.array([-1, 0, 1, 0]) * size * 1.1
            shape = path_through(x + across, y + down, closed=True)
        else:
            shape.addEllipse(QPointF(x, y), size, size)
        self.use(fill, line="#111111", width=3.8)
        self.painter.drawPath(shape)
        self.stroke(shape, "#ffffff", width=1.9)

    def picture(self, image: QImage, area: QRectF, shape: QPainterPath) -> None:
        """The image stretched over `area`, showing only within `shape`, with a smooth edge."""
        if self.vector:
            self._picture_for_print(image, area, shape)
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

    def _picture_for_print(self, image: QImage, area: QRectF, shape: QPainterPath) -> None:
        # Qt's SVG loses an outer clip after an inner one, and viewers differ in whether they
        # smooth an image. So the picture is cut out here, at four times the resolution.
        bounds = QRectF(shape.boundingRect().toAlignedRect())
        cutout = clear_image(bounds.size(), ratio=4)
        with QPainter(cutout) as painter:
            painter.translate(-bounds.topLeft())
            Ink(painter, self.theme).picture(image, area, shape)
        cutout.setDevicePixelRatio(1)
        self.painter.drawImage(bounds, cutout)

    def swatch(
        self,
        area: QRectF,
        XYZ: Array,
        radius: float = 5,
        fill: str | None = None,
        has_edge: bool = True,
    ) -> None:
        """Paint a stimulus, XYZ (3,). One that the screen can only approximate is marked so.

        Two that are to be compared have no edge, since a line between them hides a small difference.
        """
        if not np.isfinite(XYZ).all():
            self.box(area, fill=None, line=self.theme.faint, radius=radius, dash="dash")
            if area.width() > 70 * self.scale:
                self.paragraph(area, "no color")
            return
        color = fill or screen_hex(XYZ)
        self.box(area, fill=color, line=SWATCH_EDGE if has_edge else None, radius=radius)
        if _is_in_sRGB(as_triple(XYZ)):
            return
        x = area.center().x()
        if area.width() > 105 * self.scale and area.height() > 36 * self.scale:
            y = area.bottom() - 11 * self.scale
            self.text(x, y, "≈ approximate", size=11, color=legible_on(color), align=0.5)
        else:
            self.text(x, area.center().y(), "≈", size=13, color=legible_on(color), align=0.5)
