"""A run inside somebody else's Python process, which it must not end."""

from __future__ import annotations

import os

from ..core import program
from ..core.errors import ProgramError, status_of
from ..core.hooks import Hooks
from ..core.memory.owners import Memory, values_of
from ..core.run import DEFAULT_MAX_PASSES, Run
from ..core.settings import Settings
from ..core.stopping import is_failure

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping
    from typing import Any

    from ..features.tracing.events import Listener

__all__ = ["Hooks", "Program", "ProgramError", "load_built"]


class Program(program.Program):
    def run(
        self,
        memory: Mapping[str, object] | None = None,
        *,
        env: Mapping[str, str] | None = None,
        on_event: Listener | None = None,
        hooks: Hooks | None = None,
        jobs: int = 1,
        max_passes: int = DEFAULT_MAX_PASSES,
        model: str | None = None,
        max_calls: int | None = None,
        max_tokens: int | None = None,
    ) -> dict[str, Any]:
        """Run the program and return its final memory, or raise ProgramError.

        Memory holds each global under its name, and a dict for each instance under its `agentId`. In starting
        memory, an agent's name stands for all its clones. `env` holds settings for this run alone, over `.env`.
        """
        has_budget = max_calls is not None or max_tokens is not None
        if on_event or hooks or jobs != 1 or has_budget or self.retries:
            from ..core.stepping.stepped_run import SteppedRun
            from .assemble import Features, assemble

            stepped = SteppedRun(self, max_passes, memory, Settings(env))
            assemble(stepped, Features(listeners=[on_event] if on_event else [], hooks=hooks, jobs=jobs))
            run: Run = stepped
        else:
            run = Run(self, max_passes, memory, Settings(env))
        if model or has_budget:
            run.services.options |= {"model": model, "max_calls": max_calls, "max_tokens": max_tokens}
        return _run_embedded(run)


def load_built(beside: str, entry: str, project: str) -> Program:
    """Load the output of `orch build`, given one of its top files."""
    folder = os.path.dirname(os.path.abspath(beside))

    def read(name: str) -> str:
        with open(os.path.join(folder, name), encoding="utf-8") as file:
            return file.read()

    return Program(entry, read("program.py"), read("program.py.map"), os.path.join(folder, project), folder)


def _run_embedded(run: Run) -> dict[str, object]:
    try:
        run.execute()
    except SystemExit as request:
        if status := status_of(request):
            from ..core.secrets import Secrets

            message = Secrets(run.settings.values).mask(f"the program called sys.exit({request.code!r})")
            raise ProgramError(message, status, final_memory(run.memory)) from None
    except BaseException as error:
        if not is_failure(error):
            raise
        from ..core.report.failure import describe_failure
        from ..core.report.render import render

        failure = describe_failure(error, run.program, run.settings.values)
        # Showing the cause would show its secrets. It stays within reach as `__context__`.
        raise ProgramError(render(failure), failure.status, final_memory(run.memory)) from None
    return final_memory(run.memory)


def final_memory(memory: Memory) -> dict[str, object]:
    """Return memory by name."""
    if not hasattr(memory, "shared"):
        return {}
    instances = {clone.agent_id: values_of(clone) for group in memory.groups.values() for clone in group.values()}
    shared = values_of(memory.shared)
    return shared | {name: values for name, values in instances.items() if name not in shared}
