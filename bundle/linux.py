"""An archive that runs wherever it is unpacked, with a desktop entry and a script that installs that."""

import lzma
import platform
import shutil
import subprocess
import tarfile
from pathlib import Path

from cam16_explorer.assets import asset
from cam16_explorer.documents.file_types import FILE_TYPES, FileType

from .names import COMMAND, FROZEN, LICENSES, NAME, RECIPE, SUMMARY, WINDOW, download_path

FOLDER = FROZEN / WINDOW
WINDOW_PROGRAM = FOLDER / WINDOW
COMMAND_PROGRAM = FOLDER / COMMAND


def check_tools() -> None:
    if not (shutil.which("objdump") and shutil.which("strip")):
        raise SystemExit("The build needs objdump and strip. Install the package binutils.")


def strip_debugging_records() -> None:
    """They are a fifth of the download. The libraries that wheels have renamed would break."""
    files = [
        *FOLDER.rglob("*.abi3.so"),
        *FOLDER.rglob("*.cpython-*.so"),
        *FOLDER.rglob("libpython*"),
    ]
    subprocess.run(["strip", "--strip-unneeded", *files], check=True)


def _media_type(kind: FileType) -> str:
    return f"application/x-{WINDOW}-{kind.id}"


def desktop_entry() -> str:
    """install.sh puts the program's whole path into it."""
    return f"""\
[Desktop Entry]
Type=Application
Name={NAME}
Comment={SUMMARY}
Exec={WINDOW} %f
Icon={WINDOW}
Categories=Graphics;
MimeType={"".join(f"{_media_type(kind)};" for kind in FILE_TYPES)}
StartupWMClass={WINDOW}
"""


def media_types() -> str:
    types = [
        f"""\
  <mime-type type="{_media_type(kind)}">
    <comment>{kind.name}</comment>
    <sub-class-of type="text/plain"/>
    <icon name="{WINDOW}"/>
    <glob pattern="*{kind.suffix}"/>
  </mime-type>
"""
        for kind in FILE_TYPES
    ]
    return f"""\
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
{"".join(types)}</mime-info>
"""


def add_desktop_files(folder: Path) -> None:
    desktop = folder / "desktop"
    desktop.mkdir()
    (desktop / f"{WINDOW}.desktop").write_text(desktop_entry(), encoding="utf-8")
    (desktop / f"{WINDOW}.xml").write_text(media_types(), encoding="utf-8")
    shutil.copyfile(asset("icon.svg"), desktop / f"{WINDOW}.svg")
    shutil.copyfile(RECIPE / "install.sh", folder / "install.sh")
    (folder / "install.sh").chmod(0o755)


def _without_owner(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    return member


def pack() -> Path:
    add_desktop_files(FOLDER)
    shutil.copyfile(LICENSES, FOLDER / LICENSES.name)
    path = download_path("linux", ".tar.xz")
    filters = [{"id": lzma.FILTER_LZMA2, "preset": 9}]
    if platform.machine() == "x86_64":
        filters.insert(0, {"id": lzma.FILTER_X86})  # This makes machine code pack smaller.
    with (
        lzma.open(path, "wb", filters=filters) as file,
        tarfile.open(fileobj=file, mode="w") as archive,
    ):
        archive.add(FOLDER, WINDOW, filter=_without_owner)
    return path
