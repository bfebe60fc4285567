"""Makes the events of a run, and hands them to its listeners one at a time."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import datetime, timezone
from itertools import count
from threading import RLock
from time import perf_counter
from typing import cast

from ...core.memory.owners import Batch, Memory, Owner, instance_name
from ...core.program import Program
from ...core.report.failure import describe_failure, summarize
from ...core.report.render import printable, render
from ...core.routes.route import Route, Rule
from ...core.secrets import Secrets
from ...core.settings import Settings
from ...core.stepping.seams import Proceed, SpanKind, Step
from ...core.stepping.strand import Place, Strand, current, within
from ...core.stepping.watched_memory import peek
from ...core.stopping import is_failure
from ..changes.cells import ATOMS, Splice
from ..changes.image import Changes, Image
from .events import EVENTS_VERSION, Event, Json, Listener
from .values import to_json

_open_span: ContextVar[int | None] = ContextVar("span", default=None)


class _Span:
    result: object = None


class _OpenLine:
    text = ""


class _Onlooker(Strand):
    """Reads memory for an event, and so must neither wait nor leave a mark."""

    def touch(self, place: Place) -> None:
        if self.turn and not self.turn.has_come and place in self.turn.guarded:
            raise LookupError(place)


class Emitter:
    def __init__(
        self, program: Program, settings: Settings, lock: RLock, listeners: Sequence[Listener], resumed: bool
    ) -> None:
        self._program = program
        self._settings = settings
        self._lock = lock
        self._listeners = listeners
        self._resumed = resumed
        self._complained = False
        self._started = perf_counter()
        self._span_numbers = count(1)
        self._secrets = Secrets(settings.values)
        self._known = self._sources_of_secrets()

    def around_run(self, _: Strand, proceed: Proceed) -> None:
        _open_span.set(None)
        date = datetime.now(timezone.utc).isoformat(timespec="milliseconds")
        project, entry = os.path.basename(self._program.env_folder), self._program.entry
        self._emit("run-start", version=EVENTS_VERSION, project=project, entry=entry, date=date, resumed=self._resumed)
        try:
            proceed()
        except BaseException as error:
            if is_failure(error):
                self.error(error)
            raise

    def on_end(self, status: int) -> None:
        with self._lock:
            self._emit("run-end", status=status)
            self._listeners = ()

    def around_setup(self, memory: Memory, _: Strand, proceed: Proceed) -> None:
        def values(owner: Owner) -> dict[str, Json]:
            return {name: self._json(peek((owner, name))) for name in owner._variables}

        proceed()
        shared, *instances = memory.owners()
        self._emit(
            "memory", globals=values(shared), instances={instance_name(each): values(each) for each in instances}
        )

    def rule(self, strand: Strand, route: Route, rule: Rule, fired: bool) -> None:
        reads = self._brief(within(_Onlooker(strand.console, turn=strand.turn), rule.values_read))
        where = {"file": route.file, "line": rule.line, "index": rule.index, "kind": rule.kind}
        words = {
            "text": self.secrets.mask(rule.text),
            "target": rule.target,
            "written": self.secrets.mask(rule.written),
        }
        self._emit("rule", **where, **words, fired=fired, reads=reads)

    @contextmanager
    def span(self, strand: Strand, kind: SpanKind, name: str, **details: object) -> Iterator[_Span]:
        span, parent, started = _Span(), _open_span.get(), perf_counter()
        _open_span.set(next(self._span_numbers))
        shown = {key: self._brief(value) if isinstance(value, dict) else value for key, value in details.items()}
        self._emit("start", kind=kind, name=name, parent=parent, **shown)
        ending: dict[str, Json] = {"outcome": "stopped"}
        try:
            yield span
            ending = {"outcome": "done"}
            if kind == "func":
                ending["result"] = self._json(span.result, brief=True)
        except Exception as error:
            ending = {"outcome": "failed", "error": self.secrets.mask(summarize(error))}
            raise
        finally:
            if kind != "func":
                self._end_line(strand)
            self._emit("end", kind=kind, name=name, duration=round(perf_counter() - started, 6), **ending)
            _open_span.set(parent)

    def changed(self, image: Image, _: Step, changes: Changes) -> None:
        appended: dict[Place, list[object] | None] = {}
        for cell, splices in changes.spliced:
            for place in image.true_holders(cell):
                only_change = place not in appended and image.values[place] is cell.container
                appended[place] = _appended(cell.container, splices) if only_change else None
        for place, old in changes.assigned.items():
            new = image.values[place]
            if not (type(old) is type(new) and type(new) in ATOMS and old == new):
                appended[place] = None
        for (owner, name), items in appended.items():
            if isinstance(owner, Batch):
                continue
            value = {"append": self._json(items)} if items else {"value": self._json(image.values[owner, name])}
            self._emit("change", owner=instance_name(owner), name=name, **value)

    def output(self, strand: Strand, text: str) -> None:
        line = strand.note(_OpenLine)
        lines, newline, line.text = (line.text + text).rpartition("\n")
        if newline:
            for whole in self.secrets.mask(lines).split("\n"):
                self._emit("log", text=whole)

    def _end_line(self, strand: Strand) -> None:
        if strand.note(_OpenLine).text:
            self.output(strand, "\n")

    def retry(self, trial: Strand, task: str, attempt: int, delay: float, error: BaseException) -> None:
        self._end_line(trial)
        self._emit(
            "retry", task=task, attempt=attempt, delay=round(delay, 3), error=self.secrets.mask(summarize(error))
        )

    def wait(self, place: Place, reason: str) -> None:
        self._emit("wait", owner=instance_name(place[0]), name=place[1], reason=reason)

    def announced(self, event_type: str, facts: Mapping[str, object], values: Mapping[str, object]) -> None:
        self._emit(event_type, **facts, **{name: self._json(value) for name, value in values.items()})

    def handled(self, error: BaseException) -> None:
        self.error(error, "handled")

    def error(self, error: BaseException, event_type: str = "error") -> None:
        failure = describe_failure(error, self._program, self._settings.values)
        frames = [{"file": f.file, "line": f.line, "text": f.text, "label": f.label} for f in failure.frames]
        what = {"code": failure.code, "message": failure.message, "instance": failure.instance, "task": failure.task}
        what["instance"] = ((strand := current.get()) and strand.instance) or what["instance"]
        self._emit(event_type, **what, frames=frames, report=render(failure))

    def _brief(self, values: Mapping[str, object]) -> dict[str, Json]:
        return {name: self._json(value, brief=True) for name, value in values.items()}

    @property
    def secrets(self) -> Secrets:
        """These are worked out anew after `.env` is loaded, and when a Func changes the environment."""
        if (sources := self._sources_of_secrets()) != self._known:
            self._known, self._secrets = sources, Secrets(self._settings.values, earlier=self._secrets)
        return self._secrets

    def _sources_of_secrets(self) -> list[object]:
        # `os.environ` itself would decode each value, for every event.
        return [*self._settings.values.values(), *getattr(os.environ, "_data", os.environ).values()]

    def _json(self, value: object, brief: bool = False) -> Json:
        return to_json(value, self.secrets, brief)

    def _emit(self, event_type: str, **fields: object) -> None:
        strand = current.get()
        with self._lock:
            time = round(perf_counter() - self._started, 6)
            event = {"type": event_type, "time": time, "instance": strand and strand.instance, "span": _open_span.get()}
            for listener in self._listeners:
                try:
                    within(None, listener, cast(Event, event | fields))
                except Exception as error:
                    self._complain(error)

    def _complain(self, error: Exception) -> None:
        if not self._complained:
            self._complained = True
            reason = printable(self.secrets.mask(summarize(error)))
            print(f"warning: an event could not be delivered, and the run goes on: {reason}", file=sys.stderr)


def _appended(container: object, splices: list[Splice]) -> list[object] | None:
    first = splices[0]
    grew = isinstance(container, list) and not first.removed and first.start + len(first.added) == len(container)
    return first.added if grew and len(splices) == 1 else None
