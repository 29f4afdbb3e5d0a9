"""Read a gamut from a profile or from measurements."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from cam16_explorer import files
from cam16_explorer.appearance.model import Model
from cam16_explorer.colorimetry.gamut import Gamut
from cam16_explorer.colorimetry.hull_gamut import HullGamut, hull_of_patches
from cam16_explorer.colorimetry.samples import Samples
from cam16_explorer.colorimetry.whites import White, white_from
from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report, report_nothing
from cam16_explorer.text.gamuts import name_from
from cam16_explorer.text.numbers import counted

from . import profiles
from .account import Origin
from .base import Ambiguous, Imported

_PROFILE_SUFFIXES = (".icc", ".icm")


class GamutReading(NamedTuple):
    gamut: Gamut  # It has no id until a scene takes it.
    warnings: list[str]


def is_profile_file(path: Path) -> bool:
    """Whether it is an ICC profile, or claims by its name to be one."""
    is_named_so = path.suffix.lower() in _PROFILE_SUFFIXES
    return is_named_so or profiles.is_profile(files.read_head(path, profiles.HEADER_BYTES))


def read_gamut(path: Path, model: Model, report: Report = report_nothing) -> GamutReading:
    """Measurements that state no white are taken to be under the model's."""
    title = files.shown_name(path)
    if profiles.is_profile(files.read_head(path, profiles.HEADER_BYTES)):
        if files.size_of(path) > profiles.MAX_BYTES:
            raise InputError(profiles.TOO_LARGE)
        gamut = profiles.profile_gamut(files.read_bytes(path), name_from(title))
        return GamutReading(replace(gamut, file=title), [])
    if path.suffix.lower() in _PROFILE_SUFFIXES:
        raise InputError("The ICC profile is damaged: it does not begin as a profile does.")

    from .registry import read_colors  # A profile does not need the readers.

    try:
        imported = read_colors(files.read_bytes(path), title, model, report=report)
    except Ambiguous as question:
        raise InputError(
            f"{question} Open the file as samples in the window, to answer that, and then choose "
            "Add a gamut, From the samples."
        ) from None
    return measured_gamut(imported, model)


def measured_gamut(imported: Imported, model: Model, as_surfaces: bool = False) -> GamutReading:
    white = model.conditions.adopted if imported.white is None else white_from(imported.white)
    warnings = imported.account.notes(Origin.WARNING) if is_measured(imported) else []
    if imported.skipped:
        skipped = counted(len(imported.skipped), "row")
        warnings.append(f"Skipped {skipped}, starting with {imported.skipped[0]}")
    try:
        gamut = gamut_of_samples(imported.samples, white, as_surfaces or _are_surfaces(imported))
    except InputError as error:  # What was left out or misread may be the cause.
        raise InputError(" ".join([str(error), *warnings])) from None
    return GamutReading(replace(gamut, file=imported.samples.title), warnings)


def is_measured(imported: Imported) -> bool:
    """Whether its colors came from an instrument, and are no palette."""
    return imported.used.space in ("XYZ", "xyY", "Lab", "LCh", "spectra", "emission")


def _are_surfaces(imported: Imported) -> bool:
    if "as" in imported.viewing:
        return bool(imported.viewing["as"] == "surface")
    if imported.is_of_display or imported.samples.emits:
        return False
    is_under_a_lamp = imported.white is not None or imported.used.space in ("Lab", "LCh")
    return imported.are_surfaces or is_under_a_lamp


def gamut_of_samples(samples: Samples, white: White, are_surfaces: bool) -> Gamut:
    """`white` is the one that lights are relative to."""
    are_surfaces = samples.has_reflectances or (are_surfaces and not samples.emits)
    hull = hull_of_patches(samples.display_colors(white, are_surfaces))
    name = name_from(samples.title)
    if are_surfaces:
        return HullGamut("", name, hull)
    return HullGamut("", name, hull, follows_lamp=False, white=white.XYZ)
