"""The size of an exported figure, and its text, such as "90x70mm"."""

import re
from dataclasses import dataclass

from cam16_explorer.errors import InputError

from .numbers import quoted, read_number

MM_PER_INCH = 25.4
MM_PER_POINT = MM_PER_INCH / 72
SCREEN_DPI = 96  # as in CSS
_MM_PER_UNIT = {
    "mm": 1,
    "cm": 10,
    "in": MM_PER_INCH,
    "pt": MM_PER_POINT,
    "px": MM_PER_INCH / SCREEN_DPI,
}
_SIZE = re.compile(r"([\d.,]+) ?(?:mm|cm|in|pt|px)? ?[x×] ?([\d.,]+) ?(mm|cm|in|pt|px)")
_SIDES = (20, 2000)  # mm
_TYPE_SIZES = (1, 100)  # pt


@dataclass(frozen=True)
class Page:
    width: float  # mm, with the caption
    height: float
    type_size: float | None = None  # in points, of ordinary labels; None suits it to the page

    def __post_init__(self) -> None:
        low, high = _SIDES
        if not (low <= self.width <= high and low <= self.height <= high):
            raise InputError(f"A figure's sides must be from {low} to {high:,} mm.")
        low, high = _TYPE_SIZES
        if self.type_size is not None and not low <= self.type_size <= high:
            raise InputError(f"The type size must be from {low} to {high} pt.")


def read_page(text: str) -> tuple[Page, str]:
    """The page, and the unit in which it was given."""
    size = _SIZE.fullmatch(text.strip().lower())
    units = set(re.findall("mm|cm|in|pt|px", text.lower()))
    if size is None or len(units) > 1:
        raise InputError(
            f"{quoted(text)} is no size. Give the width and the height in one unit, "
            "as in 90x70mm, 9x7cm, 3.5x2.75in or 1200x900px."
        )
    width, height, unit = size.groups()
    mm = _MM_PER_UNIT[unit]
    return Page(read_number(width) * mm, read_number(height) * mm), unit
