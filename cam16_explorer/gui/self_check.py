"""`cam16-explorer --self-check`: use each part of the program once, and say whether it worked.

Most libraries are loaded only when they are first needed, so a built app that lacks one starts as
if it were whole. Between them, these checks load every library and each kind of shipped data.
"""

import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import imagecodecs
import numpy as np
import tifffile
from PySide6.QtCore import Qt
from PySide6.QtGui import QFontInfo

import cam16_explorer as cam
from cam16_explorer.analysis.results import Results
from cam16_explorer.assets import asset
from cam16_explorer.colorimetry.rgb import SRGB, decode, screen_hex
from cam16_explorer.documents.file_types import SCENE
from cam16_explorer.documents.scenes import save_scene
from cam16_explorer.documents.view import TABS
from cam16_explorer.progress import report_nothing
from cam16_explorer.readers.pictures import read_picture
from cam16_explorer.scene import Scene
from cam16_explorer.version import PROGRAM
from cam16_explorer.writers.picture_formats import PICTURE_FORMATS, Finished
from cam16_explorer.writers.registry import WRITERS

from .dialogs.manual import Manual
from .platform import tell_without_terminal
from .plotting.plot_sheet import sheet_of
from .stage.handout import save_handout
from .style import theme
from .window.main_window import Window
from .window.scripted import settle
from .window.tab_bar import new_panel

_BLUE = "#3366cc"
_BLUE_PIXELS = np.full((16, 16, 3), (0x33, 0x66, 0xCC), np.uint8)
_TIFF_COMPRESSIONS = (
    "lzw",
    "packbits",
    "zlib",
    "lzma",
    "zstd",
    "jpeg",
    "jpeg2000",
    "jpegxl",
    "jpegxr",
    "webp",
    "lerc",
)


class Failure(Exception):
    """A check has got a wrong result."""


def _expect(is_right: Any, complaint: str) -> None:
    if not is_right:
        raise Failure(complaint)


def _expect_blue(XYZ: Any, name: str) -> None:
    """Within what a lossy format changes."""
    _expect(cam.delta_e(XYZ, cam.parse_color(_BLUE)) < 2, f"{name} gave {screen_hex(XYZ)}")


def _numbers() -> None:
    """The first worked example of CIE 159:2004, which is printed to four decimals."""
    conditions = cam.ViewingConditions(white=(98.88, 90, 32.03), L_A=200, Y_b=18)
    look = cam.forward([19.31, 23.93, 10.14], conditions, model="ciecam02")
    found = [look.J, look.C, look.h]
    _expect(np.allclose(found, [48.0314, 38.7789, 191.0452], rtol=0, atol=1e-4), f"got {found}")


def _color_text() -> None:
    _expect_blue(cam.parse_color("color-mix(in srgb, rgb(51 102 204), #3366cc)"), "color-mix()")
    _expect(np.isfinite(cam.simulate(cam.parse_color(_BLUE), "deutan")).all(), "no simulation")


def _press() -> None:
    _expect(0 < cam.gamut_volume("fogra39") < cam.gamut_volume("rec2020"), "its volume is wrong")


def _typeface() -> None:
    found = QFontInfo(theme.font(13, bold=True))
    _expect(found.family().startswith("Inter"), f"{found.family()} stands in for Inter")


def _tables(folder: Path) -> None:
    results = Results.of_stimuli(["blue"], cam.parse_color(_BLUE)[None], Scene())
    for key, writer in WRITERS.items():
        if key != "text":  # That is for people to read.
            path = folder / f"colors{writer.suffix}"
            writer.save(results, path, report_nothing)
            _expect_blue(cam.read_colors(path).XYZ[0], writer.name)


def _pictures(folder: Path) -> None:
    for suffix, kind in PICTURE_FORMATS.items():
        levels = decode(_BLUE_PIXELS / 255).astype("f4") if kind.is_linear else _BLUE_PIXELS
        (folder / f"picture{suffix}").write_bytes(kind.encode(Finished(levels, SRGB, "")))
    (folder / "picture.avif").write_bytes(imagecodecs.avif_encode(_BLUE_PIXELS))
    for compression in _TIFF_COMPRESSIONS:
        tifffile.imwrite(
            folder / f"picture-{compression}.tif", _BLUE_PIXELS, compression=compression
        )
    for path in folder.glob("picture*"):
        _expect_blue(read_picture(path).pixels().XYZ[0, 0], path.name)


