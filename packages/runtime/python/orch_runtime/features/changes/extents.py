"""Tells from the compiler's table how much the code of one step can have done to a variable."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.effects import CONDITIONS, DECLARATIONS, Effects, Exposure, Key, Use
from ...core.memory.owners import ITEM_MARK, Memory, Owner, agent_of
from ...core.stepping.strand import Place, Strand
from .reach import Extent

_UNKNOWN = [Exposure((), Use.HAND_AWAY, site=None)]


class Extents:
    """Code that a Task leaves behind, such as a lambda, counts for every step once that Task has begun."""

    def __init__(self, texts: Mapping[str, str], memory: Memory) -> None:
        self._effects = Effects(texts, memory.shared, memory.groups)
        self._agents = {kind: agent for agent, kind in self._effects.owners.items()}
        self._exposures: dict[tuple[Key, str, tuple[str, ...]], list[Exposure]] = {}
        self._begun_tasks, self._tasks_seen = memory.begun_tasks, 0
        self._left_behind = {
            code: None
            for agent in self._effects.owners
            for code in self._effects.of_entries(agent, [CONDITIONS, DECLARATIONS]).left_behind
        }

    def of(self, place: Place, nests: set[str | None], strand: Strand) -> Extent:
        """Return it for the step that this strand is taking. `nests` are those of the variable."""
        owner, name = place
        if not owner._source:
            return Extent.ANYTHING
        if self._tasks_seen < len(self._begun_tasks):
            self._see_begun_tasks()
        entries = (f"Task {strand.task}",) if strand.task else (DECLARATIONS,) * (ITEM_MARK in (strand.instance or ""))
        question = (self._agent_of(type(owner)), name), agent_of(strand.instance), entries
        if question not in self._exposures:
            self._exposures[question] = self._look_up(*question)
        # Any other path leads to a number or a text, and what is done to those does not matter.
        exposures = (each for each in self._exposures[question] if nests.issuperset(each.path))
        return max(map(_extent_of, exposures), default=Extent.LOOKED)

    def _see_begun_tasks(self) -> None:
        for kind, task in list(self._begun_tasks)[self._tasks_seen :]:
            self._tasks_seen += 1
            left_behind = self._effects.of_entries(self._agent_of(kind), [f"Task {task}"]).left_behind
            if not left_behind.keys() <= self._left_behind.keys():
                self._left_behind |= left_behind
                self._exposures.clear()

    def _agent_of(self, kind: type[Owner]) -> str:
        """An instance for an item is of a subclass."""
        return next(self._agents[base] for base in kind.__mro__ if base in self._agents)

    def _look_up(self, variable: Key, agent: str, entries: Sequence[str]) -> list[Exposure]:
        code = self._effects.of_entries(agent, [CONDITIONS, *entries], self._left_behind)
        # The variable was used. If the table does not know that, it does not know how.
        return _UNKNOWN if code.use_of(variable) in (Use(0), Use.ANY) else code.exposures(variable, stores=None)


def _extent_of(exposure: Exposure) -> Extent:
    if exposure.path or exposure.use is Use.HAND_AWAY:
        return Extent.ANYTHING
    return Extent.APPENDED if exposure.use is Use.APPEND else Extent.CHANGED_ROOT
