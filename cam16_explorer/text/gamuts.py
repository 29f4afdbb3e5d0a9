"""Gamuts and their volumes in words, and typed primaries."""

import math
import re
from collections.abc import Sequence

from cam16_explorer.colorimetry.cie import D65, XYZ_to_xyY
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.rgb import RGBSpace, checked_space
from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError

from .numbers import MISSING, printable, read_number, trimmed

TYPED_NAME = "Typed primaries"
_LONGEST_NAME = 32
_NUMBERS = re.compile(r"[-+\d.,;eE\s]*\d[-+\d.,;eE\s]*")


def name_from(title: str) -> str:
    """A short name from a file's, without the _ and * that mark symbols in the window's text."""
    stem = re.sub(r"(?<=.)\.[A-Za-z]\w{1,4}$", "", title)
    name = " ".join(re.sub(r"[_*]", " ", printable(stem)).split()) or "Your gamut"
    return name if len(name) <= _LONGEST_NAME else f"{name[:18]}…{name[-13:]}"


def are_primaries(text: str) -> bool:
    return bool(len(text) < 1000 and _NUMBERS.fullmatch(text))


def read_primaries(text: str) -> RGBSpace:
    """The x and y of red, green and blue, and perhaps of the white, which is otherwise D65."""
    numbers = [read_number(part) for part in re.split(r"[,;\s]+", text.strip(",; "))]
    if len(numbers) not in (6, 8):
        raise InputError(
            "Primaries are six numbers, the x and y of red, green and blue, or eight with the "
            f"white's. These are {len(numbers)}."
        )
    return space_from_numbers(TYPED_NAME, numbers)


def space_from_numbers(name: str, numbers: Sequence[float]) -> RGBSpace:
    """From x and y in turn, of red, green, blue and perhaps the white."""
    red, green, blue, *others = zip(numbers[::2], numbers[1::2], strict=True)
    white = white_from(others[0]).XYZ if others else D65
    return checked_space(name, (red, green, blue), white)


def primaries_text(space: RGBSpace) -> str:
    x, y, _ = XYZ_to_xyY(space.white, D65)
    numbers = [*(number for primary in space.primaries for number in primary), x, y]
    return ",".join(trimmed(number, 10) for number in numbers)


def kind_of(gamut: Gamut) -> str:
    if gamut.is_of_surfaces:
        return "a gamut of surfaces, which follows the lamp"
    return "a gamut of lights"


def rounded_volume(volume: float) -> str:
    """To three figures, which is as far as a volume is sure."""
    if not math.isfinite(volume):
        return MISSING
    return f"{float(f'{volume:.3g}'):,.0f}"


def percent(share: float) -> str:
    """A whole percentage, but with a decimal where rounding would give a false 100% or 0%."""
    if not math.isfinite(share):
        return MISSING
    if 0.995 <= share < 0.9995 or 0.0005 < share < 0.005:
        return f"{share:.1%}"
    return f"{share:.0%}"
