"""A watched run that takes its memory, settings, answers and Func results from a test case."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator
from typing import Any, NoReturn

from ..dotenv import read_dotenv
from ..embedding import values_of
from ..errors import OrchError
from ..hooks import FuncCall, Hooks
from ..program import Program
from ..run import DEFAULT_MAX_PASSES
from ..secrets import Secrets
from ..watch.watched_run import WatchedRun
from .capture import Capture
from .display import Display
from .history import History, is_instance_of
from .messages import Case, CaseStopped, Finding
from .mocks import MockedFunc, func_of
from .recorder import Recorder
from .values import decode, snapshot


class CaseRun(WatchedRun):
    def __init__(self, program: Program, case: Case, stdout: Capture) -> None:
        self.history = History()
        max_passes = DEFAULT_MAX_PASSES if case["maxPasses"] is None else case["maxPasses"]
        hooks = Hooks(call_func=self._call, answer=self._answer)
        super().__init__(program, max_passes, _starting_memory(case), listeners=[self.history], hooks=hooks)
        self.case = case
        self.stdout = stdout
        self.mocks = {mock["func"]: MockedFunc(self, mock) for mock in case["mocks"]}
        self.recorder = Recorder(self, case["record"] or [])
        self.calls: list[FuncCall] = []
        """Those that the case has an expectation for."""
        self.answers = list(case["answers"])
        self.settings_read: dict[str, str] = {}
        self.stopped_by: Finding | None = None
        self.error_was_mocked = False
        self._outside_settings = _peek_at_settings(program)
        for key, value in case["recordedEnv"].items():
            os.environ.setdefault(key, value)
        self._set_env()

    def stop(self, finding: Finding) -> NoReturn:
        self.stopped_by = self.stopped_by or finding
        raise CaseStopped

    def known_settings(self) -> dict[str, str]:
        """What the case overrides, or the program reads from `.env` in a way of its own, is secret too."""
        return self.settings | self._outside_settings

    def display(self) -> Display:
        return Display(Secrets(self.known_settings()).mask)

    def memory_of(self, owner: str | None) -> Iterator[tuple[str | None, dict[str, object]]]:
        """Yield the globals for None, and else the variables of an instance or of each clone of an agent."""
        clones = [each for group in self.groups.values() for each in group.values() if owner]
        chosen = [each for each in clones if is_instance_of(each.agent_id, owner)]
        yield from ((each.agent_id, values_of(each)) for each in chosen)
        if not chosen:
            yield owner, values_of(self.shared) if owner is None and hasattr(self, "shared") else {}

    def view(self, name: str, call: FuncCall) -> object:
        caller = next(each for each in self.strands if each.agent_id == call.instance)
        return self.private(caller) if name == "Private" else self.public(caller)

    def load_env(self) -> None:
        super().load_env()
        self._set_env()

    def setting(self, key: str) -> str:
        value = super().setting(key)
        if key not in self.case["env"]:
            self.settings_read[key] = value
        return value

    def back_off(self, seconds: float) -> None:
        if not self.error_was_mocked:
            super().back_off(seconds)
        self.error_was_mocked = False

    def _set_env(self) -> None:
        env = self.case["env"]
        for key, value in env.items():
            if value is None:
                os.environ.pop(key, None)
            else:
                os.environ[key] = value
        self.settings = {key: value for key, value in (self.settings | env).items() if value is not None}

    def _call(self, call: FuncCall, proceed: Callable[[], object]) -> object:
        if any(expected["func"] == func_of(call) for expected in self.case["expect"]["calls"]):
            arguments = {name: snapshot(value) for name, value in call.arguments.items()}
            self.calls.append(FuncCall(call.name, call.owner, call.instance, arguments))
            self.recorder.must_replay(f"calls `{call.name}`, whose calls the case expects")
        mocked = self.mocks.get(func_of(call))
        if mocked:
            self.recorder.must_replay(f"calls `{call.name}`, which the case mocks")
        return mocked.call(call, proceed) if mocked else self.recorder.call(call, proceed)

    def _answer(self, prompt: str) -> str:
        self.recorder.must_replay("asks for input")
        if not self.answers:
            message = f"the case has no answer for the prompt {self.display().brief(prompt)}"
            rules = self.history.why_ran(self.history.tasks[-1]) if self.history.tasks else []
            self.stop(Finding("missing-answer", message, self.case["at"], "add one to `answers`", rules))
        answer = self.answers.pop(0)["text"]
        sys.stdout.write(f"{prompt}{answer}\n")
        return answer


def _starting_memory(case: Case) -> dict[str, Any]:
    memory: dict[str, Any] = {}
    for variable in case["memory"]:
        variables = memory.setdefault(variable["owner"], {}) if variable["owner"] else memory
        variables[variable["name"]] = decode(variable["value"])
    return memory


def _peek_at_settings(program: Program) -> dict[str, str]:
    """Return the environment with `.env` over it, and change neither."""
    try:
        return os.environ | read_dotenv([program.env_folder])[0]
    except OrchError:
        return dict(os.environ)
