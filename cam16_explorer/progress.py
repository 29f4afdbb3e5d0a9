"""The progress reports of work that takes a while."""

from collections.abc import Callable

# Work calls this with the share that is done, from 0 to 1. It may raise, to cancel the work.
Report = Callable[[float], None]


def report_nothing(share: float) -> None:
    """The Report of work that nobody watches."""
