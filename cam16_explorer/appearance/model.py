"""The interface of a color appearance model. The rest of the program knows a model only by this."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import ClassVar, TypeVar, dataclass_transform

from cam16_explorer.colorimetry.arrays import Array
from cam16_explorer.colorimetry.backends import Backend, Matrix, Value, Vector
from cam16_explorer.errors import InputError

from .conditions import ViewingConditions
from .correlates import NOT_IN_MODEL, STANDARD_SYMBOLS, Correlate, Group, Route
from .hue import HueScale
from .limits import Checks
from .ucs import UniformSpace

T = TypeVar("T")


@dataclass_transform()
def record(kind: type[T]) -> type[T]:
    """A dataclass for the results of a model's steps.

    These are never compared or printed, and a program starts sooner if it need not make those methods.
    """
    return dataclass(slots=True, eq=False, repr=False)(kind)


@record
class Forward:
    """What a forward model returns. Each model's subclass adds its intermediates."""

    correlates: dict[str, Value]  # every one that the model declares, by its symbol
    checks: Checks  # Where all hold, every correlate is finite.


@record
class Inverse:
    """What an inverse model returns. Each model's subclass adds its intermediates."""

    XYZ: Vector
    checks: Checks  # Where all hold, XYZ is finite.


class Model(ABC):
    """A model, reduced to constants for one set of viewing conditions.

    XYZ is on the 0-100 scale and h is in degrees. Every model has J, C and h. Its equations take
    their arithmetic from a backend, `xp`, so that the engine can run them on one color, on arrays,
    or compiled. A constructor raises InputError for conditions that the model cannot use.
    """

    id: ClassVar[str]
    name: ClassVar[str]
    correlates: ClassVar[tuple[Correlate, ...]]
    conditions_used: ClassVar[tuple[str, ...]]  # the fields of ViewingConditions that matter to it
    uniform_spaces: ClassVar[Mapping[str, UniformSpace]]  # by key; there is always "ucs"
    hue_landmarks: ClassVar[Mapping[str, float]]  # the angles that a hue circle labels
    hue_scale: ClassVar[HueScale]  # only in a model that has H
    warning_above_white: ClassVar[str] = ""  # if the model is known to fail for such colors
    # For the Steps tab: what a dark, a dim and an average surround set, and the model's own matrices.
    surround_factors: ClassVar[Mapping[str, tuple[float, ...]]] = {}
    matrices: ClassVar[Mapping[str, Array]] = {}

    D: float  # the degree of adaptation in effect
    to_adapted: Matrix  # from XYZ to the responses in which the model has discounted the white
    from_adapted: Matrix

    def __init__(self, conditions: ViewingConditions) -> None:
        self.conditions = conditions

    @abstractmethod
    def derived_constants(self) -> dict[str, float]:
        """The main numbers that follow from the conditions alone, by their symbols."""

    @abstractmethod
    def forward(self, XYZ: Vector, xp: Backend) -> Forward:
        """The appearance of a stimulus."""

    @abstractmethod
    def inverse(self, given: dict[str, Value], xp: Backend) -> Inverse:
        """The stimulus that has an appearance. The keys of `given` are one of `routes`, in order."""

    @abstractmethod
    def complete(self, given: dict[str, Value], xp: Backend) -> dict[str, Value]:
        """Every correlate from three of them, whether or not any stimulus looks like that."""

    @abstractmethod
    def compress(self, response: Value, xp: Backend) -> Value:
        """The model's response curve, from an adapted response to a compressed one."""

    def skipped_values(self, XYZ: Array, h: float) -> dict[str, Value]:
        """For the Steps tab: the published intermediates that rearranged algebra never computes."""
        return {}

    @classmethod
    def inverts(cls, route: Route) -> bool:
        """Whether these three of the model's correlates lead back to a stimulus."""
        return True

    # What follows is worked out from the declarations.

    @classmethod
    @cache
    def symbols(cls, group: Group | None = None) -> tuple[str, ...]:
        """The symbols of the model's correlates, or of one group of them."""
        return tuple(
            correlate.symbol for correlate in cls.correlates if group in (None, correlate.group)
        )

    @classmethod
    @cache
    def reported_symbols(cls) -> tuple[str, ...]:
        """The columns of a result: the seven standard correlates, then the model's others."""
        others = [symbol for symbol in cls.symbols() if symbol not in STANDARD_SYMBOLS]
        return (*STANDARD_SYMBOLS, *others)

    @classmethod
    @cache
    def routes(cls) -> tuple[Route, ...]:
        """Every triple that `inverse` and `complete` take."""
        triples = product(*(cls.symbols(group) for group in Group))
        return tuple(route for route in triples if cls.inverts(route))

    @classmethod
    def correlate(cls, symbol: str) -> Correlate:
        cls.require([symbol])
        return cls.correlates[cls.symbols().index(symbol)]

    @classmethod
    def has(cls, symbol: str) -> bool:
        return symbol in cls.symbols()

    @classmethod
    def require(cls, symbols: Collection[str]) -> None:
        """Raise InputError unless the model can take these correlates together."""
        for symbol in symbols:
            if not cls.has(symbol):
                raise InputError(
                    f"{symbol} is {NOT_IN_MODEL}: {cls.name} has {', '.join(cls.symbols())}."
                )
        if not any(set(symbols) <= set(route) for route in cls.routes()):
            raise InputError(f"{cls.name} cannot be inverted from {', '.join(symbols)} together.")

    @classmethod
    def nearest_route(cls, route: Route, including: Collection[str] = ()) -> Route:
        """The model's route that includes some symbols, and keeps as much of `route` as it can."""
        cls.require(including)
        candidates = [offered for offered in cls.routes() if set(including) <= set(offered)]
        return max(candidates, key=lambda offered: len(set(offered) & set(route)))

    @classmethod
    def uniform_space(cls, key: str = "ucs") -> UniformSpace:
        spaces = cls.uniform_spaces
        if not isinstance(key, str) or key.lower() not in spaces:
            raise InputError(f"{cls.name} has no space {key!r}. Choose from: {', '.join(spaces)}.")
        return spaces[key.lower()]
