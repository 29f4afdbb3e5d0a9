"""Color appearance models: CAM16, CIECAM02, CIECAM16, Hellwig 2022 and CIELAB. Imports no Qt.

The names below are the public interface. Everything else in the package is private.
"""

from .api import (
    Appearance,
    corresponding,
    delta_e,
    forward,
    gamut_volume,
    inverse,
    max_chroma,
    parse_color,
    read_lamp,
    relight,
    simulate,
    spectra_to_XYZ,
)
from .appearance.conditions import ViewingConditions
from .colorimetry.lamps import Lamp
from .errors import InputError, OutsideModelError
from .version import __version__

__all__ = [
    "Appearance",
    "InputError",
    "Lamp",
    "OutsideModelError",
    "ViewingConditions",
    "__version__",
    "corresponding",
    "delta_e",
    "forward",
    "gamut_volume",
    "inverse",
    "max_chroma",
    "parse_color",
    "read_lamp",
    "relight",
    "simulate",
    "spectra_to_XYZ",
]
