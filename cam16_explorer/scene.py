"""The one immutable value that the window shows."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from .appearance import engine
from .appearance.conditions import DEFAULT, ViewingConditions
from .appearance.correlates import JCH, Group, Route, is_neutral
from .appearance.model import Model
from .appearance.models import CORRELATES, MODELS, model_for
from .colorimetry.arrays import Array, Triple, as_triple
from .colorimetry.gamut import AnyGamut, Gamut
from .colorimetry.palette import Palette
from .colorimetry.rgb import SRGB, sRGB_to_XYZ
from .colorimetry.samples import NO_SAMPLES, Samples
from .colorimetry.selection import Selection
from .colorimetry.standard_gamuts import GAMUTS, OWN_IDS
from .colorimetry.surfaces import Reflectance, in_daylight, lighting_of, relit
from .colorimetry.whites import White
from .errors import InputError

STIMULUS = ("X", "Y", "Z")
_MID_GRAY = (50.0, 0.0, 0.0)  # as a lightness, a chroma and a hue
_ROUNDING_NOISE = 1e-6  # A chroma below this is what is left of a true 0.


@dataclass(frozen=True)
class Color:
    """Three numbers as they were entered. Their space, STIMULUS or a route, is what is held.

    The other two fields matter only to a surface.
    """

    space: tuple[str, ...]
    values: Triple
    measured_under: White | None = None  # Without it, XYZ is the surface's color in daylight.
    spectrum: Reflectance | None = None  # Without it, the surface's reflectance is estimated.

    @classmethod
    def stimulus(cls, XYZ: ArrayLike, measured_under: White | None = None) -> Self:
        return cls(STIMULUS, as_triple(XYZ), measured_under)

    @classmethod
    def appearance(cls, **correlates: float | Array) -> Self:
        """From a lightness, a chroma and a hue, in that order."""
        return cls(tuple(correlates), as_triple(np.array(list(correlates.values()))))

    @property
    def is_stimulus(self) -> bool:
        return self.space == STIMULUS

    @property
    def by_symbol(self) -> dict[str, float]:
        return dict(zip(self.space, self.values, strict=True))


@dataclass(frozen=True)
class Reference:
    """A pinned light or surface, with the conditions under which it was seen."""

    color: Color
    conditions: ViewingConditions
    is_surface: bool = False


def kind_word(is_surface: bool) -> str:
    return "surface" if is_surface else "light"


@dataclass(frozen=True)
class Scene:
    color: Color = field(default=Color.stimulus(sRGB_to_XYZ([0.2, 0.4, 0.8])))
    conditions: ViewingConditions = DEFAULT
    model_id: str = "cam16"
    gamut: Gamut = SRGB
    route: Route = JCH  # the selected correlate of each group
    reference: Reference | None = None
    samples: Samples = NO_SAMPLES
    picture: str | None = None  # a file's path; None is the built-in test picture
    is_surface: bool = False  # or else a light; a held appearance is that of the same kind
    palette: Palette = field(default_factory=Palette)
    own_gamuts: tuple[Gamut, ...] = ()  # those that the user has opened or typed
    exposure: float = 0  # of the picture, in stops
    float_curve: str | None = None  # a key of FLOAT_CURVES, where the user has chosen one
    second: Samples = NO_SAMPLES  # compared with the samples, pair by pair
    pairs_by_order: bool = False  # even where they share names
    # Undo brings it back, but it is not saved, and selecting alone is no step to undo.
    selection: Selection | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        # A scene that exists can be drawn: refuse now what a model cannot use.
        model = self.model
        if self.reference:
            model_for(self.reference.conditions, self.model_id)
            _require_lamp_for(self.reference.is_surface, self.reference.conditions)
        _require_lamp_for(self.is_surface, self.conditions)
        route = self.color.space if self.holds_appearance else self.route
        if route not in model.routes():
            if self.holds_appearance:
                model.require(route)
            route = model.nearest_route(route)
        object.__setattr__(self, "route", route)
        if not self.is_surface:
            object.__setattr__(self, "color", Color(self.color.space, self.color.values))
        if self.selection and not self._can_edit(self.selection):
            object.__setattr__(self, "selection", None)

    def _can_edit(self, selection: Selection) -> bool:
        """Under other conditions than its row's own, a typed correlate would not be the row's."""
        if not selection.holds(self.palette, self.samples, self.display_XYZ):
            return False
        own = selection.own_conditions(self.samples)
        return not own or replace(self.conditions, **own) == self.conditions

    @property
    def holds_appearance(self) -> bool:
        return not self.color.is_stimulus

    @cached_property
    def model(self) -> Model:
        return model_for(self.conditions, self.model_id)

    @property
    def kind(self) -> str:
        """What is held: "light", "surface" or "appearance"."""
        return "appearance" if self.holds_appearance else self.stimulus_kind

    @property
    def stimulus_kind(self) -> str:
        return kind_word(self.is_surface)

    @property
    def white(self) -> White:
        return self.conditions.adopted

    @cached_property
    def XYZ(self) -> Array:
        """What reaches the eye. NaN when no stimulus has the held appearance."""
        if self.holds_appearance:
            return engine.stimulus_of(self.model, self.color.by_symbol)
        if not self.is_surface or self.color.measured_under == self.white:
            return np.array(self.color.values)
        return relit(self.display_XYZ, self.white) + self._missed_by_estimate

    @cached_property
    def display_XYZ(self) -> Array:
        """What the hex, the swatch and the gamut status show: a light, or a surface in daylight."""
        if not self.is_surface:
            return self.XYZ
        if self.holds_appearance:
            return in_daylight(self.XYZ - self._missed_by_estimate, self.white)
        if self.color.measured_under is not None:
            return in_daylight(self.color.values, self.color.measured_under)
        return np.array(self.color.values)

    @property
    def _missed_by_estimate(self) -> Array:
        """A measured spectrum corrects the estimate, also while an appearance moves the color off it."""
        spectrum = self.color.spectrum
        return np.zeros(3) if spectrum is None else spectrum.missed_by_estimate(self.white)

    @property
    def has_measured_spectrum(self) -> bool:
        """Whether the color is still that of its measured spectrum."""
        spectrum = self.color.spectrum
        return spectrum is not None and np.allclose(self.display_XYZ, spectrum.daylight, atol=1e-6)

    @property
    def given(self) -> dict[str, float]:
        """What the model starts from, by symbol: the held correlates, or X, Y and Z."""
        if self.holds_appearance:
            return self.color.by_symbol
        return dict(zip(STIMULUS, self.XYZ.tolist(), strict=True))

    def as_seen(self, gamut: AnyGamut) -> AnyGamut:
        """The stimuli of a gamut here: its lights, or its surfaces under the lamp."""
        return gamut.as_surfaces(self.white) if self.is_surface else gamut.as_lights(self.white)

    @property
    def seen_gamut(self) -> Gamut:
        return self.as_seen(self.gamut)

    @property
    def display_gamut(self) -> Gamut:
        """The chosen gamut, as `display_XYZ` is held against it."""
        return self.seen_gamut.unlit

    @property
    def gamuts(self) -> dict[str, Gamut]:
        """All that can be chosen, by id."""
        return GAMUTS | {gamut.id: gamut for gamut in self.own_gamuts}

    def with_gamut(self, gamut: Gamut) -> Self:
        """Choose a gamut. One that has no id yet joins the user's own, unless it is among them."""
        if gamut.id:
            return replace(self, gamut=gamut)
        for own in self.own_gamuts:
            is_same = replace(gamut, id=own.id, name=own.name) == own
            # The same primaries, typed under another name, are kept apart.
            if is_same and (own.file or own.name == gamut.name):
                return replace(self, gamut=own)
        free_ids = [key for key in OWN_IDS if key not in self.gamuts]
        if not free_ids:
            raise InputError(f"A scene holds {len(OWN_IDS)} gamuts of your own. Remove one first.")
        name = gamut.name
        if any(name == other.name for other in self.gamuts.values()):
            name += f" ({OWN_IDS.index(free_ids[0]) + 1})"
        own = replace(gamut, id=free_ids[0], name=name)
        return replace(self, gamut=own, own_gamuts=(*self.own_gamuts, own))

    def without_gamut(self, gamut: Gamut) -> Self:
        others = tuple(own for own in self.own_gamuts if own != gamut)
        return replace(self, gamut=SRGB if self.gamut == gamut else self.gamut, own_gamuts=others)

    @property
    def has_pairs(self) -> bool:
        return bool(self.samples and self.second)

    @property
    def sample_stimuli(self) -> Array:
        return self.samples.stimuli(self.white, self.is_surface)

    @property
    def sample_display_colors(self) -> Array:
        return self.samples.display_colors(self.white, self.is_surface)

    @cached_property
    def look(self) -> dict[str, float]:
        """Every reported correlate; NaN if the model lacks it, or the stimulus has no appearance."""
        if self.holds_appearance:
            look = engine.complete(self.model, self.color.by_symbol)
        else:
            look = engine.appearance_of(self.model, self.XYZ)
        return {symbol: float(value) for symbol, value in look.items()}

    @property
    def has_stimulus(self) -> bool:
        return bool(np.isfinite(self.XYZ).all())

    @property
    def in_model(self) -> bool:
        return self.has_stimulus and math.isfinite(self.look["J"])

    @property
    def shows_hue(self) -> bool:
        """A neutral has no hue, unless one was typed for it."""
        has_typed_hue = self.holds_appearance and self.color.values[Group.HUE] != 0
        return has_typed_hue or not is_neutral(self.look["C"])

    @cached_property
    def pinned(self) -> "Scene | None":
        """The reference as a scene of its own."""
        if self.reference is None:
            return None
        return Scene(
            color=self.reference.color,
            conditions=self.reference.conditions,
            model_id=self.model_id,
            gamut=self.gamut,
            route=self.route,
            is_surface=self.reference.is_surface,
        )

    @cached_property
    def pinned_here(self) -> "Scene | None":
        """The reference's color as a color of the present kind, under the present conditions."""
        if self.pinned is None:
            return None
        return self.pinned.carried_to(self.conditions, self.is_surface)

    def with_samples(self, samples: Samples) -> Self:
        """A second set was meant for the samples that these replace, so it goes too."""
        return replace(self, samples=samples).with_second(NO_SAMPLES)

    def with_second(self, second: Samples) -> Self:
        """How the last second set was paired says nothing about the next."""
        return replace(self, second=second, pairs_by_order=False)

    def with_picture(self, path: str | None) -> Self:
        """How the last picture was read says nothing about the next."""
        return replace(self, picture=path, exposure=0, float_curve=None)

    def with_conditions(self, **conditions: Any) -> Self:
        return replace(self, conditions=replace(self.conditions, **conditions))

    def on_background(self, Y_b: float) -> Self:
        """Change the background under the same light: L_A follows, and the white's luminance stays."""
        moved = self.with_conditions(Y_b=Y_b)
        return moved.with_conditions(L_A=moved.conditions.L_A_for(self.conditions.white_luminance))

    def with_stimulus(self, XYZ: ArrayLike) -> Self:
        """Hold the light, or the surface, that sends this XYZ to the eye here."""
        return replace(self, color=Color.stimulus(XYZ, measured_under=self.white))

    def with_display_color(self, XYZ: ArrayLike) -> Self:
        """Hold this light, or the surface that has this color in daylight."""
        return replace(self, color=Color.stimulus(XYZ))

    def with_sample(self, row: int) -> Self:
        """Make a sample the color, and take any conditions that it has of its own."""
        own = self.samples.conditions
        scene = self if own is None else self.with_conditions(**own.at(row))
        return scene._with_color_of_sample(row)

    def _with_color_of_sample(self, row: int) -> Self:
        """A sample's spectrum says what kind it is. Any other sample is of the present kind."""
        samples = self.samples
        spectrum = samples.spectrum(row)
        if spectrum is None:
            return self.with_display_color(self.sample_display_colors[row])
        if samples.emits:
            return replace(self, color=Color.stimulus(self.sample_stimuli[row]), is_surface=False)
        surface = Reflectance(
            name=samples.names[row],
            wavelengths=tuple(samples.wavelengths.tolist()),
            values=tuple(spectrum.tolist()),
        )
        color = Color(STIMULUS, as_triple(surface.daylight), spectrum=surface)
        return replace(self, color=color, is_surface=True)

    def carried_to(self, conditions: ViewingConditions, is_surface: bool | None) -> Self:
        """The same hex, or the same held appearance, as a color of this kind in other conditions."""
        if is_surface is None or is_surface == self.is_surface:
            return replace(self, conditions=conditions)
        color = self.color if self.holds_appearance else Color.stimulus(self.display_XYZ)
        return replace(self, color=color, conditions=conditions, is_surface=is_surface)

    def as_kind(self, kind: str) -> Self:
        """Hold a "light", a "surface" or an "appearance". The hex stays as it is."""
        if kind == "appearance":
            return self.holding(appearance=True)
        return self.holding(appearance=False).carried_to(self.conditions, kind == "surface")

    def as_kind_with_samples(self, kind: str) -> Self:
        """Like `as_kind`, but a color that is one of the samples stays that sample.

        The hex of a sample that was measured under a lamp depends on its kind.
        """
        switched = self.as_kind(kind)
        # A sample with a spectrum has a kind of its own, which would undo the switch.
        if kind == "appearance" or self.samples.has_spectra:
            return switched
        is_the_color = np.isclose(self.sample_display_colors, self.display_XYZ, rtol=0).all(axis=1)
        if not is_the_color.any():
            return switched
        return switched.with_sample(int(is_the_color.argmax()))

    def with_correlates(self, **typed: float) -> Self:
        """Hold the appearance. Each typed correlate becomes the selected one of its group."""
        route = self.model.nearest_route(self.route, including=typed)
        kept = self.look
        if not self.holds_appearance and kept["C"] < _ROUNDING_NOISE:
            kept = kept | dict.fromkeys(route[1:], 0.0)
        values = {}
        for symbol, fallback in zip(route, _MID_GRAY, strict=True):
            value = typed.get(symbol, kept[symbol])
            # A stimulus outside the model has no correlates to keep.
            values[symbol] = value if math.isfinite(value) else fallback
        is_same_color = all(value == self.look[symbol] for symbol, value in typed.items())
        spectrum = self.color.spectrum if is_same_color else None
        return replace(self, color=replace(Color.appearance(**values), spectrum=spectrum))

    def showing(self, look: Mapping[str, float | Array]) -> Self:
        """Hold another appearance, given whole, in the selected correlates.

        One that differs only by rounding stays as it was typed.
        """
        moved = {
            symbol: float(look[symbol])
            for symbol in self.route
            if not _is_same(symbol, float(look[symbol]), self.look[symbol])
        }
        return self.with_correlates(**moved)

    def with_model(self, model_id: str) -> Self:
        """Change the model. What is held stays, unless the new model lacks a held correlate.

        Then the stimulus stays, and its appearance is held in correlates that the new model has.
        """
        new_model = MODELS.get(model_id)
        if new_model is None or not self.holds_appearance or self.route in new_model.routes():
            return replace(self, model_id=model_id)
        if not self.has_stimulus:
            raise InputError(
                f"{new_model.name} cannot hold {' '.join(self.route)}, and this color has no "
                "stimulus to carry over. Select J, C and h first."
            )
        return self._held_anew_in(model_id)

    def same_color_in(self, model_id: str) -> Self:
        """Change the model and keep the stimulus. A held appearance gets the new model's numbers."""
        if self.holds_appearance and self.has_stimulus and model_id != self.model_id:
            return self._held_anew_in(model_id)
        return self.with_model(model_id)

    def _held_anew_in(self, model_id: str) -> Self:
        moved = replace(self, color=self.stimulus_color, model_id=model_id)
        return moved.holding(appearance=moved.in_model)

    def selecting(self, symbol: str) -> Self:
        """Make a correlate the selected one of its group, without changing the color."""
        route = self.model.nearest_route(self.route, including=[symbol])
        if not self.holds_appearance:
            return replace(self, route=route)
        for selected in route:
            if not math.isfinite(self.look[selected]):
                raise InputError(f"This color is outside the model, so it has no {selected}.")
        return self.with_correlates(**{symbol: self.look[symbol]})

    def holding(self, appearance: bool) -> Self:
        """Change what is held, without changing the color."""
        if appearance == self.holds_appearance:
            return self
        if not self.in_model:
            missing = "appearance" if appearance else "stimulus"
            raise InputError(f"This color is outside the model, so it has no {missing} to hold.")
        return self.with_correlates() if appearance else replace(self, color=self.stimulus_color)

    @property
    def stimulus_color(self) -> Color:
        """The color as a light or a surface, even if its appearance is what is held."""
        if not self.holds_appearance:
            return self.color
        return Color(STIMULUS, as_triple(self.display_XYZ), spectrum=self.color.spectrum)

    def pinning(self) -> Self:
        if not self.in_model:
            raise InputError("This color is outside the model, so it cannot be the reference.")
        return replace(
            self, reference=Reference(self.stimulus_color, self.conditions, self.is_surface)
        )

    def swapping(self) -> Self:
        """Exchange the current color and conditions with the reference."""
        pinned = self.pinned
        if pinned is None:
            raise InputError("Pin a reference first.")
        return replace(
            self.pinning(),
            color=pinned.color,
            conditions=pinned.conditions,
            is_surface=pinned.is_surface,
        )


def _require_lamp_for(is_surface: bool, conditions: ViewingConditions) -> None:
    if is_surface and not lighting_of(conditions.adopted).tells_colors_apart:
        raise InputError("This lamp has too few wavelengths to show the colors of surfaces.")


def _is_same(symbol: str, first: float, second: float) -> bool:
    difference = first - second
    if (period := CORRELATES[symbol].period) and math.isfinite(difference):
        difference = math.remainder(difference, period)
    return abs(difference) < 1e-9
