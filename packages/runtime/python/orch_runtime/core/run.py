"""One run of a program. Generated code knows it as `_orch`."""

from __future__ import annotations

import os
import sys

from .memory import owners
from .program import NOTED_PASSES, Program
from .project_modules import add_project
from .settings import Settings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Mapping
    from contextlib import AbstractContextManager
    from typing import Any

    from .awaiting import EventLoops, Func
    from .coroutines.trail import Fates
    from .lineup import Progress
    from .memory.clones import Clones
    from .memory.views import Views
    from .routes import route
    from .services import Services

CODE_FORMATS = (1, 2)
"""Format 2 added the table of effects."""
DEFAULT_MAX_PASSES = 10_000
CO_COROUTINE = 0x80


async def _nothing() -> None:
    """Gives the class of coroutines, without the import of `types`."""


(_sample := _nothing()).close()
_Coroutine = type(_sample)


class _From:
    """A member of a module of the core that most runs never need, imported when generated code first reads it."""

    def __init__(self, module: str) -> None:
        self._module = module

    def __set_name__(self, _: type, name: str) -> None:
        self._name = name

    def __get__(self, run: Run, _: type) -> object:
        member = getattr(__import__(self._module, globals(), fromlist=["*"], level=1), self._name)
        setattr(run, self._name, member)
        return member


