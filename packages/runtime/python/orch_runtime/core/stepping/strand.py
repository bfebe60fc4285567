"""A strand is one line of execution in a stepped run: the graph, one clone on its thread, or one try of a Task."""

from __future__ import annotations

import sys
from collections.abc import Callable, Container
from contextvars import ContextVar
from typing import Any, ParamSpec, Protocol, TypeAlias, TypeVar

from ..memory.owners import Owner
from ..stopping import Stopped, is_cleaning_up

P = ParamSpec("P")
T = TypeVar("T")

Place: TypeAlias = tuple[Owner, str]
"""One variable of the graph or of one instance."""


class Turn(Protocol):
    """What keeps a strand in order with those that run beside it."""

    has_come: bool
    held: list[str]
    """Output that waits for the turn."""
    guarded: Container[Place]
    """The variables that it may use only in its turn."""
    never_changed: Container[int]
    """The ids of objects that other strands can reach, and none can change."""

    def wait(self, at: Place | None = None) -> None: ...

    def check(self) -> None:
        """Raise if the turn will never come."""

    def seconds_waited(self) -> float: ...


class Console(Protocol):
    reader_is_gone: bool
    """As after `| head`. No Task is to blame for what fails from then on."""

    def write(self, strand: Strand, text: str) -> None: ...

    def ask(self, strand: Strand, prompt: str) -> str: ...


class Strand:
    def __init__(self, console: Console, instance: str | None = None, turn: Turn | None = None) -> None:
        self.console = console
        self.instance = instance
        self.turn = turn
        self.task: str | None = None
        """The Task that it has begun since the last step."""
        self.touched: dict[Place, None] = {}
        """The variables that were read or assigned since the last step, in order."""
        self.stopped: BaseException | None = None
        """Raised again at each further step, in case a Func's bare `except` swallowed it."""
        self.limit_reached: BaseException | None = None
        """If a Func catches this error, its Task goes on, but it does not count as done."""
        self.trial: Strand | None = None
        """The try that is at work in its place."""
        self.on_touch: Callable[[Place], None] | None = None
        """Is told of each use of a variable, just before it."""
        self.notes: dict[type, Any] = {}

    def note(self, kind: type[T]) -> T:
        """Return what a feature keeps about this strand. A try starts with none, and hands its own back."""
        if kind not in self.notes:
            self.notes[kind] = kind()
        kept: T = self.notes[kind]
        return kept

    def touch(self, place: Place) -> None:
        if self.stopped:
            raise self.stopped
        if place not in self.touched:
            if self.turn and place in self.turn.guarded:
                self.wait_for_turn(place)
            self.touched[place] = None
        if self.on_touch:
            self.on_touch(place)

    def check(self) -> None:
        if ending := self.stopped or self.limit_reached:
            raise ending

    def is_heard(self) -> bool:
        """Like `check`, but a `finally` block of stopped work goes on past its output and its calls."""
        if self.stopped and not is_cleaning_up(sys.exc_info()[1]):
            raise self.stopped
        return not self.stopped

    def wait_for_turn(self, at: Place | None = None) -> None:
        if self.turn:
            try:
                self.turn.wait(at)
            except Stopped as stop:
                self.stopped = self.stopped or stop
        if self.stopped:
            raise self.stopped


current: ContextVar[Strand | None] = ContextVar("strand", default=None)


def within(strand: Strand | None, action: Callable[P, T], /, *arguments: P.args, **keywords: P.kwargs) -> T:
    """Call `action` as part of a strand, or with None as the host's own code."""
    token = current.set(strand)
    try:
        return action(*arguments, **keywords)
    finally:
        current.reset(token)
