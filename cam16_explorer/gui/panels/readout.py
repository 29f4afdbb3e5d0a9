"""The current color: its swatches, status, correlates and notations."""

from functools import partial

from PySide6.QtWidgets import QButtonGroup

from cam16_explorer.analysis.ramps import tracks
from cam16_explorer.analysis.slices import extent
from cam16_explorer.analysis.status import Kind, looks_like, nearest_in_gamut, status_of
from cam16_explorer.appearance.hue import composition
from cam16_explorer.appearance.models.cam16 import GROUPS
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.colorimetry.rgb import GAMUTS
from cam16_explorer.gui.plotting.plot import Drawing
from cam16_explorer.gui.plotting.swatches import Swatch, Swatches
from cam16_explorer.gui.plotting.tables import Badges
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.style.ink import image_of
from cam16_explorer.gui.style.terms import CORRELATES
from cam16_explorer.gui.widgets.basics import (
    STRETCH,
    Item,
    Scroller,
    button,
    column,
    frame,
    label,
    named,
    row,
    rule,
)
from cam16_explorer.gui.widgets.buttons import Radio, Switch, ValueRow
from cam16_explorer.gui.widgets.fields import NumberField
from cam16_explorer.gui.widgets.panel import Panel
from cam16_explorer.gui.widgets.slider import Slider
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import NOTATIONS
from cam16_explorer.text.numbers import MISSING, fixed

_BADGES = {"srgb": "sRGB", "display-p3": "P3", "a98-rgb": "Adobe", "rec2020": "2020"}


