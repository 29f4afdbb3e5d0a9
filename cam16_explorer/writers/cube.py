"""Write a match as a lookup table in the .cube format, for video and photo programs."""

import textwrap
from pathlib import Path

import numpy as np

from cam16_explorer import files
from cam16_explorer.analysis.pictures import Rendering
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.colorimetry.rgb import encode, encode_clipped
from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import counted
from cam16_explorer.text.pictures import rendering_caption, warning_above_white
from cam16_explorer.version import PROGRAM

from .pictures import space_for

USUAL_SIZE = 33  # nodes along each side
FINE_SIZE = 65


def require_table_for(like: Picture, rendering: Rendering) -> None:
    if rendering.is_map:
        raise InputError(
            "A lookup table holds colors, not a map. Choose how it looks, or its match."
        )
    if like.is_float or not like.encoding.is_RGB:
        content = "floats, which may pass 1" if like.encoding.is_RGB else "no RGB"
        raise InputError(f"A lookup table takes RGB from 0 to 1, and {like.name} holds {content}.")


def write_cube(
    like: Picture, rendering: Rendering, path: Path, size: int | None = None, clips: bool = True
) -> str:
    """The table takes the signals of pictures that are encoded and exposed as `like` is.

    It gives those that `write_picture` would write. The result is a few sentences on that.
    """
    require_table_for(like, rendering)
    bends_sharply = like.encoding.is_hdr or rendering.fit == "hue"
    if size is None:
        size = FINE_SIZE if bends_sharply else USUAL_SIZE
    # Red changes fastest, and blue slowest.
    nodes = np.indices((size, size, size)).reshape(3, -1).T[:, ::-1] / (size - 1)
    rendered = rendering.apply(like.encoding.to_XYZ(nodes, 1) * 2**like.exposure)
    space = space_for(rendering.gamut)
    linear = space.linear(rendered.XYZ)
    signals = encode_clipped(linear) if clips else encode(np.nan_to_num(linear))

    takes = "sRGB" if like.encoding.is_guessed else like.encoding.name
    if like.exposure:
        takes += f", at {like.exposure:+g} stops"
    signal_words = f"Input: {takes}. Output: {space.name} primaries, the sRGB curve."
    comments = [PROGRAM, rendering_caption(rendering, like), signal_words]
    # The format has only ASCII, and only short lines.
    lines = [line for comment in comments for line in textwrap.wrap(comment, 100)]
    header = "".join(f"# {line}\n" for line in lines).replace("²", "2").replace("°", " degrees")
    kind = "match" if rendering.mode == "match" else "look"
    files.write_text(
        path,
        [
            f'TITLE "{rendering.model.name} {kind}"\n',
            header.encode("ascii", errors="replace").decode(),
            f"LUT_3D_SIZE {size}\nDOMAIN_MIN 0 0 0\nDOMAIN_MAX 1 1 1\n",
            *(f"{R:z.6f} {G:z.6f} {B:z.6f}\n" for R, G, B in signals.tolist()),
        ],
    )
    remarks = [signal_words]
    if bends_sharply:
        remarks.append(f"With {size} nodes to a side, it is rough at the gamut's edge.")
    if failures := int(rendered.outside_model.sum()):
        remarks.append(f"Outside the model, and left as they were: {counted(failures, 'node')}.")
    return " ".join([*remarks, warning_above_white(rendering, like)]).strip()
