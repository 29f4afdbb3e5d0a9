"""What is done to a picture, in words."""

from cam16_explorer.analysis.pictures import Rendering
from cam16_explorer.colorimetry.picture import Picture

from .conditions import caption


def rendering_caption(rendering: Rendering, picture: Picture) -> str:
    words = _what_is_done(rendering)
    if not rendering.is_map:
        words += f" Gamut {rendering.gamut.name}"
        words += ", fitted at constant hue." if rendering.fit == "hue" else "."
    return f"{words} Exposure {picture.exposure:+g} stops." if picture.exposure else words


def _what_is_done(rendering: Rendering) -> str:
    here = caption(rendering.model, of_surfaces=rendering.lamp is not None)
    if rendering.is_map:
        return f"A map of {rendering.mode} in {here}."
    if rendering.mode == "looks":
        return f"How it looks, by {' '.join(rendering.route)}, in {here}."
    there = caption(rendering.origin, of_surfaces=rendering.origin_lamp is not None)
    return f"Matched from {there}. Matched to {here}. Holding {rendering.hold}."


def warning_above_white(rendering: Rendering, picture: Picture) -> str:
    """Empty unless the picture may pass white, and the model is known to fail there."""
    return rendering.model.warning_above_white if picture.is_hdr else ""
