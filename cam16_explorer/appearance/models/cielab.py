"""CIELAB (CIE 15) as an appearance model: J is L*, C is C*ab, and h is h_ab.

It knows the adopted white, and no other condition. The equations that it shares with the color
space of the same name are in colorimetry/cie.py.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

import numpy as np

from cam16_explorer.appearance import hue, limits
from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.appearance.correlates import CHROMA, HUE_ANGLE, LIGHTNESS
from cam16_explorer.appearance.limits import Checks, Limit, input_checks, is_finite
from cam16_explorer.appearance.model import Forward, Inverse, Model, record
from cam16_explorer.appearance.ucs import UniformSpace
from cam16_explorer.colorimetry import cie
from cam16_explorer.colorimetry.backends import Backend, Matrix, Value, Vector

_NEGATIVE_Y = Limit("lightness", "its Y is below 0, which makes L* negative")
# Rounding leaves a gray with a chroma of about 1e-13, whose direction would pass for a hue.
_LEAST_CHROMA = 1e-10


@record
class LabForward(Forward):
    ratios: Vector  # X / X_n, Y / Y_n and Z / Z_n
    f_XYZ: Vector  # the same, compressed
    a: Value
    b: Value


@record
class LabInverse(Inverse):
    a: Value
    b: Value
    f_XYZ: Vector
    ratios: Vector


class CIELAB(Model):
    id = "cielab"
    name = "CIELAB"
    correlates = (
        replace(LIGHTNESS, meaning="CIELAB's *L**: 0 is black, and 100 is the adopted white."),
        replace(CHROMA, meaning="CIELAB's *C**: the distance from gray in its *a** *b** plane."),
        replace(
            HUE_ANGLE,
            meaning="CIELAB's *h_ab*: 0° is a pinkish red, 90° yellow, 180° green and 270° blue.",
        ),
    )
    conditions_used = ("white",)
    uniform_spaces: ClassVar[Mapping[str, UniformSpace]] = {
        "ucs": UniformSpace(
            "CIELAB",
            "CIELAB",
            c1=0,
            c2=0,
            correlate="C",
            axes=("*L**", "*a**", "*b**"),
            parts=("*L**", "*C**", "*H**"),
        )
    }
    hue_landmarks: ClassVar[Mapping[str, float]] = {"+a": 0, "+b": 90, "−a": 180, "−b": 270}

    def __init__(self, conditions: ViewingConditions) -> None:
        super().__init__(conditions)
        self.XYZ_n = conditions.XYZ_w
        self.D = 1.0  # Dividing by the white is a complete adaptation.
        self.from_adapted = Matrix(np.diag(self.XYZ_n))
        self.to_adapted = self.from_adapted.inverted()

    def forward(self, XYZ: Vector, xp: Backend) -> LabForward:
        ratios = xp.apply(self.to_adapted, XYZ)
        f_XYZ = xp.each(self.compress, ratios)
        L, a, b = cie.lab_from_responses(f_XYZ)

        C = xp.sqrt(a * a + b * b)
        is_gray = C < _LEAST_CHROMA
        h = xp.where(is_gray, 0.0, hue.angle(a, b, xp))
        C = xp.where(is_gray, 0.0, C)

        checks: Checks = {_NEGATIVE_Y: ratios[1] >= 0, limits.NOT_FINITE: is_finite(C)}
        return LabForward({"J": L, "C": C, "h": h}, checks, ratios, f_XYZ, a, b)

    def compress(self, response: Value, xp: Backend) -> Value:
        return cie.lab_curve(response, xp)

    def inverse(self, given: dict[str, Value], xp: Backend) -> LabInverse:
        cos_h, sin_h = hue.cos_sin(given["h"], xp)
        a = given["C"] * cos_h
        b = given["C"] * sin_h

        f_XYZ = cie.responses_from_lab(given["J"], a, b)
        ratios = xp.each(cie.inverse_lab_curve, f_XYZ)
        XYZ = xp.apply(self.from_adapted, ratios)

        X, Y, Z = XYZ
        checks = input_checks(given)
        checks[limits.NOT_FINITE] = is_finite(X + Y + Z)
        return LabInverse(XYZ, checks, a, b, f_XYZ, ratios)

    def complete(self, given: dict[str, Value], xp: Backend) -> dict[str, Value]:
        return given | {"h": hue.normalized(given["h"], xp)}

    def derived_constants(self) -> dict[str, float]:
        X_n, Y_n, Z_n = self.XYZ_n
        return {"X_n": X_n, "Y_n": Y_n, "Z_n": Z_n}
