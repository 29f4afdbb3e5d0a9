"""The current color: its swatches, status, correlates and notations."""

import math

import numpy as np

from cam16_explorer.analysis.status import Kind, looks_like, nearest_in_gamut, status_of
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.colorimetry.rgb import GAMUTS
from cam16_explorer.gui.plotting.drawing import Drawing
from cam16_explorer.gui.plotting.swatches import Swatch, Swatches
from cam16_explorer.gui.plotting.tables import Badges
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import (
    STRETCH,
    Scroller,
    button,
    column,
    frame,
    label,
    named,
    row,
    rule,
)
from cam16_explorer.gui.widgets.buttons import Switch, ValueRow
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import NOTATIONS, shown_composition

from .correlates import CorrelateControls

_BADGES = {"srgb": "sRGB", "display-p3": "P3", "a98-rgb": "Adobe", "rec2020": "2020"}
_GAP = 14  # pixels between two groups, where the window has room


class Readout(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._swatches = named(
            Drawing(56, 96),
            "swatches",
            "Swatches",
            "The stimulus itself, and the display color that looks as it does under these conditions.",
        )
        self._status = named(
            label(wrap=True),
            "status",
            "Status",
            "Whether a display can show this color, and whether it can exist at all.",
        )
        self._nearest = button(
            "Nearest in gamut",
            "nearest",
            "Change only the chroma, by as little as brings the color into the gamut.",
            role="small",
        )
        self.click_edits(self._nearest, nearest_in_gamut)
        self._adapt = button(
            "Set D = 1",
            "adapt",
            "Let the eye adapt completely, which leaves the white without chroma.",
            role="small",
        )
        self.click_edits(self._adapt, lambda scene: scene.with_conditions(D=1))
        self._hold = named(
            Switch("Stimulus", "Appearance"),
            "hold",
            "Hold",
            "What stays fixed when a condition moves: the light itself, or how it looks.",
        )
        self.edit(self._hold.switched, Scene.holding, self._hold)

        self._correlates = CorrelateControls(self)
        self._Hc = named(
            ValueRow("Hue composition"),
            "Hc",
            "Hue composition",
            "The shares of the two neighboring unique hues; click to copy.",
        )
        self.click(self._Hc, lambda: self.copy(self._Hc.text()))
        self._notations = {key: self._notation_row(key) for key in NOTATIONS}
        self._badges = named(
            Drawing(20),
            "badges",
            "Gamuts",
            "Which of sRGB, Display P3, Adobe RGB and Rec. 2020 hold this color.",
        )
        choose_rows = button("Rows", "rows", "Choose which notations are shown.", role="small")
        self.click_requests(choose_rows, "rows")
        hint = label("click a row to copy", "small")
        self._heading = frame(row(label("STIMULUS", "heading"), STRETCH, hint, choose_rows, gap=6))

        lightnesses, chromas, hues = self._correlates.layouts
        stimulus_rows = [widget for key, widget in self._notations.items() if key != "ucs"]
        layout = column(
            self._swatches,
            row(self._status, self._nearest, self._adapt, gap=4),
            row(label("Hold", "muted"), self._hold),
            _GAP,
            lightnesses,
            _GAP,
            chromas,
            _GAP,
            hues,
            _GAP,
            column(self._Hc, self._notations["ucs"], gap=0),
            10,
            rule(),
            10,
            self._heading,
            column(*stimulus_rows, gap=0),
            10,
            self._badges,
            gap=4,
        )
        layout.addStretch(0)
        layout.setStretchFactor(self._swatches, 1)
        layout.setContentsMargins(14, 10, 14, 6)
        self.setLayout(column(Scroller(layout, 276)))

    def _notation_row(self, key: str) -> ValueRow:
        notation = NOTATIONS[key]
        tip = f"Click to copy the color as {notation.label}."
        value_row = named(ValueRow(notation.label), key, notation.label, tip)
        self.click(value_row, lambda: self.copy(notation.copied(self.store.scene)))
        return value_row

    def draw(self, scene: Scene) -> None:
        self._draw_swatches(scene)
        self._draw_status(scene)
        self._hold.show_side(scene.holds_appearance)
        self._correlates.draw(scene)
        self._Hc.setEnabled(scene.model.has("H"))
        self._Hc.setText(shown_composition(scene))
        self._draw_notations(scene)
        badges = [(name, bool(GAMUTS[key].contains(scene.XYZ))) for key, name in _BADGES.items()]
        self._badges.show_figure(Badges(badges))

    def _draw_swatches(self, scene: Scene) -> None:
        seen = (math.nan, math.nan, math.nan)
        if scene.in_model:
            seen = as_triple(looks_like(scene.look, scene.route, scene.model_id))
        stimulus = Swatch(as_triple(scene.XYZ), "Stimulus")
        self._swatches.show_figure(Swatches([stimulus, Swatch(seen, "Looks like, on a display")]))

    def _draw_status(self, scene: Scene) -> None:
        status = status_of(scene)
        is_white = bool(np.abs(scene.XYZ - scene.conditions.XYZ_w).max() < 0.05)
        is_tinted_white = is_white and scene.model.D < 1 and scene.look["C"] > 0.05
        text = status.text
        if is_tinted_white:
            text += "; white has chroma, as adaptation is incomplete"
        self._status.setText(text)
        self._adapt.setVisible(is_tinted_white)
        is_beyond_gamut = status.kind in (Kind.OUTSIDE_GAMUT, Kind.IMAGINARY)
        self._nearest.setVisible(is_beyond_gamut and not is_tinted_white)

        # There is always room for two lines, and a drag adds none, so that the sliders stay put.
        two_lines = 2 * self._status.fontMetrics().lineSpacing() + 2
        self._status.setMinimumHeight(two_lines)
        if self.store.in_gesture:
            self._status.setMaximumHeight(max(two_lines, self._status.height()))
        else:
            self._status.setMaximumHeight(10 * two_lines)

    def _draw_notations(self, scene: Scene) -> None:
        space = scene.model.uniform_space()
        labels = {
            "ucs": " ".join([space.label, *space.axes]),
            "Lab": f"Lab ({scene.conditions.adopted.illuminant or 'adopted'})",
            "appearance": " ".join(f"*{symbol}*" for symbol in scene.route),
        }
        terse = theme.current().terse
        self._heading.setVisible(not terse)
        self._badges.setVisible(not terse)
        wanted = self.store.view.rows[:2] if terse else ("ucs", *self.store.view.rows)
        for key, value_row in self._notations.items():
            value_row.setVisible(key in wanted)
            # Programs that drive the window read hex and XYZ, even while they are hidden.
            if key in wanted or key in ("hex", "XYZ"):
                notation = NOTATIONS[key]
                value_row.show_value(labels.get(key, notation.label), notation.shown(scene))
