"""CAM16 in Schlömer's streamlined form, with its two misprints corrected. See docs/streamlined.md.

Start at the class CAM16; the records before it only name its results. It follows the appendix of
his paper from top to bottom, in its numbered steps and symbols. RGB stands for R, G and B alike.
No response carries the 0.1 offset of the original model, so black is exactly zero. Where the
algebra is rearranged to save passes over an array, the paper's form stands above it.

The same lines serve one color and a million. A Value is a number for each color, a Vector is three
Values, and `xp` supplies the arithmetic: read `xp.sqrt` as √, `xp.apply(M, v)` as the product M v,
`xp.each(f, v)` as f of each of the three, and `xp.odd(f, x)` as sign(x) f(|x|).
"""

import math
from collections.abc import Mapping
from typing import ClassVar

from cam16_explorer.appearance import adaptation, hue, limits
from cam16_explorer.appearance.conditions import (
    CONDITION_NAMES,
    SURROUND_F,
    SURROUNDS,
    ViewingConditions,
)
from cam16_explorer.appearance.correlates import STANDARD
from cam16_explorer.appearance.limits import Checks, input_checks, is_finite
from cam16_explorer.appearance.matrices import OPPONENT
from cam16_explorer.appearance.model import Forward, Inverse, Model, record
from cam16_explorer.appearance.ucs import luo_spaces
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import ARRAYS, Backend, Matrix, Value, Vector
from cam16_explorer.colorimetry.cones import M16

_TO_OPPONENT = Matrix(OPPONENT)
_FROM_OPPONENT = _TO_OPPONENT.inverted()
_COS_2, _SIN_2 = math.cos(2), math.sin(2)


@record
class Signals:
    """The results of forward steps 1 to 7."""

    RGB_c: Vector  # sharpened, cone-like responses, adapted to the white
    RGB_p: Vector  # the same in the space that is compressed; only CIECAM02 has another
    RGB_a: Vector  # compressed responses
    p2: Value  # light against dark
    a: Value  # red against green
    b: Value  # yellow against blue
    gamma: Value  # √(a² + b²)
    h: Value
    H: Value
    A: Value  # the achromatic response
    root_J: Value  # √(J / 100)
    J: Value


@record
class CAM16Forward(Forward):
    signals: Signals
    u: Value
    t: Value
    alpha: Value


@record
class Responses:
    """The results of inverse steps 4 to 7."""

    RGB_a: Vector
    RGB_p: Vector
    RGB_c: Vector
    XYZ: Vector


@record
class CAM16Inverse(Inverse):
    J: Value
    alpha: Value
    t: Value
    h: Value
    e_t: Value
    A: Value
    p1: Value
    p2: Value
    gamma: Value
    a: Value
    b: Value
    responses: Responses


