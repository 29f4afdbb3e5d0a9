"""Shorthand for the tests of the readers."""

from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.readers.base import Choices
from cam16_explorer.readers.registry import read_colors


def read(content, **choices):
    data = content.encode() if isinstance(content, str) else content
    return read_colors(data, "test", model_for(None), Choices(**choices))


def stimuli(imported):
    return imported.samples.stimuli(white_from(imported.white or "D65"))


def hexes(imported):
    return [screen_hex(XYZ) for XYZ in stimuli(imported)]
