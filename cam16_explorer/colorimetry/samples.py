"""A named set of stimuli, some of which may be reflectance spectra."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Self

import numpy as np

from .arrays import Array, Triple
from .spectra import reflected_XYZ
from .whites import White


@dataclass(frozen=True, eq=False)
class Samples:
    """A set that is never changed. It is equal only to itself, so comparing two is instant."""

    title: str
    names: Sequence[str]
    XYZ: Array  # (n, 3); NaN in the rows that have a spectrum instead
    wavelengths: Array = field(default_factory=lambda: np.empty(0))  # nm
    reflectance: Array | None = None  # (n, bands), from 0 to 1

    def __len__(self) -> int:
        return len(self.names)

    def stimuli(self, white: White) -> Array:
        """XYZ of shape (n, 3). Spectra are lit by the white, and measured XYZ stays as it is."""
        return self.XYZ if self.reflectance is None else _lit(self, white)

    def spectrum(self, row: int) -> Array | None:
        """The reflectance of one sample, shaped (bands,). None if the sample has only XYZ."""
        if self.reflectance is None or not np.isnan(self.XYZ[row, 0]):
            return None
        spectrum: Array = self.reflectance[row]
        return spectrum

    def added(self, name: str, XYZ: Triple) -> Self:
        spectra = self.reflectance
        if spectra is not None:
            spectra = np.vstack([spectra, np.zeros(len(self.wavelengths))])
        grown = np.vstack([self.XYZ, XYZ])
        return replace(self, names=[*self.names, name], XYZ=grown, reflectance=spectra)

    def renamed(self, row: int, name: str) -> Self:
        names = list(self.names)
        names[row] = name
        return replace(self, names=names)

    def without(self, rows: Sequence[int]) -> Self:
        kept = np.delete(np.arange(len(self)), rows)
        spectra = None if self.reflectance is None else self.reflectance[kept]
        names = [self.names[row] for row in kept.tolist()]
        return replace(self, names=names, XYZ=self.XYZ[kept], reflectance=spectra)


@lru_cache(maxsize=3)
def _lit(samples: Samples, white: White) -> Array:
    assert samples.reflectance is not None
    lit = reflected_XYZ(samples.reflectance, samples.wavelengths, white.power(), white.observer)
    return np.where(np.isnan(samples.XYZ), lit * (white.XYZ[1] / 100), samples.XYZ)


NO_SAMPLES = Samples("Samples", (), np.empty((0, 3)))
