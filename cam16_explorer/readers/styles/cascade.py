"""Resolve var() as a browser would, for an element that a declaration's selector matches."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from cam16_explorer.readers.aliases import Aliases, Circle, Unresolved
from cam16_explorer.text.colors import MAX_LENGTH
from cam16_explorer.text.numbers import quoted

from .declarations import Declaration, Scope, first_call, split_list

_ROOT = re.compile(r"(:where\(|:is\()?(:root|html|body|:host|\*|&)\)?")
_NEGATION = re.compile(r":not\([^()]*\)")
_WITHOUT_EFFECT = re.compile(r"@(layer|theme)\b")
_THEME = re.compile(r":root|html|dark|light|theme|scheme|mode|contrast")


class Context(NamedTuple):
    """When and where a declaration applies."""

    conditions: tuple[str, ...] = ()  # at-rules, such as @media
    selector: str = ""  # empty for the whole page

    @property
    def group(self) -> str:
        """A short name, such as "dark"; empty for what applies everywhere."""
        blocks = [text for text in (*self.conditions, self.selector) if text]
        telling = [text for text in blocks if not text.startswith("@supports")] or blocks
        words = [_short(text) for text in telling]
        return " ".join(dict.fromkeys(words))[:60]


@lru_cache(maxsize=1000)
def context_of(scope: Scope) -> Context:
    conditions = []
    selectors = []
    for block in scope:
        if not block.startswith("@"):
            # A root that is "not" something is the page as it is by default.
            if not any(_ROOT.fullmatch(_NEGATION.sub("", each)) for each in split_list(block)):
                selectors.append(block)
        elif not _WITHOUT_EFFECT.match(block):
            conditions.append(block)
    return Context(tuple(conditions), " ".join(selectors))


def _short(block: str) -> str:
    """A word for a block: "dark" for .dark, [data-theme="dark"] or (prefers-color-scheme: dark)."""
    text = _NEGATION.sub("", split_list(block)[0])
    value = re.search(r"""(?:(?:theme|mode|scheme|gamut)\s*[=:])\s*["']?([\w-]+)""", text)
    if value:
        return value[1]
    return re.sub(r"^(:root|html|body|:host|&)?\s*[.@]?", "", text).strip()


def _without_root(selector: str) -> str:
    return re.sub(r"^(:root|html|body)(?=[.\[])", "", selector)


@lru_cache(maxsize=1000)
def _selectors_around(selectors: str) -> tuple[str, ...]:
    """Those that match the same element or one around it: ".a .b:hover" has ".a .b" and ".a"."""
    around = [selectors]
    for selector in map(_without_root, split_list(selectors)[:5]):
        cuts = [mark.start() for mark in re.finditer(r"[ >.:\[]", selector[:300])]
        around += [selector, *(selector[:cut].strip() for cut in reversed(cuts) if cut)]
    return (*around, "")


class Cascade:
    def __init__(self, declarations: Iterable[Declaration]) -> None:
        self._values: dict[tuple[Context, str], str] = {}
        for declaration in declarations:
            conditions, selectors = context_of(declaration.scope)
            for selector in {selectors, *map(_without_root, split_list(selectors))}:
                self._values[Context(conditions, selector), declaration.name] = declaration.value
        self._aliases: Aliases[tuple[Context, str], str] = Aliases(self._work_out)

    def substituted(self, text: str, context: Context) -> str:
        """The text with a value in place of each var(). Raises Unresolved if one has none."""
        while call := first_call(text, "var"):
            before, (name, *fallback), after = call
            text = before + self._value_or_fallback(name, fallback, context) + after
            if len(text) > MAX_LENGTH:
                raise Unresolved(f"its value is longer than {MAX_LENGTH:,} characters.")
        return text.strip()

    def _value_or_fallback(self, name: str, fallback: list[str], context: Context) -> str:
        try:
            return self._aliases.value_of((context, name))
        except Unresolved as reason:
            if not fallback or isinstance(reason, Circle):
                raise
            return ", ".join(fallback)

    def _owner(self, name: str, context: Context) -> Context | None:
        """The nearest context that gives the variable a value."""
        for selector in _selectors_around(context.selector):
            for depth in range(len(context.conditions), -1, -1):
                owner = Context(context.conditions[:depth], selector)
                if (owner, name) in self._values:
                    return owner
        return None

    def _work_out(self, key: tuple[Context, str]) -> str:
        context, name = key
        owner = self._owner(name, context)
        if owner is None or self._values[owner, name] == "initial":
            raise Unresolved(f"it refers to {quoted(name)}, which has no value here.")
        # A theme's selector matches the root itself, so the root's aliases see the theme's values.
        # Any other element inherits what the root has already worked out.
        if not owner.selector and not _THEME.search(context.selector):
            context = context._replace(selector="")
        return self.substituted(self._values[owner, name], context)