def _expect_painted(window: Window) -> None:
    settle()
    _expect(not window.banner.message.text(), window.banner.message.text())
    image = window.grab().toImage().scaled(160, 90)
    colors = {image.pixel(x, y) for x in range(image.width()) for y in range(image.height())}
    _expect(len(colors) > 20, "the window is blank")


def _tab(window: Window, name: str) -> None:
    window.store.set_view(tab=name)
    _expect_painted(window)


def _zoom(window: Window) -> None:
    window.store.set_view(tab="Explore")
    window.figures.zoom_by(4)
    _expect_painted(window)
    _expect(window.figures.current().zoom.is_zoomed, "the plot stayed as it was")
    window.figures.reset_zoom()


def _figures(window: Window) -> None:
    window.store.set_view(tab="Explore")
    sheet = sheet_of(window.figures.current(), window.store)
    for suffix, signature in ((".png", b"PNG"), (".svg", b"<svg"), (".pdf", b"%PDF")):
        _expect(signature in sheet.content(suffix)[:200], f"no {suffix} was made")


def _scene(window: Window, folder: Path) -> None:
    scene = Scene().with_conditions(surround="dark")
    save_scene(scene, folder / f"saved{SCENE.suffix}")
    window.opener.open_path(folder / f"saved{SCENE.suffix}", at_once=True)
    _expect(window.store.scene == scene, "it came back changed")


def _lesson(window: Window, folder: Path) -> None:
    window.opener.open_path(asset("lessons/05-hunt.toml"), at_once=True)
    run = window.teaching.parts.run
    lesson = run.lesson
    if lesson is None:
        raise Failure(f"it did not open. {window.banner.message.text()}")
    while not run.is_last:
        run.advance()
        _expect_painted(window)
    window.teaching.leave()
    save_handout(lesson, folder / "handout.pdf", True, new_panel)


def _manual(window: Window) -> None:
    _expect("color" in Manual(window).page_text(), "its first page is empty")


def _checks(window: Window, folder: Path) -> dict[str, Callable[[], None]]:
    return {
        "A published example": _numbers,
        "Colors as text": _color_text,
        "The gamut of a press": _press,
        "Tables and palettes": partial(_tables, folder),
        "Pictures": partial(_pictures, folder),
        "The typeface": _typeface,
        **{f"The {name} tab": partial(_tab, window, name) for name in TABS},
        "Zooming": partial(_zoom, window),
        "Exporting figures": partial(_figures, window),
        "A saved scene": partial(_scene, window, folder),
        "A lesson and its handout": partial(_lesson, window, folder),
        "The manual": partial(_manual, window),
    }


def _fault_in(check: Callable[[], None]) -> BaseException | None:
    faults: list[BaseException] = []
    # An exception in a signal's handler does not come back through Qt. It goes to this hook.
    usual_hook, sys.excepthook = sys.excepthook, lambda kind, error, trace: faults.append(error)
    try:
        check()
    except Exception as error:
        faults.append(error)
    finally:
        sys.excepthook = usual_hook
    return faults[0] if faults else None


def run_checks(window: Window) -> int:
    """Print a report, and return the exit status. The window must be one that saves nothing."""
    window.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    window.show()
    failures = []
    with tempfile.TemporaryDirectory() as folder:
        checks = _checks(window, Path(folder))
        for name, check in checks.items():
            fault = _fault_in(check)
            line = f"ok      {name}"
            if fault is not None:
                line = f"FAILED  {name}: {type(fault).__name__}: {fault}"
                failures.append(line)
            print(line, flush=True)  # At once, so that a crash shows how far it came.
    window.close()
    verdict = f"{PROGRAM}: {len(checks) - len(failures)} of {len(checks)} checks passed."
    print(verdict, flush=True)
    tell_without_terminal("\n".join([verdict, *failures]))
    return 1 if failures else 0
