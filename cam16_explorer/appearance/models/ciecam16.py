"""CIECAM16 (CIE 248:2022), as its differences from CAM16."""

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.colorimetry.backends import FLOATS, Backend, Value

from .cam16 import CAM16

Q_L = 0.26  # Below this response, the compression is a straight line through zero.


class CIECAM16(CAM16):
    """Adapts to a white of Y = 100, and compresses samples by a curve with straight ends."""

    id = "ciecam16"
    name = "CIECAM16"
    warning_above_white = (
        "CIECAM16 makes colors far above white much too light: a gray of 20 times the white "
        "gets J of about 900, against under 400 in CAM16."
    )

    def __init__(self, conditions: ViewingConditions) -> None:
        super().__init__(conditions)
        # Above q_U, the compression follows the hyperbola's tangent there.
        self.q_U = max(150.0, float(self.RGB_wc.max()))
        self.f_L = self.hyperbola(Q_L, FLOATS)
        self.f_U = self.hyperbola(self.q_U, FLOATS)
        # The hyperbola's derivative at q_U, written in terms of its value there.
        self.slope = 0.42 * self.f_U * (1 - self.f_U / 400) / self.q_U

    def adapted_white_Y(self) -> float:
        return 100.0

    def compress(self, response: Value, xp: Backend) -> Value:
        low = response * (self.f_L / Q_L)
        middle = self.hyperbola(response, xp)
        high = self.f_U + self.slope * (response - self.q_U)
        middle_or_high = xp.where(response > self.q_U, high, middle)
        return xp.where(response < Q_L, low, middle_or_high)

    def expand(self, compressed: Value, xp: Backend) -> Value:
        low = compressed * (Q_L / self.f_L)
        middle = self.inverse_hyperbola(compressed, xp)
        high = self.q_U + (compressed - self.f_U) / self.slope
        middle_or_high = xp.where(compressed > self.f_U, high, middle)
        return xp.where(compressed < self.f_L, low, middle_or_high)
