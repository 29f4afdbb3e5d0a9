# PyInstaller's recipe, for every system. It runs this as Python, with Analysis and the rest defined.
import sys

from bundle import contents, macos
from bundle.licenses import licenses_text
from bundle.names import COMMAND, LICENSES, NAME, RECIPE, ROOT, WINDOW, WORK

found = Analysis(
    [str(RECIPE / "launcher.py")],
    pathex=[str(ROOT)],
    datas=contents.data_files(),
    hiddenimports=contents.hidden_modules(),
    excludes=contents.unwanted_modules(),
    # As loose files, the modules are there once for both programs, and they pack smaller.
    noarchive=True,
)
binaries = contents.wanted_binaries(found.binaries)
data = contents.wanted_data(found.datas, binaries)
LICENSES.write_text(licenses_text(binaries), encoding="utf-8")
data.append((f"cam16_explorer/{LICENSES.name}", str(LICENSES), "DATA"))

modules = PYZ(found.pure)
icon = str(WORK / "icon.ico") if sys.platform == "win32" else None
common = {"exclude_binaries": True, "icon": icon, "upx": False}
command = EXE(modules, found.scripts, name=COMMAND, console=True, **common)
window = EXE(modules, found.scripts, name=WINDOW, console=False, **common)
folder = COLLECT(command, window, binaries, data, name=WINDOW)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name=f"{NAME}.app",
        icon=str(WORK / "icon.icns"),
        bundle_identifier=macos.IDENTIFIER,
        info_plist=macos.property_list(),
    )
