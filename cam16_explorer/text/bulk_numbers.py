"""Many numbers as text at once."""

import math

import numpy as np

from cam16_explorer.colorimetry.arrays import Array


def exact_rows(numbers: Array, separator: str = ",") -> list[str]:
    """Each row of an array (rows, columns) as text, with exactly the digits that `repr` gives.

    NaN and infinity leave their places empty.
    """
    import orjson  # Ten times as fast as `repr`. Start-up does without it.

    if not len(numbers):
        return []
    nested = orjson.dumps(np.ascontiguousarray(numbers, float), option=orjson.OPT_SERIALIZE_NUMPY)
    text = nested.decode().removeprefix("[[").removesuffix("]]").replace("null", "")
    rows = text.replace(",", separator).split(f"]{separator}[")
    # Where `repr` takes to an exponent, orjson spells the same digits in another way.
    sizes = np.abs(numbers)
    has_exponent = ((sizes > 0) & (sizes < 1e-4)) | (sizes >= 1e16)
    for row in np.flatnonzero(has_exponent.any(axis=1)).tolist():
        values = numbers[row].tolist()
        rows[row] = separator.join(repr(x) if math.isfinite(x) else "" for x in values)
    return rows
