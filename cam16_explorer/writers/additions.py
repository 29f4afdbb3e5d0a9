"""The columns that a table of results can have beyond the usual ones."""

from collections.abc import Collection
from dataclasses import replace

from cam16_explorer.analysis.results import Results
from cam16_explorer.errors import InputError
from cam16_explorer.scene import Scene

UCS_COLUMNS = ("J_ucs", "a_ucs", "b_ucs")
LAB_COLUMNS = ("L*", "a*", "b*")


def with_spaces(results: Results, keys: Collection[str]) -> Results:
    """With J′, a′ and b′ if "ucs" is among the keys, and with CIELAB if "lab" is."""
    added = dict(results.added)
    if "ucs" in keys:
        added |= zip(UCS_COLUMNS, results.ucs.T, strict=True)
    if "lab" in keys:
        added |= zip(LAB_COLUMNS, results.Lab.T, strict=True)
    return replace(results, added=added)


def with_inconstancy(results: Results, scene: Scene) -> Results:
    """The results are those of the scene's samples."""
    # These would slow the start of every command that writes a table.
    from cam16_explorer.analysis.lamp_change import LampChange
    from cam16_explorer.text.differences import inconstancy_method

    samples, lamps = scene.samples, LampChange.of(scene)
    if not samples.has_reflectances:
        raise InputError("Color inconstancy needs measured reflectance spectra.")
    index = lamps.inconstancy(samples.only(slice(None)))
    methods = {"inconstancy_method": inconstancy_method(lamps)}
    return replace(results, added=results.added | {"inconstancy": index}, methods=methods)
