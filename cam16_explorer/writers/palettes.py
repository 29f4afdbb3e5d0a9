"""Write results as a palette: GIMP, CSS variables or design tokens."""

import json
import re
from collections.abc import Iterator

import numpy as np

from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.rgb import DISPLAY_P3, SRGB, encode, screen_bytes
from cam16_explorer.text.conditions import caption
from cam16_explorer.text.numbers import trimmed

from .tables import Progress, in_parts


def _components(XYZ: Array) -> tuple[str, list[float]]:
    """The narrowest CSS space that holds a stimulus, and its coordinates there."""
    for space in (SRGB, DISPLAY_P3):
        if space.contains(XYZ):
            return space.id, (encode(space.linear(XYZ)).clip(0, 1).round(6) + 0).tolist()
    return "xyz-d65", [round(value / 100, 7) for value in XYZ.tolist()]


def _colors(results: Results, progress: Progress) -> Iterator[tuple[str, Array, str | None]]:
    """Name, stimulus and hex of each row that has a stimulus. A name is never repeated."""
    counts: dict[str, int] = {}
    for part in in_parts(results, progress):
        for name, XYZ, hex_code in zip(part.names, part.XYZ, part.hexes(), strict=True):
            if np.isfinite(XYZ).all():
                base = unique = re.sub(r"[^\w-]+", "-", name).strip("-") or "color"
                while unique in counts:
                    counts[base] += 1
                    unique = f"{base}-{counts[base]}"
                counts[unique] = 1
                yield unique, XYZ, hex_code


def write_css(results: Results, progress: Progress) -> Iterator[str]:
    yield f"/* {caption(results.model)} */\n:root {{\n"
    for name, XYZ, value in _colors(results, progress):
        if value is None:
            space, components = _components(XYZ)
            value = f"color({space} {' '.join(trimmed(each, 7) for each in components)})"
        yield f"  --{name}: {value};\n"
    yield "}\n"


def write_tokens(results: Results, progress: Progress) -> Iterator[str]:
    yield f'{{\n  "$description": {json.dumps(caption(results.model))}'
    for name, XYZ, hex_code in _colors(results, progress):
        space, components = _components(XYZ)
        value = {"colorSpace": space, "components": components}
        token = {"$type": "color", "$value": value | ({"hex": hex_code} if hex_code else {})}
        yield f",\n  {json.dumps(name)}: {json.dumps(token)}"
    yield "\n}\n"


def write_gpl(results: Results, progress: Progress) -> Iterator[str]:
    """The format holds only sRGB. A color outside it is clipped, and its name says so."""
    yield f"GIMP Palette\nName: CAM16 Explorer\n# {caption(results.model)}\n"
    for part in in_parts(results, progress):
        exists = np.isfinite(part.XYZ.sum(axis=1))
        rows = zip(part.names, screen_bytes(part.XYZ).tolist(), part.hexes(), exists, strict=True)
        for name, (R, G, B), hex_code, ok in rows:
            if ok:
                label = " ".join(name.split()) + ("" if hex_code else " (clipped to sRGB)")
                yield f"{R:3} {G:3} {B:3}\t{label}\n"
