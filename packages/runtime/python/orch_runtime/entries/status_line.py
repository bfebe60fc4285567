"""The line that a long run shows on a terminal. It samples the threads, so the program does nothing to keep it."""

from __future__ import annotations

import _thread
import builtins
import os
import stat
import sys
import time

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import FrameType
    from typing import Any, TextIO

    from ..core.lineup import Progress

_SECONDS_UNTIL_SHOWN = 2
_SECONDS_BETWEEN_DRAWS = 0.2
_SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"
_USING_THE_TERMINAL = frozenset({"subprocess", "getpass", "pdb", "bdb", "pty"})


class StatusLine:
    def __init__(self, code_name: str, progress: Callable[[], Progress | None]) -> None:
        self._code_name = code_name
        self._progress = progress
        self._terminal = sys.stderr
        self._lock = _thread.RLock()
        self._shown = False
        self._at_line_start = True
        self._asking = False
        self._ended = False

    def start(self) -> None:
        # What goes into a pipe may reach this terminal at any moment, behind our back.
        if os.environ.get("TERM") == "dumb" or not sys.stdout or stat.S_ISFIFO(os.fstat(1).st_mode):
            return
        sys.stderr = _SharedTerminal(sys.stderr, self)
        if sys.stdout.isatty():
            sys.stdout = _SharedTerminal(sys.stdout, self)
        self._usual_input, builtins.input = builtins.input, self._input
        _thread.start_new_thread(self._keep_drawing, ())

    def stop(self) -> None:
        with self._lock:
            self._erase()
            self._ended = True

    def write(self, stream: TextIO, text: str) -> int:
        with self._lock:
            self._erase()
            self._at_line_start = text.endswith("\n") if text else self._at_line_start
            return stream.write(text)

    def _input(self, prompt: object = "", /) -> str:
        with self._lock:
            self._erase()
            self._asking = True
        try:
            return self._usual_input(prompt)
        finally:
            self._asking, self._at_line_start = False, True

    def _erase(self) -> None:
        if self._shown:
            self._shown = False
            self._terminal.write("\x1b[K")
            self._terminal.flush()

    def _keep_drawing(self) -> None:
        started = time.monotonic()
        time.sleep(_SECONDS_UNTIL_SHOWN)
        try:
            while not self._ended:
                with self._lock:
                    self._draw(time.monotonic() - started)
                time.sleep(_SECONDS_BETWEEN_DRAWS)
        except (OSError, ValueError):
            # The terminal has gone.
            return

    def _draw(self, seconds: float) -> None:
        in_background = sys.platform != "win32" and os.tcgetpgrp(2) != os.getpgrp()
        if self._ended or self._asking or not self._at_line_start or in_background:
            return
        from traceback import walk_stack

        stacks = [[frame for frame, _ in walk_stack(top)] for top in sys._current_frames().values()]
        if any(frame.f_globals.get("__name__") in _USING_THE_TERMINAL for stack in stacks for frame in stack):
            self._erase()
            return
        at_work = sorted(filter(None, map(self._activity, stacks)))
        doing = (at_work[0][1] if at_work else "running") + (
            f" and {len(at_work) - 1} more" if len(at_work) > 1 else ""
        )
        if (progress := self._progress()) and progress.total > 1:
            doing = f"{describe_progress(progress, time.monotonic())} · {doing}"
        spinner = _SPINNER[int(seconds / _SECONDS_BETWEEN_DRAWS) % len(_SPINNER)]
        # With wrapping off, no text is too long. The cursor stays at the start, where the next output goes.
        self._terminal.write(f"\x1b[?7l{spinner} {_clock(seconds)} {doing}\x1b[K\x1b[?7h\r")
        self._terminal.flush()
        self._shown = True

    def _activity(self, stack: list[FrameType]) -> tuple[int, str] | None:
        from ..core.report.frames import func_name

        own = [frame for frame in stack if frame.f_code.co_filename == self._code_name]
        task = next((frame for frame in own if frame.f_code.co_name.startswith("task_")), None)
        instance = task and task.f_locals.get("self")
        if not task or not instance:
            return None
        funcs = [name for frame in own if (name := func_name(frame.f_code))]
        return instance.clone_number, " → ".join(
            [instance.agent_id, task.f_code.co_name.removeprefix("task_"), *funcs[:1]]
        )


def describe_progress(progress: Progress, now: float) -> str:
    parts = [f"{progress.agents} {progress.done:,} of {progress.total:,}"]
    if progress.failed:
        parts.append(f"{progress.failed:,} failed")
    if rate := (progress.done - progress.done_before) / max(now - progress.started, _SECONDS_BETWEEN_DRAWS):
        parts.append(f"{rate:,.{int(rate < 10)}f}/s" if rate >= 1 else f"{rate * 60:.1f}/min")
        parts.append(f"{_clock((progress.total - progress.done) / rate)} left")
    return ", ".join(parts)


def _clock(seconds: float) -> str:
    hours, minutes, rest = int(seconds) // 3600, int(seconds) // 60 % 60, int(seconds) % 60
    return f"{hours}:{minutes:02}:{rest:02}" if hours else f"{minutes}:{rest:02}"


class _SharedTerminal:
    def __init__(self, stream: TextIO, status: StatusLine) -> None:
        self._stream = stream
        self._status = status

    def write(self, text: str) -> int:
        return self._status.write(self._stream, text)

    def __getattr__(self, name: str) -> Any:
        if name in ("buffer", "writelines"):
            self._status.stop()
        return getattr(self._stream, name)
