"""The illuminants and observers that files name."""

import re

from cam16_explorer.colorimetry.whites import WhiteSpec, white_from
from cam16_explorer.errors import InputError
from cam16_explorer.text.conditions import read_white

# What has the shape of an illuminant's name, whether or not it is known here.
NAME = r"(?:D[ -]?\d{2,3}|FL?[ -]?\d\d?(?:\.\d\d?)?|LED-?\w+|TL ?\d\d|U\d\d|ID\d\d|HP\d|CWF|HOR(?:IZON)?|[ABCE])"
_WHOLE_NAME = re.compile(rf"(?<![A-Z\d]){NAME}(?![A-Z\d])")
_TRADE_NAMES = {"CWF": "FL2", "TL84": "FL11", "U30": "FL12"}
_NOTHING = re.compile(r"\W*(NONE|UNKNOWN|N/?A|NULL)?\W*")
_OBSERVERS = {"2": 2, "02": 2, "1931": 2, "10": 10, "1964": 10}
# The second radiation constant was revised after the daylights had been named.
_KELVIN_PER_NAMED_HUNDRED = 100 * 1.4388 / 1.4380


def says_nothing(statement: str) -> bool:
    return bool(_NOTHING.fullmatch(statement.upper()))


def name_in(text: str) -> str | None:
    """The first illuminant's name in the text, in its standard spelling: "f02" gives "FL2"."""
    found = _WHOLE_NAME.search(text.upper())
    if found is None:
        return None
    name = re.sub(r"^(D|FL?|TL)[ -]?0?", r"\1", found[0])
    return _TRADE_NAMES.get(name, re.sub(r"^F(?=\d)", "FL", name))


def white_stated(statement: str, observer: int) -> WhiteSpec | None:
    """The white that a text such as "D65", "D60", "5000 K" or "0.31 0.33" gives; None if unknown."""
    name = name_in(statement)
    candidates = [name or statement]
    if name and re.fullmatch(r"D([5-9]\d|[12]\d\d)", name):
        candidates.append(f"{int(name[1:]) * _KELVIN_PER_NAMED_HUNDRED:.0f}K")
    for candidate in candidates:
        try:
            return white_from(read_white(candidate)).spec_for(observer)
        except InputError:
            continue
    return None


def observer_after_name(text: str) -> str:
    """What follows an illuminant, as in "D65/10", "D65_10" or "A, 2°". Empty if nothing does."""
    found = re.search(rf"{NAME}\W*?[/_, -]\s*(2|10)(?![\d.])", text.upper())
    return found[1] if found else ""


def observer_stated(statement: str) -> int | None:
    """2 or 10, from a text such as "10°" or "CIE 1931". None for an observer that is not known."""
    numbers = re.findall(r"\d+", re.sub(rf"{NAME}\b|\.0+\b", "", statement.upper()))
    observers = {_OBSERVERS.get(number) for number in numbers}
    return observers.pop() if len(observers) == 1 else None
