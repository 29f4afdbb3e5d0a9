"""An installer for one user, made by NSIS from installer.nsi."""

import os
import shutil
import subprocess
from pathlib import Path

from cam16_explorer.documents.file_types import FILE_TYPES
from cam16_explorer.version import __version__

from .names import COMMAND, FROZEN, LICENSES, NAME, RECIPE, WINDOW, WORK, download_path

FOLDER = FROZEN / WINDOW
WINDOW_PROGRAM = FOLDER / f"{WINDOW}.exe"
COMMAND_PROGRAM = FOLDER / f"{COMMAND}.exe"


def _makensis() -> str | None:
    """NSIS's own installer does not put it on the path."""
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    return shutil.which("makensis") or shutil.which("makensis", path=usual)


def check_tools() -> None:
    if _makensis() is None:
        raise SystemExit("The installer needs NSIS. Run `winget install NSIS.NSIS`.")


def definitions(output: Path) -> str:
    """What installer.nsi takes from the project. The paths lead from the folder of the build."""
    values = {
        "NAME": NAME,
        "VERSION": __version__,
        "PROGRAM": WINDOW_PROGRAM.name,
        "COMMAND": COMMAND_PROGRAM.name,
        "FOLDER": os.path.relpath(FOLDER, WORK),
        "OUTPUT": os.path.relpath(output, WORK),
    }
    lines = [f'!define {name} "{value}"' for name, value in values.items()]
    lines.append("!macro ForEachFileType action")
    for kind in FILE_TYPES:
        arguments = f'"{kind.suffix}" "CAM16Explorer.{kind.id}" "{kind.name}"'
        lines.append(f"  !insertmacro ${{action}} {arguments}")
    lines.append("!macroend")
    return "\n".join(lines) + "\n"


def pack() -> Path:
    shutil.copyfile(LICENSES, FOLDER / LICENSES.name)
    path = download_path("windows", "-setup.exe")
    (WORK / "definitions.nsh").write_text(definitions(path), encoding="utf-8")
    script = shutil.copy(RECIPE / "installer.nsi", WORK)
    subprocess.run([str(_makensis()), "-V2", "-WX", Path(script).name], cwd=WORK, check=True)
    return path
