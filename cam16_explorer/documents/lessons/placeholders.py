"""The live values that a lesson's text and patches name in braces."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from cam16_explorer.analysis.comparison import differences
from cam16_explorer.analysis.grounds import on_ground
from cam16_explorer.analysis.knobs import lamp_in_words
from cam16_explorer.analysis.metamers import metameric_pair
from cam16_explorer.analysis.status import seen_color, status_of
from cam16_explorer.analysis.volumes import volume_here
from cam16_explorer.appearance.correlates import JCH, NO_HUE, NOT_IN_MODEL, Group
from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.cie import XYZ_to_Lab
from cam16_explorer.colorimetry.rgb import SRGB, screen_hex
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene
from cam16_explorer.text.colors import read_color
from cam16_explorer.text.gamuts import rounded_volume
from cam16_explorer.text.notations import NOTATIONS, shown_composition
from cam16_explorer.text.numbers import MISSING, fixed, quoted

from .exhibits import Paint, Patch

# For example {J}, {before.J:2}, {patch1.C} or {ref.white.Q}.
_PLACEHOLDER = re.compile(
    r"""
    \{
    (?: (?P<subject> before | ref | metamer | patch\d{1,2} ) \. )?
    (?: (?P<white> white ) \. )?
    (?P<name> \w+ )
    (?: : (?P<digits> \d ) )?
    \}
    """,
    re.VERBOSE,
)

# The values that are colors, as XYZ.
_COLORS: dict[str, Callable[[Scene], Array]] = {
    "hex": lambda scene: scene.display_XYZ,
    "looks": lambda scene: seen_color(scene, JCH),
    "background": lambda scene: np.array(scene.conditions.background_XYZ),
}
_CONSTANTS = ("F_L", "A_w", "n", "z")
_DIFFERENCES = ("dE", "dE76", "dE00")
_OTHERS: dict[str, Callable[[Scene], float | str]] = {
    "X": lambda scene: scene.XYZ[0],
    "Y": lambda scene: scene.XYZ[1],
    "Z": lambda scene: scene.XYZ[2],
    "D": lambda scene: scene.model.D,
    "c": lambda scene: scene.conditions.c,
    "L_A": lambda scene: scene.conditions.L_A,
    "L_w": lambda scene: scene.conditions.white_luminance,
    "Y_b": lambda scene: scene.conditions.Y_b,
    "Hc": shown_composition,
    "hex": NOTATIONS["hex"].shown,
    "looks": lambda scene: _hex(_COLORS["looks"](scene)),
    "background": lambda scene: _hex(_COLORS["background"](scene)),
    "status": lambda scene: status_of(scene).text,
    "model": lambda scene: scene.model.name,
    "lamp": lambda scene: lamp_in_words(scene.white),
    "volume": lambda scene: rounded_volume(volume_here(scene, scene.gamut)),
}
_NAMES = {*CORRELATES, *_CONSTANTS, *_DIFFERENCES, *_OTHERS}
# What a lesson's own slider may not be called. Saved lessons may have one that is called "volume".
RESERVED_NAMES = _NAMES - {"volume"}


def is_live(text: str) -> bool:
    return bool(_PLACEHOLDER.search(text))


def XYZ_of_text(text: str, scene: Scene) -> Array:
    return replace(scene, color=read_color(text, scene.model).color).display_XYZ


@dataclass(frozen=True)
class Live:
    """Everything that a placeholder can name."""

    scene: Scene
    before: Scene  # as the step opened
    numbers: Mapping[str, float] = field(default_factory=dict)  # of the step's own sliders
    patches: tuple[Patch, ...] = ()

    def filled(self, text: str, digits: int = 1) -> str:
        """The text with each placeholder replaced by its value."""
        stray = re.search(r"[{}].{0,20}", _PLACEHOLDER.sub("", text))
        if stray:
            raise InputError(f"{quoted(stray[0])} is not a placeholder such as {{J}} or {{J:2}}.")
        return _PLACEHOLDER.sub(lambda placeholder: self._text(placeholder, digits), text)

    def mistakes(self, text: str) -> list[str]:
        """Every placeholder that cannot be filled in, where `filled` stops at the first."""
        pieces = [placeholder[0] for placeholder in _PLACEHOLDER.finditer(text)]
        found = []
        for piece in dict.fromkeys([*pieces, _PLACEHOLDER.sub("", text)]):
            try:
                self.filled(piece)
            except InputError as error:
                found.append(str(error))
        return found

    def XYZ(self, paint: Paint) -> Array:
        """NaN where the scene, as it has come to be, gives the paint no color."""
        try:
            return self.checked_XYZ(paint)
        except InputError:
            return np.full(3, np.nan)

    def checked_XYZ(self, paint: Paint) -> Array:
        if not isinstance(paint, str):
            return np.array(paint)
        others = replace(self, patches=())  # A patch's color cannot come from a patch.
        whole = _PLACEHOLDER.fullmatch(paint)
        if whole and whole["name"] in _COLORS:  # Unrounded, and also where no hex code exists.
            subject = others._subject(whole)
            return np.full(3, np.nan) if subject is None else _COLORS[whole["name"]](subject)
        return XYZ_of_text(others.filled(paint, digits=6), self.scene)

    def _text(self, placeholder: re.Match[str], digits: int) -> str:
        name = placeholder["name"]
        digits = int(placeholder["digits"] or digits)
        if name in self.numbers and not placeholder["subject"]:
            return fixed(self.numbers[name], digits)
        if name not in _NAMES:
            raise InputError(f"{quoted(placeholder[0])} is not a value that can be filled in.")
        scene = self._subject(placeholder)
        if scene is None:
            return MISSING
        value = _value(name, scene)
        return value if isinstance(value, str) else fixed(value, digits)

    def _subject(self, placeholder: re.Match[str]) -> Scene | None:
        """The scene that a placeholder speaks of. Its reference is what a difference is from."""
        subject = placeholder["subject"] or ""
        scene: Scene | None = self.scene
        if subject == "before":
            scene = self.before
        elif subject == "ref":
            scene = self.scene.pinned
        elif subject == "metamer":
            scene = _with_reference(*metameric_pair(self.scene))
        elif subject.startswith("patch"):
            scene = self._patch(int(subject.removeprefix("patch")))
        if scene is not None and placeholder["white"]:
            return scene.with_stimulus(scene.conditions.XYZ_w)
        return scene

    def _patch(self, number: int) -> Scene:
        """Its last square on its ground, with its first square as the reference."""
        if not 1 <= number <= len(self.patches):
            raise InputError(f"There is no patch{number} to take a value from here.")
        patch = self.patches[number - 1]
        ground_Y = self.XYZ(patch.ground)[1]
        first = on_ground(self.scene, self.XYZ(patch.colors[0]), ground_Y)
        last = on_ground(self.scene, self.XYZ(patch.colors[-1]), ground_Y)
        return _with_reference(first, last)


def _with_reference(reference: Scene, scene: Scene) -> Scene:
    """The scene with the other one's color pinned, if that is inside the model."""
    if not reference.in_model:
        return scene
    return replace(scene, reference=reference.pinning().reference)


def _value(name: str, scene: Scene) -> float | str:
    model = scene.model
    if name in CORRELATES:
        if name in model.symbols(Group.HUE) and not scene.shows_hue:
            return NO_HUE
        return scene.look[name] if model.has(name) else NOT_IN_MODEL
    if name in _CONSTANTS:
        return model.derived_constants().get(name, NOT_IN_MODEL)
    if name in _DIFFERENCES:
        return _difference(name, scene)
    return _OTHERS[name](scene)


def _difference(name: str, scene: Scene) -> float:
    """From the reference's color to the scene's, both under the scene's conditions."""
    if scene.pinned_here is None:
        return math.nan
    if name == "dE76":
        first, second = XYZ_to_Lab([scene.pinned_here.XYZ, scene.XYZ], scene.conditions.XYZ_w)
        return math.dist(first, second)
    if name == "dE00":
        return differences(scene)["CIEDE2000"].total
    space = scene.model.uniform_space()
    first, second = space.coordinates(scene.pinned_here.look), space.coordinates(scene.look)
    return float(space.distance(first, second))


def _hex(XYZ: Array) -> str:
    return screen_hex(XYZ) if SRGB.contains(XYZ) else "outside sRGB"
