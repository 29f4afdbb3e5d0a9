"""Color appearance models: CAM16, CIECAM02, CIECAM16, Hellwig 2022, sCAM, ZCAM and CIELAB.

The names below are the public interface, and import no Qt. Everything else in the package is private.
"""

# ruff: noqa: F403, F405
from typing import TYPE_CHECKING

__all__ = [
    "Appearance",
    "Colors",
    "InputError",
    "Lamp",
    "OutsideModelError",
    "ViewingConditions",
    "__version__",
    "constants",
    "corresponding",
    "delta_e",
    "forward",
    "from_ucs",
    "gamut_volume",
    "inconstancy",
    "inverse",
    "max_chroma",
    "metamerism",
    "parse_color",
    "read_colors",
    "read_lamp",
    "relight",
    "simulate",
    "spectra_to_XYZ",
]

if TYPE_CHECKING:
    from .api.public import *
else:

    def __getattr__(name: str) -> object:
        """The names are loaded at their first use, so that a command starts with only what it needs."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from .api import public

        globals().update({each: getattr(public, each) for each in __all__})
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
