"""One step of an L_A drag, from the slider's move until every view has painted."""

import itertools
import os
import random
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from PIL import Image
from PySide6.QtCore import QEvent, QEventLoop, QObject, QPoint, QPointF, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

import cam16_explorer as cam
from cam16_explorer.analysis.design import rows
from cam16_explorer.analysis.editing import selecting_swatch
from cam16_explorer.appearance.situations import shipped_situations
from cam16_explorer.assets import asset
from cam16_explorer.colorimetry.rgb import screen_bytes
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.standard_gamuts import PRESS
from cam16_explorer.documents.view import TABS
from cam16_explorer.readers.builtin_samples import BUILT_IN
from cam16_explorer.scene import Scene

from .engine import pixel_by_pixel, random_colors
from .measuring import duration, in_turns, row

STEPS = 12


class PaintCounter(QObject):
    count = 0

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            self.count += 1
        return False


def open_window(*argv):
    from cam16_explorer.gui.app import create_window

    application = QApplication.instance() or QApplication([])
    window = create_window(argv)
    window.show()
    application.processEvents()
    return window


def drag(window, name, baseline, goal, slider="L_A.slider", painted="Q"):
    """Print the time of one step. The goal is met if `baseline` takes `goal` times as long."""
    slider = window.findChild(QWidget, slider)
    top = slider.maximum()
    values = itertools.cycle(range(round(0.15 * top), round(0.7 * top), max(round(0.003 * top), 1)))
    paints = PaintCounter(window)
    window.findChild(QWidget, painted).installEventFilter(paints)
    QApplication.processEvents()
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
    _report(f"Drag on {name}", ours, theirs, goal)


def _report(work, ours, theirs, goal):
    step = ours / STEPS
    ratio = theirs / step
    verdict = f"1/{goal}"
    if ratio < goal:
        verdict += ", missed"
    row(work, duration(step), duration(theirs), f"1/{ratio:.1f} of its time", verdict)


def large_picture(folder):
    """24 megapixels, with grain so that it does not compress away."""
    from cam16_explorer.analysis.still_life import still_life

    smooth = np.asarray(Image.fromarray(screen_bytes(still_life())).resize((6000, 4000)))
    path = Path(folder) / "large.jpg"
    grain = np.random.default_rng(0).integers(0, 8, smooth.shape, np.uint8)
    Image.fromarray(smooth ^ grain).save(path)
    return path


def _idle():
    for _ in range(3):
        QApplication.processEvents()
    loop = QEventLoop()
    before = time.process_time()
    QTimer.singleShot(3000, loop.quit)
    loop.exec()
    row("Idle window for 3 s", f"{duration(time.process_time() - before)} of CPU", "", "")


def zoomed(window, baseline):
    """The same drag with the plots zoomed in, and a turn of the wheel."""
    for tab, names in (
        ("Explore", ["plane", "page"]),
        ("Sweep", ["sweep.plot"]),
        ("Image", ["image"]),
    ):
        window.store.set_view(tab=tab)
        QApplication.processEvents()
        plots = [window.findChild(QWidget, name) for name in names]
        for plot in plots:
            plot.zoom.magnify(4)
        drag(window, f"{tab}, as loaded and zoomed", baseline, goal=8)
        ours, theirs = in_turns(partial(_turn_wheel, plots[0]), baseline)
        _report(f"A notch of the wheel on {tab}", ours, theirs, goal=8)


def _turn_wheel(plot):
    """Halfway in and out again, about a point that moves so that no cache has the view."""
    pane = next(iter(plot.figure.panes(plot.area, 1).values()))
    point = pane.area.center() + QPointF(random.uniform(-9, 9), random.uniform(-9, 9))
    for step in range(STEPS):
        plot.zoom.magnify_at(point, 1.35 if step < STEPS / 2 else 1 / 1.3)
        plot.viewport().repaint()


