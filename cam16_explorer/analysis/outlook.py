"""How a color would look in another situation, and what to use there to keep its look."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cam16_explorer.appearance.correlates import JCH
from cam16_explorer.appearance.engine import stimulus_of
from cam16_explorer.appearance.situations import Situation
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import SRGB, encode, screen_hex
from cam16_explorer.colorimetry.samples import NO_SAMPLES
from cam16_explorer.scene import Color, Scene

from .change import Change
from .gamut import nearest_chroma
from .status import seen_color


class Substitute(NamedTuple):
    display_XYZ: Array  # NaN if there is none
    is_exact: bool  # If not, it is the nearest that a hex code can state.

    @property
    def hex(self) -> str | None:
        return screen_hex(self.display_XYZ) if np.isfinite(self.display_XYZ).all() else None


@dataclass(frozen=True)
class Outlook:
    """Appearances are compared by J, C and h, since no display can show another light level."""

    situation: Situation
    change: Change  # from the color as it was chosen, to the same hex there

    @property
    def there(self) -> Scene:
        return self.change.after

    def substitute(self) -> Substitute:
        """The color that looks there as the chosen one does here."""
        chosen = self.change.before
        if not chosen.in_model:
            return Substitute(np.full(3, np.nan), is_exact=False)
        J, C, h = (chosen.look[symbol] for symbol in JCH)
        model, gamut = self.there.model, self.there.as_seen(SRGB)
        exact = gamut.display_colors(stimulus_of(model, {"J": J, "C": C, "h": h}))
        if _rounds_into_sRGB(exact):
            return Substitute(exact, is_exact=True)
        edge = nearest_chroma(model, gamut, np.array([J]), C, h, for_hex=True)[0]
        nearest = gamut.display_colors(stimulus_of(model, {"J": J, "C": edge, "h": h}))
        # Near white, no chroma fits. The hex code of the exact color is then its clipped one.
        return Substitute(nearest if np.isfinite(edge) else exact, is_exact=False)


def _rounds_into_sRGB(XYZ: Array) -> bool:
    levels = 255 * encode(SRGB.linear(XYZ))
    return bool(((levels > -0.5) & (levels < 255.5)).all())


def outlook_in(situation: Situation, scene: Scene) -> Outlook:
    """Raises InputError if the scene's model cannot use the situation's white."""
    chosen = replace(scene, color=scene.stimulus_color, reference=None, samples=NO_SAMPLES)
    there = chosen.carried_to(situation.conditions, situation.is_about_surfaces)
    return Outlook(situation, Change(chosen, there))


def listed_count(scene: Scene) -> int:
    """How many colors `listed_colors` can give."""
    return len(scene.palette.rows) + len(scene.samples)


def listed_colors(scene: Scene, count: int) -> list[tuple[str, Scene]]:
    """The palette's keys and then the samples, by name, each as the color of a scene."""
    keys = [(row.name, scene.with_display_color(row.key)) for row in scene.palette.rows[:count]]
    samples = scene.samples.first(count - len(keys))
    few = replace(scene, samples=samples)
    return keys + [(name, few.with_sample(row)) for row, name in enumerate(samples.names)]


def seen_in(situation: Situation, scene: Scene) -> Array:
    """The display color that looks as the scene's color would in a situation."""
    return _seen_in(situation, scene.stimulus_color, scene.is_surface, scene.model_id)


@lru_cache(maxsize=256)
def _seen_in(situation: Situation, color: Color, is_surface: bool, model_id: str) -> Array:
    """The present conditions are no part of the key, so a drag of those finds every result here."""
    chosen = Scene(color, model_id=model_id, is_surface=is_surface)
    return seen_color(outlook_in(situation, chosen).there, JCH)
