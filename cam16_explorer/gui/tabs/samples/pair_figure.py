"""Two sets at a glance: one pair's colors, the statistics of all, and an arrow for each."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.pairs import Differences, Statistics
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import screen_bytes
from cam16_explorer.colorimetry.row_conditions import Indexes
from cam16_explorer.colorimetry.surfaces import DAYLIGHT
from cam16_explorer.colorimetry.vision import Vision
from cam16_explorer.gui.plotting.axes import Axes, ticks
from cam16_explorer.gui.plotting.dots import MOST_ARROWS, paint_arrows, paint_dots
from cam16_explorer.gui.plotting.figure import Figure, Link
from cam16_explorer.gui.style.ink import SWATCH_EDGE, Ink
from cam16_explorer.gui.style.markup import as_plain
from cam16_explorer.text.differences import distance_symbol, how_paired, pair_in_words
from cam16_explorer.text.numbers import fixed

_MAGNIFICATIONS = (1, 2, 5, 10, 20, 50, 100)
_LONGEST_ARROW = 0.33  # of the plot's width
_DOT_REACH = 9  # pixels
_STATISTICS = ("Mean", "95th percentile", "Maximum")


def _has_room_for_arrows(area: QRectF, k: float) -> bool:
    return area.width() >= 540 * k


@dataclass(frozen=True, eq=False)
class PairsFigure(Figure):
    differences: Differences
    chosen: int | None  # Without one, it shows the pair that is farthest apart.
    vision: Vision

    @property
    def shown_pair(self) -> int:
        return self.differences.worst if self.chosen is None else self.chosen

    @cached_property
    def _plotted(self) -> Indexes:
        """The pairs that get an arrow: of very many, some at even steps and the one that is shown."""
        count = len(self.differences)
        return np.union1d(np.arange(0, count, math.ceil(count / MOST_ARROWS)), [self.shown_pair])

    @cached_property
    def _starts(self) -> Array:
        return self.differences.first.ucs[self._plotted, 1:]

    @cached_property
    def _steps(self) -> Array:
        return self.differences.second.ucs[self._plotted, 1:] - self._starts

    @cached_property
    def _magnification(self) -> int:
        """Most differences that matter are too small to see at their true length."""
        around = Bounds.around(self._starts)
        width = 20 if around is None else max(around.width, around.height, 20)
        longest = np.nan_to_num(np.hypot(*self._steps.T)).max()
        fitting = [each for each in _MAGNIFICATIONS if each * longest <= _LONGEST_ARROW * width]
        return max(fitting, default=1) if longest > 1e-9 else 1

    @property
    def _ends(self) -> Array:
        return self._starts + self._magnification * self._steps

    def _axes(self, area: QRectF, k: float) -> Axes:
        width = min(0.46 * area.width(), 1.35 * area.height())
        room = QRectF(area.right() - width, area.y(), width, area.height())
        room.adjust(30 * k, 32 * k, -14 * k, -24 * k)
        around = Bounds.around(np.concatenate([self._starts, self._ends])) or Bounds(0, 0, 0, 0)
        around = around.padded(0.07, least=1)
        across, down = max(room.width(), 1), max(room.height(), 1)
        per_pixel = max(around.width / across, around.height / down)
        return Axes(room, Bounds.centered(*around.center, per_pixel * across, per_pixel * down))

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, axes = ink.scale, self._axes(area, ink.scale)
        left = QRectF(area.adjusted(12 * k, 0, 0, -8 * k))
        has_arrows = _has_room_for_arrows(area, k)
        left.setRight(axes.area.left() - 42 * k if has_arrows else area.right() - 12 * k)
        pairing = self.differences.pairing
        heading = f"{pairing.second.title} against {pairing.first.title}"
        ink.text(left.x(), left.y() + 18 * k, heading, 13, bold=True, room=left.width(), plain=True)
        swatches = left.adjusted(0, 34 * k, 0, -124 * k)
        if swatches.height() >= 16 * k:
            self._paint_swatches(ink, swatches)
        self._paint_words(ink, left.adjusted(0, 0, 0, -68 * k))
        self._paint_statistics(ink, left, top=left.bottom() - 60 * k)
        if has_arrows:
            self._paint_arrows(ink, axes)

    def _swatch_rows(self) -> dict[str, Array]:
        """Two surfaces may match in daylight and differ here, so they are shown under both lamps."""
        first, second, pair = self.differences.first, self.differences.second, self.shown_pair
        here = {"seen here": self.differences.seen(pair)}
        if first.gamut.lit_by in (None, DAYLIGHT):
            return here
        return {"in daylight": np.array([first.display_XYZ[pair], second.display_XYZ[pair]])} | here

    def _paint_swatches(self, ink: Ink, area: QRectF) -> None:
        k, differences = ink.scale, self.differences
        # On whole pixels, or the ground would show as a line between the two.
        half_width = int(area.width()) // 2
        both = QRect(round(area.x()), round(area.y()), 2 * half_width, int(area.height()))
        rows = self._swatch_rows()
        height = both.height() // len(rows)
        for row, (words, colors) in enumerate(rows.items()):
            top = both.y() + row * height
            for side, XYZ in enumerate(self.vision.painted(colors)):
                half = QRectF(both.x() + side * half_width, top, half_width, height)
                ink.swatch(half, XYZ, radius=0, has_edge=False)
            x = both.x() + 4 * k + ink.tag_area(0, 0, words).width() / 2
            ink.tag(x, top + min(11 * k, height / 2), words)
        both.setHeight(height * len(rows))
        ink.box(QRectF(both), fill=None, line=SWATCH_EDGE, radius=0)
        for side, samples in enumerate((differences.pairing.first, differences.pairing.second)):
            x, y = both.x() + (side + 0.5) * half_width, both.bottom() + 11 * k
            ink.text(x, y, samples.title, 11, ink.theme.muted, 0.5, room=half_width - 6, plain=True)

    def _paint_words(self, ink: Ink, area: QRectF) -> None:
        k, differences, pair = ink.scale, self.differences, self.shown_pair
        name = differences.pairing.label(pair)
        lead = (
            name
            if self.chosen is not None
            else f"Largest {as_plain(distance_symbol(differences.first.model))}: {name}"
        )
        ink.text(
            area.x(), area.bottom() - 25 * k, lead, 12, bold=True, room=area.width(), plain=True
        )
        ink.text(
            area.x(), area.bottom() - 9 * k, pair_in_words(differences, pair), room=area.width()
        )

    def _rows(self) -> dict[str, Statistics]:
        differences = self.differences
        return {
            distance_symbol(differences.first.model): Statistics.of(differences.dE),
            "CIEDE2000": Statistics.of(differences.dE00),
        }

    def _paint_statistics(self, ink: Ink, area: QRectF, top: float) -> None:
        k, muted = ink.scale, ink.theme.muted
        rights = [area.x() + share * area.width() for share in (0.48, 0.78, 1)]
        ink.line(area.left(), round(top) + 0.5, area.right(), round(top) + 0.5, ink.theme.grid)
        y = top + 12 * k
        paired = how_paired(self.differences.pairing)
        ink.text(area.x(), y, paired, 11, muted, room=0.36 * area.width())
        for right, word in zip(rights, _STATISTICS, strict=True):
            ink.text(right, y, word, 11, muted, align=1, room=0.27 * area.width())
        for name, statistics in self._rows().items():
            y += 20 * k
            ink.text(area.x(), y, name, 12, muted)
            for right, value in zip(rights, statistics, strict=True):
                ink.text(right, y, fixed(value), 14, align=1, bold=True)

    def _paint_arrows(self, ink: Ink, axes: Axes) -> None:
        k, colors, area, bounds = ink.scale, ink.theme, axes.area, axes.bounds
        _, across, up = self.differences.first.model.uniform_space().axes
        words = "Arrows to the second set"
        if len(self._plotted) < len(self.differences):
            words = f"Arrows for {len(self._plotted)} of the pairs"
        if self._magnification > 1:
            words += f", {self._magnification}× as long"
        ink.text(area.right(), area.y() - 14 * k, words, 11, colors.muted, 1, room=area.width())
        ink.text(area.left() - 6 * k, area.y() - 14 * k, up, 12, colors.muted, align=1)
        ink.text(area.right() + 2 * k, area.bottom() - 7 * k, across, 12, colors.muted)
        axes.draw(ink, x_ticks=ticks(bounds.left, bounds.right, most=5), label_room=28 * k)
        starts, ends = axes.places(self._starts), axes.places(self._ends)
        fills = screen_bytes(
            self.vision.simulated(self.differences.first.display_XYZ[self._plotted])
        )
        with ink.clipped(area):
            paint_dots(ink, area, starts[:, 0], starts[:, 1], fills)
            paint_arrows(ink, starts, ends)
            x, y = starts[np.searchsorted(self._plotted, self.shown_pair)]
            if math.isfinite(x + y):
                ink.disc(x, y, 7.5 * k, fill=None, line=colors.text)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Link | None:
        offsets = self._axes(area, scale).places(self._starts) - (point.x(), point.y())
        distances = np.nan_to_num(np.hypot(*offsets.T), nan=np.inf)
        if distances.min() > _DOT_REACH * scale or not _has_room_for_arrows(area, scale):
            return None
        return Link(int(self._plotted[distances.argmin()]))

    def spoken(self) -> str:
        rows = [
            f"{name}: "
            + ", ".join(f"{word} {fixed(x)}" for word, x in zip(_STATISTICS, row, strict=True))
            for name, row in self._rows().items()
        ]
        return ". ".join([how_paired(self.differences.pairing), *rows])
