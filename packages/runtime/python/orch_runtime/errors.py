"""The errors that the runtime raises itself."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    Label = tuple[str, int, str]
    """A file of the project, a line in it, and what to say about that line."""

FAILED = 1
WRONG_USAGE = 2
WAITING = 3
INTERRUPTED = 130


class OrchError(Exception):
    """A fault that the runtime can explain: it has a diagnostic code, and perhaps a hint."""

    def __init__(
        self, code: str, message: str, hint: str | None = None, labels: Sequence[Label] = (), status: int = FAILED
    ) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message
        self.hint = hint
        self.labels = labels
        self.status = status

    def __str__(self) -> str:
        return self.message


class MemoryAccessError(OrchError, AttributeError):
    """Also an AttributeError, so that `hasattr(Public, name)` works in a Func."""


class NoSuchCloneError(OrchError, LookupError):
    """Also a LookupError, so that a Func can catch it like any bad index."""


class ProgramError(Exception):
    """An embedded run failed. Its text is the report that the command line prints."""

    def __init__(self, report: str, status: int = FAILED, memory: dict[str, object] | None = None) -> None:
        super().__init__(report)
        self.status = status
        self.memory = memory or {}


def did_you_mean(name: object, known: Iterable[str]) -> str | None:
    from difflib import get_close_matches

    closest = get_close_matches(str(name), list(known), n=1)
    return f"did you mean `{closest[0]}`?" if closest else None


def exit_status(request: SystemExit) -> int:
    """Return the status that Python would end with after this `sys.exit`."""
    return request.code if isinstance(request.code, int) else int(request.code is not None)
