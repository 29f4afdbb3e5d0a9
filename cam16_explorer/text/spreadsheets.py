"""Keep a user's text from running as a formula in a spreadsheet."""

import re

_FORMULA = re.compile(r"'*\s*[-=+@]|'*[\t\r]")


def defused(name: str) -> str:
    """The name, after an apostrophe if a spreadsheet would take it for a formula."""
    return f"'{name}" if _FORMULA.match(name) else name


def undefused(name: str) -> str:
    """The name without the apostrophe that `defused` put before it."""
    return name[1:] if name.startswith("'") and _FORMULA.match(name) else name
