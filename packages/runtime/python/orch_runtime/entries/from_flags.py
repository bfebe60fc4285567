"""The run that a command line asks for. Only the parts that it names are imported."""

from __future__ import annotations

import gc
import os
from argparse import Namespace
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from ..core.errors import WRONG_USAGE, OrchError, missing_package
from ..core.program import Program
from ..core.run import DEFAULT_MAX_PASSES, Run
from .flags import needs_stepping, parse_flags, service_options

if TYPE_CHECKING:
    from ..features.remote.workers import RayWorkers
    from ..features.state.checkpoints import Checkpoints
    from ..features.tracing.events import Listener
    from .result_file import ResultFile


class Prepared(NamedTuple):
    run: Run
    execute: Callable[[], None]
    checkpoints: Checkpoints | None = None


def prepare_run(program: Program, arguments: Sequence[str]) -> Prepared:
    flags = parse_flags(arguments)
    if flags.unattended:
        from ..features.state.terminal import leave_terminal

        leave_terminal()
    given_values = None
    if flags.set:
        from .given_values import GivenValues

        given_values = GivenValues(flags.set)
    prepare = prepare_stepped if program.retries or needs_stepping(flags) else _plain
    prepared = prepare(program, flags, _result(flags))
    prepared.run.given_values = given_values
    prepared.run.services.options |= service_options(flags)
    return prepared


def _plain(program: Program, flags: Namespace, result: ResultFile | None) -> Prepared:
    run = Run(program, _max_passes(flags))
    return Prepared(run, partial(result.around_run, run.memory, None, run.execute) if result else run.execute)


def prepare_stepped(program: Program, flags: Namespace, result: ResultFile | None) -> Prepared:
    from ..core.stepping.stepped_run import SteppedRun
    from .assemble import Features, assemble, make_room_for_seams

    saved_in = flags.state or flags.resume
    files = [os.path.realpath(path) for path in (saved_in, flags.trace, flags.result) if path and path != "-"]
    if len(set(files)) < len(files):
        which = "the result, the trace and the state" if flags.result else "the trace and the state"
        raise OrchError("usage", f"{which} need a file each", status=WRONG_USAGE)
    state_file = None
    if saved_in:
        from ..features.state.from_flags import state_file_from

        state_file = state_file_from(program, flags)
    make_room_for_seams()
    # As in `launch.py`. The run comes after this, since what its memory holds has to be collected in the end.
    gc.freeze()
    run = SteppedRun(program, _max_passes(flags))
    features = Features(workers=_workers(flags), listeners=_listeners(flags), jobs=flags.jobs, state_file=state_file)
    checkpoints = assemble(run, features)
    # A resume has now filled in the flags that the run keeps. Its result is written before it counts as finished.
    if result := result or _result(flags):
        run.seams.around_run.append(partial(result.around_run, run.memory))
    return Prepared(run, run.execute, checkpoints)


def _max_passes(flags: Namespace) -> int:
    return DEFAULT_MAX_PASSES if flags.max_passes is None else int(flags.max_passes)


def _result(flags: Namespace) -> ResultFile | None:
    if not flags.result:
        return None
    from .result_file import ResultFile

    return ResultFile(flags.result)


def _workers(flags: Namespace) -> RayWorkers | None:
    if (flags.executor or ("ray" if flags.ray_address else "threads")) != "ray":
        return None
    from ..features.remote.workers import RayWorkers

    return RayWorkers(flags.ray_address)


def _listeners(flags: Namespace) -> list[Listener]:
    listeners: list[Listener] = []
    if flags.otel:
        try:
            from ..features.tracing.otel import OtelSpans
        except ImportError:
            raise missing_package("--otel", "opentelemetry-sdk opentelemetry-exporter-otlp-proto-http") from None
        listeners.append(OtelSpans())
    if flags.trace:
        from ..features.tracing.trace_file import TraceFile

        listeners.append(TraceFile(flags.trace, append=bool(flags.resume)))
    if flags.verbose:
        from ..features.tracing.verbose import Verbose

        listeners.append(Verbose())
    return listeners
