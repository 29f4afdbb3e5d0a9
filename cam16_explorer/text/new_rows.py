"""The palette's row for the current color, named for its hue."""

from cam16_explorer.analysis.design.rows import with_key
from cam16_explorer.analysis.nearest import nearest_color
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.colorimetry.oklab import XYZ_to_oklch
from cam16_explorer.scene import Scene

from .color_names import NEUTRALS, color_name


def with_current_color(scene: Scene) -> Scene:
    key = as_triple(scene.display_XYZ)
    shown = nearest_color(key)
    L, C, _ = XYZ_to_oklch(shown)
    # Designers call a row gray though it has a tint, and also if its key is black or white.
    is_gray = color_name(shown) in NEUTRALS or (C < 0.045 and L < 0.85)
    return with_key(scene, "gray" if is_gray else color_name(shown), key)


def with_a_palette(scene: Scene) -> Scene:
    """Until the palette has a row, the one that the current color would give stands in for it."""
    if scene.palette.rows or not scene.has_stimulus:
        return scene
    return with_current_color(scene)
