"""Say how a table is to be read: to answer a question, or to correct a reading."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QFormLayout, QTableWidget, QTableWidgetItem, QWidget

from cam16_explorer.appearance.models import ROUTES
from cam16_explorer.colorimetry.whites import WhiteSpec, white_from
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

_AS_FOUND = "As the file says"
_MAX_COLUMNS = 200
_PREVIEW_ROWS = 12
_PREVIEW_CHARACTERS = 60  # in one cell


class ImportDialog(QDialog):
    answered = Signal(object)  # the user's Choices

    def __init__(
        self, parent: QWidget, title: str, about: Imported | Ambiguous, choices: Choices
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(f"How to read {title}")
        self._initial = choices
        preview = about.preview or Preview(header=[], rows=[])
        columns = _column_labels(preview)
        sheets = {name: name for name in about.sheets} if isinstance(about, Imported) else {}

        self._space = named(
            Combo(_space_labels()), "import.space", "Space", "What the numbers are."
        )
        self._space.select(choices.space)
        chosen_columns = dict(enumerate(choices.columns or (), start=1))
        self._columns = [
            _chooser(f"column{number}", columns, chosen_columns.get(number)) for number in (1, 2, 3)
        ]
        self._names = _chooser("names", columns, choices.names)
        self._sheet = _chooser("sheet", sheets, choices.sheet)
        self._scale = named(Field(270), "import.scale", "Scale", "The value that stands for white.")
        self._scale.setPlaceholderText("1, 100, 255, or the white's Y")
        self._scale.setText("" if choices.scale is None else exact(choices.scale))
        self._white = named(Field(270), "import.white", "White", "The white of the measurements.")
        self._white.setPlaceholderText("D50, D65/10 (10° observer), X Y Z")
        self._white.setText("" if choices.white is None else white_from(choices.white).label)
        self._initial_white_text = self._white.text()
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
                _preview_table(preview, list(columns.values())),
                form,
                row(STRETCH, cancel, read),
                gap=12,
                margin=16,
            )
        )
        self.resize(theme.px(680), theme.px(480))
        if isinstance(about, Ambiguous):
            self._focus_answer(about)

    def _focus_answer(self, question: Ambiguous) -> None:
        if question.choice == "scale":
            self._scale.setFocus()
        elif question.choice == "white":
            self._white.setFocus()
        else:
            self._space.setFocus()

    def _space_chosen(self) -> None:
        """Columns and a scale that were found for one space mean nothing for another."""
        if self._initial.space is not None:
            self._scale.clear()
            for combo in self._columns:
                combo.select(None)

    def _typed_scale(self) -> float | None:
        text = self._scale.text().strip()
        return read_scale(text) if text else None

    def _typed_white(self) -> WhiteSpec | None:
        text = self._white.text().strip()
        if text == self._initial_white_text:
            return self._initial.white  # Its label is rounded, so it must not be read back.
        return read_white(text) if text else None

    def _answer(self) -> None:
        try:
            scale = self._typed_scale()
        except InputError as error:
            complain(self._scale, str(error))
            return
        try:
            white = self._typed_white()
        except InputError as error:
            complain(self._white, str(error))
            return
        # A question about one sheet lists no others.
        sheet = self._sheet.key if self._sheet.count() > 1 else self._initial.sheet
        is_other_sheet = self._initial.sheet is not None and sheet != self._initial.sheet
        if is_other_sheet:
            answer = Choices(sheet=sheet)  # The other choices were about the previous sheet.
        else:
            columns = tuple(combo.key for combo in self._columns if combo.key)
            answer = Choices(
                space=self._space.key,
                columns=columns or None,
                scale=scale,
                white=white,
                names=self._names.key,
                sheet=sheet,
            )
        self.accept()
        self.answered.emit(answer)


def _column_labels(preview: Preview) -> dict[str, str]:
    """Each column's number from 1, as text, with a label such as "2  L*"."""
    labels = {}
    for number, heading in enumerate(preview.header[:_MAX_COLUMNS], start=1):
        labels[str(number)] = f"{number}  {heading}".strip()
    return labels


def _space_labels() -> dict[str | None, str]:
    labels: dict[str | None, str] = {None: _AS_FOUND}
    for key in sorted(SPACES, key=lambda key: key in ROUTES):  # The many appearances come last.
        name = SPACES[key]
        labels[key] = name if name == key else name[0].upper() + name[1:]
    return labels


def _chooser(name: str, items: dict[str, str], current: str | None) -> Combo:
    """A dropdown of the file's own columns or sheets, whose first item leaves the choice open."""
    combo = named(
        Combo({}, width=150), f"import.{name}", name, "Choose one, or leave it to the file."
    )
    combo.set_items({None: _AS_FOUND} | items, marked=False)
    combo.select(current if current in items else None)
    return combo


def _preview_table(preview: Preview, labels: list[str]) -> QTableWidget:
    rows = preview.rows[:_PREVIEW_ROWS]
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
    for row_index, cells in enumerate(rows):
        for column_index, cell in enumerate(cells[: len(labels)]):
            grid.setItem(row_index, column_index, QTableWidgetItem(cell[:_PREVIEW_CHARACTERS]))
    grid.resizeColumnsToContents()
    return grid
