"""Work the real window with real keys and clicks."""

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QAction, QGuiApplication, QKeyEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QWidget

from cam16_explorer.colorimetry.palette import Cell

LEFT = Qt.MouseButton.LeftButton


def settle():
    for _ in range(3):
        QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class Explorer:
    """A shown window. Controls go by their object names, and places in them run from 0 to 1."""

    def __init__(self, window, size=(1280, 720)):
        self.window = window
        window.resize(*size)
        window.show()
        window.activateWindow()
        settle()

    @property
    def scene(self):
        return self.window.store.scene

    def __getitem__(self, name):
        widget = self.window.findChild(QWidget, name)
        assert widget is not None, name
        return widget

    def text(self, name):
        return self[name].text()

    def read(self, name):
        return float(self.text(name))

    def read_all(self, names):
        return {name: self.read(name) for name in names}

    def type_all(self, **texts):
        for name, text in texts.items():
            self.type(name, text)

    def is_whole(self, name):
        """Whether no part of a widget is cut off or scrolled away."""
        return self[name].visibleRegion().boundingRect() == self[name].rect()

    @property
    def error(self):
        callout = self.window.findChild(QWidget, "error")
        return callout.text() if callout and callout.isVisible() else ""

    @property
    def clipboard(self):
        return QGuiApplication.clipboard().text()

    def type(self, name, text):
        field = self[name]
        field.setFocus()
        field.selectAll()
        QTest.keyClick(field, Qt.Key.Key_Delete)
        for letter in text:
            # keyClicks knows only ASCII.
            key = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter)
            QApplication.sendEvent(field, key)
        self.press(name, Qt.Key.Key_Return)

    def press(self, name, key, modifier=Qt.KeyboardModifier.NoModifier):
        self[name].setFocus()
        QTest.keyClick(self[name], key, modifier)
        settle()

    def key(self, key, times=1):
        """Press a key wherever the keyboard is."""
        for _ in range(times):
            QTest.keyClick(self.window.focusWidget() or self.window, key)
            settle()

    def pixel(self, name, x, y):
        """The color on the screen, as #rrggbb."""
        surface, at = self._place(name, x, y)
        return self.window.grab().toImage().pixelColor(surface.mapTo(self.window, at)).name()

    def choose(self, name, text):
        combo = self[name]
        assert isinstance(combo, QComboBox)
        index = combo.findText(text, Qt.MatchFlag.MatchStartsWith)
        assert index >= 0, text
        combo.setCurrentIndex(index)
        settle()

    def _place(self, name, x, y):
        widget = self[name]
        surface = widget.viewport() if hasattr(widget, "viewport") else widget
        column = round(x * (surface.width() - 1))
        row = round(y * (surface.height() - 1))
        return surface, QPoint(column, row)

    def click(self, name, x=0.5, y=0.5):
        self.drag(name, (x, y))

    def hover(self, name, x, y):
        QTest.mouseMove(*self._place(name, x, y))
        settle()

    def drag(self, name, *points, during=lambda: None, button=LEFT):
        surface, at = self._place(name, *points[0])
        QTest.mousePress(surface, button, pos=at)
        for point in points[1:]:
            surface, at = self._place(name, *point)
            QTest.mouseMove(surface, at)
            settle()
            during()
        QTest.mouseRelease(surface, button, pos=at)
        settle()

    def wheel(self, name, x, y, notches):
        """Turn the wheel away from the user, or with negative notches toward them, and let it rest."""
        surface, at = self._place(name, x, y)
        turn = QPoint(0, 120 if notches > 0 else -120)
        for _ in range(abs(notches)):
            event = QWheelEvent(
                QPointF(at),
                QPointF(surface.mapToGlobal(at)),
                QPoint(),
                turn,
                Qt.MouseButton.NoButton,
                Qt.KeyboardModifier.NoModifier,
                Qt.ScrollPhase.NoScrollPhase,
                False,
            )
            QApplication.sendEvent(surface, event)
        self[name].zoom.come_to_rest()
        settle()

    def values_at(self, name, x, y, pane=None):
        """What a place on a plot stands for, in the plot's own units."""
        plot = self[name]
        axes = plot.figure.axes(plot.area, 1)
        return (axes[pane] if pane else axes).at(QPointF(self._place(name, x, y)[1]))

    def click_swatch(self, row, step):
        plot = self["palette"]
        place = plot.figure.cell_area(Cell(row, step), plot.area, 1).center().toPoint()
        QTest.mouseClick(plot.viewport(), LEFT, pos=place)
        settle()

    def add_rows(self, *colors):
        for color in colors:
            self.type("color", color)
            self["palette.add"].click()
        settle()

    def menu(self, name):
        self.window.findChild(QAction, f"action.{name}").trigger()
        settle()

    def paste(self, text):
        QGuiApplication.clipboard().setText(text)
        QTest.keyClick(self.window.focusWidget(), Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
        settle()

    def open(self, path):
        self.window.opener.open_path(path)
        self.finish()

    def finish(self):
        self.window.opener.job.wait()
        for job in self.window.saver.jobs:
            job.wait()
        settle()
