"""What stands under the stage's figure: the caption, the sliders, the buttons and the place."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QFrame, QPushButton, QSizePolicy, QWidget

from cam16_explorer.analysis.knobs import MOST_KNOBS
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import button, column, frame, label, named, row

from .caption import Caption
from .knob_control import KnobControl
from .programs import Page

BUTTONS = {
    "sliders": "Choose one or two sliders.",
    "start": "Start the clock, and keep your eyes on the dot (S).",
    "join": "Join the squares with a bar of their own color (J).",
    "answer": "Show or hide the answer (P).",
    "match": "Save this setting, and go to the next trial (Return).",
    "save": "Save your answers in a second place, to hand them in.",
    "repeat": "Begin again with a new file. This one stays.",
}


class Bar(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "stage")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.caption = named(Caption(), "stage.caption", "Caption", "")
        self.controls = [KnobControl(f"stage.slider{i + 1}") for i in range(MOST_KNOBS)]
        self.buttons = {
            name: button("", f"stage.{name}", tip, "stage") for name, tip in BUTTONS.items()
        }
        self.buttons["join"].setCheckable(True)
        self.buttons["answer"].setCheckable(True)
        self.back = _arrow("‹", "stage.back", "Go back (Page Up or ←).")
        self.forward = _arrow("›", "stage.next", "Go on (Page Down or →). B blanks the screen.")
        self.leave = _arrow("×", "stage.leave", "Bring back the window (Escape).")
        self._place = named(label(role="muted"), "stage.place", "Place", "")
        self._pager = frame(row(self.back, self._place, self.forward, self.leave, gap=0))
        self._spacer = _Spacer()
        self._row = row(*self.controls, self._spacer, *self.buttons.values(), self._pager)
        self._column = column(self.caption, self._row, gap=0)
        self.setLayout(self._column)

    def show_page(self, page: Page, values: list[float], is_presenting: bool) -> None:
        """In the window, the lesson's own panel has the words and the way on."""
        px = theme.px
        self._column.setContentsMargins(px(24), px(6), px(14), px(8))
        self._row.setSpacing(px(10))
        self.caption.setVisible(is_presenting)
        self._pager.setVisible(is_presenting)
        self.caption.show_text(page.caption)
        number, count = page.place
        self._place.setText(f"{number} / {count}")

        for control, knob, value in zip(self.controls, page.knobs, values, strict=False):
            control.show_knob(knob, value)
        for index, control in enumerate(self.controls):
            control.setVisible(index < len(page.knobs))
        self._spacer.setVisible(not page.knobs)

        offers = {offer.name: offer for offer in page.offers}
        if not is_presenting:
            offers.pop("answer", None)
        for name, widget in self.buttons.items():
            widget.setVisible(name in offers)
            if name in offers:
                widget.setText(offers[name].text)
                widget.setAccessibleName(offers[name].text)
                widget.setChecked(offers[name].is_checked)
        self.setVisible(is_presenting or bool(page.knobs or offers))


class _Spacer(QWidget):
    """It stands where the sliders would, so that the bar keeps its height."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(1, theme.px(36))


def _arrow(text: str, name: str, tip: str) -> QPushButton:
    spoken, _, _ = tip.partition(" (")  # A screen reader gets words in place of the sign.
    return named(button(text, name, tip, "arrow"), name, spoken, tip)
