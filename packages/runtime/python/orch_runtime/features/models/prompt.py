"""A prompt, as generated code makes and calls it.

The program makes each prompt once, at the top level of its file's part, and the prompt's Func only calls it:

    _prompt_triage = _orch.feature("models.prompt").Prompt(_orch, "triage", render, model="openai/gpt-4o-mini", ...)

    class _triage_lib:
        @_orch.func("triage", "triage")
        def triage(_self, text, tone=None, history=None, chat=None, model=None, stream=False):
            funcs = {"orders.lookup": _orders_lib.lookup.__get__(_self)}
            return _prompt_triage.call({"text": text, "tone": tone}, funcs, history, chat, model, stream)

It has to be made there, and not in the Func, so that other prompts can use it as a tool and Ray knows of it.
"""

from __future__ import annotations

import sys

from ...core.errors import OrchError
from .history import as_history, read_history
from .rendered import messages_of, question_of
from .results.asking import correction, in_words
from .results.fitting import Fitter, MisfitError, types_of
from .results.reading import Reader
from .session import Session

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping, Sequence
    from typing import Any, NoReturn, TypeAlias

    from ...core.run import Run
    from .messages import Message, Reply, Request, Schema
    from .rendered import Rendered
    from .tools.toolbox import Tool, Toolbox

    Funcs: TypeAlias = Mapping[str, Callable[..., Any]]
    """The tools and helpers of a prompt, each under `LIB.name` and bound to the calling instance."""

_CORRECTIONS = 2
_LONGEST_REPLY_SHOWN = 2000


