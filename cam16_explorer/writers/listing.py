"""Named colors as they go into a palette's file, from results or from the Design tab."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.palette import Palette
from cam16_explorer.progress import Report
from cam16_explorer.text.conditions import results_caption
from cam16_explorer.text.palette_colors import EXACT

from .tables import in_parts

_BETWEEN_GROUPS = re.compile(r"/|(?<!\d)\.|\.(?!\d)")  # The point of "gray 1.5" parts nothing.
_DEEPEST = 32  # groups within groups


class Entry(NamedTuple):
    name: str
    path: tuple[str, ...]  # the groups that it is in, and then its name within them
    XYZ: Array
    alpha: float = 1.0


class Listing(NamedTuple):
    entries: Iterable[Entry]
    caption: str
    notation: str = EXACT
    columns: int = 0  # how many colors belong side by side, if that is known


def listing_of_results(results: Results, report: Report) -> Listing:
    return Listing(_entries(results, report), results_caption(results), results.notation)


def _entries(results: Results, report: Report) -> Iterator[Entry]:
    """Each row that has a stimulus."""
    for part in in_parts(results, report):
        alphas = np.ones(len(part)) if part.alpha is None else part.alpha
        for row in np.flatnonzero(np.isfinite(part.display_XYZ).all(axis=1)).tolist():
            name = part.names[row]
            path = path_of(name) if results.has_groups else (name,)
            yield Entry(name, path, part.display_XYZ[row], float(alphas[row]))


def path_of(name: str) -> tuple[str, ...]:
    """The readers join a color's groups to its name with points or slashes."""
    steps = [step for step in _BETWEEN_GROUPS.split(name, _DEEPEST) if step.strip()]
    return tuple(steps) or (name,)


def listing_of_palette(palette: Palette, notation: str) -> Listing:
    entries = [
        Entry(f"{row.name} {label}", (row.name, label), np.array(color))
        for row in palette.rows
        for label, color in zip(palette.labels, row.colors, strict=True)
    ]
    return Listing(entries, "Made with CAM16 Explorer", notation, columns=len(palette.labels))


def identifier(name: str) -> str:
    """Turn "Sea blue" into "Sea-blue"."""
    return re.sub(r"[^\w-]+", "-", name).strip("-") or "color"


def unique(name: str, counts: dict[str, int]) -> str:
    """Give "Sea", then "Sea-2". `counts` records the names given out."""
    free = name
    while free in counts:
        counts[name] += 1
        free = f"{name}-{counts[name]}"
    counts[free] = 1
    return free
