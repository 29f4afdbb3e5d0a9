"""Keep a user's text from running as a formula in a spreadsheet."""

import re
from collections.abc import Sequence

_FORMULA = re.compile(r"'*\s*[-=+@]|'*[\t\r]")


def defused(name: str) -> str:
    """The name, after an apostrophe if a spreadsheet would take it for a formula."""
    return f"'{name}" if _FORMULA.match(name) else name


def all_defused(names: Sequence[str]) -> Sequence[str]:
    """The same for many names."""
    # Few sets have such a name, and one look at the first letters is quicker than many calls.
    first_letters = "".join({name[:1] for name in names})
    if re.search(r"['\s=+@-]", first_letters):
        return [defused(name) for name in names]
    return names


def undefused(name: str) -> str:
    """The name without the apostrophe that `defused` put before it."""
    return name[1:] if name.startswith("'") and _FORMULA.match(name) else name
