"""Run a kernel over large arrays: in blocks that stay in cache, on every core."""

import math
import os
import threading
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from cam16_explorer.colorimetry.arrays import Array

from . import warm_up
from .kernel import Kernel

# Smaller blocks leave threads queuing for the interpreter lock; with larger ones, BLAS starts its own.
BLOCK = 32_000
_MAX_THREADS = 4


def map_blocks(
    kernel: Kernel, shape: tuple[int, ...], inputs: Sequence[Array], outputs: Array
) -> None:
    """Fill the rows of `outputs` with the kernel's results, or with NaN where they are not valid.

    The inputs are three arrays of that shape, or one array of triples, in any numeric type. They
    become float64 a block at a time, so working memory does not grow with them.
    """
    size = math.prod(shape)
    readers = [_reader(array, shape) for array in inputs]
    run = warm_up.fastest(kernel, size)
    if size > BLOCK:
        keep_freed_memory()

    # Each thread takes the next block when it is ready, so a slow core holds up no other.
    starts = iter(range(0, size, BLOCK))

    @np.errstate(all="ignore")
    def work() -> None:
        for start in starts:
            stop = min(start + BLOCK, size)
            rows = [read(start, stop) for read in readers]
            results, valid = run(rows if len(rows) == 3 else rows[0].T)
            for output, result in zip(outputs, results, strict=True):
                output[start:stop] = result
            if not np.all(valid):
                outputs[:, start + np.flatnonzero(np.logical_not(valid))] = np.nan

    _on_threads(work, count=min(thread_count(), size // (2 * BLOCK)))


def _reader(array: Array, shape: tuple[int, ...]) -> Callable[[int, int], Array]:
    """A function that gives a stretch of the array as float64, with the axes of `shape` as one."""
    flat_shape = (math.prod(shape), *array.shape[len(shape) :])

    def gathered(start: int, stop: int) -> Array:
        return array[np.unravel_index(np.arange(start, stop), shape)].astype(float)

    if math.prod(shape) <= BLOCK:  # Copying a single block is quicker than gathering it.
        array = array.reshape(flat_shape)
    try:
        flat = array.reshape(flat_shape, copy=False)
    except ValueError:  # Flattening would copy all of it.
        return gathered
    return lambda start, stop: flat[start:stop].astype(float, copy=False)


def _on_threads(work: Callable[[], None], count: int) -> None:
    """Run `work` on this thread and on `count` − 1 others, and raise the first error of any."""
    errors: list[BaseException] = []

    def guarded() -> None:
        try:
            work()
        except BaseException as error:
            errors.append(error)

    # Threads made for the call, unlike a pool, leave nothing behind to break a later fork.
    others = [threading.Thread(target=guarded) for _ in range(1, count)]
    for thread in others:
        thread.start()
    guarded()
    for thread in others:
        thread.join()
    if errors:
        raise errors[0]


@cache
def keep_freed_memory() -> None:
    """Stop glibc from handing each block's temporaries back to the system, to be faulted in anew.

    It keeps up to twice the largest allocation that it has seen freed. These pages are never
    touched, so they cost nothing.
    """
    np.empty(30 * 2**20, dtype=np.uint8)


def thread_count() -> int:
    """How many threads are worth starting for large work."""
    if hasattr(os, "sched_getaffinity"):
        return min(len(os.sched_getaffinity(0)), _MAX_THREADS)
    return min(os.cpu_count() or 1, _MAX_THREADS)
