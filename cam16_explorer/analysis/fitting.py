"""Bring the pixels of a picture into a gamut at constant hue.

`nearest.py` finds the best stand-in for one color. A picture needs a rule that is quick, and under
which neighboring colors stay neighbors.

At one hue, a gamut is roughly a triangle of black, white and its most colorful color, the cusp.
A color moves toward the nearest point of that triangle, and from there toward the gray that is as
light as the cusp. It stops where it meets the true surface.

A point of the triangle's plane is a complex number here: J′ + i M′, in CAM16-UCS.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.engine import appearance_of, stimulus_of
from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.arrays import Array, as_triple, channels
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.errors import InputError

Points = NDArray[np.complex128]

_HALVINGS = 7
_HUES = np.arange(0.0, 360, 3)
_MOST_COLORFUL = 64.0  # an M′ beyond that of any gamut


class _Triangles(NamedTuple):
    model: Model  # CAM16, wholly adapted so that the gamut's grays have no chroma
    black: float  # the J′ of the darkest gray that the gamut has, and of the lightest
    white: float
    cusps: Points  # at each of _HUES


def _J_and_M(model: Model, points: Points) -> Array:
    """Shaped (2, ...)."""
    Jab = np.stack([points.real, points.imag, np.zeros(points.shape)], axis=-1)
    correlates = model.uniform_space().correlates(Jab)
    return np.array([correlates["J"], correlates["M"]])


@lru_cache(maxsize=8)
def _triangles_of(gamut: Gamut) -> _Triangles | None:
    """None for a gamut that has no grays."""
    try:
        model = model_for(ViewingConditions(white=as_triple(gamut.to_stimuli @ gamut.white), D=1))
    except InputError:
        return None

    def are_inside(points: Points, h: float | Array) -> NDArray[np.bool_]:
        J, M = _J_and_M(model, points)
        return gamut.contains(stimulus_of(model, {"J": J, "M": M, "h": h}))

    grays = np.linspace(0, 100, 1001)
    grays = grays[are_inside(grays.astype(complex), h=0)]
    if not len(grays):
        return None
    # Black is left out, since the model takes it to have any chroma.
    levels, hues = np.meshgrid(np.linspace(grays[0], grays[-1], 100)[1:], _HUES)
    edges, step = levels + 0j, _MOST_COLORFUL
    for _ in range(_HALVINGS + 2):
        step /= 2
        edges += 1j * step * are_inside(edges + 1j * step, hues)
    # A mean of the most colorful points, since the very outermost jumps about on a blunt edge.
    weights = np.exp(edges.imag)
    cusps = (weights * edges).sum(axis=1) / weights.sum(axis=1)
    return _Triangles(model, grays[0], grays[-1], cusps)


def _nearest_in_triangle(points: Points, black: float, white: float, cusps: Points) -> Points:
    def on_edge(gray: float) -> Points:
        share = ((points - gray) / (cusps - gray)).real.clip(0, 1)
        return np.asarray(gray + share * (cusps - gray))

    upper, lower = on_edge(white), on_edge(black)
    nearest = np.where(np.abs(points - upper) < np.abs(points - lower), upper, lower)
    is_below_upper = ((points - white) / (cusps - white)).imag > 0
    is_above_lower = ((points - black) / (cusps - black)).imag < 0
    return np.where(is_below_upper & is_above_lower, points, nearest)


@np.errstate(all="ignore")
def at_constant_hue(XYZ: Array, gamut: Gamut) -> Array:
    """Colors (n, 3) outside a gamut, each moved onto its surface."""
    triangles = _triangles_of(gamut)
    if triangles is None:
        return gamut.clipped(XYZ)
    model, black, white, cusps_by_hue = triangles
    look = appearance_of(model, XYZ)
    h = look["h"]
    J_prime, a, b = channels(model.uniform_space().coordinates(look))
    points = J_prime + 1j * np.hypot(a, b)
    cusps = np.interp(h, _HUES, cusps_by_hue, period=360)

    given = np.array([look["J"], look["M"]])
    bend = _J_and_M(model, _nearest_in_triangle(points, black, white, cusps))
    gray = _J_and_M(model, cusps.real.clip(black, white) + 0j)

    def stimuli(J_and_M: Array) -> Array:
        return stimulus_of(model, {"J": J_and_M[0], "M": J_and_M[1], "h": h})

    # The surface lies on one side of the bend or the other.
    bend_fits = gamut.contains(stimuli(bend))
    inside, outside = np.where(bend_fits, [bend, given], [gray, bend])
    for _ in range(_HALVINGS):
        middle = (inside + outside) / 2
        fits = gamut.contains(stimuli(middle))
        inside, outside = np.where(fits, middle, inside), np.where(fits, outside, middle)
    # Clipping takes the last, tiny step onto the surface, and all of it for a color without a hue.
    nearly = stimuli(outside)
    return gamut.clipped(np.where(np.isfinite(nearly), nearly, XYZ))
