"""What the user of a command is told when its run does not come to its end."""

from __future__ import annotations

import sys

from ..core.errors import WaitingForAnswer, resume_command, status_of
from ..core.run import Run


def explain(ending: BaseException, run: Run, state_file: str | None) -> int:
    """Return the exit status. `state_file` is one that the run can be resumed from."""
    # Windows reports a closed pipe as an invalid argument.
    if isinstance(ending, OSError if sys.platform == "win32" else ConnectionError) and _output_is_closed():
        return 0
    _tell(ending, run)
    if state_file and not isinstance(ending, WaitingForAnswer):
        print(
            f"The run is saved up to its last finished Task. Go on with: {resume_command(state_file)}", file=sys.stderr
        )
    return status_of(ending)


def _tell(ending: BaseException, run: Run) -> None:
    if isinstance(ending, KeyboardInterrupt) or (
        isinstance(ending, SystemExit) and isinstance(ending.code, int | None)
    ):
        return
    from ..core.report.failure import describe_failure
    from ..core.report.render import printable, render, wants_colour
    from ..core.secrets import Secrets

    if isinstance(ending, SystemExit):
        message = Secrets(run.settings.values).mask(str(ending.code))
    elif isinstance(ending, WaitingForAnswer):
        print(ending.prompt, flush=True)
        question = printable(Secrets(run.settings.values).mask(ending.prompt).strip().rpartition("\n")[2])
        message = (
            f"Waiting for an answer to “{question}”. Go on with: {resume_command(ending.state_file)} --answer TEXT"
        )
    else:
        message = render(describe_failure(ending, run.program, run.settings.values), wants_colour(sys.stderr))
    print(message, file=sys.stderr)


def _output_is_closed() -> bool:
    """Tell a reader that has gone, as `head` does, from a broken pipe of the program's own."""
    if sys.platform != "win32":
        import select

        poll = select.poll()
        poll.register(1, select.POLLOUT)
        return any(events & (select.POLLERR | select.POLLHUP) for _, events in poll.poll(0))
    try:
        sys.stdout.flush()
    except OSError:
        return True
    return False
