"""A picture: its levels as the file has them, which become XYZ a part at a time."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.errors import InputError

from .arrays import Array
from .encodings import FLOAT_CURVES, Encoding

MOST_STOPS = 20  # of exposure, either way
_PIXELS_IN_A_BAND = 32_000  # few enough to stay in the processor's cache


def checked_exposure(stops: float) -> float:
    if not abs(stops) <= MOST_STOPS:
        raise InputError(f"The exposure must be from −{MOST_STOPS} to {MOST_STOPS} stops.")
    return float(stops)


class Pixels(NamedTuple):
    XYZ: Array  # (rows, columns, 3), with Y = 100 for diffuse white
    alpha: Array  # (rows, columns), from 0 to 1


@dataclass(frozen=True, eq=False)
class Picture:
    levels: NDArray[Any]  # (rows, columns, channels); the last channel may be alpha
    full: int  # the level of a signal of 1, which is 1 for floats
    has_alpha: bool
    encoding: Encoding
    name: str = ""
    remark: str = ""  # on what else the file holds
    exposure: float = 0  # in stops
    # Copies with another exposure or encoding share these.
    _reductions: dict[tuple[int, bool], NDArray[Any]] = field(default_factory=dict)

    @property
    def height(self) -> int:
        return int(self.levels.shape[0])

    @property
    def width(self) -> int:
        return int(self.levels.shape[1])

    @property
    def pixel_count(self) -> int:
        return self.width * self.height

    @property
    def is_float(self) -> bool:
        return self.levels.dtype.kind == "f"

    @property
    def bits(self) -> int:
        return 8 * self.levels.itemsize if self.is_float else self.full.bit_length()

    @property
    def is_hdr(self) -> bool:
        """Whether it may hold light above diffuse white."""
        return self.encoding.is_hdr or self.is_float or self.exposure > 0

    @property
    def has_unknown_curve(self) -> bool:
        """Floats without a profile may be linear or not, and only the user can know."""
        return self.is_float and self.encoding.is_guessed

    @cached_property
    def description(self) -> str:
        depth = f"{self.bits}-bit floats" if self.is_float else f"{self.bits} bits"
        words = f"{self.name}: {self.width} × {self.height}, {depth}, {self.encoding.name}."
        return f"{words} {self.remark}".strip()

    def taken_with(self, exposure: float, float_curve: str | None) -> Self:
        """The picture as the user reads it. `float_curve` is a key of FLOAT_CURVES, or None."""
        encoding = self.encoding
        if float_curve is not None and self.has_unknown_curve:
            encoding = FLOAT_CURVES[float_curve]
        return replace(self, exposure=exposure, encoding=encoding)

    def pixels(self, rows: slice = slice(None), columns: slice = slice(None)) -> Pixels:
        return self._decoded(self.levels[rows, columns])

    @np.errstate(all="ignore")
    def _decoded(self, levels: NDArray[Any]) -> Pixels:
        if self.has_alpha:
            alpha = np.nan_to_num(levels[..., -1].astype(float) / self.full).clip(0, 1)
            levels = levels[..., :-1]
        else:
            alpha = np.broadcast_to(1.0, levels.shape[:2])
        XYZ = self.encoding.to_XYZ(levels, self.full)
        if self.exposure:
            XYZ *= 2**self.exposure
        return Pixels(XYZ, alpha)

    def bands(self) -> list[slice]:
        """The rows, a few at a time."""
        step = max(1, _PIXELS_IN_A_BAND // self.width)
        return [slice(top, top + step) for top in range(0, self.height, step)]

    def stimulus_at(self, x: float, y: float) -> tuple[int, int, Array, float]:
        """The column, row, XYZ and alpha of the pixel at a place from 0 to 1."""
        column = min(int(x * self.width), self.width - 1)
        row = min(int(y * self.height), self.height - 1)
        XYZ, alpha = self.pixels(slice(row, row + 1), slice(column, column + 1))
        return column, row, XYZ[0, 0], float(alpha[0, 0])

    def part(self, rows: slice, columns: slice) -> Self:
        return replace(self, levels=self.levels[rows, columns], _reductions={})

    def preview(self, budget: int, smooth: bool = True) -> Pixels:
        """A copy with at most `budget` pixels.

        A mask wants it without `smooth`, which would average away the odd pixels that it marks.
        """
        key = (budget, smooth)
        if key not in self._reductions:
            self._reductions[key] = self._reduced(budget, smooth)
        return self._decoded(self._reductions[key])

    @np.errstate(all="ignore")
    def _reduced(self, budget: int, smooth: bool) -> NDArray[Any]:
        if self.pixel_count <= budget:
            return self.levels
        factor = math.sqrt(budget / self.pixel_count)
        height = min(max(1, int(self.height * factor)), budget)
        width = min(max(1, int(self.width * factor)), budget)

        def sampled(down: float, across: float) -> NDArray[Any]:
            """The pixel at this place, from 0 to 1, within each of the copy's pixels."""
            rows = ((np.arange(height) + down) * (self.height / height)).astype(int)
            columns = ((np.arange(width) + across) * (self.width / width)).astype(int)
            return np.take(self.levels[rows], columns, axis=1)

        if not smooth:
            return sampled(0.5, 0.5)
        corners = [sampled(down, across) for down in (0.25, 0.75) for across in (0.25, 0.75)]
        samples = np.array(corners, np.float32)
        mean = samples.mean(axis=0)
        if self.has_alpha:  # The color of a clear pixel must not tint its neighbors.
            weights = samples[..., -1:] + 1e-9
            mean[..., :-1] = (samples[..., :-1] * weights).sum(axis=0) / weights.sum(axis=0)
        return np.asarray(mean if self.is_float else mean + 0.5, self.levels.dtype)
