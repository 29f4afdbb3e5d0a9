"""Work out a CSS color. ColorAide reads and converts those of level 4, and level 5 builds on them."""

import math
import re
from collections.abc import Mapping

from coloraide import Color

from cam16_explorer.errors import InputError

from .css_math import Node, between, not_worked_out, parsed, quantity, shown, significant
from .numbers import quoted

# For each function, ColorAide's space, and how many of CSS's units make one of its own.
_SPACES = {
    "rgb": ("srgb", {"r": 255, "g": 255, "b": 255}),
    "hsl": ("hsl", {"h": 1, "s": 100, "l": 100}),
    "hwb": ("hwb", {"h": 1, "w": 100, "b": 100}),
    "lab": ("lab", {"l": 1, "a": 1, "b": 1}),
    "lch": ("lch", {"l": 1, "c": 1, "h": 1}),
    "oklab": ("oklab", {"l": 1, "a": 1, "b": 1}),
    "oklch": ("oklch", {"l": 1, "c": 1, "h": 1}),
}
_LIGHTNESS_TOP = {"lab": 100, "lch": 100, "oklab": 1, "oklch": 1}
_HUE_METHODS = ("shorter", "longer", "increasing", "decreasing")
_FROM_THE_PAGE = re.compile(
    r"currentcolor|accentcolor(text)?|button(border|face|text)|(canvas|field|highlight|mark)(text)?"
    r"|(active|gray|link|visited)text|selecteditem(text)?"
)


