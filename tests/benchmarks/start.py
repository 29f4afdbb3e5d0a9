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
"""
_BARE = """
import pyqtgraph as pg
window = pg.PlotWidget()
window.plot([1, 3, 2])
window.resize(1440, 900)
window.viewport().installEventFilter(watch := Watch())
window.show()
app.exec()
"""
_OURS = """
from PySide6.QtWidgets import QMainWindow
from cam16_explorer.gui import app as ours
QMainWindow.show = lambda self: (self.installEventFilter(watch), self.setVisible(True))
watch = Watch()
ours.main([])
"""


def _run(*command):
    return lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def start_up():
    python = sys.executable
    with tempfile.TemporaryDirectory() as home:
        ours = f"{_UNTIL_PAINTED}os.environ['CAM16_EXPLORER_HOME'] = {home!r}{_OURS}"
        times = in_turns(
            _run(python, "-c", ours), _run(python, "-c", _UNTIL_PAINTED + _BARE), rounds=15
        )
    within("Start to first paint, beside a bare pyqtgraph window", *times, 1.5)
    cam16 = Path(python).with_name("cam16")
    times = in_turns(
        _run(cam16, "forward", "#3366cc"), _run(python, "-c", "import numpy"), rounds=15
    )
    within("`cam16 forward`, beside importing NumPy", *times, 2)
