"""Color-vision deficiency: which colors are confused. It does not say what a person sees.

A dichromat is simulated after Brettel, Viénot and Mollon (1997), and a partial protan or deutan
deficiency after Machado, Oliveira and Fernandes (2009). Both act on linear sRGB.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, transform
from .rgb import SRGB

TYPICAL = "typical"
DEFICIENCIES = ("protan", "deutan", "tritan")  # in the order of the cones: long, medium, short
_FULL_NAMES = {"protan": "protanopia", "deutan": "deuteranopia", "tritan": "tritanopia"}
_PARTIAL_NAMES = {"protan": "protanomaly", "deutan": "deuteranomaly", "tritan": "tritanomaly"}

_RGB_TO_JUDD_VOS = np.array(
    [
        [0.409568, 0.355041, 0.179167],
        [0.213389, 0.706743, 0.079868],
        [0.0186297, 0.114620, 0.912367],
    ]
)
# Smith and Pokorny's cones. The sharpened responses of the appearance models would not do.
_JUDD_VOS_TO_CONES = np.array(
    [[0.15514, 0.54312, -0.03286], [-0.15514, 0.45684, 0.03286], [0, 0, 0.01608]]
)
# The Judd-Vos XYZ of the wavelengths, in nm, that look the same to a dichromat as to others.
_ANCHORS = {
    475: (0.13287, 0.11284, 0.9422),
    575: (0.84394, 0.91558, 0.00197),
    485: (0.05699, 0.16987, 0.5864),
    660: (0.16161, 0.061, 0.00001),
}
_WHITE = np.ones(3)


@dataclass(frozen=True)
class Vision:
    kind: str = TYPICAL  # or one of DEFICIENCIES
    severity: float = 1.0  # from 0 to 1

    @property
    def is_typical(self) -> bool:
        return self.kind == TYPICAL

    @property
    def name(self) -> str:
        """It finishes the phrase "seen with ..."."""
        if self.is_typical:
            return "typical vision"
        if self.severity == 1:
            return _FULL_NAMES[self.kind]
        return f"{self.severity:.0%} {_PARTIAL_NAMES[self.kind]}"

    @np.errstate(all="ignore")
    def simulated(self, XYZ: ArrayLike) -> Array:
        """The stimuli (..., 3) that stand for these to a typical eye. They are not clipped."""
        if self.is_typical:
            return np.asarray(XYZ, dtype=float)
        RGB = SRGB.linear(XYZ)
        if self.kind == "tritan" or self.severity == 1:
            # Machado's matrices do not cover a tritan, so a partial one is a plain mixture.
            RGB = (1 - self.severity) * RGB + self.severity * _brettel(RGB, self.kind)
        else:
            RGB = transform(_machado(self.kind, self.severity), RGB)
        return transform(SRGB.to_XYZ, RGB)

    def painted(self, XYZ: ArrayLike) -> Array:
        """What the screen shows for these stimuli. No text is ever made from it."""
        if self.is_typical:
            return np.asarray(XYZ, dtype=float)
        return SRGB.clipped(self.simulated(XYZ))


def _brettel(RGB: Array, kind: str) -> Array:
    """Slide each color along the missing cone's axis, into the half-plane on its side of gray."""
    divider, first, second = _half_planes(kind)
    is_on_first_side = (RGB @ divider >= 0)[..., None]
    return np.where(is_on_first_side, transform(first, RGB), transform(second, RGB))


@cache
def _half_planes(kind: str) -> tuple[Array, Array, Array]:
    """A normal that points to the first anchor's side, and the projection for each side."""
    cone_axes = np.linalg.inv(_JUDD_VOS_TO_CONES @ _RGB_TO_JUDD_VOS)
    missing = cone_axes[:, DEFICIENCIES.index(kind)]
    wavelengths = (485, 660) if kind == "tritan" else (475, 575)
    first, second = (np.linalg.solve(_RGB_TO_JUDD_VOS, _ANCHORS[nm]) for nm in wavelengths)

    def projection(anchor: ArrayLike) -> Array:
        normal = np.cross(_WHITE, np.asarray(anchor))
        return np.asarray(np.eye(3) - np.outer(missing, normal) / (normal @ missing))

    divider = np.cross(_WHITE, missing)
    return divider * np.sign(divider @ first), projection(first), projection(second)


def _machado(kind: str, severity: float) -> Array:
    """The matrix for a severity below 1, between two of those tabulated for each tenth."""
    from coloraide.filters import cvd  # Slow to import, and most runs never need it.

    table = cvd.MACHADO_PROTAN if kind == "protan" else cvd.MACHADO_DEUTAN
    tenth = min(int(10 * severity), 9)
    share = 10 * severity - tenth
    return np.asarray((1 - share) * np.array(table[tenth]) + share * np.array(table[tenth + 1]))
