"""The main window: it puts the panels in place, and passes on what they cannot do themselves."""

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
    QBoxLayout,
    QMainWindow,
    QSizePolicy,
    QWidget,
)

from cam16_explorer import files
from cam16_explorer.assets import asset
from cam16_explorer.documents.lessons import read_lesson
from cam16_explorer.gui.dialogs.about import show_about
from cam16_explorer.gui.dialogs.glossary import Glossary
from cam16_explorer.gui.dialogs.picker import pick_from_screen
from cam16_explorer.gui.panels.conditions.panel import Conditions
from cam16_explorer.gui.panels.lesson import LessonPanel
from cam16_explorer.gui.panels.readout.panel import Readout
from cam16_explorer.gui.panels.status_line import StatusLine
from cam16_explorer.gui.panels.top_bar import TopBar
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.history import Document
from cam16_explorer.gui.state.store import Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.banner import Banner
from cam16_explorer.gui.widgets.basics import column, enter, frame, row, rule
from cam16_explorer.gui.widgets.callout import withdraw
from cam16_explorer.scene import Scene

from .actions import Actions
from .figures import Figures
from .menus import all_menus
from .opening import Opener
from .saving import Saver
from .tab_bar import Tabs


class Window(QMainWindow):
    def __init__(self, folder: Path | None) -> None:
        """`folder` is where the scene and layout are remembered; None remembers nothing."""
        super().__init__()
        self.store = Store(self)
        self.autosave = Autosave(self.store, folder)
        self._style: tuple[str, float, bool] | None = None  # the last one that was applied
        self._glossary: Glossary | None = None
        self._on_change()  # The panels take their sizes from the theme, so it comes first.
        self.store.changed.connect(self._on_change)

        self.opener = Opener(self, self.store, self.autosave)
        self.saver = Saver(self, self.store, self.autosave)
        self._top = TopBar(self.store, self.autosave)
        self.banner = Banner()
        self._conditions = Conditions(self.store)
        self._readout = Readout(self.store)
        self.tabs = Tabs(self.store)
        self.lesson = LessonPanel(self.store)
        self.figures = Figures(self, self.store, self.tabs)
        self._lesson_rule = rule(upright=True)
        self._middle = row(self.tabs, self._lesson_rule, self.lesson, gap=0)
        self._lay_out()
        self.commands = Actions(self, self.store, all_menus(self))
        self._show_lesson(False)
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
        body = row(
            self._conditions,
            rule(upright=True),
            self._middle,
            rule(upright=True),
            self._readout,
            gap=0,
        )
        body.setStretchFactor(self._middle, 1)
        whole = column(self._top, rule(), self.banner, body, gap=0)
        whole.setStretchFactor(body, 1)
        self.setCentralWidget(frame(whole))
        status_line = StatusLine(self.store, self.opener.job, *self.saver.jobs)
        self.statusBar().addWidget(status_line, stretch=1)
        self.statusBar().setSizeGripEnabled(False)

    def _connect_parts(self) -> None:
        self.store.requested.connect(self._on_request)
        self.store.failed.connect(self.banner.tell)
        self.lesson.running.connect(self._show_lesson)
        self.opener.color_pasted.connect(self._top.paste)
        self.opener.lesson_opened.connect(self.lesson.start)
        self.opener.scene_opened.connect(self._take_scene)
        self.opener.samples_opened.connect(self.tabs.show_import_summary)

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
        if name == "rows":
            self.commands.pop_up("readout rows")
        elif name == "correct":
            self.opener.correct()
        elif name == "spectrum":
            self._show_spectrum()
        else:
            self.commands.trigger(name)

    def _on_change(self) -> None:
        self._restyle()
        withdraw(self)
        path = self.store.document.path
        self.setWindowTitle(f"{path.name} – CAM16 Explorer" if path else "CAM16 Explorer")

    def _restyle(self) -> None:
        screen = self.screen().size()
        # On a large screen, a presentation has the layout of a 1280×720 window, enlarged.
        enlargement = round(min(screen.width() / 1280, screen.height() / 720), 2)
        if not self.store.presenting:
            scale = 1.0
        elif self.store.in_lesson:
            scale = max(enlargement, 1.0)  # The lesson's text needs the room.
        else:
            scale = max(enlargement, 1.25)
        # Where the type grows by more than the screen allows, details give way.
        terse = scale > max(enlargement, 1)
        style = (self.store.view.theme, scale, terse)
        if style != self._style:
            self._style = style
            theme.apply(self, self.store.view.theme, scale=scale, terse=terse)
            for widget in self.findChildren(QWidget):
                widget.updateGeometry()

    def toggle_presentation(self) -> None:
        presenting = not self.store.presenting
        self.store.set_presenting(presenting)
        if presenting:
            self.setWindowState(self.windowState() | Qt.WindowState.WindowFullScreen)
        else:
            self.setWindowState(self.windowState() & ~Qt.WindowState.WindowFullScreen)
        self._place_lesson()

    def _show_lesson(self, running: bool) -> None:
        if running:
            self.autosave.save()
            self.tabs.build_all()  # A step may point at a control of any tab.
        self.store.in_lesson = running
        self._restyle()
        self.lesson.setVisible(running)
        self._place_lesson()

    def _place_lesson(self) -> None:
        """Put the lesson beside the tabs, or below them where that would leave them too narrow."""
        beside = self.width() >= theme.px(1240)
        Direction = QBoxLayout.Direction
        self._middle.setDirection(Direction.LeftToRight if beside else Direction.TopToBottom)
        self._lesson_rule.setVisible(beside and not self.lesson.isHidden())
        self.lesson.stand_beside(beside)
        self._middle.setStretchFactor(self.tabs, 3)
        self._middle.setStretchFactor(self.lesson, 0 if beside else 2)

    def _take_scene(self, scene: Scene, path: Path | None) -> None:
        self.lesson.leave()
        self.store.begin(scene, Document(path))

    def new_scene(self) -> None:
        self._take_scene(Scene(), None)

    def open_lesson(self, path: Path) -> None:
        self.lesson.start(read_lesson(files.read_bytes(path)))

    def focus_color(self) -> None:
        self._top.field.setFocus()
        self._top.field.selectAll()

    def focus_region(self, step: int) -> None:
        """Take the keyboard to the next part of the window (step 1), or the previous one (-1)."""
        parts = (self._top, self._conditions, self.tabs, self.lesson, self._readout)
        regions = [part for part in parts if part.isVisible()]
        current = 0
        for index, region in enumerate(regions):
            if region.isAncestorOf(self.focusWidget()):
                current = index
        enter(regions[(current + step) % len(regions)])

    def pick(self) -> None:
        pick_from_screen(self, self._top.paste)

    def explain(self) -> None:
        """Open the glossary at the control that has the keyboard, or else the pointer."""
        control: QWidget = self.focusWidget()
        pointed = QApplication.widgetAt(QCursor.pos())
        # The color field has the keyboard until something else takes it, so it says little.
        if control is self._top.field and pointed is not None:
            control = pointed
        if self._glossary is None:
            self._glossary = Glossary(self)
        self._glossary.look_up(control)

    def _show_spectrum(self) -> None:
        from cam16_explorer.gui.dialogs.spectrum import SpectrumDialog  # Not needed at start-up.

        dialog = self.findChild(SpectrumDialog) or SpectrumDialog(self, self.store)
        dialog.show()
        dialog.raise_()

    def about(self) -> None:
        show_about(self)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.figures.show_context_menu(self.childAt(event.pos()), event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.banner.dismiss()
            if self.store.presenting:
                self.toggle_presentation()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_lesson()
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
        self.lesson.leave()
        self.opener.job.cancel()
        self.opener.job.wait()
        self.autosave.close()
