"""The Python end of `startPython`: waits for a request from Node, and serves it."""

from __future__ import annotations

import _thread
import os
import sys

from .command import main
from .errors import INTERRUPTED
from .program import Program

TYPE_CHECKING = False
if TYPE_CHECKING:
    from io import FileIO

_SLOW_TO_COMPILE = 5000
"""A program of fewer characters compiles in about the time that it takes to check its bytecode."""


def serve(channel: FileIO) -> None:
    """Read a request: a line of byte counts, and then that many fields of UTF-8."""
    os.set_inheritable(channel.fileno(), False)
    with open(channel.fileno(), "rb", closefd=False) as reader:
        fields = [reader.read(int(size)).decode() for size in reader.readline().split()]
    if not fields:
        return
    service, entry, python, source_map, folder, bytecode_file, *arguments = fields
    sys.argv[:] = [entry]
    program = Program(entry, python, source_map, _path(folder))
    if bytecode_file and len(python) > _SLOW_TO_COMPILE:
        from .bytecode import CachedProgram

        program = CachedProgram(program, _path(bytecode_file))
    if service:
        __import__(service, globals(), fromlist=["serve"], level=1).serve(program, arguments, channel)
        return
    if sys.platform != "win32":
        _thread.start_new_thread(_end_with_parent, (channel,))
    main(program, arguments)


def _path(text: str) -> str:
    """Spell a path as this Python does, which may not think that file names are UTF-8."""
    return os.fsdecode(text.encode())


def _end_with_parent(channel: FileIO) -> None:
    """After `kill -9` of the `orch` command, its program must not go on unseen. Windows sees to that itself."""
    try:
        os.read(channel.fileno(), 1)
    except ConnectionError:
        pass
    except OSError:
        return
    os._exit(INTERRUPTED)
