"""Threads that a run can walk away from."""

from __future__ import annotations

import sys
from collections.abc import Callable
from contextvars import copy_context
from threading import Event, Thread
from time import monotonic
from types import TracebackType

from .. import process
from .strand import Stopped, Strand, within

_SECONDS_BETWEEN_SIGNAL_CHECKS = 0.1


def threads_work() -> bool:
    return sys.platform not in ("emscripten", "wasi")


def wait_for(event: Event, seconds: float) -> bool:
    """Wait in short spells, because on Windows a wait holds Ctrl-C back."""
    deadline = monotonic() + seconds
    while (left := deadline - monotonic()) > 0:
        if event.wait(min(left, _SECONDS_BETWEEN_SIGNAL_CHECKS)):
            return True
    return event.is_set()


def traceback_of(thread: Thread) -> TracebackType | None:
    """Return where a thread is now."""
    frame, traceback = sys._current_frames().get(thread.ident or 0), None
    while frame:
        traceback = TracebackType(traceback, frame, frame.f_lasti, frame.f_lineno or 0)
        frame = frame.f_back
    return traceback


class Worker:
    def __init__(self, strand: Strand | None, work: Callable[[], object]) -> None:
        self._error: BaseException | None = None
        self._done = Event()
        self._thread = Thread(target=copy_context().run, args=(self._perform, strand, work), daemon=True)
        self._thread.start()

    def _perform(self, strand: Strand | None, work: Callable[[], object]) -> None:
        try:
            try:
                within(strand, work)
            except BaseException as error:
                self._error = error
            self._done.set()
        except Stopped:
            # The interruption came just as the work ended.
            pass

    def wait(self, seconds: float) -> bool:
        return wait_for(self._done, seconds)

    def raise_its_error(self) -> None:
        if self._error:
            raise self._error

    def traceback(self) -> TracebackType | None:
        return traceback_of(self._thread)

    def interrupt(self) -> None:
        """Raise Stopped in the thread as soon as it runs Python again. A blocking call is not cut short."""
        if self._done.is_set():
            return
        process.abandoned_work = True
        try:
            from ctypes import c_ulong, py_object, pythonapi
        except ImportError:
            return
        pythonapi.PyThreadState_SetAsyncExc(c_ulong(self._thread.ident or 0), py_object(Stopped))
