"""The Image tab: a picture under the same controls."""

from functools import partial
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QRect, Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeyEvent

from cam16_explorer.analysis.maps import map_colors, map_top
from cam16_explorer.analysis.pictures import FITS, MODES, Rendering, modes_of, render_in_full
from cam16_explorer.appearance.correlates import STANDARD_SYMBOLS
from cam16_explorer.colorimetry.encodings import DIFFUSE_WHITE
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.gui.pictures.loading import picture_in
from cam16_explorer.gui.plotting.figure import Notice
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.plotting.zoom_buttons import ZoomButtons
from cam16_explorer.gui.state.jobs import Job
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import image_of
from cam16_explorer.gui.widgets.basics import button, column, label, named
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.flow import Flow
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.vision_choice import VisionChoice
from cam16_explorer.readers.pictures import FORMAT_NAMES
from cam16_explorer.scene import Scene
from cam16_explorer.text.kinds import cast_of
from cam16_explorer.text.notations import shown_correlate
from cam16_explorer.text.numbers import brief
from cam16_explorer.text.pictures import rendering_caption, warning_above_white

from .exposure import ExposureControls
from .layers import Details, Layer, Overview, Recipe, original_of, overview
from .masks import Masks
from .split import PANE, Scale, Split, Spot

# The pixels that the whole picture is worked out on.
_AT_REST = 600_000
_IN_MOTION = 60_000
_NEXT_DIVIDER = {0.0: 1.0, 1.0: 0.5}  # From anywhere else, Space takes it to 0.


class _Shown(NamedTuple):
    recipe: Recipe
    budget: int
    original_budget: int  # It is small only while the exposure is dragged.
    overview: Overview


def _budget_in_motion(recipe: Recipe) -> int:
    """Fitting at constant hue runs the model many times for a pixel."""
    return _IN_MOTION // 2 if recipe.rendering.fit == "hue" else _IN_MOTION


def _caption(recipe: Recipe) -> str:
    patterns = (
        (recipe.mask_gamut, "Diagonal stripes: outside the gamut."),
        (recipe.mask_white, "Level lines: above white."),
        (recipe.mask_model, "Checks: outside the model."),
    )
    keys = [words for is_masked, words in patterns if is_masked]
    return " ".join([rendering_caption(recipe.rendering, recipe.picture), *keys])


def _about(scene: Scene, picture: Picture, rendering: Rendering) -> str:
    sentences = [picture.description]
    if picture.exposure:
        sentences.append("The exposure applies to both sides, and to the next pixel that you pick.")
    elif picture.encoding.is_hdr:
        sentences.append("Its diffuse white is the adopted white, and highlights lie above that.")
    if scene.is_surface:
        sentences.append(
            "It is taken as a print that has these colors in daylight, under this lamp."
        )
    else:
        if rendering.mode == "looks" and (cast := cast_of(scene)):
            sentences.append(
                f"A screen does not follow the lamp, so it looks {cast} beside this white."
            )
        else:
            sentences.append("It is taken as on a screen.")
        sentences.append("For a print, choose “a surface” at the right.")
    if rendering.mode == "match":
        origin = "the reference's conditions" if scene.pinned else "an sRGB display"
        sentences.append(f"Matched from {origin}, holding {rendering.hold}.")
    if warning := warning_above_white(rendering, picture):
        sentences.append(f"Warning: {warning}")
    return " ".join(sentences)


