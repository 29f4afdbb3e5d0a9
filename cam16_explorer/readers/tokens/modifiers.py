"""The changes that Tokens Studio makes to a color token, written as CSS."""

from typing import Any

from cam16_explorer.errors import InputError
from cam16_explorer.readers.aliases import Unresolved
from cam16_explorer.text.css_math import calculate
from cam16_explorer.text.numbers import quoted

from .values import as_text

_MODIFIED_CHANNELS = {
    "srgb": ("color(from {color} srgb {r} {g} {b})", 1),
    "p3": ("color(from {color} display-p3 {r} {g} {b})", 1),
    "hsl": ("hsl(from {color} h s {l})", 100),
    "lch": ("lch(from {color} {l} calc(c * {rest}) h)", 100),
}


def modified(value: Any, modifier: Any) -> str:
    if not isinstance(modifier, dict):
        raise Unresolved("its Tokens Studio modifier is damaged.")
    kind, space = str(modifier.get("type")), str(modifier.get("space"))
    try:
        amount = calculate(str(modifier.get("value")))
    except InputError as error:
        raise Unresolved(f"its Tokens Studio modifier has no amount. {error}") from None
    amount = min(max(amount, 0), 1)
    color = as_text(value)
    if kind == "alpha":
        return f"alpha(from {color} / {amount})"
    if kind not in ("mix", "lighten", "darken") or space not in _MODIFIED_CHANNELS:
        change = quoted(f"{kind} in {space}")
        raise Unresolved(f"Tokens Studio's modifier {change} is not applied here.")
    if kind == "mix":
        space = "display-p3" if space == "p3" else space
        return f"color-mix(in {space}, {color}, {as_text(modifier.get('color'))} {100 * amount}%)"
    # Each channel in braces moves that share of the way to its top, or to 0.
    template, top = _MODIFIED_CHANNELS[space]
    goal = top if kind == "lighten" else 0
    moved = {name: f"calc({name} + {amount} * ({goal} - {name}))" for name in "rgbl"}
    return template.format(color=color, rest=1 - amount, **moved)
