"""How the window is set to show the scene. It is remembered, and lessons set it; undo does not."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

from cam16_explorer.analysis.pictures import MODES
from cam16_explorer.analysis.slices import RADII
from cam16_explorer.analysis.sweep import FAMILIES, SUBJECTS, VARIABLES
from cam16_explorer.appearance.matching import HOLDS
from cam16_explorer.colorimetry.rgb import GAMUTS
from cam16_explorer.errors import InputError
from cam16_explorer.text.notations import NOTATIONS
from cam16_explorer.text.numbers import quoted

TABS = ("Explore", "Compare", "Sweep", "Steps", "Samples", "Image", "Design")

CHOICES: dict[str, Collection[Any]] = {
    "tab": TABS,
    "theme": ("dark", "light"),
    "radius": RADII,
    "outlines": GAMUTS,
    "rows": NOTATIONS,
    "keep_white": (False, True),
    "match": HOLDS,
    "sweep": VARIABLES,
    "sweep_of": SUBJECTS,
    "curves": FAMILIES,
    "samples_as": ("table", "grid"),
    "picture_as": MODES,
    "mask_gamut": (False, True),
    "mask_model": (False, True),
}


@dataclass(frozen=True)
class View:
    tab: str = "Explore"
    theme: str = "dark"
    radius: str = "C"
    outlines: tuple[str, ...] = ("display-p3",)
    rows: tuple[str, ...] = ("hex", "XYZ", "xyY", "Lab", "oklch", "display-p3")
    keep_white: bool = False
    match: str = "JCh"
    sweep: str = "L_A"
    sweep_of: str = "color"
    curves: str = "one"
    samples_as: str = "table"
    picture_as: str = "looks"
    mask_gamut: bool = False
    mask_model: bool = False

    def updated(self, changes: Any) -> Self:
        """With changes from a file, each checked."""
        if not isinstance(changes, Mapping):
            raise InputError("The view must be a table of names and values.")
        checked: dict[str, Any] = {}
        for name, value in changes.items():
            if name not in CHOICES:
                raise InputError(f"The view has no {quoted(name)}. It has {', '.join(CHOICES)}.")
            several, allowed = isinstance(getattr(self, name), tuple), list(CHOICES[name])
            values = value if several and isinstance(value, list | tuple) else [value]
            if not all(each in allowed for each in values):
                words = ", ".join(str(e).lower() if isinstance(e, bool) else e for e in allowed)
                raise InputError(f"The view's {name} must be among: {words}.")
            checked[name] = tuple(values) if several else value
        return replace(self, **checked)
