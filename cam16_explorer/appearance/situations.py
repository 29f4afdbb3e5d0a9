"""A situation: viewing conditions with a name, and the kind of color that is seen in them."""

from dataclasses import dataclass
from functools import cache

from .conditions import ViewingConditions
from .presets import presets


@dataclass(frozen=True)
class Situation:
    name: str
    conditions: ViewingConditions
    is_about_surfaces: bool | None  # None for a user's preset that does not say
    description: str = "A preset of your own."


@cache
def shipped_situations() -> dict[str, Situation]:
    """The shipped presets, by their ids."""
    return {
        key: Situation(
            name=preset.name,
            conditions=ViewingConditions.preset(key),
            is_about_surfaces=preset.about == "surface",
            description=preset.description,
        )
        for key, preset in presets().items()
    }
