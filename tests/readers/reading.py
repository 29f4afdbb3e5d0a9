"""Shorthand for the tests of the readers."""

from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.readers.account import Origin
from cam16_explorer.readers.base import Choices
from cam16_explorer.readers.registry import read_colors
from cam16_explorer.readers.summary import summary


def read(content, **choices):
    data = content.encode() if isinstance(content, str) else content
    return read_colors(data, "test", model_for(None), Choices(**choices))


def told(imported):
    """The summary, as the command prints it."""
    return "\n".join(map(str, summary(imported, most_names=10**6)))


def warnings_of(imported):
    return " ".join(imported.account.notes(Origin.WARNING))


def by_name(imported):
    return dict(zip(imported.samples.names, hexes(imported), strict=True))


def stimuli(imported):
    return imported.samples.stimuli(white_from(imported.white or "D65"))


def hexes(imported):
    return [screen_hex(XYZ) for XYZ in stimuli(imported)]
