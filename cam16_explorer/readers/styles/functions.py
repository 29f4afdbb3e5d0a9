"""The color functions that Sass and Less have built in, written as the CSS that means the same."""

import re

from .declarations import first_call

# {0} is the color. {1} is the amount, as a number without its unit.
_OF_COLOR_AND_AMOUNT = {
    "lighten": "hsl(from {0} h s min(l + {1}, 100))",
    "darken": "hsl(from {0} h s max(l - {1}, 0))",
    "saturate": "hsl(from {0} h min(s + {1}, 100) l)",
    "desaturate": "hsl(from {0} h max(s - {1}, 0) l)",
    "adjust-hue": "hsl(from {0} calc(h + {1}) s l)",
    "spin": "hsl(from {0} calc(h + {1}) s l)",
    "tint": "color-mix(in srgb, white {1}%, {0})",
    "shade": "color-mix(in srgb, black {1}%, {0})",
    "fade": "alpha(from {0} / {1}%)",
    "transparentize": "alpha(from {0} / max(alpha - {1}, 0))",
}
_OF_COLOR = {
    "grayscale": "hsl(from {0} h 0 l)",
    "complement": "hsl(from {0} calc(h + 180) s l)",
}
_NAMES = "|".join([*_OF_COLOR_AND_AMOUNT, *_OF_COLOR, "mix"])
_MOST_CALLS = 30
_AMOUNT = re.compile(r"([-+]?[\d.]+)(?:%|deg)?")


def as_CSS(value: str) -> str:
    """A call that is of any other form stays as it is."""
    name = re.search(rf"(?<![\w-])(?:color\.)?({_NAMES})\(", value)
    if name is None or value.count("(") > _MOST_CALLS:
        return value
    call = first_call(value, re.escape(name[0].removesuffix("(")))
    if call is None:
        return value
    before, arguments, after = call
    written = _written(name[1], [as_CSS(argument) for argument in arguments])
    return before + written + as_CSS(after) if written else value


def _written(function: str, arguments: list[str]) -> str | None:
    if function == "mix" and len(arguments) == 2:
        arguments = [*arguments, "50%"]
    *colors, last = arguments
    amount = _AMOUNT.fullmatch(last)
    if function in _OF_COLOR and not colors:
        return _OF_COLOR[function].format(last)
    if amount and function == "mix" and len(colors) == 2:
        return f"color-mix(in srgb, {colors[0]} {amount[1]}%, {colors[1]})"
    if amount and function in _OF_COLOR_AND_AMOUNT and len(colors) == 1:
        return _OF_COLOR_AND_AMOUNT[function].format(colors[0], amount[1])
    return None
