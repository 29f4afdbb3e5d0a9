"""The names and places that the steps of a build share."""

import platform
from pathlib import Path

from cam16_explorer.version import __version__

NAME = "CAM16 Explorer"
WINDOW = "cam16-explorer"  # the program that opens the window
COMMAND = "cam16"
SUMMARY = "See how a color's appearance depends on how it is viewed"

RECIPE = Path(__file__).resolve().parent
ROOT = RECIPE.parent
WORK = ROOT / "build" / "bundle"
FROZEN = WORK / "frozen"  # what PyInstaller makes
LICENSES = WORK / "licenses.txt"
DIST = ROOT / "dist"


def download_path(system: str, ending: str) -> Path:
    """Such as dist/cam16-explorer-1.0.0-linux-x86_64.tar.xz."""
    return DIST / f"{WINDOW}-{__version__}-{system}-{platform.machine().lower()}{ending}"
