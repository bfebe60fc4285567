"""Saves a run's memory and position together, and brings them back."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from threading import RLock
from typing import Any, NamedTuple

from ...core import stopping
from ...core.errors import LimitError, OrchError, WaitingForAnswer, status_of
from ...core.memory.owners import Memory
from ...core.services import Services
from ...core.stepping.console import RunConsole
from ...core.stepping.seams import Proceed, Step, TaskRun
from ...core.stepping.strand import Strand
from ..changes.image import Changes
from ..changes.tracker import Tracker
from .declarations import DeclaredValues
from .journal import OUTPUT
from .positions import ResumedAt, fold_finished_items, note_position, note_unfinished_task
from .questions import Questions, take_answer
from .restoring import restore
from .saved_run import DIRECTORY, FINISHED, STARTED, SavedRun, replace_damaged
from .saved_work import SavedWork
from .settings import KeptOut
from .shape import shape_of
from .steps import Steps
from .store import Store
from .surroundings import enter, working_directory


class StateFile(NamedTuple):
    store: Store
    about: Mapping[str, object]
    resuming: SavedRun | None = None
    """The rest is what the user said in resuming it."""
    answer: str | None = None
    accept_reworded: bool = False
    accept_changed_settings: bool = False
    directory: str | None = None
    """Where the run was at work, if a Func had left the directory that it began in."""


class Checkpoints:
    _steps: Steps
    _questions: Questions
    _work: SavedWork

    def __init__(self, file: StateFile, tracker: Tracker, console: RunConsole, lock: RLock) -> None:
        self._file, self._store = file, file.store
        self._tracker = tracker
        self._console = console
        self._lock = lock
        self._notes: dict[str, Any] = {}
        self.resumed_at = ResumedAt()
        console.answer = self._ask
        console.on_release.append(self._output_released)

    def around_run(self, _: Strand, proceed: Proceed) -> None:
        try:
            proceed()
        except SystemExit as request:
            if self.resumable_from() and not status_of(request):
                self._finish()
            raise
        self._finish()

    def around_setup(
        self, services: Services, memory: Memory, given: Callable[[], Iterable[str]], main: Strand, proceed: Proceed
    ) -> None:
        """`given` names the globals whose first values came from outside the program."""
        kept_out = KeptOut(services.settings.values, services.program.python)
        file = self._file
        declared = DeclaredValues(file.resuming.about.get("declared", {}) if file.resuming else {}, kept_out.mask)
        if saved := file.resuming:
            notes = restore(saved, services.program, memory, services.settings, declared, file.accept_changed_settings)
            take_answer(notes, file.answer)
            self._notes = notes
            self.resumed_at.update(notes)
            if saved.is_damaged:
                self._store = replace_damaged(self._store)
            enter(file.directory)
        if FINISHED in self._notes:
            # It was resumed only for its result.
            raise SystemExit(0)
        about = {**file.about, "shape": shape_of(memory), "declared": declared.checksums}
        image = self._tracker.image
        self._steps = Steps(self._store, about, image, kept_out, self._lock, self._notes)
        self._questions = Questions(self._steps, self._console.ask_the_terminal, file.accept_reworded)
        self._work = SavedWork(services, memory, self._steps, self._questions)
        self._console.on_write += [self._questions.printed, self._work.printed]
        if STARTED in self._notes:
            self._tracker.take_in_everything()
        else:
            self._steps.rewrite()
            proceed()
            declared.note(image.values, given())
        self._step_done(main, is_past_its_questions=STARTED not in self._notes)
        self._steps.note(STARTED, True)
        self._steps.rewrite()

    def _step_done(self, strand: Strand, is_past_its_questions: bool) -> None:
        self._questions.step_done(strand, is_past_its_questions)
        self._work.step_done(strand, is_past_its_questions)
        here = working_directory()
        elsewhere = None if here == self._file.about["directory"] else {"path": here}
        if elsewhere != self._notes.get(DIRECTORY):
            self._steps.note(DIRECTORY, elsewhere)

    def around_agent(self, strand: Strand, proceed: Proceed) -> None:
        """Give back the output that a clone had held when the run stopped, and skip one that had finished."""
        instance = strand.instance or ""
        with self._lock:
            if held := self.resumed_at.take_output(instance):
                if strand.turn and not strand.turn.has_come:
                    strand.turn.held.append(held)
                else:
                    self._console.release(strand, held)
            if self.resumed_at.has_finished(instance):
                return
        proceed()

    def task_failed(self, task: TaskRun, error: BaseException) -> None:
        # No answer and no reply is to blame for a limit.
        if isinstance(error, Exception) and not isinstance(error, LimitError) and not task.has_handler:
            self._questions.step_failed(task.strand)
            self._work.step_failed(task.strand)
        if isinstance(error, Exception | WaitingForAnswer):
            with self._lock:
                note_unfinished_task(self._steps, task.strand.instance or "", task.name)

    def try_failed(self, trial: Strand, *_: object) -> None:
        """The next try pays again: that is what it is for."""
        with self._lock:
            self._work.step_done(trial, is_past_its_work=True)

    def record(self, step: Step, changes: Changes) -> None:
        strand, _, position, ends_a_task, gone = step
        steps, instance = self._steps, strand.instance or ""
        if stopping.signal_number:
            # A Func may have swallowed the Ctrl-C, and then its Task has not done its work.
            raise KeyboardInterrupt
        steps.add_changes(changes)
        if not instance:
            steps.add_firing()
            self.resumed_at.clear()
        note_position(steps, instance, position)
        if strand.turn and strand.turn.held:
            steps.note(OUTPUT + instance, "".join(strand.turn.held))
        if gone:
            steps.add_gone(instance)
            fold_finished_items(steps, instance)
        # An instance that notes a firing is about to run that Task, and the graph is done with its conditions.
        self._step_done(strand, ends_a_task or not instance or (position.firing is None and position.place != ()))
        if ends_a_task:
            steps.save()

    def _output_released(self, strand: Strand) -> None:
        if (key := OUTPUT + (strand.instance or "")) in self._notes:
            self._steps.note(key, None)
            fold_finished_items(self._steps, strand.instance or "")
            self._steps.save()

    def _ask(self, strand: Strand, prompt: str) -> str:
        if not hasattr(self, "_questions"):
            hint = "give the variable a plain value, and ask in a Task"
            raise OrchError("state-mismatch", "a variable that is new to a saved run cannot ask for its value", hint)
        return self._questions.ask(strand, prompt)

    def _finish(self) -> None:
        self._steps.note(FINISHED, True)
        self._steps.save()

    def resumable_from(self) -> str | None:
        return self._store.path if STARTED in self._notes and FINISHED not in self._notes else None

    def close(self, _status: int) -> None:
        with self._lock:
            if hasattr(self, "_steps"):
                self._steps.broken = stopping.Stopped()
            self._store.close()
