"""The key colors, or the samples, as each kind of vision has them, with the closest pair."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF

from cam16_explorer.analysis.design.confusion import (
    EASILY_CONFUSED,
    MOST_COLORS,
    ClosestPair,
    closest_pair,
)
from cam16_explorer.analysis.editing import selected_cell
from cam16_explorer.analysis.nearest import nearest_colors
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.arrays import Triple, as_triple
from cam16_explorer.colorimetry.palette import Cell
from cam16_explorer.colorimetry.rgb import screen_hexes
from cam16_explorer.colorimetry.vision import DEFICIENCIES, TYPICAL, Vision
from cam16_explorer.gui.plotting.figure import Figure, Link, Notice
from cam16_explorer.gui.style.ink import SWATCH_EDGE, Ink, legible_on
from cam16_explorer.gui.widgets.basics import named
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.text.numbers import printable

from .card import Card, Subject, inside, paint_verdict

_TIP = (
    "The two colors that are hardest to tell apart for each kind of vision, with their distance. "
    f"Under {EASILY_CONFUSED}, do not rely on color alone. Click a line to see everything that way."
)


class _Line(NamedTuple):
    vision: Vision
    fills: tuple[str, ...]
    pair: ClosestPair

    @property
    def heading(self) -> str:
        return "Typical" if self.vision.is_typical else self.vision.name.split()[-1].capitalize()


@lru_cache(maxsize=2)
def _lines(colors: tuple[Triple, ...], model: Model, severity: float) -> tuple[_Line, ...]:
    XYZ = nearest_colors(np.array(colors))
    visions = [Vision(kind, severity) for kind in (TYPICAL, *DEFICIENCIES)]
    return tuple(
        _Line(vision, tuple(screen_hexes(vision.painted(XYZ))), closest_pair(XYZ, model, vision))
        for vision in visions
    )


@dataclass(frozen=True)
class ConfusionFigure(Figure):
    names: tuple[str, ...]
    lines: tuple[_Line, ...]
    chosen: str  # the kind of vision that the window has
    gives_verdicts: bool  # Neighboring steps of one row are meant to be close.

    def _places(self, area: QRectF, k: float) -> list[QRectF]:
        room = inside(area, k)
        height = min(room.height() / len(self.lines), 64 * k)
        return [
            QRectF(room.x(), room.y() + index * height, room.width(), height - 4 * k)
            for index in range(len(self.lines))
        ]

    def _pair_names(self, pair: ClosestPair) -> str:
        return printable(f"{self.names[pair.first]}, {self.names[pair.second]}")

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        places = self._places(area, k)
        headings = max(ink.width(line.heading, 11.5) for line in self.lines) + 8 * k
        for line, place in zip(self.lines, places, strict=True):
            y, pair = place.center().y(), line.pair
            color = colors.text if line.vision.kind == self.chosen else colors.muted
            ink.text(place.x(), y, line.heading, 11.5, color)
            strip = place.adjusted(headings, 0, -max(0.3 * place.width(), 104 * k), 0)
            self._paint_strip(ink, strip, line)
            x = strip.right() + 8 * k
            after = x
            if self.gives_verdicts:
                after = paint_verdict(ink, x, y - 7 * k, pair.is_distinct)
            ink.text(after, y - 7 * k, f"Δ*E′* {pair.distance:.0f}", 12.5, bold=True)
            names, room = self._pair_names(pair), place.right() - x + 4 * k
            ink.text(x, y + 9 * k, names, 11, colors.muted, room=room, plain=True)

    def _paint_strip(self, ink: Ink, strip: QRectF, line: _Line) -> None:
        """A dash marks each of the closest two."""
        k = ink.scale
        pitch = strip.width() / len(line.fills)
        gap = 2 * k if pitch > 8 * k else 0
        for index, fill in enumerate(line.fills):
            place = QRectF(strip.x() + index * pitch, strip.y(), pitch - gap, strip.height())
            ink.box(place, fill, line=SWATCH_EDGE if gap else None, radius=3 if gap else 0)
            if index in (line.pair.first, line.pair.second):
                x, y, half = place.center().x(), place.bottom() - 5 * k, min(4 * k, pitch / 4)
                ink.line(x - half, y, x + half, y, legible_on(fill), width=1.5)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Link | None:
        for line, place in zip(self.lines, self._places(area, scale), strict=True):
            if place.contains(point):
                return Link(line.vision.kind)
        return None

    def spoken(self) -> str:
        return "; ".join(
            f"{line.heading}: {self._pair_names(line.pair)}, ΔE′ {line.pair.distance:.0f}"
            for line in self.lines
        )


class ConfusionCard(Card):
    def __init__(self, panel: Panel) -> None:
        super().__init__("Can they be told apart?", "confusion", _TIP, height=152)
        self._store = panel.store
        panel.on(self.plot.followed, lambda kind: self._store.set_view(vision=kind), self.plot)
        tip = "Which colors are compared with one another."
        self._among = named(Combo({}, width=116), "confusion.among", "Colors to compare", tip)
        panel.sets_view(self._among, "told_apart")
        self.lay_out(self._among)

    def draw(self, subject: Subject) -> None:
        view = self._store.view
        sets = _sets_of(subject)
        self._among.setVisible(bool(sets))
        if not sets:
            self.plot.show_figure(Notice("This needs a palette, or two samples."))
            return
        among = view.told_apart if view.told_apart in sets else next(iter(sets))
        self._among.set_items({key: each.title for key, each in sets.items()})
        self._among.select(among)
        _, names, colors = sets[among]
        severity = 1 if subject.vision.is_typical else subject.vision.severity
        lines = _lines(colors, subject.model, severity)
        figure = ConfusionFigure(names, lines, chosen=view.vision, gives_verdicts=among != "row")
        self.plot.show_figure(figure)
        space = subject.model.uniform_space().name
        self.plot.caption = f"The closest pair in {space}, at a severity of {severity:.0%}."


class _Set(NamedTuple):
    title: str
    names: tuple[str, ...]
    colors: tuple[Triple, ...]


def _sets_of(subject: Subject) -> dict[str, _Set]:
    """Those with at least two colors, by the keys that the view has for them."""
    scene, palette = subject.scene, subject.palette

    def of_cells(title: str, names: list[str], cells: list[Cell]) -> _Set:
        return _Set(title, tuple(names), tuple(map(palette.color_at, cells)))

    sets = {}
    rows = range(len(palette.rows))
    selected = selected_cell(scene)
    if len(rows) > 1:
        names = [row.name for row in palette.rows]
        sets["keys"] = of_cells("Key colors", names, [palette.key_cell(row) for row in rows])
        step = (selected or palette.key_cell(0)).step
        title = f"Step {palette.labels[step]}"
        sets["step"] = of_cells(title, names, [Cell(row, step) for row in rows])
    XYZ = scene.sample_display_colors[:MOST_COLORS]
    known = np.flatnonzero(np.isfinite(XYZ).all(axis=1)).tolist()
    if len(known) > 1:
        title = "Samples" if len(scene.samples) <= MOST_COLORS else f"{MOST_COLORS} samples"
        names = [scene.samples.names[row] for row in known]
        sets["samples"] = _Set(title, tuple(names), tuple(map(as_triple, XYZ[known])))
    if rows:
        cells = [Cell(selected.row if selected else 0, step) for step in range(len(palette.labels))]
        sets["row"] = of_cells("This row", list(palette.labels), cells)
    return sets
