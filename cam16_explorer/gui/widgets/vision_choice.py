"""The dropdown that chooses whose eyes the palette, the samples and the picture are seen with."""

from cam16_explorer.colorimetry.vision import DEFICIENCIES, TYPICAL, Vision

from .basics import named
from .combo import Combo
from .panel import Panel

_TIP = (
    "Show which colors someone with a color-vision deficiency confuses. "
    "Only the picture on the screen changes, and nothing that you copy."
)


class VisionChoice(Combo):
    def __init__(self, panel: Panel, name: str) -> None:
        super().__init__({TYPICAL: "Seen with typical vision"}, width=186)
        named(self, f"vision.{name}", "Color vision", _TIP)
        self._store = panel.store
        panel.sets_view(self, "vision")

    def draw(self) -> None:
        view = self._store.view
        names = {kind: Vision(kind).name for kind in (TYPICAL, *DEFICIENCIES)}
        if view.severity < 100:  # The full names would not fit.
            names |= {kind: f"{view.severity}% {kind}" for kind in DEFICIENCIES}
        self.set_items({kind: f"Seen with {name}" for kind, name in names.items()})
        self.select(view.vision)
