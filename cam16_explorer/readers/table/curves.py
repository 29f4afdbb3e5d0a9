"""Spectra that each have wavelengths of their own, made into one table."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.spectra import TOO_NARROW
from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import Account, check_count
from cam16_explorer.text.numbers import quoted

from .bands import is_spectrum
from .grid import Row, Table, as_number

_SHORTEST, _LONGEST = 340, 830  # nm; the rest of a spectrum is not read
_MOST_BANDS = 2400
# Where a spectrum starts or ends with these, it is shorter. The numbers are the USGS's mark.
_GAPS = ("", "nan", "na", "null", "-1.23e34", "-1.23e+34")


class Curve(NamedTuple):
    place: int  # in the file, for messages
    name: str
    wavelengths: Sequence[float]  # nm, in any order
    cells: Sequence[str]


def table_of(curves: list[Curve], kind: str, unit: str, account: Account) -> Table:
    """A table with a row for each curve. `unit` is what a curve's place counts, such as "column"."""
    check_count(len(curves))
    usable = []
    for whole in curves:
        curve = _visible_part(whole, account)
        if len(set(curve.wavelengths)) < len(curve.wavelengths):
            _skip(curve, "A wavelength is given twice.", unit, account)
        elif not is_spectrum(curve.wavelengths):
            _skip(curve, TOO_NARROW, unit, account)
        else:
            usable.append(curve)
    if not usable:
        problem = f" The first problem is in {account.skipped[0]}" if account.skipped else ""
        raise InputError(f"No spectrum could be read.{problem}")

    wavelengths = sorted({nm for curve in usable for nm in curve.wavelengths})
    if len(wavelengths) > _MOST_BANDS:
        account.assume("The spectra have very fine steps, and are averaged over each nanometer.")
        wavelengths = list(range(math.ceil(wavelengths[0]), math.floor(wavelengths[-1]) + 1))
    elif any(len(curve.wavelengths) < len(wavelengths) for curve in usable):
        account.assume(
            "The spectra have different wavelengths. "
            "Each is filled in by straight lines, and extended by its end values."
        )
    rows: list[Row] = []
    for curve in usable:
        if curve.wavelengths == wavelengths:
            rows.append((curve.place, [curve.name, *curve.cells]))
        elif cells := _resampled(curve, np.array(wavelengths), unit, account):
            rows.append((curve.place, [curve.name, *cells]))
    header = ["name", *(f"{nm:.10g} nm" for nm in wavelengths)]
    return Table(kind=kind, header=header, rows=lambda: iter(rows), unit=unit)


def _skip(curve: Curve, reason: str, unit: str, account: Account) -> None:
    name = f" ({quoted(curve.name)})" if curve.name.strip() else ""
    account.skip(f"{unit} {curve.place}{name}", reason)


def _visible_part(curve: Curve, account: Account) -> Curve:
    """In rising order, and without the gaps at its ends."""
    bands = sorted(zip(curve.wavelengths, curve.cells, strict=True))
    visible = [(nm, cell) for nm, cell in bands if _SHORTEST <= nm <= _LONGEST]
    if len(visible) < len(bands):
        account.assume(f"Only the wavelengths from {_SHORTEST} to {_LONGEST} nm are read.")
    filled = [index for index, (_, cell) in enumerate(visible) if cell.strip().lower() not in _GAPS]
    visible = visible[filled[0] : filled[-1] + 1] if filled else []
    return curve._replace(
        wavelengths=[nm for nm, _ in visible], cells=[cell for _, cell in visible]
    )


def _resampled(curve: Curve, wavelengths: Array, unit: str, account: Account) -> list[str]:
    """The curve's cells at other wavelengths; none if it has to be skipped."""
    own = np.array(curve.wavelengths)
    values = np.array([as_number(cell) for cell in curve.cells])
    if np.isnan(values).any():
        band = int(np.isnan(values).argmax())
        reason = f"{own[band]:g} nm holds {quoted(curve.cells[band])}, which is not a number."
        _skip(curve, reason, unit, account)
        return []
    with np.errstate(all="ignore"):
        if len(own) > len(wavelengths):
            # The area under the curve is kept, so that a lamp's narrow lines keep their power.
            areas = np.append(0, np.diff(own) * (values[:-1] + values[1:]) / 2).cumsum()
            starts, stops = (np.clip(wavelengths + side, own[0], own[-1]) for side in (-0.5, 0.5))
            band_areas = np.interp(stops, own, areas) - np.interp(starts, own, areas)
            means = band_areas / (stops - starts)
            values = np.where(stops > starts, means, np.interp(wavelengths, own, values))
        else:
            values = np.interp(wavelengths, own, values)
    percent_sign = "%" if "%" in curve.cells[0] else ""
    return [f"{value}{percent_sign}" for value in values.tolist()]
