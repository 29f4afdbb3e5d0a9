"""Which gamuts are outlined beside the chosen one, and in which line. It is the same in every plot."""

import itertools
from collections.abc import Collection, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF

from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.rgb import SRGB
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.scene import Scene

REFERENCE_DASH = "dot"
_DASHES = {"srgb": "short", "display-p3": "dash", "a98-rgb": "dash-dot", "rec2020": "long"}
_FURTHER_DASHES = ("dash-dot-dot", "wide", "long-short")
_LINE_HEIGHT = 15
_SAMPLE_WIDTH = 22


class Outlined(NamedTuple):
    gamut: Gamut
    dash: str


class Key(NamedTuple):
    """A line of a legend."""

    text: str
    dash: str | None  # None for a remark, which has no line


def outlined_gamuts(scene: Scene, wanted: Collection[str]) -> list[Outlined]:
    """`wanted` holds ids. sRGB is always among them, since it is all that the screen can paint."""
    further = itertools.cycle(_FURTHER_DASHES)
    return [
        Outlined(gamut, _DASHES.get(key) or next(further))
        for key, gamut in scene.gamuts.items()
        if key != scene.gamut.id and (key in wanted or gamut is SRGB)
    ]


def legend_area(ink: Ink, keys: Sequence[Key]) -> QRectF:
    """Its size, at the origin."""
    width = max((_indent(ink, key) + ink.width(key.text, 11) for key in keys), default=0)
    return QRectF(0, 0, width, len(keys) * _LINE_HEIGHT * ink.scale)


def paint_legend(ink: Ink, area: QRectF, keys: Sequence[Key]) -> None:
    k, muted = ink.scale, ink.theme.muted
    if keys:
        ink.backing(area.adjusted(-4 * k, -2 * k, 4 * k, 2 * k), is_dense=True)
    for row, key in enumerate(keys):
        y = round(area.top() + (row + 0.5) * _LINE_HEIGHT * k) + 0.5
        if key.dash is not None:
            ink.line(area.left(), y, area.left() + _SAMPLE_WIDTH * k, y, muted, dash=key.dash)
        ink.text(area.left() + _indent(ink, key), y, key.text, 11, muted)


def _indent(ink: Ink, key: Key) -> float:
    return 0 if key.dash is None else (_SAMPLE_WIDTH + 6) * ink.scale
