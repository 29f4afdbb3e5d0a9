"""Give each group what it inherits through $extends, or through a $ref to another group."""

from typing import Any

from cam16_explorer.readers.account import Account, check_count
from cam16_explorer.readers.aliases import Aliases, Unresolved

from .paths import Path, descend, not_found, path_of
from .values import is_group

_Object = dict[str, Any]


class Inheritance:
    def __init__(self, document: Any, account: Account) -> None:
        self._document = document
        self._account = account
        self._groups: Aliases[Path, _Object] = Aliases(self._group_at)
        self._merged_count = 0
        # A group is expanded again for those that inherit from it.
        self._reported: set[Path] = set()

    def expanded(self, node: Any, path: Path = ()) -> Any:
        """A copy of the node in which no group refers to another."""
        key = self._key_of_parent(node)
        if key is None and not is_group(node):
            return node
        own = {name: self.expanded(node[name], (*path, name)) for name in node if name != key}
        if key is None:
            return own
        try:
            return self._merged(self._groups.value_of(path_of(node[key])), own)
        except Unresolved as reason:
            if path not in self._reported:
                self._reported.add(path)
                self._account.skip(f"group {'.'.join(path)}", str(reason))
            return own

    def _key_of_parent(self, node: Any) -> str | None:
        """The key under which a group names the one that it inherits from, if it does."""
        if not isinstance(node, dict) or "$value" in node:
            return None
        if "$extends" in node:
            return "$extends"
        if not str(node.get("$ref")).startswith("#/"):
            return None
        path = path_of(node["$ref"])
        target, steps_left = descend(self._document, path)
        has_members = any(not key.startswith("$") for key in node)
        is_to_group = not steps_left and "$value" not in path and is_group(target)
        return "$ref" if has_members or is_to_group else None

    def _group_at(self, path: Path) -> _Object:
        node, steps_left = descend(self._document, path)
        if not steps_left:
            node = self.expanded(node, path)
        elif self._key_of_parent(node):  # The rest may be something that this group inherits.
            heir = self._groups.value_of(path[: -len(steps_left)])
            node, steps_left = descend(heir, steps_left)
        if steps_left or not is_group(node):
            raise not_found(".".join(path))
        return dict(node)

    def _merged(self, inherited: _Object, own: _Object) -> _Object:
        """Groups of the same name are merged, and a token replaces the inherited one whole."""
        self._merged_count += len(inherited)
        check_count(self._merged_count)
        merged = inherited | own
        for name in inherited.keys() & own.keys():
            if is_group(inherited[name]) and is_group(own[name]):
                merged[name] = self._merged(inherited[name], own[name])
        return merged
