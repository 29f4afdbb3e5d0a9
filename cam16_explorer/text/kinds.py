"""What it means that a color is a light, a surface or an appearance, in a sentence or two."""

import numpy as np

from cam16_explorer.analysis.status import hue_sample
from cam16_explorer.colorimetry.cie import D65
from cam16_explorer.colorimetry.surfaces import overshoot, smoothest_reflectance
from cam16_explorer.colorimetry.temperature import uv_of
from cam16_explorer.scene import Scene

from .color_names import hue_name

_UNLIKE = 0.006  # in uv, between two whites; D55 and D75 are just farther than this from D65
_LEAST_CAST = 5  # in chroma
_FAR_OVERSHOOT = 0.08  # of an estimated reflectance; a real paint may still be near a smaller one


def cast_of(scene: Scene) -> str:
    """The hue that a screen's white takes on here, if the color is a light under another white."""
    if scene.is_surface or np.linalg.norm(uv_of(scene.white.XYZ) - uv_of(D65)) < _UNLIKE:
        return ""
    screen_white = scene.with_display_color(D65)
    if not screen_white.look["C"] >= _LEAST_CAST:
        return ""
    return hue_name(hue_sample(screen_white))


def kind_in_words(scene: Scene) -> str:
    if scene.holds_appearance:
        return (
            f"A look to keep. As the conditions change, you see which {scene.stimulus_kind} "
            "would give it."
        )
    is_estimated = scene.is_surface and scene.color.spectrum is None
    if is_estimated and overshoot(smoothest_reflectance(scene.display_XYZ)) > _FAR_OVERSHOOT:
        return (
            "Paper or paint of this color in daylight. No smooth spectrum gives it, so what "
            "a lamp does to it is a rough estimate."
        )
    if scene.is_surface:
        source = "measured" if scene.has_measured_spectrum else "an estimate"
        return (
            "Paper, paint or cloth. Its hex is its color in daylight, and the lamp changes its "
            f"XYZ. Its spectrum is {source}."
        )
    cast = cast_of(scene)
    if cast:
        article = "an" if cast[0] in "aeiou" else "a"
        return (
            f"A screen does not follow the lamp, so beside this white its colors take {article} "
            f"{cast} cast that paper or paint would not have."
        )
    return "A pixel or a lamp. Its hex and XYZ stay as the conditions change, and its look moves."
