"""Procreate's palettes: zipped JSON, in files named .swatches."""

from typing import Any

from cam16_explorer import files
from cam16_explorer.colorimetry.rgb import DISPLAY_P3, SRGB, RGBSpace
from cam16_explorer.errors import InputError
from cam16_explorer.readers import archives
from cam16_explorer.readers.account import check_count
from cam16_explorer.readers.base import Imported, Source
from cam16_explorer.readers.collector import Collector
from cam16_explorer.readers.json_document import fractions_in, objects_in
from cam16_explorer.text.numbers import quoted

_MEMBER = "Swatches.json"
_MAX_UNPACKED = 64_000_000  # bytes


def recognizes(source: Source) -> bool:
    return _MEMBER in archives.member_names(source.data)


def read(source: Source) -> Imported:
    content = archives.unpacked(source.data, _MAX_UNPACKED)[_MEMBER]
    document = files.parse_json(files.decode(content))
    colors = Collector(source)
    number = 0
    for palette in objects_in(document if isinstance(document, list) else [document]):
        swatches = palette.get("swatches")
        if not isinstance(swatches, list):
            raise InputError("The Procreate palette is damaged: it has no list of swatches.")
        check_count(number + len(swatches))
        profiles = {
            str(profile.get("hash")): str(profile.get("iccName", ""))
            for profile in objects_in(palette.get("colorProfiles"))
        }
        for swatch in swatches:
            number += 1
            if isinstance(swatch, dict):
                _add(swatch, profiles, f"swatch {number}", colors)
            else:
                source.account.pass_over("empty slot", number)
    return colors.imported("a Procreate palette")


def _add(swatch: dict[str, Any], profiles: dict[str, str], place: str, colors: Collector) -> None:
    HSBA = fractions_in({"alpha": 1} | swatch, ("hue", "saturation", "brightness", "alpha"))
    profile = profiles.get(str(swatch.get("colorProfile")))
    space = _space_of(profile, swatch.get("colorSpace", 0))
    if HSBA is None:
        colors.account.skip(place, "it needs a hue, a saturation and a brightness from 0 to 1.")
    elif space is None:
        stated = quoted(profile or f"color space {swatch.get('colorSpace')}")
        colors.account.skip(place, f"it is in {stated}, and only sRGB and Display P3 are read.")
    else:
        colors.add_HSB(str(swatch.get("name") or ""), HSBA[:3], HSBA[3], space)
        colors.account.say(f"The colors are in {space.name}.")


def _space_of(profile: str | None, color_space: object) -> RGBSpace | None:
    """Files from before Procreate 5 name no profile, and have the color space 0."""
    if profile is None:
        return SRGB if color_space == 0 else None
    if "Display P3" in profile:
        return DISPLAY_P3
    return SRGB if profile.startswith("sRGB") else None
