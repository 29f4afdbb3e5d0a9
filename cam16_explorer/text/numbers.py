"""Numbers as people type and read them, in any locale."""

import math
import re

from cam16_explorer.errors import InputError

MISSING = "—"
_NUMBER = re.compile(r"[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?")


def read_number(text: str) -> float:
    """Take a decimal point or comma, an exponent and a typographic minus."""
    cleaned = text.strip().replace("−", "-").replace("–", "-")
    if not _NUMBER.fullmatch(cleaned):
        raise InputError(f"{quoted(text.strip())} is not a number.")
    value = float(cleaned.replace(",", "."))
    if not math.isfinite(value):
        raise InputError(f"{quoted(cleaned)} is too large.")
    return value


def read_lone_number(text: str) -> float:
    """As `read_number`, where no neighbors show what a comma means."""
    if re.fullmatch(r"[1-9]\d{0,2},\d00", text.strip()):
        whole, part = text.strip().split(",")
        raise InputError(f"Is that {whole}{part} or {whole}.{part[0]}? Type it without the comma.")
    return read_number(text)


def fixed(value: float, digits: int = 2) -> str:
    """For display: never "nan" or "-0.00", and never wider than a field."""
    if not math.isfinite(value):
        return MISSING
    return f"{value:.3g}" if abs(value) >= 1e6 else f"{value:z.{digits}f}"


def signed(value: float, digits: int = 2) -> str:
    text = fixed(value, digits)
    return f"+{text}" if round(value, digits) > 0 and text != MISSING else text


def brief(value: float, figures: int = 4) -> str:
    """A few significant figures, with an exponent only for extremes."""
    if not math.isfinite(value):
        return MISSING
    if 10**figures - 0.5 <= abs(value) < 1e8:
        return f"{value:.0f}"
    return f"{value:z.{figures}g}"


def trimmed(value: float, digits: int) -> str:
    """Rounded to `digits` decimals, without the zeros that end it."""
    text = f"{value:z.{digits}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def exact(value: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(float(value)).removesuffix(".0")


def quoted(text: str, limit: int = 40) -> str:
    """A piece of the user's text, short enough for a message."""
    shown = "".join(each if each.isprintable() else " " for each in text[:limit])
    return f"“{shown}{'…' if len(text) > limit else ''}”"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
