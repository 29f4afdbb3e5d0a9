"""What makes both programs start, and end, sooner."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def quick_start() -> Iterator[None]:
    """Surround the imports and the building with which a program starts."""
    # NumPy would start a thread for each core as it loads. Large work here has threads of its own.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Very many objects are made, and none is garbage. Searching among them would only take time.
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()
