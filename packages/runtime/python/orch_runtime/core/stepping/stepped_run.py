"""The `_orch` of a run that has features. It knows none of them: an entry plugs them into `seams` and `console`."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import ExitStack
from contextvars import copy_context
from functools import partial
from threading import RLock
from typing import TYPE_CHECKING, Any

from .. import stopping
from ..errors import status_of
from ..memory.owners import Agent, Batch, CloneGroup, Graph
from ..program import Program
from ..run import DEFAULT_MAX_PASSES, Run, log
from ..settings import Settings
from .calls import Calls
from .console import RunConsole
from .seams import Policy, Seams, through
from .strand import Strand, current, within
from .streams import routed_streams
from .walker import POLICY, Walker
from .watched_memory import ViewInStrand, watched_class

if TYPE_CHECKING:
    from ..awaiting import EventLoops, Func


class SteppedRun(Run):
    def __init__(
        self,
        program: Program,
        max_passes: int = DEFAULT_MAX_PASSES,
        starting_memory: Mapping[str, object] | None = None,
        settings: Settings | None = None,
    ) -> None:
        super().__init__(program, max_passes, starting_memory, settings)
        self.lock = RLock()
        """Held for all bookkeeping, and never while the program's code runs."""
        self.seams = Seams()
        self.console = RunConsole(self.lock)
        self.create_loops: Callable[[], EventLoops] = super().event_loops
        self._main = Strand(self.console)
        self._walker = Walker(self.memory, self.seams, self.lock, max_passes, partial(setattr, self, "progress"))
        self.memory.batch = watched_class(Batch, self._main)()
        self._calls = Calls(self.seams, self._strand_of, self.event_loops)
        self._ending, self._has_ended = RLock(), False

    def execute(self) -> None:
        with routed_streams() as self.console.stream:
            copy_context().run(within, self._main, self._execute_to_the_end)

    def _execute_to_the_end(self) -> None:
        status = 0
        stopping.last_steps.append(cut_short := lambda: self._end(stopping.status()))
        try:
            through(self.seams.around_run, self._main, self._execute)
        except BaseException as error:
            status = status_of(error)
            raise
        finally:
            self._end(status)
            stopping.last_steps.remove(cut_short)

    def _execute(self) -> None:
        self.define()
        through(self.seams.around_setup, self._main, self.initialize)
        self._main.touched.clear()
        self._walker.run_graph(self._main)

    def _end(self, status: int) -> None:
        with self._ending, ExitStack() as steps:
            if not self._has_ended:
                self._has_ended = True
                for listener in reversed(self.seams.on_end):
                    steps.callback(listener, status)
                self.close()

    def event_loops(self) -> EventLoops:
        with self.lock:
            self._loops = self._loops or self.create_loops()
            return self._loops

    def _strand_of(self, instance: Agent) -> Strand:
        strand = self._walker.strands.get(instance, self._main)
        return strand.trial or strand

    def builtins(self) -> dict[str, object]:
        def log_in_strand(*values: object, **options: Any) -> None:
            strand = current.get() or self._main
            strand.is_heard()
            within(strand, log, *values, **options)

        return {"log": log_in_strand, "print": log_in_strand}

    # What generated code calls.

    def graph(self, graph_class: type[Graph]) -> Graph:
        return super().graph(watched_class(graph_class, self._main))

    def agents(self, name: str, agent_class: type[Agent], count: int = 1, first: int = 1) -> CloneGroup:
        return super().agents(name, watched_class(agent_class, self._main), count, first)

    def func(self, name: str, owner: str) -> Callable[[Func], Func]:
        return lambda body: self._calls.define(name, owner, body)

    def retrying(self, retries: int = 0, timeout: float | None = None) -> Callable[[Func], Func]:
        def mark(task: Func) -> Func:
            setattr(task, POLICY, Policy(retries, timeout))
            return task

        return mark

    def private(self, instance: Agent) -> object:
        return ViewInStrand(super().private(instance), current.get() or self._main)

    def public(self, instance: Agent) -> object:
        return ViewInStrand(super().public(instance), current.get() or self._main)