def stage_drags():
    """At 1280×720: the hue plane, and the steps whose figures take the most work."""
    baseline = pixel_by_pixel()
    window = open_window()
    window.setWindowState = lambda state: None
    window.resize(1280, 720)
    on_stage = partial(
        drag, window, baseline=baseline, goal=8, slider="stage.slider1", painted="stage.slider1"
    )
    window.store.set_presenting(True)
    on_stage("the stage, the hue plane")
    for name in ("1-two-grounds", "5-tinted-picture", "6-surround"):
        window.teaching.open_lesson(asset(f"demonstrations/{name}.toml"))
        on_stage(f"the stage, {name[2:]}")
    window.teaching.open_lesson(asset("lessons/05-hunt.toml"))
    window.teaching.step(1)
    on_stage("the stage, a curve")
    window.close()


def design_drags():
    """Twelve rows of twelve steps, with a key selected: its row and every check follow a drag."""
    baseline = pixel_by_pixel()
    window = open_window()
    store = window.store
    names = [f"row {number}" for number in range(12)]
    keys = cam.inverse(J=50, C=45, h=np.arange(270, 630, 30))
    scene = rows.with_named_colors(rows.with_steps(store.scene, 12), names, keys)
    store.set_view(tab="Design", gradient="short")
    for words, slider in (
        ("L_A", "L_A.slider"),
        ("a key's J", "J.slider"),
        ("a key's h", "h.slider"),
    ):
        store.apply(selecting_swatch(scene, scene.palette.key_cell(0)))
        drag(window, f"Design, 12 × 12: {words}", baseline, goal=8, slider=slider, painted=slider)
    store.set_view(in_gamut=True, vision="deutan")
    store.apply(selecting_swatch(scene, scene.palette.key_cell(0)))
    words = "Design, 12 × 12: a key's J, kept in gamut and simulated"
    drag(window, words, baseline, goal=8, slider="J.slider", painted="J.slider")
    store.set_view(in_gamut=False, vision="typical", tab="Explore")
    store.apply(scene)
    drag(window, "Explore with that palette", baseline, goal=8)
    window.close()


def measurement_drags():
    """A second set, rows with their own conditions, and what only an HDR picture has."""
    baseline = pixel_by_pixel()
    window = open_window()
    store = window.store
    chart = BUILT_IN["ColorChecker"].make("ColorChecker")
    many = Samples("Many", SampleData(list(map(str, range(10_000))), random_colors(10_000)[0]))
    lit = store.scene.as_kind("surface").with_conditions(white="A")
    for words, first in (("24 pairs of spectra", chart), ("10,000 pairs", many)):
        data = first.data
        spectra = None if data.spectra is None else 0.97 * data.spectra
        second = Samples("Second", replace(data, XYZ=0.97 * data.XYZ, spectra=spectra))
        for tab in ("Samples", "Explore"):
            store.apply(replace(lit, samples=first, second=second))
            store.set_view(tab=tab)
            drag(window, f"{tab}, {words}", baseline, goal=8)
    with tempfile.TemporaryDirectory() as folder:
        store.apply(replace(Scene(), picture=str(large_picture(folder)), exposure=1))
        for fit in ("clip", "hue"):
            store.set_view(tab="Image", fit=fit)
            drag(window, f"Image, a stop over, {fit}", baseline, goal=8)
        store.set_view(fit="clip")
        slider = "exposure.slider"
        drag(window, "Image, the exposure", baseline, goal=8, slider=slider, painted=slider)
        window.close()


def model_drags():
    """The Models tab, with the first showing of its largest set, and Explore in the two later models."""
    baseline = pixel_by_pixel()
    window = open_window()
    store = window.store
    store.set_view(tab="Models")
    drag(window, "Models", baseline, goal=8)
    store.apply(
        Scene().with_display_color(cam.parse_color("blue")).with_conditions(surround="dark")
    )
    drag(window, "Models, with swatches outside sRGB", baseline, goal=8)
    _, theirs = in_turns(lambda: None, baseline)
    for name in ("COMBVD", "Munsell chroma"):
        start = time.perf_counter()
        store.set_view(observers=name)
        window.repaint()
        ours = time.perf_counter() - start
        ratio = f"1/{theirs / ours:.1f} of its time"
        row(f"Read, score and paint {name}", duration(ours), duration(theirs), ratio)
    store.set_view(tab="Explore")
    for model_id in ("scam", "zcam"):
        store.apply(Scene(model_id=model_id))
        drag(window, f"Explore in {store.scene.model.name}", baseline, goal=8)
    window.close()


