"""The published matrices. Their inverses are computed, because printed ones are rounded.

M16 is in colorimetry/cones.py, since surfaces need it too.
"""

import numpy as np

# XYZ to the sharpened responses in which CIECAM02 adapts.
M02 = np.array([[0.7328, 0.4296, -0.1624], [-0.7036, 1.6975, 0.0061], [0.0030, 0.0136, 0.9834]])

# XYZ to the Hunt-Pointer-Estévez cones. The first row sums to 1.00001, as in the standard.
M_HPE = np.array([[0.38971, 0.68898, -0.07868], [-0.22981, 1.18340, 0.04641], [0.0, 0.0, 1.0]])

# Compressed responses to the achromatic signal p2 and the opponent signals a and b.
OPPONENT = np.array([[2, 1, 1 / 20], [1, -12 / 11, 1 / 11], [1 / 9, 1 / 9, -2 / 9]])
