"""The shipped viewing-condition presets."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from cam16_explorer.assets import asset


@dataclass(frozen=True)
class Preset:
    name: str
    source: str
    conditions: dict[str, Any]  # the arguments of ViewingConditions
    chosen: Sequence[str] = ()

    @property
    def description(self) -> str:
        return self.source + (f" Assumed here: {', '.join(self.chosen)}." if self.chosen else "")


@cache
def presets() -> dict[str, Preset]:
    tables = tomllib.loads(asset("presets.toml").read_text(encoding="utf-8"))
    return {key: Preset(**table) for key, table in tables.items()}
