"""The processes that an errand has started, and how to end them with all of theirs."""

from __future__ import annotations

import os
import sys
from collections.abc import Collection
from contextlib import suppress
from itertools import count
from threading import Thread
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from subprocess import Popen

_MARK = "ORCH_TRY"
_numbers = count(1)


class Children:
    """A process group would hold them better, but would cut them off from the terminal and its Ctrl-C."""

    def __init__(self, marked: bool) -> None:
        self._started: list[Popen[Any]] = []
        self._mark = f"{os.getpid()}.{next(_numbers)}" if marked else None

    def adopt(self, process: Popen[Any], options: dict[str, Any]) -> None:
        """Note a process before it starts. The mark finds what it leaves running in the background."""
        self._started = [*filter(_is_running, self._started), process]
        if self._mark and options.get("env") is None:
            options["env"] = os.environ | {_MARK: self._mark}

    def adopted(self) -> set[int]:
        found = {pid for process in self._started if _is_running(process) and (pid := getattr(process, "pid", None))}
        if sys.platform == "linux" and self._mark and self._started:
            entry = f"{_MARK}={self._mark}".encode()
            found.update(pid for pid in _linux_pids() if entry in _read_proc(f"{pid}/environ").split(b"\0"))
        return found

    @staticmethod
    def of_thread(thread: Thread | None) -> set[int]:
        """Only Linux can tell these, which include what `os.system` and `multiprocessing` started."""
        return set(map(int, _read_proc(f"self/task/{thread.native_id}/children").split())) if thread else set()


def kill_trees(roots: Collection[int]) -> None:
    import signal

    if sys.platform == "win32":
        for pid in roots:
            _output_of("taskkill", "/T", "/F", "/PID", str(pid))
        return
    # All are frozen first, or a shell would take its next step as its child dies.
    frozen: set[int] = set()
    newest = set(roots)
    while newest:
        _send(signal.SIGSTOP, newest)
        frozen |= newest
        newest = {pid for pid, parent in _parents().items() if parent in frozen} - frozen
    _send(signal.SIGKILL, frozen)


def _is_running(process: Popen[Any]) -> bool:
    return getattr(process, "returncode", None) is None


def _send(number: int, pids: Collection[int]) -> None:
    for pid in pids:
        with suppress(OSError):
            os.kill(pid, number)


def _parents() -> dict[int, int]:
    if sys.platform == "linux":
        fields = {pid: _read_proc(f"{pid}/stat").rpartition(b")")[2].split() for pid in _linux_pids()}
        return {pid: int(stat[1]) for pid, stat in fields.items() if stat}
    lines = map(bytes.split, _output_of("ps", "-A", "-o", "pid=", "-o", "ppid=").splitlines())
    return {int(pid): int(parent) for pid, parent in lines}


def _linux_pids() -> list[int]:
    return [int(name) for name in os.listdir("/proc") if name.isdecimal()]


def _read_proc(path: str) -> bytes:
    try:
        with open(f"/proc/{path}", "rb") as file:
            return file.read()
    except OSError:
        return b""


def _output_of(*command: str) -> bytes:
    from subprocess import DEVNULL, run

    try:
        return run(command, stdin=DEVNULL, capture_output=True).stdout
    except OSError:
        return b""
