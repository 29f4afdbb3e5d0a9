"""Every model's score: as bars for one data set, and as a table for all of them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSize

from cam16_explorer.analysis.observers.data_set import DataSet, name_of
from cam16_explorer.analysis.observers.differences import JudgedPairs
from cam16_explorer.analysis.observers.published import published
from cam16_explorer.analysis.observers.questions import QUESTIONS, SET_NAMES
from cam16_explorer.appearance.models import MODELS
from cam16_explorer.gui.plotting.figure import Figure, Link, title
from cam16_explorer.gui.style.ink import Ink
from cam16_explorer.text.observers import score_text

_TOPIC_WIDTH, _NAME_WIDTH = 78, 132
_LEAST_ROW = 15  # pixels, in the table
_TALLEST_ROW = 34
TABLE_HEIGHT = 64 + _LEAST_ROW * len(SET_NAMES)


def _rows_in(room: QRectF, keys: Sequence[str], k: float) -> dict[str, QRectF]:
    """A row for each key, from the top down."""
    pitch = min(room.height() / len(keys), _TALLEST_ROW * k)
    return {
        key: QRectF(room.x(), room.y() + row * pitch, room.width(), pitch)
        for row, key in enumerate(keys)
    }


@dataclass(frozen=True)
class ScoreBars(Figure):
    """The models keep their order, so that each is found in the same place for every question."""

    data: DataSet
    chosen: str

    def least_size(self, on_screen: QSize) -> QSize:
        return QSize(280, 230)

    def _rows(self, area: QRectF, k: float) -> dict[str, QRectF]:
        room = area.adjusted(6 * k, 34 * k, -6 * k, -36 * k)
        return _rows_in(room, self.data.contenders, k)

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        title(ink, area, "Error: shorter is better")
        values = [score.value for score in self.data.scores.values()]
        longest = max((value for value in values if value > 0), default=1)
        rows = self._rows(area, k)
        for key, row in rows.items():
            self._paint_row(ink, row, key, longest)
        y = max(row.bottom() for row in rows.values()) + 10 * k
        for line in ink.wrapped(f"{self.data.measure.meaning}.", area.width() - 24 * k, 11):
            ink.text(area.x() + 12 * k, y, line, 11, colors.muted)
            y += 14 * k

    def _paint_row(self, ink: Ink, row: QRectF, key: str, longest: float) -> None:
        k, colors, y = ink.scale, ink.theme, row.center().y()
        is_chosen, is_best = key == self.chosen, key in self.data.winners
        if is_chosen:
            ink.box(row, colors.field)
        ink.text(row.x() + 6 * k, y, name_of(key), 12, bold=is_chosen, room=82 * k)
        number = score_text(self.data, key)
        ink.text(row.right() - 6 * k, y, number, 12, align=1, bold=is_best, room=44 * k)
        value = self.data.scores[key].value
        if math.isfinite(value):
            left = row.x() + 92 * k
            length = max(value / longest * (row.right() - 66 * k - left), 2 * k)
            bar = QRectF(left, y - 4.5 * k, length, 9 * k)
            ink.box(bar, colors.text if is_best else colors.faint, radius=2)
            if is_best:
                ink.text(bar.right() + 5 * k, y, "best", 11, colors.muted)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Link | None:
        for key, row in self._rows(area, scale).items():
            if key in MODELS and row.contains(point):
                return Link(key)
        return None

    def spoken(self) -> str:
        scores = [f"{name_of(key)} {score_text(self.data, key)}" for key in self.data.contenders]
        return f"{self.data.measure.name}, lower is better: {', '.join(scores)}"


@dataclass(frozen=True)
class ScoreTable(Figure):
    chosen: str
    ready: int  # how many of the sets have been scored so far

    def least_size(self, on_screen: QSize) -> QSize:
        return QSize(660, TABLE_HEIGHT)

    def _rows(self, area: QRectF, k: float) -> dict[str, QRectF]:
        """Where there is no room for every set, each question has only its main one."""
        room = area.adjusted(12 * k, 54 * k, -12 * k, -8 * k)
        names: Sequence[str] = SET_NAMES
        if room.height() < _LEAST_ROW * k * len(names):
            names = [question.sets[0] for question in QUESTIONS]
        return _rows_in(room, names, k)

    def paint(self, ink: Ink, area: QRectF) -> None:
        k, colors = ink.scale, ink.theme
        rows = self._rows(area, k)
        is_whole = len(rows) == len(SET_NAMES)
        which = "Every error" if is_whole else "The error on each question's main data set"
        title(ink, area, f"{which}, with the lowest of each row marked")
        shows_topics = not is_whole or area.width() > 660 * k
        names_left = area.x() + (12 + (_TOPIC_WIDTH if shows_topics else 0)) * k
        left = names_left + (_NAME_WIDTH * k if is_whole else 0)
        contenders = JudgedPairs.contenders  # No other kind of set has more.
        width = (area.right() - 12 * k - left) / len(contenders)
        centers = {key: left + (column + 0.5) * width for column, key in enumerate(contenders)}
        for key, x in centers.items():
            name = name_of(key).split()[0]
            is_chosen = key == self.chosen
            color = colors.text if is_chosen else colors.muted
            ink.text(
                x, area.y() + 43 * k, name, 11, color, align=0.5, bold=is_chosen, room=width - 2
            )

        topics = {question.sets[0]: question.topic.capitalize() for question in QUESTIONS}
        for name, row in rows.items():
            x, y = row.x(), row.center().y()
            if name in topics:
                rule_y = round(row.top()) + 0.5  # in the middle of a pixel, so that it is sharp
                ink.line(x, rule_y, row.right(), rule_y, colors.rule)
                if shows_topics:
                    ink.text(x, y, topics[name], 12, bold=True, room=74 * k)
            if is_whole:
                ink.text(names_left, y, name, 12, colors.muted, room=_NAME_WIDTH * k)
            if ink.is_export or SET_NAMES.index(name) < self.ready:
                _paint_scores(ink, published(name), row, centers)

    def locate(self, point: QPointF, area: QRectF, scale: float, dragging: bool) -> Link | None:
        for name, row in self._rows(area, scale).items():
            if row.contains(point):
                return Link(name)
        return None

    def spoken(self) -> str:
        rows = [
            f"{name}: {ScoreBars(published(name), self.chosen).spoken()}"
            for name in SET_NAMES[: self.ready]
        ]
        return ". ".join(rows)


def _paint_scores(ink: Ink, data: DataSet, row: QRectF, centers: dict[str, float]) -> None:
    k, colors, y = ink.scale, ink.theme, row.center().y()
    height = min(row.height() - 3 * k, 20 * k)
    for key in data.contenders:
        x, is_best = centers[key], key in data.winners
        if is_best:
            ink.box(QRectF(x - 21 * k, y - height / 2, 42 * k, height), colors.text, radius=4)
        color = colors.card if is_best else colors.text
        ink.text(x + 14 * k, y, score_text(data, key), 12, color, align=1, bold=is_best)
