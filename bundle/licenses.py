"""One text with the license of everything that is in the app."""

import json
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

import spdx
import ziafont
from PySide6.QtCore import qVersion

from cam16_explorer.assets import asset
from cam16_explorer.version import PROGRAM

from .contents import Entry, is_from_system
from .dependencies import needed

_LICENSE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_CODE_SUFFIXES = (".py", ".pyc", ".pyi")
_QT_PACKAGES = ("pyside6-essentials", "shiboken6")
_QT = """\
Qt, PySide6 and Shiboken are copyright The Qt Company Ltd. and other contributors. They are used
unchanged under the GNU Lesser General Public License, version 3, which follows, together with the
General Public License that it builds on. They are separate files in the app's PySide6 and shiboken6
folders, and you may replace them with your own builds.

Their source code is at https://download.qt.io/official_releases/. The notices of the libraries
inside Qt are at https://doc.qt.io/qt-6/licenses-used-in-qt.html."""


def licenses_text(binaries: list[Entry]) -> str:
    sections = [
        *_python(),
        *_qt(),
        *_packages(),
        *_typefaces(),
        *_shipped_data(),
        *_system_libraries(binaries),
    ]
    lines = [f"{PROGRAM} includes the following, each under its own license.", ""]
    lines += [f"  {title}" for title, _ in sections]
    for title, text in sections:
        lines += ["", "=" * 100, title, "=" * 100, "", text.strip()]
    return "\n".join(lines) + "\n"


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def _standard_text(name: str) -> str:
    """By its SPDX name. A package whose license is unknown stops the build here."""
    return _read(Path(spdx.__file__).with_name("data") / f"{name}.txt")


def _python() -> Iterator[tuple[str, str]]:
    base, library = Path(sys.base_prefix), Path(sysconfig.get_path("stdlib"))
    places = (base / "LICENSE.txt", base / "LICENSE_PYTHON.txt", library / "LICENSE.txt")
    found = next((path for path in places if path.is_file()), None)
    text = _read(found) if found else _standard_text("Python-2.0")
    yield f"Python {sys.version.split()[0]}", text


def _qt() -> Iterator[tuple[str, str]]:
    texts = [_QT, _standard_text("LGPL-3.0"), _standard_text("GPL-3.0")]
    yield f"Qt {qVersion()}, with PySide6 and Shiboken", "\n\n".join(texts)
    if sys.platform == "linux":
        yield "ICU, with Qt", _standard_text("ICU")


def _packages() -> Iterator[tuple[str, str]]:
    packages = [package for name, package in sorted(needed().items()) if name not in _QT_PACKAGES]
    # The two programs' own files are PyInstaller's loader.
    for package in [*packages, metadata.distribution("pyinstaller")]:
        yield f"{package.name} {package.version}", _license_of(package)


def _license_of(package: metadata.Distribution) -> str:
    """Its own files, which also cover the libraries inside it, or else the license that it names."""
    texts = {
        _read(Path(file.locate())): file.name
        for file in package.files or []
        if _LICENSE_FILE.search(str(file)) and file.suffix not in _CODE_SUFFIXES
    }
    if texts:
        return "\n\n".join(f"--- {name} ---\n\n{text}" for text, name in texts.items())
    about = package.metadata.json
    name = about.get("license_expression") or about["license"]
    return f"By {about.get('author_email')}, under this license.\n\n{_standard_text(str(name))}"


def _typefaces() -> Iterator[tuple[str, str]]:
    """The equations' typesetter ships two without their licenses. Each file states its own terms."""
    for package in ("ziamath", "ziafont"):
        for file in needed()[package].files or []:
            if file.suffix == ".ttf":
                about = ziafont.Font(str(file.locate())).info.names
                texts = [about.copyright, about.license]
                if "Open Font License" in about.license:
                    texts.append(_standard_text("OFL-1.1"))
                yield f"The typeface {about.family}", "\n\n".join(texts)


def _shipped_data() -> Iterator[tuple[str, str]]:
    for path in sorted(asset("").rglob("*-license.txt")):
        yield f"Data from {path.name.removesuffix('-license.txt')}", _read(path)


def _system_libraries(binaries: list[Entry]) -> Iterator[tuple[str, str]]:
    """Those that came from the computer that builds. Its package manager knows their licenses."""
    sources = [Path(entry[1]) for entry in binaries if is_from_system(entry)]
    notices: dict[str, str] = {}
    for source in sources:
        notices |= _debian_notice(source) or _conda_notice(source)
    yield from sorted(notices.items())


def _debian_notice(library: Path) -> dict[str, str]:
    if not shutil.which("dpkg-query"):
        return {}
    # Without its folder, which the package may know as /lib or as /usr/lib.
    search = ["dpkg-query", "--search", f"*/{library.resolve().name}"]
    package = subprocess.run(search, capture_output=True, text=True).stdout.partition(":")[0]
    notice = Path("/usr/share/doc", package, "copyright")
    return {package: _read(notice)} if package and notice.is_file() else {}


def _conda_notice(library: Path) -> dict[str, str]:
    """The Python of python.org lists its libraries in its own license, and conda's does not."""
    for path in Path(sys.base_prefix, "conda-meta").glob("*.json"):
        package = json.loads(_read(path))
        if package["name"] != "python" and library.name in {
            Path(name).name for name in package["files"]
        }:
            folder = Path(package["extracted_package_dir"], "info", "licenses")
            texts = [_read(file) for file in sorted(folder.rglob("*")) if file.is_file()]
            return {package["name"]: "\n\n".join([f"License: {package['license']}", *texts])}
    return {}
