"""Plugs `--jobs` into the graph's firings."""

from __future__ import annotations

from collections.abc import Mapping
from threading import RLock

from ...core.effects import Key
from ...core.memory.owners import Memory
from ...core.stepping.seams import Firing, Proceed, TaskRun
from .sharing import Planner
from .side_by_side import OnWait, Release, SideBySide
from .turns import Turn


class Jobs:
    def __init__(self, effects: Mapping[str, str], memory: Memory, lock: RLock, release: Release, most: int) -> None:
        self._effects = effects
        self._memory = memory
        self._lock = lock
        self._release = release
        self._most = most
        self._planners: dict[tuple[frozenset[str], frozenset[Key]], Planner] = {}
        self.on_wait: list[OnWait] = []

    def around_firing(self, firing: Firing, _proceed: Proceed) -> None:
        targets = [target for _, target, _ in firing.lineup.parts]
        cast = (
            frozenset(target.agent for target in targets),
            frozenset((target.agent, name) for target in targets for name in target.names),
        )
        if cast not in self._planners:
            self._planners[cast] = Planner(self._effects, self._memory, *cast)
        plan = self._planners[cast].plan(firing.lineup)
        self._firing = SideBySide(firing, plan, self._most, self._lock, self._release, self.on_wait)
        self._firing.run()

    def hold_back_for_questions(self, task: TaskRun, proceed: Proceed) -> None:
        """For a run that ends at a question, and with it every Task that is halfway."""
        turn = task.strand.turn
        if isinstance(turn, Turn):
            turn.has_run_a_task = True
            if turn.plan.left_unfinished(turn.agent, task.name):
                self._firing.hold_back(turn)
        proceed()
