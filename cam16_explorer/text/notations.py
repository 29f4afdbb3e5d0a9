"""Write a color as text: briefly for the readout, and for the clipboard so that it pastes back."""

import colorsys
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from cam16_explorer.appearance.correlates import NO_HUE, NOT_IN_MODEL, Group, is_neutral, route_text
from cam16_explorer.appearance.hct import XYZ_to_hct
from cam16_explorer.appearance.hue import composition
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.cie import XYZ_to_D50_Lab, XYZ_to_Lab, XYZ_to_xyY
from cam16_explorer.colorimetry.oklab import XYZ_to_oklch
from cam16_explorer.colorimetry.rgb import DISPLAY_P3, RGB_SPACES, SRGB, encode, screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene

from .colors import Reading, read_color
from .numbers import MISSING, fixed, trimmed

_OUTSIDE_SRGB = "outside sRGB"
_ROUNDING_NOISE = 1e-10
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,]+%?")


@dataclass(frozen=True)
class Notation:
    """One way to write a color as three numbers."""

    label: str
    template: str  # for the clipboard, with {} for each number
    values: Callable[[Scene], Sequence[float] | Array]
    digits: tuple[int, int, int] = (2, 2, 2)  # the decimals that are shown
    needs_sRGB: bool = False

    def shown(self, scene: Scene) -> str:
        """The numbers for the readout, or why there are none."""
        if not scene.has_stimulus and self.label != "Appearance":
            return MISSING
        if self.needs_sRGB and not SRGB.contains(scene.display_XYZ):
            return _OUTSIDE_SRGB
        if self.label == "Hex":
            return screen_hex(scene.display_XYZ)
        values = self.values(scene)
        if not np.isfinite(values).all():
            return MISSING
        if self.label == "Appearance":
            return "  ".join(shown_correlate(scene, symbol) for symbol in scene.route)
        pairs = zip(values, self.digits, strict=True)
        return "  ".join(fixed(value, digits) for value, digits in pairs)

    def read(self, text: str, model: Model) -> Reading:
        """Three bare numbers in this notation, or else a color in any."""
        bare = text.strip().replace("°", "")
        numbers = re.split(r"[,;]?\s+", bare)
        if len(numbers) != 3:  # Commas are tried last, since they may be decimal commas.
            numbers = re.split(r"\s*[,;]\s*", bare)
        are_bare = len(numbers) == 3 and all(map(_BARE_NUMBER.fullmatch, numbers))
        if are_bare and self.template:
            with_points = [number.replace(",", ".") for number in numbers]
            text = self.template.format(*with_points).replace("%%", "%")
        return read_color(text, model)

    def copied(self, scene: Scene) -> str:
        """The text for the clipboard, with as few digits as bring the same color back."""
        shown = self.shown(scene)
        if shown in (MISSING, _OUTSIDE_SRGB):
            why = "outside the model" if shown == MISSING else shown
            raise InputError(f"This color is {why}, so it has no {self.label} to copy.")
        if self.label == "Hex":
            return shown
        pairs = list(zip(self.values(scene), self.digits, strict=True))
        for extra_digits in range(14):
            numbers = [trimmed(value, digits + extra_digits) for value, digits in pairs]
            text = self.template.format(*numbers, route=route_text(scene.route))
            if _pastes_back(text, scene):
                return text
        raise InputError(f"{self.label} cannot express this color. Copy its XYZ instead.")


def _pastes_back(text: str, scene: Scene) -> bool:
    """Whether the text gives the scene's color, to a fifth of an 8-bit step and in the same gamuts."""
    try:
        pasted = replace(scene, color=read_color(text, scene.model).color)
    except InputError:
        return False
    if not scene.has_stimulus:
        return not pasted.has_stimulus
    own, new = scene.display_XYZ, pasted.display_XYZ
    if pasted.color.measured_under is not None or pasted.holds_appearance:
        # Such text cannot carry a measured spectrum, so it is held to the estimate from this XYZ.
        own = scene.seen_gamut.display_colors(scene.XYZ)
    before, after = encode(SRGB.linear([own, new]))
    is_close = np.abs(after - before).max() < 0.2 / 255
    if not is_close or screen_hex(own) != screen_hex(new):
        return False
    return all(gamut.contains(own) == gamut.contains(new) for gamut in RGB_SPACES.values())


def _sRGB(scene: Scene) -> Array:
    return encode(SRGB.linear(scene.display_XYZ)).clip(0, 1)


def HSL_of(RGB: Array) -> Sequence[float]:
    """Hue in degrees, and saturation and lightness in percent, of sRGB from 0 to 1."""
    # Rounding noise would give a gray a hue.
    hue, lightness, saturation = colorsys.rgb_to_hls(*RGB.round(12))
    return 360 * hue, 100 * saturation, 100 * lightness


