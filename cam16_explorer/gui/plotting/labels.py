"""Labels on a plot, which keep clear of one another."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QRectF

from cam16_explorer.gui.style.ink import Ink, Paint

_GAP = 2  # pixels around each


class Labels:
    def __init__(self, ink: Ink, area: QRectF) -> None:
        self._ink = ink
        self._area = area
        self._taken: list[QRectF] = []

    def avoid(self, area: QRectF) -> None:
        self._taken.append(area)

    def place(
        self,
        centers: Iterable[tuple[float, float]],
        text: str,
        bold: bool = False,
        plain: bool = False,
        color: Paint = None,
    ) -> bool:
        """Paint the text at the first of these places that is free and in view. False if none is."""
        for x, y in centers:
            area = self._ink.tag_area(x, y, text, bold).adjusted(-_GAP, -_GAP, _GAP, _GAP)
            if self._area.contains(area) and not any(map(area.intersects, self._taken)):
                self._ink.tag(x, y, text, bold, plain, color)
                self.avoid(area)
                return True
        return False


def spread_apart(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Places for labels, in the given order, near where they are wanted but a gap apart."""
    order = sorted(range(len(wanted)), key=lambda i: wanted[i])
    places = list(wanted)
    edge = low
    for i in order:
        places[i] = max(places[i], edge)
        edge = places[i] + gap
    edge = high
    for i in reversed(order):
        places[i] = min(places[i], edge)
        edge = places[i] - gap
    return places
