"""CIECAM16 (CIE 248:2022), as its differences from CAM16."""

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.colorimetry.backends import FLOATS, Backend, Value

from .cam16 import CAM16

Q_L = 0.26


class CIECAM16(CAM16):
    """Adapts to a white of Y = 100, and compresses samples by a curve with straight ends."""

    id = "ciecam16"
    name = "CIECAM16"

    def __init__(self, conditions: ViewingConditions) -> None:
        super().__init__(conditions)
        self.q_U = max(150.0, float(self.RGB_wc.max()))
        self.f_L = self.hyperbola(Q_L, FLOATS)
        self.f_U = self.hyperbola(self.q_U, FLOATS)
        # The hyperbola's derivative at q_U, written in terms of its value there.
        self.slope = 0.42 * self.f_U * (1 - self.f_U / 400) / self.q_U

    def adapted_white_Y(self) -> float:
        return 100.0

    def compress(self, q: Value, xp: Backend) -> Value:
        high = self.f_U + self.slope * (q - self.q_U)
        curve = xp.where(q > self.q_U, high, self.hyperbola(q, xp))
        return xp.where(q < Q_L, q * (self.f_L / Q_L), curve)

    def expand(self, y: Value, xp: Backend) -> Value:
        high = self.q_U + (y - self.f_U) / self.slope
        curve = xp.where(y > self.f_U, high, self.inverse_hyperbola(y, xp))
        return xp.where(y < self.f_L, y * (Q_L / self.f_L), curve)
