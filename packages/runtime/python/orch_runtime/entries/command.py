"""A run as a process of its own: `orch run`, `python OUT` and the standalone script all end up here."""

from __future__ import annotations

import gc
import sys
import warnings

from ..core import stopping
from ..core.run import Run
from . import process

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import NoReturn

    from ..core.program import Program


def main(program: Program, arguments: Sequence[str]) -> NoReturn:
    try:
        process.take_over()
        _locate_warnings(program)
        status = _execute(program, arguments)
    except KeyboardInterrupt:
        status = stopping.status()
    process.leave(status)


def _locate_warnings(program: Program) -> None:
    usual_format = warnings.formatwarning

    def format_warning(
        message: Warning | str, category: type[Warning], filename: str, lineno: int, line: str | None = None
    ) -> str:
        if filename == program.code_name:
            from ..core.report.source_map import read_source_map

            source_map = read_source_map(program.source_map)
            filename, lineno = source_map.origin(lineno) or (program.entry, 1)
            line = source_map.text(filename, lineno)
        return usual_format(message, category, filename, lineno, line)

    warnings.formatwarning = format_warning


def _execute(program: Program, arguments: Sequence[str]) -> int:
    run, checkpoints = Run(program), None
    try:
        execute = run.execute
        # The imports of features leave no garbage to collect.
        gc.disable()
        if program.converses:
            from .chat.command import prepare_chat

            run, execute, checkpoints = prepare_chat(program, arguments)
        elif arguments or program.retries:
            from .from_flags import prepare_run

            run, execute, checkpoints = prepare_run(program, arguments)
        gc.enable()
        _with_status_line(run, execute)
    except BaseException as ending:
        from .ending import explain

        return explain(ending, run, checkpoints.resumable_from() if checkpoints else None)
    finally:
        if sys.stderr and sys.stderr.isatty():
            for line in filter(None, (summary() for summary in run.services.summaries)):
                print(line, file=sys.stderr)
    return 0


def _with_status_line(run: Run, execute: Callable[[], None]) -> None:
    if not (sys.stderr and sys.stderr.isatty()) or run.program.converses:
        execute()
        return
    from .status_line import StatusLine

    status_line = StatusLine(run.program.code_name, lambda: run.progress)
    status_line.start()
    try:
        execute()
    finally:
        status_line.stop()
