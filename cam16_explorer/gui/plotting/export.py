"""Any plot as PNG, SVG or PDF, with a caption, and at any size."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QRectF, QSize, QSizeF
from PySide6.QtGui import QColor, QColorSpace, QImage, QPageSize, QPainter, QPdfWriter

from cam16_explorer import files
from cam16_explorer.errors import InputError
from cam16_explorer.gui.pictures.images import encoded
from cam16_explorer.gui.style import markup
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import wrapped
from cam16_explorer.gui.style.theme import Theme
from cam16_explorer.text.numbers import printable
from cam16_explorer.text.pages import MM_PER_INCH, MM_PER_POINT, SCREEN_DPI, Page
from cam16_explorer.version import PROGRAM

from .figure import Figure

SUFFIXES = (".png", ".svg", ".pdf")
_LABEL_PIXELS = 12  # of ordinary labels, whose size on paper is the type size
_USUAL_TYPE_SIZE = 8  # points
_WIDEST = 900  # pixels; on a larger page the type grows, unless its size is given
_SMALLEST = QSize(120, 60)  # pixels, in which nothing at all can be drawn
_LARGEST_SIDE = 6000  # pixels of layout
_MOST_PIXELS = 120_000_000  # of a PNG


@dataclass(frozen=True)
class Sheet:
    """It is laid out in the pixels of a screen, whatever its size on paper."""

    figure: Figure
    area: QSize  # of the figure
    caption: str
    theme: Theme
    record: str = ""  # of the conditions, in the file's metadata
    shows_caption: bool = True
    page: Page | None = None  # Without one, a pixel is 1/96 inch.

    def _lines(self, width: int) -> tuple[str, ...]:
        room = width - self.theme.px(2 * self.figure.margin())
        return wrapped(self.caption, room, self.theme.px(11)) if self.shows_caption else ()

    def _caption_height(self, width: int) -> int:
        lines = self._lines(width)
        return self.theme.px(15 * len(lines) + self.figure.margin() - 2) if lines else 0

    @property
    def size(self) -> QSize:
        return self.area + QSize(0, self._caption_height(self.area.width()))

    @property
    def millimeters(self) -> tuple[float, float]:
        if self.page is not None:
            return self.page.width, self.page.height
        per_pixel = MM_PER_INCH / SCREEN_DPI
        return self.size.width() * per_pixel, self.size.height() * per_pixel

    @property
    def type_size(self) -> float:
        """In points, on paper."""
        width, _ = self.millimeters
        return self.theme.px(_LABEL_PIXELS) * width / self.size.width() / MM_PER_POINT

    def on(self, page: Page) -> Self:
        """Laid out anew to fill a page. Without a type size, it takes one at which the figure fits."""
        if page.type_size is None:
            page = replace(page, type_size=self._fitting_type_size(page))
        area = self._area_on(page)
        if area.expandedTo(_SMALLEST) != area:
            raise InputError(
                "The page has no room for the figure. Enlarge it, or choose smaller type."
            )
        if max(area.width(), area.height()) > _LARGEST_SIDE:
            raise InputError("The type is too small for so large a page.")
        return replace(self, area=area, page=page)

    def _area_on(self, page: Page) -> QSize:
        assert page.type_size is not None
        per_mm = self.theme.px(_LABEL_PIXELS) / (page.type_size * MM_PER_POINT)
        width, height = round(page.width * per_mm), round(page.height * per_mm)
        return QSize(width, height - self._caption_height(width))

    def _fitting_type_size(self, page: Page) -> float:
        least = self.figure.least_size(self.area / self.theme.scale) * self.theme.scale
        size = max(_USUAL_TYPE_SIZE, round(_LABEL_PIXELS * page.width / _WIDEST / MM_PER_POINT))
        for tenths in range(10 * size, 10, -1):
            area = self._area_on(replace(page, type_size=tenths / 10))
            if area.expandedTo(least) == area:
                return tenths / 10
        return 1

    def _paint(self, ink: Ink) -> None:
        k = self.theme.scale
        ink.painter.fillRect(QRectF(QPointF(), self.size), QColor(self.theme.card))
        self.figure.paint(ink, QRectF(0, 0, self.area.width(), self.area.height()))
        for row, line in enumerate(self._lines(self.area.width())):
            y = self.area.height() + (8 + 15 * row) * k
            ink.text(self.figure.margin() * k, y, line, 11, self.theme.muted)

    @property
    def _description(self) -> str:
        return printable(f"{markup.as_plain(self.caption)} {self.record}".strip())

    def image(self, ratio: float) -> QImage:
        """With `ratio` pixels to each 1/96 inch."""
        pixels = (QSizeF(*self.millimeters) * (ratio * SCREEN_DPI / MM_PER_INCH)).toSize()
        if pixels.width() * pixels.height() > _MOST_PIXELS:
            raise InputError(
                f"That would be over {_MOST_PIXELS // 10**6} megapixels. Use PDF or SVG."
            )
        image = QImage(pixels, QImage.Format.Format_RGB32)
        # At an odd ratio, the painting stops short of the edge.
        image.fill(QColor(self.theme.card))
        image.setDevicePixelRatio(
            ratio if self.page is None else pixels.width() / self.size.width()
        )
        with QPainter(image) as painter:
            self._paint(Ink(painter, self.theme))
        image.setDevicePixelRatio(1)
        image.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
        image.setDotsPerMeterX(round(1000 * SCREEN_DPI * ratio / MM_PER_INCH))
        image.setDotsPerMeterY(image.dotsPerMeterX())
        image.setText("Software", PROGRAM)
        image.setText("Description", self._description)
        return image

    def content(self, suffix: str, ratio: float = 2) -> bytes:
        """The file in the format that the suffix names. `ratio` matters only to a PNG."""
        if suffix.lower() not in SUFFIXES:
            raise InputError("End the figure's name with .png, .svg or .pdf.")
        if suffix.lower() == ".png":
            return encoded(self.image(ratio), ".png")
        return self._svg() if suffix.lower() == ".svg" else self._pdf()

    def save(self, path: Path, ratio: float = 2) -> None:
        files.write_bytes(path, self.content(path.suffix, ratio))

    def _svg(self) -> bytes:
        from .svg import SvgFile  # Not needed at start-up.

        svg = SvgFile(self.size)
        svg.device.setTitle(PROGRAM)
        svg.device.setDescription(self._description)
        with QPainter(svg.device) as painter:
            self._paint(Ink(painter, self.theme, vector=True, stand_in=svg.stand_in))
        return svg.content(*self.millimeters)

    def _pdf(self) -> bytes:
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        pdf = QPdfWriter(buffer)
        pdf.setResolution(SCREEN_DPI)
        points = QSizeF(*self.millimeters) / MM_PER_POINT
        page = QPageSize(points, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch)
        pdf.setPageSize(page)
        pdf.setPageMargins(QMarginsF())
        pdf.setCreator(PROGRAM)
        pdf.setTitle(self._description)
        with QPainter(pdf) as painter:
            whole = QSizeF(page.sizePoints()) * (SCREEN_DPI / 72)  # Qt rounds a page to points.
            painter.scale(whole.width() / self.size.width(), whole.height() / self.size.height())
            self._paint(Ink(painter, self.theme, vector=True))
        return bytes(buffer.data().data())
