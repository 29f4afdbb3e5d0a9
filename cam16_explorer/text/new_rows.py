"""The palette's row for the current color, named for its hue."""

from cam16_explorer.analysis.design.rows import with_key
from cam16_explorer.analysis.nearest import nearest_color
from cam16_explorer.colorimetry.arrays import as_triple
from cam16_explorer.scene import Scene

from .color_names import color_name


def with_current_color(scene: Scene) -> Scene:
    key = as_triple(scene.display_XYZ)
    return with_key(scene, color_name(nearest_color(key)), key)


def with_a_palette(scene: Scene) -> Scene:
    """Until the palette has a row, the one that the current color would give stands in for it."""
    if scene.palette.rows or not scene.has_stimulus:
        return scene
    return with_current_color(scene)
