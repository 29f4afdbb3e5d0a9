"""The check boxes that count the pixels which cannot be shown, and cover them with a pattern."""

from collections.abc import Callable

from cam16_explorer.analysis.pictures import Counts
from cam16_explorer.documents.view import View
from cam16_explorer.gui.widgets.basics import named
from cam16_explorer.gui.widgets.buttons import Check
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.text.numbers import counted


class Masks:
    def __init__(self, panel: Panel, on_masked: Callable[[], None]) -> None:
        self._store = panel.store
        self._gamut = named(
            Check(""),
            "image.gamut",
            "Mask pixels outside the gamut",
            "Cover the pixels that the gamut cannot hold with diagonal stripes.",
        )
        self._white = named(
            Check(""),
            "image.white",
            "Mask pixels above white",
            "Cover the pixels that are brighter than the screen's white with level lines.",
        )
        self._model = named(
            Check(""),
            "image.model",
            "Mask pixels outside the model",
            "Cover the pixels that have no result with a checkerboard.",
        )
        self.checks = (self._gamut, self._white, self._model)
        for check, name in zip(
            self.checks, ("mask_gamut", "mask_white", "mask_model"), strict=True
        ):
            panel.sets_view(check, name)
            check.clicked.connect(lambda is_masked: on_masked() if is_masked else None)

    def draw(self, view: View, is_hdr: bool) -> None:
        self._gamut.setChecked(view.mask_gamut)
        self._white.setChecked(view.mask_white)
        self._white.setVisible(is_hdr)
        self._model.setChecked(view.mask_model)

    def show_counts(self, counts: Counts, exact: bool = True) -> None:
        def pixels(count: int) -> str:
            return counted(count, "pixel") if exact else f"about {counted(count, 'pixel')}"

        gamut = self._store.scene.gamut.name
        self._gamut.setText(f"Mask outside {gamut}: {pixels(counts.outside_gamut)}")
        self._white.setText(f"Mask above white: {pixels(counts.above_white)}")
        self._model.setText(f"Mask outside the model: {pixels(counts.outside_model)}")
