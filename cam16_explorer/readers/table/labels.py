"""What the words of a column's header say. Only whole words count: "baseline" is not "lin"."""

import re

from cam16_explorer.colorimetry.rgb import ADOBE_RGB, DISPLAY_P3, REC2020, SRGB, RGBSpace

_LINEAR = re.compile(r"\b(s?rgb|r)?lin(ear|eari[sz]ed)?(s?rgb|r)?\b")
_NOT_LINEAR = re.compile(r"\b(non|not) lin")
_RGB_SPACES = {
    r"\badobe(rgb)?\b": ADOBE_RGB,
    r"\b(display|dci)?p 3\b": DISPLAY_P3,
    r"\b2020\b": REC2020,
}
_UNSUPPORTED_RGB_SPACE = re.compile(r"\b(pro ?photo(rgb)?|aces(cg|cc|cct)?)\b")


def words_of(label: str) -> str:
    """The words and numbers in lower case, between spaces: "linearP3_R" gives "linear p 3 r"."""
    parted = re.sub(r"([a-z])([A-Z])", r"\1 \2", label)
    return " ".join(re.findall(r"[a-z]+|\d+", parted.lower()))


def says_linear(label: str) -> bool:
    """Whether RGB values are proportional to light, as under "R (linear)" or "lin_R"."""
    words = words_of(label)
    return bool(_LINEAR.search(words)) and not _NOT_LINEAR.search(words)


def says_alpha_first(label: str) -> bool:
    """Whether eight hex digits are in the order AARRGGBB."""
    return bool(re.search(r"\b(hex|colou?r)?argb(hex\w*)?\b", words_of(label)))


def says_wavelength(label: str) -> bool:
    return bool(re.search(r"\b(nm|wave\w*)\b", words_of(label)))


def RGB_space_in(label: str) -> RGBSpace | None:
    """The space that the label names: sRGB if it names none, and None if it is not supported."""
    words = words_of(label)
    if _UNSUPPORTED_RGB_SPACE.search(words):
        return None
    for pattern, space in _RGB_SPACES.items():
        if re.search(pattern, words):
            return space
    return SRGB
