"""The kinds of file that the installed app opens on a double click.

A file manager goes by the suffix, so each has its own. The program goes by the content, and so
opens a scene named .json or a lesson named .toml just as well.
"""

from typing import NamedTuple


class FileType(NamedTuple):
    id: str
    name: str
    suffix: str


SCENE = FileType("scene", "CAM16 Explorer scene", ".cam16")
LESSON = FileType("lesson", "CAM16 Explorer lesson", ".cam16lesson")
FILE_TYPES = (SCENE, LESSON)