class Readout(Panel):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._ends = [1.0, 1.0, 1.0]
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
            "small",
        )
        self.click_edits(self._nearest, nearest_in_gamut)
        self._adapt = button(
            "Set D = 1",
            "adapt",
            "Let the eye adapt completely, which leaves the white without chroma.",
            "small",
        )
        self.click_edits(self._adapt, lambda scene: scene.with_conditions(D=1))
        self._hold = named(
            Switch("Stimulus", "Appearance"),
            "hold",
            "Hold",
            "What stays fixed when a condition moves: the light itself, or how it looks.",
        )
        self.edit(self._hold.switched, Scene.holding, self._hold)

        self._radios: dict[str, Radio] = {}
        self._fields: dict[str, NumberField] = {}
        self._sliders: list[Slider] = []
        groups = [item for index in range(3) for item in self._group(index)]

        self._Hc = named(
            ValueRow("Hue composition"),
            "Hc",
            "Hue composition",
            "The shares of the two neighboring unique hues; click to copy.",
        )
        self._HK = named(
            ValueRow("*J_HK*  *Q_HK*"),
            "HK",
            "Helmholtz-Kohlrausch lightness and brightness",
            "Lightness and brightness, with what chroma adds to them; click to copy.",
        )
        for plain in (self._Hc, self._HK):
            self.click(plain, lambda plain=plain: self.copy(plain.text()))  # type: ignore[misc]
        self._rows = {key: self._row(key) for key in NOTATIONS}
        self._badges = named(
            Drawing(20),
            "badges",
            "Gamuts",
            "Which of sRGB, Display P3, Adobe RGB and Rec. 2020 hold this color.",
        )
        rows = button("Rows", "rows", "Choose which notations are shown.", "small")
        self.click_requests(rows, "rows")

        hint = label("click a row to copy", "small")
        self._heading = frame(row(label("STIMULUS", "heading"), STRETCH, hint, rows, gap=6))
        status = row(self._status, self._nearest, self._adapt, gap=4)
        layout = column(
            *(self._swatches, status, row(label("Hold", "muted"), self._hold), 14, *groups),
            column(self._Hc, self._HK, self._rows["ucs"], gap=0),
            *(10, rule(), 10),
            self._heading,
            column(*(widget for key, widget in self._rows.items() if key != "ucs"), gap=0),
            *(10, self._badges),
            gap=4,
        )
        layout.addStretch(0)
        layout.setStretchFactor(self._swatches, 1)
        layout.setContentsMargins(14, 10, 14, 6)
        self.setLayout(column(Scroller(layout, 276)))

    def _group(self, index: int) -> list[Item]:
        choices, rows = QButtonGroup(self), []
        for symbol in GROUPS[index]:
            name, meaning = CORRELATES[symbol]
            radio = named(
                Radio(name, symbol), f"{symbol}.select", f"Select {name.lower()}", meaning
            )
            choices.addButton(radio)
            self.click_edits(radio, partial(Scene.selecting, symbol=symbol))
            field = named(NumberField(74, step=1, digits=2), symbol, name, meaning)
            self.edit(field.changed, partial(_typed, symbol), field)
            self._radios[symbol], self._fields[symbol] = radio, field
            rows.append(row(radio, field, gap=4))
        kind = ("lightness", "chroma", "hue")[index]
        tip = f"Drag the selected {kind} correlate; the track shows the colors in the gamut."
        slider = named(Slider(), f"{GROUPS[index][0]}.slider", f"Selected {kind} correlate", tip)
        self.slide(
            slider, lambda s, share: _typed(s.route[index], s, round(share * self._ends[index], 2))
        )
        self._sliders.append(slider)
        return [column(*rows, slider, gap=1), 14]

    def _row(self, key: str) -> ValueRow:
        notation = NOTATIONS[key]
        made = named(
            ValueRow(notation.label),
            key,
            notation.label,
            f"Click to copy the color as {notation.label}.",
        )
        self.click(made, lambda: self.copy(notation.copied(self.store.scene)))
        return made

    def draw(self, scene: Scene) -> None:
        seen = (
            looks_like(scene.look, scene.route, scene.model_id)
            if scene.in_model
            else [float("nan")] * 3
        )
        pair = (
            Swatch(as_triple(scene.XYZ), "Stimulus"),
            Swatch(as_triple(seen), "Looks like, on a display"),
        )
        self._swatches.show_figure(Swatches(pair))
        self._draw_status(scene)
        self._hold.show_side(scene.holds_appearance)
        self._draw_correlates(scene)

        self._Hc.setText(composition(scene.look["H"]) or MISSING)
        self._HK.setVisible("J_HK" in scene.look)
        if "J_HK" in scene.look:
            self._HK.setText(f"{fixed(scene.look['J_HK'])}  {fixed(scene.look['Q_HK'])}")
        names = {
            "ucs": "UCS *J′* *a′* *b′*",
            "Lab": f"Lab ({scene.conditions.adopted.illuminant or 'adopted'})",
            "appearance": " ".join(f"*{symbol}*" for symbol in scene.route),
        }
        terse = theme.current().terse
        self._heading.setVisible(not terse)
        self._badges.setVisible(not terse)
        wanted = self.store.view.rows[:2] if terse else ("ucs", *self.store.view.rows)
        for key, widget in self._rows.items():
            shown = key in wanted
            widget.setVisible(shown)
            if shown or key in ("hex", "XYZ"):
                widget.show_value(names.get(key, NOTATIONS[key].label), NOTATIONS[key].shown(scene))
        self._badges.show_figure(
            Badges([(name, bool(GAMUTS[key].contains(scene.XYZ))) for key, name in _BADGES.items()])
        )

    def _draw_status(self, scene: Scene) -> None:
        status = status_of(scene)
        white, model = scene.conditions.XYZ_w, scene.model
        is_white = model.D < 1 and all(
            abs(a - b) < 0.05 for a, b in zip(scene.XYZ, white, strict=True)
        )
        is_white = is_white and scene.look["C"] > 0.05
        remark = "; white has chroma, as adaptation is incomplete" * is_white
        self._status.setText(status.text + remark)
        # Room for two lines, so that the sliders do not move under a drag.
        lines = 2 * self._status.fontMetrics().lineSpacing() + 2
        resting = not self.store.in_gesture
        self._status.setMinimumHeight(lines)
        self._status.setMaximumHeight(10 * lines if resting else max(lines, self._status.height()))
        self._adapt.setVisible(is_white)
        self._nearest.setVisible(
            status.kind in (Kind.OUTSIDE_GAMUT, Kind.IMAGINARY) and not is_white
        )

    def _draw_correlates(self, scene: Scene) -> None:
        for symbol, field in self._fields.items():
            selected = symbol in scene.route
            field.show_value(scene.look[symbol], as_typed=selected and scene.holds_appearance)
            field.stress(selected)
            if selected:
                self._radios[symbol].setChecked(True)
        self._ends = self.frozen_during_drag(
            scene.route,
            lambda: [extent(scene.model, scene.gamut, s, scene.look[s]) for s in scene.route],
        )
        painted = tracks(scene, self._ends)
        for slider, symbol, end, pixels in zip(
            self._sliders, scene.route, self._ends, painted, strict=True
        ):
            value = scene.look[symbol]
            wraps = symbol in "hH" and not 0 <= value <= end
            slider.show_share((value % end if wraps else value) / end, image_of(pixels[None]))


def _typed(symbol: str, scene: Scene, value: float) -> Scene:
    return scene.with_correlates(**{symbol: value})
