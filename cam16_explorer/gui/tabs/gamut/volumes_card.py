"""The volumes, and the buttons that bring in other gamuts."""

from functools import partial

from PySide6.QtGui import QResizeEvent

from cam16_explorer.analysis.slices.extents import BRIGHT
from cam16_explorer.analysis.volumes import share_inside, volume_here
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.gui.plotting.outlines import outlined_gamuts
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import STRETCH, Scroller, button, column, frame, named, row
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.conditions import in_words

from .volumes import Bar, VolumesFigure


class VolumesCard(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        tip = (
            "The volume of each gamut in the model's uniform space: about the number of its colors "
            "that can be told apart under these conditions."
        )
        self._plot = named(Plot(on_card=True), "volumes", "Volumes", tip)
        tip = "Open an ICC profile or measurements, or type a display's primaries."
        add = button("Add a gamut…", "gamut.add", tip)
        self.click_requests(add, "gamuts")
        tip = "Choose the gamuts that are listed here, and outlined in every plot."
        compare = button("Show others…", "gamut.compare", tip)
        self.click_requests(compare, "outlines")
        buttons = row(add, compare, STRETCH, gap=6)
        buttons.setContentsMargins(10, 4, 4, 8)
        content = column(Scroller(column(self._plot)), buttons, gap=0, margin=2)
        self.setLayout(column(frame(content, role="card")))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.invalidate()

    def draw(self, scene: Scene) -> None:
        others = [gamut for gamut, _ in outlined_gamuts(scene, self.store.view.outlines)]
        gamuts = [scene.gamut, *others]
        ids = tuple(gamut.id for gamut in gamuts)
        # Counting takes too long for every step of a drag, and a share hardly moves in one.
        shares = self.frozen_during_drag(ids, lambda: [_shares(scene, other) for other in others])
        reference = scene.pinned or Scene(model_id=scene.model_id)
        bars = [
            Bar(gamut.name, volume_here(scene, gamut), volume_here(reference, gamut), share)
            for gamut, share in zip(gamuts, [None, *shares], strict=True)
        ]
        full = self.frozen_during_drag(("full", ids), partial(_full, scene, gamuts, bars))
        tick = "for the reference" if scene.pinned else "at the default conditions"
        here = "Surfaces here" if scene.is_surface else "Here"
        figure = VolumesFigure(
            bars=bars,
            full=full,
            words=f"In {scene.model.uniform_space().name}; ticks {tick}",
            conditions=f"{here}: {', '.join(in_words(scene.model).values())}",
        )
        height = self.frozen_during_drag(("height", ids), partial(figure.height, self.width() - 16))
        self._plot.set_height(height)
        self._plot.show_figure(figure)


def _shares(scene: Scene, other: Gamut) -> tuple[float, float]:
    chosen, other = scene.seen_gamut, scene.as_seen(other)
    return share_inside(scene.model, chosen, other), share_inside(scene.model, other, chosen)


def _full(scene: Scene, gamuts: list[Gamut], bars: list[Bar]) -> float:
    """There is room for bright light, so that the bars grow with it and the scale stays."""
    bright = Scene(conditions=BRIGHT, model_id=scene.model_id)
    present = [max(bar.volume, bar.reference) for bar in bars]
    return 1.02 * max(*(volume_here(bright, gamut) for gamut in gamuts), *present)
