"""Runs any model on one color, on blocks of an array, or compiled."""

from .diagnosis import broken_limit, reason_outside, reasons_outside, worked_out
from .evaluate import appearance_of, broadcast_together, complete, stimulus_of

__all__ = [
    "appearance_of",
    "broadcast_together",
    "broken_limit",
    "complete",
    "reason_outside",
    "reasons_outside",
    "stimulus_of",
    "worked_out",
]
