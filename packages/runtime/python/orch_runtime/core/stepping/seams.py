"""Where features plug into a stepped run, and what they are handed there.

An `around_…` seam is a list of functions, the outermost first. Each gets the subject and `proceed`, which runs the
rest. It may call `proceed` once, again, or not at all.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from functools import partial
from typing import Literal, NamedTuple, Protocol, TypeAlias, TypeVar

from ..hooks import FuncCall
from ..lineup import Lineup, Member
from ..memory.owners import Agent
from ..routes.route import Route, Rule
from .strand import Place, Strand

S = TypeVar("S")
R = TypeVar("R")

Proceed: TypeAlias = Callable[[], None]
Around: TypeAlias = Callable[[S, Callable[[], R]], R]
SpanKind: TypeAlias = Literal["agent", "task", "func"]


class Position(NamedTuple):
    """How far the graph, or one instance in the graph's current firing, has come."""

    place: Sequence[int] | None
    """The route's cursor, which is empty before the route and among its handlers. None when the route has ended."""
    firing: int | None = None
    """The index of a rule that the cursor has passed, and whose target has not finished."""
    clone: int | Sequence[int | None] | None = None
    """The clone that this rule chose, if it names one. For a rule with `targets`, the same for each."""
    error: str | None = None
    """`agentError`, if that rule is an `on_error`."""


class Firing(NamedTuple):
    """A rule of the graph runs more than one instance."""

    lineup: Lineup
    run_member: Callable[[Strand, Member], None]
    strand: Strand


class Policy(NamedTuple):
    retries: int
    timeout: float | None


class TaskRun(NamedTuple):
    strand: Strand
    name: str
    policy: Policy | None
    has_handler: bool
    """Whether an `on_error` rule would take its failure."""


class Call(NamedTuple):
    strand: Strand
    name: str
    body: Callable[..., object]
    number: int
    """Its place among the program's Funcs, by which another process can find it."""
    caller: Agent
    arguments: tuple[object, ...]
    keywords: Mapping[str, object]
    described: FuncCall | None
    """None for arguments that do not fit, so that Python gets to raise its own error."""


class CallSeam(NamedTuple):
    """A Func that awaits leaves its event loop for a call that is taken, so each says first which it takes."""

    takes: Callable[[Call], bool]
    around: Around[Call, object]


class Step(NamedTuple):
    """What a strand has done to these variables is final, and it has come this far."""

    strand: Strand
    touched: Mapping[Place, None]
    position: Position
    ends_a_task: bool
    gone: Agent | None = None
    """An instance for an item, which ends with this step."""


class Span(Protocol):
    result: object


class Observer(Protocol):
    """Is told what happens, and changes nothing."""

    def rule(self, strand: Strand, route: Route, rule: Rule, fired: bool) -> None: ...

    def handled(self, error: BaseException) -> None: ...

    def span(self, strand: Strand, kind: SpanKind, name: str, **details: object) -> AbstractContextManager[Span]: ...


class Seams:
    def __init__(self) -> None:
        self.around_run: list[Around[Strand, None]] = []
        self.around_setup: list[Around[Strand, None]] = []
        """Giving memory its first values, once the program is defined."""
        self.around_firing: list[Around[Firing, None]] = []
        self.around_agent: list[Around[Strand, None]] = []
        self.around_task: list[Around[TaskRun, None]] = []
        self.on_failed_task: list[Callable[[TaskRun, BaseException], None]] = []
        """These are called after its last try."""
        self.around_call: list[CallSeam] = []
        self.on_step: list[Callable[[Step], None]] = []
        """These are called under the run's lock."""
        self.on_end: list[Callable[[int], None]] = []
        """These get the status. If the program will not stop, they are called from another thread."""
        self.observer: Observer | None = None
        self.resume_at: Callable[[str | None], Position | None] | None = None


def through(layers: Sequence[Around[S, R]], subject: S, work: Callable[[], R]) -> R:
    for layer in reversed(layers):
        work = partial(layer, subject, work)
    return work()
