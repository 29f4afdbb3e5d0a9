"""What a figure is: a value that paints itself, on the screen and in exports alike."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, ClassVar, NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSize, Qt

from cam16_explorer.analysis.bounds import Bounds
from cam16_explorer.gui.style.ink import Ink

ONE_PLOT = QSize(330, 200)  # the least room for a plot with its axes and heading


@dataclass(frozen=True)
class Pane:
    """A part of a figure that can be zoomed and panned. The panes of one figure share their x."""

    area: QRectF  # on the screen
    home: Bounds  # what it shows when it is not zoomed
    least_width: float  # where zooming in ends; on a logarithmic axis, in decades
    least_height: float
    meaning: Hashable  # When the axes come to mean something else, the zoom is reset.
    log_x: bool = False
    keeps_aspect: bool = False
    # The keys and buttons zoom in on this point, if it is in view.
    focus: tuple[float, float] | None = field(default=None, compare=False)


class Link(NamedTuple):
    """What `Figure.locate` gives for a spot that acts as a button, and starts no drag."""

    target: Hashable  # such as a name or an index, for the figure's owner


class Figure:
    is_elastic: ClassVar[bool] = False  # whether it is one plot, which fills whatever room it has

    def paint(self, ink: Ink, area: QRectF) -> None:
        """Paint within the area, whose ground is already there."""

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Any:
        """What a point stands for, or None. A drag may stray outside the plot."""
        return None

    def cursor(self, found: Any) -> Qt.CursorShape:
        if isinstance(found, Link):
            return Qt.CursorShape.PointingHandCursor
        return Qt.CursorShape.CrossCursor

    def spoken(self) -> str:
        """The content in words, for a screen reader."""
        return ""

    def for_export(self, size: QSize, scale: float) -> tuple["Figure", QSize]:
        """What is exported in place of the figure that has this size on the screen."""
        return self, size

    def least_size(self, on_screen: QSize) -> QSize:
        """The room that it needs on a page. Most figures can do with somewhat less than they have."""
        if self.is_elastic:
            return ONE_PLOT
        return (on_screen * 0.8).boundedTo(QSize(560, 400))

    def margin(self) -> int:
        """The pixels that it leaves free at its sides. An export's caption lines up with that."""
        return 12

    def panes(self, area: QRectF, scale: float) -> dict[str, Pane]:
        """The parts that can be zoomed, by name."""
        return {}

    def within(self, visible: Mapping[str, Bounds], moving: bool) -> "Figure":
        """The figure as it is when its panes show these bounds. While `moving`, it may be rough."""
        return self

    def fitted(self) -> dict[str, Bounds]:
        """For each pane, bounds that just hold its data. With none, Fit shows the whole figure."""
        return {}


@dataclass(frozen=True)
class Notice(Figure):
    text: str

    def paint(self, ink: Ink, area: QRectF) -> None:
        ink.paragraph(area.adjusted(24, 0, -24, 0), self.text, size=13)

    def spoken(self) -> str:
        return self.text


def title(ink: Ink, area: QRectF, text: str, reserved: float = 0) -> None:
    """Paint a figure's heading, leaving `reserved` pixels at the right for controls."""
    k = ink.scale
    room = area.width() - (24 if ink.is_export else 24 + reserved) * k
    ink.text(area.x() + 12 * k, area.y() + 18 * k, text, size=13, bold=True, room=room)
