"""Long work on a thread, so that the window stays alive."""

import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Signal

from cam16_explorer.errors import InputError
from cam16_explorer.progress import Report

UNKNOWN_SHARE = -1.0


class _Canceled(Exception):
    """Unwinds work whose result is no longer wanted."""


class Job(QObject):
    """Runs one piece of work at a time. Starting another cancels the one that is running."""

    progressed = Signal(float)  # the share that is done, or UNKNOWN_SHARE
    ended = Signal()
    failed = Signal(str)  # the message of an InputError; any other exception is raised again
    _returned = Signal(object, object, object)  # carries the arguments of `_finish` across threads

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._threads: list[threading.Thread] = []
        self._ticket: object | None = None  # stands for the work whose result is wanted
        self._returned.connect(self._finish)

    @property
    def busy(self) -> bool:
        return self._ticket is not None

    def start(self, work: Callable[[Report], Any], done: Callable[[Any], object]) -> None:
        """Run `work` on a thread. `done` then gets its result on the window's thread."""
        ticket = object()
        self._ticket = ticket

        def report(share: float) -> None:
            if self._ticket is not ticket:
                raise _Canceled
            self.progressed.emit(share)

        def run() -> None:
            try:
                result = work(report)
            except Exception as error:
                result = error
            if self._ticket is ticket:
                self._returned.emit(ticket, done, result)

        self.progressed.emit(UNKNOWN_SHARE)
        self._threads = [thread for thread in self._threads if thread.is_alive()]
        thread = threading.Thread(target=run)
        self._threads.append(thread)
        thread.start()

    def _finish(self, ticket: object, done: Callable[[Any], object], result: Any) -> None:
        if ticket is not self._ticket:
            return
        self.cancel()
        if isinstance(result, InputError):
            self.failed.emit(str(result))
        elif isinstance(result, Exception):
            raise result
        else:
            done(result)

    def cancel(self) -> None:
        self._ticket = None
        self.ended.emit()

    def wait(self) -> None:
        for thread in self._threads:
            thread.join()

    def complete(self) -> None:
        """Wait for the work, and hand over its result or its failure now."""
        self.wait()
        QCoreApplication.sendPostedEvents(self, QEvent.Type.MetaCall)
