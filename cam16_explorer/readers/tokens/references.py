"""Resolve the aliases in a token's value."""

import re
from typing import Any

from cam16_explorer.readers.account import Account
from cam16_explorer.readers.aliases import Aliases, Unresolved
from cam16_explorer.text.colors import MAX_LENGTH
from cam16_explorer.text.numbers import quoted

from .modifiers import modified
from .paths import Path, descend, not_found, path_of
from .values import as_text, is_group, is_token

ALIAS = re.compile(r"\{[^{}\n]{1,500}\}")


class References:
    def __init__(self, document: Any, account: Account) -> None:
        self._document = document
        self._account = account
        self._aliases: Aliases[Path, Any] = Aliases(self._work_out)
        self._sets = _set_names(document)

    def value_at(self, path: Path) -> Any:
        """Raises Unresolved with the reason if the token has none."""
        return self._aliases.value_of(path)

    def _work_out(self, path: Path) -> Any:
        node, _ = descend(self._document, path)
        if not is_token(node):
            return self.resolved(node, path)
        written = node.get("$value", node.get("value", {"$ref": node.get("$ref")}))
        value = self.resolved(written, path)
        modifier, steps_left = descend(node, ("$extensions", "studio.tokens", "modify"))
        if steps_left or not modifier:
            return value
        return modified(value, self.resolved(modifier, path))

    def resolved(self, value: Any, place: Path) -> Any:
        """A value that stands at a place, with the values of its aliases put in."""
        if isinstance(value, list):
            return [self.resolved(item, place) for item in value]
        if isinstance(value, dict):
            if "$ref" in value:
                return self._pointed_at(value["$ref"])
            return {key: self.resolved(item, place) for key, item in value.items()}
        if not isinstance(value, str) or "{" not in value:
            return value
        if ALIAS.fullmatch(value.strip()):
            return self.value_at(self._target(value, place))

        def text_of(alias: re.Match[str]) -> str:
            target = self.value_at(self._target(alias[0], place))
            return as_text(target) if isinstance(target, dict | list) else str(target)

        text = ALIAS.sub(text_of, value[: MAX_LENGTH + 1])
        if len(text) > MAX_LENGTH:
            raise Unresolved(f"its value is longer than {MAX_LENGTH:,} characters.")
        return text

    def _pointed_at(self, pointer: Any) -> Any:
        path = path_of(pointer)
        node, steps_left = descend(self._document, path)
        if steps_left and is_group(node):
            raise not_found(pointer)
        # The steps that are left may lead into the value of an alias.
        value = self.value_at(path[: len(path) - len(steps_left)])
        if is_token(node) and steps_left[:1] == ("$value",):
            steps_left = steps_left[1:]
        value, steps_left = descend(value, steps_left)
        if steps_left:
            raise not_found(pointer)
        return value

    def _target(self, alias: str, place: Path) -> Path:
        """An alias starts at the root. Tokens Studio leaves out the name of the set."""
        path = path_of(alias)
        for start in ((), place[:1]):
            if self._is_value(start + path):
                return start + path
        sets = [name for name in self._sets if self._is_value((name, *path))]
        if not sets:
            raise not_found(alias.strip())
        if len(sets) > 1:
            self._account.warn(
                f"{quoted(alias.strip(), 80)} is in several sets of tokens, "
                f"and is taken from the last, {quoted(sets[-1])}."
            )
        return (sets[-1], *path)

    def _is_value(self, path: Path) -> bool:
        node, steps_left = descend(self._document, path)
        return not steps_left and (is_token(node) or not isinstance(node, dict))


def _set_names(document: Any) -> list[str]:
    """The top-level groups that may be Tokens Studio's sets, with the one that prevails last."""
    if not isinstance(document, dict):
        return []
    order, steps_left = descend(document, ("$metadata", "tokenSetOrder"))
    names = document if steps_left or not isinstance(order, list) else map(str, order)
    return [name for name in names if is_group(document.get(name))][:200]
