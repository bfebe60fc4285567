"""What a run that owns its process does to it: streams, signals and the way out."""

from __future__ import annotations

import _signal  # type: ignore[import-not-found]  # `signal` would import `enum`.
import _thread
import io
import os
import sys
import time

from ..core import stopping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import NoReturn

_ENDING_SIGNALS = [getattr(_signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(_signal, name)]
_SECONDS_FOR_AN_ECHO = 0.5
"""One Ctrl-C can arrive twice: from the terminal, and passed on by `orch`."""
_SECONDS_FOR_LAST_STEPS = 3

on_signal: list[Callable[[], object]] = []
_signalled_at = 0.0


def take_over() -> None:
    for stream, errors in ((sys.stdin, "replace"), (sys.stdout, "backslashreplace"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if os.environ.get("PYTHONIOENCODING") else "utf-8"
            stream.reconfigure(encoding=encoding, errors=errors, line_buffering=True)
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    _signal.signal(_signal.SIGINT, _interrupt)
    # Under `nohup`, SIGHUP stays ignored.
    taken = [number for number in _ENDING_SIGNALS if _signal.getsignal(number) == _signal.SIG_DFL]
    for number in taken:
        _signal.signal(number, _interrupt)
    if sys.platform != "win32":
        _spare_forks(taken)


def _spare_forks(taken: list[int]) -> None:
    """`multiprocessing` ends its children with SIGTERM, perhaps so soon after the fork that a handler would lose it."""

    def unblock() -> None:
        _signal.pthread_sigmask(_signal.SIG_UNBLOCK, taken)

    def in_child() -> None:
        stopping.last_steps.clear()
        on_signal.clear()
        for number in taken:
            if _signal.getsignal(number) is _interrupt:
                _signal.signal(number, _signal.SIG_DFL)
        unblock()

    os.register_at_fork(
        before=lambda: _signal.pthread_sigmask(_signal.SIG_BLOCK, taken),
        after_in_parent=unblock,
        after_in_child=in_child,
    )


def _interrupt(number: int, _frame: object) -> None:
    global _signalled_at
    if stopping.signal_number:
        stopping.hurried |= time.monotonic() > _signalled_at + _SECONDS_FOR_AN_ECHO
        return
    stopping.signal_number, _signalled_at = number, time.monotonic()
    _thread.start_new_thread(_see_to_the_end, ())
    raise KeyboardInterrupt


def _see_to_the_end() -> None:
    """Let `finally` blocks run, but not for ever, and not a Func's bare `except` keep the program alive."""

    def leave_after(seconds: float) -> None:
        time.sleep(seconds)
        os._exit(stopping.status())

    try:
        for tell in on_signal:
            tell()
        stopping.wait_for_clean_up(sys._current_frames)
        _thread.start_new_thread(leave_after, (_SECONDS_FOR_LAST_STEPS,))
        for step in stopping.last_steps:
            step()
    finally:
        leave_after(0)


def leave(status: int) -> NoReturn:
    try:
        sys.stdout.flush()
    except OSError:
        # Python would flush again on its way out, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    except (ValueError, AttributeError):
        pass
    status = stopping.status() if stopping.signal_number else status
    if stopping.abandoned_work and _thread._count() and "concurrent.futures.thread" in sys.modules:
        # Python would wait for the threads of a pool, and one of them may be stuck.
        import atexit

        atexit._run_exitfuncs()
        os._exit(status)
    sys.exit(status)
