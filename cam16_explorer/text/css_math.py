"""CSS's calc() and its kin, as far as numbers, percentages and angles go."""

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import tinycss2

from cam16_explorer.errors import InputError

from .numbers import quoted

Node = Any  # one of tinycss2's tokens, blocks and functions

_MAX_DEPTH = 32
_DEGREES = {"deg": 1.0, "grad": 0.9, "rad": 180 / math.pi, "turn": 360.0}
_CONSTANTS = {"pi": math.pi, "e": math.e, "infinity": 1e20, "-infinity": -1e20}
# These keep the unit of their arguments.
_KEEPING_UNIT: dict[str, Callable[..., float]] = {
    "calc": lambda x: x,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "clamp": lambda low, x, high: max(low, min(x, high)),
    "abs": abs,
    "hypot": math.hypot,
    "mod": operator.mod,
    "rem": math.fmod,
    "round": lambda x, step=1: math.floor(x / step + 0.5) * step,
}
_GIVING_NUMBERS: dict[str, Callable[..., float]] = {
    "sign": lambda x: (x > 0) - (x < 0),
    "pow": math.pow,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log": math.log,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
}
_GIVING_ANGLES: dict[str, Callable[..., float]] = {
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "atan2": math.atan2,
}


class Quantity(NamedTuple):
    value: float
    unit: str = ""  # "%", "deg", or none


def parsed(text: str) -> list[Node]:
    depth = 0
    for character in text:
        if character in "([{":
            depth += 1
        elif character in ")]}":
            depth -= 1
        if depth > _MAX_DEPTH:
            raise InputError(f"{quoted(text)} is nested more than {_MAX_DEPTH} levels deep.")
    return significant(tinycss2.parse_component_value_list(text))


def significant(nodes: list[Node]) -> list[Node]:
    return [node for node in nodes if node.type not in ("whitespace", "comment")]


def between(nodes: list[Node], separator: str) -> list[list[Node]]:
    """The runs of nodes between commas, or between slashes."""
    runs: list[list[Node]] = [[]]
    for node in significant(nodes):
        if node == separator:
            runs.append([])
        else:
            runs[-1].append(node)
    return runs


def shown(nodes: list[Node]) -> str:
    """Nodes as they were written, for a message."""
    return quoted(" ".join("?" if node.type == "error" else _text(node) for node in nodes))


def _text(node: Node) -> str:
    try:
        return str(node.serialize())
    except TypeError:  # It holds something that is no token of CSS.
        return f"{getattr(node, 'name', '')}(…)"


def calculate(text: str) -> float:
    """The value of arithmetic such as "0.5 + 6 * 0.04"."""
    value, unit = _sum(parsed(text), {})
    return value / 100 if unit == "%" else value


def quantity(node: Node, names: Mapping[str, float]) -> Quantity:
    """The value of a number, a name or a function. `names` are those of a relative color."""
    if node.type == "number":
        return Quantity(node.value)
    if node.type == "percentage":
        return Quantity(node.value, "%")
    if node.type == "dimension" and node.lower_unit in _DEGREES:
        return Quantity(node.value * _DEGREES[node.lower_unit], "deg")
    if node.type == "ident" and node.lower_value in names:
        return Quantity(names[node.lower_value])
    if node.type == "ident" and node.lower_value in _CONSTANTS:
        return Quantity(_CONSTANTS[node.lower_value])
    if node.type == "() block":
        return _sum(significant(node.content), names)
    if node.type == "function":
        return _called(node, names)
    raise InputError(f"{shown([node])} is not a number that can be worked out here.")


def _called(function: Node, names: Mapping[str, float]) -> Quantity:
    name = function.lower_name
    if name not in _KEEPING_UNIT | _GIVING_NUMBERS | _GIVING_ANGLES:
        raise not_worked_out(name)
    arguments = [_sum(nodes, names) for nodes in between(function.arguments, ",")]
    values = [value for value, _ in arguments]
    unit = _common_unit(arguments)
    if name in ("sin", "cos", "tan") and unit == "deg":
        values = [math.radians(value) for value in values]
    try:
        if name in _KEEPING_UNIT:
            return Quantity(_KEEPING_UNIT[name](*values), unit)
        if name in _GIVING_NUMBERS:
            return Quantity(_GIVING_NUMBERS[name](*values))
        return Quantity(math.degrees(_GIVING_ANGLES[name](*values)), "deg")
    except (ArithmeticError, TypeError, ValueError):
        raise InputError(f"{shown([function])} has no value.") from None


def not_worked_out(function_name: str) -> InputError:
    if function_name in ("var", "env", "attr"):
        return InputError(
            f"{function_name}() takes its value from a web page, so it has none here."
        )
    return InputError(f"The function {quoted(function_name)} is not worked out here.")


def _common_unit(quantities: list[Quantity]) -> str:
    units = {unit for _, unit in quantities}
    if "%" in units and len(units) > 1:
        raise InputError("A percentage and a plain number cannot be added or compared.")
    return max(units)  # Any unit sorts after the empty one of a plain number.


def _sum(nodes: list[Node], names: Mapping[str, float]) -> Quantity:
    """Operands and operators take turns. Products are worked out as they come, and then added."""
    if len(nodes) % 2 == 0:
        raise InputError(f"{shown(nodes)} is not a whole sum. A + or a - needs spaces around it.")
    terms = [quantity(nodes[0], names)]
    for sign, node in zip(nodes[1::2], nodes[2::2], strict=True):
        value, unit = quantity(node, names)
        last = terms[-1]
        if sign == "+":
            terms.append(Quantity(value, unit))
        elif sign == "-":
            terms.append(Quantity(-value, unit))
        elif sign == "*":
            terms[-1] = Quantity(last.value * value, last.unit or unit)
        elif sign == "/" and value != 0:
            terms[-1] = Quantity(last.value / value, "" if unit else last.unit)
        else:
            raise InputError(f"{shown(nodes)} has no value.")
    return Quantity(sum(value for value, _ in terms), _common_unit(terms))
