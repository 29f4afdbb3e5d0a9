"""Choose the white of a table's measurements from all the evidence, and say how it is known."""

from collections.abc import Mapping, Sequence

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.whites import White, white_from
from cam16_explorer.readers.account import Origin
from cam16_explorer.readers.base import Ambiguous, Source

from . import calibration
from .columns import Layout
from .grid import Table
from .stated_white import OwnWhite, stated_observer, stated_white


def own_white(
    table: Table, source: Source, layout: Layout, values: Mapping[str, Array], places: Sequence[int]
) -> OwnWhite | None:
    """From the user, or from the surest evidence. `values` has the table's numbers by space."""
    chosen = source.choices.white
    white = None
    if "XYZ" in values:
        white = calibration.keyword_white(table)
        if white is None and "Lab" in values and table.own_white is None:
            white = calibration.recovered_white(values["XYZ"], values["Lab"])
    if chosen is not None:
        white = OwnWhite(chosen, "is the one you gave", white.Y if white else None, Origin.USER)
        _warn_of_other_observer(table, source, layout, white_from(chosen))
    observer = None
    if white is None:
        try:
            observer = stated_observer(table, layout.columns)
            white = stated_white(table, layout.columns, observer)
        except Ambiguous as question:
            if layout.space != "spectra":
                raise
            problem, _, _ = str(question).rpartition(". ")  # The last sentence is the question.
            source.account.warn(f"{problem}. Spectra can do without it.")
    if layout.space in ("XYZ", "xyY"):
        white = _with_white_row(table, source, values, places, white)
    return white or _by_default(table, source, layout, observer)


def _warn_of_other_observer(table: Table, source: Source, layout: Layout, chosen: White) -> None:
    """A bare name such as "A" means the 2° observer, which the user may not have intended."""
    if layout.space == "spectra" or not chosen.illuminant:
        return
    try:
        stated = stated_observer(table, layout.columns)
    except Ambiguous:
        return  # The chosen white is the answer to that question.
    if stated not in (None, chosen.observer):
        source.account.warn(
            f"The file states the {stated}° observer, but your white is for the {chosen.observer}° "
            f"one. For the file's, give {chosen.illuminant}/{stated}."
        )


def _with_white_row(
    table: Table,
    source: Source,
    values: Mapping[str, Array],
    places: Sequence[int],
    white: OwnWhite | None,
) -> OwnWhite | None:
    """Take what is still unknown, the white or only its Y, from a row that measures the white."""
    if white is not None and white.Y is not None:
        return white
    if "RGB" in values:
        display = calibration.display_white(table, values["XYZ"], values["RGB"], places)
        if display is not None:
            return (white or display)._replace(Y=display.Y, is_of_display=True)
    if white is None and source.choices.scale is None and table.usual_white is None:
        brightest = calibration.brightest_white(table, values["XYZ"], places)
        return None if brightest is None else brightest._replace(is_of_display=True)
    return white


def _by_default(
    table: Table, source: Source, layout: Layout, observer: int | None
) -> OwnWhite | None:
    usual = "D50" if table.is_cgats and layout.space in ("Lab", "LCh") else table.usual_white
    if usual is not None and layout.space != "spectra":
        return OwnWhite(white_from(usual).spec_for(observer or 2), "is the default of its format")
    adopted = source.model.conditions.adopted
    if observer not in (None, adopted.observer) and adopted.has_spectrum:
        how = f"is {source.whose_white} one, since the file states only its observer"
        return OwnWhite(adopted.spec_for(observer or 2), how, origin=Origin.WARNING)
    return None


def note_white(table: Table, source: Source, space: str, own: OwnWhite | None) -> None:
    white = white_from(own.spec) if own else source.model.conditions.adopted
    observer = f"({white.observer}° observer)"
    if own is None:
        # A spectrum can be lit by any white, and a light's XYZ is the same under any.
        are_lights = not (source.as_surfaces or table.is_cgats)
        is_harmless = space == "spectra" or (space in ("XYZ", "xyY") and are_lights)
        source.account.note(
            Origin.ASSUMED if is_harmless else Origin.WARNING,
            f"The file states no white, so {source.whose_white} white was used: "
            f"{white.label} {observer}.",
        )
    elif white.illuminant and own.is_observer_assumed:
        source.account.note(own.origin, f"The white, {white.illuminant}, {own.how}.")
        source.account.note(Origin.ASSUMED, "The file states no observer, so the 2° one was used.")
    elif white.illuminant:
        source.account.note(own.origin, f"The white, {white.illuminant} {observer}, {own.how}.")
    else:
        source.account.note(own.origin, f"The white, {white.label}, {own.how}.")
