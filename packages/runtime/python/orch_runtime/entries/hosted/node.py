"""A run in a process of its own, whose host is the Node process at the other end of the channel."""

from __future__ import annotations

import json
import os
import sys
import time
from io import FileIO
from queue import SimpleQueue
from threading import RLock, Thread
from typing import Any

from ...core import stopping
from ...core.program import Program
from .. import process
from .link import Link
from .session import run_for_host

_BYTES_AT_A_TIME = 65536
_SECONDS_BETWEEN_LOOKS = 0.002


class _Channel:
    """Lines of JSON. Each thread waits for its own reply, so that the host calls of several clones overlap."""

    can_wait = True

    def __init__(self, file: FileIO) -> None:
        self._file = file
        self._writing = RLock()
        self._replies: dict[int, SimpleQueue[dict[str, Any]]] = {}
        Thread(target=self._read_replies, daemon=True).start()

    def send(self, message: str) -> None:
        rest = memoryview(f"{message}\n".encode())
        with self._writing:
            while rest:
                rest = rest[self._file.write(rest) :]

    def exchange(self, number: int, message: str) -> dict[str, Any]:
        reply = self._replies[number] = SimpleQueue()
        self.send(message)
        return reply.get()

    def _read_replies(self) -> None:
        unread = bytearray()
        try:
            while data := _read_some(self._file):
                unread += data
                if b"\n" in data:
                    *lines, unread = unread.split(b"\n")
                    for reply in map(json.loads, lines):
                        self._replies.pop(reply["id"]).put(reply)
        finally:
            # The host is gone, and its program must not go on unseen.
            os._exit(stopping.status())


def _read_some(file: FileIO) -> bytes:
    if sys.platform == "win32":
        # A read that waits on a named pipe holds up every write to it.
        import _winapi
        import msvcrt

        while not _winapi.PeekNamedPipe(msvcrt.get_osfhandle(file.fileno()))[0]:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
    return file.read(_BYTES_AT_A_TIME)


def serve(program: Program, arguments: list[str], channel: FileIO) -> None:
    process.take_over()
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=_use_real_streams)
    try:
        run_for_host(program, arguments[0], Link(_Channel(channel)))
    except KeyboardInterrupt:
        process.leave(stopping.status())


def _use_real_streams() -> None:
    """Two processes that wrote to the channel would cut into each other's messages."""
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
