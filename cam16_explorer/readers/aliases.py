"""Work out values that refer to one another, each only once and without recursion."""

from collections.abc import Callable, Hashable
from typing import Generic, NamedTuple, TypeVar

from cam16_explorer.errors import InputError

MAX_CHAIN = 1000

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")


class Unresolved(Exception):
    """One entry has no value, and neither has any that refers to it. The message is the reason."""


class Circle(Unresolved):
    """Raised only within the circle. What refers to it from outside may have a fallback."""


class _Postponed(Exception):
    """Unwinds the work on an entry until another one, which it refers to, has been worked out."""


class _Failure(NamedTuple):
    reason: str


class Aliases(Generic[Key, Value]):
    """`work_out` gives the value of a key, and may itself ask `value_of` for others."""

    def __init__(self, work_out: Callable[[Key], Value]) -> None:
        self._work_out = work_out
        self._outcomes: dict[Key, Value | _Failure] = {}
        self._chain_lengths: dict[Key, int] = {}
        self._waiting: dict[Key, None] = {}  # in order, each for the one after it

    def value_of(self, key: Key) -> Value:
        """Raises Unresolved for this entry alone, or InputError for the whole file."""
        if key in self._waiting:
            raise Circle("its aliases go round in a circle.")
        if key not in self._outcomes:
            is_asked_by_another = bool(self._waiting)
            self._waiting[key] = None
            _check_chain(len(self._waiting) - 1)
            if is_asked_by_another:
                raise _Postponed
            self._work_out_waiting()
        if self._waiting:
            self._lengthen(next(reversed(self._waiting)), self._chain_lengths.get(key, 0) + 1)
        outcome = self._outcomes[key]
        if isinstance(outcome, _Failure):
            raise Unresolved(outcome.reason)
        return outcome

    def _work_out_waiting(self) -> None:
        while self._waiting:
            key = next(reversed(self._waiting))
            try:
                self._outcomes[key] = self._work_out(key)
            except _Postponed:
                continue
            except Unresolved as error:
                self._outcomes[key] = _Failure(str(error))
            self._waiting.popitem()

    def _lengthen(self, key: Key, length: int) -> None:
        _check_chain(length)
        self._chain_lengths[key] = max(self._chain_lengths.get(key, 0), length)


def _check_chain(length: int) -> None:
    if length > MAX_CHAIN:
        raise InputError(f"A chain of aliases is longer than the limit of {MAX_CHAIN:,}.")
