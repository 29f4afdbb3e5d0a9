"""A table that has a column of wavelengths, turned so that each sample is a row."""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import islice

from cam16_explorer.colorimetry.spectra import TOO_NARROW, is_wide_enough
from cam16_explorer.errors import InputError
from cam16_explorer.readers.account import MAX_COLORS, Account
from cam16_explorer.text.numbers import quoted

from .column_roles import labels_by_maker, spectrum_columns
from .curves import Curve, table_of
from .grid import Row, Spectra, Table, cell_at
from .labels import says_percent, says_wavelength, words_of
from .names import says_names
from .spectrum_kind import said_by, said_by_labels
from .splitting import NUMBER, Splitting
from .statements import stated_in
from .wavelength_column import WavelengthColumn, find_wavelengths, is_unit

_KINDS_BY_SPACE = {"spectra": Spectra.REFLECTANCE, "emission": Spectra.EMISSION}
_SAYS_ABSORBANCE = re.compile(r"\babsorb?ance\b|\bABSOR->|YUNITS ?=.*(epsilon|log)", re.IGNORECASE)
_SAYS_PHOTONS = re.compile(r"\b(photons?|quanta|[uµμ]mol)\b", re.IGNORECASE)
_INFRARED = 900  # nm
_MOST_ROWS = 2 * MAX_COLORS


def spectra_in_columns(splitting: Splitting) -> Table | None:
    """None if the table has no column of wavelengths."""
    axis = find_wavelengths(splitting)
    space = splitting.source.choices.space
    if axis is None or space not in (None, *_KINDS_BY_SPACE):
        return None
    rows = list(islice(splitting.rows_from(axis.first_line), _MOST_ROWS + 1))
    if len(rows) > _MOST_ROWS:
        raise InputError(f"The spectra have more than the limit of {_MOST_ROWS:,} rows.")
    body = [row for row in rows if _band(row, axis, axis.column) is not None]
    bands = [_band(row, axis, axis.column) or 0 for row in body]
    if not is_wide_enough(min(bands), max(bands)):
        if says_wavelength(" ".join(axis.labels(axis.column))):
            raise InputError(f"{TOO_NARROW} These run from {min(bands):g} to {max(bands):g}.")
        return None
    kinds = _ColumnKinds(axis, body)
    if not kinds.numeric:
        return None  # Another separator is the right one.

    account = splitting.source.account
    labels = {column: axis.label(column) for column in kinds.numeric}
    titles = splitting.text_above(axis.heading_line)
    if not axis.headings:
        labels = labels_by_maker(titles, kinds.numeric) or labels
    columns = spectrum_columns(labels, _KINDS_BY_SPACE.get(space or ""))
    _account_for_the_rest(splitting, axis, rows, body)
    for column in kinds.other_than(columns):
        label = labels.get(column) or axis.label(column)
        account.pass_over("column", label or column + 1)

    curves, unit = kinds.curves(columns, account)
    table = table_of(curves, "a table with a column of wavelengths", unit, account)
    used_labels = [labels[column] for column in columns]
    said = said_by_labels(used_labels) or said_by(splitting.text_above(axis.first_line))
    if said is None and space is None and _SAYS_ABSORBANCE.search(titles):
        raise InputError("The spectrum is absorbance, not reflectance, transmittance or emission.")
    keywords = stated_in(titles) | _scale_in(used_labels, account)
    if any("counts" in words_of(label).split() for label in used_labels):
        account.warn(
            "The values are a detector's counts, and are taken as if they were calibrated."
        )
    elif said is None and "integration time" in words_of(titles):
        account.warn("The values are taken as calibrated, though they may be a detector's counts.")
    if len(columns) > 1 and not any(used_labels) and titles.strip():
        account.warn("No header lines up with the columns, so each is taken as a spectrum.")
    if _SAYS_PHOTONS.search(" ".join(used_labels)) or re.search("spectral photon", titles, re.I):
        keywords["QUANTITY"] = "PHOTONS"
        said = Spectra.EMISSION
    return replace(table, keywords=keywords, spectra_are=said)


def _band(row: Row, axis: WavelengthColumn, column: int) -> float | None:
    _, cells = row
    return axis.nanometers(cells[column]) if len(cells) > max(column, 1) else None


def _scale_in(labels: list[str], account: Account) -> dict[str, str]:
    in_percent = [says_percent(label) for label in labels]
    if any(in_percent) and not all(in_percent):
        label = quoted(labels[in_percent.index(False)])
        account.warn(f"Not every column says that it is in percent, but {label} is read so too.")
    return {"SPECTRAL_NORM": "100"} if any(in_percent) else {}


def _account_for_the_rest(
    splitting: Splitting, axis: WavelengthColumn, rows: list[Row], body: list[Row]
) -> None:
    account = splitting.source.account
    account.pass_over("line", *(line for line, _ in splitting.top if line < axis.heading_line))
    read_lines = {line for line, _ in body}
    for line, cells in rows:
        if line in read_lines:
            continue
        has_numbers = any(NUMBER.fullmatch(cell) for cell in cells[:10])
        if line < body[-1][0] and has_numbers and not cells[0].lstrip().startswith("#"):
            account.skip(f"line {line}", "it needs a wavelength and a value.")
        else:
            account.pass_over("line", line)
    if axis.nm_per_unit != 1:
        unit = "micrometers" if axis.nm_per_unit > 1 else "ångströms"
        account.say(f"The wavelengths are in {unit}.")


