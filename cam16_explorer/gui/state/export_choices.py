"""How the last figure was exported, so that the next one can match it."""

from dataclasses import dataclass

from cam16_explorer.text.pages import Page


@dataclass(frozen=True)
class ExportChoices:
    format: str = "PNG, 2×"
    is_light: bool = False
    shows_caption: bool = True
    page: Page | None = None  # None is the size on the screen.
