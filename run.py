"""Set up a private environment if need be, and run CAM16 Explorer in it.

python run.py [arguments]    open the window
python run.py cam16 ...      the command-line tool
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
    f"lib{name}.so.{version}": f"lib{name}{'-' * name[-1].isdigit()}{version}"
    for name, version in {
        **{"xcb-cursor": 0, "xcb-icccm": 4, "xcb-image": 0, "xcb-keysyms": 1, "xcb-randr": 0},
        **{"xcb-render-util": 0, "xcb-shape": 0, "xcb-xkb": 1, "xkbcommon-x11": 0},
    }.items()
}
TASKS = {
    "cam16": ("", [["cam16_explorer.cli"]]),
    "test": ("[test]", [["pytest"]]),
    "bench": ("[test]", [["tests.benchmarks"]]),
    "lint": (
        "[lint]",
        [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"]],
    ),
}


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_system_packages(needs_qt: bool) -> None:
    libraries = (QT | X11 if os.environ.get("DISPLAY") else QT) if needs_qt else {}
    missing = [package for library, package in libraries.items() if not loads(library)]
    if needs_qt and (missing or not any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]"))):
        missing += ["fonts-inter", "fonts-dejavu-core"]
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
    task = arguments.pop(0) if arguments and arguments[0] in TASKS else ""
    extras, commands = TASKS.get(task, ("", [["cam16_explorer"]]))
    if sys.platform == "linux":
        install_system_packages(needs_qt=task not in ("cam16", "lint"))
    install_project(extras)
    for name, *fixed in commands:
        start = [str(PYTHON.with_name(name))] if "-" in name else [str(PYTHON), "-m", name]
        if not extras and os.name != "nt":
            os.execv(PYTHON, [*start, *arguments])  # Signals then reach the program itself.
        if status := subprocess.call([*start, *fixed, *arguments], cwd=ROOT if extras else None):
            return status
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
