"""Read a file that is meant to be a lamp."""

from pathlib import Path

from cam16_explorer import files
from cam16_explorer.appearance.models import model_for
from cam16_explorer.colorimetry.lamps import Lamp
from cam16_explorer.errors import InputError

from .base import Ambiguous, Choices
from .registry import read_colors

_NO_SPECTRUM = "It holds no spectrum: a lamp needs its power at each wavelength."


def read_lamp(path: Path) -> Lamp:
    data = files.read_bytes(path)
    try:
        return _lamp_in(data, path.name)
    except InputError as error:
        raise InputError(f"{path.name} cannot be the lamp. {error}") from None


def _lamp_in(data: bytes, name: str) -> Lamp:
    try:
        imported = read_colors(data, name, model_for(None), Choices(expects_lamp=True))
    except Ambiguous:
        raise InputError(_NO_SPECTRUM) from None
    if imported.lamp is not None:
        return imported.lamp
    samples = imported.samples
    if not samples.has_spectra:
        raise InputError(_NO_SPECTRUM)
    if not samples.emits:
        raise InputError("By its labels or its format, it holds reflectance or transmittance.")
    if len(samples) > 1:
        raise InputError(f"It holds {len(samples):,} spectra. Save the one that you want alone.")
    raise InputError(imported.why_no_lamp)
