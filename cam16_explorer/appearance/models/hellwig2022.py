"""Hellwig and Fairchild's 2022 revision of CAM16, with its Helmholtz-Kohlrausch extension."""

from collections.abc import Sequence

from cam16_explorer.appearance import limits
from cam16_explorer.colorimetry.backends import Backend, Value

from .cam16 import CAM16, CORRELATES, Trace

# Coefficients of cos kh and sin kh, from k = 1.
_ECCENTRICITY = ((-0.0582, -0.1475), (-0.0258, -0.0308), (-0.1347, 0.0385), (0.0289, 0.0096))
_HK_HUE = ((-0.160, -0.405), (0.132, 0.080))


def _harmonics(terms: Sequence[tuple[float, float]], cos_h: Value, sin_h: Value) -> Value:
    total, cos_kh, sin_kh = 0.0, 1.0, 0.0
    for cos_weight, sin_weight in terms:
        cos_kh, sin_kh = cos_kh * cos_h - sin_kh * sin_h, sin_kh * cos_h + cos_kh * sin_h
        total = total + cos_weight * cos_kh + sin_weight * sin_kh
    return total


def _direction(a: Value, b: Value, gamma: Value) -> tuple[Value, Value]:
    """cos h and sin h; a gray takes h = 0."""
    neutral = gamma == 0
    return (a + neutral) / (gamma + neutral), b / (gamma + neutral)


class Hellwig2022(CAM16):
    """Keeps J, h and H. Its Q, C, M and s are on scales of their own."""

    id = "hellwig2022"
    name = "Hellwig 2022"
    correlate_names = (*CORRELATES, "J_HK", "Q_HK")
    own_scales = "QCMs"

    def induction(self) -> float:
        """The model has no N_bb, so A is p2."""
        return 1.0

    def eccentricity(self, a: Value, b: Value, gamma: Value = 1) -> Value:
        return gamma * (1 + _harmonics(_ECCENTRICITY, *_direction(a, b, gamma)))

    def brightness(self, J: Value) -> Value:
        return J * (2 / self.c * self.A_w / 100)

    def lightness(self, Q: Value) -> Value:
        return Q * (50 * self.c / self.A_w)

    def added_lightness(self, C: Value, trace: Trace, xp: Backend) -> Value:
        """The Helmholtz-Kohlrausch term."""
        trace["g"] = 0.792 + _harmonics(_HK_HUE, trace["cos_h"], trace["sin_h"])
        return trace["g"] * xp.power(C, 0.587)

    def find_chroma(self, trace: Trace, xp: Backend) -> None:
        # The paper's equation 23 prints 47; its appendix and the libraries have 43.
        signals = trace["a"], trace["b"], trace["gamma"]
        trace["M"] = 43 * self.N_c * self.eccentricity(*signals)
        trace["cos_h"], trace["sin_h"] = _direction(*signals)
        self.scale_correlates(trace, xp)

    def scale_correlates(self, trace: Trace, xp: Backend) -> None:
        """Add Q, C, s, J_HK and Q_HK, given J and M."""
        J, M = trace["J"], trace["M"]
        Q = self.brightness(J)
        C = M * (35 / self.A_w)
        s = xp.where(Q == 0, 0.0, 100 * M / Q)
        J_HK = J + self.added_lightness(C, trace, xp)
        trace.update(Q=Q, C=C, s=s, J_HK=J_HK, Q_HK=self.brightness(J_HK))

    def reduce_magnitudes(self, given: dict[str, Value], trace: Trace, xp: Backend) -> None:
        symbol, value = next(iter(given.items()))
        J = value if symbol.startswith("J") else self.lightness(value)
        if "s" in given:
            M = given["s"] * self.brightness(J) / 100
        else:
            M = given["M"] if "M" in given else given["C"] * (self.A_w / 35)
        if symbol.endswith("_HK"):
            J = J - self.added_lightness(M * (35 / self.A_w), trace, xp)
            trace["limits"][limits.TOO_DARK_FOR_CHROMA] = J >= 0
        trace.update(J=J, M=xp.where(J == 0, 0.0, M))

    def opponent_radius(self, trace: Trace, xp: Backend) -> Value:
        return trace["M"] / (43 * self.N_c * trace["e_t"])
