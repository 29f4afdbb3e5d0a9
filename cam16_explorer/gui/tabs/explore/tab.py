"""The Explore tab: the hue plane, the hue page and the lightness slices."""

from collections.abc import Callable
from typing import Any

from PySide6.QtGui import QResizeEvent

from cam16_explorer.analysis import slices
from cam16_explorer.analysis.slices import RADII, correlate_at, extent, radius_of
from cam16_explorer.analysis.status import Kind, status_of
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.terms import name_of
from cam16_explorer.gui.widgets.basics import STRETCH, column, named, row
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import fixed

from .overlay import Outline
from .page import Page
from .plane import Plane
from .scene_overlay import AtHue, AtLightness, page_hue, plane_lightness
from .strip import Strip

LIGHTNESSES = tuple(map(float, range(10, 100, 10)))
_KEYS = "Click or drag to choose a color, or use the arrow keys."


class ExploreTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._plane = named(
            Plot(200),
            "plane",
            "Hue and chroma",
            f"Every color of this lightness: hue is the angle, and chroma the distance from gray. {_KEYS}",
        )
        self._page = named(
            Plot(200),
            "page",
            "Hue page",
            f"Every color of this hue, from dark to light and from gray to vivid. {_KEYS}",
        )
        self._strip = named(
            Plot(128, grows=False),
            "slices",
            "Lightness slices",
            f"The gamut at nine lightnesses. {_KEYS}",
        )
        self._connect(
            self._plane, self._on_plane, lambda across, up: self._nudged(radius=up, hue=-across)
        )
        self._connect(
            self._page, self._on_page, lambda across, up: self._nudged(lightness=up, radius=across)
        )
        self._connect(
            self._strip, self._on_strip, lambda across, up: self._nudged(lightness=10 * across + up)
        )

        radii = Combo({symbol: name_of(symbol) for symbol in RADII}, 140)
        self._radius = named(
            radii,
            "radius",
            "Radius",
            "What distance from the center stands for; *M* shows the effect of the light level.",
        )
        self.sets_view(self._radius, "radius")
        self._plane.viewport().setLayout(column(row(STRETCH, self._radius), STRETCH, margin=6))

        top = row(self._plane, self._page)
        top.setStretch(0, 2)
        top.setStretch(1, 1)
        self.setLayout(column(top, self._strip, margin=8))

    def _connect(
        self, plot: Plot, pick: Callable[[Any], Scene], nudge: Callable[[int, int], Scene]
    ) -> None:
        self.on(plot.dragged, lambda found: self.store.preview(pick(found)), plot)
        plot.released.connect(self.store.commit)
        self.on(plot.hovered, lambda found: plot.show_remark(_remark(pick(found))), plot)
        self.on(plot.nudged, lambda across, up: self.store.apply(nudge(across, up)), plot)

    def _at_radius(self, distance: float) -> dict[str, float]:
        found = correlate_at(self.store.scene.model, self.store.view.radius, distance)
        return {symbol: round(float(value), 2) for symbol, value in found.items()}

    def _on_plane(self, found: tuple[float, float]) -> Scene:
        scene = self.store.scene
        kept = {} if scene.look["J"] >= 0 else {"J": plane_lightness(scene)}
        return scene.with_correlates(**kept, **self._at_radius(found[0]), h=round(found[1], 2))

    def _on_page(self, found: tuple[float, float]) -> Scene:
        scene = self.store.scene
        return scene.with_correlates(
            **{scene.route[0]: round(found[1], 2)}, **self._at_radius(found[0])
        )

    def _on_strip(self, found: tuple[float, tuple[float, float] | None]) -> Scene:
        J, within = found
        return (self._on_plane(within) if within else self.store.scene).with_correlates(J=J)

    def _nudged(self, lightness: int = 0, radius: int = 0, hue: int = 0) -> Scene:
        scene = self.store.scene.with_correlates()
        moved = {}
        if lightness:
            moved[scene.route[0]] = max(round(scene.color.values[0] + lightness, 2), 0)
        if radius:
            now = radius_of(scene.model, self.store.view.radius, scene.look)
            moved |= self._at_radius(max(now + radius, 0))
        if hue:
            moved["h"] = round(page_hue(scene) + hue, 2) % 360
        return scene.with_correlates(**moved)

    def resizeEvent(self, event: QResizeEvent) -> None:
        k = theme.current().scale
        self._strip.set_height(int(min(self.width() / k / 9 + 44, self.height() / k / 4.4)))
        self._page.setVisible(self.width() > 600 * k)

    def draw(self, scene: Scene) -> None:
        view, model, pinned = self.store.view, scene.model, scene.pinned
        radius, lightness = view.radius, scene.route[0]
        self._radius.select(radius)
        ends = self.frozen_during_drag(
            (radius, lightness),
            lambda: (self._extent(scene, radius), self._extent(scene, lightness)),
        )

        flat = AtLightness(scene, radius, view.outlines)
        overlay, J = flat.overlay(), plane_lightness(scene)
        notice = (
            ""
            if len(overlay.cut.outline) or J == 0
            else f"{scene.gamut.name} has no color this light."
        )
        heading = f"Hue and {RADII[radius]} at *J* = {fixed(J, 1)}"
        self._plane.show_figure(
            Plane(
                heading, radius, ends[0], scene.model_id, overlay, notice, scene.gamut is not SRGB
            )
        )

        heading = f"Hue page at *h* = {fixed(page_hue(scene), 1)}°"
        labels = name_of(radius), name_of(lightness)
        self._page.show_figure(
            Page(heading, labels, ends, AtHue(scene, radius, view.outlines).overlay())
        )

        cuts = slices.planes(model, scene.gamut, radius, LIGHTNESSES, 24)
        ghosts = slices.planes(pinned.model, scene.gamut, radius, LIGHTNESSES, 24) if pinned else []
        outlines = [Outline(ghost.outline, "dot", "") for ghost in ghosts]
        self._strip.show_figure(
            Strip(LIGHTNESSES, cuts, outlines, ends[0], scene.look["J"], flat.mark(scene))
        )

    def _extent(self, scene: Scene, symbol: str) -> float:
        both = [scene, scene.pinned] if scene.pinned else [scene]
        return max(
            extent(s.model, s.gamut, symbol, radius_of(s.model, symbol, s.look)) for s in both
        )


def _remark(scene: Scene) -> str:
    values = "   ".join(
        f"*{symbol}* {fixed(value, 1)}" for symbol, value in scene.color.by_symbol.items()
    )
    kind = status_of(scene).kind if scene.in_model else Kind.OUTSIDE_MODEL
    return f"{values}   {screen_hex(scene.XYZ) if SRGB.contains(scene.XYZ) else kind.words(scene.gamut)}"
