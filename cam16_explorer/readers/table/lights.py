"""Turn emission spectra into samples, and a single one into a lamp as well."""

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.spectra import emitted_XYZ
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Choices, Imported, Source
from cam16_explorer.text.numbers import brief

from .grid import Numbers, Table, sample_name


@np.errstate(all="ignore")
def read_lights(table: Table, source: Source, wavelengths: Array, numbers: Numbers) -> Imported:
    """`numbers` holds the power (rows, bands), in any unit."""
    observer = source.model.conditions.adopted.observer
    Y = emitted_XYZ(numbers.values, wavelengths, observer)[:, 1]
    rows = np.flatnonzero(np.isfinite(Y)).tolist()
    brightest = Y[rows].max(initial=0)
    if rows and brightest <= 0:
        raise InputError("The spectra hold no visible light.")
    power = numbers.values[rows]
    is_lone = len(rows) == 1
    samples = Samples(
        title=source.title,
        names=[
            sample_name(numbers.names[row], source.title if is_lone else row + 1) for row in rows
        ],
        XYZ=np.full((len(rows), 3), np.nan),
        wavelengths=wavelengths,
        spectra=power / brightest * 100,
        emits=True,
    )

    skipped = dict(numbers.skipped)
    for row in np.flatnonzero(~np.isfinite(Y)).tolist():
        skipped.setdefault(numbers.places[row], "its numbers are too large.")
    notes = [
        f"Columns: {wavelengths[0]:g} to {wavelengths[-1]:g} nm, read as emission spectra.",
        "They are lights, so no lamp is applied. Scale: the brightest has Y = 100.",
    ]
    if table.lux is not None:
        notes.append(f"The meter read {brief(table.lux)} lx.")
    lamp = None
    if is_lone:
        try:
            lamp = Lamp(wavelengths, power[0], name=source.title, lux=table.lux)
        except InputError as error:
            notes.append(str(error))
    return Imported(
        kind=table.kind,
        samples=samples,
        notes=notes,
        skipped=[f"{table.unit} {place}: {reason}" for place, reason in sorted(skipped.items())],
        used=Choices(space="emission"),
        lamp=lamp,
    )
