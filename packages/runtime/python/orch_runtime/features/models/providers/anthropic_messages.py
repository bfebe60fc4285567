"""Messages to and from the blocks of Anthropic's API."""

from __future__ import annotations

import json
from typing import Any

from ..messages import Finish, Media, Message, OnText, Reply, ToolCall
from ..results.loose_json import mended_arguments
from ..transport.response import NoReplyError, Response
from .chat_replies import take_answer

_Block = dict[str, Any]
_FINISHES: dict[str, Finish] = {"max_tokens": "length", "model_context_window_exceeded": "length", "refusal": "refusal"}
_INPUT_COUNTS = ("input_tokens", "cache_creation_input_tokens", "cache_read_input_tokens")


def wire_messages(messages: list[Message]) -> dict[str, Any]:
    """The API has no empty block, takes the system's text apart, and wants all results of one round in one message."""
    system = [block for message in messages if message["role"] == "system" for block in _blocks(message)]
    turns: list[dict[str, Any]] = []
    for message in messages:
        if message["role"] != "system" and (blocks := _blocks(message)):
            role = "assistant" if message["role"] == "assistant" else "user"
            if turns and turns[-1]["role"] == role:
                turns[-1]["content"] += blocks
            else:
                turns.append({"role": role, "content": blocks})
    if not turns:
        return {"messages": [{"role": "user", "content": system}]}
    return ({"system": system} if system else {}) | {"messages": turns}


def _blocks(message: Message) -> list[_Block]:
    content = message["content"]
    if "tool_call_id" in message:
        result = {"type": "tool_result", "tool_use_id": message["tool_call_id"], "content": content}
        return [result | ({"is_error": True} if message.get("failed") else {})]
    parts: list[str | Media] = [content] if isinstance(content, str) else content
    blocks = [_block(part) for part in parts if not isinstance(part, str) or part.strip()]
    uses = map(_tool_use, message.get("tool_calls", ()))
    return [*message.get("echo", {}).get("thinking", ()), *blocks, *uses]


def _tool_use(call: ToolCall) -> _Block:
    """The API takes only an object, and a history that the program wrote may hold any text."""
    arguments = json.loads(mended_arguments(call["arguments"]))
    return {"type": "tool_use", "id": call["id"], "name": call["name"], "input": arguments}


def _block(part: str | Media) -> _Block:
    if isinstance(part, str):
        return {"type": "text", "text": part}
    url, kind = part["url"], part["content_type"]
    source = {"type": "url", "url": url}
    if url.startswith("data:"):
        source = {"type": "base64", "media_type": kind, "data": url.partition(",")[2]}
    is_pdf = kind == "application/pdf" or (not kind and url.lower().endswith(".pdf"))
    return {"type": "document" if is_pdf else "image", "source": source}


def read_reply(response: Response, on_text: OnText | None) -> Reply:
    pieces = _Pieces(on_text or str)
    if response.is_stream:
        for data in response.events():
            take_answer(data, pieces.add)
        if not pieces.stop_reason:
            raise NoReplyError("the stream ended in the middle of the reply")
    else:
        take_answer(response.text(), pieces.add_whole)
    return pieces.reply()


class _Pieces:
    def __init__(self, on_text: OnText) -> None:
        self.stop_reason = ""
        self._on_text = on_text
        self._texts: list[str] = []
        self._calls: dict[int, ToolCall] = {}
        self._thoughts: dict[int, _Block] = {}
        self._counts: dict[str, int] = {}

    def add_whole(self, message: dict[str, Any]) -> None:
        self._add_ending(message, message)
        for index, block in enumerate(message["content"]):
            self._begin(index, block)

    def add(self, event: dict[str, Any]) -> None:
        if event["type"] == "message_start":
            self._add_ending({}, event["message"])
        elif event["type"] == "message_delta":
            self._add_ending(event["delta"], event)
        elif event["type"] == "content_block_start":
            self._begin(event["index"], event["content_block"])
        elif event["type"] == "content_block_delta":
            self._extend(event["index"], event["delta"])

    def _add_ending(self, ending: dict[str, Any], counted: dict[str, Any]) -> None:
        self.stop_reason = str(ending.get("stop_reason") or self.stop_reason)
        self._counts |= {name: count for name, count in (counted.get("usage") or {}).items() if type(count) is int}

    def _begin(self, index: int, block: _Block) -> None:
        if block["type"] == "text":
            self._extend(index, block)
        elif block["type"] == "tool_use":
            arguments = json.dumps(block["input"]) if block.get("input") else ""
            self._calls[index] = {"id": str(block["id"]), "name": str(block["name"]), "arguments": arguments}
        elif block["type"] in ("thinking", "redacted_thinking"):
            self._thoughts[index] = block

    def _extend(self, index: int, delta: _Block) -> None:
        if index in self._calls:
            self._calls[index]["arguments"] += delta.get("partial_json", "")
        elif index in self._thoughts:
            for field in delta.keys() & {"thinking", "signature"}:
                self._thoughts[index][field] = self._thoughts[index].get(field, "") + delta[field]
        elif text := delta.get("text"):
            self._texts.append(str(text))
            self._on_text(str(text))

    def reply(self) -> Reply:
        reply: Reply = {
            "text": "".join(self._texts),
            "tool_calls": list(self._calls.values()),
            "finish": _FINISHES.get(self.stop_reason, "stop"),
            "input_tokens": sum(self._counts.get(name, 0) for name in _INPUT_COUNTS),
            "output_tokens": self._counts.get("output_tokens", 0),
        }
        if self._calls and self._thoughts:
            reply["echo"] = {"thinking": list(self._thoughts.values())}
        return reply