class Evaluation:
    """The work on one color's text, and what was done to it on the way."""

    def __init__(self) -> None:
        self.is_clamped = False
        self.chose_light = False

    def color_of(self, text: str) -> Color:
        return self._color(parsed(text))

    def _color(self, nodes: list[Node]) -> Color:
        if len(nodes) != 1 or nodes[0].type not in ("function", "ident", "hash"):
            raise _not_a_color(nodes)
        (node,) = nodes
        if node.type != "function":
            return _named(node)
        name = node.lower_name
        arguments = between(node.arguments, ",")
        if name == "color-mix":
            return self._mixed(arguments)
        if name == "light-dark" and len(arguments) == 2:
            self.chose_light = True
            return self._color(arguments[0])
        if name == "contrast-color":
            ground = self._color(significant(node.arguments))
            return Color(
                "white" if ground.contrast("white") >= ground.contrast("black") else "black"
            )
        if name == "device-cmyk":
            raise InputError("device-cmyk() needs a profile to be a color.")
        if name in ("rgb", "rgba") and len(arguments) == 2:  # as Sass and Tokens Studio write it
            return self._with_alpha(self._color(arguments[0]), arguments[1])
        if name == "alpha":
            origin, *alpha = between(node.arguments, "/")
            color = self._color(origin[1:])
            return self._with_alpha(color, alpha[0]) if alpha else color
        if name.removesuffix("a") not in (*_SPACES, "color"):
            raise not_worked_out(name)
        return self._from_channels(name.removesuffix("a"), significant(node.arguments))

    def _with_alpha(self, color: Color, nodes: list[Node]) -> Color:
        if len(nodes) != 1:
            raise InputError(f"{shown(nodes)} is not an alpha.")
        value, unit = quantity(nodes[0], {"alpha": color.alpha(nans=False)})
        return color.set("alpha", value / 100 if unit == "%" else value)

    def _from_channels(self, function: str, nodes: list[Node]) -> Color:
        """A function of level 4, whose channels may be calculated or taken from another color."""
        origin = None
        if len(nodes) > 1 and _word(nodes[0]) == "from":
            origin, nodes = self._color([nodes[1]]), nodes[2:]
        opening = f"{function}("
        if function == "color":
            space = _space_named(nodes[:1])
            units = dict.fromkeys("xyz" if space.startswith("xyz") else "rgb", 1)
            opening, nodes = f"color({_word(nodes[0])} ", nodes[1:]
        else:
            space, units = _SPACES[function]
        names: dict[str, float] = {}
        if origin is not None:
            coordinates = zip(units.items(), origin.convert(space).coords(nans=False), strict=True)
            names = {name: unit * value for (name, unit), value in coordinates}
            names["alpha"] = origin.alpha(nans=False)

        text = opening + " ".join(_channel_text(node, names) for node in nodes) + ")"
        try:
            color = Color(text)
        except (ValueError, ArithmeticError):
            raise InputError(
                f"{quoted(text)} is not valid CSS: {function}() takes three plain numbers, "
                "between spaces, and a closing parenthesis."
            ) from None
        if origin is not None and "/" not in nodes:
            color.set("alpha", names["alpha"])
        return self._clamped(color, function, is_relative=origin is not None)

    def _clamped(self, color: Color, function: str, is_relative: bool) -> Color:
        """CSS clamps some channels as it parses them, and ColorAide does not."""
        before = color.coords(nans=False)
        if function in _LIGHTNESS_TOP and not color.is_nan("l"):
            color.set("l", min(max(before[0], 0), _LIGHTNESS_TOP[function]))
        if function in ("lch", "oklch", "hsl") and before[1] < 0:
            color[1] = 0
        if color.coords(nans=False) != before:
            self.is_clamped = True
        is_bounded = function in ("rgb", "hsl", "hwb") and not is_relative
        if is_bounded and not color.convert("srgb").in_gamut(tolerance=1e-9):
            self.is_clamped = True
            return color.convert("srgb").clip()
        return color

    def _mixed(self, arguments: list[list[Node]]) -> Color:
        space, hue = "oklab", "shorter"
        method = [_word(node) for node in arguments[0]]
        if method[:1] == ["in"]:
            space = _space_named(arguments[0][1:2])
            hue = method[2] if len(method) > 2 else hue
            arguments = arguments[1:]
        if hue not in _HUE_METHODS or not arguments:
            raise InputError("color-mix() takes a space and colors, as in (in oklab, red, blue).")
        parts = [self._share_and_color(nodes) for nodes in arguments]
        stated = [share for share, _ in parts if share is not None]
        rest = max(100 - sum(stated), 0) / max(len(parts) - len(stated), 1)
        total = 0.0
        mix = None
        for stated_share, color in parts:
            share = rest if stated_share is None else stated_share
            total += share
            if mix is None:
                mix = color
            else:
                progress = share / total if total else 0.5
                mix = mix.mix(color, progress, space=space, hue=hue, carryforward=True)
        assert mix is not None
        return mix.set("alpha", mix.alpha(nans=False) * min(total / 100, 1))

    def _share_and_color(self, nodes: list[Node]) -> tuple[float | None, Color]:
        """A color with its percentage, which may stand before or after it, or be left out."""
        if len(nodes) != 2:
            return None, self._color(nodes)
        is_first = nodes[0].type == "percentage" or getattr(nodes[0], "lower_name", "") == "calc"
        share, color = nodes if is_first else reversed(nodes)
        value, unit = quantity(share, {})
        if unit != "%":
            raise InputError(f"In color-mix(), {shown([share])} must be a percentage.")
        return min(max(value, 0), 100), self._color([color])


def _word(node: Node) -> str:
    return str(node.lower_value) if node.type == "ident" else ""


def _named(node: Node) -> Color:
    if _FROM_THE_PAGE.fullmatch(_word(node)):
        raise InputError(f"{node.value} takes its value from a web page, so it has none here.")
    try:
        return Color(_word(node) or f"#{node.value}")
    except ValueError:
        raise _not_a_color([node]) from None


def _not_a_color(nodes: list[Node]) -> InputError:
    return InputError(
        f"{shown(nodes)} is not a color. Try #3366cc, a CSS color, XYZ 17 15 59 or JCh 50 40 270."
    )


def _space_named(nodes: list[Node]) -> str:
    """ColorAide's name for the space that one word names."""
    word = "".join(map(_word, nodes))
    space = "xyz-d65" if word == "xyz" else word.removeprefix("--")
    if space not in Color.CS_MAP:
        cause = "needs its profile" if word.startswith("--") else "is not known"
        raise InputError(f"The color space {shown(nodes)} {cause}.")
    return space


def _channel_text(node: Node, names: Mapping[str, float]) -> str:
    if node.type == "literal":
        return str(node.value)
    if _word(node) == "none":
        return "none"
    value, unit = quantity(node, names)
    if not (math.isfinite(value) and abs(value) < 1e30):
        raise InputError(f"A number in {shown([node])} is too large.")
    return f"{value:.20f}{unit}"
