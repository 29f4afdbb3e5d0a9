"""The ways in which programs write a color without text: as a number, or by a constructor."""

import re

from cam16_explorer.colorimetry.rgb import DISPLAY_P3, SRGB, encode
from cam16_explorer.errors import InputError
from cam16_explorer.text.css_math import calculate
from cam16_explorer.text.numbers import quoted

from .collector import TAKEN_AS_SRGB, Collector

# Color, UIColor, Color.fromARGB, Color::Rgb, SkColorSetRGB, #colorLiteral, Qt.rgba and the like
CONSTRUCTOR = (
    r"(?:\b(?:UI|NS|CG|SK|Q)?Color(?:32|SetA?RGB)?(?:(?:\.|::)\w++)?|\#colorLiteral"
    r"|\bQt\.rgba|\bRGBA?|\bImVec4|\bSkColorSetA?RGB)"
)
_TAKES_RGB = re.compile(
    r"(?:[^.:]+|.*[.:](?:init|new|from|(?:from_?)?(?:a|s)?rgb[ao]?8?))", re.IGNORECASE
)
_TAKES_BYTES = re.compile(r"32|8$|QColor|Set|^RGB|from_?a?rgb|::Rgb", re.IGNORECASE)
_ARGUMENT = re.compile(r"\s*(?:(\w+)\s*[:=])?\s*(.*?)\s*", re.DOTALL)
_CHANNELS = {
    **dict.fromkeys(("red", "r", "srgbred", "displayp3red"), "R"),
    **dict.fromkeys(("green", "g"), "G"),
    **dict.fromkeys(("blue", "b"), "B"),
    **dict.fromkeys(("alpha", "a", "opacity"), "A"),
    "white": "W",
}


def add_number(name: str, digits: str, colors: Collector) -> None:
    """Six or eight hex digits after 0x, outside any constructor that would give their order."""
    if len(digits) == 6:
        colors.account.tally("a number of six hex digits is taken as a color", name=name)
        colors.add_ARGB(name, digits)
    elif digits.upper().endswith("FF") and not digits.upper().startswith("FF"):
        colors.account.tally("the number is taken as 0xRRGGBBAA")
        colors.add_RGBA(name, digits)
    else:
        colors.account.tally("the number is taken as 0xAARRGGBB")
        colors.add_ARGB(name, digits)


def add_constructed(
    name: str, constructor: str, arguments: str, place: str, colors: Collector
) -> None:
    packed = re.fullmatch(
        r"\s*(?:\w+\s*[:=]\s*)?0x([0-9a-fA-F]{8}|[0-9a-fA-F]{6})[uUL]*\s*", arguments
    )
    if packed and re.search("rgba", constructor, re.IGNORECASE):
        add_number(name, packed[1], colors)
        return
    if packed:
        colors.add_ARGB(name, packed[1])
        return
    try:
        R, G, B, alpha = _channels(constructor, arguments)
    except InputError:
        call = quoted(f"{constructor}({arguments})", 60)
        colors.account.skip(place, f"{call} does not give red, green and blue as plain numbers.")
        return
    if ".sRGBLinear" in arguments:
        colors.add_RGB(name, encode([R, G, B]).tolist(), alpha)
        return
    if re.fullmatch(r"[\s,01]+", arguments) and max(R, G, B) == 1:
        colors.account.tally("a channel of 1 is taken as full, and not as 1 of 255", name=name)
    is_P3 = "displayp3" in arguments.lower()
    colors.add_RGB(name, [R, G, B], alpha, DISPLAY_P3 if is_P3 else SRGB)
    if not is_P3:
        colors.account.tally(TAKEN_AS_SRGB)


def _channels(constructor: str, arguments: str) -> list[float]:
    """Red, green, blue and alpha from 0 to 1."""
    texts = {}
    unlabeled = list("ARGB" if "argb" in constructor.lower() else "RGBA")
    parts = [part for part in arguments.split(",") if part.strip()]
    if len(parts) == 3 and unlabeled[0] == "A":
        unlabeled.pop(0)
    for part in parts:
        if part.strip() in (".sRGB", ".sRGBLinear", ".displayP3"):
            continue
        argument = _ARGUMENT.fullmatch(part)
        assert argument is not None  # Any text matches.
        label, text = argument.groups()
        if label and label.lower() in _CHANNELS:
            texts[_CHANNELS[label.lower()]] = text
        elif not label and unlabeled and not re.match(r"\.[a-zA-Z]", text):
            texts[unlabeled.pop(0)] = text
        else:
            raise InputError("It has another argument.")
    if "W" in texts:
        texts |= dict.fromkeys("RGB", texts["W"])
    if not {"R", "G", "B"} <= texts.keys() or not _TAKES_RGB.fullmatch(constructor):
        raise InputError("It lacks a channel.")
    RGB_texts = [texts[channel] for channel in "RGB"]
    # Whole numbers run to 255, and floats to 1. Swift has only floats, and labels them with colons.
    are_shares = ":" in arguments or any(re.search(r"[./]|^\d+[fF]$", text) for text in RGB_texts)
    RGB = [_number(text) for text in RGB_texts]
    # Game engines write red as Color(1, 0, 0), which is rarely meant as #010000.
    if not are_shares and (max(RGB) > 1 or _TAKES_BYTES.search(constructor)):
        RGB = [value / 255 for value in RGB]
    if not all(0 <= value <= 1 for value in RGB):
        raise InputError("A channel is out of range.")
    alpha = _number(texts.get("A", "1"))
    return [*RGB, alpha / 255 if alpha > 1 else alpha]


def _number(text: str) -> float:
    text = re.sub(r"0x([0-9a-fA-F]{1,8})", lambda found: str(int(found[1], 16)), text)
    return calculate(re.sub(r"(?<=\d)\.?[fF]\b", "", text))
