"""The solid with its controls. It turns by a drag or the arrow keys, and a click chooses a color."""

import math

from PySide6.QtCore import QPointF

from cam16_explorer.analysis.solid import (
    CUTS,
    VIEWS,
    Direction,
    Space,
    cutting_plane,
    room_for,
    solid_of,
    spaces_of,
)
from cam16_explorer.gui.plotting.outlines import outlined_gamuts
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.zoom_buttons import fit_and_reset
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import STRETCH, column, named, row
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import fixed

from .camera import Camera, facing_cut, turned
from .picture import Shot
from .points import Spot, remark_on
from .solid import CUT_BOX_WIDTH, SolidFigure

_BY_HAND = "by hand"
_DEGREES_PER_PIXEL = 0.45
_DEGREES_PER_KEY = 6
_STILL_HAND = 4  # pixels that a click may stray


class SolidCard(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._chosen: tuple[str, str] | None = None  # the named view and the cut that were last set
        self._direction = Direction(0, 0)
        self._is_placed = False  # by the user, so that only a new cut may turn it
        self._pressed: Spot | None = None
        self._pointer: QPointF | None = None  # while a drag turns the solid

        tip = (
            "The gamut in three dimensions: up is lighter, and outward is more colorful. Drag or use "
            "the arrow keys to turn it. Click to choose a color. The wheel zooms."
        )
        self._plot = plot = named(Plot(380), "solid", "The solid", tip)
        plot.remark_lift = 34
        self.on(plot.pressed, self._press, plot)
        self.on(plot.dragged, self._drag, plot)
        self.on(plot.released, self._release, plot)
        self.on(plot.nudged, self._nudge, plot)
        self.on(plot.hovered, lambda spot: plot.show_remark(remark_on(store.scene, spot)), plot)

        tip = "Take away the near part, to see the colors inside at the current lightness or hue."
        self._cut = named(Combo(CUTS, CUT_BOX_WIDTH), "solid.cut", "Cut open", tip)
        self.sets_view(self._cut, "cut")
        tip = "What the axes stand for; *Q* and *M* show how the solid grows with the light."
        self._space = named(Combo({}), "solid.space", "Space", tip)
        self.sets_view(self._space, "solid_in")
        self._view = named(Combo({}, 136), "solid.view", "View", "Where the solid is seen from.")
        self.on(self._view.chosen, self._look_from, self._view)
        below = row(
            self._space, self._view, STRETCH, fit_and_reset(plot, "Zoom to the solid"), gap=4
        )
        plot.viewport().setLayout(column(row(STRETCH, self._cut), STRETCH, below, margin=6))
        self.setLayout(column(plot))

    def _look_from(self, key: str) -> None:
        if key != _BY_HAND:
            self._direction = VIEWS[key][1]
            self._is_placed = True
            self._chosen = key, self.store.view.cut
            self.store.set_view(solid_from=key)

    def _press(self, spot: Spot) -> None:
        self._pressed = spot

    def _drag(self, spot: Spot) -> None:
        if self._pressed is None:
            return
        moved = spot.point - (self._pressed.point if self._pointer is None else self._pointer)
        if self._pointer is not None or moved.manhattanLength() > _STILL_HAND:
            self._pointer = spot.point
            self._turn(moved.x() * _DEGREES_PER_PIXEL, moved.y() * _DEGREES_PER_PIXEL)

    def _release(self) -> None:
        pressed, has_turned = self._pressed, self._pointer is not None
        self._pressed = self._pointer = None
        if has_turned:
            self.invalidate()
        elif pressed is not None and pressed.XYZ is not None:
            self.store.apply(self.store.steered(self.store.scene.with_stimulus(pressed.XYZ)))

    def _nudge(self, across: int, up: int) -> None:
        self._turn(across * _DEGREES_PER_KEY, -up * _DEGREES_PER_KEY)

    def _turn(self, right: float, down: float) -> None:
        self._direction = turned(self._direction, right, down)
        self._is_placed = True
        self.invalidate()

    def _follow_view(self, h: float) -> None:
        """Take up a view that has been named, and turn a cut's face toward the viewer."""
        view = self.store.view
        name, cut = self._chosen or (None, None)
        self._chosen = view.solid_from, view.cut
        if name != view.solid_from:
            self._is_placed = False
        if name != view.solid_from or (cut != view.cut and not self._is_placed):
            self._direction = VIEWS[view.solid_from][1]
        if cut != view.cut or not (self._is_placed or self.store.in_gesture):
            self._direction = facing_cut(self._direction, view.cut, h)

    def draw(self, scene: Scene) -> None:
        store, view = self.store, self.store.view
        spaces = {space.key: space for space in spaces_of(scene.model)}
        space = spaces.get(view.solid_in, spaces["ucs"])
        J, h = _cut_through(scene)
        self._follow_view(h)
        self._draw_controls(spaces, space)

        gamut = scene.seen_gamut
        outlined = outlined_gamuts(scene, view.outlines)
        shown = [gamut, *(scene.as_seen(each.gamut) for each in outlined)]
        room = self.frozen_during_drag(space.key, lambda: room_for(space, shown))
        plane = cutting_plane(view.cut, space.height_at(J), h)
        words = _cut_words(view.cut, J, h) or _plain_words(space, self._direction)
        if plane is not None and not plane.passes_through(solid_of(space, gamut)):
            plane, words = None, f"Nothing to cut: it does not reach past the color's {view.cut}."
        shot = Shot(space, gamut, Camera(self._direction, room.height / 2), plane)
        earlier = store.earlier if store.in_gesture else None
        is_reshaped = earlier is not None and (
            plane is not None or earlier.model is not scene.model
        )
        figure = SolidFigure(
            scene=scene,
            shot=shot,
            room=room,
            outlined=outlined,
            words=words,
            is_moving=is_reshaped or self._pointer is not None,
        )
        self._plot.show_figure(figure)

    def _draw_controls(self, spaces: dict[str, Space], space: Space) -> None:
        view = self.store.view
        self._cut.select(view.cut)
        self._space.set_items({key: each.name for key, each in spaces.items()})
        self._space.select(space.key)
        names = {key: name for key, (name, _) in VIEWS.items()}
        is_named = self._direction == VIEWS[view.solid_from][1]
        self._view.set_items(names if is_named else names | {_BY_HAND: "As turned"})
        self._view.select(view.solid_from if is_named else _BY_HAND)


def _cut_through(scene: Scene) -> tuple[float, float]:
    """The color's J and h. A color that lacks them gets a cut through the middle."""
    J, h = scene.look["J"], scene.look["h"]
    return J if 0 <= J < 1e4 else 50.0, h % 360 if math.isfinite(h) and scene.shows_hue else 0.0


def _cut_words(cut: str, J: float, h: float) -> str:
    if cut == "lightness":
        return f"Cut open at the color's lightness, *J* = {fixed(J, 1)}."
    if cut == "hue":
        return f"Cut open at the color's hue, *h* = {fixed(h, 1)}°, and its opposite."
    return ""


def _plain_words(space: Space, direction: Direction) -> str:
    if abs(direction.elevation) > 70:
        return "Its colors, placed by how they look here. Gray is in the middle."
    more = "brighter" if space.key == "QMh" else "lighter"
    return f"Its colors, placed by how they look here. Up is {more}."