class _ColumnKinds:
    """What each column is: wavelengths, numbers at the wavelengths to its left, or text."""

    def __init__(self, axis: WavelengthColumn, body: list[Row]) -> None:
        self._axis = axis
        self._body = body
        self._axes: dict[int, int] = {}  # for each column of numbers, that of its wavelengths
        self._texts: list[int] = []
        self._row_numbers: list[int] = []
        some_rows = [cells for _, cells in body[:: max(len(body) // 20, 1)]]
        wavelengths = axis.column
        # With values after the wavelengths, what stands before them only tells the rows apart.
        has_values_after = any(map(NUMBER.fullmatch, some_rows[0][axis.column + 1 :]))
        for column in range(max(len(cells) for _, cells in body)):
            cells = [row[column] for row in some_rows if column < len(row) and row[column].strip()]
            label = " ".join(axis.labels(column))
            if self._is_axis(column, label, some_rows):
                wavelengths = column
            elif not cells and not label:
                continue
            elif cells and not any(map(NUMBER.fullmatch, cells)):
                self._texts.append(column)
            elif column < axis.column and not label:
                self._row_numbers.append(column)
            elif column < axis.column and (says_names(label) or has_values_after):
                self._texts.append(column)
            else:
                self._axes[column] = wavelengths

    @property
    def numeric(self) -> list[int]:
        return list(self._axes)

    def _is_axis(self, column: int, label: str, rows: list[list[str]]) -> bool:
        """Some instruments give each sample a column of wavelengths."""
        first = self._axis.column
        if column <= first:
            return column == first
        is_copy = all(row[column : column + 1] == [row[first]] for row in rows)
        numbers = [self._axis.nanometers(row[column]) for row in rows if column < len(row)]
        bands = [number for number in numbers if number is not None]
        is_in_order = bands in (sorted(bands), sorted(bands, reverse=True))
        return is_copy or (says_wavelength(label) and is_in_order and min(bands, default=0) > 100)

    def _names_column(self) -> int | None:
        """In a long table, the wavelengths start over for each name in this column."""
        wavelengths = {cells[self._axis.column] for _, cells in self._body}
        if not self._texts or len(wavelengths) > 0.6 * len(self._body):
            return None
        named = [each for each in self._texts if says_names(" ".join(self._axis.labels(each)))]
        return (named or self._texts)[0]

    def other_than(self, columns: list[int]) -> list[int]:
        others = {*self._axes, *self._texts, *self._row_numbers} - {*columns, self._names_column()}
        return sorted(others)

    def curves(self, columns: list[int], account: Account) -> tuple[list[Curve], str]:
        """The spectra in these columns, and what their places count."""
        curves = []
        names_column = self._names_column()
        for wavelengths in sorted({self._axes[column] for column in columns}):
            runs = self._runs(wavelengths, names_column, account)
            for (sample, _), rows in runs.items():
                bands = list(rows)
                for column in (each for each in columns if self._axes[each] == wavelengths):
                    cells = [cell_at(row, column) for row in rows.values()]
                    name = self._name(column) if len(columns) > 1 or not sample else ""
                    curves.append(Curve(column + 1, f"{sample} {name}".strip(), bands, cells))
        if len(curves) == len(columns):
            return curves, "column"
        return [curve._replace(place=place) for place, curve in enumerate(curves, 1)], "spectrum"

    def _runs(
        self, wavelengths: int, names_column: int | None, account: Account
    ) -> dict[tuple[str, int], dict[float, list[str]]]:
        """The rows by wavelength, for each sample's name and each time that it starts over."""
        runs: dict[tuple[str, int], dict[float, list[str]]] = defaultdict(dict)
        restarts: dict[str, int] = defaultdict(int)
        for line, cells in self._body:
            nm = _band((line, cells), self._axis, wavelengths)
            if nm is None:
                continue  # This sample's wavelengths have ended before the first one's.
            if nm > _INFRARED:
                continue  # Where an instrument's detectors overlap, its wavelengths go back.
            sample = cell_at(cells, names_column).strip()
            run = runs[sample, restarts[sample]]
            if nm in run and nm == next(reversed(run)):
                account.skip(
                    f"line {line}", f"{nm:g} nm is given twice, and the first value holds."
                )
                continue
            if nm in run:
                restarts[sample] += 1
            runs[sample, restarts[sample]][nm] = cells
        return runs

    def _name(self, column: int) -> str:
        """A name may stand above the unit, or above the sample's own wavelengths."""
        own = self._axis.labels(column)
        beside = self._axis.labels(column - 1)[1:] if self._axes[column] == column - 1 else []
        names = [label for label in own if not is_unit(label)]
        names += [label for label in beside if not says_wavelength(label)]
        if names:
            return names[0]
        return own[-1] if own else ""
