"""The glossary: each term in plain words."""

import tomllib
from functools import cache
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QWidget

from cam16_explorer.assets import asset
from cam16_explorer.gui.style import markup, theme
from cam16_explorer.gui.widgets.basics import STRETCH, column, frame, label, named, row, set_text


@cache
def terms() -> list[dict[str, Any]]:
    """The entries in alphabetical order. Each has a name and a meaning, and may list controls."""
    glossary = tomllib.loads(asset("glossary.toml").read_text(encoding="utf-8"))
    return sorted(glossary["term"], key=lambda entry: entry["name"].lower())


def term_for(widget: QWidget | None) -> int | None:
    """The index of the entry that explains a control, or else the nearest widget around it."""
    while widget is not None:
        name = widget.objectName()
        family = name.partition(".")[0]  # "L_A.slider" is explained by the entry for "L_A".
        for wanted in (name, family):
            for index, entry in enumerate(terms()):
                if wanted in entry.get("controls", ()):
                    return index
        widget = widget.parentWidget()
    return None


class Glossary(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("Glossary")
        self._search = named(
            QLineEdit(), "glossary.search", "Search", "Show only the terms that mention this."
        )
        self._search.setPlaceholderText("Search")
        self._search.setMinimumHeight(theme.px(26))
        self._list = named(QListWidget(), "glossary.terms", "Terms", "Choose a term.")
        self._list.addItems([entry["name"] for entry in terms()])
        self._name = label(role="large", wrap=True)
        self._meaning = label(wrap=True)
        self._meaning.setObjectName("glossary.meaning")
        self._meaning.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._search.textChanged.connect(self._filter)
        self._list.currentRowChanged.connect(self._show)
        body = row(
            column(self._search, self._list),
            frame(column(self._name, self._meaning, STRETCH, margin=16), "card"),
            margin=12,
        )
        body.setStretch(0, 2)
        body.setStretch(1, 3)
        self.setLayout(body)
        self.resize(theme.px(640), theme.px(400))

    def look_up(self, widget: QWidget | None) -> None:
        self._search.clear()
        index = term_for(widget)
        self._list.setCurrentRow(0 if index is None else index)
        self._list.setFocus()
        self.show()
        self.raise_()

    def _filter(self, text: str) -> None:
        for index, entry in enumerate(terms()):
            words = markup.as_plain(entry["name"] + entry["meaning"]).lower()
            self._list.setRowHidden(index, text.lower() not in words)

    def _show(self, index: int) -> None:
        set_text(self._name, terms()[index]["name"])
        set_text(self._meaning, terms()[index]["meaning"])
