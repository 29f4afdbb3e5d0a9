"""Choose the situations that are shown. Each tick takes effect at once."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from cam16_explorer.appearance.situations import Situation
from cam16_explorer.documents.view import View
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.basics import STRETCH, Scroller, button, column, label, named, row
from cam16_explorer.gui.widgets.buttons import Check
from cam16_explorer.gui.widgets.callout import complain
from cam16_explorer.text.numbers import printable

# By whether a situation is about surfaces.
_HEADINGS = {False: "ON A SCREEN", True: "PRINTED OR PAINTED", None: "EITHER"}


def chosen_situations(store: Store) -> dict[str, Situation]:
    """The chosen ones that still exist, or else the usual six."""
    known = store.presets.with_shipped()
    keys = [key for key in store.view.situations if key in known]
    return {key: known[key] for key in keys or View().situations}


class SituationChooser(QDialog):
    def __init__(self, parent: QWidget, store: Store) -> None:
        super().__init__(parent.window())
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Choose situations")
        self._store = store
        self._checks: dict[str, Check] = {}
        lists = row(gap=20)
        situations = store.presets.with_shipped()
        chosen = chosen_situations(store)
        for about, heading in _HEADINGS.items():
            keys = [key for key in situations if situations[key].is_about_surfaces is about]
            for key in keys:
                name = printable(situations[key].name)
                check = named(Check(name), f"situations.{key}", name, situations[key].description)
                check.setChecked(key in chosen)
                check.clicked.connect(partial(self._take_ticks, check))
                self._checks[key] = check
            if keys:
                checks = [self._checks[key] for key in keys]
                lists.addLayout(column(label(heading, "heading"), *checks, STRETCH, gap=4))
        hint = label("To add your own, use File ▸ Save conditions as preset.", "small")
        done = button("Done", "situations.done", "Close this list.", "primary")
        done.setDefault(True)
        done.clicked.connect(self.accept)
        self.setLayout(column(Scroller(lists), row(hint, STRETCH, done), gap=12, margin=16))
        self.resize(theme.px(520), theme.px(340))

    def _take_ticks(self, clicked: Check, *_: object) -> None:
        # The cards that stay keep their order, and a new one comes last.
        in_order = dict.fromkeys([*chosen_situations(self._store), *self._checks])
        keys = tuple(
            key for key in in_order if key in self._checks and self._checks[key].isChecked()
        )
        if keys:
            self._store.set_view(situations=keys)
        else:
            clicked.setChecked(True)
            complain(clicked, "Keep at least one situation.")
