"""What goes to a model and what comes back, for any provider. It is all JSON, so that it can be saved and traced."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypedDict

if TYPE_CHECKING:
    from typing_extensions import NotRequired

Schema: TypeAlias = dict[str, Any]
"""JSON Schema."""
OnText: TypeAlias = Callable[[str], object]
Finish: TypeAlias = Literal["stop", "length", "refusal"]
Echo: TypeAlias = dict[str, Any]
"""What the provider wants to see again in the next request, such as the signature of the model's thoughts."""


class Media(TypedDict):
    url: str
    content_type: str
    """Empty if it is not known."""


class ToolCall(TypedDict):
    id: str
    name: str
    arguments: str
    """As the model wrote them, which may not be JSON."""
    echo: NotRequired[Echo]


class Message(TypedDict):
    role: str
    """`system`, `user`, `assistant` or `tool`."""
    content: str | list[str | Media]
    tool_calls: NotRequired[list[ToolCall]]
    tool_call_id: NotRequired[str]
    failed: NotRequired[bool]
    echo: NotRequired[Echo]


class ToolOffer(TypedDict):
    name: str
    description: str
    parameters: Schema


class Request(TypedDict):
    model: str | None
    """Such as `openai/gpt-4o-mini`, as `Session.choose` gives it."""
    messages: list[Message]
    config: NotRequired[dict[str, Any]]
    """As a `.prompt` file spells it: `temperature`, `maxOutputTokens` and so on."""
    tools: NotRequired[list[ToolOffer]]
    schema: NotRequired[Schema]
    """That of an object which the reply should be."""


class Reply(TypedDict):
    text: str
    tool_calls: list[ToolCall]
    finish: Finish
    input_tokens: int
    output_tokens: int
    echo: NotRequired[Echo]
