"""The Explore tab: the hue plane, the hue page and the lightness slices."""

import math
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.analysis.editing import selecting_sample, selecting_swatch
from cam16_explorer.analysis.slices.extents import extent
from cam16_explorer.analysis.slices.radius import (
    RADII,
    correlate_at,
    correlate_behind,
    radii_of,
    radius_of,
)
from cam16_explorer.analysis.slices.sections import AtHue, AtLightness, Slice, small_planes
from cam16_explorer.analysis.status import status_of
from cam16_explorer.appearance.engine import complete
from cam16_explorer.colorimetry.palette import Cell
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.gui.plotting.figure import Link
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.zoom_buttons import fit_and_reset
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.gui.widgets.basics import STRETCH, column, named, row
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import fixed

from .change_card import ChangeCard
from .overlay import Pick
from .page import Page
from .plane import DROPDOWN_WIDTH, Plane
from .strip import Strip, StripPick
from .view import SectionView, mark_of

LIGHTNESSES = tuple(float(J) for J in range(10, 100, 10))
_CHOOSING = "Click or drag to choose a color, or use the arrow keys."
_FIT_TIP = "Zoom to the samples, or without any to the slice"
_LEAST_WIDTH_FOR_PAGE = 600


class _SpaceAsTallAs(QWidget):
    """Keeps the page's buttons level with the plane's, which lie under a dropdown, at any scale."""

    def __init__(self, other: QWidget) -> None:
        super().__init__()
        self._other = other
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)

    def sizeHint(self) -> QSize:
        return QSize(0, self._other.sizeHint().height())


class ExploreTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._plane = named(
            Plot(200),
            "plane",
            "Hue and chroma",
            "Every color of this lightness: hue is the angle, and chroma the distance from gray. "
            f"{_CHOOSING} The wheel zooms.",
        )
        self._page = named(
            Plot(200),
            "page",
            "Hue page",
            "Every color of this hue, from dark to light and from gray to vivid. "
            f"{_CHOOSING} The wheel zooms.",
        )
        self._strip = named(
            Plot(128, grows=False),
            "slices",
            "Lightness slices",
            f"The gamut at nine lightnesses. {_CHOOSING}",
        )
        self._connect(self._plane, self._picked_on_plane, self._nudged_on_plane)
        self._connect(self._page, self._picked_on_page, self._nudged_on_page)
        self._connect(self._strip, self._picked_on_strip, self._nudged_on_strip)

        self._radius_box = named(
            Combo({symbol: name_of(symbol) for symbol in RADII}, DROPDOWN_WIDTH),
            "radius",
            "Radius",
            "What distance from the center stands for; *M* shows the effect of the light level.",
        )
        self.sets_view(self._radius_box, "radius")
        plane_buttons = row(STRETCH, fit_and_reset(self._plane, _FIT_TIP))
        corner = column(row(STRETCH, self._radius_box), plane_buttons, STRETCH, margin=6)
        self._plane.viewport().setLayout(corner)
        page_buttons = row(STRETCH, fit_and_reset(self._page, _FIT_TIP))
        corner = column(_SpaceAsTallAs(self._radius_box), page_buttons, STRETCH, margin=6)
        self._page.viewport().setLayout(corner)

        top = row(self._plane, self._page)
        top.setStretch(0, 2)
        top.setStretch(1, 1)
        self._card = ChangeCard(store)
        self.setLayout(column(top, self._strip, self._card, margin=8))

    def _connect(
        self, plot: Plot, picked: Callable[[Any], Scene], nudged: Callable[[int, int], Scene]
    ) -> None:
        def hover(found: Pick | StripPick | Link) -> None:
            if isinstance(found, Link):
                plot.show_remark("Click to choose this color")
            else:
                decimals = found.decimals - 1 if isinstance(found, Pick) else 1
                plot.show_remark(_remark(picked(found), decimals))

        store = self.store
        self.on(plot.dragged, lambda pick: store.preview(store.steered(picked(pick))), plot)
        plot.released.connect(store.commit)
        self.on(plot.hovered, hover, plot)
        self.on(plot.followed, self._choose_dot, plot)
        self.on(
            plot.nudged, lambda across, up: store.apply(store.steered(nudged(across, up))), plot
        )

    def _choose_dot(self, target: int | Cell) -> None:
        if isinstance(target, Cell):
            self.store.apply(selecting_swatch(self.store.scene, target))
        else:
            self.store.apply(selecting_sample(self.store.scene, target))

    @property
    def _radius(self) -> str:
        """The chosen radius, or chroma in a model that lacks it."""
        chosen = self.store.view.radius
        return chosen if chosen in radii_of(self.store.scene.model) else "C"

    def _page_lightness(self, scene: Scene) -> str:
        """The selected lightness, unless the model cannot invert it together with the radius."""
        chroma = correlate_behind(scene.model, self._radius)
        return scene.model.nearest_route(scene.route, including=[chroma])[0]

    def _at_radius(self, distance: float, decimals: int) -> dict[str, float]:
        correlate = correlate_at(self.store.scene.model, self._radius, distance)
        return {symbol: round(float(value), decimals) for symbol, value in correlate.items()}

    def _on_plane(self, **typed: float) -> Scene:
        """The scene with a new chroma or hue, and still on the plane that is shown."""
        scene = self.store.scene
        J = _plane_lightness(scene)
        if not scene.look["J"] >= 0:
            return scene.with_correlates(J=J, **typed)
        moved = scene.with_correlates(**typed)
        if math.isclose(moved.look["J"], scene.look["J"], abs_tol=1e-9):
            return moved
        # The selected lightness depends on chroma, as J_HK does, so it moves and J stays.
        _, chroma, hue = moved.route
        on_plane = {"J": J, chroma: moved.look[chroma], hue: moved.look[hue]}
        return moved.showing(complete(scene.model, on_plane))

    def _picked_on_plane(self, pick: Pick) -> Scene:
        chroma = self._at_radius(pick.radius, pick.decimals)
        return self._on_plane(**chroma, h=round(pick.other, pick.decimals))

    def _picked_on_page(self, pick: Pick) -> Scene:
        scene = self.store.scene
        lightness = {self._page_lightness(scene): round(pick.other, pick.decimals)}
        return scene.with_correlates(**lightness, **self._at_radius(pick.radius, pick.decimals))

    def _picked_on_strip(self, pick: StripPick) -> Scene:
        scene = self._picked_on_plane(pick.within) if pick.within else self.store.scene
        return scene.with_correlates(J=pick.J)

    def _moved_radius(self, steps: int, decimals: int) -> dict[str, float]:
        if steps == 0:
            return {}
        scene = self.store.scene.with_correlates()
        now = float(radius_of(scene.model, self._radius, scene.look))
        return self._at_radius(max(now + steps / 10**decimals, 0), decimals + 2)

    def _with_lightness_moved(self, steps: int, decimals: int) -> Scene:
        scene = self.store.scene.with_correlates()
        if steps == 0:
            return scene
        lightness = round(scene.color.values[0] + steps / 10**decimals, decimals + 2)
        return scene.with_correlates(**{scene.route[0]: max(lightness, 0)})

    def _nudged_on_plane(self, across: int, up: int) -> Scene:
        decimals = _step_decimals(self._plane)
        typed = self._moved_radius(up, decimals)
        if across:
            h = _page_hue(self.store.scene) - across / 10**decimals
            typed["h"] = round(h % 360, decimals + 2)
        return self._on_plane(**typed)

    def _nudged_on_page(self, across: int, up: int) -> Scene:
        decimals = _step_decimals(self._page)
        moved = self._with_lightness_moved(up, decimals)
        return moved.with_correlates(**self._moved_radius(across, decimals))

    def _nudged_on_strip(self, across: int, up: int) -> Scene:
        return self._with_lightness_moved(10 * across + up, decimals=0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        k = theme.current().scale
        self._strip.set_height(int(min(self.width() / k / 9 + 44, self.height() / k / 5.7)))
        if self.isVisible():  # Otherwise, the page may be on the stage.
            self._show_page_if_room()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._show_page_if_room()

    def _show_page_if_room(self) -> None:
        self._page.setVisible(self.width() > theme.px(_LEAST_WIDTH_FOR_PAGE))

    def draw(self, scene: Scene) -> None:
        radius, lightness = self._radius, self._page_lightness(scene)
        self._radius_box.set_items({symbol: name_of(symbol) for symbol in radii_of(scene.model)})
        self._radius_box.select(radius)
        home = self.frozen_during_drag(
            (radius, lightness),
            lambda: Bounds(0, _extent(scene, radius), bottom=0, top=_extent(scene, lightness)),
        )
        self._card.setVisible(not self.store.in_lesson)
        change = self.store.change
        before = change.before if change and change.before.in_model else None

        is_rough = self.store.in_gesture

        def plane_of(seen: Scene) -> AtLightness:
            return AtLightness(seen.model, radius, _plane_lightness(seen), is_rough)

        def page_of(seen: Scene) -> AtHue:
            return AtHue(seen.model, radius, lightness, _page_hue(seen), is_rough)

        def small_planes_of(seen: Scene | None) -> list[Slice]:
            if seen is None:
                return []
            return small_planes(seen.model, seen.seen_gamut, radius, LIGHTNESSES, is_rough)

        outlined = self.store.view.outlines
        plane = SectionView.of(scene, before, plane_of, outlined)
        self._plane.show_figure(Plane(plane, _plane_lightness(scene), home.right))
        page = SectionView.of(scene, before, page_of, outlined)
        self._page.show_figure(Page(page, _page_hue(scene), lightness, home))
        strip = Strip(
            lightnesses=LIGHTNESSES,
            cuts=small_planes_of(scene),
            pinned=small_planes_of(scene.pinned),
            before=small_planes_of(before),
            extent=home.right,
            current_J=scene.look["J"],
            mark=mark_of(scene, plane.section),
        )
        self._strip.show_figure(strip)


def _plane_lightness(scene: Scene) -> float:
    """The color's own, or a middle one for a color that has none."""
    J = scene.look["J"]
    return min(J, 1e4) if J >= 0 else 50.0


def _page_hue(scene: Scene) -> float:
    h = scene.look["h"]
    return h % 360 if math.isfinite(h) and scene.shows_hue else 0.0


def _extent(scene: Scene, symbol: str) -> float:
    """Where an axis ends, with room for the reference too."""
    marked = float(radius_of(scene.model, symbol, scene.look))
    own = extent(scene.model, scene.seen_gamut, symbol, marked)
    return max(own, _extent(scene.pinned, symbol)) if scene.pinned else own


def _step_decimals(plot: Plot) -> int:
    """An arrow key moves by 1 in this decimal place: by a whole unit, unless the plot is zoomed."""
    if not plot.zoom.is_zoomed:
        return 0
    (visible,) = plot.zoom.visible().values()
    return max(math.ceil(-math.log10(min(visible.width, visible.height) / 20)), 0)


def _remark(scene: Scene, decimals: int) -> str:
    """What a click would choose."""
    held = scene.color.by_symbol
    parts = [f"*{symbol}* {fixed(value, decimals)}" for symbol, value in held.items()]
    if SRGB.contains(scene.display_XYZ):
        parts.append(screen_hex(scene.display_XYZ))
    elif scene.in_model:
        parts.append(status_of(scene).kind.words(scene.gamut))
    else:
        parts.append("outside the model")
    return "   ".join(parts)
