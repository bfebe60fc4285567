"""Saves each piece of work that a Task pays for as soon as it is done, and gives it back if that Task runs again.

Each is a note of its own, so that saving one costs the same however many there are. They go when their Task has ended.
"""

from __future__ import annotations

import json
import sys
from collections import Counter, defaultdict
from collections.abc import Callable
from contextvars import ContextVar
from functools import cached_property
from threading import RLock
from typing import Any

from ...core import stopping
from ...core.memory.owners import Agent, Memory, Owner, instance_name
from ...core.services import Services, Work
from ...core.stepping.strand import Place, Strand, current
from ..changes.image import Image
from ..changes.side_effects import SideEffects, find, make_again
from .classes import Classes
from .codec import UnsaveableError
from .parcel import pack, unpack
from .questions import Questions
from .settings import TodaysSettings
from .steps import Steps

_WORK, _TOTALS = "work ", "totals"
_outer_work: ContextVar[str] = ContextVar("outer work", default="")
"""A tool that is given back does not repeat the requests inside it, so those are counted apart from the Task's own."""


class _Watch:
    """What a tool does besides giving a result."""

    def __init__(self, key: str, image: Image, answers_used: int) -> None:
        self.key = key
        self.effects = SideEffects(image)
        self.printed: list[str] = []
        self.answers_before = answers_used
        self.shares_its_task = False
        """Another thread of the Task ran a tool meanwhile, and what each of them did cannot be told apart."""


class _Progress:
    """How far a Task has come with its work."""

    def __init__(self) -> None:
        self.occurrences = Counter[str]()
        self.requests: list[str] = []
        self.doubted: list[str] = []
        self.watches: list[_Watch] = []


class SavedWork:
    def __init__(self, services: Services, memory: Memory, steps: Steps, questions: Questions) -> None:
        self._services = services
        self._memory = memory
        self._steps = steps
        self._questions = questions
        self._lock = steps.lock
        self._classes = Classes(services.program, steps.store.path)
        self._queue_to_save = RLock()
        self._keys: defaultdict[str, set[str]] = defaultdict(set)
        """By instance."""
        for key, note in steps.notes.items():
            if key.startswith(_WORK):
                self._keys[note["instance"]].add(key)
        services.totals |= steps.notes.get(_TOTALS, {})
        services.around_work.append(self._around_work)
        services.on_doubt.append(self._doubt)

    def printed(self, strand: Strand, text: str) -> None:
        for watch in strand.notes[_Progress].watches if _Progress in strand.notes else ():
            watch.printed.append(text)

    def step_done(self, strand: Strand, is_past_its_work: bool) -> None:
        if (strand.notes.pop(_Progress, None) or is_past_its_work) and self._keys:
            for key in self._keys.pop(strand.instance or "", ()):
                self._steps.note(key, None)

    def step_failed(self, strand: Strand) -> None:
        if _Progress in strand.notes and (doubted := strand.notes[_Progress].doubted) and not self._steps.broken:
            with self._lock:
                for key in doubted:
                    self._steps.note(key, None)
                self._steps.save()

    def _doubt(self, count: int) -> None:
        if strand := current.get():
            progress = strand.note(_Progress)
            progress.doubted += progress.requests[-count:]

    def _around_work(self, work: Work, perform: Callable[[], object]) -> object:
        strand = current.get()
        if not strand:
            return perform()
        strand.check()
        key = self._key_for(work, strand)
        note = self._steps.notes.get(key)
        if note and self._questions.has_answers(strand, note.get("asked", (0,))[0]):
            try:
                return self._give_back(note, work, strand)
            except LookupError:
                print(f"note: a tool of `{work.asker}` runs again: the memory that it changed differs", file=sys.stderr)
        if work.kind == "request":
            result = perform()
            self._save(key, strand, result, None)
            return result
        return self._run_tool(key, strand, perform)

    def _key_for(self, work: Work, strand: Strand) -> str:
        from hashlib import sha256

        text = json.dumps([strand.instance, _outer_work.get(), work.kind, work.request], default=str)
        digest = sha256(text.encode()).hexdigest()[:32]
        with self._lock:
            progress = strand.note(_Progress)
            progress.occurrences[digest] += 1
            key = f"{_WORK}{digest} {progress.occurrences[digest]}"
            progress.requests += [key] if work.kind == "request" else []
        return key

    def _run_tool(self, key: str, strand: Strand, perform: Callable[[], object]) -> object:
        watch = _Watch(key, self._steps.image, self._questions.progress(strand)[0])
        watches = strand.note(_Progress).watches

        def before_use_of(place: Place) -> None:
            with self._lock:
                for each in watches:
                    each.effects.before_use_of(place)

        with self._lock:
            for other in watches:
                if other.key not in _outer_work.get():
                    other.shares_its_task = watch.shares_its_task = True
            watches.append(watch)
            strand.on_touch = before_use_of
        token = _outer_work.set(_outer_work.get() + key)
        try:
            result = perform()
        finally:
            _outer_work.reset(token)
            with self._lock:
                watches.remove(watch)
                strand.on_touch = before_use_of if watches else None
        if stopping.signal_number:
            # The tool may have swallowed the Ctrl-C, and then it has not done its work.
            raise KeyboardInterrupt
        self._save(key, strand, result, watch)
        return result

    def _save(self, key: str, strand: Strand, result: object, watch: _Watch | None) -> None:
        with self._lock:
            strand.check()
            effects = watch.effects if watch else SideEffects(self._steps.image)
            edits, printed = effects.edits(), "".join(watch.printed) if watch else ""
            if watch and watch.shares_its_task and edits:
                return
            try:
                note = pack((result, edits, printed), effects.path_of, self._steps.kept_out)
            except (UnsaveableError, RecursionError):
                # If the value is still in memory when the Task ends, the run fails there and says which it is.
                return
            answers_used, shown = self._questions.progress(strand)
            if watch and answers_used > watch.answers_before:
                note["asked"] = [answers_used - watch.answers_before, shown]
                self._questions.pass_over(strand, 0, shown)
            self._keys[strand.instance or ""].add(key)
            self._steps.note(key, note | {"instance": strand.instance or ""})
            self._steps.note(_TOTALS, dict(self._services.totals))
            saves_before = self._steps.saves
        # Those that queue here have made their notes, so one commit serves them all.
        with self._queue_to_save, self._lock:
            if self._steps.saves == saves_before:
                self._steps.save()

    def _give_back(self, note: dict[str, Any], work: Work, strand: Strand) -> object:
        def owner_of(instance: str | None) -> Owner:
            caller = work.caller
            return caller if isinstance(caller, Agent) and instance_name(caller) == instance else self._owners[instance]

        answers, shown = note.get("asked", (0, 0))
        if answers:
            strand.wait_for_turn()
        result, edits, printed = unpack(note, lambda path: find(path, owner_of), self._settings, self._classes)
        make_again(edits, owner_of)
        if printed:
            strand.console.write(strand, printed)
        if answers:
            self._questions.pass_over(strand, answers, shown)
        return result

    @cached_property
    def _owners(self) -> dict[str | None, Owner]:
        return self._memory.by_name()

    @cached_property
    def _settings(self) -> TodaysSettings:
        return TodaysSettings(self._services.settings.values, self._steps.store.path)
