"""Tell the user what was read from a file, what was assumed, and what was left out."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import NamedTuple

from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.scene import Scene
from cam16_explorer.text.numbers import brief, counted, listed, quoted

from .account import Origin
from .base import Imported
from .into_scene import all_kept

SKIPPED = "Skipped"
_UNUSED = "Not read as colors"


class Line(NamedTuple):
    label: str  # empty for the outcome itself
    text: str

    @property
    def prefix(self) -> str:
        if self.label == SKIPPED:
            return f"{SKIPPED} "  # Its text has a colon of its own.
        return f"{self.label}: " if self.label else ""

    @property
    def is_urgent(self) -> bool:
        return self.label in (Origin.WARNING.value, SKIPPED)

    def __str__(self) -> str:
        return self.prefix + self.text


def has_tinted_hex(scene: Scene) -> bool:
    """Whether a neutral sample, as a light, is not gray on a screen."""
    return scene.white.illuminant != "D65" and not scene.samples.emits


def summary(
    imported: Imported,
    kept: Collection[str] = (),
    as_surfaces: bool = False,
    most_names: int = 5000,
) -> list[Line]:
    """What matters most comes first. Of each kind of unused thing, `most_names` are named."""
    account = imported.account
    outcome = f"Read {counted(len(imported.samples), 'color')} from {imported.kind}."
    if account.skipped:
        outcome += f" Skipped {len(account.skipped):,}."
    lines = [Line("", outcome)]
    on_viewing = _on_viewing(imported, all_kept(imported, kept), as_surfaces)
    for origin in Origin:
        sentences = account.notes(origin) + [text for own, text in on_viewing if own is origin]
        lines += [Line(origin.value, sentence) for sentence in sentences]
    lines += [Line(SKIPPED, entry) for entry in account.skipped]
    for noun, names in account.unused.items():
        plural = noun if len(names) == 1 else f"{noun}s"
        lines.append(Line(_UNUSED, f"{plural} {_named(names, most_names)}."))
    return lines


def second_summary(imported: Imported, scene: Scene, most_names: int = 5000) -> list[Line]:
    """The summary of a second set, which is seen under the scene's conditions whatever it states."""
    samples = imported.samples
    plain = replace(imported, samples=samples.keeping_conditions([]), white=None, viewing={})
    outcome, *details = summary(plain, as_surfaces=scene.is_surface, most_names=most_names)
    warnings = []
    own_white = None if imported.white is None else white_from(imported.white)
    if own_white is not None and own_white != scene.white and not samples.has_spectra:
        if scene.is_surface:
            fate = "so its colors under that lamp are estimates"
        else:
            fate = (
                "and the two are compared as lights, without adaptation. As surfaces, it is relit"
            )
        warnings.append(
            f"Its white is {own_white.label}, but the adopted one is {scene.white.label}, {fate}."
        )
    stated = {name: imported.viewing[name] for name in CONDITION_NAMES if name in imported.viewing}
    if samples.conditions is not None or replace(scene.conditions, **stated) != scene.conditions:
        warnings.append(
            "Its own conditions are not used: a pair is seen under those of the first set."
        )
    outcome = Line("", f"{samples.title}, the second set: {outcome.text}")
    return [outcome, *(Line(Origin.WARNING.value, warning) for warning in warnings), *details]


def _on_viewing(
    imported: Imported, kept: Collection[str], as_surfaces: bool
) -> list[tuple[Origin, str]]:
    """Which of the file's viewing conditions were taken, and which the user overruled."""
    notes = []
    if imported.white is not None:
        label = white_from(imported.white).label
        if "white" in kept:
            fate = "The surfaces are relit by it." if as_surfaces else "XYZ is not adapted to it."
            words = f"The adopted white is the one you gave, not the file's ({label}). {fate}"
            notes.append((Origin.USER, words))
        elif "preset" in kept:
            words = f"The adopted white is the file's, {label}. For the preset's, give --white."
            notes.append((Origin.WARNING, words))
        else:
            notes.append((imported.white_origin, f"The adopted white was set to {label}."))
    taken = [_phrase(name, value) for name, value in imported.viewing.items() if name not in kept]
    overruled = [_phrase(name, value) for name, value in imported.viewing.items() if name in kept]
    own = imported.samples.conditions
    by_row = [name for name in CONDITION_NAMES if own is not None and name in own.names]
    overruled += [f"{name} in each row" for name in by_row if name in kept]
    if honored := [name for name in by_row if name not in kept]:
        notes.append((Origin.FILE, f"Each row is seen under its own {listed(honored)}."))
    if taken:
        notes.append((Origin.FILE, f"Its conditions were set: {', '.join(taken)}."))
    if overruled:
        notes.append((Origin.USER, f"Your flags overrule the file's {listed(overruled)}."))
    return notes


def _phrase(name: str, value: str | float | None) -> str:
    if value is None:
        return f"{name} computed"
    if name == "as":
        return f"as {value}s"
    return f"{name} {value if isinstance(value, str) else brief(value)}"


def _named(names: Iterable[str | int], most: int) -> str:
    """Names in quotation marks, and numbers with their runs shortened, as in "1 to 5, 9"."""
    runs: list[list[int]] = []
    for number in sorted(name for name in names if isinstance(name, int)):
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    texts = [name for name in names if isinstance(name, str)]
    parts = [str(run[0]) if len(run) == 1 else f"{run[0]} to {run[-1]}" for run in runs[:most]]
    parts += [quoted(text, limit=100) for text in texts[:most]]
    unnamed = sum(map(len, runs[most:])) + len(texts[most:])
    return ", ".join(parts) + (f" and {unnamed:,} more" if unnamed else "")
