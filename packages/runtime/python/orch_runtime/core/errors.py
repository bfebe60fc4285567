"""The errors that the runtime raises itself."""

from __future__ import annotations

import sys

from . import stopping

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence

    Label = tuple[str, int, str]
    """A file of the project, a line in it, and what to say about that line."""

FAILED = 1
WRONG_USAGE = 2
WAITING = 3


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


class LimitError(OrchError):
    """The run has reached a limit that its user set. No retry or handler goes on after it."""


class MemoryAccessError(OrchError, AttributeError):
    """Also an AttributeError, so that `hasattr(Public, name)` works in a Func."""


class NoSuchCloneError(OrchError, LookupError):
    """Also a LookupError, so that a Func can catch it like any bad index."""


class WaitingForAnswer(stopping.Halt):
    """Ends a saved run at an `input` that nobody is there to answer."""

    def __init__(self, prompt: str, state_file: str) -> None:
        super().__init__(prompt, state_file)
        self.prompt = prompt
        self.state_file = state_file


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


def text_of(value: object) -> str:
    """Show any value. To describe one must not fail a run, whatever its `__repr__` does."""
    try:
        return value if isinstance(value, str) else repr(value)
    except Exception:
        return f"<{type(value).__name__}>"


def missing_package(flag: str, packages: str) -> OrchError:
    message = f"{flag} needs a package that this Python lacks: run `{sys.executable} -m pip install {packages}`"
    return OrchError("missing-package", message, status=WRONG_USAGE)


def resume_command(state_file: str) -> str:
    """Under `orch`, the program's name is that of its `.orch` file. A built program is resumed through itself."""
    from shlex import quote

    started_as = sys.argv[0]
    command = (
        "orch resume" if started_as.lower().endswith((".orch", ".agent")) else f"python {quote(started_as)} --resume"
    )
    return f"{command} {quote(state_file)}"


def status_of(ending: BaseException) -> int:
    """Return the exit status of a run that this has ended."""
    if stopping.signal_number or isinstance(ending, KeyboardInterrupt):
        return stopping.status()
    if isinstance(ending, SystemExit):
        return ending.code if isinstance(ending.code, int) else int(ending.code is not None)
    if isinstance(ending, WaitingForAnswer):
        return WAITING
    return ending.status if isinstance(ending, OrchError) else FAILED
