"""A run as a process of its own: `orch run`, `python OUT` and the standalone script all end up here."""

from __future__ import annotations

import sys

from . import process
from .errors import INTERRUPTED, exit_status
from .run import Run

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import NoReturn

    from .program import Program


def main(program: Program, arguments: Sequence[str]) -> NoReturn:
    try:
        process.take_over()
        status = _execute(_create_run(program, arguments))
    except KeyboardInterrupt:
        status = INTERRUPTED
    process.leave(status)


def _create_run(program: Program, arguments: Sequence[str]) -> Run:
    if not arguments and not program.retries:
        return Run(program)
    from .options import create_run

    return create_run(program, arguments)


def _execute(run: Run) -> int:
    try:
        run.execute()
    except KeyboardInterrupt:
        raise
    except SystemExit as request:
        if not isinstance(request.code, int | None):
            from .secrets import Secrets

            print(Secrets(run.settings).mask(str(request.code)), file=sys.stderr)
        return exit_status(request)
    except BaseException as error:
        if isinstance(error, OSError) and _is_closed_pipe(error):
            return 0
        from .report.failure import describe_failure
        from .report.render import render, wants_colour

        failure = describe_failure(error, run)
        print(render(failure, wants_colour(sys.stderr)), file=sys.stderr)
        return failure.status
    return 0


def _is_closed_pipe(error: OSError) -> bool:
    # Windows reports a closed pipe as an invalid argument.
    return (isinstance(error, ConnectionError) or sys.platform == "win32") and process.output_is_closed()
