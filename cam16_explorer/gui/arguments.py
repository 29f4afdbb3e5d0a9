"""The arguments of the cam16-explorer command. Reading them needs no Qt."""

import argparse
import os
from dataclasses import replace
from pathlib import Path

from cam16_explorer.errors import InputError
from cam16_explorer.readers import flags
from cam16_explorer.scene import Scene
from cam16_explorer.text.colors import read_color
from cam16_explorer.version import __version__


def parser() -> argparse.ArgumentParser:
    command = argparse.ArgumentParser(
        prog="cam16-explorer",
        description="See how a color's appearance depends on how it is viewed.",
    )
    command.add_argument(
        "subject", nargs="?", metavar="COLOR|FILE", help="a color, or a file to open"
    )
    command.add_argument(
        "--second", metavar="FILE", type=Path, help="a second set, to compare with FILE's samples"
    )
    command.add_argument(
        "--screenshot",
        metavar="OUT.png",
        type=Path,
        help="save a picture of the window and exit; needs no display",
    )
    command.add_argument(
        "--self-check",
        action="store_true",
        default=None,
        help="try every tab, a lesson and each kind of file, report on each, and exit",
    )
    command.add_argument("--version", action="version", version=f"cam16-explorer {__version__}")
    flags.add_arguments(command)
    figure = command.add_argument_group("write a figure and exit; needs no display")
    figure.add_argument(
        "--figure",
        metavar="HANDLE",
        help="plane, page, slices, situations, solid, chromaticity, palette, image, pairs, ...",
    )
    figure.add_argument("-o", "--output", metavar="OUT", type=Path, help="a .pdf, .svg or .png")
    figure.add_argument("--size", help="such as 90x70mm, 3.5x2.75in or 1200x900px")
    figure.add_argument(
        "--type-size", metavar="PT", help="default: 8, or less if the figure needs it"
    )
    figure.add_argument("--dpi", type=float, help="of a PNG; default with a size: 300")
    figure.add_argument("--no-caption", action="store_true", default=None)
    figure.add_argument(
        "--view", metavar="NAME=VALUE", action="append", help="such as radius=M or theme=dark"
    )
    return command


def scene_and_file(arguments: argparse.Namespace) -> tuple[Scene, Path | None]:
    """The scene that the arguments state, and the file that they name."""
    scene = flags.with_arguments(Scene(), arguments)
    subject = arguments.subject
    if arguments.second is not None and not os.path.exists(subject or ""):  # noqa: PTH110
        raise InputError("--second needs a file with the first set.")
    if subject is None:
        return scene, None
    if os.path.exists(subject):  # noqa: PTH110  # Path.exists raises for a long color text.
        return scene, Path(subject)
    try:
        return replace(scene, color=read_color(subject, scene.model).color), None
    except InputError:
        extension = Path(subject).suffix.removeprefix(".")
        if extension[:1].isalpha():  # That of a color, such as "0.5 0.2 0.1", starts with a digit.
            raise InputError(f"There is no file {subject}.") from None
        raise


def output_of(arguments: argparse.Namespace) -> Path | None:
    """The file to write, if the window is not to open."""
    of_a_figure = ("output", "size", "type_size", "dpi", "no_caption", "view")
    given = [name for name in of_a_figure if getattr(arguments, name) is not None]
    if arguments.figure is None and given:
        raise InputError(f"--{given[0].replace('_', '-')} needs --figure.")
    if arguments.figure is not None and (arguments.output is None or arguments.screenshot):
        raise InputError("--figure needs -o with a .pdf, .svg or .png, and takes no --screenshot.")
    output: Path | None = arguments.screenshot or arguments.output
    return output
