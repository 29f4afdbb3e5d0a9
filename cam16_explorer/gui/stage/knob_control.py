"""One slider of the stage, with its name and its value."""

import math

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from cam16_explorer.analysis.knobs import LAMPS, SLIDER_STEPS, Knob
from cam16_explorer.appearance.conditions import SURROUNDS
from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.gui.style.lettering import text_width
from cam16_explorer.gui.widgets.basics import named
from cam16_explorer.gui.widgets.slider import Slider
from cam16_explorer.text.numbers import MISSING, brief

_TYPE = 13
_VALUE_WIDTH = 78
_LEAST_TRACK = 130


def _reading(knob: Knob, value: float) -> str:
    if not math.isfinite(value):
        return MISSING
    if knob.name == "lamp":
        return list(LAMPS.values())[round(value)]
    named_surrounds = {c: name for name, c in SURROUNDS.items()}
    if knob.name == "surround" and value in named_surrounds:
        return named_surrounds[value]
    return knob.reading.replace("{}", brief(value, 3))


class KnobControl(QWidget):
    """The words stand beside the track where there is room, and otherwise above it."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.knob = Knob("", "", 0, 1)
        self._value = ""
        self.slider = named(Slider(SLIDER_STEPS), name, "", "")
        self.slider.setParent(self)
        self.slider.setSingleStep(1)
        self.slider.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # After a drag, arrow keys still step.
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(theme.px(100), theme.px(36))

    def show_knob(self, knob: Knob, value: float) -> None:
        if knob != self.knob:
            self.knob = knob
            self.slider.setMaximum(
                round(knob.high - knob.low) if knob.name == "lamp" else SLIDER_STEPS
            )
            tip = f"Set the {knob.label.lower()}: drag, or press Tab and use the arrow keys."
            named(self.slider, self.slider.objectName(), knob.label, tip)
            self._place_slider()
        self.slider.show_share(knob.share_of(value))
        self._value = _reading(knob, value)
        self.slider.setAccessibleDescription(markup.as_plain(self._value))
        self.update()

    def _track_beside_words(self) -> QRectF | None:
        label = text_width(self.knob.label, theme.px(_TYPE)) + theme.px(8)
        value = theme.px(_VALUE_WIDTH) if self.knob.reading else 0
        width = min(self.width() - label - value, theme.px(420))
        if width < theme.px(_LEAST_TRACK):
            return None
        return QRectF(label, theme.px(9), width, theme.px(18))

    def _place_slider(self) -> None:
        below_words = QRectF(0, theme.px(18), self.width(), theme.px(18))
        self.slider.setGeometry((self._track_beside_words() or below_words).toRect())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_slider()

    def paintEvent(self, event: QPaintEvent) -> None:
        track = self._track_beside_words()
        with Ink.on(self) as ink:
            k, muted = ink.scale, ink.theme.muted
            if track is not None:
                y = track.center().y()
                ink.text(0, y, self.knob.label, _TYPE, muted)
                ink.text(track.right() + 6 * k, y, self._value, _TYPE, room=(_VALUE_WIDTH - 6) * k)
            else:
                used = ink.text(self.width() - 6 * k, 8 * k, self._value, 12, align=1)
                room = self.width() - used - 16 * k
                ink.text(6 * k, 8 * k, self.knob.label, 12, muted, room=room)
