"""Find, zoom, copy and export the figures of the current tab."""

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu, QTabWidget, QWidget

from cam16_explorer.errors import InputError
from cam16_explorer.gui.plotting.plot import Plot
from cam16_explorer.gui.state.store import Store

from .teaching import Teaching


class Figures(QObject):
    def __init__(self, window: QWidget, store: Store, tabs: QTabWidget, teaching: Teaching) -> None:
        super().__init__(window)
        self._window = window
        self._store = store
        self._tabs = tabs
        self._teaching = teaching

    def plots(self) -> list[Plot]:
        """The plots that the current tab or the stage shows. There may be none."""
        if self._teaching.stage is not None:
            return [self._teaching.stage.plot]
        tab = self._tabs.currentWidget()
        return [plot for plot in tab.findChildren(Plot) if plot.isVisibleTo(tab)]

    def current(self) -> Plot:
        """The plot that has the keyboard, or else the first of the current tab."""
        plots = self.plots()
        if not plots:
            raise InputError("This tab shows no figure. The Explore tab plots the samples.")
        for plot in plots:
            if plot is self._window.focusWidget():
                return plot
        return plots[0]

    def zoom_by(self, factor: float) -> None:
        self._zoomable().zoom.magnify(factor)

    def fit(self) -> None:
        self._zoomable().fit()

    def reset_zoom(self) -> None:
        for plot in self.plots():
            plot.zoom.reset()

    def _zoomable(self) -> Plot:
        """The plot that has the keyboard if it can be zoomed, or else the first that can."""
        plots = [plot for plot in self.plots() if plot.zoom.is_possible]
        if not plots:
            raise InputError("This tab shows no plot that can be zoomed.")
        return self.current() if self.current() in plots else plots[0]

    def export(self) -> None:
        from cam16_explorer.gui.dialogs.exporting import ExportDialog  # Not needed at start-up.

        ExportDialog(self._window, self._store, self.plots(), first=self.current()).open()

    def copy(self) -> None:
        from cam16_explorer.gui.plotting.plot_sheet import COPY_RATIO, sheet_of

        sheet = sheet_of(self.current(), self._store)
        QGuiApplication.clipboard().setImage(sheet.image(COPY_RATIO))
        self._store.status_message.emit("Copied the figure.")

    def show_context_menu(self, widget: QWidget | None, position: QPoint) -> None:
        """Open a menu at a position on the screen, if the widget is a plot or a part of one."""
        while widget is not None and not isinstance(widget, Plot):
            widget = widget.parentWidget()
        if widget is None or self._store.presenting:
            return
        widget.setFocus()  # This makes it the current plot.
        menu = QMenu(self._window)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction("Copy figure", self.copy)
        menu.addAction("Export figure…", self.export)
        if widget.zoom.is_possible:
            menu.addSeparator()
            menu.addAction("Zoom to fit", widget.fit)
            menu.addAction("Reset zoom", widget.zoom.reset).setEnabled(widget.zoom.is_zoomed)
        menu.popup(position)
