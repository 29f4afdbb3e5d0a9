"""Read colors from a file of any known format, told from its content."""

from types import ModuleType

from cam16_explorer.appearance.model import Model
from cam16_explorer.appearance.models import model_with
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report, report_nothing

from . import foreign
from .base import Choices, Imported, Source
from .formats import (
    aco,
    android,
    ase,
    cgats,
    css,
    cxf,
    delimited,
    figma,
    gpl,
    jasc,
    json_colors,
    kde,
    paint_net,
    procreate,
    qtx,
    riff,
    soc,
    source_code,
    spdx,
    spotread,
    xlsx,
)

# Each has recognizes(source) and read(source). The first that recognizes a file reads it.
_BINARY = (ase, aco, riff, procreate, xlsx)
_XML = (spdx, cxf, android, soc)
_TEXT = (gpl, kde, jasc, paint_net, cgats, qtx, figma, json_colors, source_code, spotread, css)
READERS = (*_BINARY, *_XML, *_TEXT, delimited)


def reader_for(source: Source) -> ModuleType:
    """Raises InputError for a file of a kind that is known not to be read."""
    for reader in _BINARY:
        if reader.recognizes(source):
            return reader
    foreign.refuse_binary(source)
    for reader in _XML:
        if reader.recognizes(source):
            return reader
    foreign.refuse_text(source)
    return next((reader for reader in _TEXT if reader.recognizes(source)), delimited)


def read_colors(
    data: bytes,
    title: str,
    model: Model,
    choices: Choices | None = None,
    as_surfaces: bool = False,
    report: Report = report_nothing,
) -> Imported:
    """Read the colors in a file's content. `as_surfaces` changes only the notes.

    Raises InputError with the cause, or Ambiguous with a question that `choices` can answer.
    """
    if choices is None:
        choices = Choices()
    white = model.conditions.adopted
    if choices.first_white is not None:
        model = model_with(model, white=choices.first_white.spec)
    source = Source(data, title, model, choices, as_surfaces, report)
    imported: Imported = reader_for(source).read(source)
    if not imported.samples:
        if imported.skipped:
            raise InputError(
                f"No color could be read. The first problem is in {imported.skipped[0]}"
            )
        raise InputError(f"The file is {imported.kind}, but holds no colors.")
    has_display_colors = imported.used.space in (None, "RGB", "text")
    if has_display_colors and white.illuminant != "D65" and not as_surfaces:
        imported.account.warn(
            f"Display colors are made for a D65 white, but the adopted white is {white.label}."
        )
    if imported.used.space in (None, "text") and (choices.scale or choices.white):
        imported.account.warn("A scale and a white do not apply to this file, and are not used.")
    return imported
