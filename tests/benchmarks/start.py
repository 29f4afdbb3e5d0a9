"""How long the window and the command line take to start."""

import subprocess
import sys
import tempfile
from pathlib import Path

from .measuring import duration, in_turns, row, within

# Each process ends at the first turn of its event loop after a paint.
_UNTIL_PAINTED = """
import os
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication
class Watch(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            QTimer.singleShot(0, painted)
        return False
def painted():
    os._exit(0)
app = QApplication([])
watch = Watch()
"""
_BARE = """
import pyqtgraph as pg
window = pg.PlotWidget()
window.plot([1, 3, 2])
window.resize(1440, 900)
window.viewport().installEventFilter(watch)
window.show()
app.exec()
"""
_OURS = """
from PySide6.QtWidgets import QMainWindow
from cam16_explorer.gui import app as ours
def show_watched(window):
    window.installEventFilter(watch)
    window.setVisible(True)
QMainWindow.show = show_watched
ours.main([])
"""


_AND_READY_TO_ZOOM = """
def painted():
    from cam16_explorer.gui.plotting.zoom import load_viewport
    load_viewport()
    os._exit(0)
"""


def _runner(*command):
    return lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def start_up():
    python = sys.executable
    with tempfile.TemporaryDirectory() as home:
        set_home = f"os.environ['CAM16_EXPLORER_HOME'] = {home!r}"
        our_window = _runner(python, "-c", _UNTIL_PAINTED + set_home + _OURS)
        bare_window = _runner(python, "-c", _UNTIL_PAINTED + _BARE)
        ready = _runner(python, "-c", _UNTIL_PAINTED + _AND_READY_TO_ZOOM + set_home + _OURS)
        ours, theirs, with_zoom = in_turns(our_window, bare_window, ready, rounds=21)
    within("Start to first paint, beside a bare pyqtgraph window", ours, theirs, 1.25)
    ratio = f"{with_zoom / theirs:.2f}× its time"
    row("The same, until it is ready to zoom", duration(with_zoom), duration(theirs), ratio)

    forward = _runner(Path(python).with_name("cam16"), "forward", "#3366cc")
    import_numpy = _runner(python, "-c", "import numpy")
    ours, theirs = in_turns(forward, import_numpy, rounds=41)
    within("`cam16 forward`, beside importing NumPy", ours, theirs, 1.5)
