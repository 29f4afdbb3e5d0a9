"""Turn a table's columns of reflectance into spectra from 0 to 1."""

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.whites import White
from cam16_explorer.readers.account import Origin
from cam16_explorer.text.numbers import brief

from .choosing import listed_columns
from .columns import Layout
from .gathering import Measurements, Reading
from .scales import Scale


@np.errstate(all="ignore")
def read_reflectances(measured: Measurements) -> Reading:
    scale = measured.scale("spectra")
    reflectance = measured.values["spectra"] / scale.full
    if scale == Scale(100, Origin.FILE) and np.nan_to_num(reflectance).max(initial=0) < 0.011:
        measured.source.account.warn(
            "The file says percent, and no value is much above 1, so its colors are nearly black. "
            "If they are fractions, give the scale 1."
        )
    wavelengths = measured.wavelengths(measured.layout)
    visible = np.nan_to_num(reflectance[:, (wavelengths >= 400) & (wavelengths <= 700)])
    if visible.min(initial=0) < -0.2 or visible.max(initial=0) > 3:
        measured.source.account.warn(
            f"On this scale, the reflectance runs from {brief(100 * visible.min())}% to "
            f"{brief(100 * visible.max())}%, which no surface has."
        )
    return Reading(_spectral_data(measured, measured.layout, reflectance), measured.layout, scale)


def prefer_spectra(
    measured: Measurements, triples: Reading, spectra: Layout, white: White
) -> Reading:
    """Spectra can be lit anew, so they are preferred where they give the file's own values."""
    XYZ = triples.data.XYZ
    account = measured.source.account
    has_color = np.isfinite(XYZ.sum(axis=1))
    for scale in (1, 100):
        reflectance = np.where(has_color[:, None], measured.values["spectra"] / scale, np.nan)
        data = _spectral_data(measured, spectra, reflectance)
        differences = np.abs(data.stimuli(white) - XYZ)
        if (differences[has_color] < 0.1).all():
            columns = listed_columns(measured.table, measured.layout)
            account.say(f"The spectra agree within 0.1 in XYZ with the columns {columns}.")
            return Reading(data, spectra, Scale(scale, Origin.FILE))
    account.assume("The file's spectra do not give these values, and are not used.")
    return triples


def _spectral_data(measured: Measurements, layout: Layout, spectra: Array) -> SampleData:
    wavelengths = measured.wavelengths(layout)
    return SampleData.of_spectra(measured.numbers.names, wavelengths, spectra)
