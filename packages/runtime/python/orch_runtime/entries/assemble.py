"""Plugs the chosen features into a stepped run. This is the one place that knows how they fit together."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from ..core.hooks import Hooks
from ..core.stepping.seams import Call, CallSeam, Proceed
from ..core.stepping.stepped_run import SteppedRun
from ..core.stepping.strand import within
from ..features.threads.errand import threads_work

if TYPE_CHECKING:
    from ..core.awaiting import EventLoops
    from ..features.changes.tracker import Tracker
    from ..features.remote.workers import RayWorkers
    from ..features.state.checkpoints import Checkpoints, StateFile
    from ..features.tracing.emitter import Emitter
    from ..features.tracing.events import Listener

_RECURSION_LIMIT = 4000


class Features(NamedTuple):
    listeners: Sequence[Listener] = ()
    hooks: Hooks | None = None
    jobs: int | None = None
    workers: RayWorkers | None = None
    state_file: StateFile | None = None
    pause_before_retry: Callable[[float], None] | None = None


def assemble(run: SteppedRun, features: Features) -> Checkpoints | None:
    side_by_side = threads_work() and bool(features.workers or (features.jobs or 1) > 1)
    emitter = checkpoints = None
    if features.listeners or features.state_file or run.program.retries:
        tracker = _track_changes(run, side_by_side, features.hooks)
        if features.state_file:
            checkpoints = _save(run, tracker, features.state_file)
        else:
            run.seams.on_failed_task.append(tracker.keep_failed_work)
        if features.listeners:
            resumed = bool(features.state_file and features.state_file.resuming)
            emitter = _trace(run, tracker, features.listeners, resumed)
        if run.program.retries:
            _retry(run, tracker, emitter, checkpoints, features.pause_before_retry)
    if features.hooks:
        _hook(run, features.hooks)
    if features.workers:
        _call_remotely(run, features.workers)
    if side_by_side:
        run.seams.around_setup.insert(0, partial(_run_side_by_side, run, emitter, features))
    if side_by_side or (threads_work() and run.program.has_timeouts):
        _prepare_for_threads(run)
    return checkpoints


def make_room_for_seams() -> None:
    """A call through the seams takes several frames, and a recursion that fits in a plain run must fit here."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), _RECURSION_LIMIT))


def _track_changes(run: SteppedRun, side_by_side: bool, hooks: Hooks | None) -> Tracker:
    from ..features.changes.tracker import Tracker

    tracker = Tracker(run.memory, run.lock, None if hooks and hooks.call_func else run.effects)
    run.seams.around_setup.append(tracker.around_setup)
    run.seams.on_step.append(tracker.on_step)
    if side_by_side:
        run.seams.around_firing.append(tracker.around_firing)
    return tracker


def _save(run: SteppedRun, tracker: Tracker, file: StateFile) -> Checkpoints:
    from ..features.state.checkpoints import Checkpoints

    checkpoints = Checkpoints(file, tracker, run.console, run.lock)
    run.seams.around_run.insert(0, checkpoints.around_run)
    set_up = partial(checkpoints.around_setup, run.services, run.memory, lambda: run.starting_memory)
    run.seams.around_setup.insert(0, set_up)
    run.seams.around_agent.append(checkpoints.around_agent)
    run.seams.on_failed_task.append(checkpoints.task_failed)
    run.seams.resume_at = checkpoints.resumed_at.take_position
    run.seams.on_end.append(checkpoints.close)
    tracker.on_changes.append(checkpoints.record)
    return checkpoints


def _trace(run: SteppedRun, tracker: Tracker, listeners: Sequence[Listener], resumed: bool) -> Emitter:
    from ..features.tracing.emitter import Emitter

    emitter = run.seams.observer = Emitter(run.program, run.settings, run.lock, listeners, resumed)
    run.seams.around_run.insert(0, emitter.around_run)
    run.seams.around_setup.insert(0, partial(emitter.around_setup, run.memory))
    run.seams.on_end.append(emitter.on_end)
    run.console.on_write.append(emitter.output)
    run.services.on_event.append(emitter.announced)
    tracker.on_changes.append(partial(emitter.changed, tracker.image))
    return emitter


def _retry(
    run: SteppedRun,
    tracker: Tracker,
    emitter: Emitter | None,
    checkpoints: Checkpoints | None,
    pause: Callable[[float], None] | None,
) -> None:
    from ..features.retries.tries import Retries

    retries = Retries(tracker.image, run.lock)
    retries.pause = pause or retries.pause
    retries.on_retry += [emitter.retry] if emitter else []
    retries.on_retry += [checkpoints.try_failed] if checkpoints else []
    run.seams.around_task.append(retries.around_task)
    run.seams.on_step.append(retries.on_step)


def _hook(run: SteppedRun, hooks: Hooks) -> None:
    run.console.sink = hooks.write
    if answer := hooks.answer:
        run.console.answer = lambda _, prompt: within(None, answer, prompt)
    if call_func := hooks.call_func:

        def around_call(call: Call, proceed: Callable[[], object]) -> object:
            return call_func(call.described, proceed) if call.described else proceed()

        run.seams.around_call.append(CallSeam(lambda _: True, around_call))


def _call_remotely(run: SteppedRun, workers: RayWorkers) -> None:
    run.seams.around_setup.insert(0, partial(workers.connect, run.program, run.memory, run.settings))
    run.seams.around_setup.insert(0, partial(workers.keep_at_home, run.services.users, run.effects, run.memory))
    run.seams.around_call.append(CallSeam(workers.takes, workers.around_call))
    run.seams.on_end.append(workers.close)


def _run_side_by_side(
    run: SteppedRun, emitter: Emitter | None, features: Features, _: object, proceed: Proceed
) -> None:
    """Only now that the program is defined does it show whether any firing can have two instances."""
    proceed()
    has_clones = any(len(group) > 1 for group in run.memory.groups.values())
    if not has_clones and not any(rule.targets for rule in run.memory.shared.rules().rules):
        return
    from ..features.parallel.jobs import Jobs
    from ..features.state.terminal import can_ask_terminal

    most = features.jobs or (features.workers.cpus if features.workers else 1)
    jobs = Jobs(run.effects, run.memory, run.lock, run.console.release, most)
    jobs.on_wait += [emitter.wait] if emitter else []
    run.seams.around_firing.append(jobs.around_firing)
    if features.state_file and not can_ask_terminal():
        run.seams.around_task.insert(0, jobs.hold_back_for_questions)


def _prepare_for_threads(run: SteppedRun) -> None:
    from ..features.threads.adaptations import around_run
    from ..features.threads.standard_input import ask_when_ready

    def create_loops() -> EventLoops:
        from ..features.threads.shared_loop import SharedLoop

        return SharedLoop()

    run.seams.around_run.insert(0, around_run)
    run.console.terminal = partial(ask_when_ready, run.console.terminal)
    run.create_loops = create_loops
