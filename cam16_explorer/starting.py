"""What makes both programs start, and end, sooner."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def lasting_objects() -> Iterator[None]:
    """Keep Python's garbage collector away from what is made here, both now and later.

    Importing makes very many objects and no garbage, so searching among them only takes time.
    """
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()
