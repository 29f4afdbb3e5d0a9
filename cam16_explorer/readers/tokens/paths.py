"""Places in a JSON document, and the two ways in which tokens refer to them."""

from typing import Any
from urllib.parse import unquote

from cam16_explorer.readers.aliases import Unresolved
from cam16_explorer.text.numbers import quoted

Path = tuple[str, ...]


def path_of(reference: Any) -> Path:
    """The steps of "{group.token}" or of the JSON pointer "#/group/token"."""
    text = str(reference).strip()
    if text.startswith("{") and text.endswith("}"):
        return tuple(text[1:-1].strip().split("."))
    if not text.startswith("#/"):
        raise not_found(text)
    steps = unquote(text[2:]).split("/")
    return tuple(step.replace("~1", "/").replace("~0", "~") for step in steps)


def not_found(reference: Any) -> Unresolved:
    return Unresolved(f"it refers to {quoted(str(reference), 80)}, which is not in this file.")


def descend(node: Any, path: Path) -> tuple[Any, Path]:
    """Follow a path as far as it leads. Returns the node there, and the steps that are left."""
    for taken, step in enumerate(path):
        if isinstance(node, dict) and step in node:
            node = node[step]
        elif isinstance(node, list) and step in map(str, range(min(len(node), 1000))):
            node = node[int(step)]
        else:
            return node, path[taken:]
    return node, ()
