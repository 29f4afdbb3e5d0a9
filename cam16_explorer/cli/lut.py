"""cam16 lut: a match as a lookup table."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

import numpy as np

from cam16_explorer.colorimetry.encodings import as_sRGB
from cam16_explorer.colorimetry.picture import Picture
from cam16_explorer.errors import InputError
from cam16_explorer.readers.pictures import read_picture
from cam16_explorer.streams import note
from cam16_explorer.writers.cube import FINE_SIZE, USUAL_SIZE, write_cube

from . import picture_flags
from .output import keep_input
from .viewing import preset_scene

_SIZES = range(2, 130)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="OUT.cube", type=Path, required=True)
    picture_flags.add_arguments(parser)
    parser.add_argument(
        "--size",
        metavar="N",
        type=int,
        help=f"nodes along each side; default: {USUAL_SIZE}, or {FINE_SIZE} for HDR or --fit hue",
    )
    parser.add_argument(
        "--like", metavar="PICTURE", help="take signals encoded as in this picture; default: sRGB"
    )
    parser.add_argument(
        "--unclipped",
        action="store_true",
        help="keep values outside 0 to 1, which is more exact where the reader accepts them",
    )


def run(arguments: Namespace) -> int:
    if arguments.output.suffix.lower() != ".cube":
        raise InputError("End the table's name in .cube.")
    if arguments.size is not None and arguments.size not in _SIZES:
        raise InputError(f"--size must be from {_SIZES[0]} to {_SIZES[-1]}.")
    rendering = picture_flags.matching_as_asked(
        preset_scene(arguments.source, arguments), arguments
    )
    if arguments.like is None:
        like = Picture(np.zeros((1, 1, 3), np.uint8), 255, False, as_sRGB("sRGB"))
    else:
        like = read_picture(Path(arguments.like))
    like = like.taken_with(picture_flags.exposure_as_asked(arguments), float_curve=None)
    keep_input(arguments)
    remarks = write_cube(like, rendering, arguments.output, arguments.size, not arguments.unclipped)
    note(f"Wrote {arguments.output}. {remarks}")
    return 0
