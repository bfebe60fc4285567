"""Stands in for Funcs, with the replies that a case gives or that were recorded."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable, Iterator
from threading import Lock
from typing import NoReturn

from ...core.hooks import FuncCall
from ..changes.cells import fill, parts_of
from .display import times
from .exceptions import UnknownExceptionError, exception_from
from .messages import Finding, Mock, Reply, Value
from .scene import Scene
from .values import NotPlainError, decode, encode, includes, matches, rewrite

_MASKED = re.compile(r"\[secret ([^\]\s]+)\]")
_RECORD_AGAIN = "run `orch test --record` to call it for real and save the result"


def func_of(call: FuncCall) -> str:
    return f"{call.owner}.{call.name}"


def unmask(text: str) -> str:
    """Put today's value where a recording names a secret."""
    return _MASKED.sub(lambda found: os.environ.get(found[1], found[0]), text)


class MockedFunc:
    def __init__(self, scene: Scene, mock: Mock) -> None:
        self._scene = scene
        self.mock = mock
        self._unused = list(mock["replies"])
        self._lock = Lock()
        self._restore: Callable[[str], str] = unmask if mock["kind"] == "recorded" else str

    def call(self, call: FuncCall, proceed: Callable[[], object]) -> object:
        reply = self._take(call)
        if reply.get("real"):
            return proceed()
        self._have_effects(reply, call)
        if "raises" not in reply:
            return self._value(reply.get("returns"))
        try:
            error = exception_from(self._restore(reply["raises"]))
        except UnknownExceptionError as unknown:
            self._scene.stop(Finding("invalid-case", str(unknown), reply["at"], unknown.hint))
        for name, value in reply.get("attributes", {}).items():
            setattr(error, name, self._value(value))
        self._scene.error_was_mocked = True
        raise error

    def leftovers(self) -> Iterator[Finding]:
        if self.mock["kind"] == "series" and self._unused:
            used = len(self.mock["replies"]) - len(self._unused)
            message = f"`{self.mock['func']}` was called {times(used)}, so this reply was not used"
            hint = "a list has one reply for each call; to return a list, write `returns: [...]`"
            yield Finding("unused-mock", message, self._unused[0]["at"], hint, self._scene.history.idle_rules())

    def _take(self, call: FuncCall) -> Reply:
        with self._lock:
            at = next((at for at, reply in enumerate(self._unused) if self._fits(reply, call)), None)
            if at is None:
                self._refuse(call)
            return self._unused[at] if self.mock["kind"] == "constant" else self._unused.pop(at)

    def _fits(self, reply: Reply, call: FuncCall) -> bool:
        arguments = reply.get("arguments", {})
        if includes({name: self._value(value) for name, value in arguments.items()}, call.arguments):
            return True
        if not _MASKED.search(repr(arguments)):
            return False
        # A secret that was spelled for a URL, or only in part, cannot be put back. It masks to the same text, though.
        mask = self._scene.display().mask
        try:
            return all(rewrite(encode(call.arguments.get(name)), mask) == value for name, value in arguments.items())
        except NotPlainError:
            return False

    def _refuse(self, call: FuncCall) -> NoReturn:
        is_recorded, show = self.mock["kind"] == "recorded", self._scene.display()
        code, hint = ("not-recorded", _RECORD_AGAIN) if is_recorded else ("mock-exhausted", None)
        source = "the recording" if is_recorded else "the mock"
        if not self._unused:
            count = len(self.mock["replies"])
            message = f"{source} has no reply for call {count + 1} of `{call.name}`"
            rules = self._scene.history.why_ran(self._scene.history.tasks[-1]) if self._scene.history.tasks else []
            self._scene.stop(Finding(code, message, self.mock["at"], hint, rules))
        reply = self._unused[0]
        wanted = {name: self._value(value) for name, value in reply["arguments"].items()}
        name = next(
            (name for name in wanted if not matches(wanted[name], call.arguments.get(name))), next(iter(wanted))
        )
        message = f"`{call.name}` was called with a `{name}` for which {source} has no reply"
        if call.instance is None:
            message = f"the request of `{call.name}` differs from the recorded one in its `{name}`"
        difference = show.value_diff(wanted[name], call.arguments.get(name))
        self._scene.stop(Finding(code, message, reply["at"], hint, diff=difference))

    def _have_effects(self, reply: Reply, call: FuncCall) -> None:
        sys.stdout.write(self._restore(reply.get("prints", "")))
        for path, value in reply.get("assigns", {}).items():
            view, _, name = path.partition(".")
            setattr(self._scene.view(view, call), name, self._value(value))
        for path, value in reply.get("changes", {}).items():
            view, _, name = path.partition(".")
            container = getattr(self._scene.view(view, call), name) if name else call.arguments[path]
            fill(container, parts_of(self._value(value)))

    def _value(self, value: Value) -> object:
        return decode(rewrite(value, self._restore))
