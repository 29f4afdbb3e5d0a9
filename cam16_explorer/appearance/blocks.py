"""Run an elementwise function over large arrays: in blocks that stay in cache, on every core."""

import os
import threading
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..colorimetry.arrays import Array, Mask

# Smaller blocks leave threads queuing for the interpreter lock; larger ones make BLAS start its own.
BLOCK = 32768
_MAX_THREADS = 4  # more would only queue for the interpreter lock

Kernel = Callable[..., tuple[Sequence[Array], Mask]]


def map_blocks(kernel: Kernel, inputs: Sequence[NDArray[Any]], outputs: Sequence[Array]) -> None:
    """Fill `outputs`. The kernel gives their blocks, and where to keep them; the rest is NaN.

    Inputs are broadcast and cast to float64 a block at a time, so working memory is constant.
    """
    size = outputs[0].size
    threads = max(1, min(_cores(), _MAX_THREADS, size // (4 * BLOCK)))
    errors: list[BaseException] = []
    if size > BLOCK:
        _keep_freed_memory()

    def work(part: int) -> None:
        blocks = np.nditer(
            [*inputs, *outputs],
            flags=["external_loop", "buffered", "ranged", "zerosize_ok"],
            op_flags=[["readonly"]] * len(inputs) + [["readwrite"]] * len(outputs),  # type: ignore[arg-type]
            op_dtypes=[np.float64] * (len(inputs) + len(outputs)),
            casting="same_kind",
            order="C",
            buffersize=BLOCK,
        )
        blocks.iterrange = (size * part // threads, size * (part + 1) // threads)
        with blocks, np.errstate(all="ignore"):
            for block in blocks:
                results, valid = kernel(*block[: len(inputs)])
                spoiled = None if valid.all() else ~valid
                for target, result in zip(block[len(inputs) :], results, strict=True):
                    target[...] = result
                    if spoiled is not None:
                        target[spoiled] = np.nan

    def work_apart(part: int) -> None:
        try:
            work(part)
        except BaseException as error:
            errors.append(error)

    # Threads made for the call, unlike a pool, leave nothing behind to break a later fork.
    others = [threading.Thread(target=work_apart, args=(part,)) for part in range(1, threads)]
    for thread in others:
        thread.start()
    work_apart(0)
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
