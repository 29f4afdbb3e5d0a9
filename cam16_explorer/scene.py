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
from .appearance.correlates import JCH, Route
from .appearance.model import Model
from .appearance.models import CORRELATES, MODELS, model_for
from .colorimetry.arrays import Array, Triple, as_triple
from .colorimetry.rgb import SRGB, RGBSpace, sRGB_to_XYZ
from .colorimetry.samples import NO_SAMPLES, Samples
from .errors import InputError

STIMULUS = ("X", "Y", "Z")
_MID_GRAY = (50.0, 0.0, 0.0)  # as a lightness, a chroma and a hue


@dataclass(frozen=True)
class Color:
    """Three numbers as they were entered. Their space, STIMULUS or a route, is what is held."""

    space: tuple[str, ...]
    values: Triple

    @classmethod
    def stimulus(cls, XYZ: ArrayLike) -> Self:
        return cls(STIMULUS, as_triple(XYZ))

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
    """A pinned stimulus, with the conditions under which it was seen."""

    XYZ: Triple
    conditions: ViewingConditions


@dataclass(frozen=True)
class Scene:
    color: Color = field(default=Color.stimulus(sRGB_to_XYZ([0.2, 0.4, 0.8])))
    conditions: ViewingConditions = DEFAULT
    model_id: str = "cam16"
    gamut: RGBSpace = SRGB
    route: Route = JCH  # the selected correlate of each group
    reference: Reference | None = None
    samples: Samples = NO_SAMPLES
    picture: str | None = None  # a file's path; None is the built-in test picture

    def __post_init__(self) -> None:
        # A scene that exists can be drawn: refuse now what a model cannot use.
        model = self.model
        if self.reference:
            model_for(self.reference.conditions, self.model_id)
        route = self.color.space if self.holds_appearance else self.route
        if route not in model.routes():
            if self.holds_appearance:
                model.require(route)
            route = model.nearest_route(route)
        object.__setattr__(self, "route", route)

    @property
    def holds_appearance(self) -> bool:
        return not self.color.is_stimulus

    @property
    def model(self) -> Model:
        return model_for(self.conditions, self.model_id)

    @cached_property
    def XYZ(self) -> Array:
        """NaN when no stimulus has the held appearance."""
        if self.holds_appearance:
            return engine.stimulus_of(self.model, self.color.by_symbol)
        return np.array(self.color.values)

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

    @cached_property
    def pinned(self) -> "Scene | None":
        """The reference as a scene of its own."""
        if self.reference is None:
            return None
        return Scene(
            color=Color.stimulus(self.reference.XYZ),
            conditions=self.reference.conditions,
            model_id=self.model_id,
            gamut=self.gamut,
            route=self.route,
        )

    def with_conditions(self, **conditions: Any) -> Self:
        return replace(self, conditions=replace(self.conditions, **conditions))

    def with_stimulus(self, XYZ: ArrayLike) -> Self:
        return replace(self, color=Color.stimulus(XYZ))

    def with_correlates(self, **typed: float) -> Self:
        """Hold the appearance. Each typed correlate becomes the selected one of its group."""
        route = self.model.nearest_route(self.route, including=typed)
        values = {}
        for symbol, fallback in zip(route, _MID_GRAY, strict=True):
            value = typed.get(symbol, self.look[symbol])
            # A stimulus outside the model has no correlates to keep.
            values[symbol] = value if math.isfinite(value) else fallback
        return replace(self, color=Color.appearance(**values))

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
        moved = replace(self, color=Color.stimulus(self.XYZ), model_id=model_id)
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
        return self.with_correlates() if appearance else self.with_stimulus(self.XYZ)

    def pinning(self) -> Self:
        if not self.in_model:
            raise InputError("This color is outside the model, so it cannot be the reference.")
        return replace(self, reference=Reference(as_triple(self.XYZ), self.conditions))

    def swapping(self) -> Self:
        """Exchange the current color and conditions with the reference."""
        if self.pinned is None:
            raise InputError("Pin a reference first.")
        return replace(self.pinning(), color=self.pinned.color, conditions=self.pinned.conditions)


def _is_same(symbol: str, first: float, second: float) -> bool:
    difference = first - second
    if (period := CORRELATES[symbol].period) and math.isfinite(difference):
        difference = math.remainder(difference, period)
    return abs(difference) < 1e-9
