"""The strips of color under a sweep's curves, with the axis and the handle of the swept condition."""

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainterPath

from cam16_explorer.analysis.sweep import Curve, Sweep
from cam16_explorer.colorimetry.rgb import SRGB, screen_bytes
from cam16_explorer.gui.plotting.axes import Axes, tick_labels
from cam16_explorer.gui.style.ink import DASHES, Ink, image_of


def dash_of(sweep: Sweep, curve: Curve) -> str:
    return list(DASHES)[sweep.curves.index(curve) % len(DASHES)]


def strips_area(sweep: Sweep, figure: QRectF, k: float) -> QRectF:
    """One tall strip, or thin ones with room for their legend at the left."""
    if len(sweep.curves) == 1:
        left, height = 44 * k, 34 * k
    else:
        left, height = 128 * k, 14 * k * len(sweep.curves)
    top = figure.bottom() - 42 * k - height
    return QRectF(figure.x() + left, top, figure.width() - left - 20 * k, height)


def paint_strips(ink: Ink, sweep: Sweep, axes: Axes, figure: QRectF) -> None:
    k, colors, area = ink.scale, ink.theme, axes.area
    left = figure.x() + 12 * k
    pitch = area.height() / len(sweep.curves)
    gap = 1 if len(sweep.curves) > 1 else 0
    is_approximate = False
    for i, curve in enumerate(sweep.curves):
        band = QRectF(area.x(), area.y() + i * pitch, area.width(), pitch - gap)
        is_approximate |= _paint_strip(ink, curve, band)
        if curve.label:
            y = band.center().y()
            ink.line(left, y, left + 28 * k, y, colors.text, width=1.5, dash=dash_of(sweep, curve))
            ink.text(left + 34 * k, y, curve.label, 11, colors.muted, room=78 * k)

    words = "How it looks, on a display"
    if sweep.holds_appearance:
        words = "The surface it takes, in daylight" if sweep.is_surface else "The light it takes"
    if is_approximate:
        words += " (approximate where dotted)"
    if sweep.gap_reason:
        words += f". Gaps are {sweep.gap_reason}"
    if sweep.has_neutrals and not sweep.holds_appearance:
        words += ". A neutral has no hue"
    if sweep.left_out:
        words += f". {' and '.join(sweep.left_out)} cannot take this color or white"
    ink.text(left, area.top() - 14 * k, words, 12, room=figure.width() - 24 * k)

    values = axes.x_ticks(ink, spacing=60)
    for value, label in zip(values, tick_labels(values), strict=True):
        ink.text(axes.x(value), area.bottom() + 12 * k, label, 11, colors.muted, align=0.5)


def _paint_strip(ink: Ink, curve: Curve, band: QRectF) -> bool:
    """Paint one curve's colors, and return whether any of them is only approximate."""
    exists = np.isfinite(curve.shown).all(axis=1)
    RGBA = np.column_stack([screen_bytes(curve.shown), 255 * exists.astype(np.uint8)])
    pitch = band.width() / (len(RGBA) - 1)
    shape = QPainterPath()
    shape.addRect(band)
    ink.box(band, fill=None, line=ink.theme.grid, radius=0)
    # The first and the last point lie on the ends, so half of their pixels are cut off.
    ink.picture(image_of(RGBA[None]), band.adjusted(-pitch / 2, 0, pitch / 2, 0), shape)
    approximate = np.flatnonzero(exists & ~SRGB.contains(curve.shown))
    for i in approximate:
        x = min(max(band.x() + i * pitch, band.left() + 3), band.right() - 3)
        ink.disc(x, band.center().y(), 1.6 * ink.scale, "#ffffff", "#111111", width=0.6)
    return len(approximate) > 0
