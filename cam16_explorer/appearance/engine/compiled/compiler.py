"""Record a kernel, have LLVM compile it for this processor, and run it on blocks."""

import ctypes
import math
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np
from llvmlite import binding as llvm

from cam16_explorer.colorimetry.arrays import Array, Mask
from cam16_explorer.colorimetry.backends import ARRAYS, FLOATS, Backend, Kernel, Value, Vector

from . import elementary
from .recording import LANES, Program, Recording, Symbol, copysign, module_text, sqrt, where

# No real color has such a number, and NumPy reduces such angles more exactly.
_LARGEST = 1e7


def _take(table: Sequence[float], index: Symbol) -> Value:
    result: Value = table[0]
    for position, entry in enumerate(table[1:], start=1):
        result = where(index == position, entry, result)
    return result


SYMBOLS: Backend = Backend(
    sqrt=sqrt,
    power=lambda base, exponent: elementary.exp(elementary.log(base) * exponent),
    tan=elementary.tan,
    arctan2=elementary.arctan2,
    odd=lambda f, x: copysign(f(abs(x), SYMBOLS), x),
    where=where,
    apply=FLOATS.apply,
    each=lambda f, vector: [f(x, SYMBOLS) for x in vector],
    count=lambda edges, x: sum(x >= edge for edge in edges),
    take=_take,
)


@cache
def _machine_code(program: Program) -> Callable[[int, int, int], None]:
    llvm.check_jit_execution()
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    machine = llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(
        cpu=llvm.get_host_cpu_name(), features=llvm.get_host_cpu_features().flatten(), jit=True
    )
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(module_text(program)), machine)
    engine.finalize_object()
    signature = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_int64, ctypes.c_void_p)
    function = signature(engine.get_function_address("kernel"))
    vars(function)["engine"] = engine  # The code lives only as long as its engine.
    return function


def compiled(kernel: Kernel) -> Callable[[Vector], tuple[Sequence[Array], Mask]]:
    """The kernel as a function of three rows. Raises OSError where a system forbids new code."""
    recording = Recording()
    results, valid = kernel([recording.load(row) for row in range(3)], SYMBOLS)
    for row, result in enumerate((*results, valid), start=3):
        recording.store(row, result)
    run, constants = _machine_code(tuple(recording.program)), np.array(recording.constants)

    def on_block(given: Vector) -> tuple[Sequence[Array], Mask]:
        # The machine code touches this table alone, never a caller's array.
        count = len(given[0])
        table = np.empty((3 + len(results) + 1, math.ceil(count / LANES) * LANES))
        table[:3, count:] = 0
        for row, values in enumerate(given):
            table[row, :count] = values
        if (table[:3] > _LARGEST).any() or (table[:3] < -_LARGEST).any():
            return kernel(given, ARRAYS)
        run(table.ctypes.data, table.shape[1], constants.ctypes.data)
        return list(table[3:-1, :count]), table[-1, :count] != 0

    return on_block
