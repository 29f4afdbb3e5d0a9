"""The start of both frozen programs. They share all their files, and differ only in their names."""

import sys
from pathlib import Path

if Path(sys.executable).stem.lower() == "cam16":
    from cam16_explorer.cli.main import main as command

    sys.exit(command())
else:
    from cam16_explorer.gui.app import main as window

    sys.exit(window())
