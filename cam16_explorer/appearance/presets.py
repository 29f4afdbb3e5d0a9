"""The shipped viewing-condition presets."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from cam16_explorer.assets import asset

_WORDS = {"L_A": "light level", "Y_b": "background"}


@dataclass(frozen=True)
class Preset:
    name: str
    source: str
    about: str  # "light" or "surface"
    conditions: dict[str, Any]  # the arguments of ViewingConditions
    chosen: Sequence[str] = ()  # the conditions that the source leaves open

    @property
    def description(self) -> str:
        if not self.chosen:
            return self.source
        return (
            f"{self.source} Assumed: {', '.join(_WORDS.get(name, name) for name in self.chosen)}."
        )


def _file_text() -> str:
    return asset("presets.toml").read_text(encoding="utf-8")


def preset_ids() -> list[str]:
    """The keys of `presets`, found without parsing, for a command's help."""
    return re.findall(r"^\[([\w-]+)\]$", _file_text(), re.MULTILINE)


@cache
def presets() -> dict[str, Preset]:
    import tomllib  # Most commands name no preset, and start sooner without it.

    tables = tomllib.loads(_file_text())
    return {key: Preset(**table) for key, table in tables.items()}
