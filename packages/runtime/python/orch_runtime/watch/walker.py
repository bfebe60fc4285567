"""Runs routes from their rules, and settles memory after each Task."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING

from ..memory import Agent, CloneGroup, Owner, instance_name
from ..routes import Cursor, Route, Rule, fire
from .position import Position
from .retry import POLICY, run_with_retries
from .strand import Strand

if TYPE_CHECKING:
    from .events import SpanKind
    from .watched_run import WatchedRun


def run_graph(run: WatchedRun) -> None:
    route, strand = run.shared.rules(), run.main

    def run_target(cursor: Cursor, rule: Rule, resumed: Position | None) -> None:
        group = run.groups[rule.target]
        if resumed:
            number = resumed.clone
        else:
            number = group[rule.clone()].clone_number if rule.clone else None
            run.settle(strand, Position(cursor.place, rule.index, number))
        if number is not None:
            run_agent(strand, group, group[number])
        elif len(group) > 1 and (run.jobs > 1 or run.workers):
            from ..parallel.jobs import run_side_by_side

            run_side_by_side(run, group)
        else:
            for clone in group.values():
                run_agent(strand, group, clone)

    _walk(strand, run.shared, route, run_target)


def run_agent(strand: Strand, group: CloneGroup, clone: Agent) -> None:
    run, outer = strand.run, strand.instance
    strand.instance, run.strands[clone] = clone.agent_id, strand
    try:
        if run.checkpoints and run.checkpoints.catch_up(strand):
            return
        with _span(strand, "agent", group.name):
            _walk(strand, clone, clone.rules(), partial(_run_task, strand, clone))
            run.settle(strand, Position(None))
    finally:
        strand.instance = outer
        del run.strands[clone]


def _walk(
    strand: Strand, owner: Owner, route: Route, run_target: Callable[[Cursor, Rule, Position | None], None]
) -> None:
    run = strand.run
    cursor = Cursor(route, run.max_passes)
    resumed = run.checkpoints and run.checkpoints.take_position(instance_name(owner))
    if resumed and resumed.place:
        cursor.place = resumed.place
        if resumed.firing is not None:
            rule = route.rules[resumed.firing]
            fire(route, rule, partial(run_target, cursor, rule, resumed))

    def holds(rule: Rule) -> object:
        fired = rule.holds()
        if run.events:
            run.events.rule(strand, route, rule, fired := bool(fired))
        return fired

    while due := cursor.next_firing(holds):
        if run.events and due.kind != "when":
            run.events.rule(strand, route, due, fired=True)
        fire(route, due, partial(run_target, cursor, due, None))


def _run_task(strand: Strand, clone: Agent, cursor: Cursor, rule: Rule, _resumed: Position | None) -> None:
    run = strand.run
    if strand.turn:
        strand.turn.check()
    task = getattr(clone, "task_" + rule.target)
    policy = getattr(task, POLICY, None)
    if policy:
        # What the conditions changed is not for a failed try to undo.
        run.settle(strand, Position(cursor.place, rule.index))
    with _span(strand, "task", rule.target):
        try:
            if policy:
                run_with_retries(strand, clone, rule.target, task, policy)
            else:
                task()
        except BaseException as error:
            run.abandon_step(strand, error)
            raise
        run.settle(strand, Position(cursor.place), save=True)


@contextmanager
def _span(strand: Strand, kind: SpanKind, name: str) -> Iterator[None]:
    events = strand.run.events
    if not events:
        yield
        return
    span = events.start(kind, name)
    try:
        yield
    except BaseException as error:
        events.end_line(strand)
        events.end(span, error)
        raise
    events.end_line(strand)
    events.end(span)
