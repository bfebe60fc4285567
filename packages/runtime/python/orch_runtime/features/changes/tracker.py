"""Keeps the image up to date, and tells other features what each step changed."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from threading import RLock
from typing import TYPE_CHECKING

from ...core.memory.owners import Memory
from ...core.stepping.seams import Position, Proceed, Step, TaskRun
from ...core.stepping.strand import Place, Strand
from ...core.stopping import Stopped
from .image import Changes, Image
from .reach import Extent

if TYPE_CHECKING:
    from .extents import Extents


class Tracker:
    def __init__(self, memory: Memory, lock: RLock, effects: Mapping[str, str] | None) -> None:
        """There are no `effects` where something other than the program's code may get at its values."""
        self._memory = memory
        self._lock = lock
        self._effects = effects
        self._extents: Extents | None = None
        """The table is not read until a variable is large."""
        self.image = Image()
        self.on_changes: list[Callable[[Step, Changes], None]] = []

    def around_setup(self, _: object, proceed: Proceed) -> None:
        proceed()
        self.take_in_everything()

    def take_in_everything(self) -> None:
        memory = self._memory
        owners = [*memory.owners(), *memory.for_items.values(), *[memory.batch] * hasattr(memory.batch, "items")]
        places = [(owner, name) for owner in owners for name in owner._variables]
        self.image.settle(places)
        self.image.seal(places)

    def on_step(self, step: Step) -> None:
        changes = self.image.settle(step.touched, lambda place: self._extent_of(place, step.strand))
        for listener in self.on_changes:
            listener(step, changes)
        del changes
        if step.gone:
            self.image.forget([(step.gone, name) for name in step.gone._variables])
        self.image.seal(step.touched)

    def _extent_of(self, place: Place, strand: Strand) -> Extent:
        if self._effects is None:
            return Extent.ANYTHING
        from .extents import Extents

        self._extents = self._extents or Extents(self._effects, self._memory)
        return self._extents.of(place, self.image.reaches[place].nests, strand)

    def around_firing(self, _: object, proceed: Proceed) -> None:
        """A clone's step must not look into a container that has since moved to another clone."""
        self.image.tighten(list(self.image.reaches))
        proceed()

    def keep_failed_work(self, task: TaskRun, error: BaseException) -> None:
        """A trace shows what a failed Task left in memory. A state file must not have it, so this is not for both."""
        with self._lock:
            if not task.strand.stopped and not isinstance(error, Stopped):
                self.on_step(Step(task.strand, task.strand.touched, Position(None), ends_a_task=False))
