"""Write results as a palette: GIMP, CSS variables or design tokens."""

import json
import re
from collections.abc import Iterator

import numpy as np

from cam16_explorer.analysis.results import Results
from cam16_explorer.colorimetry.arrays import Array, Mask, transform
from cam16_explorer.colorimetry.cie import D50, D65, XYZ_to_Lab, bradford
from cam16_explorer.colorimetry.rgb import DISPLAY_P3, SRGB, encode, screen_bytes
from cam16_explorer.progress import Report
from cam16_explorer.text.conditions import caption
from cam16_explorer.text.numbers import trimmed

from .tables import in_parts


def _components(XYZ: Array) -> tuple[str, list[float]]:
    """The narrowest CSS space that holds a stimulus, and its coordinates there."""
    for space in (SRGB, DISPLAY_P3):
        if space.contains(XYZ):
            RGB = encode(space.linear(XYZ)).clip(0, 1).round(6)
            return space.id, (RGB + 0).tolist()  # Adding 0 turns -0.0 into 0.0.
    return "xyz-d65", [round(value / 100, 7) for value in XYZ.tolist()]


def _colors(results: Results, report: Report) -> Iterator[tuple[str, Array, str | None]]:
    """Name, display color and hex of each row that has a stimulus. A name is never repeated."""
    counts: dict[str, int] = {}
    for part in in_parts(results, report):
        for name, XYZ, hex_code in zip(part.names, part.display_XYZ, part.hexes(), strict=True):
            if np.isfinite(XYZ).all():
                yield _unique_identifier(name, counts), XYZ, hex_code


def _unique_identifier(name: str, counts: dict[str, int]) -> str:
    """Turn "Sea blue" into "Sea-blue", then "Sea-blue-2". `counts` records the names given out."""
    base = re.sub(r"[^\w-]+", "-", name).strip("-") or "color"
    unique = base
    while unique in counts:
        counts[base] += 1
        unique = f"{base}-{counts[base]}"
    counts[unique] = 1
    return unique


def write_css(results: Results, report: Report) -> Iterator[str]:
    yield f"/* {caption(results.model, results.are_surfaces)} */\n:root {{\n"
    for name, XYZ, value in _colors(results, report):
        if value is None:
            space, components = _components(XYZ)
            numbers = " ".join(trimmed(component, 7) for component in components)
            value = f"color({space} {numbers})"
        yield f"  --{name}: {value};\n"
    yield "}\n"


def _CSS_Lab(XYZ: Array) -> Array:
    """CSS's Lab, which is relative to D50, of stimuli (..., 3)."""
    return XYZ_to_Lab(transform(bradford(D65, D50), XYZ), D50)


def _fits_XYZ_token(XYZ: Array) -> Mask:
    return np.asarray(((XYZ >= 0) & (XYZ <= 100)).all(axis=-1))


def fits_a_token(XYZ: Array) -> Mask:
    """The format allows XYZ only up to 1, and a lightness only from 0 to 100."""
    L = _CSS_Lab(XYZ)[..., 0]
    return DISPLAY_P3.contains(XYZ) | _fits_XYZ_token(XYZ) | ((L >= 0) & (L <= 100))


def _token(XYZ: Array, hex_code: str | None) -> dict[str, object]:
    space, components = _components(XYZ)
    if space == "xyz-d65" and not _fits_XYZ_token(XYZ):
        L, a, b = _CSS_Lab(XYZ).round(5).tolist()
        space, components = "lab", [min(max(L, 0), 100), a, b]
    value = {"colorSpace": space, "components": components}
    if hex_code:
        value["hex"] = hex_code
    token: dict[str, object] = {"$type": "color", "$value": value}
    if space == "lab" and not fits_a_token(XYZ):
        numbers = " ".join(trimmed(number, 5) for number in XYZ)
        token["$description"] = f"Its lightness is clipped. The color is XYZ {numbers}."
    return token


def write_tokens(results: Results, report: Report) -> Iterator[str]:
    """In the Design Tokens format 2025.10."""
    yield f'{{\n  "$description": {json.dumps(caption(results.model, results.are_surfaces))}'
    for name, XYZ, hex_code in _colors(results, report):
        yield f",\n  {json.dumps(name)}: {json.dumps(_token(XYZ, hex_code))}"
    yield "\n}\n"


def write_gpl(results: Results, report: Report) -> Iterator[str]:
    """The format holds only sRGB. A color outside it is clipped, and its name says so."""
    yield f"GIMP Palette\nName: CAM16 Explorer\n# {caption(results.model, results.are_surfaces)}\n"
    for part in in_parts(results, report):
        has_stimulus = np.isfinite(part.display_XYZ).all(axis=1)
        levels = screen_bytes(part.display_XYZ).tolist()
        hexes = part.hexes()
        for row in np.flatnonzero(has_stimulus).tolist():
            R, G, B = levels[row]
            label = " ".join(part.names[row].split())
            if hexes[row] is None:
                label += " (clipped to sRGB)"
            yield f"{R:3} {G:3} {B:3}\t{label}\n"
