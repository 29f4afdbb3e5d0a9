"""Set up a private environment if need be, and run CAM16 Explorer in it.

python run.py [arguments]    open the window
python run.py cam16 ...      the command-line tool
python run.py build          make the double-click app for this system, in dist/
python run.py test | bench | lint
"""

import ctypes
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# Debian's packages by the library that each provides: for any drawing, and for X11.
QT = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libxkbcommon.so.0": "libxkbcommon0",
}
X11 = {
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


class Task(NamedTuple):
    commands: list[list[str]]  # each starts with a module, or with a script if it has a hyphen
    extras: str = ""  # A task that has some is a developer's, and runs in the project's folder.
    needs_qt: bool = True
    needs_x11: bool = False  # even without a display, since a built app takes these libraries along


WINDOW = Task([["cam16_explorer"]])
TASKS = {
    "cam16": Task([["cam16_explorer.cli"]], needs_qt=False),
    "test": Task([["pytest"]], extras="[test]"),
    "bench": Task([["tests.benchmarks"]], extras="[test]"),
    "build": Task([["bundle"]], extras="[build]", needs_x11=True),
    "lint": Task(
        [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]],
        extras="[lint]",
        needs_qt=False,
    ),
}


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_system_packages(task: Task) -> None:
    missing = []
    if task.needs_qt:
        libraries = QT | X11 if os.environ.get("DISPLAY") or task.needs_x11 else QT
        missing = [package for library, package in libraries.items() if not loads(library)]
        has_fonts = any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]"))
        if missing or not has_fonts:
            missing += ["fonts-dejavu-core"]  # for the signs that Inter lacks
    if not PYTHON.exists() and not importlib.util.find_spec("ensurepip"):
        missing.append("python3-venv")
    if not missing:
        return
    print(f"System packages are missing: {' '.join(missing)}", file=sys.stderr)
    prefix = [] if os.geteuid() == 0 else ["sudo"]
    if all(map(shutil.which, [*prefix, "apt-get"])):
        apt = [*prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        subprocess.call([*apt, "update"], stdout=sys.stderr)
        if subprocess.call([*apt, "install", "-y", *missing], stdout=sys.stderr) == 0:
            return
    print("Install them, or your system's equivalents, if Qt does not start.", file=sys.stderr)


def install_project(extras: str) -> None:
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()[:16]
    stamp = ENVIRONMENT / f"installed-{state}{extras}"
    if stamp.exists() and PYTHON.exists():
        return
    print("Installing into .venv; this happens once.", file=sys.stderr)
    if not (PYTHON.exists() and any(ENVIRONMENT.glob("installed-*"))):
        venv.create(ENVIRONMENT, with_pip=True, clear=True)
    pip = [str(PYTHON), "-m", "pip", "install", "-q", "--disable-pip-version-check"]
    if subprocess.call([*pip, "-e", f".{extras}"], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; pip's reason is above.")
    stamp.touch()
    (ENVIRONMENT / f"installed-{state}").touch()


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("CAM16 Explorer needs Python 3.11 or later.")
    task = WINDOW
    if arguments and arguments[0] in TASKS:
        task, arguments = TASKS[arguments[0]], arguments[1:]
    if sys.platform == "linux":
        install_system_packages(task)
    install_project(task.extras)
    for name, *fixed in task.commands:
        start = [str(PYTHON.with_name(name))] if "-" in name else [str(PYTHON), "-m", name]
        if not task.extras and os.name != "nt":
            os.execv(PYTHON, [*start, *arguments])  # Signals then reach the program itself.
        status = subprocess.call([*start, *fixed, *arguments], cwd=ROOT if task.extras else None)
        if status != 0:
            return status
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
