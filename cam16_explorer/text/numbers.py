"""Numbers as people type and read them in any locale, and the quotes and lists of messages."""

import math
import re
from collections.abc import Sequence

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
    """Read a number that stands alone, where "1,000" may mean a thousand or one and is refused."""
    if re.fullmatch(r"[1-9]\d{0,2},\d00", text.strip()):
        whole, part = text.strip().split(",")
        raise InputError(f"Is that {whole}{part} or {whole}.{part[0]}? Type it without the comma.")
    return read_number(text)


def fixed(value: float, digits: int = 2) -> str:
    """The number with `digits` decimals. It is never "nan" or "-0.00", or wider than a field."""
    if not math.isfinite(value):
        return MISSING
    return f"{value:.3g}" if abs(value) >= 1e6 else f"{value:z.{digits}f}"


def signed(value: float, digits: int = 2) -> str:
    """The same as `fixed`, with a plus sign before a positive number."""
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
    shown = printable(text[:limit])
    if len(text) > limit:
        shown += "…"
    return f"“{shown}”"


def printable(text: str) -> str:
    """The text with a space in place of each line end, tab or other control character."""
    return "".join(character if character.isprintable() else " " for character in text)


def counted(count: int, noun: str) -> str:
    """A count with its noun: "1 color", or "1,200 colors"."""
    if count == 1:
        return f"1 {noun}"
    return f"{count:,} {noun}s"


def listed(words: Sequence[str], conjunction: str = "and") -> str:
    """Words as in a sentence: "a", "a and b", or "a, b and c"."""
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}"


def some_quoted(names: Sequence[str], most: int) -> str:
    """The first few names in quotation marks, and a count of the rest."""
    shown = ", ".join(quoted(name, limit=100) for name in names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most:,} more"
