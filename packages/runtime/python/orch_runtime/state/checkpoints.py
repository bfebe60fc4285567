"""Saves a run's memory and position together, and brings them back. The run's lock is held for every write."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from .. import process
from ..errors import OrchError, WaitingForAnswer
from ..memory import instance_name
from ..secrets import Secrets, is_credential
from ..watch.image import Changes
from ..watch.position import Position
from ..watch.strand import Stopped, Strand
from ..watch.streams import ask_the_terminal
from ..watch.watched_memory import poke
from .codec import Encoder, decode
from .journal import OUTPUT, POSITION, apply_note, forget_instances, memory_entries
from .saved_run import ANSWERS, FINISHED, QUESTION, STARTED, SavedRun, replace_damaged
from .shape import check_fit, shape_of
from .store import Store

if TYPE_CHECKING:
    from ..watch.watched_run import WatchedRun

_SMALLEST_REWRITE = 1 << 20
_to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Checkpoints:
    def __init__(
        self, store: Store, options: Mapping[str, object], resuming: SavedRun | None = None, answer: str | None = None
    ) -> None:
        self.resuming = resuming
        self._store = store
        self._options = options
        self._answer = answer
        self._notes: dict[str, Any] = {}
        self._resumed_at: dict[str, Any] = {}
        self._unsaved: list[object] = []
        self._bytes_until_rewrite = 0
        self._broken: BaseException | None = None
        """Once a step is lost, no later one may be saved."""

    def restore(self, run: WatchedRun) -> bool:
        """Take up a run whose program is defined, and say whether its memory was restored."""
        self._run = run
        assert run.image
        self._image = run.image
        secrets = Secrets(run.settings).names.items()
        own = {
            value: name for value, name in secrets if name in run.settings or is_credential(name) or _is_read(name, run)
        }
        self._encoder = Encoder(run.image.cells, own)
        entry = os.path.join(run.program.folder, run.program.entry)
        self._about = {"entry": entry, "options": self._options, "shape": shape_of(run)}
        if self.resuming:
            self._restore(self.resuming)
        if STARTED not in self._notes:
            self._rewrite()
        return STARTED in self._notes

    def _restore(self, resuming: SavedRun) -> None:
        check_fit(resuming.about["shape"], shape_of(self._run), self._store.path)
        owners = {instance_name(owner) or "": owner for owner in self._run.owners()}
        for (instance, name), value in resuming.saved.memory(self._run.setting).items():
            poke((owners[instance], name), value)
        self._notes = {
            key: decode(value, lambda _: None, self._run.setting) for key, value in resuming.saved.notes.items()
        }
        if self._answer is not None:
            self._notes[ANSWERS] = (*self._notes.get(ANSWERS, ()), (self._notes.pop(QUESTION), self._answer))
        # If the question is still open, the Task will ask it again.
        self._notes.pop(QUESTION, None)
        self._resumed_at = dict(self._notes)
        if resuming.is_damaged:
            self._store = replace_damaged(self._store)

    def begin(self) -> None:
        self._notes[STARTED] = True
        self._use_up_answers(self._run.main)
        self._rewrite()

    def take_position(self, instance: str | None) -> Position | None:
        position = self._resumed_at.pop(POSITION + (instance or ""), None)
        return position and Position(*position)

    def catch_up(self, strand: Strand) -> bool:
        """Release the output that a clone had held back before the run stopped, and say whether it had finished."""
        instance = strand.instance or ""
        with self._run.lock:
            if held := self._resumed_at.pop(OUTPUT + instance, None):
                self._run.write_in_turn(strand, held)
                if not (strand.turn and strand.turn.held):
                    self._run.deliver("", flush=True)
                    self.output_released(instance)
            position = self._resumed_at.get(POSITION + instance)
            return bool(position and position[0] is None and self._resumed_at.pop(POSITION + instance))

    def record(self, strand: Strand, changes: Changes, position: Position, save: bool) -> None:
        if process.interrupted:
            # A Func swallowed the Ctrl-C, so this Task may not have done its work.
            raise KeyboardInterrupt
        try:
            self._unsaved += memory_entries(changes, self._image, self._encoder)
        except BaseException as error:
            self._broken = error
            raise
        if strand.instance is None:
            self._unsaved.append(["firing"])
            forget_instances(self._notes)
        self._note(POSITION + (strand.instance or ""), (position.place, position.firing, position.clone))
        if strand.turn and strand.turn.held:
            self._note(OUTPUT + strand.turn.clone.agent_id, "".join(strand.turn.held))
        self._use_up_answers(strand)
        if save:
            self._save()

    def output_released(self, instance: str) -> None:
        if OUTPUT + instance in self._notes:
            self._note(OUTPUT + instance, None)
            self._save()

    def step_failed(self, strand: Strand, error: BaseException) -> None:
        """An answer may be what made the Task fail, so its questions will be asked again."""
        if isinstance(error, Exception) and strand.answers_used and not self._broken:
            first_question = self._notes[ANSWERS][0][0]
            self._use_up_answers(strand)
            self._save_note(QUESTION, first_question)

    def ask(self, strand: Strand, prompt: str) -> str:
        """Give the answers that this Task already had, and then the terminal's, or else stop to wait for one."""
        answers = self._notes.get(ANSWERS, ())
        if strand.answers_used < len(answers):
            asked, answer = answers[strand.answers_used]
            if asked != prompt:
                print(
                    "warning: the Task ran again and worded its question differently; the answer stands",
                    file=sys.stderr,
                )
        elif can_ask_terminal():
            answer = ask_the_terminal(prompt)
            self._save_note(ANSWERS, (*answers, (prompt, answer)))
        else:
            self._save_note(QUESTION, prompt)
            strand.stopped = WaitingForAnswer(prompt, self._store.path)
            raise strand.stopped
        strand.answers_used += 1
        return str(answer)

    def finish(self) -> None:
        self._save_note(FINISHED, True)

    def resumable_from(self) -> str | None:
        under_way = STARTED in self._notes and FINISHED not in self._notes and not self._store.is_empty
        return self._store.path if under_way else None

    def close(self) -> None:
        self._broken = Stopped()
        self._store.close()

    def _use_up_answers(self, strand: Strand) -> None:
        if strand.answers_used:
            strand.answers_used = 0
            self._note(ANSWERS, None)

    def _note(self, key: str, value: object) -> None:
        apply_note(self._notes, key, value)
        self._unsaved.append(["note", key, self._encoder.value(value)])

    def _save_note(self, key: str, value: object) -> None:
        with self._run.lock:
            self._note(key, value)
            self._save()

    def _save(self) -> None:
        if self._broken:
            raise self._broken
        step, self._unsaved = _to_json(self._unsaved), []
        self._bytes_until_rewrite -= len(step)
        try:
            if self._bytes_until_rewrite < 0:
                self._rewrite()
            else:
                self._store.append(step)
        except OrchError as error:
            self._broken = error
            raise

    def _rewrite(self) -> None:
        """Put one step in place of all. It is due when they outweigh it, so its cost is spread over them."""
        everything = Changes(list(self._image.values), [cell for cell, held in self._image.holders.items() if held])
        entries = memory_entries(everything, self._image, self._encoder)
        step = _to_json(entries + [["note", key, self._encoder.value(value)] for key, value in self._notes.items()])
        self._store.rewrite(self._about, step)
        self._unsaved, self._bytes_until_rewrite = [], max(2 * len(step), _SMALLEST_REWRITE)


def can_ask_terminal() -> bool:
    return bool(sys.stdin and sys.stdin.isatty())


def _is_read(name: str, run: WatchedRun) -> bool:
    """Of the process's many variables, only those that the program names are likely to be what memory holds."""
    return name in run.program.python
