"""The main window: it puts the panels in place, and passes on what they cannot do themselves.

Each dialog and export is imported when it is first used, so that the window starts sooner.
"""

from pathlib import Path

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import (
    QCloseEvent,
    QContextMenuEvent,
    QCursor,
    QDragEnterEvent,
    QDropEvent,
    QGuiApplication,
    QIcon,
    QKeyEvent,
    QMoveEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import (
    QApplication,
    QMainWindow,
    QSizePolicy,
    QWidget,
)
from shiboken6 import isValid

from cam16_explorer.analysis.editing import deselected
from cam16_explorer.assets import asset
from cam16_explorer.gui.panels.conditions.panel import Conditions
from cam16_explorer.gui.panels.readout.panel import Readout
from cam16_explorer.gui.panels.status_line import StatusLine
from cam16_explorer.gui.panels.top_bar import TopBar
from cam16_explorer.gui.panels.vision_notice import VisionNotice
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.banner import Banner
from cam16_explorer.gui.widgets.basics import column, enter, frame, row, rule
from cam16_explorer.gui.widgets.callout import withdraw
from cam16_explorer.scene import Scene
from cam16_explorer.text.notations import plain_copy
from cam16_explorer.text.numbers import counted

from .actions import Actions
from .color_export import ColorExporter
from .figures import Figures
from .menus import all_menus
from .opening import Opener
from .saving import Saver
from .tab_bar import Tabs
from .teaching import Teaching

# A stage of this size has twice the normal scale.
_STAGE_WIDTH, _STAGE_HEIGHT = 1280, 720
# The menus that a panel's button can ask for.
_MENUS = {"rows": "readout rows", "gamuts": "add a gamut", "outlines": "gamut outlines"}


class Window(QMainWindow):
    def __init__(self, folder: Path | None) -> None:
        """`folder` is where the scene and layout are remembered; None remembers nothing."""
        super().__init__()
        self.store = Store(self)
        self.autosave = Autosave(self.store, folder)
        self._style: tuple[str, float] | None = None  # the last one that was applied
        self._arrangement: tuple[bool, bool, bool] | None = None  # likewise
        self._focus_before_stage: QWidget | None = None
        self._restyle()  # The panels take their sizes from the theme, so it comes first.
        self.store.changed.connect(self._on_change)

        self.opener = Opener(self, self.store, self.autosave)
        self.saver = Saver(self, self.store, self.autosave)
        self.exporter = ColorExporter(self, self.store, self.autosave, self.saver)
        self._top = TopBar(self.store, self.autosave)
        self.banner = Banner()
        self._conditions = Conditions(self.store)
        self._readout = Readout(self.store)
        self.tabs = Tabs(self.store)
        self.teaching = Teaching(self, self.store, self.autosave, self.tabs)
        self.figures = Figures(self, self.store, self.tabs, self.teaching)
        self._lay_out()
        self.commands = Actions(self, self.store, all_menus(self))
        self._on_change()
        self._connect_parts()

        self.setWindowIcon(QIcon(str(asset("icon.svg"))))
        self.setAcceptDrops(True)
        self.setMinimumSize(980, 600)
        self._restore_place()
        self.banner.tell(" ".join(self.autosave.problems))
        self.focus_color()

    def _lay_out(self) -> None:
        # The tabs take what room is left, since their content scrolls or shrinks.
        self.tabs.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        under_top, left_rule, right_rule = rule(), rule(upright=True), rule(upright=True)
        middle = self.teaching.middle
        body = row(self._conditions, left_rule, middle, right_rule, self._readout, gap=0)
        body.setStretchFactor(middle, 1)
        # These give way to the stage.
        self._sides = (self._top, under_top, self._conditions, left_rule, right_rule, self._readout)
        whole = column(self._top, under_top, self.banner, body, gap=0)
        whole.setStretchFactor(body, 1)
        self.setCentralWidget(frame(whole))
        status_line = StatusLine(self.store, self.opener.job, *self.saver.jobs)
        self.statusBar().addWidget(status_line, stretch=1)
        self.statusBar().addPermanentWidget(VisionNotice(self.store))
        self.statusBar().setSizeGripEnabled(False)

    def _connect_parts(self) -> None:
        self.store.requested.connect(self._on_request)
        self.store.failed.connect(self.banner.tell)
        self.opener.color_pasted.connect(self._top.paste)
        self.opener.lesson_opened.connect(self.teaching.start)
        self.opener.answers_opened.connect(self.teaching.open_answers)
        self.opener.scene_opened.connect(self._take_scene)
        self.opener.taker.samples_opened.connect(self.tabs.show_import_summary)

    def _restore_place(self) -> None:
        # Damaged settings may hold any text here. Qt refuses what is not its own record.
        digits = self.autosave.settings.geometry.encode(errors="replace")
        if self.restoreGeometry(QByteArray.fromHex(digits)):
            return
        screen = self.screen().availableSize()
        if QGuiApplication.platformName() == "offscreen":
            self.resize(1440, 900)
        else:
            self.resize(min(1440, screen.width()), min(900, screen.height() - 30))

    def _on_request(self, name: str) -> None:
        """Do what a panel asks for. Most requests are the names of menu commands."""
        if name in _MENUS:
            self.commands.pop_up(_MENUS[name])
        elif name == "correct":
            self.opener.correct()
        elif name == "join":
            self.opener.taker.join_earlier()
        elif name == "compare":
            self.opener.compare_with_earlier()
        elif name == "spectrum":
            self._show_spectrum()
        else:
            self.commands.trigger(name)

    def _on_change(self) -> None:
        # The tabs must never be laid out at the stage's scale.
        if self.store.presenting:
            self._arrange()
            self._restyle()
        else:
            self._restyle()
            self._arrange()
        withdraw(self)
        path = self.store.document.path
        self.setWindowTitle(f"{path.name} – CAM16 Explorer" if path else "CAM16 Explorer")

    def _restyle(self) -> None:
        scale = 1.0
        if self.store.presenting:
            fit = min(self.width() / _STAGE_WIDTH, self.height() / _STAGE_HEIGHT)
            scale = max(round(2 * fit, 2), 1.1)
        style = (self.store.view.theme, scale)
        if style != self._style:
            self._style = style
            theme.apply(self, self.store.view.theme, scale)
            for widget in self.findChildren(QWidget):
                widget.updateGeometry()

    def _arrange(self) -> None:
        """Show the whole window, or a lesson's exhibit with its text, or the stage alone."""
        presenting, shows_stage = self.store.presenting, self.teaching.shows_stage
        arrangement = (presenting, shows_stage, self.store.in_lesson)
        if arrangement == self._arrangement:
            return
        was_presenting = self._arrangement is not None and self._arrangement[0]
        self._arrangement = arrangement
        if shows_stage and not self._top.isHidden():
            self._focus_before_stage = self.focusWidget()
        for part in self._sides:
            part.setVisible(not shows_stage)
        self.menuBar().setVisible(not presenting)
        self.statusBar().setVisible(not presenting)
        self.teaching.arrange()
        if presenting != was_presenting:
            self.setWindowState(_with_full_screen(self.windowState(), presenting))
        if self.teaching.stage is not None:
            self.teaching.stage.take_keyboard()
        else:
            self._return_focus()

    def _return_focus(self) -> None:
        """Left to itself, it lands on some button, which a clicker's Space would press."""
        earlier, self._focus_before_stage = self._focus_before_stage, None
        if earlier is not None and isValid(earlier) and earlier.isVisible():
            earlier.setFocus()

    def _take_scene(self, scene: Scene, path: Path | None) -> None:
        self.teaching.leave()
        self.store.open_scene(scene, path)

    def new_scene(self) -> None:
        self._take_scene(Scene(), None)

    def focus_color(self) -> None:
        self._top.field.setFocus()
        self._top.field.selectAll()

    def focus_region(self, step: int) -> None:
        """Take the keyboard to the next part of the window (step 1), or the previous one (-1)."""
        parts = (self._top, self._conditions, self.tabs, *self.teaching.regions, self._readout)
        regions = [part for part in parts if part.isVisible()]
        current = 0
        for index, region in enumerate(regions):
            if region.isAncestorOf(self.focusWidget()):
                current = index
        enter(regions[(current + step) % len(regions)])

    def copy(self) -> None:
        """Copy the colors that are selected in the current tab, or else the current color."""
        several = self.tabs.panel(self.store.view.tab).selected_colors()
        text = "\n".join(several) or plain_copy(self.store.scene)
        QGuiApplication.clipboard().setText(text)
        self.store.status_message.emit(
            f"Copied {counted(len(several), 'color') if several else text}"
        )

    def pick(self) -> None:
        from cam16_explorer.gui.dialogs.picker import pick_from_screen

        pick_from_screen(self, self._top.paste)

    def export_picture(self) -> None:
        from .picture_export import export_picture

        export_picture(self, self.store, self.saver)

    def export_lookup_table(self) -> None:
        from .picture_export import export_lookup_table

        export_lookup_table(self, self.store, self.saver)

    def explain(self) -> None:
        """Open the glossary at the control that has the keyboard, or else the pointer."""
        from cam16_explorer.gui.dialogs.glossary import Glossary

        control: QWidget = self.focusWidget()
        pointed = QApplication.widgetAt(QCursor.pos())
        # The color field has the keyboard until something else takes it, so it says little.
        if control is self._top.field and pointed is not None:
            control = pointed
        glossary = self.findChild(Glossary) or Glossary(self)
        glossary.look_up(control)

    def _show_spectrum(self) -> None:
        from cam16_explorer.gui.dialogs.spectrum import SpectrumDialog

        dialog = self.findChild(SpectrumDialog) or SpectrumDialog(self, self.store)
        dialog.show()
        dialog.raise_()

    def show_manual(self) -> None:
        from cam16_explorer.gui.dialogs.manual import Manual

        manual = self.findChild(Manual) or Manual(self)
        manual.show()
        manual.raise_()

    def about(self) -> None:
        from cam16_explorer.gui.dialogs.about import show_about

        show_about(self)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.figures.show_context_menu(self.childAt(event.pos()), event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.banner.dismiss()
            if not self.store.presenting and self.store.scene.selection:
                self.store.apply(deselected(self.store.scene))
            self.store.set_presenting(False)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._restyle()
        self.teaching.arrange()
        self._remember_place()

    def moveEvent(self, event: QMoveEvent) -> None:
        self._remember_place()

    def _remember_place(self) -> None:
        if not self.store.presenting:
            self.autosave.settings.geometry = bytes(self.saveGeometry().data()).hex()
            self.autosave.save_soon()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.opener.open_mime(event.mimeData())
        event.acceptProposedAction()

    def closeEvent(self, event: QCloseEvent) -> None:
        for job in self.saver.jobs:
            if job.busy:  # A file that has been begun is finished, and a failure is seen.
                self.banner.dismiss()
                job.complete()
                if self.banner.message.text():
                    event.ignore()
                    return
            job.wait()
        self.teaching.leave()
        self.opener.job.cancel()
        self.opener.job.wait()
        self.autosave.close()


def _with_full_screen(state: Qt.WindowState, is_full: bool) -> Qt.WindowState:
    full = Qt.WindowState.WindowFullScreen
    return state | full if is_full else state & ~full
