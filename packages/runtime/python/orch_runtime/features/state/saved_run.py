"""Opens a state file for a new run or for resuming, or says why it cannot be."""

from __future__ import annotations

import os
from typing import Any, NamedTuple

from ...core.errors import WRONG_USAGE, OrchError, resume_command
from .codec import decode
from .journal import Saved
from .question import Question
from .store import Store

FINISHED, STARTED, QUESTION, ANSWERS, DIRECTORY = "finished", "started", "question", "answers", "directory"
"""The keys of the notes on a whole run."""


class SavedRun(NamedTuple):
    store: Store
    about: dict[str, Any]
    saved: Saved
    is_damaged: bool


def holds_a_run(path: str) -> bool:
    """A damaged file counts, so that it is not started afresh."""
    if not os.path.isfile(path):
        return False
    store = Store(path, create=True)
    rows, whole = store.read()
    store.close()
    return not whole or STARTED in Saved(rows[1:]).notes


def open_for_new_run(path: str) -> Store:
    store = Store(path, create=True)
    rows, whole = store.read()
    notes = Saved(rows[1:]).notes
    if whole and not notes and not store.lacks_wal:
        store.last_number = 0
        return store
    store.close()
    if store.lacks_wal:
        raise store.parted(can_salvage=len(rows) > 1)
    if not whole:
        raise store.damaged()
    if FINISHED in notes:
        hint = "to run the program again, name another file or delete this one"
        raise OrchError("state-finished", f"{path} holds a run that has finished", hint, status=WRONG_USAGE)
    hint = f"go on with `{resume_command(path)}`, or delete the file to start again"
    raise OrchError("state-unfinished", f"{path} holds a run that has not finished", hint, status=WRONG_USAGE)


def open_to_resume(path: str, salvage: bool) -> SavedRun:
    store = Store(path, create=False)
    rows, whole = store.read()
    if len(rows) > 1 and (salvage or (whole and not store.lacks_wal)):
        return SavedRun(store, rows[0], Saved(rows[1:]), not whole)
    store.close()
    if store.lacks_wal:
        raise store.parted(can_salvage=len(rows) > 1)
    if whole:
        raise OrchError(
            "state-file", f"{path} holds no run yet", "start one with `orch run --state`", status=WRONG_USAGE
        )
    if len(rows) > 1:
        raise store.damaged(
            f"it is whole up to step {store.last_number}: --salvage goes on from there, and later Tasks run again"
        )
    raise store.damaged()


def replace_damaged(store: Store) -> Store:
    """Move a damaged file aside, under a name that is free, and start a new one in its place."""
    store.close()
    aside = store.real_path + ".damaged"
    while os.path.lexists(aside):
        aside += "~"
    os.rename(store.real_path, aside)
    return Store(store.path, create=True, real_path=store.real_path)


def question_of(notes: dict[str, Any]) -> str:
    return Question.from_note(decode(notes[QUESTION], lambda _: None, lambda name, *_: f"[secret {name}]")).prompt
