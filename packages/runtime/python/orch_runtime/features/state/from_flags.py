"""What `--state` and `--resume` ask for."""

from __future__ import annotations

import os
import sys
from argparse import Namespace

from ...core.errors import WRONG_USAGE, OrchError, WaitingForAnswer
from ...core.program import Program
from .checkpoints import StateFile
from .saved_run import DIRECTORY, FINISHED, QUESTION, STARTED, SavedRun, open_for_new_run, open_to_resume, question_of
from .surroundings import directory_today, enter, surroundings_of, working_directory
from .terminal import can_ask_terminal

_KEPT_FOR_RESUME = ("max_passes", "jobs", "executor", "ray_address", "result", "model", "max_calls", "max_tokens")


def state_file_from(program: Program, flags: Namespace) -> StateFile:
    """A resume also fills in the flags that the run keeps, and enters its working directory."""
    about = surroundings_of(program)
    if flags.state:
        return StateFile(open_for_new_run(flags.state), about | _kept(flags) | {"given": bool(flags.set)})
    saved = open_to_resume(flags.resume, flags.salvage)
    try:
        _check_can_go_on(saved, flags)
        directory = _return_to_directory(saved, program, flags)
    except BaseException:
        saved.store.close()
        raise
    for flag, value in saved.about["options"].items():
        if getattr(flags, flag) is None:
            setattr(flags, flag, value)
    about |= _kept(flags) | {"directory": working_directory()}
    said = flags.answer, flags.accept_reworded, flags.accept_changed_settings
    return StateFile(saved.store, about, saved, *said, directory)


def _check_can_go_on(saved: SavedRun, flags: Namespace) -> None:
    notes = saved.saved.notes
    if saved.about.get("given") and STARTED not in notes:
        message = f"the run in {flags.resume} failed before it had the values of --set"
        raise OrchError("usage", message, "start it again with the same --state", status=WRONG_USAGE)
    if FINISHED in notes and flags.answer is None and not flags.result:
        print(f"The run in {flags.resume} has finished, so there is nothing to resume.", file=sys.stderr)
        raise SystemExit(0)
    if flags.answer is not None and (FINISHED in notes or QUESTION not in notes):
        state = "has finished" if FINISHED in notes else "is not waiting for an answer"
        raise OrchError("usage", f"the run in {flags.resume} {state}", "leave out --answer", status=WRONG_USAGE)
    if flags.answer is None and QUESTION in notes and not can_ask_terminal():
        _keep_new_options(saved, flags)
        raise WaitingForAnswer(question_of(notes), flags.resume)


def _keep_new_options(saved: SavedRun, flags: Namespace) -> None:
    """They hold for the resume that brings the answer. A file that needs --salvage is left as it is until then."""
    given = {flag: value for flag in _KEPT_FOR_RESUME if (value := getattr(flags, flag)) is not None}
    options = saved.about["options"] | given
    if options != saved.about["options"] and not (saved.is_damaged or saved.store.lacks_wal):
        saved.store.replace_header(saved.about | {"options": options})


def _return_to_directory(saved: SavedRun, program: Program, flags: Namespace) -> str | None:
    """Enter the directory that the run began in, for its `.env` and imports. Return the one that a Func moved to."""
    if flags.working_directory:
        first, latest = os.path.abspath(flags.working_directory), None
    else:
        latest = directory_today(saved.saved.notes.get(DIRECTORY, {}).get("path"), saved.about, program)
        first = directory_today(saved.about.get("directory"), saved.about, program) or os.curdir
    # Paths that the user typed just now are meant from where they are.
    flags.trace = flags.trace and os.path.abspath(flags.trace)
    enter(first)
    return latest


def _kept(flags: Namespace) -> dict[str, object]:
    return {"options": {flag: getattr(flags, flag) for flag in _KEPT_FOR_RESUME}}
