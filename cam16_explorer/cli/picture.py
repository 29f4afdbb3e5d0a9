"""cam16 picture: the pictures that look the same under other conditions."""

import os
import re
from argparse import ArgumentParser, Namespace
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.analysis.maps import map_top
from cam16_explorer.analysis.pictures import MAPS, Rendering
from cam16_explorer.colorimetry.encodings import FLOAT_CURVES
from cam16_explorer.errors import InputError
from cam16_explorer.readers.pictures import FORMAT_NAMES, read_picture
from cam16_explorer.streams import note
from cam16_explorer.text.numbers import counted, listed, some_quoted
from cam16_explorer.writers.picture_formats import PICTURE_FORMATS
from cam16_explorer.writers.pictures import write_picture

from . import picture_flags
from .output import most_names, progress_bar
from .viewing import preset_scene

_SUFFIXES = (*PICTURE_FORMATS, ".gif", ".avif")
# Those of pictures that are not read. Other things in a folder were never meant to be converted.
_UNREAD_SUFFIX = re.compile(
    r"\.(hei[cf]|hif|jxl|jp2|bmp|tga|hdr|dpx|psd|dng|cr[23]|nef|arw|raf|orf|rw2)", re.IGNORECASE
)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="IN", type=Path, help="pictures, or folders")
    parser.add_argument(
        "-o", "--output", metavar="OUT", required=True, help="a file, or a folder for several"
    )
    parser.add_argument(
        "--format",
        type=str.lower,
        choices=[suffix.removeprefix(".") for suffix in PICTURE_FORMATS],
        help="of the files in a folder; default: that of each picture, or else tif",
    )
    picture_flags.add_arguments(parser, needs_target=False)
    parser.add_argument(
        "--floats", choices=FLOAT_CURVES, help="how to read a float TIFF that has no profile"
    )
    parser.add_argument("--map", choices=MAPS, help="in place of --to: map this correlate")


def run(arguments: Namespace) -> int:
    if (arguments.map is None) == (arguments.target is None):
        raise InputError("Give --to for a match, or else --map for a map of a correlate.")
    origin = preset_scene(arguments.source, arguments)
    if arguments.map is None:
        rendering = picture_flags.matching_as_asked(origin, arguments)
    else:
        origin.model.require([arguments.map])
        rendering = Rendering.of(origin, arguments.map, arguments.hold)
    exposure = picture_flags.exposure_as_asked(arguments)
    sources, others = _pictures_in(arguments.inputs)
    targets = _targets(sources, arguments)

    def convert(source: Path, target: Path, place: str) -> None:
        picture = read_picture(source).taken_with(exposure, arguments.floats)
        note(f"{place}{picture.description}")
        if files.is_same_file(source, target):
            note(f"  {files.keep_original(target)}")
        top = map_top(origin, rendering, picture) if rendering.is_map else 0
        with progress_bar(picture.name, is_long=True) as report:
            remarks = write_picture(picture, rendering, top, target, report)
        note(f"  Wrote {target}. {remarks}")

    failures = 0
    for number, (source, target) in enumerate(zip(sources, targets, strict=True), start=1):
        place = f"[{number}/{len(sources)}] " if len(sources) > 1 else ""
        try:
            convert(source, target, place)
        except InputError as error:
            failures += 1
            note(f"{place or 'cam16: '}{files.shown_name(source)} was not converted. {error}")
    if len(sources) > 1:
        note(f"Converted {len(sources) - failures:,} of {counted(len(sources), 'picture')}.")
    if others:
        names = some_quoted([files.shown_name(path) for path in others], most_names())
        note(f"Passed over, since only files in {FORMAT_NAMES} are taken from a folder: {names}.")
    if failures == len(sources):
        return 2
    has_unread_pictures = any(_UNREAD_SUFFIX.fullmatch(path.suffix) for path in others)
    return 1 if failures or has_unread_pictures else 0


def _pictures_in(inputs: list[Path]) -> tuple[list[Path], list[Path]]:
    """A folder stands for the files in it that are named as pictures. The second list is the rest."""
    pictures, others = [], []
    for path in inputs:
        if not os.path.isdir(path):  # noqa: PTH112  # Path's own test raises for some names.
            pictures.append(path)
            continue
        entries = sorted(path.glob("[!.]*"))
        inside = [each for each in entries if each.suffix.lower() in _SUFFIXES]
        if not inside:
            raise InputError(f"The folder {path} holds no pictures in {FORMAT_NAMES}.")
        pictures += inside
        others += [each for each in entries if each.suffix.lower() not in _SUFFIXES]
    return pictures, others


def _targets(sources: list[Path], arguments: Namespace) -> list[Path]:
    output = Path(arguments.output)
    is_folder = arguments.output.endswith(("/", os.sep)) or os.path.isdir(output)  # noqa: PTH112
    if is_folder or not output.suffix:
        return _targets_in(output, sources, arguments.format)
    if output.suffix.lower() not in PICTURE_FORMATS:
        raise InputError(
            f"End the output's name in {listed(list(PICTURE_FORMATS), 'or')}, or in / for a folder."
        )
    if len(sources) > 1:
        raise InputError(f"For {len(sources)} pictures, -o must name a folder.")
    named = PICTURE_FORMATS[output.suffix.lower()]
    if arguments.format and PICTURE_FORMATS[f".{arguments.format}"] is not named:
        raise InputError(f"--format says {arguments.format}, but the name says {named.name}.")
    return [output]


def _targets_in(folder: Path, sources: list[Path], wanted_format: str | None) -> list[Path]:
    """Each keeps its name, or gets a number where it would replace another result or input."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder {folder}: {files.cause_of(error)}.") from None
    # Some systems take names that differ only in case for the same.
    taken = {path.name.lower() for path in sources if files.is_same_file(path, folder / path.name)}
    targets = []
    for source in sources:
        suffix = source.suffix if source.suffix.lower() in PICTURE_FORMATS else ".tif"
        if wanted_format is not None:
            suffix = f".{wanted_format}"
        target, number = folder / f"{source.stem}{suffix}", 1
        while target.name.lower() in taken and not files.is_same_file(source, target):
            number += 1
            target = folder / f"{source.stem}-{number}{suffix}"
        taken.add(target.name.lower())
        targets.append(target)
    return targets
