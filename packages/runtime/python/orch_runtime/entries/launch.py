"""The Python end of `startPython`: waits for a request from Node, and serves it."""

from __future__ import annotations

import _thread
import gc
import os
import sys

from ..core import stopping
from ..core.program import Program
from . import process
from .bytecode import CachedProgram
from .command import main

TYPE_CHECKING = False
if TYPE_CHECKING:
    from io import BufferedReader, FileIO

_SERVICES = {"testing.serve": "test_case", "state.describe": "describe_state"}
"""Node's names for modules of this package, where they differ."""


def serve(channel: FileIO) -> None:
    """Read a request: a line of byte counts, and then that many fields of UTF-8."""
    # What is loaded by now stays to the end, and Python need not search it for garbage on its way out.
    gc.freeze()
    gc.enable()
    os.set_inheritable(channel.fileno(), False)
    with open(channel.fileno(), "rb", closefd=False) as reader:
        if sys.platform != "win32" and not _has_data(reader):
            # Node is still compiling. Python's first `compile` takes milliseconds to set itself up, so do that now.
            compile("", "", "exec")
        fields = [reader.read(int(size)).decode() for size in reader.readline().split()]
    if not fields:
        return
    service, entry, python, source_map, folder, bytecode_file, *arguments = fields
    sys.argv[:] = [entry]
    program = Program(entry, python, source_map, _path(folder))
    if bytecode_file:
        program = CachedProgram(program, _path(bytecode_file))
    if service:
        __import__(_SERVICES.get(service, service), globals(), fromlist=["serve"], level=1).serve(
            program, arguments, channel
        )
        return
    if sys.platform != "win32":
        _make_streams_wait()
        _thread.start_new_thread(_end_with_parent, (channel,))
    # Node kills a Python that does not take its signal.
    process.on_signal.append(lambda: channel.write(b"!"))
    main(program, arguments)


def _has_data(reader: BufferedReader) -> bool:
    os.set_blocking(reader.fileno(), False)
    data = reader.peek()
    os.set_blocking(reader.fileno(), True)
    return bool(data)


def _path(text: str) -> str:
    """Spell a path as this Python does, which may not think that file names are UTF-8."""
    return os.fsdecode(text.encode())


def _make_streams_wait() -> None:
    """Node makes a pipe non-blocking for all who share it, and `print` would then fail when its reader is slow."""
    for stream in (sys.stdout, sys.stderr):
        if stream:
            os.set_blocking(stream.fileno(), True)


def _end_with_parent(channel: FileIO) -> None:
    """After `kill -9` of the `orch` command, its program must not go on unseen. Windows sees to that itself."""
    try:
        os.read(channel.fileno(), 1)
    except ConnectionError:
        pass
    except OSError:
        return
    os._exit(stopping.status())
