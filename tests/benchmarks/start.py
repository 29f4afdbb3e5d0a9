"""How long the window and the command line take to start."""

import subprocess
import sys
import tempfile
from pathlib import Path

from .measuring import in_turns, within

# Each process ends at the first turn of its event loop after a paint.
_UNTIL_PAINTED = """
import os
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication
class Watch(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            QTimer.singleShot(0, lambda: os._exit(0))
        return False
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


def _runner(*command):
    return lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def start_up():
    python = sys.executable
    with tempfile.TemporaryDirectory() as home:
        set_home = f"os.environ['CAM16_EXPLORER_HOME'] = {home!r}"
        our_window = _runner(python, "-c", _UNTIL_PAINTED + set_home + _OURS)
        bare_window = _runner(python, "-c", _UNTIL_PAINTED + _BARE)
        ours, theirs = in_turns(our_window, bare_window, rounds=15)
    within("Start to first paint, beside a bare pyqtgraph window", ours, theirs, 1.25)

    forward = _runner(Path(python).with_name("cam16"), "forward", "#3366cc")
    import_numpy = _runner(python, "-c", "import numpy")
    ours, theirs = in_turns(forward, import_numpy, rounds=15)
    within("`cam16 forward`, beside importing NumPy", ours, theirs, 1.5)
