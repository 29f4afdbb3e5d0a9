"""The figure of the solid, with its floor, the cages of other gamuts, and the colors as points."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QPainterPath

from cam16_explorer.analysis.boundary import boundary_of
from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.solid import Room, Space, cage_in
from cam16_explorer.analysis.volumes import volume_here
from cam16_explorer.colorimetry.arrays import Array, Mask, channels, from_polar
from cam16_explorer.colorimetry.mesh import parted
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.gui.plotting.axes import Axes, ticks
from cam16_explorer.gui.plotting.dots import paint_dots
from cam16_explorer.gui.plotting.figure import Figure, Pane, title
from cam16_explorer.gui.plotting.outlines import (
    REFERENCE_DASH,
    Key,
    Outlined,
    legend_area,
    paint_legend,
)
from cam16_explorer.gui.style.ink import Ink, Paint, image_of
from cam16_explorer.gui.style.shapes import path_through
from cam16_explorer.scene import Scene
from cam16_explorer.text.gamuts import rounded_volume

from .picture import Picture, Shot, picture_of
from .points import Spot, dot_under, points_of
from .shape import WORDS_WIDTH, is_wide

CUT_BOX_WIDTH = 158
_PANE = "solid"
_CLOSEST = 12  # times the whole; any closer, the surface's triangles would show
_PIXELS_IN_MOTION = 60_000
_PIXELS_AT_REST = 2_500_000
_DIMMED = 0.5
_SEEN_THROUGH = 0.8
_ON_DARK_AND_LIGHT = "#101010"


class Cage(NamedTuple):
    points: Array  # (n, 3), parted by rows of NaN
    name: str
    dash: str


class _View(NamedTuple):
    """The solid as it stands in one area of the screen."""

    shot: Shot
    axes: Axes
    picture: Picture | None
    slack: float  # A point this far behind the surface still counts as on it.

    def place(self, points: Array) -> tuple[Array, Array, Mask]:
        """x and y on the screen of points (n, 3), and whether the solid hides each."""
        right, up, nearness = channels(self.shot.camera.seen(points))
        is_hidden = np.zeros(len(points), dtype=bool)
        if self.picture is not None:
            is_hidden = nearness < self.picture.nearness_at(right, up) - self.slack
        return self.axes.x(right), self.axes.y(up), is_hidden

    def stroke_unhidden(self, ink: Ink, points: Array, color: Paint) -> None:
        x, y, is_hidden = self.place(points)
        ink.stroke(_path(x, y, ~is_hidden), color)


@dataclass(frozen=True, eq=False)
class SolidFigure(Figure):
    is_elastic = True

    scene: Scene
    shot: Shot
    room: Room
    outlined: Sequence[Outlined]
    words: str  # the sentence under the heading
    is_moving: bool = False
    has_controls: bool = True
    visible: Bounds | None = None  # None when it is not zoomed

    @property
    def heading(self) -> str:
        return f"{self.scene.gamut.name} as a solid, in {self.shot.space.name}"

    def spoken(self) -> str:
        return f"{self.heading}. {self.words}"

    def _home_axes(self, area: QRectF, k: float) -> Axes:
        above, below = (4, 4) if is_wide(area, k) else (56, 38)
        room = area.adjusted(2, above * k, -2, -below * k)
        width = 2.0 * self.room.radius
        height = max(1.3 * self.room.height, 1.75 * self.room.radius)
        per_pixel = max(width / max(room.width(), 1), height / max(room.height(), 1))
        return Axes(
            room, Bounds.centered(0, 0, room.width() * per_pixel, room.height() * per_pixel)
        )

    def axes(self, area: QRectF, k: float) -> Axes:
        home = self._home_axes(area, k)
        return replace(home, bounds=self.visible or home.bounds)

    def panes(self, area: QRectF, scale: float) -> dict[str, Pane]:
        home, space = self._home_axes(area, scale), self.shot.space
        right, up, _ = self.shot.camera.seen(space.points(self.scene.look)).tolist()
        pane = Pane(
            area=home.area,
            home=home.bounds,
            least_width=home.bounds.width / _CLOSEST,
            least_height=home.bounds.height / _CLOSEST,
            meaning=(space.key, space.model.id),
            keeps_aspect=True,
            focus=(right, up),
        )
        return {_PANE: pane}

    def within(self, visible: Mapping[str, Bounds], moving: bool) -> Self:
        return replace(self, visible=visible[_PANE], is_moving=self.is_moving or moving)

    def fitted(self) -> dict[str, Bounds]:
        bounds = Bounds.around(self.shot.camera.seen(self.shot.solid.points)[:, :2])
        return {} if bounds is None else {_PANE: bounds.padded(0.05)}

    def for_export(self, size: QSize, scale: float) -> tuple[Figure, QSize]:
        return replace(self, is_moving=False, has_controls=False), size

    def _view(self, area: QRectF, k: float, pixels_per_pixel: float) -> _View:
        axes = self.axes(area, k)
        per_unit = pixels_per_pixel * axes.area.width() / axes.bounds.width
        most = _PIXELS_IN_MOTION if self.is_moving else _PIXELS_AT_REST
        picture = picture_of(self.shot, axes.bounds.padded(0.01), per_unit, most)
        return _View(self.shot, axes, picture, slack=0.025 * self.room.radius)

    def paint(self, ink: Ink, area: QRectF) -> None:
        if self.axes(area, ink.scale).area.isEmpty():
            return
        # At rest it has two pixels to each of the screen's, which makes its edges smooth.
        ratio = 2 if ink.vector else ink.painter.device().devicePixelRatioF()
        view = self._view(area, ink.scale, 1 if self.is_moving else 2 * ratio)
        cages = self._cages()
        with ink.clipped(view.axes.area):
            if view.picture is not None:
                ink.painter.drawImage(
                    view.axes.rectangle(view.picture.bounds), image_of(view.picture.RGBA)
                )
            self._paint_floor(ink, view)
            self._paint_rim_of_cut(ink, view)
            for cage in cages:
                self._paint_cage(ink, view, cage)
            self._paint_points(ink, view)
        self._paint_words(ink, area, [Key(cage.name, cage.dash) for cage in cages])

    def _cages(self) -> list[Cage]:
        scene, space = self.scene, self.shot.space
        cages = [
            Cage(cage_in(space, scene.as_seen(gamut)), gamut.name, dash)
            for gamut, dash in self.outlined
        ]
        if pinned := scene.pinned:
            points = cage_in(Space(pinned.model, space.key), pinned.seen_gamut)
            cages.append(Cage(points, "Reference", REFERENCE_DASH))
        return cages

    def _paint_floor(self, ink: Ink, view: _View) -> None:
        """Rings and the unique hues at the height of black, and the gray axis."""
        colors, k, space = ink.theme, ink.scale, self.shot.space
        radii = ticks(0, 0.9 * self.room.radius, most=3)[1:]
        landmarks = space.model.hue_landmarks
        lines = [_on_floor(radius, np.linspace(0, 360, 121)) for radius in radii]
        lines += [_on_floor(np.linspace(0, radii[-1], 40), h) for h in landmarks.values()]
        view.stroke_unhidden(ink, parted(lines, width=3), colors.rule)
        axis = np.linspace(0, 1.1 * self.room.height, 90)[:, None] * (1, 0, 0)
        view.stroke_unhidden(ink, axis, colors.faint)

        height, radius = space.axes
        beyond = radii[-1] + 10 * k * view.axes.bounds.width / view.axes.area.width()
        labels = {name: _on_floor(beyond, h) for name, h in landmarks.items()}
        if abs(self.shot.camera.direction.elevation) > 8:
            labels[f"{radius} {radii[-1]:g}"] = _on_floor(radii[-1], self._gap_between_landmarks())
        if abs(self.shot.camera.direction.elevation) < 70:
            labels[height] = 1.04 * axis[-1]
            if space.key == "QMh":  # In the other spaces, white is always at 100.
                labels |= {f"{Q:g}": np.array([Q, 0, 0]) for Q in ticks(0, self.room.height, 4)[1:]}
        for text, x, y, is_hidden in zip(
            labels, *view.place(np.array(list(labels.values()))), strict=True
        ):
            if not is_hidden:
                ink.tag(x, y, text, bold=text in landmarks, color=colors.muted)

    def _gap_between_landmarks(self) -> float:
        """The hue nearest to the viewer that is clear of the hues' names."""
        hues = self.shot.camera.direction.hue + np.array([0, 30, -30, 60])
        landmarks = np.array(list(self.shot.space.model.hue_landmarks.values()))
        nearest = np.cos(np.radians(hues[:, None] - landmarks)).max(axis=1)
        return float(hues[(nearest < math.cos(math.radians(20))).argmax()])

    def _paint_rim_of_cut(self, ink: Ink, view: _View) -> None:
        if self.shot.plane is not None:
            solid = self.shot.solid
            rim = parted(solid.cut(self.shot.above_plane(solid.points)), width=3)
            x, y, _ = view.place(rim)
            ink.stroke(path_through(x, y), "#f4f4f4")

    def _paint_cage(self, ink: Ink, view: _View, cage: Cage) -> None:
        """The far half is fainter, and hidden behind the solid. What is inside shows through."""
        points, dash = cage.points, cage.dash
        x, y, is_hidden = view.place(points)
        is_inside = is_hidden.copy()
        stimuli = self.shot.space.stimuli(points[is_hidden])
        is_inside[is_hidden] = self.shot.gamut.contains(stimuli, tolerance=-0.005)
        is_far = self.shot.camera.seen(points)[:, 2] < -0.3 * self.room.radius
        # The halves share the step between them.
        is_near = ~(is_far & np.roll(is_far, 1) & np.roll(is_far, -1))
        ink.stroke(_path(x, y, is_near & ~is_hidden), ink.theme.muted, dash=dash)
        with ink.dimmed(_DIMMED):
            ink.stroke(_path(x, y, is_far & ~is_hidden), ink.theme.muted, dash=dash)
        with ink.dimmed(_SEEN_THROUGH):
            ink.stroke(_path(x, y, is_inside), _ON_DARK_AND_LIGHT, dash=dash)

    def _paint_points(self, ink: Ink, view: _View) -> None:
        scene, space, area = self.scene, self.shot.space, view.axes.area
        for points in points_of(scene):
            x, y, is_hidden = view.place(space.points_of(points.XYZ))
            for rows, opacity in ((is_hidden, 0.3), (~is_hidden, 1)):
                with ink.dimmed(opacity):
                    paint_dots(ink, area, x[rows], y[rows], points.colors[rows], points.are_square)
        for marked in (scene.pinned, scene):
            if marked is None or not marked.in_model:
                continue
            point = Space(marked.model, space.key).points(marked.look)
            (x,), (y,), (is_hidden,) = view.place(point[None])
            if area.contains(x, y):
                with ink.dimmed(_DIMMED if is_hidden else 1):
                    ink.marker(x, y, screen_hex(marked.display_XYZ), ghost=marked is not scene)

    def _paint_words(self, ink: Ink, area: QRectF, keys: list[Key]) -> None:
        k, muted = ink.scale, ink.theme.muted
        has_controls = self.has_controls and k == 1  # The stage hides them.
        reserved = CUT_BOX_WIDTH + 2 if has_controls else 0
        if ink.width(self.heading, 13, bold=True) < area.width() - (24 + reserved) * k:
            title(ink, area, self.heading, reserved)
        else:  # The dropdown below names the space.
            title(ink, area, f"{self.scene.gamut.name} as a solid", reserved)
        if k == 1:
            room = area.width() - 24
            lines = ink.wrapped(self.words, WORDS_WIDTH, 11.5) if is_wide(area, k) else [self.words]
            for row, line in enumerate(lines):
                ink.text(area.x() + 12, area.y() + 44 + 16 * row, line, 11.5, muted, room=room)
        else:  # The stage has no room for a sentence, and does not show the volumes beside it.
            count = rounded_volume(volume_here(self.scene, self.scene.gamut))
            ink.text(area.x() + 12 * k, area.y() + 40 * k, f"About {count} colors", 13, muted)

        bottom = area.bottom() - (42 if has_controls else 8) * k
        legend = legend_area(ink, keys)
        legend.moveBottomLeft(QPointF(area.x() + 12 * k, bottom))
        paint_legend(ink, legend, keys)
        notes = ["drag to turn · click to choose"] if has_controls else []
        if self.scene.gamut is not SRGB:
            notes.append("≈ beyond sRGB")
        if not boundary_of(self.shot.space.model, self.shot.gamut).is_whole:
            notes.append("without what is outside the model")
        for row, note in enumerate(notes):
            place = ink.tag_area(0, bottom - (7.5 + 15 * row) * k, note)
            place.moveRight(area.right() - 9 * k)
            ink.backing(place, is_dense=True)
            ink.text(place.center().x(), place.center().y(), note, 11, muted, align=0.5)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Spot | None:
        axes = self.axes(area, scale)
        if axes.area.isEmpty() or not (dragging or axes.area.contains(point)):
            return None
        if dragging:
            return Spot(point, None)
        return Spot(point, self._stimulus_at(point, self._view(area, scale, 1), scale))

    def _stimulus_at(self, point: QPointF, view: _View, scale: float) -> Array | None:
        space = self.shot.space
        for points in points_of(self.scene):
            x, y, is_hidden = view.place(space.points_of(points.XYZ))
            row = dot_under(point, np.where(is_hidden, np.nan, x), y, scale)
            if row is not None:
                return np.array(points.XYZ[row])
        if view.picture is None:
            return None
        right, up = np.array(view.axes.at(point))
        nearness = view.picture.nearness_at(right, up)
        if not np.isfinite(nearness):
            return None
        on_surface = self.shot.camera.in_space(np.array([right, up, nearness]))
        if self.shot.plane is not None:
            # The picture knows the nearness only at the middle of each pixel.
            on_face, nearness_of_face = self.shot.on_plane(right, up)
            if abs(nearness_of_face - nearness) < view.slack:
                on_surface = on_face
        # A flat triangle lies a hair inside or outside the true surface.
        XYZ = self.shot.gamut.clipped(space.stimuli(on_surface))
        return XYZ if np.isfinite(XYZ).all() else None

    def cursor(self, found: Spot) -> Qt.CursorShape:
        if found.XYZ is None:
            return Qt.CursorShape.OpenHandCursor
        return Qt.CursorShape.CrossCursor


def _path(x: Array, y: Array, is_shown: Mask) -> QPainterPath:
    return path_through(np.where(is_shown, x, np.nan), y)


def _on_floor(radius: Array | float, h: Array | float) -> Array:
    a, b = from_polar(radius, h)
    return np.stack([np.zeros_like(a), a, b], axis=-1)
