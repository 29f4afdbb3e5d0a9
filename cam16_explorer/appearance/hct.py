"""HCT, from Google's Material Design: CAM16 hue and chroma in fixed conditions, with CIE L*."""

import numpy as np
from numpy.typing import ArrayLike

from cam16_explorer.colorimetry.arrays import Array, channels, transform
from cam16_explorer.colorimetry.cie import Y_to_lightness, lightness_to_Y
from cam16_explorer.colorimetry.rgb import SRGB

from .conditions import ViewingConditions
from .engine import appearance_of, stimulus_of
from .model import Model
from .models import model_for

# Material takes sRGB to XYZ by a matrix of its own. Passing through it gives Material's digits.
_MATERIAL_RGB = 100 * np.array(
    [
        [0.41233895, 0.35762064, 0.18051042],
        [0.2126, 0.7152, 0.0722],
        [0.01932141, 0.11916382, 0.95034478],
    ]
)
_TO_MATERIAL = _MATERIAL_RGB @ SRGB.from_XYZ
_FROM_MATERIAL = np.asarray(np.linalg.inv(_TO_MATERIAL), dtype=float)


def _material_model() -> Model:
    return model_for(ViewingConditions.preset("material"))


def XYZ_to_hct(XYZ: ArrayLike) -> Array:
    XYZ = transform(_TO_MATERIAL, XYZ)
    look = appearance_of(_material_model(), XYZ)
    return np.stack([look["h"], look["C"], Y_to_lightness(XYZ[..., 1])], axis=-1)


@np.errstate(all="ignore")
def hct_to_XYZ(hct: ArrayLike) -> Array:
    """NaN where no stimulus has this hue, chroma and tone."""
    h, C, tone = channels(hct)
    model = _material_model()
    Y = lightness_to_Y(tone)
    J = 11 * np.sqrt(Y)  # a first guess
    for _ in range(100):
        XYZ = stimulus_of(model, {"J": J[()], "C": C[()], "h": h[()]})
        reached_Y = XYZ[..., 1]
        unsettled = np.abs(reached_Y - Y) > 1e-11 * Y
        if not unsettled.any():
            break
        # Newton's step, on the approximation that Y grows as J squared.
        next_J = np.where(reached_Y > 0, J - J * (reached_Y - Y) / (2 * reached_Y), np.nan)
        J = np.where(unsettled, next_J, J)
    return transform(_FROM_MATERIAL, np.where(unsettled[..., None], np.nan, XYZ))
