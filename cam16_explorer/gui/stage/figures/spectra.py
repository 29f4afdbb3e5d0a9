"""Surfaces as they look under the lamp, beside their reflectances and the lamp's power."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from PySide6.QtCore import QRectF

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.knobs import lamp_in_words
from cam16_explorer.analysis.metamers import metameric_pair
from cam16_explorer.analysis.status import seen_color
from cam16_explorer.appearance.correlates import JCH
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.colorimetry.spectra import GRID
from cam16_explorer.colorimetry.surfaces import overshoot
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.documents.lessons.exhibits import Spectra
from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.axes import Axes
from cam16_explorer.gui.style.ink import Ink, legible_on
from cam16_explorer.gui.style.shapes import path_through
from cam16_explorer.scene import Scene

from .large import Large, columns_of, fill

_DASHES = ("solid", "dash")
_BOUNDS = Bounds(400, 700, bottom=0, top=1)


class _Surface(NamedTuple):
    seen: Array  # the display color that looks as it does
    wavelengths: Array
    reflectance: Array


@dataclass(frozen=True, eq=False)
class SpectraFigure(Large):
    surfaces: list[_Surface]
    lamp: White
    heading: str

    @classmethod
    def of(cls, exhibit: Spectra, scene: Scene) -> Self:
        if not scene.has_stimulus or np.abs(scene.display_XYZ).max() > 1e3:
            raise InputError("No surface has this color.")
        scenes = list(metameric_pair(scene))
        heading = "Reflectances"
        if not exhibit.metamer:
            scenes = [scene] if scene.has_measured_spectrum else scenes[:1]
            heading = "Reflectance" if scene.has_measured_spectrum else "Reflectance, estimated"
        surfaces = []
        for each in scenes:
            spectrum = each.color.spectrum
            assert spectrum is not None
            curve = np.array(spectrum.wavelengths), np.array(spectrum.values)
            surfaces.append(_Surface(seen_color(each, JCH), *curve))
        if overshoot(surfaces[0].reflectance) > 0.02:
            heading = "Reflectance beyond 0 to 1"
        return cls(surfaces, scene.white, heading)

    def paint_large(self, ink: Ink, area: QRectF) -> None:
        k = ink.scale
        swatches = QRectF(area.x(), area.y(), area.width() * 0.42, area.height())
        places = columns_of(swatches, len(self.surfaces))
        for surface, place, dash in zip(self.surfaces, places, _DASHES, strict=False):
            fill(ink, place, surface.seen)
            if len(places) > 1:  # a key to its curve
                x, y = place.center().x(), place.bottom() - 18 * k
                key = path_through([x - 26 * k, x + 26 * k], [y, y])
                ink.stroke(key, legible_on(screen_hex(surface.seen)), width=3, dash=dash)
        self._paint_plot(ink, area.adjusted(swatches.width(), 0, 0, 0))

    def _paint_plot(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        axes = Axes(area.adjusted(40 * k, 40 * k, -26 * k, -40 * k), _BOUNDS)
        room, y = axes.area, area.y() + 20 * k
        used = ink.text(room.x(), y, self.heading, 15, bold=True, room=room.width() * 0.55)
        name = lamp_in_words(self.lamp)
        rest = room.width() - used - 30 * k
        width = ink.text(room.right(), y, name, 15, colors.muted, align=1, room=rest)
        ink.box(QRectF(room.right() - width - 19 * k, y - 7 * k, 14 * k, 14 * k), colors.faint)

        axes.draw(ink, x_ticks=[400, 500, 600, 700], y_ticks=[0, 0.5, 1])
        ink.text(room.center().x(), room.bottom() + 28 * k, "Wavelength (nm)", 13, align=0.5)
        power = self.lamp.power().clip(min=0)
        power = power / (power[(_BOUNDS.left <= GRID) & (_BOUNDS.right >= GRID)].max() or 1)
        outline = np.column_stack([[GRID[0], *GRID, GRID[-1]], [0, *power, 0]])
        with ink.clipped(room):
            ink.use(colors.hover, colors.faint, width=1.5)
            ink.painter.drawPath(axes.loop(outline))
            for surface, dash in zip(self.surfaces, _DASHES, strict=False):
                curve = axes.path(surface.wavelengths, surface.reflectance)
                ink.stroke(curve, colors.text, width=3, dash=dash)

    def spoken(self) -> str:
        return f"{self.heading}, under {self.lamp.label}"
