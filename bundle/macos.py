"""A disk image with the app, and a link to the Applications folder to drag it to."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from cam16_explorer.documents.file_types import FILE_TYPES, FileType
from cam16_explorer.version import __version__

from .names import COMMAND, FROZEN, LICENSES, NAME, WINDOW, WORK, download_path

IDENTIFIER = f"app.{WINDOW}"
APP = FROZEN / f"{NAME}.app"
WINDOW_PROGRAM = APP / "Contents" / "MacOS" / WINDOW
COMMAND_PROGRAM = APP / "Contents" / "MacOS" / COMMAND


def check_tools() -> None:
    if subprocess.run(["xcode-select", "--print-path"], capture_output=True).returncode != 0:
        raise SystemExit("PyInstaller needs Apple's tools. Run `xcode-select --install`.")


def _type_identifier(kind: FileType) -> str:
    return f"{IDENTIFIER}.{kind.id}"


def property_list() -> dict[str, Any]:
    """What Info.plist holds beyond PyInstaller's own entries."""
    return {
        "CFBundleExecutable": WINDOW,  # and not the command, which lies beside it
        "LSBackgroundOnly": False,
        "CFBundleShortVersionString": __version__,
        "CFBundleVersion": __version__,
        "NSHighResolutionCapable": True,
        "UTExportedTypeDeclarations": [
            {
                "UTTypeIdentifier": _type_identifier(kind),
                "UTTypeDescription": kind.name,
                "UTTypeConformsTo": ["public.plain-text"],
                "UTTypeTagSpecification": {"public.filename-extension": [kind.suffix[1:]]},
            }
            for kind in FILE_TYPES
        ],
        "CFBundleDocumentTypes": [
            {
                "CFBundleTypeName": kind.name,
                "CFBundleTypeRole": "Editor",
                "LSHandlerRank": "Owner",
                "LSItemContentTypes": [_type_identifier(kind)],
            }
            for kind in FILE_TYPES
        ],
    }


def pack() -> Path:
    volume = WORK / "volume"
    volume.mkdir()
    APP.rename(volume / APP.name)
    (volume / "Applications").symlink_to("/Applications")
    shutil.copyfile(LICENSES, volume / LICENSES.name)
    path = download_path("macos", ".dmg")
    lzma_format = ["-format", "ULMO"]
    source = ["-volname", NAME, "-srcfolder", str(volume)]
    subprocess.run(["hdiutil", "create", "-ov", *lzma_format, *source, str(path)], check=True)
    return path
