"""Play: the swept condition runs through its range, as one drag would take it."""

import time

from PySide6.QtCore import QObject, QTimer, Signal

from cam16_explorer.gui.state.store import Store

_SECONDS = 5  # to cross the range


class Player(QObject):
    reached = Signal(float)  # a share of the range, which the receiver previews
    playing = Signal(bool)

    def __init__(self, store: Store, parent: QObject) -> None:
        super().__init__(parent)
        self._store = store
        self._timer = QTimer(self, interval=16)
        self._timer.timeout.connect(self._advance)
        self._start_time = 0.0

    def toggle(self) -> None:
        if self._timer.isActive():
            self.stop()
            return
        self._start_time = time.monotonic()
        self._timer.start()
        self.playing.emit(True)
        self.reached.emit(0)

    def stop(self) -> None:
        if self._timer.isActive():
            self._timer.stop()
            self.playing.emit(False)
            self._store.commit()

    def _advance(self) -> None:
        if not self._store.in_gesture:  # Any other edit ends the gesture, and with it the run.
            self.stop()
            return
        share = (time.monotonic() - self._start_time) / _SECONDS
        self.reached.emit(min(share, 1))
        if share >= 1:
            self.stop()