class Prompt:
    def __init__(
        self,
        run: Run,
        name: str,
        render: Callable[[dict[str, Any], Funcs], Sequence[Rendered]],
        *,
        description: str = "",
        model: str | None = None,
        config: Mapping[str, Any] | None = None,
        input_schema: Schema | None = None,
        defaults: Mapping[str, Any] | None = None,
        output_schema: Schema | None = None,
        tools: Sequence[str] = (),
        max_turns: int = 10,
    ) -> None:
        """`render(inputs, funcs)` gives the template's messages, in the form that `rendered.py` describes.

        Schemas are JSON Schema. A prompt that declares no input may give one with its names and no types, which is what
        it then offers as a tool. The `output_schema` is None for text, and `{}` for any JSON value. `config` is spelt
        as in the file. Each of `tools` is a key of a call's `funcs`, or `SERVER/TOOL` or `SERVER/*`.
        """
        self.name = name
        self.description = description
        self.input_schema = input_schema or {"type": "object"}
        self.defaults = dict(defaults or {})
        self._services = run.services
        self._render = render
        self._config = dict(config or {})
        version = self._config.pop("version", None)
        self._model = f"{model.partition('/')[0]}/{version}" if model and version else model
        self._inputs = Fitter(self.input_schema, "the input")
        self._reader = None if output_schema is None else Reader(output_schema)
        self._about_output = "" if output_schema is None else in_words(output_schema)
        self._object_schema = output_schema if output_schema and "object" in types_of(output_schema) else None
        self._tools = tools
        self._max_turns = max_turns
        self._services.users[f"{name}.{name.rpartition('.')[2]}"] = self

    def call(
        self,
        inputs: Mapping[str, Any],
        funcs: Funcs | None = None,
        history: object = None,
        chat: object = None,
        model: object = None,
        stream: object = False,
    ) -> object:
        """An input counts as left out if it is absent or `...`, or if it is None and has a default."""
        session = self._services.get(Session)
        if model is not None and not isinstance(model, str):
            raise OrchError("prompt-input", f"the `model` of `{self.name}` must be a string")
        if chat is not None and not isinstance(chat, list):
            raise OrchError("prompt-input", f"the `chat` of `{self.name}` must be a list, which the call adds to")
        rendered = self._render(self._checked(inputs), funcs or {})
        earlier = [] if history is None else read_history(self.name, "history", history)
        earlier += read_history(self.name, "chat", chat) if chat else []
        request: Request = {
            "model": model or session.choose(self._model),
            "messages": messages_of(self.name, rendered, earlier, self._about_output),
        }
        if self._config:
            request["config"] = self._config
        if self._object_schema:
            request["schema"] = self._object_schema
        toolbox = self._toolbox(session, funcs or {}) if self._tools else None
        if toolbox and toolbox.offers:
            request["tools"] = toolbox.offers
        said: list[Message] = []
        result = self._converse(session, request, toolbox, bool(stream), said)
        if chat is not None:
            chat.extend(map(as_history, [*question_of(self.name, rendered), *said]))
        return result

    def _checked(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        given = self.defaults | {
            name: value
            for name, value in inputs.items()
            if value is not ... and (value is not None or name not in self.defaults)
        }
        try:
            self._inputs.fit(given)
        except MisfitError as misfit:
            raise OrchError("prompt-input", f"the input of `{self.name}` does not fit: {misfit}") from None
        return given

    def _converse(
        self, session: Session, request: Request, toolbox: Toolbox | None, stream: bool, said: list[Message]
    ) -> object:
        """Return the result. `said` gets the rounds of tools and the last reply, and none that had to be corrected."""
        rounds = corrections = 0
        while True:
            reply = session.ask(self.name, request, _print_at_once if stream else None)
            if stream and (reply["text"] or not reply["tool_calls"]):
                _print_at_once("\n")
            self._check_is_whole(reply)
            more: list[Message]
            if reply["tool_calls"]:
                if (rounds := rounds + 1) > self._max_turns:
                    self._fail_for_turns(reply)
                more = (toolbox or self._toolbox(session, {})).answer(reply)
                said += more
            else:
                try:
                    result = self._reader.read(reply["text"]) if self._reader else reply["text"]
                except MisfitError as misfit:
                    reason = str(misfit)
                else:
                    said.append({"role": "assistant", "content": reply["text"]})
                    return result
                if (corrections := corrections + 1) > _CORRECTIONS:
                    self._fail(
                        reply, f"does not fit its schema, after {corrections} tries: {reason}", None, corrections
                    )
                more = correction(reply["text"], reason, self._about_output)
            request = {**request, "messages": [*request["messages"], *more]}

    def _check_is_whole(self, reply: Reply) -> None:
        if reply["finish"] == "refusal":
            self._fail(reply, "is a refusal")
        if reply["finish"] != "length":
            return
        most = self._config.get("maxOutputTokens")
        if not most or self._reader or reply["tool_calls"] or not reply["text"]:
            hint = "raise `maxOutputTokens` under `config`, or ask for less"
            self._fail(reply, f"was cut off after {reply['output_tokens']:,} tokens", hint)
        warning = f"the reply to `{self.name}` was cut off by its `maxOutputTokens` of {most}"
        print(f"warning[model-output]: {warning}", file=sys.stderr)

    def _fail(self, reply: Reply, what: str, hint: str | None = None, replies: int = 1) -> NoReturn:
        self._services.doubt(replies)
        text = self._services.get(Session).settings.mask(reply["text"].strip())
        if len(text) > _LONGEST_REPLY_SHOWN:
            text = f"{text[: _LONGEST_REPLY_SHOWN // 2]} … {text[-_LONGEST_REPLY_SHOWN // 2 :]}"
        error = OrchError("model-output", f"the reply to `{self.name}` {what}", hint)
        vars(error)["__notes__"] = [f"the last reply was: {text}" if text else "the last reply had no text"]
        raise error

    def _fail_for_turns(self, reply: Reply) -> NoReturn:
        self._services.doubt(1)
        names = ", ".join(dict.fromkeys(f"`{call['name']}`" for call in reply["tool_calls"]))
        message = f"after {self._max_turns} rounds of tools, the model of `{self.name}` asks for {names}"
        raise OrchError("model-turns", message, "if it needs more rounds, raise `maxTurns`")

    def _toolbox(self, session: Session, funcs: Funcs) -> Toolbox:
        from .tools.funcs import func_tool
        from .tools.toolbox import Toolbox

        tools: list[Tool] = []
        for path in self._tools:
            if path not in funcs:
                from .tools.mcp_servers import McpServers

                tools += self._services.get(McpServers).tools(path)
            elif isinstance(other := self._services.users.get(path), Prompt):
                tools.append(func_tool(path, funcs[path], other.description, other.offered_inputs()))
            else:
                tools.append(func_tool(path, funcs[path]))
        return Toolbox(session, self.name, tools)

    def offered_inputs(self) -> Schema:
        required = [name for name in self.input_schema.get("required", ()) if name not in self.defaults]
        # With any other key, a model could choose the `model` or forge the `history`.
        return {"properties": {}, **self.input_schema, "required": required, "additionalProperties": False}


def _print_at_once(text: str) -> None:
    print(text, end="", flush=True)
