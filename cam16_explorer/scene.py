"""The one immutable value that the window shows."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from .appearance import engine
from .appearance.conditions import DEFAULT, ViewingConditions
from .appearance.models import Model, model_for
from .appearance.models.cam16 import CHROMAS, HUES, LIGHTNESSES
from .colorimetry.arrays import Array, Triple, as_triple
from .colorimetry.rgb import SRGB, RGBSpace, sRGB_to_XYZ
from .colorimetry.samples import NO_SAMPLES, Samples
from .errors import InputError

ROUTES = tuple(a + b + c for a in LIGHTNESSES for b in CHROMAS for c in HUES)


@dataclass(frozen=True)
class Color:
    """Three numbers as they were entered. Their space, "XYZ" or a route, is what is held."""

    space: str
    values: Triple

    @classmethod
    def stimulus(cls, XYZ: ArrayLike) -> Self:
        return cls("XYZ", as_triple(XYZ))

    @classmethod
    def appearance(cls, **correlates: float) -> Self:
        return cls("".join(correlates), as_triple(list(correlates.values())))

    @property
    def by_symbol(self) -> dict[str, Any]:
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
    route: str = "JCh"  # the selected correlate of each group
    reference: Reference | None = None
    samples: Samples = NO_SAMPLES
    picture: str | None = None  # a file's path; None is the built-in test picture

    def __post_init__(self) -> None:
        # A scene that exists can be drawn: refuse now what a model cannot use.
        model_for(self.conditions, self.model_id)
        if self.reference:
            model_for(self.reference.conditions, self.model_id)
        if self.holds_appearance:
            object.__setattr__(self, "route", self.color.space)

    @property
    def holds_appearance(self) -> bool:
        return self.color.space != "XYZ"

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
        """Every correlate; NaN when the held stimulus has no appearance."""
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
        color = Color.stimulus(self.reference.XYZ)
        return Scene(color, self.reference.conditions, self.model_id, self.gamut, self.route)

    def with_conditions(self, **conditions: Any) -> Self:
        return replace(self, conditions=replace(self.conditions, **conditions))

    def with_stimulus(self, XYZ: ArrayLike) -> Self:
        return replace(self, color=Color.stimulus(XYZ))

    def with_correlates(self, **typed: float) -> Self:
        """Hold the appearance. Each typed correlate becomes the selected one of its group."""
        values = {}
        for selected, group in zip(self.route, (LIGHTNESSES, CHROMAS, HUES), strict=True):
            symbol = next((each for each in group if each in typed), selected)
            value = typed.get(symbol, self.look[symbol])
            # A stimulus outside the model has no correlates to keep: start from a mid gray.
            values[symbol] = value if math.isfinite(value) else 50.0 * (group is LIGHTNESSES)
        return replace(self, color=Color.appearance(**values))

    def selecting(self, symbol: str) -> Self:
        """Make a correlate the selected one of its group, without changing the color."""
        if self.holds_appearance:
            if not math.isfinite(self.look[symbol]):
                raise InputError(f"This color is outside the model, so it has no {symbol}.")
            return self.with_correlates(**{symbol: self.look[symbol]})
        groups = zip(self.route, (LIGHTNESSES, CHROMAS, HUES), strict=True)
        return replace(self, route="".join(symbol if symbol in g else old for old, g in groups))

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
