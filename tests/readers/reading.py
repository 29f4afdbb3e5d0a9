"""Shorthand for the tests of the readers."""

import numpy as np
from hypothesis import strategies as st

from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.rgb import screen_hex
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError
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


def check_damaged(content, data, patches, longest_cut):
    """With a patch drawn in place of some bytes, a file gives finite colors or a sentence."""
    content = content.encode() if isinstance(content, str) else content
    start = data.draw(st.integers(0, len(content)))
    stop = start + data.draw(st.integers(0, longest_cut))
    try:
        imported = read(content[:start] + data.draw(patches) + content[stop:])
    except InputError as error:
        assert str(error).endswith((".", "?"))
    else:
        assert np.isfinite(stimuli(imported)).all()
