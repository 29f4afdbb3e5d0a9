"""Runs any model on one color, on blocks of an array, or compiled."""

from .evaluate import appearance_of, broken_limit, complete, reason_outside, stimulus_of, trace_of

__all__ = ["appearance_of", "broken_limit", "complete", "reason_outside", "stimulus_of", "trace_of"]
