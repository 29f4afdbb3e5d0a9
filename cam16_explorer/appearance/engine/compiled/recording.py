"""Numbers that do no arithmetic, but write down what is asked of them as LLVM instructions."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

LANES = 16  # Several vector registers' worth: the processor works on one while another waits.

# Instructions, in which {0} is the first argument and {last} the result of the one before.
Steps: TypeAlias = tuple[str, ...]
Program: TypeAlias = Sequence[tuple[Steps, tuple[int, ...]]]

_CONSTANT = (
    "getelementptr double, ptr %constants, i64 {0}",
    "load double, ptr {last}",
    "insertelement {real} poison, double {last}, i32 0",
    "shufflevector {real} {last}, {real} poison, <{lanes} x i32> zeroinitializer",
)
_ROW = "mul i64 %columns, {0}", "getelementptr double, ptr %column, i64 {last}"
_LOAD = *_ROW, "load {real}, ptr {last}, align 8"
_STORE = *_ROW, "store {real} %v{1}, ptr {last}, align 8"
_MODULE = """
declare {real} @llvm.sqrt.v{lanes}f64({real})
declare {real} @llvm.fabs.v{lanes}f64({real})
declare {real} @llvm.fmuladd.v{lanes}f64({real}, {real}, {real})
declare {real} @llvm.copysign.v{lanes}f64({real}, {real})

define void @kernel(ptr %table, i64 %columns, ptr %constants) nounwind {{
start:
    br label %loop
loop:
    %index = phi i64 [0, %start], [%next, %loop]
    %column = getelementptr double, ptr %table, i64 %index
    {body}
    %next = add i64 %index, {lanes}
    %more = icmp ult i64 %next, %columns
    br i1 %more, label %loop, label %done
done:
    ret void
}}
"""


def module_text(program: Program) -> str:
    """A function that runs along the rows of a table whose width is a multiple of `LANES`."""
    types = {"real": "double", "bits": "i64", "truth": "i1"}
    words = {name: f"<{LANES} x {element}>" for name, element in types.items()}
    words["lanes"] = str(LANES)
    lines = []
    for number, (steps, arguments) in enumerate(program):
        last = ""
        for index, step in enumerate(steps):
            line = step.format(*arguments, last=last, **words)
            is_final = index == len(steps) - 1
            last = f"%v{number}" if is_final else f"%v{number}.{index}"
            lines.append(line if line.startswith("store") else f"{last} = {line}")
    return _MODULE.format(body="\n".join(lines), **words)


class Recording:
    """A program and, apart from it, its constants: one compilation then serves all conditions."""

    def __init__(self) -> None:
        self.program: list[tuple[Steps, tuple[int, ...]]] = []
        self.constants: list[float] = []

    def add(self, steps: Steps, *arguments: int) -> "Symbol":
        self.program.append((steps, arguments))
        return Symbol(self, len(self.program) - 1)

    def number_of(self, value: "Symbol | float") -> int:
        if isinstance(value, Symbol):
            return value.number
        self.constants.append(float(value))
        return self.add(_CONSTANT, len(self.constants) - 1).number

    def load(self, row: int) -> "Symbol":
        return self.add(_LOAD, row)

    def store(self, row: int, value: "Symbol | float") -> None:
        self.add(_STORE, row, self.number_of(value))


Operation: TypeAlias = Callable[..., "Symbol"]


def _operation(*steps: str) -> Operation:
    """A function that records these steps. At least one of its operands must be a Symbol."""

    def record(*operands: "Symbol | float") -> "Symbol":
        for operand in operands:
            if isinstance(operand, Symbol):
                recording = operand.recording
                return recording.add(steps, *map(recording.number_of, operands))
        raise TypeError("Use `math` for a value that does not depend on the color.")

    return record


def _arithmetic(name: str) -> tuple[Operation, Operation]:
    """An operator and its reflection. They round as NumPy's do, which keeps black exactly zero."""
    start = name + " {real} "
    return _operation(start + "%v{0}, %v{1}"), _operation(start + "%v{1}, %v{0}")


def _comparison(name: str) -> Operation:
    return _operation(
        "fcmp " + name + " {real} %v{0}, %v{1}",
        "select {truth} {last}, {real} splat (double 1.0), {real} zeroinitializer",
    )


def on_bits(*steps: tuple[str, int]) -> Operation:
    """An operation on a number's 64 bits. Each step is an instruction and its constant."""
    return _operation(
        "bitcast {real} %v{0} to {bits}",
        *(f"{name} {{bits}} {{last}}, splat (i64 {constant})" for name, constant in steps),
        "bitcast {bits} {last} to {real}",
    )


sqrt = _operation("call {real} @llvm.sqrt.v{lanes}f64({real} %v{0})")
copysign = _operation("call {real} @llvm.copysign.v{lanes}f64({real} %v{0}, {real} %v{1})")
multiply_add = _operation(
    "call {real} @llvm.fmuladd.v{lanes}f64({real} %v{0}, {real} %v{1}, {real} %v{2})"
)
where = _operation(
    "fcmp une {real} %v{0}, zeroinitializer", "select {truth} {last}, {real} %v{1}, {real} %v{2}"
)


class Symbol:
    """A number that is not known yet. Comparisons give 1 or 0, so truth is a number too."""

    __array_ufunc__ = None  # NumPy's scalars then leave the operation to us.

    def __init__(self, recording: Recording, number: int) -> None:
        self.recording, self.number = recording, number

    __add__, __radd__ = _arithmetic("fadd")
    __sub__, __rsub__ = _arithmetic("fsub")
    __mul__, __rmul__ = _arithmetic("fmul")
    __and__, __rand__ = _arithmetic("fmul")  # For 1 and 0, "and" is the product.
    __truediv__, __rtruediv__ = _arithmetic("fdiv")
    __lt__ = _comparison("olt")
    __le__ = _comparison("ole")
    __gt__ = _comparison("ogt")
    __ge__ = _comparison("oge")
    __eq__ = _comparison("oeq")  # type: ignore[assignment]
    __neg__ = _operation("fneg {real} %v{0}")
    __abs__ = _operation("call {real} @llvm.fabs.v{lanes}f64({real} %v{0})")

    def __round__(self) -> "Symbol":
        """To the nearest whole number, for sizes below 2^51: the sum has no room for a fraction."""
        return self + 1.5 * 2**52 - 1.5 * 2**52

    def __mod__(self, period: float) -> "Symbol":
        rest = self - round(self / period) * period
        return rest + period * (rest < 0)

    def __pow__(self, exponent: int) -> "Symbol":
        return self * self if exponent == 2 else NotImplemented

    def __bool__(self) -> bool:
        raise TypeError("A kernel cannot branch on a color. Use xp.where.")
