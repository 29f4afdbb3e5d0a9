"""Say how a table is to be read: to answer a question, or to correct a reading."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QFormLayout, QTableWidget, QTableWidgetItem, QWidget

from cam16_explorer.colorimetry.whites import white_from
from cam16_explorer.errors import InputError
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, named, row
from cam16_explorer.gui.widgets.callout import complain
from cam16_explorer.gui.widgets.combo import Combo
from cam16_explorer.gui.widgets.fields import Field
from cam16_explorer.readers.base import Ambiguous, Choices, Imported, Preview, read_scale
from cam16_explorer.readers.table.columns import SPACES
from cam16_explorer.text.conditions import read_white
from cam16_explorer.text.numbers import exact

_FOUND = "As the file says"
_MOST_COLUMNS = 200


class ImportDialog(QDialog):
    answered = Signal(object)

    def __init__(
        self, parent: QWidget, title: str, about: Imported | Ambiguous, choices: Choices
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(f"How to read {title}")
        self._initial = choices
        preview = about.preview or Preview([], [])
        header = preview.header[:_MOST_COLUMNS]
        columns = {str(n): f"{n}  {cell}".strip() for n, cell in enumerate(header, 1)}

        spaces = {None: _FOUND} | {
            key: words[0].upper() + words[1:] for key, words in SPACES.items()
        }
        self._space = named(Combo(spaces), "import.space", "Space", "What the numbers are.")
        self._space.select(choices.space)
        self._columns = [
            self._chooser(
                f"column{i + 1}", columns, (*(choices.columns or ()), None, None, None)[i]
            )
            for i in range(3)
        ]
        self._names = self._chooser("names", columns, choices.names)
        sheets = {name: name for name in about.sheets} if isinstance(about, Imported) else {}
        self._sheet = self._chooser("sheet", sheets, choices.sheet)
        self._scale = named(Field(270), "import.scale", "Scale", "The value that stands for white.")
        self._scale.setPlaceholderText("1, 100, 255, or the white's Y")
        self._scale.setText("" if choices.scale is None else exact(choices.scale))
        self._white = named(Field(270), "import.white", "White", "The white of the measurements.")
        self._white.setPlaceholderText("D50, D65/10 (10° observer), X Y Z")
        self._white.setText("" if choices.white is None else white_from(choices.white).label)
        self._first_texts = self._scale.text(), self._white.text()
        self._space.chosen.connect(self._space_chosen)

        form = QFormLayout()
        if len(sheets) > 1:
            form.addRow("Sheet", self._sheet)
        form.addRow("Space", self._space)
        form.addRow("Columns", row(*self._columns))
        form.addRow("Names", self._names)
        form.addRow("Scale", self._scale)
        form.addRow("White and observer", self._white)

        question = label(role="title", wrap=True)
        question.setText(str(about) if isinstance(about, Ambiguous) else "Change what was misread.")
        read = button("Read", "import.read", "Read the table in this way.", "primary")
        cancel = button("Cancel", "import.cancel", "Leave the scene as it is.")
        read.setDefault(True)
        read.clicked.connect(self._answer)
        cancel.clicked.connect(self.reject)
        self.setLayout(
            column(
                question,
                _grid(preview, list(columns.values())),
                form,
                row(STRETCH, cancel, read),
                gap=12,
                margin=16,
            )
        )
        self.resize(theme.px(680), theme.px(480))
        if isinstance(about, Ambiguous):
            asked: dict[str, QWidget] = {"scale": self._scale, "white": self._white}
            asked.get(about.choice, self._space).setFocus()

    def _chooser(self, name: str, items: dict[str, str], current: str | None) -> Combo:
        combo = named(
            Combo({}, 150), f"import.{name}", name, "Choose one, or leave it to the file."
        )
        combo.set_items({None: _FOUND} | items, marked=False)
        combo.select(current if current in items else None)
        return combo

    def _space_chosen(self) -> None:
        """Columns and a scale that were found for one space mean nothing for another."""
        if self._initial.space is not None:
            self._scale.clear()
            for combo in self._columns:
                combo.select(None)

    def _answer(self) -> None:
        scale, white = self._scale.text().strip(), self._white.text().strip()
        field = self._scale
        try:
            number = read_scale(scale) if scale else None
            field = self._white
            # The label of a white is rounded, so an untouched one stays as it was found.
            untouched = white == self._first_texts[1]
            spec = self._initial.white if untouched else read_white(white) if white else None
        except InputError as error:
            complain(field, str(error))
            return
        columns = tuple(combo.key for combo in self._columns if combo.key)
        answer = Choices(
            self._space.key, columns or None, number, spec, self._names.key, self._sheet.key
        )
        if self._initial.sheet not in (None, answer.sheet) and self._sheet.count() > 1:
            answer = Choices(sheet=answer.sheet)
        self.accept()
        self.answered.emit(answer)


def _grid(preview: Preview, labels: list[str]) -> QTableWidget:
    rows = preview.rows[:12]
    grid = named(
        QTableWidget(len(rows), len(labels)),
        "import.preview",
        "First rows",
        "The top of the table.",
    )
    grid.setHorizontalHeaderLabels(labels)
    grid.verticalHeader().hide()
    grid.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    grid.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    for r, cells in enumerate(rows):
        for c, cell in enumerate(cells[: len(labels)]):
            grid.setItem(r, c, QTableWidgetItem(cell[:60]))
    grid.resizeColumnsToContents()
    return grid
