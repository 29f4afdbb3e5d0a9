"""Find the column that holds the names of a table's colors."""

import re
from collections.abc import Sequence

from .grid import cell_at
from .labels import letters_and_digits

# In order of preference.
_NAME_HEADERS = (
    r"(sample|data|colou?r|patch|swatch|token)?name",
    r"label|title|patch|swatch|sample|specimen",
    r"(sample|patch)loc",  # "A1" says more than the number in SAMPLE_ID.
    r"(sample|patch)?(id|loc|no|number)",
    r"description|colou?r",
)


def says_names(label: str) -> bool:
    return any(re.fullmatch(pattern, letters_and_digits(label)) for pattern in _NAME_HEADERS)


def find_names(header: Sequence[str], rows: Sequence[Sequence[str]], taken: set[int]) -> int | None:
    """The column that names the colors: by its header, or else the first that holds words."""
    first_row = rows[0] if rows else []
    filled = {column for cells in rows for column, cell in enumerate(cells) if cell.strip(" -")}
    free = sorted(filled.intersection(range(len(header))) - taken)
    for pattern in _NAME_HEADERS:
        for column in free:
            if re.fullmatch(pattern, letters_and_digits(header[column])):
                return column
    letter = r"[^\W\d_eE]"  # any but the e of an exponent
    for column in free:
        cell = cell_at(first_row, column)
        if re.search(letter, cell) and not cell.lstrip().startswith(("{", "[")):
            return column
    return None
