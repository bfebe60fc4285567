"""OpenAI's chat completions, which most other servers speak too."""

from __future__ import annotations

import json
import sys

from ....core.errors import OrchError
from ..results.asking import strict_form
from ..transport.routing import web_address
from .chat_messages import wire_message
from .chat_replies import read_reply
from .provider import Provider, options_of
from .refusal import RefusedError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from ..messages import OnText, Reply, Request, Schema
    from ..settings import Settings
    from ..transport.response import Response
    from ..transport.sockets import Connections

_STRICT_LIMITS = ("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "minItems", "maxItems")
_NAMED_AS = {
    "response_format": r"response.?(?:format|schema|mime)|json.?(?:schema|mode)|structured.output|grammar",
    "stream_options": r"stream_options|include_usage",
}
"""The fields that a request can do without, and what servers call them when they refuse them."""
_to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class ChatCompletions(Provider):
    def __init__(self, name: str, model: str, settings: Settings) -> None:
        super().__init__(name, model, settings)
        setting, base = self._base_url()
        url = web_address(base)
        if not url:
            hint = f"write it like {setting}=http://localhost:8000{'/v1' if name == 'openai' else ''}"
            raise OrchError("invalid-setting", f"`{setting}` is not an http: or https: address", hint)
        self._url = url._replace(path=url.path.rstrip("/") + "/chat/completions").geturl()
        self.address = url.netloc.rpartition("@")[2]
        is_openai = (url.hostname or "").endswith(("api.openai.com", ".azure.com"))
        self._needs_key = name == "googleai" or url.hostname == "api.openai.com"
        # OpenAI's newer models refuse `max_tokens`, and Ollama ignores its successor.
        self._renames_limit = is_openai
        self._left_out = {"top_k"} if is_openai or name == "googleai" else set()
        self._formats: dict[int, tuple[Schema, object]] = {}
        self._connections: Connections | None = None

    def _base_url(self) -> tuple[str, str]:
        if self.name == "ollama":
            host = self.settings.get("OLLAMA_HOST").rstrip("/").removesuffix("/v1")
            if "://" not in host:
                name, slash, path = host.partition("/")
                port = "" if name.rpartition("]")[2].count(":") else ":11434"
                host = f"http://{'127.0.0.1' if name[:1] in ('', ':') else ''}{name}{port}{slash}{path}"
            return "OLLAMA_HOST", f"{host}/v1"
        if self.name == "googleai":
            self.read_key("GEMINI_API_KEY", "GOOGLE_API_KEY")
            host = self.settings.get("GOOGLE_GEMINI_BASE_URL") or "https://generativelanguage.googleapis.com"
            return "GOOGLE_GEMINI_BASE_URL", f"{host.rstrip('/')}/v1beta/openai"
        self.read_key("OPENAI_API_KEY")
        return "OPENAI_BASE_URL", self.settings.get("OPENAI_BASE_URL") or "https://api.openai.com/v1"

    def body(self, request: Request, streaming: bool) -> dict[str, Any]:
        body: dict[str, Any] = {"model": self.model, "messages": list(map(wire_message, request["messages"]))}
        if "config" in request:
            body = body | options_of(request, {"maxOutputTokens": "max_tokens", "stopSequences": "stop"}) | body
            if self._renames_limit and "max_tokens" in body:
                body["max_completion_tokens"] = body.pop("max_tokens")
        if request.get("tools"):
            body["tools"] = [{"type": "function", "function": tool} for tool in request["tools"]]
        if "schema" in request:
            body["response_format"] = self._response_format(request["schema"])
        if streaming:
            body |= {"stream": True, "stream_options": {"include_usage": True}}
        for field in tuple(self._left_out):
            body.pop(field, None)
        return body

    def _response_format(self, schema: Schema) -> object:
        if id(schema) not in self._formats:
            strict = strict_form(schema, _STRICT_LIMITS)
            described = {"name": "result", "schema": strict or schema, "strict": bool(strict)}
            # The schema is kept, so that no other gets its id.
            self._formats[id(schema)] = schema, {"type": "json_schema", "json_schema": described}
        return self._formats[id(schema)][1]

    def try_once(self, body: dict[str, Any], on_text: OnText | None) -> Reply:
        response = self._post(_to_json(body).encode())
        if response.status != 200:
            raise RefusedError.of(response)
        return read_reply(response, on_text, turn=len(body["messages"]))

    def adapt(self, body: dict[str, Any], refusal: RefusedError) -> bool:
        if "max_tokens" in body and refusal.names("max_completion_tokens"):
            self._renames_limit = True
            return True
        refused = {field for field, pattern in _NAMED_AS.items() if field in body and refusal.names(pattern)}
        self._left_out |= refused
        return bool(refused)

    def close(self) -> None:
        if self._connections:
            self._connections.close()

    def _post(self, body: bytes) -> Response:
        if self.settings.post_through_host:
            from ..transport.hosted import post_through_host

            return post_through_host(self.settings.post_through_host, body)
        if not self._connections:
            if self._needs_key:
                self.require_key()
            headers = {"Content-Type": "application/json"} | (
                {"Authorization": f"Bearer {self.key}"} if self.key else {}
            )
            if sys.platform == "emscripten":
                from ..transport.browser import post_through_browser

                return post_through_browser(self._url, headers, body)
            from ..transport.sockets import Connections

            opened = Connections(self._url, headers, self.settings)
            self._connections = self._connections or opened
        return self._connections.post(body)
