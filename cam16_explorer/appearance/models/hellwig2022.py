"""Hellwig and Fairchild's 2022 revision of CAM16, with its Helmholtz-Kohlrausch extension.

It keeps CAM16's steps up to lightness and hue. Its Q, C, M and s are on scales of their own.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import ClassVar

from cam16_explorer.appearance import correlates as standard
from cam16_explorer.appearance import hue, limits
from cam16_explorer.appearance.conditions import CONDITION_NAMES, ViewingConditions
from cam16_explorer.appearance.correlates import Correlate, Group, Route
from cam16_explorer.appearance.limits import Checks, Limit, input_checks, is_finite
from cam16_explorer.appearance.model import Forward, Inverse, Model, record
from cam16_explorer.appearance.ucs import UniformSpace
from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import ARRAYS, Backend, Value, Vector

from .cam16 import CAM16, Responses, Signals

_SCALE = "Hellwig 2022"
_HK_LIGHTNESS = Correlate(
    symbol="J_HK",
    name="H-K lightness",
    group=Group.LIGHTNESS,
    meaning="Lightness with what chroma adds to it, which is the Helmholtz-Kohlrausch effect.",
)
_HK_BRIGHTNESS = Correlate(
    symbol="Q_HK",
    name="H-K brightness",
    group=Group.LIGHTNESS,
    meaning="Brightness with what chroma adds to it, which is the Helmholtz-Kohlrausch effect.",
    scale=_SCALE,
)
_TOO_DARK_FOR_CHROMA = Limit("input", "this chroma alone adds more lightness than was asked for")

# The coefficients of cos kh and sin kh, from k = 1.
_ECCENTRICITY = ((-0.0582, -0.1475), (-0.0258, -0.0308), (-0.1347, 0.0385), (0.0289, 0.0096))
_HK_HUE = ((-0.160, -0.405), (0.132, 0.080))


@record
class HellwigForward(Forward):
    signals: Signals
    A: Value
    e_t: Value
    g: Value  # how strongly chroma adds to lightness at this hue


@record
class HellwigInverse(Inverse):
    J: Value
    M: Value
    h: Value
    e_t: Value
    A: Value
    p2: Value
    gamma: Value
    a: Value
    b: Value
    responses: Responses


class Hellwig2022(Model):
    id = "hellwig2022"
    name = "Hellwig 2022"
    correlates = (
        standard.LIGHTNESS,
        replace(standard.BRIGHTNESS, scale=_SCALE),
        replace(standard.CHROMA, scale=_SCALE),
        replace(standard.COLORFULNESS, scale=_SCALE),
        replace(standard.SATURATION, scale=_SCALE),
        standard.HUE_ANGLE,
        standard.HUE_QUADRATURE,
        _HK_LIGHTNESS,
        _HK_BRIGHTNESS,
    )
    conditions_used = CONDITION_NAMES
    # Their M is on another scale than CAM16's, so the authors fitted a space of their own, to C.
    uniform_spaces: ClassVar[Mapping[str, UniformSpace]] = {
        "ucs": UniformSpace("Hellwig UCS", "UCS", c1=0.007, c2=0.098, correlate="C", gain=2.4)
    }
    hue_scale = hue.CIE
    hue_landmarks = hue_scale.landmarks
    surround_factors = CAM16.surround_factors

    def __init__(self, conditions: ViewingConditions) -> None:
        super().__init__(conditions)
        self.cam16 = CAM16(conditions)
        self.D = self.cam16.D
        self.to_adapted = self.cam16.to_adapted
        self.from_adapted = self.cam16.from_adapted
        self.c = self.cam16.c
        self.N_c = self.cam16.N_c
        # The model has no N_bb, so A is p2. That leaves A / A_w, and so J, as they were.
        self.A_w = self.cam16.A_w / self.cam16.N_bb

    def forward(self, XYZ: Vector, xp: Backend) -> HellwigForward:
        signals = self.cam16.signals(XYZ, xp)
        cos_h, sin_h = _direction(signals, xp)
        e_t = _eccentricity(cos_h, sin_h)
        # The paper's equation 23 prints 47; its appendix and the libraries have 43.
        M = 43 * self.N_c * e_t * signals.gamma
        g = _hue_weight(cos_h, sin_h)

        correlates = self._magnitudes(signals.J, M, g, xp) | {"h": signals.h, "H": signals.H}
        checks: Checks = {
            limits.NEGATIVE_ACHROMATIC: signals.A >= 0,
            limits.NOT_FINITE: is_finite(signals.RGB_c[0] + correlates["s"] + correlates["Q_HK"]),
        }
        return HellwigForward(correlates, checks, signals, A=signals.p2, e_t=e_t, g=g)

    def _magnitudes(self, J: Value, M: Value, g: Value, xp: Backend) -> dict[str, Value]:
        """Every correlate but the hues."""
        Q = self._brightness(J)
        C = self._chroma(M)
        s = xp.where(Q == 0, 0.0, 100 * M / Q)
        J_HK = J + _added_lightness(C, g, xp)
        Q_HK = self._brightness(J_HK)
        return {"J": J, "Q": Q, "C": C, "M": M, "s": s, "J_HK": J_HK, "Q_HK": Q_HK}

    def _brightness(self, J: Value) -> Value:
        """Q = (2 / c) (J / 100) A_w."""
        return J * (2 / self.c * self.A_w / 100)

    def _chroma(self, M: Value) -> Value:
        """C = 35 M / A_w."""
        return M * (35 / self.A_w)

    def _reduced(
        self, given: dict[str, Value], cos_h: Value, sin_h: Value, xp: Backend
    ) -> tuple[Value, Value]:
        """J and M, from any of the model's triples. J is negative where none can be had."""
        symbol, _, _ = given  # Its three symbols come in order: lightness, chroma and hue.
        J = given[symbol]
        if symbol in ("Q", "Q_HK"):
            J = J / self._brightness(1)

        if "M" in given:
            M = given["M"]
        elif "C" in given:
            M = given["C"] / self._chroma(1)
        else:
            M = given["s"] * self._brightness(J) / 100

        if symbol in ("J_HK", "Q_HK"):
            J = J - _added_lightness(self._chroma(M), _hue_weight(cos_h, sin_h), xp)
        return J, xp.where(J == 0, 0.0, M)

    def inverse(self, given: dict[str, Value], xp: Backend) -> HellwigInverse:
        h = self.hue_scale.given_angle(given, xp)
        cos_h, sin_h = hue.cos_sin(h, xp)
        J, M = self._reduced(given, cos_h, sin_h, xp)

        _, p2 = self.cam16.achromatic(J, xp)
        e_t = _eccentricity(cos_h, sin_h)
        gamma = M / (43 * self.N_c * e_t)
        a = gamma * cos_h
        b = gamma * sin_h
        responses = self.cam16.responses(p2, a, b, xp)

        checks = input_checks(given)
        checks[_TOO_DARK_FOR_CHROMA] = J >= 0
        checks[limits.SATURATED] = is_finite(responses.XYZ[1])
        return HellwigInverse(
            responses.XYZ,
            checks,
            J=J,
            M=M,
            h=h,
            e_t=e_t,
            A=p2,
            p2=p2,
            gamma=gamma,
            a=a,
            b=b,
            responses=responses,
        )

    def complete(self, given: dict[str, Value], xp: Backend) -> dict[str, Value]:
        h = hue.normalized(self.hue_scale.given_angle(given, xp), xp)
        cos_h, sin_h = hue.cos_sin(h, xp)
        J, M = self._reduced(given, cos_h, sin_h, xp)
        g = _hue_weight(cos_h, sin_h)
        return self._magnitudes(J, M, g, xp) | {"h": h, "H": self.hue_scale.quadrature(h, xp)}

    @classmethod
    def inverts(cls, route: Route) -> bool:
        """With s, J would stand on both sides of the Helmholtz-Kohlrausch equation."""
        lightness, chroma, _ = route
        return not (lightness in ("J_HK", "Q_HK") and chroma == "s")

    def compress(self, response: Value, xp: Backend) -> Value:
        return self.cam16.compress(response, xp)

    def derived_constants(self) -> dict[str, float]:
        constants = self.cam16.derived_constants() | {"A_w": self.A_w}
        del constants["N_bb"]
        return constants

    def skipped_values(self, XYZ: Array, h: float) -> dict[str, Value]:
        cos_h, sin_h = hue.cos_sin(h, ARRAYS)
        own = {"e_t": _eccentricity(cos_h, sin_h), "g": _hue_weight(cos_h, sin_h)}
        return self.cam16.skipped_values(XYZ, h) | own


