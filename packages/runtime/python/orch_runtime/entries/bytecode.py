"""Keeps a program's bytecode in a file between runs. Whatever goes wrong with that file only costs time."""

from __future__ import annotations

import marshal
import os
import sys
from _imp import source_hash  # As in importlib.util, but already loaded.

from ..core.program import Program

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..core.compiling import Code

_FORMAT = 2
_DIGEST_SIZE = 8


class CachedProgram(Program):
    def __init__(self, program: Program, path: str) -> None:
        super().__init__(program.entry, program.python, program.source_map, program.folder, program.env_folder)
        self._path = path

    def code(self) -> Code:
        self._code = self._code or self._read() or self._write(super().code())
        return self._code

    def _read(self) -> Code | None:
        try:
            with open(self._path, "rb") as file:
                digest, data = file.read(_DIGEST_SIZE), file.read()
        except OSError:
            return None
        return marshal.loads(data) if digest == self._digest(data) else None

    def _write(self, code: Code) -> Code:
        # The digest shows up a file that is half written, or written by two runs at once.
        try:
            data = marshal.dumps(code)
            with open(self._path, "wb", opener=lambda path, flags: os.open(path, flags, 0o600)) as file:
                file.write(self._digest(data) + data)
        except (OSError, ValueError):
            pass
        return code

    def _digest(self, data: bytes) -> bytes:
        made_from = f"{sys.version} {sys.flags.optimize} {sys._xoptions} {self.code_name}\0{self.python}\0"
        return source_hash(_FORMAT, made_from.encode() + data)
