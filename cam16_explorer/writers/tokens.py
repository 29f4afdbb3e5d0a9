"""Write design tokens, in the format of 2025.10."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from cam16_explorer.analysis.nearest import nearest_color, nearest_hex
from cam16_explorer.colorimetry.arrays import Array, Mask, as_triple
from cam16_explorer.colorimetry.cie import XYZ_to_D50_Lab
from cam16_explorer.colorimetry.rgb import DISPLAY_P3, rounded_to_hex, screen_hex
from cam16_explorer.text.numbers import trimmed
from cam16_explorer.text.palette_colors import (
    HEX,
    OKLCH,
    has_oklch,
    narrowest_space,
    oklch_components,
)

from .listing import Entry, Listing, identifier, unique


def _fits_XYZ_token(XYZ: Array) -> Mask:
    return np.asarray(((XYZ >= 0) & (XYZ <= 100)).all(axis=-1))


def fits_a_token(XYZ: Array) -> Mask:
    """The format allows XYZ only up to 1, and a lightness only from 0 to 100."""
    L = XYZ_to_D50_Lab(XYZ)[..., 0]
    return DISPLAY_P3.contains(XYZ) | _fits_XYZ_token(XYZ) | ((L >= 0) & (L <= 100))


def token_value(XYZ: Array, notation: str, alpha: float) -> dict[str, Any]:
    if notation == HEX:
        XYZ = rounded_to_hex(nearest_color(as_triple(XYZ)))
    space, components = narrowest_space(XYZ)
    code = screen_hex(XYZ) if space == "srgb" else None
    if notation == OKLCH and has_oklch(XYZ):
        L, C, h = oklch_components(XYZ)
        space, components = "oklch", [min(max(L, 0), 1), C, h % 360]
        code = nearest_hex(as_triple(XYZ))  # The format's hex is a fallback.
    elif space == "xyz-d65" and not _fits_XYZ_token(XYZ):
        L, a, b = XYZ_to_D50_Lab(XYZ).round(5).tolist()
        space, components = "lab", [min(max(L, 0), 100), a, b]
    value: dict[str, Any] = {"colorSpace": space, "components": components}
    if alpha < 1:
        value["alpha"] = round(alpha, 6)
    if code:
        value["hex"] = code
    return value


def _token(entry: Entry, notation: str) -> str:
    value = token_value(entry.XYZ, notation, entry.alpha)
    token = {"$type": "color", "$value": value}
    if value["colorSpace"] == "lab" and not fits_a_token(entry.XYZ):
        numbers = " ".join(trimmed(number, 5) for number in entry.XYZ)
        token["$description"] = f"Its lightness is clipped. The color is XYZ {numbers}."
    return json.dumps(token)


@dataclass
class _Group:
    tokens: dict[str, str] = field(default_factory=dict)  # each as JSON
    groups: dict[str, "_Group"] = field(default_factory=dict)
    counts: dict[str, int] = field(default_factory=dict)


def write_tokens(listing: Listing) -> Iterator[str]:
    root = _Group()
    for entry in listing.entries:
        *groups, name = map(identifier, entry.path)
        group = root
        for step in groups:
            group = group.groups.setdefault(step, _Group())
        group.tokens[unique(name, group.counts)] = _token(entry, listing.notation)
    yield f'{{\n  "$description": {json.dumps(listing.caption)}'
    yield from _members(root, indent="  ", separator=",\n")
    yield "\n}\n"


def _members(group: _Group, indent: str, separator: str) -> Iterator[str]:
    """`separator` goes before the first member."""
    for name, token in group.tokens.items():
        if name in group.groups:  # The format's way for a token that has a group's name.
            group.groups[name].tokens["$root"] = token
        else:
            yield f"{separator}{indent}{json.dumps(name)}: {token}"
            separator = ",\n"
    for name, inner in group.groups.items():
        yield f"{separator}{indent}{json.dumps(name)}: {{"
        yield from _members(inner, indent + "  ", separator="\n")
        yield f"\n{indent}}}"
        separator = ",\n"
