"""Requests to the model of a conversation."""

from __future__ import annotations

from typing import Any

from ...core.errors import OrchError
from ...core.services import Services
from ..models.messages import Message, OnText, Reply, Request, Schema
from ..models.results.asking import correction, in_words
from ..models.results.fitting import MisfitError
from ..models.results.reading import Reader
from ..models.session import Session

_TRIES = 3


class NoModelError(OrchError):
    """The model is not named, or its key is not set."""


def ask(services: Services, asker: str, request: Request, on_text: OnText | None = None) -> Reply:
    """The request's model is the script's own, which the user's choice overrides."""
    session = services.get(Session)
    model = session.choose(request["model"])
    try:
        return session.ask(asker, {**request, "model": model}, on_text)
    except OrchError as error:
        if error.code not in ("no-model", "missing-setting", "invalid-setting"):
            raise
        if model:
            raise NoModelError(error.code, error.message, error.hint) from None
        hint = "give one such as openai/gpt-4o-mini with --model, or set ORCH_MODEL"
        raise NoModelError(error.code, "no model is named for this conversation", hint) from None


def ask_for_object(services: Services, asker: str, model: str | None, question: str, schema: Schema) -> Any:
    messages: list[Message] = [{"role": "user", "content": f"{question}\n\n{in_words(schema)}"}]
    for _ in range(_TRIES):
        said = ask(services, asker, {"model": model, "messages": messages, "schema": schema})["text"]
        try:
            return Reader(schema).read(said)
        except MisfitError as misfit:
            reason = str(misfit)
        messages = [*messages, *correction(said.strip(), reason, in_words(schema))]
    raise OrchError("model-output", f"the reply to the {asker} does not fit its schema, after {_TRIES} tries: {reason}")
