"""A run's dealings with models. `ask` is one request: within the budget, tried again, saved and traced."""

from __future__ import annotations

import json
from time import perf_counter

from ...core.errors import OrchError
from ...core.services import Work
from ..threads.aside import step_aside
from .budget import Budget
from .history import plain_call
from .providers.choose import provider_for
from .settings import Settings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ...core.services import Services
    from .messages import Message, OnText, Reply, Request
    from .providers.provider import Provider

_CHARACTERS_IN_A_TOKEN = 4
_LONGEST_URL_IN_AN_EVENT = 200


class Session:
    """Get it with `run.services.get(Session)`, once the program is defined."""

    def __init__(self, services: Services) -> None:
        self.services = services
        self.settings = Settings(services)
        self._budget = Budget(services)
        self._providers: dict[str | None, Provider] = {}
        services.summaries.append(self._budget.summary)
        services.on_close.append(self._close)

    def choose(self, usual: str | None) -> str | None:
        """Return the model for a file that names this one."""
        return self.services.options.get("model") or self.settings.get("ORCH_MODEL") or usual

    def ask(self, asker: str, request: Request, on_text: OnText | None = None) -> Reply:
        """`asker` names the prompt or agent in traces and recordings. With `on_text`, the reply is streamed to it.

        A reply that is cut off or refused is returned like any other: see `finish`.
        """
        if self.services.options.get("dry_run"):
            body = self._provider(request["model"] or "openai/MODEL").body(request, streaming=on_text is not None)
            print(json.dumps(body, indent=2, ensure_ascii=False, default=str), flush=True)
            raise SystemExit(0)
        started, was_sent = perf_counter(), False
        pauses: list[str] = []

        def send() -> Reply:
            nonlocal was_sent
            was_sent = True
            return self._send(request, on_text, pauses)

        try:
            reply = self.services.once(Work("request", asker, request), send)
        except OrchError as error:
            if error.code == "model-error":
                self._announce(asker, request, started, {}, {"error": error.message, "retries": pauses})
            raise
        if on_text and not was_sent and reply["text"]:
            on_text(reply["text"])
        if self.services.on_event:
            counts = {"input_tokens": reply["input_tokens"], "output_tokens": reply["output_tokens"]}
            said = {"reply": _shown({"role": "assistant", "content": reply["text"], "tool_calls": reply["tool_calls"]})}
            facts: dict[str, object] = {"finish": reply["finish"], **counts, "replayed": not was_sent}
            self._announce(asker, request, started, facts, {**said, "retries": pauses})
        self._budget.check_tokens()
        return reply

    def _close(self) -> None:
        for provider in list(self._providers.values()):
            provider.close()

    def _provider(self, model: str | None) -> Provider:
        return self._providers.get(model) or self._providers.setdefault(model, provider_for(model, self.settings))

    def _send(self, request: Request, on_text: OnText | None, pauses: list[str]) -> Reply:
        provider, reply, has_shown_text = self._provider(request["model"]), None, False

        def show(text: str) -> None:
            nonlocal has_shown_text
            has_shown_text = True
            assert on_text
            on_text(text)

        def before_next_try(reason: str) -> None:
            nonlocal has_shown_text
            pauses.append(reason)
            if has_shown_text:
                show("\n")
            has_shown_text = False

        self._budget.reserve()
        try:
            with step_aside():
                reply = provider.send(request, on_text and show, before_next_try)
                if not (reply["input_tokens"] or reply["output_tokens"]):
                    # A server that counts nothing must not switch the budget off.
                    reply["input_tokens"] = _tokens_in([_shown(message) for message in request["messages"]])
                    reply["output_tokens"] = _tokens_in([reply["text"], reply["tool_calls"]])
            return reply
        finally:
            self._budget.settle(reply)

    def _announce(
        self, asker: str, request: Request, started: float, facts: dict[str, object], said: dict[str, object]
    ) -> None:
        facts = {"name": asker, "model": request["model"], "duration": round(perf_counter() - started, 6), **facts}
        asked = {
            "config": {key: value for key, value in request.get("config", {}).items() if key != "apiKey"},
            "tools": [tool["name"] for tool in request.get("tools", ())],
            "messages": [_shown(message) for message in request["messages"]],
        }
        self.services.announce("model", facts, asked | said)


def _tokens_in(value: object) -> int:
    return len(json.dumps(value, ensure_ascii=False)) // _CHARACTERS_IN_A_TOKEN + 1


def _shown(message: Message) -> dict[str, object]:
    """Return a message as a person wants to see it: as text, with no signatures and no megabytes of a picture."""
    content = message["content"]
    if not isinstance(content, str):
        content = "".join(part if isinstance(part, str) else f"[media {_brief(part['url'])}]" for part in content)
    shown: dict[str, object] = {"role": message["role"], "content": content}
    if calls := message.get("tool_calls"):
        shown["tool_calls"] = list(map(plain_call, calls))
    return shown | ({"tool_call_id": message["tool_call_id"]} if "tool_call_id" in message else {})


def _brief(url: str) -> str:
    return url[:_LONGEST_URL_IN_AN_EVENT].partition(",")[0] if url.startswith("data:") else url
