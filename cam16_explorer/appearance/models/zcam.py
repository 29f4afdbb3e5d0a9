"""ZCAM (Safdar, Hardeberg and Luo 2021), for high dynamic range. docs/model.md lists our choices.

Unlike the other models it works in cd/m², and compresses by the PQ curve of HDR television. So
its lightness and chroma depend on the light level, and only a D65 white has J = 100.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

import numpy as np

from cam16_explorer.appearance import adaptation, hue, limits
from cam16_explorer.appearance import correlates as standard
from cam16_explorer.appearance.conditions import CONDITION_NAMES, SURROUNDS, ViewingConditions
from cam16_explorer.appearance.distances import Distance, checks_of_input, distances_of
from cam16_explorer.appearance.limits import Checks, Limit, is_finite
from cam16_explorer.appearance.matrices import M02
from cam16_explorer.appearance.model import Forward, Inverse, Model, record
from cam16_explorer.appearance.ucs import UniformSpace
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import ARRAYS, Backend, Matrix, Truth, Value, Vector

_D65 = (95.0429, 100.0, 108.89)
# It mixes a little Z out of X, and X into Y, which straightens the blue hues.
M_B = np.array([[1.15, 0.0, -0.15], [0.34, 0.66, 0.0], [0.0, 0.0, 1.0]])
# From there to cone responses.
M_Z = np.array(
    [
        [0.41478972, 0.579999, 0.0146480],
        [-0.2015100, 1.120649, 0.0531008],
        [-0.0166008, 0.264800, 0.6684799],
    ]
)
# Compressed responses to I, a and b.
_TO_OPPONENT = Matrix(
    np.array([[0, 1, 0], [3.524, -4.066708, 0.542708], [0.199076, 1.096799, -1.295875]])
)
_FROM_OPPONENT = _TO_OPPONENT.inverted()

# The constants of the PQ curve, but with a steeper outer exponent.
_C1, _C2, _C3 = 3424 / 4096, 2413 / 128, 2392 / 128
_ETA = 2610 / 16384
_RHO = 1.7 * 2523 / 32
_EPSILON = math.pow(_C1, _RHO)  # what the curve gives for black

_DISTANCES = {
    "V": Distance(J_0=58, weight=3.4),  # V = √((J − 58)² + 3.4 C²)
    "K": Distance(J_0=0, weight=8, gain=-0.8, start=100),  # K = 100 − 0.8 √(J² + 8 C²)
    "W": Distance(J_0=100, weight=1, gain=-1, start=100),  # W = 100 − √((100 − J)² + C²)
}
_SCALE = "ZCAM"
_NEGATIVE_RESPONSE = Limit("compression", "a cone response is negative")


@record
class ZCAMForward(Forward):
    LMS: Vector  # cone responses in cd/m², adapted to D65
    LMS_p: Vector  # the same, compressed
    I_z: Value  # the achromatic response
    a: Value
    b: Value


@record
class ZCAMInverse(Inverse):
    J: Value
    Q: Value
    M: Value
    h: Value
    I_z: Value
    r: Value  # √(a² + b²)
    a: Value
    b: Value
    LMS_p: Vector
    LMS: Vector


class ZCAM(Model):
    id = "zcam"
    name = "ZCAM"
    correlates = (
        standard.LIGHTNESS,
        replace(standard.BRIGHTNESS, scale=_SCALE),
        replace(standard.CHROMA, scale=_SCALE),
        replace(standard.COLORFULNESS, scale=_SCALE),
        replace(standard.SATURATION, scale=_SCALE),
        replace(
            standard.HUE_ANGLE,
            meaning="The hue in degrees: red is near 33, yellow 89, green 146 and blue 238.",
        ),
        standard.HUE_QUADRATURE,
        replace(
            standard.VIVIDNESS,
            meaning="How far the color looks from a middle gray.",
            scale=_SCALE,
        ),
        replace(standard.BLACKNESS, scale=_SCALE),
        replace(standard.WHITENESS, scale=_SCALE),
    )
    conditions_used = CONDITION_NAMES
    # The paper gives none. This is the plainest that its correlates allow.
    uniform_spaces: ClassVar[Mapping[str, UniformSpace]] = {
        "ucs": UniformSpace(
            "ZCAM JMh",
            "JMh",
            c1=0,
            c2=0,
            axes=("*J*", "*a′*", "*b′*"),
            parts=("*J*", "*M*", "*H′*"),
        )
    }
    hue_scale = hue.HueScale(
        angles=(33.44, 89.29, 146.30, 238.36, 393.44), eccentricities=(0.68, 0.64, 1.52, 0.77, 0.68)
    )
    hue_landmarks = hue_scale.landmarks
    surround_factors: ClassVar[Mapping[str, tuple[float, ...]]] = {"F_s": tuple(SURROUNDS.values())}
    matrices: ClassVar[Mapping[str, Array]] = {"M_B": M_B, "M_Z": M_Z}

    def __init__(self, conditions: ViewingConditions) -> None:
        super().__init__(conditions)
        L_A, Y_w = conditions.L_A, conditions.XYZ_w[1]
        self.L_w = conditions.white_luminance

        # The surround, the background and the light level.
        self.F = conditions.F
        self.F_s = conditions.c
        # A percentage over cd/m², odd as that is: the printed examples and observers both need it.
        self.F_b = math.sqrt(self.background_percent() / self.L_w)
        self.F_L = 0.171 * math.cbrt(L_A) * (1 - math.exp(-48 * L_A / 9))

        # Adaptation toward a D65 of the white's own Y, in CIECAM02's channels.
        self.RGB_w = M02 @ conditions.XYZ_w
        adaptation.require_positive(self.RGB_w, self.name)
        self.D = adaptation.degree(conditions)
        self.D_RGB = adaptation.gains(self.D, self.RGB_w, target=M02 @ _D65 * (Y_w / 100))
        self.to_adapted = Matrix(self.D_RGB[:, None] * M02)
        self.from_adapted = self.to_adapted.inverted()

        # On to cone responses in cd/m².
        cones = M_Z @ M_B * (self.L_w / Y_w)
        self.to_cones = Matrix(cones @ np.linalg.inv(M02) @ self.to_adapted.array)
        self.from_cones = self.to_cones.inverted()

        # The white is compressed as it is, without adaptation.
        self.LMS_w = cones @ conditions.XYZ_w
        adaptation.require_positive(self.LMS_w, self.name)
        self.I_w = float(self.compress(self.LMS_w[1], ARRAYS))

        # Q = k_Q I^u,  and  M = k_M e^0.068 (a² + b²)^0.37.
        self.u = 1.6 * self.F_s / math.pow(self.F_b, 0.12)
        self.k_Q = 2700 * math.pow(self.F_s, 2.2) * math.sqrt(self.F_b) * math.pow(self.F_L, 0.2)
        self.k_M = (
            100 * math.pow(self.F_L, 0.2) / (math.pow(self.F_b, 0.1) * math.pow(self.I_w, 0.78))
        )
        self.Q_w = float(self._brightness(self.I_w, ARRAYS))

    def background_percent(self) -> float:
        return 100 * self.conditions.Y_b / self.conditions.XYZ_w[1]

    def forward(self, XYZ: Vector, xp: Backend) -> ZCAMForward:
        # Adapted cone responses, compressed.
        LMS = xp.apply(self.to_cones, XYZ)
        LMS_p = xp.each(self.compress, LMS)

        # The achromatic and the opponent signals, and the hue angle.
        I_z, a, b = xp.apply(_TO_OPPONENT, LMS_p)
        h = hue.angle(a, b, xp)

        # Brightness and colorfulness. Every other correlate follows from these.
        Q = self._brightness(I_z, xp)
        M = self._M_per_signal(h, xp) * xp.power(a * a + b * b, 0.37)

        correlates = self._correlates(Q, M, h, xp)
        checks: Checks = {
            _NEGATIVE_RESPONSE: _none_is_negative(LMS),
            limits.NOT_FINITE: is_finite(correlates["K"] + correlates["s"]),
        }
        return ZCAMForward(correlates, checks, LMS, LMS_p, I_z, a, b)

    def compress(self, response: Value, xp: Backend) -> Value:
        """((c1 + c2 y) / (1 + c3 y))^ρ − ε,  with  y = (response / 10000)^η  and  ε = c1^ρ.

        The paper takes ε from I alone; it cancels in a and b. With ε factored out, black is exactly 0.
        """
        y = xp.power(response * 1e-4, _ETA)
        ratio = (1 + _C2 / _C1 * y) / (1 + _C3 * y)
        return _EPSILON * (xp.power(ratio, _RHO) - 1)

    def _brightness(self, I_z: Value, xp: Backend) -> Value:
        return self.k_Q * xp.power(I_z, self.u)

    def _M_per_signal(self, h: Value, xp: Backend) -> Value:
        """k_M e^0.068."""
        return self.k_M * xp.power(_eccentricity(h, xp), 0.068)

    def _correlates(self, Q: Value, M: Value, h: Value, xp: Backend) -> dict[str, Value]:
        J = Q * (100 / self.Q_w)
        C = M * (100 / self.Q_w)
        s = xp.where(Q == 0, 0.0, 100 * math.pow(self.F_L, 0.6) * xp.sqrt(M / Q))
        H = self.hue_scale.quadrature(h, xp)
        distances = distances_of(_DISTANCES, J, C, xp)
        return {"J": J, "Q": Q, "C": C, "M": M, "s": s, "h": h, "H": H, **distances}

    def _reduced(self, given: dict[str, Value], xp: Backend) -> tuple[Value, Value, Value, Value]:
        """J, Q, M and h, from any of the model's triples."""
        if "J" in given:
            J = given["J"]
            Q = J * (self.Q_w / 100)
        else:
            Q = given["Q"]
            J = Q * (100 / self.Q_w)

        _, symbol, _ = given  # Its three symbols come in order: lightness, chroma and hue.
        if symbol == "M":
            M = given["M"]
        elif symbol == "s":
            M = Q * (given["s"] / 100) ** 2 / math.pow(self.F_L, 1.2)
        else:
            C = given["C"] if symbol == "C" else _DISTANCES[symbol].chroma(J, given[symbol], xp)
            M = C * (self.Q_w / 100)
        return J, Q, M, self.hue_scale.given_angle(given, xp)

    def inverse(self, given: dict[str, Value], xp: Backend) -> ZCAMInverse:
        J, Q, M, h = self._reduced(given, xp)

        # The achromatic and the opponent signals. The paper rounds 1 / 0.74, which spoils round trips.
        I_z = xp.power(Q / self.k_Q, 1 / self.u)
        r = xp.power(M / self._M_per_signal(h, xp), 1 / 0.74)
        cos_h, sin_h = hue.cos_sin(h, xp)
        a = r * cos_h
        b = r * sin_h

        # Undo the compression, and then the adaptation.
        LMS_p = xp.apply(_FROM_OPPONENT, (I_z, a, b))
        LMS = xp.each(self.expand, LMS_p)
        XYZ = xp.apply(self.from_cones, LMS)

        checks = checks_of_input(given, _DISTANCES, J)
        checks[limits.TOO_CHROMATIC] = _none_is_negative(LMS_p)
        # A response at the curve's ceiling comes out as infinity, and one above it as NaN.
        checks[limits.SATURATED] = is_finite(XYZ[1])
        return ZCAMInverse(XYZ, checks, J, Q, M, h, I_z, r, a, b, LMS_p, LMS)

    def expand(self, compressed: Value, xp: Backend) -> Value:
        """10000 ((x − c1) / (c2 − c3 x))^(1 / η),  with  x = (compressed + ε)^(1 / ρ) = c1 ratio."""
        ratio = xp.power(compressed / _EPSILON + 1, 1 / _RHO)
        return 1e4 * xp.power((ratio - 1) / (_C2 / _C1 - _C3 * ratio), 1 / _ETA)

    def complete(self, given: dict[str, Value], xp: Backend) -> dict[str, Value]:
        _, Q, M, h = self._reduced(given, xp)
        return self._correlates(Q, M, hue.normalized(h, xp), xp)

    def derived_constants(self) -> dict[str, float]:
        return {"F_L": self.F_L, "F_b": self.F_b, "L_w": self.L_w, "Q_w": self.Q_w}

    def skipped_values(self, XYZ: Array, h: float) -> dict[str, Value]:
        return {
            "RGB": M02 @ XYZ,
            "RGB_c": self.to_adapted.array @ XYZ,
            "h_prime": self.hue_scale.from_red(h),
            "e_z": _eccentricity(h, ARRAYS),
        }


def _eccentricity(h: Value, xp: Backend) -> Value:
    """e = 1.015 + cos(89.038° + h)."""
    cosine, _ = hue.cos_sin(89.038 + h, xp)
    return 1.015 + cosine


def _none_is_negative(responses: Vector) -> Truth:
    L, M, S = responses
    return (L >= 0) & (M >= 0) & (S >= 0)
