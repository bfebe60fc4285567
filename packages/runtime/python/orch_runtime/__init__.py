"""The runtime of compiled ORCH programs.

It has three layers: `core`, `features` and `entries`. Each imports only those before it.
Imports inside the package are relative, because a built program carries its own copy under its own name.
A plain run is timed from process start, so whatever it does not need is imported on first use.
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .entries.embedding import Hooks, Program, ProgramError, load_built

__all__ = ["Hooks", "Program", "ProgramError", "load_built"]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .entries import embedding

    return getattr(embedding, name)
