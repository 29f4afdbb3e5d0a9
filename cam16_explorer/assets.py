"""Where the shipped files are: inside the package once it is installed, and beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_SHIPPED = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent


def asset(name: str) -> Path:
    """A path under `resources/`."""
    return _SHIPPED / "resources" / name


def manual_folder() -> Path:
    """It holds README.md and `docs/`."""
    return _SHIPPED


def bundled_licenses() -> Path:
    """Only the built app has this file, since only it holds other people's programs."""
    return _SHIPPED / "licenses.txt"
