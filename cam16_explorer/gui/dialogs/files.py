"""Ask for a file's name."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget


def ask_to_open(parent: QWidget, title: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title)
    return Path(name) if name else None


def ask_to_save(parent: QWidget, title: str, stem: str, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` names each suffix. A name without one of them gets that of the chosen kind."""
    patterns: dict[str, list[str]] = {}
    for suffix, words in kinds.items():
        patterns.setdefault(words, []).append(suffix)
    filters = {f"{words} (*{' *'.join(each)})": each[0] for words, each in patterns.items()}
    first = next(iter(kinds))
    # With several kinds, a suggested suffix would overrule the one that the user chooses.
    suggestion = stem + first if len(kinds) == 1 else stem
    name, chosen = QFileDialog.getSaveFileName(parent, title, suggestion, ";;".join(filters))
    if not name:
        return None
    if name.lower().endswith(tuple(kinds)):
        return Path(name)
    path = Path(name + filters.get(chosen, first))
    if path.exists():  # The dialog has asked only about the name without its suffix.
        answer = QMessageBox.question(parent, title, f"{path.name} exists. Replace it?")
        return path if answer == QMessageBox.StandardButton.Yes else None
    return path
