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
    QResizeEvent,
)
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QMainWindow,
    QMenu,
    QMessageBox,
    QSizePolicy,
    QWidget,
)

from cam16_explorer import files
from cam16_explorer.assets import asset
from cam16_explorer.documents.lessons import read_lesson
from cam16_explorer.errors import InputError
from cam16_explorer.gui.dialogs.exporting import ExportDialog, sheet_of
from cam16_explorer.gui.dialogs.files import ask_to_open
from cam16_explorer.gui.dialogs.glossary import Glossary
from cam16_explorer.gui.dialogs.picker import pick_from_screen
from cam16_explorer.gui.panels.conditions import Conditions
from cam16_explorer.gui.panels.lesson import LessonPanel
from cam16_explorer.gui.panels.readout import Readout
from cam16_explorer.gui.panels.status_line import StatusLine
from cam16_explorer.gui.panels.top_bar import TopBar
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.autosave import Autosave
from cam16_explorer.gui.state.store import Document, Store
from cam16_explorer.gui.style import theme
from cam16_explorer.gui.widgets.banner import Banner
from cam16_explorer.gui.widgets.basics import column, enter, frame, row, rule
from cam16_explorer.gui.widgets.callout import withdraw
from cam16_explorer.scene import Scene
from cam16_explorer.version import __version__

from .actions import Actions
from .opening import Opener
from .saving import Saver
from .tab_bar import Tabs


