"""Tell tokens from groups, and turn the values that JSON gives colors into text."""

import re
from typing import Any

from cam16_explorer.readers.aliases import Unresolved
from cam16_explorer.readers.json_document import is_number
from cam16_explorer.text.css import is_meant_as_color
from cam16_explorer.text.numbers import quoted

# The spaces that have a CSS function of their own, and those that are written with color().
_FUNCTIONS = ("hsl", "hwb", "lab", "lch", "oklab", "oklch")
_PREDEFINED = re.compile(r"srgb(-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz-d(50|65)")
_SPACE_KEYS = {"colorSpace", "color-space"}
# Files from before the standard write "value" without the dollar sign, beside such keys.
_ABOUT_A_TOKEN = ("type", "name", "description", "comment", "original", "attributes", "rawValue")


def is_token(node: Any) -> bool:
    if not isinstance(node, dict):
        return False
    if "$value" in node or "$ref" in node:
        return True
    if "value" not in node:
        return False
    # In a group, "value" is the name of one color among several.
    others = [
        child
        for key, child in node.items()
        if key != "value" and key not in _ABOUT_A_TOKEN and not key.startswith("$")
    ]
    own = node["value"]
    is_itself_a_token = isinstance(own, dict) and _is_member(own.get("$value", own.get("value")))
    return not is_itself_a_token and not any(map(_is_member, others))


def _is_member(child: Any) -> bool:
    if isinstance(child, str):
        return is_meant_as_color(child)
    return isinstance(child, dict) and ("$value" in child or isinstance(child.get("value"), str))


def is_group(node: Any) -> bool:
    return isinstance(node, dict) and not is_token(node)


def has_components(value: Any) -> bool:
    """Whether the value is a color that states its space, as tokens and Xcode's color sets do."""
    return isinstance(value, dict) and "components" in value and bool(value.keys() & _SPACE_KEYS)


def has_channels(value: Any) -> bool:
    """Whether the value is an object with r, g and b, or with h, s and l."""
    return isinstance(value, dict) and any(
        all(is_number(value.get(key)) for key in keys) for keys in ("rgb", "hsl")
    )


def as_text(value: Any) -> str:
    """A color token's value, whose aliases have been resolved, as CSS."""
    if isinstance(value, str):
        return value.strip()
    if not isinstance(value, dict):
        raise Unresolved("its value is not a color.")
    if has_components(value):
        return _components_text(value)
    if isinstance(value.get("hex"), str):
        return str(value["hex"])
    if all(is_number(value.get(key)) for key in "rgb"):
        full = 1 if max(value[key] for key in "rgb") <= 1 else 255
        shares = " ".join(str(value[key] / full) for key in "rgb")
        return f"color(srgb {shares} / {_alpha(value, 'a')})"
    if has_channels(value):
        full = 1 if max(value["s"], value["l"]) <= 1 else 100
        shares = " ".join(f"{100 * value[key] / full}%" for key in "sl")
        return f"hsl({value['h']} {shares} / {_alpha(value, 'a')})"
    raise Unresolved("its value has neither components nor hex.")


def _alpha(value: dict[str, Any], key: str) -> Any:
    """A null is no alpha. CSS would take it for "none", which is transparent."""
    return 1 if value.get(key) is None else value[key]


def _from_Xcode(value: dict[str, Any]) -> dict[str, Any]:
    """Its channels are text: "0.800", or from 0 to 255 as "204" or "0xCC"."""
    try:
        texts = [str(value["components"][name]) for name in ("red", "green", "blue")]
        is_text = isinstance(value["components"]["red"], str)
        shares = []
        for text in texts:
            is_level = is_text and "." not in text
            shares.append(int(text, 0) / 255 if is_level else float(text))
    except (KeyError, TypeError, ValueError, OverflowError):
        raise Unresolved("it needs red, green and blue as numbers.") from None
    space = (
        str(value["color-space"]).removeprefix("extended-").replace("linear-srgb", "srgb-linear")
    )
    return {"colorSpace": space, "components": shares, "alpha": value["components"].get("alpha", 1)}


def _components_text(value: dict[str, Any]) -> str:
    if "colorSpace" not in value:
        value = _from_Xcode(value)
    space, components = str(value["colorSpace"]).lower(), value["components"]
    if space not in _FUNCTIONS and not _PREDEFINED.fullmatch(space):
        raise Unresolved(f"its color space, {quoted(space)}, is not one of the format's.")
    if not isinstance(components, list) or len(components) != 3:
        raise Unresolved("it needs three components.")
    if None in components:
        raise Unresolved("one of its components is null.")
    if space == "srgb" and any(is_number(each) and each > 2 for each in components):
        raise Unresolved("its components must be from 0 to 1.")
    template = "{} {}% {}%" if space in ("hsl", "hwb") else "{} {} {}"
    numbers = template.format(*components).replace("none%", "none")
    opening = f"{space}(" if space in _FUNCTIONS else f"color({space} "
    return f"{opening}{numbers} / {_alpha(value, 'alpha')})"
