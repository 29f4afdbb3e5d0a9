"""Write a sweep as CSV: a row for each point of each curve, with its own conditions."""

from collections.abc import Iterator

from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.sweep import SYMBOLS, Sweep
from cam16_explorer.scene import Scene

from .tables import CONDITION_COLUMNS, columns, condition_cells, csv_text


def sweep_csv(sweep: Sweep) -> Iterator[str]:
    swept = "temperature" if sweep.variable.field == "white" else sweep.variable.field
    header = ["curve", f"swept {swept}", *SYMBOLS, "Hc", "hex", "status", *CONDITION_COLUMNS]
    yield csv_text([header])
    for curve in sweep.curves:
        for x, scene in zip(sweep.x.tolist(), curve.scenes, strict=True):
            yield csv_text([[curve.label, x, *_cells(scene)]])


def _cells(scene: Scene | str) -> list[object]:
    """A point's cells after the swept value. A point without a scene has only a status."""
    if isinstance(scene, str):
        no_numbers = [""] * len(SYMBOLS)
        no_conditions = [""] * len(CONDITION_COLUMNS)
        return [*no_numbers, "", "", scene, *no_conditions]
    results = Results.of_scenes(scene, [("", scene)])
    _name, *numbers, Hc, hex_code, status = [column[0] for column in columns(results)]
    return [*numbers[: len(SYMBOLS)], Hc, hex_code, status, *condition_cells(scene.model)]
