"""Make the pictures and the animation in docs/pictures/ from the real window."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from cam16_explorer.appearance.situations import shipped_situations

os.environ["QT_QPA_PLATFORM"] = "offscreen"

import numpy as np
from PIL import Image
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from cam16_explorer import parse_color
from cam16_explorer.analysis.design.rows import with_named_colors
from cam16_explorer.analysis.editing import selecting_swatch
from cam16_explorer.assets import asset
from cam16_explorer.colorimetry.sample_data import SampleData
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.gui.app import create_window
from cam16_explorer.gui.window.main_window import Window
from cam16_explorer.readers.builtin_samples import BUILT_IN

FOLDER = Path(__file__).parent.parent / "docs" / "pictures"


def shown(*argv: str, size: tuple[int, int] = (1280, 720), **view: Any) -> Window:
    """A window with these command-line arguments, this size in pixels, and these fields of the view."""
    window = create_window(argv)
    window.resize(*size)
    window.show()
    window.store.set_view(**view)
    return window


def grabbed(window: Window) -> Any:
    """The window as a Pillow image, without a focus ring."""
    QApplication.processEvents()  # A window gives out the focus when it becomes active.
    focused = window.focusWidget()
    if focused:
        focused.clearFocus()
    for _ in range(4):
        QApplication.processEvents()
    image = window.grab().toImage().convertToFormat(QImage.Format.Format_RGBX8888)
    size = (image.width(), image.height())
    return Image.frombytes("RGBX", size, bytes(image.bits())).convert("RGB")


def save(window: Window, name: str) -> None:
    grabbed(window).save(FOLDER / f"{name}.png", optimize=True)
    window.close()


def near_grays() -> None:
    colors = {
        "Ash": "#808080",
        "Flint": "#7e8082",
        "Putty": "#82807d",
        "Sage": "#7e817e",
        "Mauve": "#827f82",
        "Dove": "#817f7f",
    }
    XYZ = np.array([parse_color(text) for text in colors.values()])
    window = shown(colors["Ash"])
    window.store.apply(
        replace(window.store.scene, samples=Samples("Grays", SampleData(list(colors), XYZ)))
    )
    QApplication.processEvents()
    for plot in window.figures.plots():
        plot.fit()
    save(window, "zoom")


def palette() -> None:
    keys = {
        "brand": "#3366cc",
        "danger": "#e5484d",
        "warning": "#f5a524",
        "success": "#30a46c",
        "gray": "#808080",
    }
    window = shown(size=(1440, 900), tab="Design")
    XYZ = np.array([parse_color(text) for text in keys.values()])
    scene = with_named_colors(window.store.scene, list(keys), XYZ)
    window.store.apply(selecting_swatch(scene, scene.palette.key_cell(0)))
    save(window, "design")


def pairs(chart: Samples) -> None:
    """The batch is the chart with a seeded ripple on each spectrum."""
    data = chart.data
    assert data.spectra is not None
    heights, periods = np.random.default_rng(0).uniform((-0.06, 15), (0.06, 60), (len(data), 2)).T
    ripples = heights[:, None] * np.sin(data.wavelengths / periods[:, None])
    batch = Samples("batch.csv", replace(data, spectra=data.spectra * (1 + ripples)))
    window = shown("--preset", "shop", "--as", "surface", size=(1440, 900), tab="Samples")
    standard = replace(chart, title="standard.csv")
    window.store.apply(replace(window.store.scene, samples=standard, second=batch))
    save(window, "pairs")


def animate() -> None:
    """The Hunt effect: the gamut grows out of its earlier outline as the light rises."""
    window = shown("--la", "1", radius="M", outlines=())
    store = window.store
    frames = []
    for L_A in np.geomspace(1, 3000, 18):
        rounded = float(f"{L_A:.2g}")  # Two figures read better in the field.
        store.preview(store.scene.with_conditions(L_A=rounded))
        frames.append(grabbed(window))
    there_and_back = frames[1:] + list(reversed(frames[1:-1]))
    frames[0].save(
        FOLDER / "hunt.webp",
        save_all=True,
        append_images=there_and_back,
        duration=90,
        loop=0,
        quality=80,
    )
    window.close()


def main() -> None:
    application = QApplication([])
    window = shown(size=(1440, 900))
    window.store.go_to(shipped_situations()["shop"])
    save(window, "window")
    palette()

    chart = BUILT_IN["ColorChecker"].make("ColorChecker")
    window = shown(tab="Compare")
    window.store.apply(replace(window.store.scene, samples=chart.without(range(12))))
    save(window, "situations")

    booth = "--preset", "print-p1", "--as", "surface"
    window = shown("Lab 50 45 25", *booth, tab="Compare", compare_as="sides")
    window.store.apply(window.store.scene.pinning())
    window.store.go_to(shipped_situations()["home"])
    save(window, "compare")

    save(shown("--la", "64", size=(1440, 900), tab="Gamut"), "gamut")

    save(shown(tab="Sweep", curves="surrounds"), "sweep")

    window = shown("--preset", "tungsten", "--as", "surface", tab="Samples", samples_as="grid")
    window.store.apply(replace(window.store.scene, samples=chart))
    save(window, "samples")

    save(shown("--preset", "cinema", tab="Image"), "image")

    window = shown()
    window.teaching.open_lesson(asset("lessons/08-background.toml"))
    window.teaching.step(1)
    save(window, "lesson")

    window = shown()
    window.teaching.open_lesson(asset("demonstrations/1-two-grounds.toml"))
    window.showNormal()  # Full screen would take the size of whatever screen there is.
    window.resize(1280, 720)
    save(window, "stage")

    save(shown("--preset", "cinema", tab="Models", observers="Hung-Berns table 3"), "models")

    pairs(chart)
    near_grays()
    animate()
    application.quit()


if __name__ == "__main__":
    main()
