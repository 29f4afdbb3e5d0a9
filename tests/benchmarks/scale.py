"""The time and the memory that large tables and pictures take."""

import csv
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from PIL import Image, ImageChops
from PySide6.QtWidgets import QApplication

from .engine import pixel_by_pixel, random_colors
from .measuring import duration, faster, in_turns, row, within
from .window import drag, large_picture, open_window

_CONVERT = """
from cam16_explorer.cli.main import main
main(["convert", sys.argv[1], "-o", sys.argv[2]])
"""
_OBVIOUS_SCRIPT = """
import warnings
warnings.simplefilter("ignore")
import colour, pandas
table = pandas.read_csv(sys.argv[1])
look = colour.XYZ_to_CAM16(table[["X", "Y", "Z"]].to_numpy(), [95.047, 100, 108.883], 4.07, 20)
for symbol in "JQCMshH":
    table[symbol] = getattr(look, symbol)
table.to_csv(sys.argv[2], index=False)
"""
_EXPORT = """
from pathlib import Path
from cam16_explorer.gui.app import create_window
from PySide6.QtWidgets import QApplication, QFileDialog
app = QApplication([])
window = create_window([sys.argv[1], "--preset", "home"])
window.show()
QFileDialog.getSaveFileName = lambda *_: (sys.argv[2], "")
window.export_picture()
window.close()
"""
_MATCH_PICTURE = """
sys.modules["llvmlite"] = None  # as in the plain install
from cam16_explorer.cli.main import main
main(["picture", sys.argv[1], "-o", sys.argv[2], "--from", "srgb-80", "--to", "print-p2"])
"""
# In bands, and without hue quadrature, which is the quickest way to use these two libraries.
_OBVIOUS_MATCH = """
import warnings
warnings.simplefilter("ignore")
import colour, numpy as np
from PIL import Image
pixels = np.array(Image.open(sys.argv[1]))
D65, D50 = [95.0456, 100, 108.9058], [96.4296, 100, 82.5105]
for band in np.array_split(pixels, 100):
    look = colour.XYZ_to_CAM16(100 * colour.sRGB_to_XYZ(band / 255), D65, 16, 20, compute_H=False)
    held = colour.CAM_Specification_CAM16(J=look.J, C=look.C, h=look.h)
    RGB = colour.XYZ_to_sRGB(colour.CAM16_to_XYZ(held, D50, 31.83, 20) / 100)
    band[:] = 255 * RGB.clip(0, 1) + 0.5
Image.fromarray(pixels).save(sys.argv[2])
"""
_PRINT_PEAK_KILOBYTES = """
for line in open("/proc/self/status"):
    if line.startswith("VmHWM"):
        print(line.split()[1])
"""


def _table(folder, count):
    path = folder / f"{count}.csv"
    lines = ["name,X,Y,Z\n"]
    for i, (X, Y, Z) in enumerate(random_colors(count)[0].tolist()):
        lines.append(f"Sample {i},{X:.4f},{Y:.4f},{Z:.4f}\n")
    path.write_text("".join(lines))
    return path


def _in_own_process(work, code, source, target, goal=""):
    start = time.perf_counter()
    command = [sys.executable, "-c", "import sys" + code + _PRINT_PEAK_KILOBYTES, source, target]
    output = subprocess.run(command, check=True, capture_output=True).stdout
    peak = int(output) * 1024
    assert target.stat().st_size > 0
    row(work, f"{duration(time.perf_counter() - start)}, {peak / 1e6:.0f} MB", "", "", goal)


def _table_in_window(folder):
    path = _table(folder, 100_000)
    window = open_window()

    def open_in_window():
        window.opener.open_path(path)
        window.opener.job.wait()
        for _ in range(3):
            QApplication.processEvents()
        assert len(window.store.scene.samples) == 100_000

    def read_as_floats():
        with path.open(newline="") as file:
            rows = csv.reader(file)
            next(rows)
            return [[float(cell) for cell in cells[1:]] for cells in rows]

    ours, theirs = in_turns(open_in_window, read_as_floats, rounds=5)
    verdict = "3× plus 1 s"
    if ours > 3 * theirs + 1:
        verdict += ", missed"
    ratio = f"{ours / theirs:.2f}× its time"
    row(
        "100,000 rows into the window, beside `csv`",
        duration(ours),
        duration(theirs),
        ratio,
        verdict,
    )
    for tab in ("Samples", "Explore"):
        window.store.apply(window.store.scene.with_conditions(L_A=4))
        window.store.set_view(tab=tab)
        drag(window, f"{tab}, 100,000 samples", pixel_by_pixel(), goal=4)
    window.close()


def _script(code, source, target):
    command = [sys.executable, "-c", "import sys" + code, source, target]
    return lambda: subprocess.run(command, check=True, capture_output=True)


def picture_match():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source, ours, theirs = folder / "in.tif", folder / "ours.tif", folder / "theirs.tif"
        Image.open(large_picture(folder)).save(source)
        scripts = _script(_MATCH_PICTURE, source, ours), _script(_OBVIOUS_MATCH, source, theirs)
        work = "Match 24 megapixels, TIFF to TIFF"
        faster(f"{work}, beside Pillow and colour-science", *in_turns(*scripts, rounds=3), goal=4)
        difference = ImageChops.difference(Image.open(ours), Image.open(theirs))
        assert max(highest for _, highest in difference.getextrema()) <= 1
        if sys.platform == "linux":
            _in_own_process(work, _MATCH_PICTURE, source, ours, "under 1 GB")


def _conversion(folder):
    paths = _table(folder, 500_000), folder / "out.csv"
    ours, theirs = in_turns(_script(_CONVERT, *paths), _script(_OBVIOUS_SCRIPT, *paths), rounds=5)
    within("Convert 500,000 rows, beside pandas and colour-science", ours, theirs, goal=0.333)


def conversion():
    with tempfile.TemporaryDirectory() as folder:
        _conversion(Path(folder))


def _peak_memory(folder):
    target = folder / "out.csv"
    for count, goal in ((250_000, ""), (1_000_000, "under 1 GB")):
        _in_own_process(f"Convert {count:,} rows", _CONVERT, _table(folder, count), target, goal)
    picture = large_picture(folder)
    _in_own_process("Export 24 megapixels", _EXPORT, picture, folder / "out.png", "under 1.5 GB")


def large_files():
    with tempfile.TemporaryDirectory() as folder:
        _table_in_window(Path(folder))
        if sys.platform == "linux":  # Only there can a process read its peak memory this way.
            _peak_memory(Path(folder))
