"""The runtime of compiled ORCH programs.

Imports inside the package are relative, because a built program carries its own copy under its own name.
A plain run is timed from process start, so whatever it does not need is imported on first use.
"""

from .errors import ProgramError
from .hooks import Hooks
from .program import Program, load_built

__all__ = ["Hooks", "Program", "ProgramError", "load_built"]
