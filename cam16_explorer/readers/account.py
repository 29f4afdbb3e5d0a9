"""The account of a reading: what the file said, what was assumed, and what became of each part."""

from dataclasses import dataclass, field
from enum import Enum

from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import counted, listed, quoted

MAX_COLORS = 1_000_000
TOO_MANY_COLORS = f"The file has more than the limit of {MAX_COLORS:,} colors."


def check_count(count: int) -> None:
    if count > MAX_COLORS:
        raise InputError(TOO_MANY_COLORS)


class Origin(Enum):
    """On what a note rests. The values are the labels that the user sees, in their order."""

    WARNING = "Warning"  # an assumption on which the colors depend
    FILE = "From the file"  # its own words, or the rules of its format
    USER = "As you chose"
    ASSUMED = "Assumed"  # an assumption that leaves the values as they are


@dataclass
class Account:
    """Every row, column and token that gives no color ends in `skipped` or in `unused`."""

    skipped: list[str] = field(default_factory=list)  # each as "line 7: the reason"
    # For a noun such as "column", the names or numbers of those that were not meant as colors.
    # They are keys, since a table's rows may be gone through more than once.
    unused: dict[str, dict[str | int, None]] = field(default_factory=dict)
    _notes: dict[str, Origin] = field(default_factory=dict)
    _tallies: dict[tuple[Origin, str], list[str]] = field(default_factory=dict)

    def note(self, origin: Origin, sentence: str) -> None:
        self._notes[sentence] = origin

    def say(self, sentence: str) -> None:
        self.note(Origin.FILE, sentence)

    def assume(self, sentence: str) -> None:
        self.note(Origin.ASSUMED, sentence)

    def warn(self, sentence: str) -> None:
        self.note(Origin.WARNING, sentence)

    def tally(self, words: str, origin: Origin = Origin.WARNING, name: str = "") -> None:
        """Count one more color to which a remark such as "alpha is ignored" applies."""
        self._tallies.setdefault((origin, words), []).append(name)

    def skip(self, place: str, reason: str) -> None:
        """Record something that is meant as a color, but gives none."""
        check_count(len(self.skipped))
        self.skipped.append(f"{place}: {reason}")

    def pass_over(self, noun: str, *names: str | int) -> None:
        """Record things that are not colors, such as ("column", "Date") or ("line", 1, 2)."""
        for name in names:
            self.unused.setdefault(noun, {})[name] = None

    def notes(self, origin: Origin) -> list[str]:
        sentences = [sentence for sentence, own in self._notes.items() if own is origin]
        for (own, words), names in self._tallies.items():
            if own is origin:
                sentence = f"In {counted(len(names), 'color')}, {words}."
                sentences.append(f"{sentence} {_examples(names)}".strip())
        return sentences


def _examples(names: list[str]) -> str:
    shown = [quoted(name) for name in names[:3] if name]
    if not shown:
        return ""
    return f"See {', '.join(shown)} and others." if len(names) > 3 else f"See {listed(shown)}."
