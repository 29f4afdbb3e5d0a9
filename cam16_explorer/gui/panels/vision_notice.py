"""The notice at the foot of the window while a color-vision deficiency is simulated."""

from cam16_explorer.colorimetry.vision import TYPICAL
from cam16_explorer.documents.view import SEVERITIES
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import button, frame, label, named, row
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.slider import Slider
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import listed

_SIMULATING_TABS = ("Samples", "Image", "Design")


class VisionNotice(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        tip = "The palette, the samples and the picture are simulated. What you copy is not."
        self._words = named(label(role="notice"), "vision", "Simulated vision", tip)
        tip = "How strong the deficiency is, from slight to a cone that is missing."
        self._severity = named(Slider(len(SEVERITIES) - 1), "vision.severity", "Severity", tip)
        self._severity.setFixedWidth(theme.px(110))
        self.on(self._severity.moved, self._set_severity, self._severity)
        off = button("Turn off", "vision.off", "Go back to typical vision.", role="small")
        self.click(off, lambda: store.set_view(vision=TYPICAL))
        self._content = frame(row(self._words, label("Severity", "small"), self._severity, off))
        self._content.setContentsMargins(0, 0, 10, 0)
        self.setLayout(row(self._content))

    def _set_severity(self, share: float) -> None:
        self.store.set_view(severity=SEVERITIES[round(share * (len(SEVERITIES) - 1))])

    def draw(self, scene: Scene) -> None:
        view = self.store.view
        self._content.setVisible(view.vision != TYPICAL)
        words = f"Simulating {view.seen_with.name}"
        if view.tab not in _SIMULATING_TABS:
            words += f" on {listed(_SIMULATING_TABS)}, not here"
        self._words.setText(words)
        self._severity.show_share(SEVERITIES.index(view.severity) / (len(SEVERITIES) - 1))
