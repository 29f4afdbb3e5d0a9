"""A named set of colors, some of which may be spectra."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Self

import numpy as np
from numpy.typing import NDArray

from .arrays import Array, Triple
from .spectra import emitted_XYZ
from .surfaces import DAYLIGHT, in_daylight, lit, relit
from .whites import White


@dataclass(frozen=True, eq=False)
class Samples:
    """A set that is never changed. It is equal only to itself, so comparing two is instant."""

    title: str
    names: Sequence[str]
    XYZ: Array  # (n, 3); NaN in the rows that have a spectrum instead
    wavelengths: Array = field(default_factory=lambda: np.empty(0))  # nm
    spectra: Array | None = None  # (n, bands): reflectance from 0 to 1, unless the set `emits`
    emits: bool = False  # whether the spectra are the power of lights, on the scale of XYZ
    # (n, 3): the rows' colors in daylight, should they be surfaces. None where XYZ is that already.
    daylight: Array | None = None

    def __len__(self) -> int:
        return len(self.names)

    @property
    def has_reflectances(self) -> bool:
        return self.spectra is not None and not self.emits

    def stimuli(self, white: White, as_surfaces: bool = False) -> Array:
        """XYZ of shape (n, 3). The white lights reflectances, and `as_surfaces` the plain rows too."""
        if self.spectra is None and not as_surfaces:
            return self.XYZ
        return _stimuli(self, white, as_surfaces)

    def display_colors(self, white: White, as_surfaces: bool) -> Array:
        """XYZ (n, 3) of what hex and swatches show: a light itself, and a surface in daylight."""
        if not as_surfaces:
            return self.stimuli(white)
        return _in_daylight(self, white if self.emits else DAYLIGHT)

    def spectrum(self, row: int) -> Array | None:
        """That of one sample, shaped (bands,). None if the sample has only XYZ."""
        if self.spectra is None or not np.isnan(self.XYZ[row, 0]):
            return None
        spectrum: Array = self.spectra[row]
        return spectrum

    def measured_under(self, white: White) -> Self:
        """The same set, given that its XYZ was measured under this white."""
        if white == DAYLIGHT:
            return self
        return replace(self, daylight=in_daylight(self.XYZ, white))

    def added(self, name: str, XYZ: Triple) -> Self:
        spectra = self.spectra
        if spectra is not None:
            spectra = np.vstack([spectra, np.zeros(len(self.wavelengths))])
        daylight = None if self.daylight is None else np.vstack([self.daylight, XYZ])
        grown = np.vstack([self.XYZ, XYZ])
        names = [*self.names, name]
        return replace(self, names=names, XYZ=grown, spectra=spectra, daylight=daylight)

    def renamed(self, row: int, name: str) -> Self:
        names = list(self.names)
        names[row] = name
        return replace(self, names=names)

    def without(self, rows: Sequence[int]) -> Self:
        return self._only(np.delete(np.arange(len(self)), rows))

    def first(self, count: int) -> Self:
        return self._only(np.arange(min(count, len(self))))

    def _only(self, kept: NDArray[np.intp]) -> Self:
        return replace(
            self,
            names=[self.names[row] for row in kept.tolist()],
            XYZ=self.XYZ[kept],
            spectra=None if self.spectra is None else self.spectra[kept],
            daylight=None if self.daylight is None else self.daylight[kept],
        )

    @property
    def plain_daylight(self) -> Array:
        """The daylight colors of the rows that have no spectrum; NaN in the others."""
        return self.XYZ if self.daylight is None else self.daylight

    def filled_from_spectra(self, plain: Array, white: White) -> Array:
        """XYZ for every row: that of its spectrum, or else that in `plain`."""
        if self.spectra is None:
            return plain
        if self.emits:
            spectral = emitted_XYZ(self.spectra, self.wavelengths, white.observer)
        else:
            spectral = lit(self.spectra, self.wavelengths, white)
        return np.where(np.isnan(self.XYZ), spectral, plain)


@lru_cache(maxsize=3)
def _stimuli(samples: Samples, white: White, as_surfaces: bool) -> Array:
    plain = relit(samples.plain_daylight, white) if as_surfaces else samples.XYZ
    return samples.filled_from_spectra(plain, white)


@lru_cache(maxsize=1)
def _in_daylight(samples: Samples, white: White) -> Array:
    return samples.filled_from_spectra(samples.plain_daylight, white)


NO_SAMPLES = Samples("Samples", (), np.empty((0, 3)))
