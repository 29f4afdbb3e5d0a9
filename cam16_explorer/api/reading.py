"""Read other programs' files. The readers are imported late, to keep the package's import quick."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError

# The arguments that answer a reader's question, by the field of Choices that it asks for.
_ARGUMENTS = {
    "columns": 'space and columns, such as space="Lab", columns=[5, 6, 7]',
    "space": "space",
    "spectra": 'space="spectra" for reflectance, or space="emission" for lights',
    "scale": "scale",
    "white": "white",
}


@dataclass(frozen=True, eq=False)
class Colors:
    """The colors of a file. `forward(colors.XYZ, colors.conditions)` gives their appearance."""

    names: list[str]
    XYZ: Array  # (n, 3): what reaches the eye under `conditions`
    conditions: ViewingConditions | list[ViewingConditions]  # a list if the rows have their own
    notes: list[str]  # what the file stated, what was assumed, and what was skipped
    wavelengths: Array | None  # in nm, if the file holds spectra
    spectra: Array | None  # (n, bands): reflectance from 0 to 1, or the power of lights

    def __len__(self) -> int:
        return len(self.names)

    def as_dict(self) -> dict[str, Any]:
        """The names and XYZ, as columns for `pandas.DataFrame`."""
        return {"name": self.names, **dict(zip("XYZ", self.XYZ.T, strict=True))}


def read_colors(
    path: str | PathLike[str],
    vc: ViewingConditions | None = None,
    model: str = "cam16",
    *,
    space: str | None = None,
    columns: Sequence[str | int] | None = None,
    names: str | int | None = None,
    scale: float | None = None,
    white: str | Sequence[float] | Lamp | None = None,
    sheet: str | None = None,
) -> Colors:
    """The colors in any table, palette or scene that the window opens.

    What the file states of its conditions overrules `vc`, but the lamp of `vc` lights reflectance
    spectra. The other arguments say how to read a table, as the flags of `cam16 convert` do.
    """
    from cam16_explorer import files
    from cam16_explorer.documents.scenes import is_scene, read_scene
    from cam16_explorer.readers import registry
    from cam16_explorer.readers.base import Ambiguous, Choices, read_scale
    from cam16_explorer.readers.into_scene import with_imported
    from cam16_explorer.readers.summary import summary
    from cam16_explorer.readers.table.columns import space_named
    from cam16_explorer.scene import Scene

    chosen = model_for(vc, model)
    data = files.read_bytes(Path(path))
    if is_scene(data):
        scene, notes = read_scene(data), ["Read from a scene, with its conditions."]
        if not scene.samples:
            raise InputError("The scene has no samples.")
    else:
        choices = Choices(
            space=None if space is None else space_named(space),
            columns=None if columns is None else tuple(map(str, _listed(columns))),
            scale=None if scale is None else read_scale(str(scale)),
            white=None if white is None else white_from(white).spec,
            names=None if names is None else str(names),
            sheet=sheet,
        )
        try:
            imported = registry.read_colors(data, files.shown_name(Path(path)), chosen, choices)
        except Ambiguous as question:
            raise InputError(f"{question} Say so with {_ARGUMENTS[question.choice]}.") from None
        kept = ["white"] if vc is not None and imported.samples.has_reflectances else []
        scene = with_imported(Scene(conditions=chosen.conditions), imported, kept)
        notes = [str(line) for line in summary(imported, kept, as_surfaces=bool(kept))]

    samples = scene.samples
    conditions: ViewingConditions | list[ViewingConditions] = scene.conditions
    if samples.conditions is not None:
        distinct = [replace(scene.conditions, **dict(own)) for own in samples.conditions.distinct]
        conditions = [distinct[number] for number in samples.conditions.choice.tolist()]
    spectra = samples.only(slice(None)).spectra
    if spectra is not None:  # A color that was added to a scene's spectra has none.
        spectra = np.where(np.isnan(samples.XYZ[:, :1]), spectra, np.nan)
    return Colors(
        names=list(samples.names),
        XYZ=scene.sample_stimuli.copy(),
        conditions=conditions,
        notes=notes,
        wavelengths=None if spectra is None else samples.wavelengths,
        spectra=spectra,
    )


def _listed(columns: Sequence[str | int]) -> Sequence[str | int]:
    return columns.split(",") if isinstance(columns, str) else columns


def read_lamp(path: str | PathLike[str]) -> Lamp:
    """The lamp in a CSV file, an Argyll .sp, an IES .spdx, or a light meter's export."""
    from cam16_explorer.readers import lamps

    return lamps.read_lamp(Path(path))