class Run:
    Agent = owners.Agent
    Graph = owners.Graph
    Variable = owners.Variable
    Route = _From("routes.route")
    Rule = _From("routes.route")
    Target = _From("routes.route")
    is_int = _From("memory.values")
    is_char = _From("memory.values")
    own_copy = _From("memory.values")
    library = _From("memory.values")

    def __init__(
        self,
        program: Program,
        max_passes: int = DEFAULT_MAX_PASSES,
        starting_memory: Mapping[str, object] | None = None,
        settings: Settings | None = None,
    ) -> None:
        self.program = program
        self.max_passes = max_passes
        self.starting_memory = starting_memory or {}
        self.given_values: Callable[[Mapping[str, owners.Variable]], dict[str, object]] | None = None
        """Starting values that depend on the declared types of the globals."""
        self.settings = settings or Settings()
        self.memory = owners.Memory()
        self.effects: dict[str, str] = {}
        """Each file's part of the table that `effects.py` reads, as text."""
        self._straight_passes = max(max_passes - NOTED_PASSES, 0)
        self.passes: Iterable[object] = range(self._straight_passes) if max_passes else _for_ever()
        self.progress: Progress | None = None
        self._views: Views | None = None
        self._loops: EventLoops | None = None
        self._fates: Fates | None = None
        self._services: Services | None = None

    # What the runtime's entry points call.

    def execute(self) -> None:
        try:
            self.define()
            self.initialize()
            self.memory.shared.route()
        finally:
            self.close()

    def define(self) -> None:
        add_project(self.program.folder)
        path = os.path.join(self.program.folder, self.program.entry)
        namespace = {"__name__": "__main__", "__file__": path, "_orch": self, **self.builtins()}
        for piece in self.program.code():
            exec(piece, namespace)

    def builtins(self) -> dict[str, object]:
        return {"log": log, "print": log}

    def initialize(self) -> None:
        if self.given_values:
            self.starting_memory = self.given_values(self.memory.shared._variables)
        if self.settings.values or self.starting_memory:
            from .memory.starting import initialize_with_overrides

            initialize_with_overrides(self.memory, self.starting_memory, self.settings.values)
        else:
            for owner in self.memory.owners():
                owner.initialize()

    def close(self) -> None:
        if self._services:
            self._services.close()
        if self._loops:
            self._loops.close()

    @property
    def services(self) -> Services:
        if self._services is None:
            from .services import Services

            self._services = Services(self.program, self.settings)
        return self._services

    def event_loops(self) -> EventLoops:
        if self._loops is None:
            from .awaiting import EventLoops

            self._loops = EventLoops()
        return self._loops

    # What generated code calls.

    def require(self, code_format: int) -> None:
        if code_format not in CODE_FORMATS:
            from .errors import WRONG_USAGE, OrchError

            message = f"this program was compiled to format {code_format}, which this runtime does not know"
            raise OrchError("version", message, "compile and run it with one version of orch", status=WRONG_USAGE)

    def load_env(self) -> None:
        self.settings.load_env(self.program.env_folder)

    def setting(self, key: str) -> str:
        return self.settings.read(key)

    def graph(self, graph_class: type[owners.Graph]) -> owners.Graph:
        self.memory.shared = graph_class()
        return self.memory.shared

    def agents(self, name: str, agent_class: type[owners.Agent], count: int = 1, first: int = 1) -> owners.CloneGroup:
        group = self.memory.groups[name] = owners.CloneGroup(name, agent_class, count, first)
        return group

    def func(self, name: str, owner: str) -> Callable[[Func], Func]:
        def define(body: Func) -> Func:
            body.__name__ = body.__qualname__ = name
            return self.event_loops().callable_plainly(body) if body.__code__.co_flags & CO_COROUTINE else body

        return define

    def module(self, name: str, source: str) -> object:
        """Import a module that a dialect put inside the program. Like any other, it runs once in a process."""
        name = f"_orch_shipped_{name}"
        module = sys.modules.get(name)
        if module is None or vars(module).get("__source__") != source:
            module = sys.modules[name] = type(sys)(name)
            exec(compile(source, f"<{name}>", "exec", dont_inherit=True), vars(module))
            vars(module)["__source__"] = source
        return module

    def feature(self, module: str) -> object:
        """Import a part of the runtime that only some programs need."""
        return __import__(f"features.{module}", globals(), fromlist=["*"], level=2)

    def result(self, value: object, number: int = 0) -> object:
        """Return what a call of Python code comes to, for a caller that cannot await.

        A coroutine that is on its way to code that runs it stays as it is.
        """
        if not isinstance(value, _Coroutine):
            return value
        from .coroutines.trail import Fates

        caller = sys._getframe(1)
        self._fates = self._fates or Fates(self.program.code_name, self.program.python, caller.f_globals)
        return value if self._fates.is_run_elsewhere(caller.f_lineno, number) else self.event_loops().complete(value)

    def private(self, instance: owners.Agent) -> object:
        return (self._views or self._create_views()).private(instance)

    def public(self, instance: owners.Agent) -> object:
        return (self._views or self._create_views()).public(instance)

    def clones(self, caller: owners.Owner) -> Clones:
        from .memory.clones import Clones

        return Clones(self.memory.groups, caller)

    def run_targets(self, *targets: route.Target) -> None:
        from .lineup import Lineup, Progress, choose, run_in_order

        lineup = Lineup(self.memory.groups, targets, [choose(self.memory.groups, target) for target in targets])
        self.progress = Progress(lineup)
        run_in_order(lineup, self.progress)
        self.progress = None

    def handling(self, instance: owners.Agent, error: BaseException) -> AbstractContextManager[None]:
        from .handling import agent_error_of, can_be_handled, handling

        if not can_be_handled(error):
            raise
        if self.progress:
            self.progress.failed += 1
        return handling(self.memory.errors, instance, agent_error_of(error))

    def agent_error(self, instance: owners.Agent) -> str:
        return self.memory.errors.get(instance, "")

    def finish_route(self, owner: owners.Owner, last: int | None = None, fall_back: bool = True) -> None:
        from .last_passes import finish_route

        finish_route(owner, self.run_targets, self.max_passes, self._straight_passes, last, fall_back)

    def _create_views(self) -> Views:
        from .memory.views import Views

        self._views = Views(self.memory, self.settings)
        return self._views


def log(*values: object, **options: Any) -> None:
    """Print, and let even half a line be seen at once."""
    options.setdefault("flush", True)
    print(*values, **options)


def _for_ever() -> Iterable[None]:
    from itertools import repeat

    return repeat(None)