NOTATIONS = {
    "hex": Notation(label="Hex", template="", values=_sRGB, needs_sRGB=True),
    "rgb": Notation(
        label="rgb()",
        template="rgb({} {} {})",
        values=lambda scene: 255 * _sRGB(scene),
        digits=(0, 0, 0),
        needs_sRGB=True,
    ),
    "hsl": Notation(
        label="hsl()",
        template="hsl({} {}% {}%)",
        values=lambda scene: HSL_of(_sRGB(scene)),
        digits=(1, 1, 1),
        needs_sRGB=True,
    ),
    "XYZ": Notation(label="XYZ", template="XYZ {} {} {}", values=lambda scene: scene.XYZ),
    "xyY": Notation(
        label="xyY",
        template="xyY {} {} {}",
        values=lambda scene: XYZ_to_xyY(scene.XYZ, scene.conditions.XYZ_w),
        digits=(4, 4, 2),
    ),
    "Lab": Notation(
        label="Lab",
        template="Lab {} {} {}",
        values=lambda scene: XYZ_to_Lab(scene.XYZ, scene.conditions.XYZ_w),
    ),
    "css-lab": Notation(
        label="lab()",
        template="lab({} {} {})",
        values=lambda scene: XYZ_to_D50_Lab(scene.display_XYZ),
    ),
    "oklch": Notation(
        label="oklch()",
        template="oklch({} {} {})",
        values=lambda scene: XYZ_to_oklch(scene.display_XYZ),
        digits=(3, 3, 1),
    ),
    "display-p3": Notation(
        label="Display P3",
        template="color(display-p3 {} {} {})",
        values=lambda scene: encode(DISPLAY_P3.linear(scene.display_XYZ)),
        digits=(3, 3, 3),
    ),
    "hct": Notation(
        label="HCT", template="hct({} {} {})", values=lambda scene: XYZ_to_hct(scene.display_XYZ)
    ),
    "appearance": Notation(
        label="Appearance",
        template="{route} {} {} {}",
        values=lambda scene: [scene.look[symbol] for symbol in scene.route],
    ),
    "ucs": Notation(
        label="UCS",
        template="UCS {} {} {}",
        values=lambda scene: scene.model.uniform_space().coordinates(scene.look),
    ),
}

# The others have fixed places in the readout.
OPTIONAL_ROWS = [key for key in NOTATIONS if key not in ("hex", "XYZ", "ucs")]


def plain_copy(scene: Scene) -> str:
    """What a plain Copy gives: hex where it exists, or else CSS where that can state the color."""
    if SRGB.contains(scene.display_XYZ):
        return NOTATIONS["hex"].copied(scene)
    key = "display-p3" if DISPLAY_P3.contains(scene.display_XYZ) else "oklch"
    try:
        return NOTATIONS[key].copied(scene)
    except InputError:
        return NOTATIONS["XYZ"].copied(scene)


def hex_or_XYZ(scene: Scene) -> str:
    """The stimulus for a sentence: its hex code if it is in sRGB, and otherwise its XYZ."""
    if SRGB.contains(scene.display_XYZ):
        return screen_hex(scene.display_XYZ)
    return f"XYZ {NOTATIONS['XYZ'].shown(scene)}"


def is_exact_hex(scene: Scene) -> bool:
    """Whether six hex digits state this stimulus with nothing lost."""
    levels = 255 * encode(SRGB.linear(scene.display_XYZ))
    return bool(np.abs(levels - levels.round().clip(0, 255)).max() < 1e-7)


def color_as_held(scene: Scene, number: Callable[[float], str]) -> str:
    """The color in the space that is held, with each number written by `number`."""
    if not scene.holds_appearance and is_exact_hex(scene) and scene.color.spectrum is None:
        return screen_hex(scene.display_XYZ)
    # What rounding leaves of a true 0, such as the chroma of a gray, would print as 1.66e-12.
    values = [0.0 if abs(value) < _ROUNDING_NOISE else value for value in scene.given.values()]
    return " ".join([route_text(scene.color.space), *map(number, values)])


def shown_correlate(scene: Scene, symbol: str, digits: int = 2) -> str:
    """The correlate's value, or why there is none."""
    if not scene.model.has(symbol):
        return NOT_IN_MODEL
    if CORRELATES[symbol].group == Group.HUE and not scene.shows_hue:
        return NO_HUE
    return fixed(scene.look[symbol], digits)


def shown_composition(scene: Scene) -> str:
    """The hue composition, or why there is none."""
    if not scene.model.has("H"):
        return NOT_IN_MODEL
    if is_neutral(scene.look["C"]):
        return NO_HUE
    return composition(scene.look["H"]) or MISSING
