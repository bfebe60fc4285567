"""A signal that stops the run, and the time that code gets to clean up."""

from __future__ import annotations

import sys
import time

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection
    from typing import Any

SECONDS_TO_CLEAN_UP = 5.0
SECONDS_TO_NOTICE = 0.5
_SECONDS_BETWEEN_LOOKS = 0.01

signal_number = 0
"""That of Ctrl-C, SIGTERM or SIGHUP, once one has come."""
hurried = False
"""Whether a second one has come."""
abandoned_work = False
"""Whether the run walked away from a thread."""
last_steps: list[Callable[[], object]] = []
"""What has to be done even if the program will not stop."""


class Halt(BaseException):
    """The runtime ends a piece of work. It is no Exception, so that neither a Func nor `retry` catches it."""


class Stopped(Halt):
    """Unwinds work whose result nobody wants any more."""


def status() -> int:
    """Return the exit status of a run that was interrupted. With no signal, it is that of Ctrl-C."""
    return 128 + (signal_number or 2)


def is_failure(error: BaseException) -> bool:
    """Tell a Task that went wrong, which may be tried again, from one that was told or chose to stop."""
    if signal_number or isinstance(error, Halt | KeyboardInterrupt | SystemExit):
        return False
    grouped = getattr(error, "exceptions", ())
    return isinstance(error, Exception) or all(map(is_failure, grouped))


def is_cleaning_up(handled: BaseException | None) -> bool:
    """Say whether a thread that handles this exception is in a `finally` or `except` block, on its way out."""
    while handled and not isinstance(handled, Halt | KeyboardInterrupt):
        handled = handled.__context__
    return handled is not None


def wait_for_clean_up(
    at_work: Callable[[], Collection[int]], patience: float = SECONDS_TO_NOTICE, longest: float = SECONDS_TO_CLEAN_UP
) -> None:
    """Wait for threads that were told to stop, but not for those that ignore it or are stuck in a blocking call."""
    started = last_sign = time.monotonic()
    while (threads := at_work()) and not hurried and time.monotonic() < min(last_sign + patience, started + longest):
        time.sleep(_SECONDS_BETWEEN_LOOKS)
        handled: dict[int, Any] = sys._current_exceptions()
        # Before Python 3.12, each is what `sys.exc_info()` gives.
        if any(is_cleaning_up(each[1] if isinstance(each, tuple) else each) for each in map(handled.get, threads)):
            last_sign = time.monotonic()
