"""Earlier messages as a program holds them: plain lists and dicts, which it may write, cut and save."""

from __future__ import annotations

from ...core.errors import OrchError
from .rendered import message_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

    from .messages import Media, Message, ToolCall

_HINT = 'write it like [{"role": "user", "content": "…"}, {"role": "assistant", "content": "…"}]'
_OF_A_CALL = ("id", "name", "arguments")


def read_history(name: str, option: str, history: object) -> list[Message]:
    """`option` is the argument of the prompt `name` that gave it."""
    if not isinstance(history, list | tuple):
        raise OrchError("prompt-input", f"the `{option}` of `{name}` must be a list of messages", _HINT)
    messages = (_read_message(name, f"`{option}[{at}]` of `{name}`", each) for at, each in enumerate(history))
    return _without_halves([message for message in messages if message])


def as_history(message: Message) -> dict[str, Any]:
    """What one provider wants echoed is left out, since another may get the next question."""
    content = message["content"]
    kept: dict[str, Any] = {key: value for key, value in message.items() if key != "echo"}
    if not isinstance(content, str):
        kept["content"] = list(map(_kept_part, content))
    if "tool_calls" in message:
        kept["tool_calls"] = list(map(plain_call, message["tool_calls"]))
    return kept


def _read_message(name: str, place: str, given: object) -> Message | None:
    content = given.get("content") if isinstance(given, dict) else None
    parts = list(map(_read_part, content)) if isinstance(content, list | tuple) else [content]
    if not isinstance(given, dict) or "role" not in given or not all(map(_is_part, parts)):
        raise OrchError("prompt-input", f"{place} needs a role, and text as its content", _HINT)
    if given["role"] == "tool":
        if not isinstance(call := given.get("tool_call_id"), str) or not isinstance(content, str):
            raise OrchError("prompt-input", f"{place} is a tool's result, and needs a `tool_call_id` and text")
        return {"role": "tool", "tool_call_id": call, "content": content, "failed": bool(given.get("failed"))}
    message = message_of(name, given["role"], parts)
    if not (calls := given.get("tool_calls")):
        return message
    if not isinstance(calls, list | tuple) or not all(map(_is_call, calls)):
        raise OrchError("prompt-input", f"each tool call in {place} needs an `id`, a `name` and `arguments`, as text")
    text = message["content"] if message else ""
    return {"role": "assistant", "content": text, "tool_calls": list(map(plain_call, calls))}


def _without_halves(messages: Sequence[Message]) -> list[Message]:
    """A slice such as `chat[-20:]` can part a tool's call from its result, and providers refuse either alone."""
    whole: list[Message] = []
    for at, message in enumerate(messages):
        if calls := message.get("tool_calls"):
            results = messages[at + 1 : at + 1 + len(calls)]
            if sorted(each.get("tool_call_id", "") for each in results) == sorted(call["id"] for call in calls):
                whole += [message, *results]
        elif message["role"] != "tool":
            whole.append(message)
    return whole


def _read_part(part: object) -> object:
    """Dotprompt writes parts as `{"text": ...}` and `{"media": {"url": ...}}`."""
    return part.get("text", part.get("media")) if isinstance(part, dict) else part


def _kept_part(part: str | Media) -> dict[str, object]:
    if isinstance(part, str):
        return {"text": part}
    return {"media": {"url": part["url"], "contentType": part["content_type"]}}


def _is_part(part: object) -> bool:
    return isinstance(part, str) or (isinstance(part, dict) and "url" in part)


def _is_call(call: object) -> bool:
    return isinstance(call, dict) and all(isinstance(call.get(key), str) for key in _OF_A_CALL)


def plain_call(call: ToolCall) -> ToolCall:
    return {"id": call["id"], "name": call["name"], "arguments": call["arguments"]}