def turn(window, name, baseline):
    """Print the time of one step of turning the solid with the mouse."""
    surface = window.findChild(QWidget, "solid").viewport()
    start = surface.rect().center()
    # Each place is new, so that no cache has the view.
    places = (start + QPoint(10 + step % 150, step // 150) for step in itertools.count(0, 7))
    paints = PaintCounter(window)
    surface.installEventFilter(paints)
    QTest.mousePress(surface, Qt.MouseButton.LeftButton, pos=start)

    def steps():
        for place in itertools.islice(places, STEPS):
            before = paints.count
            QTest.mouseMove(surface, place)
            while paints.count == before:
                QApplication.processEvents()
            QApplication.processEvents()

    ours, theirs = in_turns(steps, baseline)
    QTest.mouseRelease(surface, Qt.MouseButton.LeftButton, pos=start)
    _report(f"Turn the solid, {name}", ours, theirs, goal=8)


def gamut_drags():
    baseline = pixel_by_pixel()
    window = open_window()
    store = window.store

    def measure(name, scene, **view):
        store.apply(scene)
        store.set_view(tab="Gamut", **view)
        QApplication.processEvents()
        turn(window, name, baseline)
        drag(window, f"Gamut, {name}", baseline, goal=8)

    measure("sRGB", Scene())
    measure("a press", Scene().with_gamut(PRESS))
    chart = BUILT_IN["ColorChecker"].make("ColorChecker")
    measure("a reference and a chart", Scene(samples=chart).pinning())
    measure("cut open", Scene(), cut="lightness")
    measure("ellipses and hue lines", Scene(), cut="whole", ellipses=True, hue_lines=True)
    store.apply(Scene().with_gamut(PRESS))
    store.set_view(tab="Explore")
    drag(window, "Explore, with a press", baseline, goal=8)
    window.close()


def drags():
    baseline = pixel_by_pixel()
    window = open_window()
    store = window.store
    drag(window, "Explore", baseline, goal=15)
    _idle()
    store.set_view(tab="Compare")
    drag(window, "Situations", baseline, goal=8)
    store.set_view(tab="Explore")
    plots = [window.findChild(QWidget, name) for name in ("plane", "page")]
    for plot in plots:
        plot.zoom.magnify(4)
    drag(window, "Explore, zoomed", baseline, goal=8)
    window.figures.reset_zoom()
    store.go_to(shipped_situations()["tungsten"])
    drag(window, "Explore, a surface under tungsten", baseline, goal=8)
    chart = BUILT_IN["ColorChecker"].make("ColorChecker")
    store.apply(replace(store.scene.with_display_color(cam.parse_color("blue")), samples=chart))
    store.set_view(tab="Compare")
    drag(window, "Situations, pure blue and six spectra", baseline, goal=8)
    store.apply(Scene())
    store.set_view(compare_as="sides")

    names = [f"Sample {i}" for i in range(10_000)]
    samples = Samples("Random", SampleData(names, random_colors(10_000)[0]))
    loads = {
        "Compare": ", side by side",
        "Samples": ", 10,000 samples",
        "Image": ", 24 megapixels",
        "Explore": ", 10,000 samples and a reference",
    }
    with tempfile.TemporaryDirectory() as folder:
        loaded = replace(store.scene, samples=samples, picture=str(large_picture(folder)))
        store.apply(loaded.pinning())
        for tab in (*TABS[1:], "Explore"):
            store.set_view(tab=tab)
            QApplication.processEvents()
            drag(window, tab + loads.get(tab, ""), baseline, goal=8)
        zoomed(window, baseline)
    window.close()
    # Qt reads the scale factor once, so the drag at 2× needs a process of its own.
    command = [sys.executable, "-W", "ignore", "-m", __name__]
    subprocess.run(command, env=os.environ | {"QT_SCALE_FACTOR": "2"}, check=True)


if __name__ == "__main__":
    drag(open_window(), "Explore at 2×", pixel_by_pixel(), goal=4)
