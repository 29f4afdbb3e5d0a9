"""CAM16 in Schlömer's streamlined form, with its two misprints corrected. See docs/model.md.

The symbols are the paper's. XYZ is on the 0-100 scale and h is in degrees. No response carries
the 0.1 offset of the original, so black is exactly zero. The other models are subclasses that
state their differences.
"""

import math
from typing import Any, ClassVar, TypeAlias

from cam16_explorer.appearance import hue, limits
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.matrices import M16, OPPONENT
from cam16_explorer.colorimetry.backends import ARRAYS, Backend, Matrix, Value, Vector
from cam16_explorer.errors import InputError

# Every intermediate by its symbol, and under "limits" whether each Limit is respected.
Trace: TypeAlias = dict[str, Any]

LIGHTNESSES, CHROMAS, HUES = GROUPS = ("J", "Q"), ("C", "M", "s"), ("h", "H")
CORRELATES = LIGHTNESSES + CHROMAS + HUES

_TO_OPPONENT = Matrix(OPPONENT)
_FROM_OPPONENT = _TO_OPPONENT.inverted()
_COS_2, _SIN_2 = math.cos(2), math.sin(2)


class CAM16:
    """A model: the model, reduced to constants for one set of viewing conditions."""

    id = "cam16"
    name = "CAM16"
    correlate_names: ClassVar[tuple[str, ...]] = CORRELATES
    own_scales: ClassVar[str] = ""  # the correlates that cannot share an axis with CAM16's
    to_cones = M16

    def __init__(self, conditions: ViewingConditions) -> None:
        self.conditions = conditions
        L_A, Y_w = conditions.L_A, conditions.XYZ_w[1]
        self.c = conditions.c
        self.F = self.N_c = conditions.F

        self.RGB_w = self.to_cones @ conditions.XYZ_w
        self.require_positive(self.RGB_w)
        computed_D = self.F * (1 - math.exp((-L_A - 42) / 92) / 3.6)
        self.D = computed_D if conditions.D is None else conditions.D
        self.D_RGB = self.D * self.adapted_white_Y() / self.RGB_w + 1 - self.D
        self.to_adapted = Matrix(self.D_RGB[:, None] * self.to_cones)
        self.from_adapted = self.to_adapted.inverted()

        k = 1 / (5 * L_A + 1)
        self.F_L = k**4 * L_A + 0.1 * (1 - k**4) ** 2 * math.cbrt(5 * L_A)
        self.F_L_root = math.sqrt(math.sqrt(self.F_L))
        self.gain = math.pow(self.F_L / 100, 0.42) / 27.13
        self.n = conditions.Y_b / Y_w
        self.z = 1.48 + math.sqrt(self.n)
        self.cz = self.c * self.z
        self.N_bb = self.induction()
        self.t_scale = 50000 / 13 * self.N_c * self.N_bb
        self.alpha_scale: float = (1.64 - 0.29**self.n) ** 0.73

        self.RGB_wc = self.D_RGB * self.RGB_w
        RGB_wp = self.to_compression_space(self.RGB_wc, ARRAYS)
        self.require_positive(RGB_wp)
        self.RGB_aw = self.hyperbola(RGB_wp, ARRAYS)
        self.A_w = float(OPPONENT[0] @ self.RGB_aw) * self.N_bb

    def require_positive(self, white_responses: Vector) -> None:
        if min(white_responses) <= 0:
            raise InputError(
                f"The white is too saturated for {self.name}: each cone response must be above 0."
            )

    def adapted_white_Y(self) -> float:
        return self.conditions.XYZ_w[1]

    def induction(self) -> float:
        """N_bb, which is also N_cb."""
        return 0.725 / math.pow(self.n, 0.2)

    # Forward

    def forward(self, XYZ: Vector, xp: Backend) -> Trace:
        RGB_c = xp.apply(self.to_adapted, XYZ)
        RGB_p = self.to_compression_space(RGB_c, xp)
        RGB_a = xp.each(self.compress, RGB_p)
        p2, a, b = xp.apply(_TO_OPPONENT, RGB_a)

        gamma = xp.sqrt(a * a + b * b)
        h = hue.angle(a, b, xp)
        H = hue.quadrature(h, xp)

        A = p2 * self.N_bb
        root_J = xp.power(A * (1 / self.A_w), self.cz / 2)  # √(J / 100), which Q and C need too
        J = 100 * root_J * root_J

        trace = {
            "XYZ": XYZ, "RGB_c": RGB_c, "RGB_p": RGB_p, "RGB_a": RGB_a,
            "p2": p2, "a": a, "b": b, "gamma": gamma, "h": h, "H": H, "A": A, "J": J,
            "root_J": root_J,
            "limits": {limits.NEGATIVE_ACHROMATIC: A >= 0},
        }  # fmt: skip
        self.find_chroma(trace, xp)
        return trace

    def to_compression_space(self, RGB_c: Vector, xp: Backend) -> Vector:
        """CAM16 compresses in the space in which it adapts."""
        return RGB_c

    def hyperbola(self, q: Value, xp: Backend) -> Value:
        """400 x / (x + 27.13) with x = (F_L q / 100)^0.42, divided through to save two passes."""
        return 400 * self.gain / (xp.power(q, -0.42) + self.gain)

    def compress(self, q: Value, xp: Backend) -> Value:
        return xp.odd(self.hyperbola, q)

    def eccentricity(self, a: Value, b: Value, gamma: Value = 1) -> Value:
        """γ e_t, where e_t = (cos(h + 2) + 3.8) / 4. Expanding the cosine leaves no angle in it."""
        return a * (_COS_2 / 4) - b * (_SIN_2 / 4) + gamma * (3.8 / 4)

    def find_chroma(self, trace: Trace, xp: Backend) -> None:
        """Add Q, C, M and s."""
        R_a, G_a, B_a = trace["RGB_a"]
        u = trace["u"] = R_a + G_a + 21 / 20 * B_a
        weighted = self.eccentricity(trace["a"], trace["b"], trace["gamma"])
        t = trace["t"] = weighted / (u + 0.305) * self.t_scale
        trace["alpha"] = xp.power(t, 0.9) * self.alpha_scale
        trace["limits"][limits.NEGATIVE_RESPONSES] = u > -0.305
        self.scale_correlates(trace, xp)

    def scale_correlates(self, trace: Trace, xp: Backend) -> None:
        """Add Q, C, M and s, given J and α."""
        alpha, root = trace["alpha"], trace["root_J"]
        trace["Q"] = 4 / self.c * (self.A_w + 4) * self.F_L_root * root
        trace["C"] = alpha * root
        trace["M"] = trace["C"] * self.F_L_root
        trace["s"] = 50 * xp.sqrt(alpha * (self.c / (self.A_w + 4)))

    # Inverse

    def inverse(self, given: dict[str, Value], xp: Backend) -> Trace:
        """`given` holds a lightness, a chroma and a hue, in that order, by their symbols."""
        trace = self.reduce(given, xp)
        trace["A"], trace["p2"] = self.achromatic(trace["J"], xp)
        gamma = trace["gamma"] = self.opponent_radius(trace, xp)
        trace["a"], trace["b"] = gamma * trace["cos_h"], gamma * trace["sin_h"]
        self.find_stimulus(trace, xp)
        return trace

    def reduce(self, given: dict[str, Value], xp: Backend) -> Trace:
        """Bring any of the twelve triples to J, α and h."""
        lightness, chroma, _ = given.values()
        h = given["h"] if "h" in given else hue.angle_from_quadrature(given["H"], xp)
        cos_h, sin_h = hue.cos_sin(h, xp)
        trace = {"h": h, "cos_h": cos_h, "sin_h": sin_h, "e_t": self.eccentricity(cos_h, sin_h)}
        trace["limits"] = {limits.NEGATIVE_INPUT: (lightness >= 0) & (chroma >= 0)}
        self.reduce_magnitudes(given, trace, xp)
        return trace

    def reduce_magnitudes(self, given: dict[str, Value], trace: Trace, xp: Backend) -> None:
        if "J" in given:
            J = given["J"]
        else:
            J = 6.25 * (given["Q"] * (self.c / ((self.A_w + 4) * self.F_L_root))) ** 2
        root_J = xp.sqrt(J * 0.01)
        if "s" in given:
            alpha = (given["s"] / 50) ** 2 * ((self.A_w + 4) / self.c)
        else:
            C = given["C"] if "C" in given else given["M"] / self.F_L_root
            alpha = C / root_J
        trace["J"], trace["root_J"], trace["alpha"] = J, root_J, xp.where(J == 0, 0.0, alpha)

    def achromatic(self, J: Value, xp: Backend) -> tuple[Value, Value]:
        """A and p2."""
        A = xp.power(J * 0.01, 1 / self.cz) * self.A_w
        return A, A * (1 / self.N_bb)

    def opponent_radius(self, trace: Trace, xp: Backend) -> Value:
        """γ, the distance from the origin of the a-b plane."""
        t = trace["t"] = xp.power(trace["alpha"] * (1 / self.alpha_scale), 1 / 0.9)
        p1 = trace["p1"] = self.t_scale * trace["e_t"]
        denominator = p1 + t * (11 / 23 * trace["cos_h"] + 108 / 23 * trace["sin_h"])
        # Past this pole the formula goes on, and gives a plausible color of the opposite hue.
        trace["limits"][limits.TOO_CHROMATIC] = denominator > 0
        return (trace["p2"] + 0.305) * t / denominator

    def find_stimulus(self, trace: Trace, xp: Backend) -> None:
        """Add XYZ, given p2, a and b."""
        RGB_a = trace["RGB_a"] = xp.apply(_FROM_OPPONENT, (trace["p2"], trace["a"], trace["b"]))
        RGB_p = trace["RGB_p"] = xp.each(self.expand, RGB_a)
        RGB_c = trace["RGB_c"] = self.from_compression_space(RGB_p, xp)
        XYZ = trace["XYZ"] = xp.apply(self.from_adapted, RGB_c)
        # Responses of 400 and beyond come out of `expand` as infinity and NaN.
        trace["limits"][limits.SATURATED] = abs(XYZ[1]) < math.inf

    def inverse_hyperbola(self, y: Value, xp: Backend) -> Value:
        return xp.power(400 * self.gain / y - self.gain, -1 / 0.42)

    def expand(self, y: Value, xp: Backend) -> Value:
        return xp.odd(self.inverse_hyperbola, y)

    def from_compression_space(self, RGB_p: Vector, xp: Backend) -> Vector:
        return RGB_p
