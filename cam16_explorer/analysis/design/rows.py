"""Add, rename, move and delete the rows of a scene's palette."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from cam16_explorer.appearance.engine import appearance_of
from cam16_explorer.colorimetry.arrays import Array, Triple, as_triple
from cam16_explorer.colorimetry.palette import (
    MOST_ROWS,
    STEP_CHOICES,
    Cell,
    Palette,
    Row,
    Steps,
    step_labels,
)
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene

from .growing import grown_row
from .screen import screen_model

_NUMBERED = re.compile(r"(.*\S)[-./_ ](\d+|key)")
_LONGEST_NAME = 60


def _folded(name: str) -> str:
    """Names that differ only in case or punctuation would be one name in an export."""
    return re.sub(r"[\W_]+", "-", name).strip("-").casefold()


def _free_name(palette: Palette, wanted: str) -> str:
    taken = {_folded(row.name) for row in palette.rows}
    base = " ".join(wanted.split())[:_LONGEST_NAME] or "color"
    name, number = base, 1
    while _folded(name) in taken:
        number += 1
        name = f"{base}{number}"
    return name


def with_rows(scene: Scene, rows: Sequence[Row]) -> Scene:
    """Add rows that have the palette's steps. One whose name is taken gets a number."""
    palette = scene.palette
    _require_room(palette, len(rows))
    for row in rows:
        named = replace(row, name=_free_name(palette, row.name))
        palette = replace(palette, rows=(*palette.rows, named))
    return replace(scene, palette=palette)


def _require_room(palette: Palette, count: int) -> None:
    if len(palette.rows) + count > MOST_ROWS:
        total = len(palette.rows) + count
        raise InputError(f"That would make {total:,} rows, and a palette holds {MOST_ROWS}.")


def with_key(scene: Scene, name: str, key: Triple) -> Scene:
    """Add a row that is grown from this display color."""
    if not np.isfinite(key).all():
        raise InputError("This color is outside the model, so no row can be grown from it.")
    return with_rows(scene, [grown_row(name, key, scene.palette.steps, scene.display_gamut)])


def with_palette_added(scene: Scene, other: Palette) -> Scene:
    if not scene.palette.rows:
        return replace(scene, palette=other)
    if other.rows and other.steps != scene.palette.steps:
        raise InputError(
            f"Its palette has {len(other.labels)} steps and this one {len(scene.palette.labels)}. "
            "Give both the same steps first."
        )
    return with_rows(scene, other.rows)


def with_named_colors(scene: Scene, names: Sequence[str], XYZ: Array) -> Scene:
    """Add a row for each color (n, 3). A whole scale, as from "blue-50" to "blue-900", is one row."""
    scales: dict[str, dict[str, int]] = {}
    for index, name in enumerate(names):
        if numbered := _NUMBERED.fullmatch(name):
            scales.setdefault(numbered[1], {})[numbered[2]] = index
    label_sets = [set(scale) for scale in scales.values()]
    if not scene.palette.rows:
        choices = (scene.palette.steps, *STEP_CHOICES)
        steps = max(choices, key=lambda steps: label_sets.count(set(step_labels(steps))))
        scene = with_steps(scene, steps)

    labels = scene.palette.labels
    whole = {
        name: [scale[label] for label in labels]
        for name, scale in scales.items()
        if set(scale) == set(labels)
    }
    singles = sorted(set(range(len(names))).difference(*whole.values()))
    _require_room(scene.palette, len(whole) + len(singles))
    steps = scene.palette.steps
    scene = with_rows(scene, [_as_given(name, XYZ[rows], steps) for name, rows in whole.items()])
    for index in singles:
        scene = with_key(scene, names[index], as_triple(XYZ[index]))
    return scene


def _as_given(name: str, XYZ: Array, steps: Steps) -> Row:
    """A row whose steps all count as edited, so that none changes. The most colorful is its key."""
    colors = tuple(map(as_triple, XYZ))
    chromas = np.nan_to_num(appearance_of(screen_model(), XYZ)["C"]).round()
    key_step = int(chromas.argmax()) if chromas.any() else len(colors) // 2
    if isinstance(steps, str):
        key_step = 0
    edits = tuple((step, color) for step, color in enumerate(colors) if step != key_step)
    return Row(name, colors[key_step], key_step, colors, edits)


def with_steps(scene: Scene, steps: Steps) -> Scene:
    """Grow every row again from its key."""
    if steps == scene.palette.steps:
        return scene
    rows = tuple(
        grown_row(row.name, row.key, steps, scene.display_gamut) for row in scene.palette.rows
    )
    return replace(scene, palette=replace(scene.palette, rows=rows, steps=steps), selection=None)


def regrown(scene: Scene, index: int) -> Scene:
    """Grow one row afresh, without its edits."""
    old = scene.palette.rows[index]
    row = grown_row(old.name, old.key, scene.palette.steps, scene.display_gamut)
    return replace(scene, palette=scene.palette.with_row(index, row), selection=None)


def renamed(scene: Scene, index: int, name: str) -> Scene:
    palette = scene.palette
    name = " ".join(name.split())
    if not _folded(name):
        raise InputError("A row's name needs a letter or a digit.")
    if len(name) > _LONGEST_NAME:
        raise InputError(f"A row's name is limited to {_LONGEST_NAME} characters.")
    for other, row in enumerate(palette.rows):
        if other != index and _folded(row.name) == _folded(name):
            raise InputError(f"There is a row “{row.name}” already.")
    return replace(scene, palette=palette.with_row(index, replace(palette.rows[index], name=name)))


def moved(scene: Scene, index: int, step: int) -> Scene:
    """Move a row up (-1) or down (1), unless it is at that end."""
    order = list(range(len(scene.palette.rows)))
    if index + step in order:
        order.insert(index + step, order.pop(index))
    return _in_order(scene, order)


def without(scene: Scene, index: int) -> Scene:
    return _in_order(scene, [row for row in range(len(scene.palette.rows)) if row != index])


def _in_order(scene: Scene, order: list[int]) -> Scene:
    """Keep these rows, in this order. A selected swatch goes with its row."""
    palette = replace(scene.palette, rows=tuple(scene.palette.rows[row] for row in order))
    selection = scene.selection
    if selection is not None and isinstance(selection.place, Cell):
        row, step = selection.place
        is_kept = row in order
        selection = replace(selection, place=Cell(order.index(row), step)) if is_kept else None
    return replace(scene, palette=palette, selection=selection)