class ImageTab(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._shown: _Shown | None = None
        self._details = Details()
        self._divider = 0.5
        self._probe: tuple[float, float] | None = None
        self._drags_divider = False

        opener = button("Open…", "image.open", f"Open a picture: {FORMAT_NAMES}.")
        self.click_requests(opener, "open")
        self._reset = button("Test picture", "image.builtin", "Go back to the built-in picture.")
        self.click_edits(self._reset, lambda scene: scene.with_picture(None))
        self._mode = named(
            Combo(MODES),
            "image.mode",
            "What the right side shows",
            "Show how the picture looks here, what would look like the original here, or one correlate.",
        )
        self.sets_view(self._mode, "picture_as")
        tip = "Save the whole right side at full size, tagged with its profile."
        export = button("Export…", "image.export", tip)
        self.click_requests(export, "export-picture")
        tip = (
            "Save what is done to the colors as a .cube lookup table, for a video or photo editor."
        )
        self._lut = button("LUT…", "image.lut", tip)
        self.click_requests(self._lut, "export-lut")
        self._fit = named(
            Combo(FITS),
            "image.fit",
            "Colors outside the gamut",
            "Clipping can shift the hue of a color that the gamut cannot hold. Fitting gives up chroma instead.",
        )
        self.sets_view(self._fit, "fit")

        self._plot = named(
            Plot(200),
            "image",
            "Picture",
            "Drag the divider (or tap Space), or pick a pixel by clicking (or with the arrow keys). "
            "The wheel zooms.",
        )
        self._plot.suits_stage = False
        self.on(self._plot.pressed, self._press, self._plot)
        self.on(self._plot.dragged, self._drag, self._plot)
        self._plot.released.connect(store.commit)
        self.on(self._plot.hovered, self._hover, self._plot)
        self.on(self._plot.nudged, self._nudge, self._plot)
        self._plot.gestures.space_tapped.connect(self._flip_divider)
        zoom = ZoomButtons(self._plot)
        tip = "Show each pixel of the picture as one pixel of the screen (1)."
        zoom.add("100%", "actual", tip, self._show_actual_pixels)
        zoom.add_reset("Fit")

        self._masks = Masks(self, on_masked=self._uncover_mask)
        self._exposure = ExposureControls(self)
        self._about = label(role="small", wrap=True)
        self._about.setObjectName("image.about")

        self._counter = Job(self)
        self._count_soon = QTimer(self, singleShot=True, interval=500)
        self._count_soon.timeout.connect(self._count)
        toolbar = Flow(opener, self._reset, self._mode, export, self._lut, zoom)
        self._vision = VisionChoice(self, "image")
        options = Flow(self._vision, self._fit, *self._masks.checks)
        self.setLayout(
            column(toolbar, self._plot, self._exposure, options, self._about, gap=6, margin=8)
        )

    def exhibits(self) -> list[tuple[str, Plot]]:
        return [("Move a slider, and compare the picture with its original.", self._plot)]

    def _press(self, spot: Spot) -> None:
        self._drags_divider = spot.on_divider

    def _drag(self, spot: Spot) -> None:
        if self._drags_divider:
            self._divider = spot.across_view
            self.invalidate()
        else:
            self.store.preview(self._probed(spot.x, spot.y))

    def _uncover_mask(self) -> None:
        """The original has no mask, so its half would seem to have no such pixels."""
        self._divider = 0.0
        self.invalidate()

    def _flip_divider(self) -> None:
        self._divider = _NEXT_DIVIDER.get(self._divider, 0.0)
        self.invalidate()

    def _show_actual_pixels(self) -> None:
        figure = self._plot.figure
        if isinstance(figure, Split):
            bounds = figure.actual_pixels(self._plot.area, theme.current().scale)
            self._plot.zoom.show({PANE: bounds})

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_1:
            self._show_actual_pixels()
        else:
            event.ignore()

    def _nudge(self, across: int, up: int) -> None:
        """A step is a hundredth of what is shown, and at least a pixel."""
        if self._shown is None:
            return
        picture = self._shown.recipe.picture
        view = self._plot.zoom.visible()[PANE]
        size = np.array([picture.width, picture.height])
        step = np.maximum(np.minimum([view.width, view.height], size) / 100, 1) / size
        middle = view.center[0] / picture.width, -view.center[1] / picture.height
        x, y = np.clip(np.add(self._probe or middle, step * (across, -up)), 0, 1).tolist()
        self.store.apply(self._probed(x, y))

    def _probed(self, x: float, y: float) -> Scene:
        if self._shown is None:
            return self.store.scene
        self._probe = x, y
        _, _, XYZ, _ = self._shown.recipe.picture.stimulus_at(x, y)
        return self.store.scene.with_display_color(XYZ)

    def _hover(self, spot: Spot) -> None:
        assert self._shown is not None
        picture = self._shown.recipe.picture
        column, row, XYZ, alpha = picture.stimulus_at(spot.x, spot.y)
        scene = self.store.scene.with_display_color(XYZ)
        pixel = f"{column}, {row}: {screen_hex(XYZ) if SRGB.contains(XYZ) else 'outside sRGB'}"
        if picture.encoding.is_hdr and not picture.is_float:
            pixel += f", {brief(XYZ[1] / 100 * DIFFUSE_WHITE / 2**picture.exposure)} cd/m²"
        if alpha < 1:
            pixel += f", alpha {alpha:.2f}"
        symbols = [symbol for symbol in STANDARD_SYMBOLS if symbol in modes_of(scene.model)]
        values = [f"*{symbol}* {shown_correlate(scene, symbol, 1)}" for symbol in symbols]
        if not scene.in_model:
            values = ["outside the model"]
        self._plot.show_remark("   ".join([pixel, *values]))

    def draw(self, scene: Scene) -> None:
        view = self.store.view
        rendering = Rendering.of(scene, view.picture_as, view.match, view.fit)
        self._mode.set_items({mode: MODES[mode] for mode in modes_of(scene.model)})
        self._mode.select(rendering.mode)
        self._reset.setEnabled(scene.picture is not None)
        self._vision.draw()
        self._fit.select(view.fit)
        self._fit.setEnabled(not rendering.is_map)
        self._lut.setEnabled(not rendering.is_map)
        try:
            picture = picture_in(scene)
        except InputError as error:
            self._shown = None
            self._plot.show_figure(Notice(str(error)))
            self._about.clear()
            self._exposure.hide()
            return
        self._exposure.draw(scene, picture)
        self._masks.draw(view, picture.is_hdr)

        top = 0.0
        if rendering.is_map:
            find_top = partial(map_top, scene, rendering, picture)
            top = self.frozen_during_drag(rendering.mode, find_top)
        recipe = Recipe(
            picture=picture,
            rendering=rendering,
            mask_gamut=view.mask_gamut,
            mask_model=view.mask_model,
            mask_white=view.mask_white and picture.is_hdr,
            top=top,
            vision=view.seen_with,
        )
        shown = self._up_to_date(recipe)
        self._plot.show_figure(self._figure(shown, scene.picture))
        self._plot.caption = _caption(recipe)
        self._about.setText(_about(scene, picture, rendering))

    def _up_to_date(self, recipe: Recipe) -> _Shown:
        budget = _budget_in_motion(recipe) if self.store.in_gesture else _AT_REST
        if self.store.in_gesture and self._plot.zoom.is_zoomed:
            budget //= 10  # A detail covers it, and only the masks' counts come from it.
        shown = self._shown
        # Picking a pixel is a drag too, but changes nothing here, and keeps the sharp preview.
        if shown is not None and shown.recipe == recipe and shown.budget >= budget:
            return shown
        is_same_picture = shown is not None and shown.recipe.picture is recipe.picture
        if shown is not None and is_same_picture and shown.original_budget >= budget:
            original, original_budget = shown.overview.layer.original, shown.original_budget
        else:
            original, original_budget = original_of(recipe.picture, budget), budget
            self._probe = None
        self._shown = _Shown(recipe, budget, original_budget, overview(recipe, original, budget))

        self._masks.show_counts(self._shown.overview.counts, self._shown.overview.counts_are_exact)
        self._counter.cancel()
        if not self._shown.overview.counts_are_exact:
            self._count_soon.start()
        return self._shown

    def _figure(self, shown: _Shown, source: str | None) -> Split:
        recipe, mode = shown.recipe, shown.recipe.rendering.mode
        scale = None
        if recipe.rendering.is_map:
            colors = map_colors(np.linspace(0, recipe.top, 256)[None], mode, recipe.top)
            scale = Scale(image_of(colors), recipe.top)
        heading = MODES[mode]
        if not (recipe.vision.is_typical or recipe.rendering.is_map):
            heading += f", with {recipe.vision.name}"
        if shown.overview.is_approximate:
            heading += " (approximate in places)"
        return Split(
            whole=shown.overview.layer,
            detail_of=partial(self._detail, recipe),
            original_label="Original, up to white" if recipe.picture.is_hdr else "Original",
            label=heading,
            divider=self._divider,
            scale=scale,
            probe=self._probe if self._is_probing(recipe) else None,
            source=source,
            pixel_ratio=self.devicePixelRatioF(),
        )

    def _is_probing(self, recipe: Recipe) -> bool:
        """Whether the current color is still that of the pixel last picked."""
        if self._probe is None:
            return False
        _, _, XYZ, _ = recipe.picture.stimulus_at(*self._probe)
        return np.allclose(XYZ, self.store.scene.display_XYZ)

    def _detail(self, recipe: Recipe, region: QRect, moving: bool) -> Layer | None:
        if moving and region.width() * region.height() > _IN_MOTION:
            return self._details.latest(recipe)
        # The plot is larger than the picture in it, so at 100% and above no pixel is left out.
        plot_size = self._plot.size() * self.devicePixelRatioF()
        sharpest = plot_size.width() * plot_size.height()
        budget = _budget_in_motion(recipe) if self.store.in_gesture else sharpest
        return self._details.layer(recipe, region, sharpest, budget)

    def _count(self) -> None:
        if self._shown is not None and self.isVisible() and not self.store.in_gesture:
            recipe = self._shown.recipe
            work = partial(render_in_full, recipe.picture, recipe.rendering)
            self._counter.start(work, self._masks.show_counts)

    def hideEvent(self, event: QHideEvent) -> None:
        if self._counter.busy or self._count_soon.isActive():
            self._count_soon.stop()
            self._counter.cancel()
            self._counter.wait()
            # The count starts again when the tab is next drawn.
            if self._shown is not None:
                self._shown = self._shown._replace(budget=0)
            self._stale = True
