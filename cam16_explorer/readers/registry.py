"""Read colors from a file of any known format, told from its content."""

from cam16_explorer.appearance.model import Model
from cam16_explorer.errors import InputError

from .base import Choices, Imported, Source
from .formats import ase, cgats, css, cxf, delimited, gpl, spdx, tokens, xlsx

# The first that recognizes a file reads it. Binary formats come first, and plain text last.
READERS = (ase, xlsx, spdx, cxf, gpl, cgats, tokens, css, delimited)


def read_colors(
    data: bytes, title: str, model: Model, choices: Choices | None = None, as_surfaces: bool = False
) -> Imported:
    """Read the colors in a file's content. `as_surfaces` changes only the notes.

    Raises InputError with the cause, or Ambiguous with a question that `choices` can answer.
    """
    if choices is None:
        choices = Choices()
    source = Source(data=data, title=title, model=model, choices=choices)
    reader = next(reader for reader in READERS if reader.recognizes(source))
    imported: Imported = reader.read(source)
    if not imported.samples:
        if imported.skipped:
            raise InputError(
                f"No color could be read. The first problem is in {imported.skipped[0]}"
            )
        raise InputError(f"The file is {imported.kind}, but holds no colors.")
    white = model.conditions.adopted
    has_display_colors = imported.used.space in (None, "RGB", "text")
    if has_display_colors and white.illuminant != "D65" and not as_surfaces:
        imported.notes.append(
            f"Display colors are made for a D65 white, but the adopted white is {white.label}."
        )
    if imported.used.space in (None, "text") and (choices.scale or choices.white):
        imported.notes.append("A scale and a white do not apply to this file, and are not used.")
    return imported