def _direction(signals: Signals, xp: Backend) -> tuple[Value, Value]:
    """cos h and sin h, without trigonometry. A gray takes h = 0."""
    is_gray = signals.gamma == 0
    length = xp.where(is_gray, 1.0, signals.gamma)
    return xp.where(is_gray, 1.0, signals.a / length), signals.b / length


def _eccentricity(cos_h: Value, sin_h: Value) -> Value:
    return 1 + _harmonics(_ECCENTRICITY, cos_h, sin_h)


def _hue_weight(cos_h: Value, sin_h: Value) -> Value:
    return 0.792 + _harmonics(_HK_HUE, cos_h, sin_h)


def _added_lightness(C: Value, g: Value, xp: Backend) -> Value:
    """The Helmholtz-Kohlrausch term:  J_HK = J + g C^0.587."""
    return g * xp.power(C, 0.587)


def _harmonics(terms: Sequence[tuple[float, float]], cos_h: Value, sin_h: Value) -> Value:
    """The sum over k of the weighted cos kh and sin kh, each from the last by angle addition."""
    total: Value = 0.0
    cos_kh: Value = 1.0
    sin_kh: Value = 0.0
    for cos_weight, sin_weight in terms:
        cos_kh, sin_kh = cos_kh * cos_h - sin_kh * sin_h, sin_kh * cos_h + cos_kh * sin_h
        total = total + cos_weight * cos_kh + sin_weight * sin_kh
    return total
