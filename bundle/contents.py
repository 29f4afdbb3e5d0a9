"""What goes into the app beyond what PyInstaller finds by itself, and what is left out."""

import pkgutil
import sys
from fnmatch import fnmatch
from pathlib import Path
from typing import TypeAlias

import imagecodecs
from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_data_files

from .dependencies import other_modules
from .names import ROOT

Entry: TypeAlias = tuple[str, str, str]  # a file's place in the app, its source, and its kind

# imagecodecs imports each codec by a constructed name. These serve profiles, PNG, AVIF and TIFF.
_CODECS = {
    *("_shared", "_shared_cython", "_imcd", "_cms", "_png", "_avif", "_tiff"),
    *("_ccitt", "_deflate", "_lerc", "_lzma", "_webp", "_zlib", "_zstd"),
    *("_jpeg8", "_ljpeg", "_jpegsof3", "_jpeg2k", "_jpegxl", "_jpegxr"),
}
_UNUSED_MODULES = [
    # The app makes no connections, and hashlib has SHA-256 without OpenSSL.
    *("ssl", "_ssl", "_hashlib", "PySide6.QtNetwork"),
    *("tkinter", "curses", "readline", "sqlite3"),
    *("PIL._avif", "PIL._imagingft", "PIL._imagingtk"),
    *("pyqtgraph.examples", "pyqtgraph.opengl"),
]
_QT_PLUGINS = [
    *("platforms/*qxcb*", "platforms/*qwayland*", "platforms/*qwindows*", "platforms/*qoffscreen*"),
    *("wayland-decoration-client/*", "wayland-shell-integration/*xdg-shell*"),
    *("platforminputcontexts/*compose*", "platforminputcontexts/*ibus*"),
    "platformthemes/*xdgdesktopportal*",  # the desktop's own file dialogs
    *("iconengines/*", "imageformats/*qsvg*", "imageformats/*qjpeg*"),
    *("imageformats/*qtiff*", "imageformats/*qwebp*", "imageformats/*qgif*"),
]
# A Linux desktop has its own fonts, graphics and C++ library, and ours would clash with them.
# Of the system's libraries, only these are often missing or of another version.
_LINUX_LIBRARIES = [
    *("libpython*", "libffi.*", "libbz2.*", "liblzma.*", "libexpat.*"),
    *("libxcb-cursor.*", "libxcb-icccm.*", "libxcb-image.*", "libxcb-keysyms.*"),
    *("libxcb-render-util.*", "libxcb-util.*", "libxcb-xkb.*", "libxcb-shape.*"),
]
# These are a part of Windows 10 and later. A copy from the computer that builds must not replace them.
_WINDOWS_LIBRARIES = ["ucrtbase.dll", "api-ms-win-*", "mscms.dll", "icu*.dll"]


def _matches(name: str, patterns: list[str]) -> bool:
    return any(fnmatch(name.lower(), pattern) for pattern in patterns)


def data_files() -> list[tuple[str, str]]:
    """Each source, with its folder in the app."""
    found = [
        (str(ROOT / "resources"), "cam16_explorer/resources"),
        (str(ROOT / "docs"), "cam16_explorer/docs"),
        (str(ROOT / "README.md"), "cam16_explorer"),
    ]
    for package in ("fontpkg_inter", "ziamath", "ziafont", "latex2mathml"):
        found += collect_data_files(package)
    return found


def hidden_modules() -> list[str]:
    return [f"imagecodecs.{name}" for name in _CODECS & _installed_codecs()] + [
        "ziamath.fonts",
        "ziafont.fonts",
    ]


def _installed_codecs() -> set[str]:
    names = {module.name for module in pkgutil.iter_modules(imagecodecs.__path__)}
    return {name for name in names if name.startswith("_") and not name.startswith("__")}


def unwanted_modules() -> list[str]:
    """Libraries import much that is optional, such as pandas, if they find it installed."""
    codecs = [f"imagecodecs.{name}" for name in _installed_codecs() - _CODECS]
    return [*other_modules(), *_UNUSED_MODULES, *codecs]


def is_from_system(entry: Entry) -> bool:
    """Whether a binary is a library that came with no Python package."""
    _, source, kind = entry
    return kind == "BINARY" and "site-packages" not in Path(source).parts


def _plugin_name(entry: Entry) -> str:
    """Such as "platforms/libqxcb.so". It is empty for what is not one of Qt's plugins."""
    return Path(entry[0]).as_posix().partition("/plugins/")[2]


def _is_allowed(entry: Entry) -> bool:
    name = Path(entry[0]).name
    if _plugin_name(entry):
        return _matches(_plugin_name(entry), _QT_PLUGINS)
    if sys.platform == "win32":
        return not _matches(name, _WINDOWS_LIBRARIES)
    return not is_from_system(entry) or _matches(name, _LINUX_LIBRARIES)


def wanted_binaries(binaries: list[Entry]) -> list[Entry]:
    """Python, its modules, the chosen plugins, and the libraries that any of them loads."""
    if sys.platform == "darwin":
        return binaries  # A framework that lacked its library could not be signed.
    allowed = [entry for entry in binaries if _is_allowed(entry)]
    if sys.platform == "linux" and not any("libxcb-cursor" in place for place, _, _ in allowed):
        raise SystemExit("The app would not start under X11. Install what docs/install.md lists.")
    waiting = [entry for entry in allowed if _is_loaded_by_name(entry)]
    wanted = set(waiting)
    while waiting:
        _, source, _ = waiting.pop()
        loaded = {Path(name).name.lower() for name, _ in get_imports(source)}
        for entry in allowed:
            if Path(entry[0]).name.lower() in loaded and entry not in wanted:
                wanted.add(entry)
                waiting.append(entry)
    return sorted(wanted)


def _is_loaded_by_name(entry: Entry) -> bool:
    place, _, kind = entry
    is_python = _matches(Path(place).name, ["libpython*", "python3*.dll"])
    return kind == "EXTENSION" or is_python or bool(_plugin_name(entry))


def wanted_data(data: list[Entry], binaries: list[Entry]) -> list[Entry]:
    """Without Qt's translations, since the app is in English, and without links to what has gone."""
    kept = {Path(place).name for place, _, _ in binaries}
    wanted = []
    for place, source, kind in data:
        is_dangling = kind == "SYMLINK" and sys.platform == "linux" and Path(place).name not in kept
        if not is_dangling and not place.endswith(".qm"):
            wanted.append((place, source, kind))
    return wanted
