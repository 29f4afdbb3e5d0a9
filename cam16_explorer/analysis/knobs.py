"""What a slider on the stage can move: a condition, a correlate, the lamp or a lesson's own number."""

import math
from dataclasses import dataclass

from cam16_explorer.colorimetry.whites import White
from cam16_explorer.scene import Scene

from .bounds import Span
from .sweep import VARIABLES

SLIDER_STEPS = 200
LAMPS = {
    "D65": "daylight",
    "D50": "booth light",
    "FL2": "cool tubes",
    "FL11": "shop tubes",
    "LED-B2": "warm LEDs",
    "A": "tungsten",
}


def lamp_in_words(white: White) -> str:
    return LAMPS.get(white.illuminant or "", white.label)


@dataclass(frozen=True)
class Knob:
    """A number of the scene, or with `start` one that a lesson keeps for itself."""

    name: str
    label: str
    low: float
    high: float
    log: bool = False
    reading: str = "{}"  # how its value is shown, as in "*Y* {}"
    start: float | None = None

    @property
    def is_own(self) -> bool:
        return self.start is not None

    def share_of(self, value: float) -> float:
        if self.log:
            return Span(math.log(self.low), math.log(self.high)).share_of(math.log(value))
        return Span(self.low, self.high).share_of(value)

    def value_at(self, share: float) -> float:
        """The roundest number that puts the slider's handle at this share, so that no step is lost."""
        if self.log:
            exact = self.low * math.pow(self.high / self.low, share)
        else:
            exact = Span(self.low, self.high).value_at(share)
        for figures in range(1, 16):
            rounded = min(max(float(f"{exact:.{figures}g}"), self.low), self.high)
            if abs(self.share_of(rounded) - share) < 0.25 / SLIDER_STEPS:
                return rounded
        return exact

    def value_in(self, scene: Scene) -> float:
        """NaN where the scene has no such value."""
        if self.name in VARIABLES:
            return VARIABLES[self.name].value_in(scene)
        if self.name == "lamp":
            lamp = scene.white.illuminant
            return list(LAMPS).index(lamp) if lamp in LAMPS else math.nan
        if self.name == "h" and not scene.shows_hue:
            return math.nan
        return scene.look[self.name]

    def set(self, scene: Scene, value: float, keep_white: bool) -> Scene:
        if self.name == "Y_b" and keep_white:
            return scene.on_background(value)
        if self.name in VARIABLES:
            return VARIABLES[self.name].set(scene, value)
        if self.name == "lamp":
            lamp = list(LAMPS)[round(value)]
            return scene.with_conditions(white=f"{lamp}/{scene.white.observer}")
        return scene.with_correlates(**{self.name: value})


def _of_condition(name: str, label: str, reading: str) -> Knob:
    variable = VARIABLES[name]
    return Knob(name, label, *variable.usual, log=variable.log, reading=reading)


KNOBS = {
    knob.name: knob
    for knob in (
        _of_condition("L_A", "Light level", "{} cd/m²"),
        _of_condition("Y_b", "Background", "*Y* {}"),
        _of_condition("surround", "Surround", "*c* {}"),
        _of_condition("D", "Adaptation", "*D* {}"),
        _of_condition("temperature", "White", "{} K"),
        Knob("lamp", "Lamp", 0, len(LAMPS) - 1),
        Knob("J", "Lightness", 0, 100, reading="*J* {}"),
        Knob("C", "Chroma", 0, 120, reading="*C* {}"),
        Knob("h", "Hue", 0, 360, reading="{}°"),
    )
}
MOST_KNOBS = 2
