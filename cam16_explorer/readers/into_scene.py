"""Put what was read into a scene, with the conditions that the file states."""

from collections.abc import Collection
from dataclasses import replace

from cam16_explorer.appearance.conditions import CONDITION_NAMES
from cam16_explorer.scene import Scene

from .base import Imported


def with_imported(scene: Scene, imported: Imported, kept: Collection[str] = ()) -> Scene:
    """The scene with a file's samples, viewed as the file says.

    `kept` names what the user has set and the file may not change: conditions, "model", "as" or "preset".
    """
    kept = all_kept(imported, kept)
    stated = {name: value for name, value in imported.viewing.items() if name not in kept}
    if imported.white is not None and "white" not in kept:
        stated["white"] = imported.white
    conditions = replace(
        scene.conditions, **{name: stated[name] for name in CONDITION_NAMES if name in stated}
    )
    is_surface = stated["as"] == "surface" if "as" in stated else None
    scene = scene.with_model(stated.get("model", scene.model_id))
    samples = imported.samples.keeping_conditions(set(CONDITION_NAMES) - set(kept))
    return scene.carried_to(conditions, is_surface).with_samples(samples)


def all_kept(imported: Imported, kept: Collection[str]) -> Collection[str]:
    """`kept`, with the white too where a preset overrules an export of this program.

    The white of other measurements stays the file's.
    """
    is_own_export = "model" in imported.viewing
    return {*kept, "white"} if "preset" in kept and is_own_export else kept
