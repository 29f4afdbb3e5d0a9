"""The scores of every model on some sets of judgments, as text, CSV or JSON."""

import json
import math
import textwrap
from collections.abc import Callable, Sequence

from cam16_explorer.analysis.observers.data_set import DataSet, name_of
from cam16_explorer.text.numbers import printable
from cam16_explorer.text.observers import CAVEAT, credit_of, remarks_on, score_text
from cam16_explorer.text.spreadsheets import defused

from .tables import csv_text


def _contenders(sets: Sequence[DataSet]) -> list[str]:
    return list(dict.fromkeys(key for data in sets for key in data.contenders))


def _values(data: DataSet) -> dict[str, float | None]:
    return {
        key: score.value if math.isfinite(score.value) else None
        for key, score in data.scores.items()
    }


def _as_text(sets: Sequence[DataSet]) -> str:
    contenders = _contenders(sets)
    rows = [["Data", "Score", *map(name_of, contenders)]]
    for data in sets:
        scores = [score_text(data, key) for key in contenders]
        rows.append([printable(data.name), data.measure.name, *scores])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for name, measure, *scores in rows:
        numbers = [score.rjust(width) for score, width in zip(scores, widths[2:], strict=True)]
        lines.append(
            "  ".join([name.ljust(widths[0]), measure.ljust(widths[1]), *numbers]).rstrip()
        )

    is_published = any(data.credit for data in sets)
    lines += ["", f"Lower is better. {CAVEAT}" if is_published else "Lower is better.", ""]
    for data in sets:
        words = " ".join([f"{printable(data.name)}: {credit_of(data)}", *remarks_on(data)])
        lines.append(textwrap.fill(words, width=110, subsequent_indent="  "))
    return "\n".join(lines) + "\n"


def _as_csv(sets: Sequence[DataSet]) -> str:
    contenders = _contenders(sets)
    rows: list[list[object]] = [["data", "score", "count", *contenders]]
    for data in sets:
        values = _values(data)
        scores = [values.get(key) for key in contenders]
        rows.append([defused(data.name), data.measure.name, data.count, *scores])
    return csv_text(rows)


def _as_json(sets: Sequence[DataSet]) -> str:
    about = {}
    for data in sets:
        about[data.name] = {
            "score": data.measure.name,
            "count": data.count,
            "left_out": {
                key: score.left_out for key, score in data.scores.items() if score.left_out
            },
            **(data.credit._asdict() if data.credit else {}),
        }
    scores = {data.name: _values(data) for data in sets}
    return json.dumps({"scores": scores, "data": about}, indent=2) + "\n"


SCORE_FORMATS: dict[str, Callable[[Sequence[DataSet]], str]] = {
    "text": _as_text,
    "csv": _as_csv,
    "json": _as_json,
}
