"""The notes on how far the graph, and each instance of its current firing, has come."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ...core.errors import OrchError
from ...core.memory.owners import ITEM_MARK
from ...core.stepping.seams import Position
from .journal import DONE, ERROR, INSIDE, OUTPUT, POSITION
from .steps import Steps


def position_note(position: Position) -> dict[str, object]:
    place, firing, clone, _ = position
    return {"place": place} if firing is None else {"place": place, "firing": firing, "clone": clone}


def note_unfinished_task(steps: Steps, instance: str, task: str) -> None:
    """If its route is edited, this tells which rule the run is inside. Why it stopped matters more than a full disk."""
    if not steps.broken:
        steps.note(INSIDE + instance, task)
        with suppress(OrchError):
            steps.save()


def note_position(steps: Steps, instance: str, position: Position) -> None:
    steps.note(POSITION + instance, position_note(position))
    if INSIDE + instance in steps.notes:
        steps.note(INSIDE + instance, None)
    if position.error is not None:
        steps.note(ERROR + instance, position.error)


def fold_finished_items(steps: Steps, instance: str) -> None:
    """Put a count in the place of the notes on the first items, so that a long batch does not pile them up."""
    agent, mark, _ = instance.partition(ITEM_MARK)
    done = before = steps.notes.get(DONE + agent, 0)
    while mark and _has_ended(steps.notes, name := f"{agent}{mark}{done + 1}") and OUTPUT + name not in steps.notes:
        steps.note(POSITION + name, None)
        if ERROR + name in steps.notes:
            steps.note(ERROR + name, None)
        done += 1
    if done > before:
        steps.note(DONE + agent, done)


class ResumedAt(dict[str, Any]):
    """The notes from before a resume, each until the run has come back to it or has gone on to another firing."""

    def take_position(self, instance: str | None) -> Position | None:
        position = self.pop(POSITION + (instance or ""), None)
        return position and Position(**position, error=self.pop(ERROR + (instance or ""), None))

    def take_output(self, instance: str) -> str:
        return str(self.pop(OUTPUT + instance, ""))

    def has_finished(self, instance: str) -> bool:
        agent, mark, number = instance.partition(ITEM_MARK)
        return _has_ended(self, instance) or bool(mark and int(number) <= self.get(DONE + agent, 0))


def _has_ended(notes: Mapping[str, Any], instance: str) -> bool:
    return POSITION + instance in notes and notes[POSITION + instance]["place"] is None
