"""Edit a GIMP palette or an Adobe swatch file."""

import re
import struct
from functools import cached_property

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.cie import XYZ_to_D50_Lab
from cam16_explorer.colorimetry.rgb import screen_bytes
from cam16_explorer.readers.formats import gpl
from cam16_explorer.readers.formats.ase import BLOCK_HEAD, FILE_HEAD, Block
from cam16_explorer.writers import swatches

from .editor import Editor, NewColor, Splice, Statement

_REST_OF_LINE = re.compile(r"[^\r\n]*")
_RGB = r"\s*\d+\s+\d+\s+\d+"


class GplEditor(Editor):
    holds_only_sRGB = True

    def statement(self, place: int) -> Statement:
        start = self.line_starts[place - 1]
        line = _REST_OF_LINE.match(self.text, start)
        assert line is not None
        return Statement(start, line.end(), group=None)

    @cached_property
    def _has_alpha(self) -> bool:
        return gpl.has_alpha(self.text)

    def recolored(self, place: int, statement: str, XYZ: Array, alpha: float) -> str:
        levels = iter(screen_bytes(XYZ).tolist())

        def next_level(number: re.Match[str]) -> str:
            """Where spaces line up the columns, they stay lined up."""
            gap = number[1]
            if "\t" in gap or (gap in ("", " ") and len(number[2]) < 3):
                return f"{gap}{next(levels)}"
            level = f"{' ' if number.start() else ''}{next(levels)}"
            return level.rjust(len(number[0]))

        return re.sub(r"(\s*)(\d+)", next_level, statement, count=3)

    def renamed(self, place: int, statement: str, old: str, new: str) -> str:
        numbers = _RGB + (r"(?:\s+\d+\b)?" if self._has_alpha else "")
        found = re.match(rf"({numbers})(\s*)", statement)
        assert found is not None
        return found[1] + (found[2] or "\t") + " ".join(new.split())

    def additions(self, colors: list[NewColor]) -> list[Splice]:
        end = len(self.text.rstrip())
        lines = ""
        for name, XYZ, alpha in colors:
            rest = " ".join(name.split())
            if self._has_alpha:
                rest = f"{round(255 * alpha)}\t{rest}"
            lines += self.line_end + swatches.gpl_line(rest, XYZ)
        return [Splice(end, end, lines)]


class AseEditor(Editor):
    """Each character of its text is one byte."""

    holds_only_sRGB = True

    def decoded(self, content: bytes) -> tuple[str, str]:
        return content.decode("latin-1"), "latin-1"

    def statement(self, place: Block) -> Statement:
        return Statement(*place)

    def recolored(self, place: Block, statement: str, XYZ: Array, alpha: float) -> str:
        name, rest = _name_and_rest(statement)
        model = rest[:4].strip().upper()
        if model == b"LAB":
            L, a, b = XYZ_to_D50_Lab(XYZ)
            color = rest[:4] + struct.pack(">3f", L / 100, a, b)
        else:
            color = swatches.ase_RGB(XYZ)
        old_length = 8 if model == b"GRAY" else 16
        return _block(name + color + rest[old_length:])

    def renamed(self, place: Block, statement: str, old: str, new: str) -> str:
        _, rest = _name_and_rest(statement)
        return _block(swatches.ase_name(new) + rest)

    def additions(self, colors: list[NewColor]) -> list[Splice]:
        blocks = b"".join(swatches.ase_swatch(color.name, color.XYZ) for color in colors)
        _, end = _count_and_end(self.text.encode("latin-1"))
        return [Splice(end, end, blocks.decode("latin-1"))]

    def removal(self, statement: Statement) -> Splice:
        return Splice(statement.start, statement.stop, "")

    def finished(self, text: str) -> str:
        # Some programs count only the colors, so the stated number is moved, not replaced.
        before = self.text.encode("latin-1")
        (stated,) = FILE_HEAD.unpack_from(before)
        old_count, _ = _count_and_end(before)
        new_count, _ = _count_and_end(text.encode("latin-1"))
        count = struct.pack(">I", max(stated + new_count - old_count, 0)).decode("latin-1")
        return text[: FILE_HEAD.size - len(count)] + count + text[FILE_HEAD.size :]


def _name_and_rest(statement: str) -> tuple[bytes, bytes]:
    body = statement.encode("latin-1")[BLOCK_HEAD.size :]
    (letters,) = struct.unpack_from(">H", body)
    return body[: 2 + 2 * letters], body[2 + 2 * letters :]


def _block(body: bytes) -> str:
    return swatches.ase_block(swatches.ASE_COLOR, body).decode("latin-1")


def _count_and_end(data: bytes) -> tuple[int, int]:
    """How many blocks a file has, and where the last one ends."""
    count, end = 0, FILE_HEAD.size
    while end + BLOCK_HEAD.size <= len(data):
        _, length = BLOCK_HEAD.unpack_from(data, end)
        count, end = count + 1, end + BLOCK_HEAD.size + length
    return count, min(end, len(data))
