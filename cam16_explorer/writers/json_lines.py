"""The pieces of a JSON document that has one field, or one row of a table, to a line."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

BETWEEN_ROWS = ",\n    "


def field_lines(fields: Mapping[str, Any]) -> str:
    """Members of the outermost object. Each ends in a comma, so another member must follow."""
    return "".join(f'  "{key}": {json.dumps(value)},\n' for key, value in fields.items())


def row_lines(columns: Mapping[str, Sequence[Any]]) -> str:
    """An object for each row of these columns, as the items of a list."""
    rows = zip(*columns.values(), strict=True)
    return BETWEEN_ROWS.join(json.dumps(dict(zip(columns, row, strict=True))) for row in rows)