class CAM16(Model):
    id = "cam16"
    name = "CAM16"
    correlates = STANDARD
    conditions_used = CONDITION_NAMES
    uniform_spaces = luo_spaces("CAM16")
    hue_scale = hue.CIE
    hue_landmarks = hue_scale.landmarks
    surround_factors: ClassVar[Mapping[str, tuple[float, ...]]] = {
        "c": tuple(SURROUNDS.values()),
        "N_c": SURROUND_F,
    }

    to_cones = M16

    # The forward model

    def __init__(self, conditions: ViewingConditions) -> None:
        """Step 0: everything that does not depend on the stimulus."""
        super().__init__(conditions)
        L_A, Y_b, Y_w = conditions.L_A, conditions.Y_b, conditions.XYZ_w[1]

        # The surround: its effect on contrast (c), on adaptation (F) and on chroma (N_c).
        self.c = conditions.c
        self.F = conditions.F
        self.N_c = conditions.F  # The two are equal in every surround.

        # The degree of adaptation D, and the gain  D_RGB = D Y_w / RGB_w + 1 − D  of each channel.
        self.RGB_w = self.to_cones @ conditions.XYZ_w
        adaptation.require_positive(self.RGB_w, self.name)
        self.D = adaptation.degree(conditions)
        self.D_RGB = adaptation.gains(self.D, self.RGB_w, target=self.adapted_white_Y())

        # F_L, by which the responses grow with the light level.
        self.k = 1 / (5 * L_A + 1)
        self.F_L = self.k**4 * L_A + 0.1 * (1 - self.k**4) ** 2 * math.cbrt(5 * L_A)

        # The background beside the white (n), and its effects on contrast (z) and on signals (N_bb).
        self.n = Y_b / Y_w
        self.z = 1.48 + math.sqrt(self.n)
        self.N_bb = 0.725 / math.pow(self.n, 0.2)  # N_cb is the same.

        # Factors of later steps, multiplied out once.
        self.to_adapted = Matrix(self.D_RGB[:, None] * self.to_cones)
        self.from_adapted = self.to_adapted.inverted()
        self.gain = math.pow(self.F_L / 100, 0.42) / 27.13
        self.F_L_root = math.pow(self.F_L, 0.25)
        self.t_factor = 50000 / 13 * self.N_c * self.N_bb
        self.alpha_factor = math.pow(1.64 - math.pow(0.29, self.n), 0.73)

        # The white goes through steps 2, 3, 4 and 6 like any stimulus.
        self.RGB_wc = self.D_RGB * self.RGB_w
        self.RGB_wp = self.to_compression_space(self.RGB_wc, ARRAYS)
        adaptation.require_positive(self.RGB_wp, self.name)
        self.RGB_aw = ARRAYS.each(self.hyperbola, self.RGB_wp)
        self.A_w = float(OPPONENT[0] @ self.RGB_aw) * self.N_bb

    def signals(self, XYZ: Vector, xp: Backend) -> Signals:
        """Steps 1 to 7: from the stimulus to its hue and lightness."""
        # Step 1: cone-like responses,  RGB = M16 XYZ.
        # Step 2: adaptation,  RGB_c = D_RGB RGB.  One matrix does both.
        RGB_c = xp.apply(self.to_adapted, XYZ)

        # Step 3: compression.
        RGB_p = self.to_compression_space(RGB_c, xp)
        RGB_a = xp.each(self.compress, RGB_p)

        # Step 4: opponent signals, and the hue angle  h = atan2(b, a).  u follows in step 9.
        #   p2 = 2 R_a + G_a + B_a / 20
        #   a = R_a − 12 G_a / 11 + B_a / 11
        #   b = (R_a + G_a − 2 B_a) / 9
        p2, a, b = xp.apply(_TO_OPPONENT, RGB_a)
        gamma = xp.sqrt(a * a + b * b)
        h = hue.angle(a, b, xp)

        # Step 5: hue quadrature. The eccentricity e_t follows in step 9, which uses it.
        H = self.hue_scale.quadrature(h, xp)

        # Step 6: the achromatic response.
        A = p2 * self.N_bb

        # Step 7: lightness,  J = 100 (A / A_w)^(c z).  Steps 8 and 9 need its root, so that is first.
        root_J = xp.power(A * (1 / self.A_w), self.c * self.z / 2)
        J = 100 * root_J * root_J

        return Signals(RGB_c, RGB_p, RGB_a, p2, a, b, gamma, h, H, A, root_J, J)

    def compress(self, response: Value, xp: Backend) -> Value:
        """Step 3:  RGB_a = sign(RGB_c) hyperbola(|RGB_c|)."""
        return xp.odd(self.hyperbola, response)

    def hyperbola(self, response: Value, xp: Backend) -> Value:
        """400 x / (x + 27.13),  with  x = (F_L response / 100)^0.42.

        With  gain = (F_L / 100)^0.42 / 27.13,  x is  27.13 gain response^0.42.  Dividing above and
        below by  27.13 response^0.42  leaves the response in one place.
        """
        return 400 * self.gain / (xp.power(response, -0.42) + self.gain)

    def eccentricity(self, a: Value, b: Value, gamma: Value = 1) -> Value:
        """Step 5:  e_t = (cos(h + 2) + 3.8) / 4,  with h in radians; here multiplied by γ.

        Since a = γ cos h and b = γ sin h, expanding the cosine leaves no angle in it.
        """
        return a * (_COS_2 / 4) - b * (_SIN_2 / 4) + gamma * (3.8 / 4)

    def forward(self, XYZ: Vector, xp: Backend) -> CAM16Forward:
        signals = self.signals(XYZ, xp)

        # Step 8: brightness.
        Q = self.brightness(signals.root_J)

        # Step 9: chroma, colorfulness and saturation, by way of
        #   t = (50000 / 13) N_c N_cb e_t √(a² + b²) / (u + 0.305)
        #   α = t^0.9 (1.64 − 0.29^n)^0.73
        R_a, G_a, B_a = signals.RGB_a
        u = R_a + G_a + 21 / 20 * B_a
        t = self.t_factor * self.eccentricity(signals.a, signals.b, signals.gamma) / (u + 0.305)
        alpha = xp.power(t, 0.9) * self.alpha_factor
        C, M, s = self.chromas(alpha, signals.root_J, xp)

        correlates = {
            "J": signals.J,
            "Q": Q,
            "C": C,
            "M": M,
            "s": s,
            "h": signals.h,
            "H": signals.H,
        }
        checks: Checks = {
            limits.NEGATIVE_ACHROMATIC: signals.A >= 0,
            limits.NEGATIVE_RESPONSES: u > -0.305,
            # Compression would turn an infinite stimulus into a finite response.
            limits.NOT_FINITE: is_finite(signals.RGB_c[0] + signals.J + M),
        }
        return CAM16Forward(correlates, checks, signals, u, t, alpha)

    def brightness(self, root_J: Value) -> Value:
        """Step 8:  Q = (4 / c) √(J / 100) (A_w + 4) F_L^0.25."""
        return 4 / self.c * (self.A_w + 4) * self.F_L_root * root_J

    def chromas(self, alpha: Value, root_J: Value, xp: Backend) -> tuple[Value, Value, Value]:
        """The end of step 9:  C = α √(J / 100),  M = C F_L^0.25,  s = 50 √(α c / (A_w + 4))."""
        C = alpha * root_J
        M = C * self.F_L_root
        s = 50 * xp.sqrt(alpha * (self.c / (self.A_w + 4)))
        return C, M, s

    # The inverse model

    def reduced(self, given: dict[str, Value], xp: Backend) -> tuple[Value, Value, Value]:
        """Step 1: J, α and h, from any of the twelve triples."""
        # Step 1-1:  J = 6.25 (c Q / ((A_w + 4) F_L^0.25))².  The paper omits the square.
        if "J" in given:
            J = given["J"]
        else:
            J = 6.25 * (given["Q"] * (self.c / ((self.A_w + 4) * self.F_L_root))) ** 2

        # Step 1-2: α, which is 0 for black.
        if "s" in given:
            alpha = (given["s"] / 50) ** 2 * ((self.A_w + 4) / self.c)
        else:
            C = given["C"] if "C" in given else given["M"] / self.F_L_root
            alpha = C / xp.sqrt(J * 0.01)
        alpha = xp.where(J == 0, 0.0, alpha)

        # Step 1-3: h from H.
        h = self.hue_scale.given_angle(given, xp)
        return J, alpha, h

    def inverse(self, given: dict[str, Value], xp: Backend) -> CAM16Inverse:
        J, alpha, h = self.reduced(given, xp)

        # The end of step 1-2:  t = (α / (1.64 − 0.29^n)^0.73)^(1 / 0.9).
        t = xp.power(alpha * (1 / self.alpha_factor), 1 / 0.9)

        # Step 2: e_t, A,  p1 = e_t (50000 / 13) N_c N_cb,  and p2.
        cos_h, sin_h = hue.cos_sin(h, xp)
        e_t = self.eccentricity(cos_h, sin_h)
        A, p2 = self.achromatic(J, xp)
        p1 = e_t * self.t_factor

        # Step 3:  γ = 23 (p2 + 0.305) t / (23 p1 + 11 t cos h + 108 t sin h);  here divided by 23.
        denominator = p1 + t * (11 / 23 * cos_h + 108 / 23 * sin_h)
        gamma = (p2 + 0.305) * t / denominator
        a = gamma * cos_h
        b = gamma * sin_h

        # Steps 4 to 7.
        responses = self.responses(p2, a, b, xp)

        checks = input_checks(given)
        # Past the pole of γ the formula goes on, and gives a plausible color of the opposite hue.
        checks[limits.TOO_CHROMATIC] = denominator > 0
        # A response of 400 or more comes out of step 5 as infinity or NaN.
        checks[limits.SATURATED] = is_finite(responses.XYZ[1])
        return CAM16Inverse(
            responses.XYZ, checks, J, alpha, t, h, e_t, A, p1, p2, gamma, a, b, responses
        )

    def achromatic(self, J: Value, xp: Backend) -> tuple[Value, Value]:
        """Step 2:  A = A_w (J / 100)^(1 / (c z)),  p2 = A / N_bb."""
        A = self.A_w * xp.power(J * 0.01, 1 / (self.c * self.z))
        return A, A * (1 / self.N_bb)

    def responses(self, p2: Value, a: Value, b: Value, xp: Backend) -> Responses:
        """Steps 4 to 7: from the opponent signals to the stimulus."""
        # Step 4: the inverse of the opponent matrix, which the paper writes out over 1403.
        RGB_a = xp.apply(_FROM_OPPONENT, (p2, a, b))

        # Step 5: undo the compression.
        RGB_p = xp.each(self.expand, RGB_a)
        RGB_c = self.from_compression_space(RGB_p, xp)

        # Step 6: undo the adaptation,  RGB = RGB_c / D_RGB.
        # Step 7: the stimulus,  XYZ = M16⁻¹ RGB.  One matrix does both.
        XYZ = xp.apply(self.from_adapted, RGB_c)

        return Responses(RGB_a, RGB_p, RGB_c, XYZ)

    def expand(self, compressed: Value, xp: Backend) -> Value:
        """Step 5:  RGB_c = sign(RGB_a) inverse_hyperbola(|RGB_a|)."""
        return xp.odd(self.inverse_hyperbola, compressed)

    def inverse_hyperbola(self, y: Value, xp: Backend) -> Value:
        """(100 / F_L) (27.13 y / (400 − y))^(1 / 0.42);  here with the fraction upside down."""
        return xp.power(400 * self.gain / y - self.gain, -1 / 0.42)

    # The rest of the interface

    def complete(self, given: dict[str, Value], xp: Backend) -> dict[str, Value]:
        J, alpha, h = self.reduced(given, xp)
        root_J = xp.sqrt(J * 0.01)
        Q = self.brightness(root_J)
        C, M, s = self.chromas(alpha, root_J, xp)
        h = hue.normalized(h, xp)
        H = self.hue_scale.quadrature(h, xp)
        return {"J": J, "Q": Q, "C": C, "M": M, "s": s, "h": h, "H": H}

    def derived_constants(self) -> dict[str, float]:
        return {
            "F_L": self.F_L,
            "n": self.n,
            "z": self.z,
            "N_bb": self.N_bb,
            "A_w": self.A_w,
            "N_c": self.N_c,
        }

    def skipped_values(self, XYZ: Array, h: float) -> dict[str, Value]:
        cos_h, sin_h = hue.cos_sin(h, ARRAYS)
        return {
            "RGB": self.to_cones @ XYZ,
            "h_prime": self.hue_scale.from_red(h),
            "e_t": self.eccentricity(cos_h, sin_h),
        }

    # Where CIECAM02 and CIECAM16 differ

    def adapted_white_Y(self) -> float:
        """The level that adaptation brings the white's responses to."""
        return self.conditions.XYZ_w[1]

    def to_compression_space(self, RGB_c: Vector, xp: Backend) -> Vector:
        """CAM16 compresses in the space in which it adapts."""
        return RGB_c

    def from_compression_space(self, RGB_p: Vector, xp: Backend) -> Vector:
        return RGB_p
