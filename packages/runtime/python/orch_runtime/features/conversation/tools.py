"""Offers reasoning actions to the model, and answers its calls. No tool runs but through `answer`."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence

from ...core.errors import did_you_mean
from ...core.report.failure import summarize
from ..models.messages import Message, Schema, ToolCall, ToolOffer
from ..models.results.fitting import ArgumentFitter, MisfitError
from ..models.results.loose_json import BrokenJsonError, arguments_in
from ..models.session import Session
from .actions import shown_to_model
from .expressions import text
from .script import Tool, Values
from .turn import Turn, fails_only_the_turn


class Offer:
    """The tools of one request."""

    def __init__(self, turn: Turn, tools: Sequence[Tool], delegate: Callable[[str], str]) -> None:
        self._turn = turn
        self._delegate = delegate
        self.tools = {tool.offered_as: tool for tool in tools if self._is_available(tool)}

    def described(self) -> list[ToolOffer]:
        return [
            {"name": name, "description": text(tool.description(self._turn)), "parameters": _parameters(tool)}
            for name, tool in self.tools.items()
        ]

    def answer(self, call: ToolCall, messages: list[Message]) -> None:
        """The answer is among the messages before the tool's steps run, since those may leave for another subagent."""
        tool = self.tools.get(call["name"])
        given: Values = {}

        def tell(outcome: str, result: str) -> None:
            messages.append(answer_to(call, result, failed=outcome != "done"))
            line = tool.line if tool else self._turn.subagent.line
            name = tool.name if tool else call["name"]
            self._turn.note("tool", line, name=name, arguments=given, outcome=outcome, result=result)

        # An earlier call of the same reply may have closed the guard.
        if not tool or not self._is_available(tool):
            tell("refused", f"Error: `{call['name']}` is not available now, and did not run. {self._others(call)}")
            return
        try:
            given = _filled(tool, call)
        except (MisfitError, BrokenJsonError) as slip:
            tell("refused", f"Error: {slip}")
            return
        outcome, result, outputs = self._call(tool, given)
        tell(outcome, result)
        if outcome == "done":
            tool.steps(self._turn, given, outputs)

    def _call(self, tool: Tool, given: Values) -> tuple[str, str, Values]:
        if tool.delegate:
            return "done", self._delegate(tool.delegate), {}
        if not tool.action:
            return "done", "Done.", {}
        inputs = given | tool.fixed(self._turn)
        try:
            outcome, outputs = self._turn.perform(tool.line, tool.action, inputs)
        except Exception as error:
            if not fails_only_the_turn(error):
                raise
            return "failed", f"Error: {self._turn.services.get(Session).settings.mask(summarize(error))}", {}
        if outcome == "declined":
            return "declined", "The user did not confirm this, so it did not run.", {}
        return "done", json.dumps(shown_to_model(tool.action, outputs), ensure_ascii=False, default=str), outputs

    def _is_available(self, tool: Tool) -> bool:
        return all(guard(self._turn) for guard in tool.guards)

    def _others(self, call: ToolCall) -> str:
        names = [name for name in self.tools if name != call["name"]]
        hint = did_you_mean(call["name"], names) or (f"the tools are {', '.join(names)}." if names else "")
        return hint[:1].upper() + hint[1:]


def answer_to(call: ToolCall, result: str, failed: bool) -> Message:
    return {"role": "tool", "tool_call_id": call["id"], "content": result.strip() or "(nothing)", "failed": failed}


def _parameters(tool: Tool) -> Schema:
    properties = {slot.key: slot.schema() for slot in tool.slots}
    return {"type": "object", "properties": properties, "required": [s.key for s in tool.slots if s.is_required]}


def _filled(tool: Tool, call: ToolCall) -> Values:
    """Only the slots are the model's to fill. Whatever else it sends is dropped."""
    sent = arguments_in(call["arguments"])
    own = {slot.key: sent[slot.key] for slot in tool.slots if slot.key in sent}
    fitted = ArgumentFitter(_parameters(tool), "the arguments").fit(own)
    return {slot.name: fitted[slot.key] for slot in tool.slots if slot.key in fitted}
