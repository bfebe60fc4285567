"""Puts together the watched run that a command line asks for, and imports only the parts that it names."""

from __future__ import annotations

import os
import sys
from argparse import Namespace
from typing import TYPE_CHECKING

from ..errors import WRONG_USAGE, OrchError, WaitingForAnswer
from ..program import Program
from ..run import DEFAULT_MAX_PASSES
from .watched_run import WatchedRun

if TYPE_CHECKING:
    from ..remote.workers import RayWorkers
    from ..state.checkpoints import Checkpoints
    from .events import Listener

_KEPT_FOR_RESUME = ("max_passes", "jobs", "executor", "ray_address")


def watched_run_from(program: Program, flags: Namespace) -> WatchedRun:
    saved_in = flags.state or flags.resume
    if saved_in and flags.trace and os.path.realpath(saved_in) == os.path.realpath(flags.trace):
        raise OrchError("usage", "the trace and the state need a file each", status=WRONG_USAGE)
    checkpoints = _checkpoints(flags) if saved_in else None
    return WatchedRun(
        program,
        DEFAULT_MAX_PASSES if flags.max_passes is None else flags.max_passes,
        workers=_workers(flags),
        listeners=_listeners(flags),
        jobs=flags.jobs or 1,
        checkpoints=checkpoints,
    )


def _checkpoints(flags: Namespace) -> Checkpoints:
    from ..state.checkpoints import Checkpoints
    from ..state.questions import can_ask_terminal
    from ..state.saved_run import FINISHED, QUESTION, open_for_new_run, open_to_resume, question_of

    if flags.state:
        return Checkpoints(open_for_new_run(flags.state), _kept(flags))
    resuming = open_to_resume(flags.resume, flags.salvage)
    notes = resuming.saved.notes
    try:
        if FINISHED in notes and flags.answer is None:
            print(f"The run in {flags.resume} has finished, so there is nothing to resume.", file=sys.stderr)
            raise SystemExit(0)
        if flags.answer is not None and (FINISHED in notes or QUESTION not in notes):
            state = "has finished" if FINISHED in notes else "is not waiting for an answer"
            raise OrchError("usage", f"the run in {flags.resume} {state}", "leave out --answer", status=WRONG_USAGE)
        if flags.answer is None and QUESTION in notes and not can_ask_terminal():
            raise WaitingForAnswer(question_of(notes), flags.resume)
    except BaseException:
        resuming.store.close()
        raise
    for flag, value in resuming.about["options"].items():
        if getattr(flags, flag) is None:
            setattr(flags, flag, value)
    return Checkpoints(resuming.store, _kept(flags), resuming, flags.answer)


def _kept(flags: Namespace) -> dict[str, object]:
    return {flag: getattr(flags, flag) for flag in _KEPT_FOR_RESUME}


def _workers(flags: Namespace) -> RayWorkers | None:
    if (flags.executor or ("ray" if flags.ray_address else "threads")) != "ray":
        return None
    from ..remote.workers import RayWorkers

    return RayWorkers(flags.ray_address, flags.jobs)


def _listeners(flags: Namespace) -> list[Listener]:
    listeners: list[Listener] = []
    if flags.otel:
        from ..sinks.otel import OtelSpans

        listeners.append(OtelSpans())
    if flags.trace:
        from ..sinks.trace_file import TraceFile

        listeners.append(TraceFile(flags.trace, append=bool(flags.resume)))
    if flags.verbose:
        from ..sinks.verbose import Verbose

        listeners.append(Verbose())
    return listeners
