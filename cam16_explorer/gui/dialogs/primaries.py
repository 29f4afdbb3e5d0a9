"""Ask for the primaries and the white of a display."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QGridLayout, QWidget

from cam16_explorer.colorimetry.cie import D65, XYZ_to_xyY
from cam16_explorer.colorimetry.rgb import SRGB, RGBSpace
from cam16_explorer.errors import InputError
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.widgets.basics import STRETCH, button, column, label, named, row
from cam16_explorer.gui.widgets.callout import complain
from cam16_explorer.gui.widgets.fields import Field
from cam16_explorer.text.gamuts import TYPED_NAME, name_from, space_from_numbers
from cam16_explorer.text.numbers import read_lone_number, trimmed

_ROWS = ("Red", "Green", "Blue", "White")
_WORDS = "The CIE 1931 chromaticities, as a display's data sheet gives them."


class PrimariesDialog(QDialog):
    def __init__(self, parent: QWidget, store: Store) -> None:
        """It starts from the chosen gamut, if that has primaries."""
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("A gamut from primaries")
        self._store = store
        start = store.scene.gamut if isinstance(store.scene.gamut, RGBSpace) else SRGB
        x, y, _ = XYZ_to_xyY(start.white, D65).tolist()

        self._name = named(Field(166), "primaries.name", "Name", "What the gamut is called here.")
        self._name.show_text(TYPED_NAME)
        self._name.selectAll()
        grid = QGridLayout()
        grid.setSpacing(6)
        grid.addWidget(label("Name"), 0, 0)
        grid.addWidget(self._name, 0, 1, 1, 2)
        grid.addWidget(label("*x*", "muted"), 1, 1, Qt.AlignmentFlag.AlignCenter)
        grid.addWidget(label("*y*", "muted"), 1, 2, Qt.AlignmentFlag.AlignCenter)
        self._fields = []
        for line, (color, xy) in enumerate(zip(_ROWS, [*start.primaries, (x, y)], strict=True), 2):
            grid.addWidget(label(color), line, 0)
            for place, (axis, value) in enumerate(zip("xy", xy, strict=True), 1):
                spoken = f"{color} {axis}"
                tip = f"The chromaticity *{axis}* of the display's {color.lower()}."
                field = named(Field(80), f"primaries.{color.lower()}.{axis}", spoken, tip)
                field.show_text(trimmed(value, 6))
                grid.addWidget(field, line, place)
                self._fields.append(field)

        cancel = button("Cancel", "primaries.cancel", "Leave the scene as it is.")
        cancel.clicked.connect(self.reject)
        self._add = button("Add", "primaries.add", "Make this the chosen gamut.", "primary")
        self._add.setDefault(True)
        self._add.clicked.connect(self._take)
        words = label(_WORDS, role="small", wrap=True)
        self.setLayout(column(words, grid, row(STRETCH, cancel, self._add), gap=12, margin=16))

    def _take(self) -> None:
        numbers = []
        for field in self._fields:
            try:
                numbers.append(read_lone_number(field.text()))
            except InputError as error:
                complain(field, str(error))
                return
        try:
            name = name_from(self._name.text())
            self._store.use_gamut(space_from_numbers(name, numbers))
        except InputError as error:
            complain(self._add, str(error))
            return
        self.accept()
