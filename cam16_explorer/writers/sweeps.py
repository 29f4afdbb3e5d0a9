"""Write a sweep as CSV: a row for each point of each curve, with its own conditions."""

from collections.abc import Iterator

from cam16_explorer.analysis.results import Results
from cam16_explorer.analysis.sweep import SYMBOLS, Sweep

from .tables import CONDITION_COLUMNS, columns, condition_cells, csv_text


def sweep_csv(sweep: Sweep) -> Iterator[str]:
    swept = "temperature" if sweep.variable.field == "white" else sweep.variable.field
    yield csv_text(
        [["curve", f"swept {swept}", *SYMBOLS, "Hc", "hex", "status", *CONDITION_COLUMNS]]
    )
    for curve in sweep.curves:
        for x, scene in zip(sweep.x.tolist(), curve.scenes, strict=True):
            if isinstance(scene, str):
                blanks = [""] * (len(SYMBOLS) + 2)
                yield csv_text([[curve.label, x, *blanks, scene, *[""] * len(CONDITION_COLUMNS)]])
                continue
            cells = [column[0] for column in columns(Results.of_scenes(scene, [("", scene)]))]
            numbers, words = cells[1 : 1 + len(SYMBOLS)], cells[-3:]
            yield csv_text([[curve.label, x, *numbers, *words, *condition_cells(scene.model)]])
