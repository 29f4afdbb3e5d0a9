"""The white that a table states in words: in its columns, their headers, or its keywords."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from cam16_explorer.colorimetry.whites import WhiteSpec, white_from
from cam16_explorer.readers.account import Origin
from cam16_explorer.text.numbers import listed, quoted

from . import illuminants
from .grid import Table, cell_at
from .statements import stated_in

ILLUMINANT_HEADER = r"(illuminant|ill(um)?\.?|light ?source|lichtart) ?1?( ?/ ?obs(erver|\.)?)?"
OBSERVER_HEADER = r"(obs(erver|\.)?|beobachter)( ?(angle|1))?"
_STATED = "is stated in the file"


class OwnWhite(NamedTuple):
    """The white of a file's measurements, and how it is known."""

    spec: WhiteSpec
    how: str  # finishes the phrase "The white, D65, ..."
    Y: float | None = None  # on the scale of the file's XYZ, where that is known
    origin: Origin = Origin.FILE
    is_observer_assumed: bool = False
    is_of_display: bool = False  # whether it is a display's own white, and no lamp's


def under_one_light(table: Table, chosen: WhiteSpec | None) -> Table:
    """Where rows name their illuminants or observers, those of any other are left out."""
    light_column = table.column_matching(ILLUMINANT_HEADER)
    observer_column = table.column_matching(OBSERVER_HEADER)
    if light_column is None and observer_column is None:
        return table

    def light_of(cells: Sequence[str]) -> tuple[str, str]:
        """The row's illuminant and observer. Either may be empty."""
        light = cell_at(cells, light_column).strip()
        observer = cell_at(cells, observer_column).strip()
        degrees = illuminants.observer_stated(observer) or illuminants.observer_after_name(light)
        name = ""
        if not illuminants.says_nothing(light):
            name = illuminants.name_in(light) or light
        return name, f"{degrees}°" if degrees else ""

    stated = {light_of(cells) for cells in table.preview.rows}
    lights = {light for light, _ in stated}
    white = white_from(chosen) if chosen else None
    wanted_light = _wanted(table, lights, white.illuminant if white else None)
    observers = {observer for light, observer in stated if light in ("", wanted_light)}
    wanted_observer = _wanted(table, observers, f"{white.observer}°" if white else None)

    def objection(place: int, cells: list[str]) -> str:
        light, observer = light_of(cells)
        if light and wanted_light and light != wanted_light:
            return f"it was measured under {light}."
        if observer and wanted_observer and observer != wanted_observer:
            return f"it is for the {observer} observer."
        return ""

    return replace(table, objection=objection)


def _wanted(table: Table, stated: set[str], chosen: str | None) -> str:
    options = sorted(stated - {""})
    if chosen in options:
        return chosen
    if len(options) > 1:
        either = listed(options, "or")
        raise table.question(f"Which rows are wanted: those for {either}?", "white")
    return options[0] if options else ""


def header_under(header: Sequence[str], chosen: WhiteSpec | None) -> list[str]:
    """Where columns name their illuminants, as "L*(A)" does, those under another are blanked."""
    wanted = white_from(chosen).illuminant if chosen else None
    lights = [illuminants.name_in(label.partition("(")[2]) for label in header]
    labels = list(header)
    if wanted is not None and wanted in lights:
        for column, light in enumerate(lights):
            if light not in (None, wanted):
                labels[column] = ""
    return labels


def stated_white(table: Table, columns: tuple[int, ...], observer: int | None) -> OwnWhite | None:
    """`observer` is the one that the file states. Raises a question for an unknown illuminant."""
    if table.own_white is not None:
        return OwnWhite(table.own_white, _STATED, Y=100)

    statement = _illuminant_statement(table, table.header[columns[0]])
    if not statement:
        return None
    if " or " in statement:
        raise table.question(f"The file names {statement}. What is its white?", "white")
    spec = illuminants.white_stated(statement, observer or 2)
    if spec is None:
        raise table.question(
            f"The file gives its illuminant as {quoted(statement)}, which is not known here. "
            "What is its white?",
            "white",
        )
    name = illuminants.name_in(statement)
    is_by_temperature = name is not None and white_from(spec).kelvin is not None
    how = f"{_STATED} as {name}" if is_by_temperature else _STATED
    return OwnWhite(spec, how, is_observer_assumed=observer is None)


def _illuminant_statement(table: Table, label: str) -> str:
    """The most specific text that gives the illuminant; empty if there is none."""
    keywords = table.keywords
    # These places hold other things too, such as units, so only the shape of a name counts.
    may_name = re.findall(r"[(（\[ _](.*)", re.sub(r"^(XYZ|LAB|LCH|CIE|Hunter)[ _]", "", label))
    may_name += sorted(table.values_under("white"))
    must_name = sorted(table.values_under(ILLUMINANT_HEADER))
    must_name += [keywords.get(key, "") for key in ("ILLUMINATION_NAME", "ILLUMINANT")]
    must_name += re.findall(r"ILLUMINANT,\s*(\S+)", keywords.get("WEIGHTING_FUNCTION", ""))
    statements = [text.rstrip(")]）") for text in may_name if illuminants.name_in(text)]
    statements += [text for text in must_name if not illuminants.says_nothing(text)]
    sources = re.findall(r"ILLUMINATION=(\w+)", keywords.get("MEASUREMENT_SOURCE", ""))
    statements += [text for text in sources if illuminants.name_in(text)]
    statements.append(_in_remarks(table).get("ILLUMINANT", ""))
    return statements[0] if statements else ""


def _in_remarks(table: Table) -> dict[str, str]:
    """What CGATS says in its free text. A display's white is the measured one, and not its aim."""
    if table.keywords.get("DEVICE_CLASS") == "DISPLAY":
        return {}
    keys = ("INSTRUMENTATION", "MEASUREMENT_CONDITION", "DESCRIPTOR", "FILE_DESCRIPTOR", "#")
    return stated_in("\n".join(table.keywords.get(key, "") for key in keys))


def stated_observer(table: Table, columns: tuple[int, ...]) -> int | None:
    """2 or 10, or None if the file does not say. Raises a question for any other."""
    keywords = table.keywords
    label = table.header[columns[0]]
    statements = [
        illuminants.observer_after_name(_illuminant_statement(table, label)),
        *re.findall(r"(?<![\d.])(2|10) ?(?:°|deg)", label),
        *sorted(table.values_under(OBSERVER_HEADER)),
        keywords.get("OBSERVER", ""),
        keywords.get("OBSERVER_ANGLE", ""),
        *re.findall(r"OBSERVER\w*[,=]\s*(\d+)", str(keywords)),
        _in_remarks(table).get("OBSERVER", ""),
    ]
    for statement in statements:
        if re.search(r"\d|CUSTOM", statement.upper()):
            observer = illuminants.observer_stated(statement)
            if observer is None:
                raise table.question(
                    f"The file gives its observer as {quoted(statement)}, and only those of 1931 "
                    "(2°) and 1964 (10°) are known here. What is its white, such as D65/10?",
                    "white",
                )
            return observer
    return None
