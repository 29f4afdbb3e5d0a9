import os
import subprocess
import sys

import pytest
from PIL import Image


def run_without_display(*arguments):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    command = [sys.executable, "-m", "cam16_explorer", *map(str, arguments)]
    return subprocess.run(
        command, env=environment, text=True, capture_output=True, timeout=120, check=False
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
