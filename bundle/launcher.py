"""The start of both frozen programs. They share all their files, and differ only in their names."""

import sys
from pathlib import Path

if Path(sys.executable).stem.lower() == "cam16":
    from cam16_explorer.cli.main import run_and_exit

    run_and_exit()
else:
    from cam16_explorer.gui.app import main

    sys.exit(main())
