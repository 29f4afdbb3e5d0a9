"""The controls that only an HDR picture has: its exposure, and the conditions that it is made for."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from cam16_explorer.appearance.situations import shipped_situations
from cam16_explorer.colorimetry.encodings import TAKEN_AS_LINEAR
from cam16_explorer.colorimetry.picture import Picture, checked_exposure
from cam16_explorer.gui.widgets.basics import button, label, named, row
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.fields import NumberField
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.slider import Slider
from cam16_explorer.scene import Scene

_SLIDER_STOPS = 6  # either way
_STEPS_IN_A_STOP = 10


def _exposed(scene: Scene, stops: float) -> Scene:
    return replace(scene, exposure=checked_exposure(stops))


def _exposed_at(scene: Scene, share: float) -> Scene:
    return _exposed(scene, round((2 * share - 1) * _SLIDER_STOPS, 1))


def _on_hdr_display(scene: Scene) -> Scene:
    return scene.carried_to(shipped_situations()["hdr"].conditions, is_surface=False)


class ExposureControls(QWidget):
    def __init__(self, panel: Panel) -> None:
        super().__init__()
        tip = (
            "Each stop doubles or halves the picture's light. Lower it to see into the highlights."
        )
        slider = Slider(steps=2 * _SLIDER_STOPS * _STEPS_IN_A_STOP)
        self._slider = named(slider, "exposure.slider", "Exposure", tip)
        panel.slide(self._slider, _exposed_at)
        field = NumberField(unit="stops", step=0.5, digits=1)
        self._field = named(field, "exposure", "Exposure in stops", tip)
        panel.edit(self._field.changed, _exposed, self._field)
        self._curve = named(
            Combo({"srgb": "Read as sRGB", "linear": "Read as linear"}),
            "image.floats",
            "How the numbers are read",
            "The file has no profile, so it does not say whether its numbers are linear light.",
        )
        panel.edit(
            self._curve.chosen, lambda scene, key: replace(scene, float_curve=key), self._curve
        )
        tip = "Set the conditions for which HDR is made: a white of 203 cd/m² in a dim room."
        self._preset = button("View on an HDR display", "image.hdr", tip)
        panel.click_edits(self._preset, _on_hdr_display)
        layout = row(label("Exposure"), self._slider, self._field, self._curve, self._preset)
        layout.setStretchFactor(self._slider, 1)
        self.setLayout(layout)

    def draw(self, scene: Scene, picture: Picture) -> None:
        self.setVisible(picture.is_hdr or scene.exposure != 0)
        self._slider.show_share((scene.exposure / _SLIDER_STOPS + 1) / 2)
        self._field.show_value(scene.exposure, as_typed=True)
        self._curve.setVisible(picture.has_unknown_curve)
        self._curve.select("linear" if picture.encoding is TAKEN_AS_LINEAR else "srgb")
        self._preset.setEnabled(scene.is_surface or scene != _on_hdr_display(scene))
