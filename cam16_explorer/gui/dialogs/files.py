"""Ask for a file's name."""

import re
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import listed

# Any other end of a name, as in "blue v1.2", is taken as a part of that name.
_KNOWN_SUFFIX = re.compile(
    r"""
    \. ( png | jpe?g | tiff? | webp | gif | bmp | avif | heic | exr | psd | ai | pdf | svg | eps
       | csv | tsv | txt | xlsx? | ods | json | xml | toml | ya?ml | html? | md | docx? | pptx? | zip
       | gpl | ase | aco | act | pal | soc | swatches | colors | kpl | tokens
       | css | s[ac]ss | less | js | ts | kt | swift | py
       | cxf | cgats | cie | ti3 | qtx | sp | spdx | icc | icm | cube | cam16 | cam16lesson )
    """,
    re.VERBOSE,
)


def ask_to_open(parent: QWidget, title: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title)
    return Path(name) if name else None


def ask_to_save(parent: QWidget, title: str, stem: str, kinds: Mapping[str, str]) -> Path | None:
    """Ask where to save, and return None if the user cancels.

    `kinds` names each suffix, as in {".tif": "TIFF", ".tiff": "TIFF"}. A name that ends in none of
    them gets the suffix of the chosen kind, unless it ends in that of another known format.
    """
    filters = _filters(kinds)
    first_suffix = next(iter(kinds))
    # With several kinds, a suggested suffix would overrule the one that the user chooses.
    suggestion = stem + first_suffix if len(kinds) == 1 else stem
    name, chosen = QFileDialog.getSaveFileName(parent, title, suggestion, ";;".join(filters))
    if not name:
        return None
    # With tokens chosen, "brand.json" or "brand.tokens" is short for "brand.tokens.json".
    chosen_suffix = filters.get(chosen, first_suffix)
    parts = Path(f"name{chosen_suffix}").suffixes
    if len(parts) > 1 and Path(name).suffix in parts and not name.endswith(chosen_suffix):
        name = name.removesuffix(Path(name).suffix)
    # A name such as ".png" is that of a hidden file, and has no suffix.
    if Path(name).suffix and name.lower().endswith(tuple(kinds)):
        return Path(name)
    suffix = Path(name).suffix.lower()
    if _KNOWN_SUFFIX.fullmatch(suffix):
        raise InputError(
            f"Nothing was saved: this cannot be written as {suffix}. "
            f"End the name in {listed(list(kinds), 'or')}."
        )
    path = Path(name + chosen_suffix)
    if path.exists():  # The dialog has asked only about the name without its suffix.
        answer = QMessageBox.question(parent, title, f"{path.name} exists. Replace it?")
        return path if answer == QMessageBox.StandardButton.Yes else None
    return path


def _filters(kinds: Mapping[str, str]) -> dict[str, str]:
    """Qt's filters, each with its first suffix, as in {"TIFF (*.tif *.tiff)": ".tif"}."""
    suffixes_by_kind: dict[str, list[str]] = {}
    for suffix, kind in kinds.items():
        suffixes_by_kind.setdefault(kind, []).append(suffix)
    filters = {}
    for kind, suffixes in suffixes_by_kind.items():
        patterns = " ".join(f"*{suffix}" for suffix in suffixes)
        filters[f"{kind} ({patterns})"] = suffixes[0]
    return filters
