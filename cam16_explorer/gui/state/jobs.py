"""Long work on a thread, so that the window stays alive."""

import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Signal

from cam16_explorer.errors import InputError

Report = Callable[[float], None]  # takes the share that is done; raises once the job is canceled


class _Canceled(Exception):
    pass


class Job(QObject):
    """One piece of work at a time: the latest wins."""

    progressed = Signal(float)  # negative while the share is not known
    ended = Signal()
    failed = Signal(str)
    _returned = Signal(object, object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._threads: list[threading.Thread] = []
        self._current: object | None = None
        self._returned.connect(self._finish)

    @property
    def busy(self) -> bool:
        return self._current is not None

    def start(self, work: Callable[[Report], Any], done: Callable[[Any], object]) -> None:
        """`done` gets the result on the window's thread."""
        ticket = self._current = object()

        def report(share: float) -> None:
            if self._current is not ticket:
                raise _Canceled
            self.progressed.emit(share)

        def run() -> None:
            try:
                result = work(report)
            except Exception as error:
                result = error
            if self._current is ticket:
                self._returned.emit(ticket, done, result)

        self.progressed.emit(-1)
        self._threads = [*(t for t in self._threads if t.is_alive()), threading.Thread(target=run)]
        self._threads[-1].start()

    def _finish(self, ticket: object, done: Callable[[Any], object], result: Any) -> None:
        if ticket is not self._current:
            return
        self.cancel()
        if isinstance(result, InputError):
            self.failed.emit(str(result))
        elif isinstance(result, Exception):
            raise result
        else:
            done(result)

    def cancel(self) -> None:
        self._current = None
        self.ended.emit()

    def wait(self) -> None:
        for thread in self._threads:
            thread.join()

    def complete(self) -> None:
        """Wait for the work, and hand over its result or its failure now."""
        self.wait()
        QCoreApplication.sendPostedEvents(self, QEvent.Type.MetaCall)
