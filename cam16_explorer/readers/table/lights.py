"""Turn emission spectra into samples, and a single one into a lamp as well."""

from dataclasses import replace

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.colorimetry.row_conditions import RowConditions
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.spectra import emitted_XYZ
from cam16_explorer.errors import InputError
from cam16_explorer.readers.base import Choices, Imported, Source
from cam16_explorer.text.numbers import brief

from .grid import Table, sample_name
from .numbers import TOO_LARGE, Numbers, account_for_rows


@np.errstate(all="ignore")
def read_lights(
    table: Table,
    source: Source,
    wavelengths: Array,
    numbers: Numbers,
    own: RowConditions | None = None,
) -> Imported:
    """`numbers` holds the power (rows, bands), in any unit."""
    if table.keywords.get("QUANTITY") == "PHOTONS":
        numbers = replace(numbers, values=numbers.values / wavelengths)
        source.account.say("The values count photons, and are converted to power.")
    observer = source.model.conditions.adopted.observer
    Y = emitted_XYZ(numbers.values, wavelengths, observer)[:, 1]
    rows = np.flatnonzero(np.isfinite(Y)).tolist()
    brightest = Y[rows].max(initial=0)
    if rows and brightest <= 0:
        raise InputError("The spectra hold no visible light.")
    power = numbers.values[rows]
    is_lone = len(rows) == 1
    names = [sample_name(numbers.names[row], source.title if is_lone else row + 1) for row in rows]
    data = SampleData.of_spectra(names, wavelengths, power / brightest * 100, emits=True)
    if own is not None:
        data = replace(data, conditions=own.only(np.flatnonzero(np.isfinite(Y))))

    account = source.account
    account_for_rows(table, numbers, np.flatnonzero(~np.isfinite(Y)), TOO_LARGE, account)
    account.assume("No lamp is applied to lights, and the brightest is scaled to Y = 100.")
    if table.lux is not None:
        account.say(f"The meter read {brief(table.lux)} lx.")
    imported = Imported(table.kind, Samples(source.title, data), account)
    imported.used = Choices(space="emission")
    if is_lone:
        try:
            imported.lamp = Lamp(wavelengths, power[0], name=source.title, lux=table.lux)
        except InputError as error:
            imported.why_no_lamp = str(error)
            account.assume(f"It is not offered as the lamp. {error}")
    return imported
