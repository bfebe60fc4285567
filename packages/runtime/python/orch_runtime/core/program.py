"""A compiled program, which can be run any number of times."""

from __future__ import annotations

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .compiling import Code

RUNTIME_PACKAGE = __name__.rsplit(".", 2)[0]
"""A built program carries the runtime under a name of its own."""
RENAMED = "_parameter_"
"""What the compiler puts before a parameter that Python cannot have, such as `from`."""
NOTED_PASSES = 64
"""Straight code stops this far short of the limit, so that only the last passes pay for noting what fires."""


class Program:
    def __init__(self, entry: str, python: str, source_map: str, folder: str, env_folder: str | None = None) -> None:
        self.entry = entry
        self.python = python
        self.source_map = source_map
        self.folder = os.path.abspath(folder)
        self.env_folder = os.path.abspath(env_folder or folder)
        self.code_name = f"<compiled {entry}>"
        self._code: Code | None = None

    def code(self) -> Code:
        if self._code is None:
            from .compiling import compile_program

            self._code = compile_program(self.python, self.code_name)
        return self._code

    @property
    def converses(self) -> bool:
        """Whether it was compiled from an Agent Script."""
        return self.python.startswith("# A conversation")

    @property
    def retries(self) -> bool:
        """Whether a Task has `retry` or `timeout`, for which a run has to watch memory."""
        return " @_orch.retrying(" in self.python

    @property
    def has_timeouts(self) -> bool:
        return any("timeout=" in rest.partition(")")[0] for rest in self.python.split(" @_orch.retrying(")[1:])
