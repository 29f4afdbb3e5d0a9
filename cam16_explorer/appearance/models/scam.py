"""sCAM and its uniform space sUCS (Li and Luo 2024). docs/model.md lists what we had to choose.

It adapts every color to D65, and takes I, C and h from sUCS, which knows no other condition. The
surround and the background then bend I into the lightness J, which the paper calls I_a.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

import numpy as np

from cam16_explorer.appearance import adaptation, hue, limits
from cam16_explorer.appearance import correlates as standard
from cam16_explorer.appearance.conditions import CONDITION_NAMES, SURROUNDS, ViewingConditions
from cam16_explorer.appearance.correlates import Correlate, Group
from cam16_explorer.appearance.distances import Distance, checks_of_input, distances_of
from cam16_explorer.appearance.limits import Checks, Limit, is_finite
from cam16_explorer.appearance.model import Forward, Inverse, Model, record
from cam16_explorer.appearance.ucs import UniformSpace
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import ARRAYS, Backend, Matrix, Value, Vector
from cam16_explorer.colorimetry.cones import M16

_D65 = (95.047, 100.0, 108.883)
# XYZ under D65, from 0 to 1, to cone responses.
M_S = np.array([[0.4002, 0.7075, -0.0807], [-0.2280, 1.1500, 0.0612], [0.0, 0.0, 0.9184]])
# Compressed responses to I, a and b.
_TO_OPPONENT = Matrix(
    np.array([[200 / 3.05, 100 / 3.05, 5 / 3.05], [430, -470, 40], [49, 49, -98]])
)
_FROM_OPPONENT = _TO_OPPONENT.inverted()

_DISTANCES = {
    "V": Distance(J_0=0, weight=3),  # V = √(J² + 3 C²)
    "K": Distance(J_0=0, weight=3, gain=-1, start=100),  # K = 100 − V
    "W": Distance(J_0=100, weight=1.6, gain=-1.3, start=100),  # W = 100 − Dp
    "Dp": Distance(J_0=100, weight=1.6, gain=1.3),  # Dp = 1.3 √((100 − J)² + 1.6 C²)
}
_OVERFLOW = Limit("compression", "the stimulus is too large for a number")
_SCALE = "sCAM"
_UNIFORM_LIGHTNESS = Correlate(
    symbol="I",
    name="sUCS lightness",
    group=Group.LIGHTNESS,
    meaning="The lightness of sCAM's uniform space, before the surround and the background act on it.",
    scale=_SCALE,
)


@record
class SCAMForward(Forward):
    LMS: Vector  # cone responses, adapted to D65; the white has 1
    LMS_p: Vector  # the same, compressed
    a: Value
    b: Value


@record
class SCAMInverse(Inverse):
    J: Value
    C: Value
    h: Value
    r: Value  # √(a² + b²)
    a: Value
    b: Value
    LMS_p: Vector
    LMS: Vector


class SCAM(Model):
    id = "scam"
    name = "sCAM"
    correlates = (
        standard.LIGHTNESS,
        replace(standard.BRIGHTNESS, scale=_SCALE),
        replace(standard.CHROMA, scale=_SCALE),
        replace(standard.COLORFULNESS, scale=_SCALE),
        replace(
            standard.HUE_ANGLE,
            meaning="The hue in degrees: red is near 16, yellow 80, green 158 and blue 220.",
        ),
        standard.HUE_QUADRATURE,
        replace(standard.VIVIDNESS, scale=_SCALE),
        replace(standard.BLACKNESS, scale=_SCALE),
        replace(standard.WHITENESS, scale=_SCALE),
        replace(standard.DEPTH, scale=_SCALE),
        _UNIFORM_LIGHTNESS,
    )
    conditions_used = CONDITION_NAMES
    uniform_spaces: ClassVar[Mapping[str, UniformSpace]] = {
        "ucs": UniformSpace(
            "sUCS",
            "sUCS",
            c1=0,
            c2=0,
            lightness="I",
            correlate="C",
            axes=("*I*", "*a′*", "*b′*"),
            parts=("*I*", "*C*", "*H′*"),
        )
    }
    # The second red is 361° past the first, as in the libraries. So no color has an H above 399.2.
    hue_scale = hue.HueScale(
        angles=(15.6, 80.3, 157.8, 219.7, 376.6), eccentricities=(0.7, 0.6, 1.2, 0.9, 0.7)
    )
    hue_landmarks = hue_scale.landmarks
    # For a dark, a dim and an average surround.
    surround_factors: ClassVar[Mapping[str, tuple[float, ...]]] = {
        "c": (0.39, 0.5, 0.52),
        "F_M": (0.85, 0.95, 1.0),
    }
    matrices: ClassVar[Mapping[str, Array]] = {"M_S": M_S}

    def __init__(self, conditions: ViewingConditions) -> None:
        super().__init__(conditions)
        L_A, Y_b, Y_w = conditions.L_A, conditions.Y_b, conditions.XYZ_w[1]

        # The surround: its effect on adaptation (F), on contrast (c) and on colorfulness (F_M).
        named = list(SURROUNDS.values())
        self.F = conditions.F
        self.c = float(np.interp(conditions.c, named, self.surround_factors["c"]))
        self.F_M = float(np.interp(conditions.c, named, self.surround_factors["F_M"]))

        # The light level, and the background.
        self.F_L = 0.171 * math.cbrt(L_A) / (1 - 0.4934 * math.exp(-0.9934 * L_A))
        self.z = 1.48 + math.sqrt(Y_b / Y_w)

        # Adaptation toward a D65 of the white's own Y, in CAM16's channels.
        self.RGB_w = M16 @ conditions.XYZ_w
        self.D = adaptation.degree(conditions)
        self.D_RGB = adaptation.gains(self.D, self.RGB_w, target=M16 @ _D65 * (Y_w / 100))
        self.to_adapted = Matrix(self.D_RGB[:, None] * M16)
        self.from_adapted = self.to_adapted.inverted()

        # The way back inverts this matrix. Swapping the two whites would do so only if D is 1.
        self.to_cones = Matrix(M_S @ np.linalg.inv(M16) @ self.to_adapted.array / Y_w)
        self.from_cones = self.to_cones.inverted()

    def forward(self, XYZ: Vector, xp: Backend) -> SCAMForward:
        # Adapted cone responses, compressed.
        LMS = xp.apply(self.to_cones, XYZ)
        LMS_p = xp.each(self.compress, LMS)

        # sUCS: lightness, chroma and hue angle.
        lightness, a, b = xp.apply(_TO_OPPONENT, LMS_p)
        C = xp.log(1 + 0.0447 * xp.sqrt(a * a + b * b)) / 0.0252
        h = hue.angle(a, b, xp)

        correlates = self._correlates(self._J_from_I(lightness, xp), lightness, C, h, xp)
        checks: Checks = {
            limits.NEGATIVE_ACHROMATIC: lightness >= 0,
            limits.NOT_FINITE: is_finite(correlates["Dp"] + correlates["V"] + correlates["M"]),
        }
        return SCAMForward(correlates, checks, LMS, LMS_p, a, b)

    def compress(self, response: Value, xp: Backend) -> Value:
        """sign(q) |q|^0.43."""
        return xp.odd(lambda q, xp: xp.power(q, 0.43), response)

    def _correlates(
        self, J: Value, lightness: Value, C: Value, h: Value, xp: Backend
    ) -> dict[str, Value]:
        """`lightness` is I."""
        Q = J * self._Q_per_J()
        M = xp.where(J == 0, 0.0, C / self._C_per_M(J, h, xp))
        H = self.hue_scale.quadrature(h, xp)
        distances = distances_of(_DISTANCES, J, C, xp)
        return {"J": J, "Q": Q, "C": C, "M": M, "h": h, "H": H, **distances, "I": lightness}

    def _J_from_I(self, lightness: Value, xp: Backend) -> Value:
        """J = 100 (I / 100)^(c z)."""
        return 100 * xp.power(lightness * 0.01, self.c * self.z)

    def _Q_per_J(self) -> float:
        """Q = (2 / c) J F_L^0.1.  The paper also prints the exponent as 0.46."""
        return 2 / self.c * math.pow(self.F_L, 0.1)

    def _C_per_M(self, J: Value, h: Value, xp: Backend) -> Value:
        """M = C F_L^0.1 e_t F_M / J^0.27."""
        return xp.power(J, 0.27) / (math.pow(self.F_L, 0.1) * _eccentricity(h, xp) * self.F_M)

    def _reduced(self, given: dict[str, Value], xp: Backend) -> tuple[Value, Value, Value, Value]:
        """J, I, C and h, from any of the model's triples."""
        if "I" in given:
            lightness = given["I"]
            J = self._J_from_I(lightness, xp)
        else:
            J = given["J"] if "J" in given else given["Q"] / self._Q_per_J()
            lightness = 100 * xp.power(J * 0.01, 1 / (self.c * self.z))

        h = self.hue_scale.given_angle(given, xp)

        _, symbol, _ = given  # Its three symbols come in order: lightness, chroma and hue.
        if symbol == "C":
            C = given["C"]
        elif symbol == "M":
            C = given["M"] * self._C_per_M(J, h, xp)
        else:
            C = _DISTANCES[symbol].chroma(J, given[symbol], xp)
        return J, lightness, C, h

    def inverse(self, given: dict[str, Value], xp: Backend) -> SCAMInverse:
        J, lightness, C, h = self._reduced(given, xp)

        # The opponent signals. Any chroma has some, so there is no limit here.
        r = (xp.exp(0.0252 * C) - 1) / 0.0447
        cos_h, sin_h = hue.cos_sin(h, xp)
        a = r * cos_h
        b = r * sin_h

        # Undo the compression, and then the adaptation.
        LMS_p = xp.apply(_FROM_OPPONENT, (lightness, a, b))
        LMS = xp.each(self.expand, LMS_p)
        XYZ = xp.apply(self.from_cones, LMS)

        X, Y, Z = XYZ
        checks = checks_of_input(given, _DISTANCES, J)
        checks[_OVERFLOW] = is_finite(X + Y + Z)
        return SCAMInverse(XYZ, checks, J, C, h, r, a, b, LMS_p, LMS)

    def expand(self, compressed: Value, xp: Backend) -> Value:
        """sign(y) |y|^(1 / 0.43)."""
        return xp.odd(lambda y, xp: xp.power(y, 1 / 0.43), compressed)

    def complete(self, given: dict[str, Value], xp: Backend) -> dict[str, Value]:
        J, lightness, C, h = self._reduced(given, xp)
        return self._correlates(J, lightness, C, hue.normalized(h, xp), xp)

    def derived_constants(self) -> dict[str, float]:
        return {"F_L": self.F_L, "z": self.z, "c": self.c, "F_M": self.F_M}

    def skipped_values(self, XYZ: Array, h: float) -> dict[str, Value]:
        return {
            "RGB": M16 @ XYZ,
            "RGB_c": self.to_adapted.array @ XYZ,
            "h_prime": self.hue_scale.from_red(h),
            "e_t": _eccentricity(h, ARRAYS),
        }


def _eccentricity(h: Value, xp: Backend) -> Value:
    """e_t = 1 + 0.06 cos(110° + h)."""
    cosine, _ = hue.cos_sin(110 + h, xp)
    return 1 + 0.06 * cosine
