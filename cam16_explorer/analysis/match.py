"""One color's match under other conditions, with the reason when there is none."""

from dataclasses import replace

from cam16_explorer.appearance.matching import held_route, match
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Color, Scene


def matching_scene(source: Scene, target: Scene, hold: str) -> Scene:
    """`target`, with the color that looks there as the color of `source` does."""
    if not source.in_model:
        raise InputError("The color is outside the model, so it has no appearance to match.")
    route = held_route(source.model, hold)
    if not route:
        return target.with_stimulus(match(source.XYZ, source.model, target.model, hold))
    kept = {symbol: source.look[symbol] for symbol in route}
    return replace(target, color=Color.appearance(**kept))
