"""Offers tools to a model, and answers its calls. What goes wrong is told to the model, which can try again."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from time import perf_counter
from typing import Any, NamedTuple

from ....core.errors import LimitError, did_you_mean
from ....core.services import Work
from ....core.stopping import is_failure
from ..messages import Message, Reply, Schema, ToolCall, ToolOffer
from ..results.fitting import ArgumentFitter, MisfitError
from ..results.loose_json import BrokenJsonError, arguments_in, mended_arguments
from ..session import Session

_LONGEST_NAME = 64


class Tool(NamedTuple):
    owner: str
    """The lib or server that has it. It tells apart two tools of one name."""
    name: str
    description: str
    parameters: Schema
    run: Callable[[dict[str, Any]], object]
    caller: object = None
    """The instance whose memory it has."""


class ToolFailedError(Exception):
    """Its text goes to the model as it is."""


class Toolbox:
    def __init__(self, session: Session, asker: str, tools: Sequence[Tool]) -> None:
        self._session = session
        self._asker = asker
        self._tools = _by_offered_name(tools)
        self.offers: list[ToolOffer] = [
            {"name": name, "description": tool.description, "parameters": tool.parameters}
            for name, tool in self._tools.items()
        ]

    def answer(self, reply: Reply) -> list[Message]:
        """Run the calls in order, and return the messages that the conversation goes on with."""
        return [as_message(reply), *map(self._answer_call, reply["tool_calls"])]

    def _answer_call(self, call: ToolCall) -> Message:
        started, has_run = perf_counter(), []
        try:
            tool = self._tool(call["name"])
            arguments = ArgumentFitter(tool.parameters, "the arguments").fit(arguments_in(call["arguments"]))
        except (MisfitError, BrokenJsonError) as slip:
            text, failed, is_replayed = f"Error: {slip}", True, False
        else:

            def run() -> list[Any]:
                has_run.append(True)
                return self._run(tool, arguments)

            work = Work("tool", self._asker, [tool.owner, tool.name, arguments], tool.caller)
            text, failed = self._session.services.once(work, run)
            is_replayed = not has_run
        if self._session.services.on_event:
            facts = {"duration": round(perf_counter() - started, 6), "failed": failed, "replayed": is_replayed}
            said = {"id": call["id"], "name": call["name"], "arguments": call["arguments"], "result": text}
            self._session.services.announce("tool", facts, said)
        return {"role": "tool", "tool_call_id": call["id"], "content": text, "failed": failed}

    def _tool(self, name: str) -> Tool:
        if name not in self._tools:
            others = f"the tools are {', '.join(self._tools)}" if self._tools else "there are none"
            raise MisfitError(f"there is no tool `{name}`: {did_you_mean(name, self._tools) or others}")
        return self._tools[name]

    def _run(self, tool: Tool, arguments: dict[str, Any]) -> list[Any]:
        try:
            result = tool.run(arguments)
            return [
                result if isinstance(result, str) else json.dumps(result, ensure_ascii=False, default=_plain),
                False,
            ]
        except Exception as error:
            if isinstance(error, LimitError) or not is_failure(error):
                raise
            from ....core.report.failure import summarize

            reason = str(error) if isinstance(error, ToolFailedError) else summarize(error)
            return [f"Error: {self._session.settings.mask(reason)}", True]


def as_message(reply: Reply) -> Message:
    """Some servers refuse to be shown arguments that are not JSON, though their own model wrote them."""
    calls: list[ToolCall] = [{**call, "arguments": mended_arguments(call["arguments"])} for call in reply["tool_calls"]]
    return {"role": "assistant", "content": reply["text"], "tool_calls": calls, "echo": reply.get("echo", {})}


def _plain(value: Any) -> object:
    from dataclasses import fields, is_dataclass
    from enum import Enum

    if isinstance(value, Enum):
        return value.value
    if is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in fields(value)}
    if hasattr(value, "model_dump"):
        return value.model_dump(mode="json")
    if isinstance(value, set | frozenset):
        # A set's order differs between runs, and a request has to be the same to be replayed.
        return sorted(value, key=repr)
    if hasattr(value, "items"):
        return dict(value.items())
    return list(value) if isinstance(value, Iterable) and not isinstance(value, bytes) else str(value)


def _by_offered_name(tools: Sequence[Tool]) -> dict[str, Tool]:
    """Providers allow only letters, digits, `_` and `-`."""
    distinct = {(tool.owner, tool.name): tool for tool in tools}
    uses = Counter(name for _, name in distinct)
    named: dict[str, Tool] = {}
    for (owner, name), tool in distinct.items():
        wanted = re.sub(r"[^A-Za-z0-9_-]", "_", name if uses[name] == 1 else f"{owner}_{name}")
        named[next(each for each in _variants(wanted) if each not in named)] = tool
    return named


def _variants(name: str) -> Iterator[str]:
    yield name[:_LONGEST_NAME]
    for number in range(2, 10_000):
        yield f"{name[: _LONGEST_NAME - 5]}_{number}"
