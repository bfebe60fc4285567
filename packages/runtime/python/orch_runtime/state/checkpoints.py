"""Saves a run's memory and position together, and brings them back."""

from __future__ import annotations

import os
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from .. import process
from ..errors import OrchError
from ..memory import instance_name
from ..secrets import Secrets, is_credential
from ..watch.image import Changes
from ..watch.position import Position
from ..watch.strand import Stopped, Strand
from ..watch.watched_memory import poke
from . import questions
from .codec import Encoder, decode
from .journal import OUTPUT, POSITION
from .saved_run import FINISHED, STARTED, SavedRun, replace_damaged
from .shape import check_fit, shape_of
from .steps import Steps
from .store import Store

if TYPE_CHECKING:
    from ..watch.watched_run import WatchedRun


class Checkpoints:
    _steps: Steps

    def __init__(
        self, store: Store, options: Mapping[str, object], resuming: SavedRun | None = None, answer: str | None = None
    ) -> None:
        self.resuming = resuming
        self._store = store
        self._options = options
        self._answer = answer
        self._notes: dict[str, Any] = {}
        self._resumed_at: dict[str, Any] = {}
        """The notes from before, each until the run has come back to it."""

    def restore(self, run: WatchedRun) -> bool:
        """Take up a run whose program is defined, and say whether its memory was restored."""
        assert run.image
        if self.resuming:
            self._restore(run, self.resuming)
        entry = os.path.join(run.program.folder, run.program.entry)
        about = {"entry": entry, "options": self._options, "shape": shape_of(run)}
        self._steps = Steps(self._store, about, run.image, Encoder(run.image.cells, _secrets_of(run)), self._notes)
        if STARTED not in self._notes:
            self._steps.rewrite()
        return STARTED in self._notes

    def _restore(self, run: WatchedRun, resuming: SavedRun) -> None:
        check_fit(resuming.about["shape"], shape_of(run), self._store.path)
        owners = {instance_name(owner) or "": owner for owner in run.owners()}
        secret = partial(_secret_named, run, self._store.path)
        for (instance, name), value in resuming.saved.memory(secret).items():
            poke((owners[instance], name), value)
        self._notes = {key: decode(value, lambda _: None, secret) for key, value in resuming.saved.notes.items()}
        questions.take_answer(self._notes, self._answer)
        self._resumed_at = dict(self._notes)
        if resuming.is_damaged:
            self._store = replace_damaged(self._store)

    def begin(self, main: Strand) -> None:
        self._steps.note(STARTED, True)
        questions.use_up_answers(self._steps, main)
        self._steps.rewrite()

    def take_position(self, instance: str | None) -> Position | None:
        position = self._resumed_at.pop(POSITION + (instance or ""), None)
        return position and Position(**position)

    def catch_up(self, strand: Strand) -> bool:
        """Release the output that a clone had held back before the run stopped, and say whether it had finished."""
        instance = strand.instance or ""
        with strand.run.lock:
            if held := self._resumed_at.pop(OUTPUT + instance, None):
                strand.run.write_in_turn(strand, held)
                if not (strand.turn and strand.turn.held):
                    strand.run.deliver("", flush=True)
                    self.output_released(instance)
            position = self._resumed_at.get(POSITION + instance)
            return bool(position and position["place"] is None and self._resumed_at.pop(POSITION + instance))

    def record(self, strand: Strand, changes: Changes, position: Position, save: bool) -> None:
        if process.interrupted:
            # A Func may have swallowed the Ctrl-C, and then its Task has not done its work.
            raise KeyboardInterrupt
        self._steps.add_changes(changes)
        if strand.instance is None:
            self._steps.add_firing()
        self._steps.note(POSITION + (strand.instance or ""), position._asdict())
        if strand.turn and strand.turn.held:
            self._steps.note(OUTPUT + strand.turn.clone.agent_id, "".join(strand.turn.held))
        questions.use_up_answers(self._steps, strand)
        if save:
            self._steps.save()

    def output_released(self, instance: str) -> None:
        if OUTPUT + instance in self._notes:
            self._steps.note(OUTPUT + instance, None)
            self._steps.save()

    def ask(self, strand: Strand, prompt: str) -> str:
        return questions.ask(self._steps, strand, prompt)

    def step_failed(self, strand: Strand, error: BaseException) -> None:
        if isinstance(error, Exception):
            questions.reopen_questions(self._steps, strand)

    def finish(self) -> None:
        self._steps.note(FINISHED, True)
        self._steps.save()

    def resumable_from(self) -> str | None:
        return self._store.path if STARTED in self._notes and FINISHED not in self._notes else None

    def close(self) -> None:
        if hasattr(self, "_steps"):
            self._steps.broken = Stopped()
        self._store.close()


def _secret_named(run: WatchedRun, path: str, name: str) -> str:
    try:
        return run.setting(name)
    except OrchError:
        message = f"the run in {path} had the value of `{name}` in its memory, and `{name}` is no longer set"
        raise OrchError("missing-setting", message, "a state file holds no secrets: set it again and resume") from None


def _secrets_of(run: WatchedRun) -> dict[str, str]:
    """Resuming needs each of these again, so the process's variables count only where the program may use them."""
    return {
        value: name
        for value, name in Secrets(run.settings).names.items()
        if name in run.settings or is_credential(name) or name in run.program.python
    }
