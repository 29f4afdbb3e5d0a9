"""Write a sweep as CSV: a row for each point of each curve, with its own conditions."""

from collections.abc import Iterator

from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.sweep import Sweep
from cam16_explorer.appearance.correlates import STANDARD_SYMBOLS
from cam16_explorer.scene import STIMULUS, Scene

from .condition_cells import CONDITION_COLUMNS, KIND_COLUMN, condition_cells
from .tables import columns, csv_text, keys

_STANDARD = (*STIMULUS, *STANDARD_SYMBOLS, "Hc", "hex", "status")


def sweep_csv(sweep: Sweep) -> Iterator[str]:
    swept = "temperature" if sweep.variable.field == "white" else sweep.variable.field
    # A model's further correlates come last, so that the standard columns are always in one place.
    further = [symbol for symbol in sweep.symbols if symbol not in _STANDARD]
    names = [*_STANDARD, *CONDITION_COLUMNS, *further]
    if sweep.is_surface:
        names.append(KIND_COLUMN)
    yield csv_text([["curve", f"swept {swept}", *names]])
    for curve in sweep.curves:
        for x, scene in zip(sweep.x.tolist(), curve.scenes, strict=True):
            cells = _cells(scene)
            yield csv_text([[curve.label, x, *(cells.get(name) for name in names)]])


def _cells(scene: Scene | str) -> dict[str, object]:
    """A point's cells by their columns. A point without a scene has only a status."""
    if isinstance(scene, str):
        return {"status": scene}
    results = Results.of_scenes(scene, [("", scene)])
    values = [column[0] for column in columns(results)]
    stated = condition_cells(scene.model, results.are_surfaces)
    return dict(zip(keys(scene.model), values, strict=True)) | stated
