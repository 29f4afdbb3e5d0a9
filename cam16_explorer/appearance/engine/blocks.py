"""Run an elementwise function over large arrays: in blocks that stay in cache, on every core."""

import math
import os
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cam16_explorer.colorimetry.arrays import Array, Mask
from cam16_explorer.colorimetry.backends import ARRAYS, Kernel, Vector

# Smaller blocks leave threads queuing for the interpreter lock; with larger ones, BLAS starts its own.
BLOCK = 32_000
_MAX_THREADS = 4
# Compiling takes a few tenths of a second, once. Smaller arrays would be slow to repay that, and
# what the window works out between two frames must never wait for it.
COMPILE_FROM = 750_000


def _rows(array: NDArray[Any], shape: tuple[int, ...]) -> Callable[[int, int], Array]:
    """A reader of stretches of the array, with the leading axes of `shape` taken as one."""
    try:
        flat = array.reshape((math.prod(shape), *array.shape[len(shape) :]), copy=False)
    except ValueError:  # Flattening would copy all of it.
        return lambda start, stop: array[np.unravel_index(np.arange(start, stop), shape)].astype(
            float
        )
    return lambda start, stop: flat[start:stop].astype(float, copy=False)


def _fastest(kernel: Kernel, size: int) -> Callable[[Vector], tuple[Sequence[Array], Mask]]:
    if size >= COMPILE_FROM:
        # llvmlite is not built for every processor, and some systems forbid running new code.
        with suppress(ImportError, OSError):
            from .compiled.compiler import compiled

            return compiled(kernel)
    return lambda given: kernel(given, ARRAYS)


def map_blocks(
    kernel: Kernel, shape: tuple[int, ...], inputs: Sequence[NDArray[Any]], outputs: Array
) -> None:
    """Fill the rows of `outputs` with the kernel's results where it says that they hold, or NaN.

    The inputs are three arrays of that shape, or one array of triples. They become float64 a block
    at a time, so working memory does not grow with them.
    """
    size, readers = math.prod(shape), [_rows(each, shape) for each in inputs]
    threads = max(1, min(_cores(), _MAX_THREADS, size // (2 * BLOCK)))
    run = _fastest(kernel, size)
    errors: list[BaseException] = []
    if size > BLOCK:
        _keep_freed_memory()

    # Each thread takes the next block when it is ready, so a slow core holds up no other.
    starts = iter(range(0, size, BLOCK))

    @np.errstate(all="ignore")
    def work() -> None:
        try:
            for start in starts:
                stop = min(start + BLOCK, size)
                given = [read(start, stop) for read in readers]
                results, valid = run(given if len(given) == 3 else given[0].T)
                for row, result in zip(outputs, results, strict=True):
                    row[start:stop] = result
                if not valid.all():
                    outputs[:, start + np.flatnonzero(~valid)] = np.nan
        except BaseException as error:
            errors.append(error)

    # Threads made for the call, unlike a pool, leave nothing behind to break a later fork.
    others = [threading.Thread(target=work) for _ in range(1, threads)]
    for thread in others:
        thread.start()
    work()
    for thread in others:
        thread.join()
    if errors:
        raise errors[0]


@cache
def _keep_freed_memory() -> None:
    """Stop glibc from handing each block's temporaries back to the system, to be faulted in anew.

    It keeps up to twice the largest allocation that it has seen freed. These pages are never
    touched, so they cost nothing.
    """
    np.empty(30 * 2**20, dtype=np.uint8)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
