"""Every name that `import cam16_explorer` offers."""

from cam16_explorer.appearance.conditions import ViewingConditions
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.errors import InputError, OutsideModelError
from cam16_explorer.version import __version__

from .appearance import (
    Appearance,
    constants,
    corresponding,
    delta_e,
    forward,
    from_ucs,
    inverse,
    parse_color,
)
from .gamuts import gamut_volume, max_chroma
from .reading import Colors, read_colors, read_lamp
from .stimuli import inconstancy, metamerism, relight, simulate, spectra_to_XYZ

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
