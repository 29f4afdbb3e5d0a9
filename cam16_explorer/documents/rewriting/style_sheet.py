"""Edit the variables of a style sheet, in CSS, Sass or Less."""

import re
from collections.abc import Mapping

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.readers.styles.cascade import Context, context_of
from cam16_explorer.readers.styles.declarations import COMMENT, Declaration
from cam16_explorer.writers.listing import identifier, unique

from .editor import Editor, Impossible, NewColor, Splice, Statement
from .notation import written_like

_MARK = re.compile(r"--|\$|@")
_VARIABLE = re.compile(r"(?<![\w-])(?:--|\$|@)[\w-]+")


class StyleSheetEditor(Editor):
    def __init__(self, content: bytes, places: Mapping[int, Declaration]) -> None:
        super().__init__(content, places)
        self._code = COMMENT.sub(lambda found: found[1] or " " * len(found[0]), self.text)
        self._names = dict.fromkeys(_VARIABLE.findall(self._code), 1)
        self._new_names: dict[str, str] = {}
        self._renamed: list[Declaration] = []
        self._taken: dict[int, Declaration] = {}  # by where each starts

    def statement(self, place: Declaration) -> Statement:
        """A line may hold the same declaration twice, and they are asked for in their order."""
        value = r"\s+".join(map(re.escape, place.written.split()))
        pattern = re.compile(
            rf"(?<![\w-]){re.escape(place.name)}\s*:\s*{value}(?:\s*!\s*\w+)*\s*?;?"
        )
        start = self.line_starts[place.line - 1]
        for found in pattern.finditer(self._code, start):
            if place.line < len(self.line_starts) and found.start() >= self.line_starts[place.line]:
                break
            if self._taken.setdefault(found.start(), place) is place:
                # Without its semicolon, it can stand nowhere else.
                group = place.scope if found[0].endswith(";") else found.start()
                return Statement(found.start(), found.end(), group)
        raise Impossible("its value is worked out, and does not stand in the file")

    def recolored(self, place: Declaration, statement: str, XYZ: Array, alpha: float) -> str:
        name, value, ending = _parts(statement)
        return name + written_like(value, XYZ, alpha) + ending

    def renamed(self, place: Declaration, statement: str, old: str, new: str) -> str:
        """A variable is renamed wherever it stands, in the end, so that its uses still find it."""
        group = context_of(place.scope).group
        name = _mark_of(place) + identifier(new.removeprefix(f"{group}/"))
        if name in self._names and self._new_names.get(place.name) != name:
            raise Impossible(f"the file has a {name} already")
        if self._new_names.setdefault(place.name, name) != name:
            raise Impossible(f"the same variable is already renamed {self._new_names[place.name]}")
        self._names[name] = 1
        self._renamed.append(place)
        return statement

    def additions(self, colors: list[NewColor]) -> list[Splice]:
        """They follow the last variable that applies everywhere, and are written like it."""
        everywhere = [
            (self.statement(place), place)
            for place in self._taken.copy().values()
            if context_of(place.scope) == Context()
        ]
        if not everywhere:
            lines = [f"  {self._declared('--', color, like='')}" for color in colors]
            block = self.line_end.join(["", ":root {", *lines, "}", ""])
            return [Splice(len(self.text), len(self.text), block)]
        last, place = max(everywhere, key=lambda pair: pair[0].start)
        like = place.written if place.written.endswith(")") or place.written[0] == "#" else ""
        indent = self.indent_at(last.start) if last.start else self.line_end
        text = "".join(indent + self._declared(_mark_of(place), color, like) for color in colors)
        stop = last.stop
        if self.text[stop - 1] != ";":
            text = ";" + text
        elif remark := re.compile(r"[ \t]*(/\*[^\r\n]*?\*/|//[^\r\n]*)").match(self.text, stop):
            stop = remark.end()
        return [Splice(stop, stop, text)]

    def _declared(self, mark: str, color: NewColor, like: str) -> str:
        name = unique(mark + identifier(color.name), self._names)
        has_alpha = "/" in like or like.count(",") > 2 or color.alpha < 1
        return f"{name}: {written_like('' if has_alpha else like, color.XYZ, color.alpha)};"

    def side_effects(self) -> list[str]:
        return [
            f"{place.name} in line {place.line} is the same variable, so it is renamed too."
            for place in self.places.values()
            if place.name in self._new_names and place not in self._renamed
        ]

    def finished(self, text: str) -> str:
        return _VARIABLE.sub(lambda name: self._new_names.get(name[0], name[0]), text)


def _mark_of(place: Declaration) -> str:
    mark = _MARK.match(place.name)
    assert mark is not None
    return mark[0]


def _parts(statement: str) -> tuple[str, str, str]:
    """What stands before the value, the value, and what stands after it."""
    found = re.fullmatch(r"([^:]*:\s*)(.*?)((?:\s*!\s*\w+)*\s*;?)", statement, re.DOTALL)
    assert found is not None
    return found[1], found[2], found[3]
