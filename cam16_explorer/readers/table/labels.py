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
_UNSUPPORTED_RGB_SPACE = re.compile(
    r"\b(pro ?photo(rgb)?|aces(cg|cc|cct)?|(apple|eci|cie|romm|ntsc|gamut|camera|raw) ?rgb)\b"
)
_ROW_NUMBER = (
    r"(sample |patch |row )?(id|no|nr|num|number)|index|idx|pixels?|pix|channel|row|sample|n"
)
_NAMING_KEY = (
    r"\b(names?|label|title|id|key|slug|description|comment|notes?|author|family|group|hue|category"
    r"|type|tags?|keywords?|alias(es)?|font|mood|version)$"
)


def words_of(label: str) -> str:
    """The words and numbers in lower case, between spaces: "linearP3_R" gives "linear p 3 r"."""
    parted = re.sub(r"([a-z])([A-Z])", r"\1 \2", label)
    return " ".join(re.findall(r"[a-z]+|\d+", parted.lower()))


def letters_and_digits(label: str) -> str:
    """Only the letters and digits, in lower case."""
    return re.sub(r"[\W_]", "", label.lower())


def says_linear(label: str) -> bool:
    """Whether RGB values are proportional to light, as under "R (linear)" or "lin_R"."""
    words = words_of(label)
    return bool(_LINEAR.search(words)) and not _NOT_LINEAR.search(words)


def says_alpha_first(label: str) -> bool:
    """Whether eight hex digits are in the order AARRGGBB."""
    return bool(re.search(r"\b(hex|colou?r)?argb(hex\w*)?\b", words_of(label)))


def says_wavelength(label: str) -> bool:
    words = words_of(label)
    says_so = re.search(r"\b(nm|wl|wvl|wav|wave|wavelengths?|lambda|nanomet\w+|microns?)\b", words)
    in_other_language = re.search(r"λ|wellenl|longueur d|longitud de onda|波長|波长", label.lower())
    return bool(says_so or in_other_language) and "wave number" not in words


def says_row_number(label: str) -> bool:
    return bool(re.fullmatch(_ROW_NUMBER, words_of(label))) or label.strip() == "#"


def says_percent(label: str) -> bool:
    """Whether a header has percent as its unit, and not within a name such as "cyan 50%"."""
    return bool(re.search(r"(?<![\d ])\s*%|^\s*%|\b(percent|pct)\b", label.replace("_", " "), re.I))


def full_value_in(label: str) -> float | None:
    """The top of the range that a header such as "R (0-255)" or "R, 16 bit" states."""
    if stated := re.search(
        r"(?<![\d.])0(?:\.0)? ?(?:-|–|to|\.\.+|…) ?(1|100|255|1023|4095|65535)\b", label
    ):
        return float(stated[1])
    if bits := re.search(r"\b(8|10|12|16) bits?\b", words_of(label)):
        return float(2 ** int(bits[1]) - 1)
    return 100 if says_percent(label) else None


def is_naming_key(key: str) -> bool:
    """Whether the text under this key names or classes a color, and so is not one."""
    return bool(re.search(_NAMING_KEY, words_of(key)))


def names_RGB_space(label: str) -> bool:
    is_other_space = RGB_space_in(label) is not SRGB
    return is_other_space or bool(re.search(r"\bs ?rgb\b", words_of(label)))


def RGB_space_in(label: str) -> RGBSpace | None:
    """The space that the label names: sRGB if it names none, and None if it is not supported."""
    words = words_of(label)
    if _UNSUPPORTED_RGB_SPACE.search(words):
        return None
    for pattern, space in _RGB_SPACES.items():
        if re.search(pattern, words):
            return space
    return SRGB
