"""Decide when a kernel is worth compiling, and compile it without making the caller wait.

Loading llvmlite and compiling take a few tenths of a second, as long as NumPy takes for ten million
colors. A script that calls once would never earn that back. So NumPy does the work until a kernel
has proved to be in steady use, and goes on doing it while a thread compiles.
"""

import os
import threading
from collections import Counter
from contextlib import suppress
from importlib.util import find_spec

from .kernel import BlockFunction, Kernel

# Each compiled call first spends a few milliseconds gathering the constants of its conditions.
SMALLEST_ARRAY = 750_000
# How many colors a kernel must have done, in earlier calls, before it is compiled.
PROOF_OF_USE = 3_000_000

_colors_done: Counter[tuple[str, ...]] = Counter()
_threads: dict[tuple[str, ...], threading.Thread] = {}
_ready: set[tuple[str, ...]] = set()


def fastest(kernel: Kernel, size: int) -> BlockFunction:
    """The quickest way that there is now to run the kernel on this many colors."""
    if size < SMALLEST_ARRAY:
        return kernel.by_numpy
    if kernel.name in _ready:
        from .compiled.compiler import compiled

        return compiled(kernel)
    in_steady_use = _colors_done[kernel.name] >= PROOF_OF_USE
    if in_steady_use and kernel.name not in _threads and find_spec("llvmlite"):
        thread = threading.Thread(target=_compile, args=(kernel,))
        with suppress(RuntimeError):  # A program that is ending can start no thread.
            thread.start()
            _threads[kernel.name] = thread
    _colors_done[kernel.name] += size
    return kernel.by_numpy


def _compile(kernel: Kernel) -> None:
    # An installed llvmlite may not load, and some systems forbid running new code.
    with suppress(ImportError, OSError):
        from .compiled.compiler import compiled

        # Python waits for this thread at exit, since LLVM cannot be stopped halfway.
        if threading.main_thread().is_alive():
            compiled(kernel)
            _ready.add(kernel.name)


def wait() -> None:
    """Return once nothing is being compiled."""
    for thread in list(_threads.values()):
        thread.join()


if hasattr(os, "register_at_fork"):
    # A child would inherit the locks of an unfinished import, without the thread to release them.
    os.register_at_fork(before=wait)
