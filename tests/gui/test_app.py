import os
import subprocess
import sys

import pytest
from PIL import Image

from cam16_explorer.documents.scenes import save_scene
from cam16_explorer.documents.view import TABS
from cam16_explorer.scene import Scene


def run_python(code):
    return subprocess.run([sys.executable, "-c", code], text=True, capture_output=True, timeout=300)


def run_without_display(*arguments):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    command = [sys.executable, "-m", "cam16_explorer", *map(str, arguments)]
    return subprocess.run(
        command, env=environment, text=True, capture_output=True, timeout=300, check=False
    )


def test_a_screenshot_needs_no_display(tmp_path):
    assert run_without_display("#ff8800", "--screenshot", tmp_path / "shot.png").returncode == 0
    with Image.open(tmp_path / "shot.png") as image:
        counts = {color[:3]: count for count, color in image.getcolors(10**7)}
    assert counts[255, 136, 0] > 5000


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_it_says_so_in_one_sentence():
    done = run_without_display()
    assert done.returncode == 2
    assert done.stderr.count("\n") == 1
    assert "--screenshot" in done.stderr


def test_the_self_check_visits_every_tab_and_leaves_no_settings(tmp_path):
    done = run_without_display("--self-check")
    assert done.returncode == 0, done.stdout
    assert all(f"ok      The {name} tab" in done.stdout for name in TABS)
    assert not (tmp_path / "home").exists()


def test_the_self_check_names_a_library_that_is_missing_and_a_fault_behind_a_signal():
    done = run_python("""
import sys
sys.modules["OpenEXR"] = None
from PySide6.QtCore import Qt
from cam16_explorer.gui.tabs.sweep.tab import SweepTab
draw = SweepTab.draw
def draw_badly(self, scene):
    draw(self, scene)
    self.store.status_message.connect(lambda text: 1 / 0, Qt.ConnectionType.SingleShotConnection)
    self.store.status_message.emit("")
SweepTab.draw = draw_badly
from cam16_explorer.gui.app import main
sys.exit(main(["--self-check"]))
""")
    failures = [line for line in done.stdout.splitlines() if line.startswith("FAILED")]
    assert done.returncode == 1
    assert len(failures) == 2
    assert "Pictures" in failures[0] and "OpenEXR" in failures[0]
    assert "The Sweep tab: ZeroDivisionError" in failures[1]


def test_the_window_is_painted_before_pyqtgraph_is_loaded():
    done = run_python("""
import sys
from PySide6.QtWidgets import QApplication
from cam16_explorer.gui.app import create_window
application = QApplication([])
window = create_window()
window.show()
window.grab()
print("pyqtgraph" in sys.modules)
window.figures.zoom_by(2)
print("pyqtgraph" in sys.modules)
""")
    assert done.stdout.split() == ["False", "True"], done.stderr


def test_a_file_that_the_finder_hands_over_is_opened(tmp_path):
    path = tmp_path / "dark.cam16"
    save_scene(Scene().with_conditions(L_A=123), path)
    done = run_python(f"""
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from cam16_explorer.gui import launch, platform
from cam16_explorer.gui.app import create_window
application = platform.start_qt(headless=True)
window = create_window()
def hand_over():
    application.sendEvent(application, QFileOpenEvent({str(path)!r}))
    print(window.store.scene.conditions.L_A)
    application.quit()
QTimer.singleShot(0, hand_over)
launch.run(application, window)
""")
    assert float(done.stdout) == 123, done.stderr
