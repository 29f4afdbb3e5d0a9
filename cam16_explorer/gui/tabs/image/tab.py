"""The Image tab: a picture under the same controls."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QImage, QKeyEvent

from cam16_explorer.analysis.pictures import MODES, Rendered, Rendering
from cam16_explorer.analysis.slices import extent
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes, screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.gui.pictures.maps import map_colors
from cam16_explorer.gui.pictures.picture_export import count_outside, outside_counts
from cam16_explorer.gui.pictures.picture_file import Picture, load_picture
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.jobs import Job
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style.ink import image_of
from cam16_explorer.gui.widgets.basics import button, column, label, named
from cam16_explorer.gui.widgets.buttons import Check
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.flow import Flow
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import counted, fixed

from .split import Scale, Split, Spot

_AT_REST, _IN_MOTION = 600_000, 60_000  # pixels in the preview


class ImageTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._picture: Picture | None = None
        self._rendering: Rendering | None = None
        self._drawn: object = None  # what the figure was made from
        self._original: tuple[object, QImage] = None, QImage()
        self._divider, self._probe, self._on_divider = 0.5, (0.5, 0.5), False

        opener = button("Open…", "image.open", "Open a PNG, JPEG, TIFF or WebP picture.")
        self.click_requests(opener, "open")
        self._reset = button("Test picture", "image.builtin", "Go back to the built-in picture.")
        self.click_edits(self._reset, lambda scene: replace(scene, picture=None))
        self._mode = named(
            Combo(MODES),
            "image.mode",
            "What the right side shows",
            "Show how the picture looks here, what would look like the original here, or one correlate.",
        )
        self.sets_view(self._mode, "picture_as")
        export = button(
            "Export…", "image.export", "Save the right side at full size, tagged with its profile."
        )
        self.click_requests(export, "export-picture")
        self._masks = (
            named(
                Check(""),
                "image.gamut",
                "Mask pixels outside the gamut",
                "Cover the pixels that the gamut cannot hold with diagonal stripes.",
            ),
            named(
                Check(""),
                "image.model",
                "Mask pixels outside the model",
                "Cover the pixels that have no result with a checkerboard.",
            ),
        )
        for mask, name in zip(self._masks, ("mask_gamut", "mask_model"), strict=True):
            self.sets_view(mask, name)
        self._about = label(role="small", wrap=True)

        self._plot = named(
            Plot(200),
            "image",
            "Picture",
            "Drag the divider (or press Space), or pick a pixel by clicking (or with the arrow keys).",
        )
        self.on(self._plot.pressed, self._press, self._plot)
        self.on(self._plot.dragged, self._drag, self._plot)
        self._plot.released.connect(store.commit)
        self.on(self._plot.hovered, self._hover, self._plot)
        self.on(self._plot.nudged, self._nudge, self._plot)

        self._counter = Job(self)
        self._count_soon = QTimer(self, singleShot=True, interval=500)
        self._count_soon.timeout.connect(self._count)
        bar = Flow(opener, self._reset, self._mode, export)
        self.setLayout(column(bar, self._plot, Flow(*self._masks), self._about, gap=6, margin=8))

    def _press(self, spot: Spot) -> None:
        self._on_divider = spot.on_divider

    def _drag(self, spot: Spot) -> None:
        if self._on_divider:
            self._move_divider(spot.x)
        else:
            self.store.preview(self._probed(spot.x, spot.y))

    def _move_divider(self, x: float) -> None:
        self._divider = x
        self._adjust(divider=x)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._move_divider({0.0: 1.0, 1.0: 0.5}.get(self._divider, 0.0))
        else:
            event.ignore()

    def _nudge(self, across: int, up: int) -> None:
        x, y = np.clip(np.add(self._probe, (across / 100, -up / 100)), 0, 1).tolist()
        self.store.apply(self._probed(x, y))

    def _probed(self, x: float, y: float) -> Scene:
        if self._picture is None:
            return self.store.scene
        self._probe = x, y
        self._adjust(probe=self._probe)
        return self.store.scene.with_stimulus(self._picture.stimulus_at(x, y)[2])

    def _adjust(self, **changes: Any) -> None:
        if isinstance(self._plot.figure, Split):
            self._plot.show_figure(replace(self._plot.figure, **changes))

    def _hover(self, spot: Spot) -> None:
        assert self._picture is not None
        x, y, XYZ, alpha = self._picture.stimulus_at(spot.x, spot.y)
        scene = self.store.scene.with_stimulus(XYZ)
        values = "   ".join(f"*{s}* {fixed(scene.look[s], 1)}" for s in "JQCMsh")
        color = screen_hex(XYZ) if SRGB.contains(XYZ) else "outside sRGB"
        clear = f", alpha {alpha:.2f}" * (alpha < 1)
        self._plot.show_remark(
            f"{x}, {y}: {color}{clear}   {values if scene.in_model else 'outside the model'}"
        )

    def draw(self, scene: Scene) -> None:
        view = self.store.view
        self._mode.select(view.picture_as)
        self._reset.setEnabled(scene.picture is not None)
        self._masks[0].setChecked(view.mask_gamut)
        self._masks[1].setChecked(view.mask_model)
        try:
            picture = self._picture = load_picture(scene.picture)
        except InputError as error:
            self._picture = self._drawn = None
            self._plot.show_figure(Notice(str(error)))
            self._about.clear()
            return
        rendering = self._rendering = Rendering.of(scene, view.picture_as, view.match)
        masks = view.mask_gamut, view.mask_model
        # Picking a pixel is a drag too, but changes nothing here, and keeps the sharp preview.
        good_enough = [(picture, rendering, masks, size) for size in (_AT_REST, self._budget())]
        if self._drawn not in good_enough:
            self._drawn = picture, rendering, masks, self._budget()
            self._render(scene, picture, rendering, masks)

    def _budget(self) -> int:
        return _IN_MOTION if self.store.in_gesture else _AT_REST

    def _render(
        self, scene: Scene, picture: Picture, rendering: Rendering, masks: tuple[bool, bool]
    ) -> None:
        XYZ, alpha = picture.preview(self._budget(), smooth=not any(masks))
        rendered, scale = rendering.apply(XYZ), None
        if rendered.values is None:
            pixels = screen_bytes(rendered.XYZ)
        else:
            top = self.frozen_during_drag(
                rendering.mode, lambda: extent(scene.model, scene.gamut, rendering.mode)
            )
            pixels = map_colors(rendered.values, rendering.mode, top)
            scale = Scale(
                image_of(map_colors(np.linspace(0, top, 256)[None], rendering.mode, top)), top
            )
        _cover(pixels, rendered, masks)
        if self._original[0] is not picture:
            full, full_alpha = picture.preview(_AT_REST)
            self._original = picture, _with_alpha(screen_bytes(full), full_alpha, picture)
        probe = self._plot.figure.probe if isinstance(self._plot.figure, Split) else None
        result = _with_alpha(pixels, alpha, picture)
        counts = outside_counts(rendered, alpha)
        clipped = scale is None and (
            counts[0] or (scene.gamut is not SRGB and not SRGB.contains(rendered.XYZ, 2e-3).all())
        )
        heading = MODES[rendering.mode] + (" (approximate in places)" if clipped else "")
        self._plot.show_figure(
            Split(self._original[1], result, heading, self._divider, scale, probe)
        )

        origin = "the reference's conditions" if scene.pinned else "an sRGB display"
        matching = f" Matched from {origin}, holding {rendering.kept}." * (
            rendering.mode == "match"
        )
        self._about.setText(f"{picture.description}.{matching}")
        share = picture.pixels / alpha.size
        self._show_counts([round(n * share) for n in counts], exact=share == 1)
        self._counter.cancel()
        if share > 1:
            self._count_soon.start()

    def _count(self) -> None:
        picture, rendering = self._picture, self._rendering
        if picture and rendering and self.isVisible() and not self.store.in_gesture:
            self._counter.start(
                lambda report: count_outside(picture, rendering, report), self._show_counts
            )

    def _show_counts(self, counts: Sequence[int], exact: bool = True) -> None:
        names = self.store.scene.gamut.name, "the model"
        for mask, name, count in zip(self._masks, names, counts, strict=True):
            mask.setText(
                f"Mask outside {name}: {'' if exact else 'about '}{counted(count, 'pixel')}"
            )

    def hideEvent(self, event: QHideEvent) -> None:
        if self._counter.busy or self._count_soon.isActive():
            self._count_soon.stop()
            self._counter.cancel()
            self._counter.wait()
            self._drawn, self._stale = None, True


def _cover(pixels: NDArray[np.uint8], rendered: Rendered, masks: tuple[bool, bool]) -> None:
    """Patterns, not colors: the picture may hold any color."""
    if any(masks):
        y, x = np.indices(pixels.shape[:2]) * 240 // pixels.shape[1]
        patterns = (x + y) // 2 % 2, (x // 2 + y // 2) % 2
        for shown, where, pattern in zip(
            masks, (rendered.outside_gamut, rendered.outside_model), patterns, strict=True
        ):
            if shown:
                pixels[where] = (30 + 200 * pattern[where])[:, None]


def _with_alpha(pixels: NDArray[np.uint8], alpha: Array, picture: Picture) -> QImage:
    if picture.image.hasAlphaChannel():
        return image_of(np.dstack([pixels, (255 * alpha + 0.5).astype(np.uint8)]))
    return image_of(pixels)
