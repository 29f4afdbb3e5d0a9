"""One step of an L_A drag, from the slider's move until every view has painted."""

import itertools
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from PIL import Image
from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from cam16_explorer.colorimetry.rgb import screen_bytes
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.documents.view import TABS

from .engine import pixel_by_pixel, random_colors
from .measuring import duration, in_turns, row

STEPS = 12


class Paints(QObject):
    count = 0

    def eventFilter(self, watched, event):
        self.count += event.type() == QEvent.Type.Paint
        return False


def open_window(*argv):
    from cam16_explorer.gui.app import create_window

    application = QApplication.instance() or QApplication([])
    window = create_window(argv)
    window.show()
    application.processEvents()
    return window


def drag(window, name, baseline, goal):
    slider, values = window.findChild(QWidget, "L_A.slider"), iter(range(150, 700, 3))
    window.findChild(QWidget, "Q").installEventFilter(paints := Paints(window))
    slider.setSliderDown(True)

    def steps():
        for value in itertools.islice(values, STEPS):
            before = paints.count
            slider.setValue(value)
            # All the views that a step changes are painted in one pass, with the readout.
            while paints.count == before:
                QApplication.processEvents()
            QApplication.processEvents()

    ours, theirs = in_turns(steps, baseline)
    slider.setSliderDown(False)
    share = theirs / (ours / STEPS)
    verdict = f"1/{goal}" + ", missed" * (share < goal)
    row(
        f"Drag on {name}",
        duration(ours / STEPS),
        duration(theirs),
        f"1/{share:.1f} of its time",
        verdict,
    )


def large_picture(folder):
    """24 megapixels, with grain so that it does not compress away."""
    from cam16_explorer.analysis.pictures import still_life

    smooth = np.asarray(Image.fromarray(screen_bytes(still_life())).resize((6000, 4000)))
    path = Path(folder) / "large.jpg"
    Image.fromarray(smooth ^ np.random.default_rng(0).integers(0, 8, smooth.shape, np.uint8)).save(
        path
    )
    return path


def drags():
    baseline, window = pixel_by_pixel(), open_window()
    store = window.store
    drag(window, "Explore", baseline, 8)
    for _ in range(3):
        QApplication.processEvents()
    loop, before = QEventLoop(), time.process_time()
    QTimer.singleShot(3000, loop.quit)
    loop.exec()
    row("Idle window for 3 s", f"{duration(time.process_time() - before)} of CPU", "", "")

    samples = Samples("Random", [f"Sample {i}" for i in range(10_000)], random_colors(10_000)[0])
    with tempfile.TemporaryDirectory() as folder:
        store.apply(
            replace(store.scene, samples=samples, picture=str(large_picture(folder))).pinning()
        )
        for tab in (*TABS[1:], "Explore"):
            store.set_view(tab=tab)
            QApplication.processEvents()
            extra = {
                "Samples": ", 10,000 samples",
                "Image": ", 24 megapixels",
                "Explore": ", 10,000 samples and a reference",
            }
            drag(window, tab + extra.get(tab, ""), baseline, 4)
    window.close()
    command = [sys.executable, "-W", "ignore", "-m", __name__]
    subprocess.run(command, env=os.environ | {"QT_SCALE_FACTOR": "2"}, check=True)


if __name__ == "__main__":
    drag(open_window(), "Explore at 2×", pixel_by_pixel(), 4)
