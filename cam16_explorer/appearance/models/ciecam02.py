"""CIECAM02 (CIE 159:2004), as its differences from CAM16."""

import numpy as np

from cam16_explorer.appearance.matrices import M02, M_HPE
from cam16_explorer.appearance.ucs import luo_spaces
from cam16_explorer.colorimetry.backends import Backend, Matrix, Vector

from .cam16 import CAM16

_TO_HPE = Matrix(M_HPE @ np.linalg.inv(M02))
_FROM_HPE = _TO_HPE.inverted()


class CIECAM02(CAM16):
    """Adapts in a sharpened space, and changes to cone space before it compresses."""

    id = "ciecam02"
    name = "CIECAM02"
    uniform_spaces = luo_spaces("CAM02")

    to_cones = M02

    def to_compression_space(self, RGB_c: Vector, xp: Backend) -> Vector:
        return xp.apply(_TO_HPE, RGB_c)

    def from_compression_space(self, RGB_p: Vector, xp: Backend) -> Vector:
        return xp.apply(_FROM_HPE, RGB_p)
