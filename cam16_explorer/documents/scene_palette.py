"""The palette in a saved scene."""

from typing import Any

from cam16_explorer.colorimetry.palette import MOST_ROWS, STEP_CHOICES, Palette, Row, step_labels
from cam16_explorer.errors import InputError

from .fields import field, index, triple

_CHOICES = ("ground", "gradient_start", "gradient_end")


def palette_to_json(palette: Palette) -> dict[str, Any] | None:
    if palette == Palette():
        return None
    choices = {name: getattr(palette, name) for name in _CHOICES}
    return {"steps": palette.steps, **choices, "rows": list(map(_row_to_json, palette.rows))}


def _row_to_json(row: Row) -> dict[str, Any]:
    steps = [{"grown": color} for color in row.grown]
    for step, color in row.edits:
        steps[step]["edited"] = color
    return {"name": row.name, "key": row.key, "key_step": row.key_step, "steps": steps}


def palette_from_json(table: dict[str, Any]) -> Palette:
    steps = table.get("steps")
    if not isinstance(steps, int | str) or steps not in STEP_CHOICES:
        raise InputError('The palette\'s "steps" must be from 3 to 16, or "material".')
    rows = field(table, "rows", list)
    if len(rows) > MOST_ROWS:
        raise InputError(f"The palette has more than {MOST_ROWS} rows.")
    choices = {name: triple(table, name) for name in _CHOICES if table.get(name) is not None}
    count = len(step_labels(steps))
    return Palette(tuple(_row(row, count) for row in rows), steps, **choices)


def _row(table: Any, count: int) -> Row:
    steps = field(table, "steps", list)
    if len(steps) != count:
        raise InputError(f"Each row of the palette must have {count} steps.")
    return Row(
        name=field(table, "name", str),
        key=triple(table, "key"),
        key_step=index(table, "key_step", count),
        grown=tuple(triple(step, "grown") for step in steps),
        edits=tuple(
            (place, triple(step, "edited")) for place, step in enumerate(steps) if "edited" in step
        ),
    )
