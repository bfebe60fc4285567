"""What a run that owns its process does to it: streams, signals and the way out."""

from __future__ import annotations

import _signal  # type: ignore[import-not-found]  # `signal` would import `enum`.
import _thread
import io
import os
import sys
import time

from .errors import INTERRUPTED

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import NoReturn

_SECONDS_TO_CLEAN_UP = 0.5

interrupted = False
abandoned_work = False
"""Whether the run walked away from a thread, which may be stuck on a thread pool that Python joins at exit."""


def take_over() -> None:
    for stream, errors in ((sys.stdin, "replace"), (sys.stdout, "backslashreplace"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if os.environ.get("PYTHONIOENCODING") else "utf-8"
            stream.reconfigure(encoding=encoding, errors=errors, line_buffering=True)
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    _signal.signal(_signal.SIGINT, _interrupt)


def _interrupt(*_: object) -> None:
    """Let `finally` blocks run, but not for long, and not a Func's bare `except` keep the program alive."""
    global interrupted
    # One Ctrl-C can arrive twice: from the terminal, and passed on by `orch`.
    if not interrupted:
        interrupted = True
        _thread.start_new_thread(_leave_soon, ())
        raise KeyboardInterrupt


def _leave_soon() -> None:
    time.sleep(_SECONDS_TO_CLEAN_UP)
    os._exit(INTERRUPTED)


def output_is_closed() -> bool:
    """Tell a reader that has gone, as `head` does, from a broken pipe of the program's own."""
    if sys.platform != "win32":
        import select

        poll = select.poll()
        poll.register(1, select.POLLOUT)
        return any(events & (select.POLLERR | select.POLLHUP) for _, events in poll.poll(0))
    try:
        sys.stdout.flush()
    except OSError:
        return True
    return False


def leave(status: int) -> NoReturn:
    try:
        sys.stdout.flush()
    except OSError:
        # Python would flush again on its way out, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    except (ValueError, AttributeError):
        pass
    status = INTERRUPTED if interrupted else status
    if abandoned_work and _would_wait_for_a_pool():
        import atexit

        atexit._run_exitfuncs()
        os._exit(status)
    sys.exit(status)


def _would_wait_for_a_pool() -> bool:
    import threading

    return "concurrent.futures.thread" in sys.modules and threading.active_count() > 1
