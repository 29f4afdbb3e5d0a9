"""The start of both frozen programs. They share all their files, and differ only in their names."""

import os
import sys
from contextlib import suppress
from pathlib import Path


def leave_the_apps_folder() -> None:
    """A double click starts the app in its own folder, or on macOS at the root. Save would begin there."""
    here, documents = Path.cwd(), Path.home() / "Documents"
    if len(sys.argv) == 1 and here in (Path(sys.executable).resolve().parent, Path(here.anchor)):
        os.chdir(documents if documents.is_dir() else Path.home())


if Path(sys.executable).stem.lower() == "cam16":
    from cam16_explorer.cli.main import run_and_exit

    run_and_exit()
else:
    from cam16_explorer.gui.app import main

    with suppress(OSError):
        leave_the_apps_folder()
    sys.exit(main())
