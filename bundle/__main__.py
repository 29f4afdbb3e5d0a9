"""`python run.py build`: freeze the app, have it check itself, and pack it for download."""

import os
import shutil
import subprocess
import sys

import PyInstaller.__main__

from . import linux, macos, windows
from .icons import write_icons
from .names import DIST, FROZEN, RECIPE, WORK

_SYSTEMS = {"linux": linux, "win32": windows, "darwin": macos}


def check_frozen_app(window: str, command: str) -> None:
    """Run both programs as a user's computer would, where nothing leads them to this Python."""
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("PYTHON", "LD_LIBRARY_PATH", "VIRTUAL_ENV"))
    }
    environment["PATH"] = ""
    for arguments in ([window, "--self-check"], [command, "forward", "#3366cc"]):
        done = subprocess.run(
            arguments, env=environment, cwd=WORK, capture_output=True, encoding="utf-8", timeout=600
        )
        print(done.stdout + done.stderr, flush=True)
        if done.returncode != 0:
            sys.exit(f"The built app failed `{' '.join(arguments)}`, so it was not packed.")


def main() -> None:
    if sys.platform not in _SYSTEMS:
        sys.exit(f"There is no recipe for {sys.platform}.")
    system = _SYSTEMS[sys.platform]
    system.check_tools()  # before the minutes of work, and not after them
    shutil.rmtree(WORK, ignore_errors=True)
    WORK.mkdir(parents=True)
    DIST.mkdir(exist_ok=True)
    write_icons(WORK)
    folders = ["--workpath", str(WORK), "--distpath", str(FROZEN)]
    PyInstaller.__main__.run([str(RECIPE / "app.spec"), *folders, "--log-level", "WARN"])
    if system is linux:
        linux.strip_debugging_records()
    check_frozen_app(str(system.WINDOW_PROGRAM), str(system.COMMAND_PROGRAM))
    download = system.pack()
    print(f"Built {download}, {download.stat().st_size / 1e6:.1f} MB.")


if __name__ == "__main__":
    main()
