"""How the window is set to show the scene. It is remembered, and lessons set it; undo does not."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any, Self

from cam16_explorer.analysis.slices.radius import RADII
from cam16_explorer.appearance.matching import HOLDS
from cam16_explorer.appearance.models import CORRELATES
from cam16_explorer.colorimetry.standard_gamuts import GAMUTS, OWN_IDS
from cam16_explorer.colorimetry.vision import DEFICIENCIES, TYPICAL, Vision
from cam16_explorer.errors import InputError
from cam16_explorer.scene import STIMULUS
from cam16_explorer.text.notations import NOTATIONS
from cam16_explorer.text.numbers import quoted

TABS = ("Explore", "Compare", "Sweep", "Gamut", "Design", "Samples", "Image", "Steps", "Models")
# Those of the samples' table that the user may choose, in their order.
COLUMNS = (
    "Hex",
    "RGB",
    "HSL",
    "OKLCH",
    "X",
    "Y",
    "Z",
    "L*",
    "a*",
    "b*",
    "J′",
    "a′",
    "b′",
    *CORRELATES,
    "ΔE",
    "Status",
)
SEVERITIES = tuple(range(5, 101, 5))  # in percent

# What each field may be, unless tab_choices.py has it. None is any text, since a user names their own presets.
_CHOICES: dict[str, Collection[Any] | None] = {
    "tab": TABS,
    "theme": ("dark", "light"),
    "radius": RADII,
    "outlines": (*GAMUTS, *OWN_IDS),
    "rows": NOTATIONS,
    "keep_white": (False, True),
    "match": HOLDS,
    "enlarged": ("all", *CORRELATES, *STIMULUS),
    "samples_as": ("table", "grid"),
    "pairs": (False, True),
    "mask_gamut": (False, True),
    "mask_model": (False, True),
    "mask_white": (False, True),
    "compare_as": ("situations", "sides"),
    "situations": None,
    "other_ways": (False, True),
    "constants": (False, True),
    "notations": (False, True),
    "textbook": (False, True),
    "in_gamut": (False, True),
    "columns": COLUMNS,
    "vision": (TYPICAL, *DEFICIENCIES),
    "severity": SEVERITIES,
    "told_apart": ("keys", "step", "row", "samples"),
    "palette_format": ("css", "tailwind", "tokens", "gpl", "ase"),
    "notation": ("hex", "oklch"),
    "ellipses": (False, True),
    "hue_lines": (False, True),
}


@dataclass(frozen=True)
class View:
    tab: str = "Explore"
    theme: str = "dark"
    radius: str = "C"
    outlines: tuple[str, ...] = ("display-p3",)
    rows: tuple[str, ...] = ("hex", "XYZ", "rgb", "hsl", "xyY", "Lab", "oklch", "display-p3")
    keep_white: bool = False
    match: str = "JCh"
    sweep: str = "L_A"
    sweep_of: str = "color"
    curves: str = "one"
    enlarged: str = "all"  # or the symbol of the one plot that the sweep shows
    samples_as: str = "table"
    picture_as: str = "looks"
    mask_gamut: bool = False
    mask_model: bool = False
    mask_white: bool = False  # the pixels above it
    fit: str = "clip"
    compare_as: str = "situations"
    situations: tuple[str, ...] = ("phone", "office", "cinema", "print-p1", "tungsten", "shop")
    textbook: bool = False  # whether Steps shows the form with the 0.1 offsets too
    sliders: tuple[str, ...] = ("L_A", "surround")  # under a tab's figure on the stage
    in_gamut: bool = False  # whether drags and nudges stay inside the gamut
    columns: tuple[str, ...] = ("Hex", *CORRELATES, "ΔE", "Status")
    pairs: bool = True  # whether the Samples tab shows a second set, where there is one
    vision: str = TYPICAL
    severity: int = 100
    contrast: float = 4.5  # the least ratio that passes
    told_apart: str = "keys"
    gradient: str = "straight"
    palette_format: str = "css"
    notation: str = "hex"
    solid_in: str = "ucs"
    solid_from: str = "corner"
    cut: str = "whole"
    diagram: str = "uv"
    ellipses: bool = False
    hue_lines: bool = False
    observers: str = "Breneman"  # the data set of the Models tab
    # Whether each of these parts is unfolded.
    other_ways: bool = False
    constants: bool = False
    notations: bool = False

    @property
    def seen_with(self) -> Vision:
        return Vision(self.vision, self.severity / 100)

    def updated(self, changes: Any) -> Self:
        """A copy with the changes from a file. Raises InputError for a wrong name or value."""
        if not isinstance(changes, Mapping):
            raise InputError("The view must be a table of names and values.")
        names = [field.name for field in fields(self)]
        checked: dict[str, Any] = {}
        for name, value in changes.items():
            if name not in names:
                raise InputError(f"The view has no {quoted(name)}. It has {', '.join(names)}.")
            present = getattr(self, name)
            if isinstance(present, tuple):
                values = tuple(value) if isinstance(value, list | tuple) else (value,)
                if values != present:
                    checked[name] = tuple(_checked(name, item) for item in values)
            elif value != present:
                checked[name] = _checked(name, value)
        return replace(self, **checked)


def choices_of(name: str) -> Collection[Any] | None:
    """None if the field may be any text, or if there is no such field."""
    if name in _CHOICES:
        return _CHOICES[name]
    from .tab_choices import TAB_CHOICES  # Slow to import, and most settings leave these alone.

    return TAB_CHOICES.get(name)


def spelled(choice: object) -> str:
    """A choice as a user writes it, such as "true" or "4.5"."""
    return choice if isinstance(choice, str) else str(choice).lower()


def _checked(name: str, value: Any) -> Any:
    choices = choices_of(name)
    if choices is None:
        if not isinstance(value, str):
            raise InputError(f"The view's {name} must be text.")
        return value
    allowed = list(choices)  # A dict could not be asked whether it holds a list.
    if value not in allowed:
        raise InputError(f"The view's {name} must be among: {', '.join(map(spelled, allowed))}.")
    return value
