"""Runs routes from their rules, a Task at a time."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from itertools import zip_longest
from threading import RLock

from ..lineup import Lineup, Member, Progress, choose
from ..memory.owners import Agent, Memory
from ..memory.starting import initialize_with_copies
from ..routes.cursor import Cursor
from ..routes.route import Route, Rule, Target, fire
from .seams import Firing, Position, Seams, SpanKind, Step, TaskRun, through
from .strand import Strand

POLICY = "retry_policy"
"""The attribute of a Task's function that holds its Policy."""

_NO_SPAN = nullcontext()


class Walker:
    def __init__(
        self, memory: Memory, seams: Seams, lock: RLock, max_passes: int, show: Callable[[Progress | None], None]
    ) -> None:
        self._memory = memory
        self._seams = seams
        self._lock = lock
        self._max_passes = max_passes
        self._show = show
        self.strands: dict[Agent, Strand] = {}
        """Of the instances that are at work."""

    def run_graph(self, strand: Strand) -> None:
        self._walk(strand, self._memory.shared.rules(), self._resumed(None), partial(self._fire, strand))
        self._step(strand, Position(None))

    def _fire(self, strand: Strand, rule: Rule, after: Position, resumed: Position | None) -> None:
        lineup = self._line_up(strand, rule, after, resumed)
        progress = Progress(lineup)
        run_member = partial(self._run_member, progress)

        def run_in_order() -> None:
            for member in lineup:
                run_member(strand, member)

        if lineup.size > 1:
            self._show(progress)
            through(self._seams.around_firing, Firing(lineup, run_member, strand), run_in_order)
            self._show(None)
        else:
            run_in_order()
        if rule.targets:
            self._memory.batch.items = None

    def _line_up(self, strand: Strand, rule: Rule, after: Position, resumed: Position | None) -> Lineup:
        groups, batch = self._memory.groups, self._memory.batch
        targets = rule.targets or [Target(rule.target, rule.clone)]
        if resumed:
            numbers = resumed.clone if isinstance(resumed.clone, Sequence) else [resumed.clone]
            items = (rule.targets and batch.items) or [None] * len(targets)
            choices = [number if each is None else each for number, each in zip(numbers, items, strict=True)]
            return Lineup(groups, targets, choices)
        choices = [choose(groups, target) for target in targets]
        lineup = Lineup(groups, targets, choices)
        numbers = [choice if isinstance(choice, int) else None for choice in choices]
        if rule.targets:
            batch.items = [choice if isinstance(choice, list) else None for choice in choices]
        self._step(strand, Position(after.place, rule.index, numbers if rule.targets else numbers[0]))
        return lineup

    def _run_member(self, progress: Progress, strand: Strand, member: Member) -> None:
        clone = member.group[member.number] if member.values is None else self._memory.passing_owner(member.name)
        assert isinstance(clone, Agent)
        outcomes: list[bool] = []

        def run_route() -> None:
            with self._span(strand, "agent", member.group.name):
                resumed = self._resumed(member.name)
                if member.values is not None and not resumed:
                    # The batch is memory too, and has to keep each item as it was.
                    initialize_with_copies(clone, member.values)
                    self._step(strand, Position(()))
                outcomes.append(self._run_agent(strand, clone, resumed))
                self._step(strand, Position(None), gone=clone if clone.__for_an_item__ else None)

        outer, strand.instance, self.strands[clone] = strand.instance, member.name, strand
        try:
            through(self._seams.around_agent, strand, run_route)
        finally:
            strand.instance = outer
            del self.strands[clone]
        with self._lock:
            self._memory.for_items.pop(member.name, None)
            progress.done += 1
            progress.done_before += not outcomes
            progress.failed += outcomes == [False]

    def _run_agent(self, strand: Strand, owner: Agent, resumed: Position | None) -> bool:
        """Return whether it came to its end with no failure."""
        route = owner.rules()
        if resumed and resumed.error is not None:
            self._handle(strand, owner, route, resumed)
            return False
        try:
            self._walk(strand, route, resumed, partial(self._run_task, strand, owner, bool(route.handlers)))
        except BaseException as error:
            if not route.handlers:
                raise
            from ..handling import agent_error_of, can_be_handled

            if not can_be_handled(error) or strand.console.reader_is_gone:
                raise
            # What the failed Task wrote stays, and a resume does not run it again.
            failed = Position((), route.handlers[0].index, error=agent_error_of(error))
            self._step(strand, failed, ends_a_task=True)
            if self._seams.observer:
                self._seams.observer.handled(error)
            self._handle(strand, owner, route, failed)
            return False
        return True

    def _handle(self, strand: Strand, owner: Agent, route: Route, failed: Position) -> None:
        from ..handling import handling

        due = [rule for rule in route.handlers if failed.firing is not None and rule.index >= failed.firing]
        with handling(self._memory.errors, owner, failed.error or ""):
            for rule, following in zip_longest(due, due[1:]):
                if self._seams.observer:
                    self._seams.observer.rule(strand, route, rule, fired=True)
                after = failed._replace(firing=following.index if following else None)
                fire(route, rule, self._run_task, strand, owner, False, rule, after)

    def _walk(
        self,
        strand: Strand,
        route: Route,
        resumed: Position | None,
        run_target: Callable[[Rule, Position, Position | None], None],
    ) -> None:
        """`run_target` gets a rule, the position past it, and the saved one if the run resumes inside that rule."""
        cursor, observer = Cursor(route, self._max_passes), self._seams.observer
        if resumed and resumed.place:
            cursor.place = resumed.place
            if resumed.firing is not None:
                rule = route.rules[resumed.firing]
                fire(route, rule, run_target, rule, Position(resumed.place), resumed)

        def holds(rule: Rule) -> bool:
            assert observer
            observer.rule(strand, route, rule, fired := bool(rule.holds()))
            return fired

        while due := cursor.next_firing(holds if observer else None):
            if observer and due.kind != "when":
                observer.rule(strand, route, due, fired=True)
            fire(route, due, run_target, due, Position(cursor.place), None)

    def _run_task(
        self, strand: Strand, clone: Agent, has_handler: bool, rule: Rule, after: Position, _: object = None
    ) -> None:
        if strand.turn:
            strand.turn.check()
        task = getattr(clone, "task_" + rule.target)
        if policy := task.__dict__.get(POLICY):
            # What the conditions changed is not for a failed try to undo.
            self._step(strand, after._replace(firing=rule.index))
        strand.task = rule.target
        self._memory.begun_tasks[type(clone), rule.target] = None
        with self._span(strand, "task", rule.target):
            try:
                if self._seams.around_task:
                    through(self._seams.around_task, TaskRun(strand, rule.target, policy, has_handler), task)
                else:
                    task()
            except BaseException as error:
                for listener in self._seams.on_failed_task:
                    listener(TaskRun(strand, rule.target, policy, has_handler), error)
                raise
            self._step(strand, after, ends_a_task=True)

    def _resumed(self, instance: str | None) -> Position | None:
        return self._seams.resume_at(instance) if self._seams.resume_at else None

    def _step(self, strand: Strand, position: Position, ends_a_task: bool = False, gone: Agent | None = None) -> None:
        with self._lock:
            strand.check()
            step, strand.touched = Step(strand, strand.touched, position, ends_a_task, gone), {}
            for listener in self._seams.on_step:
                listener(step)
            strand.task = None

    def _span(self, strand: Strand, kind: SpanKind, name: str) -> AbstractContextManager[object]:
        return self._seams.observer.span(strand, kind, name) if self._seams.observer else _NO_SPAN