class Window(QMainWindow):
    def __init__(self, folder: Path | None) -> None:
        """`folder` is where the scene and layout are remembered; None remembers nothing."""
        super().__init__()
        store = self.store = Store(self)
        autosave = self.autosave = Autosave(store, folder)
        self.presenting = False
        self._styled: tuple[str, float, bool] | None = None
        self._glossary: Glossary | None = None
        self._on_change()
        store.changed.connect(self._on_change)

        self.opener, self.saver = Opener(self, store, autosave), Saver(self, store, autosave)
        self._top, self.banner = TopBar(store, autosave), Banner()
        conditions, readout = Conditions(store, autosave), Readout(store)
        self._tabs, self.lesson = Tabs(store), LessonPanel(store)
        self._regions = self._top, conditions, self._tabs, self.lesson, readout
        # Tabs take what room is left; their content scrolls or shrinks.
        self._tabs.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._lesson_rule = rule(upright=True)
        self._middle = row(self._tabs, self._lesson_rule, self.lesson, gap=0)
        body = row(conditions, rule(upright=True), self._middle, rule(upright=True), readout, gap=0)
        body.setStretch(2, 1)
        whole = column(self._top, rule(), self.banner, body, gap=0)
        whole.setStretch(3, 1)
        self.setCentralWidget(frame(whole))
        self.statusBar().addWidget(StatusLine(store, self.opener.job, self.saver.job), 1)
        self.statusBar().setSizeGripEnabled(False)
        self.commands = Actions(self)
        self._show_lesson(False)

        store.failed.connect(self.banner.tell)
        self.lesson.running.connect(self._show_lesson)
        self.opener.color_pasted.connect(self._top.paste)
        self.opener.lesson_opened.connect(self.lesson.start)
        self.opener.scene_opened.connect(self._take_scene)
        self.opener.samples_opened.connect(self._tabs.samples.show_summary)

        self.setWindowIcon(QIcon(str(asset("icon.svg"))))
        self.setAcceptDrops(True)
        self.setMinimumSize(980, 600)
        if not self.restoreGeometry(QByteArray.fromHex(autosave.settings.geometry.encode())):
            self._take_default_size()
        self.banner.tell(" ".join(autosave.problems))
        self.focus_color()

    def _take_default_size(self) -> None:
        screen = self.screen().availableSize()
        if QGuiApplication.platformName() == "offscreen":
            self.resize(1440, 900)
        else:
            self.resize(min(1440, screen.width()), min(900, screen.height() - 30))

    def _on_change(self) -> None:
        self._restyle()
        withdraw(self)
        path = self.store.document.path
        self.setWindowTitle(f"{path.name} – CAM16 Explorer" if path else "CAM16 Explorer")

    def _restyle(self) -> None:
        screen = self.screen().size()
        # On a large screen, a presentation has the layout of a 1280×720 window, enlarged.
        enlarged = round(min(screen.width() / 1280, screen.height() / 720), 2)
        # On a small one, type grows at the cost of details, unless a lesson needs the room.
        scale = max(enlarged, 1.0 if self.autosave.in_lesson else 1.25) if self.presenting else 1.0
        style = self.store.view.theme, scale, scale > max(enlarged, 1)
        if style != self._styled:
            self._styled = style
            theme.apply(self, *style)
            for widget in self.findChildren(QWidget):
                widget.updateGeometry()

    def toggle_presentation(self) -> None:
        self.presenting = not self.presenting
        self.setWindowState(
            self.windowState() | Qt.WindowState.WindowFullScreen
            if self.presenting
            else self.windowState() & ~Qt.WindowState.WindowFullScreen
        )
        self.store.changed.emit()
        self._place_lesson()

    def _show_lesson(self, running: bool) -> None:
        if running:
            self.autosave.save()
        self.autosave.in_lesson = running
        self._restyle()
        self.lesson.setVisible(running)
        self._place_lesson()

    def _place_lesson(self) -> None:
        """Beside the tabs, or below them where that would leave them too narrow."""
        beside = self.width() >= theme.px(1240)
        Direction = QBoxLayout.Direction
        self._middle.setDirection(Direction.LeftToRight if beside else Direction.TopToBottom)
        self._lesson_rule.setVisible(beside and not self.lesson.isHidden())
        self.lesson.stand_beside(beside)
        self._middle.setStretch(0, 3)
        self._middle.setStretch(2, 0 if beside else 2)

    def _take_scene(self, scene: Scene, path: Path | None) -> None:
        self.lesson.leave()
        self.store.apply(scene, Document(path))

    def new_scene(self) -> None:
        self._take_scene(Scene(), None)

    def ask_to_open(self) -> None:
        if path := ask_to_open(self, "Open a scene, a palette, a table, a picture or a lesson"):
            self.opener.open_path(path)

    def open_lesson(self, path: Path) -> None:
        self.lesson.start(read_lesson(files.read_bytes(path)))

    def paste(self) -> None:
        if mime := QGuiApplication.clipboard().mimeData():
            self.opener.open_mime(mime)

    def focus_color(self) -> None:
        self._top.field.setFocus()
        self._top.field.selectAll()

    def focus_region(self, step: int) -> None:
        """Take the keyboard to the next or the previous part of the window."""
        regions, focused = [each for each in self._regions if each.isVisible()], self.focusWidget()
        here = next((i for i, each in enumerate(regions) if each.isAncestorOf(focused)), 0)
        enter(regions[(here + step) % len(regions)])

    def pick(self) -> None:
        pick_from_screen(self, self._top.paste)

    def _plots(self) -> tuple[list[Plot], Plot]:
        """Those of this tab, and the one that the user last worked in."""
        tab = self._tabs.currentWidget()
        plots = [plot for plot in tab.findChildren(Plot) if plot.isVisibleTo(tab)]
        if not plots:
            raise InputError("This tab shows no figure. The Explore tab plots the samples.")
        return plots, next((plot for plot in plots if plot is self.focusWidget()), plots[0])

    def export_figure(self) -> None:
        ExportDialog(self, self.store, *self._plots()).open()

    def copy_figure(self) -> None:
        QGuiApplication.clipboard().setImage(sheet_of(self._plots()[1], self.store).image(2))
        self.store.status_message.emit("Copied the figure.")

    def explain(self) -> None:
        """Open the glossary at the control that has the keyboard, or else the pointer."""
        pointed, focused = QApplication.widgetAt(QCursor.pos()), self.focusWidget()
        # The color field has the keyboard until something else takes it, so it says little.
        control = pointed if pointed and focused is self._top.field else focused
        self._glossary = self._glossary or Glossary(self)
        self._glossary.look_up(control)

    def about(self) -> None:
        words = (
            f"CAM16 Explorer {__version__}\n\nCAM16 and CIECAM02 in Nico Schlömer's streamlined "
            "form, with CIECAM16 and Hellwig and Fairchild's 2022 revision. Standard data is "
            "tabulated from the colour-science package."
        )
        box = QMessageBox(QMessageBox.Icon.NoIcon, "About CAM16 Explorer", words, parent=self)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        widget = self.childAt(event.pos())
        while widget is not None and not isinstance(widget, Plot):
            widget = widget.parentWidget()
        if widget is not None:
            widget.setFocus()
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.addAction("Copy figure", self.copy_figure)
            menu.addAction("Export figure…", self.export_figure)
            menu.popup(event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.banner.dismiss()
            if self.presenting:
                self.toggle_presentation()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_lesson()
        self._remember_place()

    def moveEvent(self, event: object) -> None:
        self._remember_place()

    def _remember_place(self) -> None:
        if not self.presenting:
            self.autosave.settings.geometry = bytes(self.saveGeometry().data()).hex()
            self.autosave.save_soon()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.opener.open_mime(event.mimeData())
        event.acceptProposedAction()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.saver.job.busy:  # An export that has begun is finished, and a failure is seen.
            self.banner.dismiss()
            self.saver.job.complete()
            if self.banner.message.text():
                event.ignore()
                return
        self.saver.job.wait()
        self.lesson.leave()
        self.opener.job.cancel()
        self.opener.job.wait()
        self.autosave.close()
