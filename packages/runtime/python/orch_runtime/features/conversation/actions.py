"""Runs an action: asks the person if it must, and calls its Func or has the model make up what that would give."""

from __future__ import annotations

from collections.abc import Mapping
from inspect import Parameter, signature
from typing import Any, Literal, NamedTuple

from ...core.errors import OrchError
from ...core.memory.owners import Agent
from ...core.memory.values import own_copy
from ...core.program import RENAMED
from ...core.report.render import printable
from ...core.secrets import Secrets
from ...core.services import Services, Work
from .chat import Chat
from .expressions import text
from .script import Action, NoFuncError, Values
from .simulation import make_up

_LONGEST_QUESTION = 10_000
_AGREEMENTS = ("y", "yes")


class Result(NamedTuple):
    outcome: Literal["done", "simulated", "declined"]
    outputs: Values


def perform(services: Services, caller: Agent, action: Action, inputs: Values, model: str | None) -> Result:
    """The question and the call are one piece of work, so that a resumed turn repeats neither."""

    def work() -> list[Any]:
        if action.needs_confirmation and not _is_confirmed(action, inputs, Secrets(services.settings.values)):
            return ["declined", {}]
        try:
            return ["done", _outputs_in(action, action.func(caller, **_arguments(action, inputs)))]
        except NoFuncError:
            if not services.get(Chat).simulates:
                raise _no_func(action, services.program.entry) from None
        return ["simulated", make_up(services, action, inputs, model)]

    outcome, outputs = services.once(Work("tool", action.name, [action.line, inputs], caller), work)
    return Result(outcome, outputs)


def shown_to_model(action: Action, outputs: Values) -> Values:
    if not action.outputs:
        return outputs
    return {field.name: outputs.get(field.name) for field in action.outputs if not field.is_hidden}


def _arguments(action: Action, inputs: Values) -> Values:
    given = {field.key: own_copy(inputs[field.name]) for field in action.inputs if field.name in inputs}
    _caller, *parameters = signature(action.func).parameters.values()
    arguments: Values = {}
    for each in parameters:
        key = each.name.removeprefix(RENAMED)
        if each.kind is Parameter.VAR_KEYWORD:
            arguments |= given
        elif each.kind is not Parameter.VAR_POSITIONAL and (key in given or each.default is Parameter.empty):
            arguments[each.name] = given.pop(key, None)
    return arguments


def _outputs_in(action: Action, returned: object) -> Values:
    if action.is_agent and isinstance(returned, str):
        return {"reply": returned}
    if returned is None or isinstance(returned, Mapping):
        return dict(returned or {})
    example = ", ".join(f'"{field.name}": …' for field in action.outputs)
    message = f"`{action.name}` must return a dict of its outputs, and returned a value of the type "
    raise OrchError("action-output", message + type(returned).__name__, f"return {{{example}}}")


def _is_confirmed(action: Action, inputs: Values, secrets: Secrets) -> bool:
    listed = ", ".join(f"{name} = {text(value)}" for name, value in inputs.items())
    try:
        question = printable(secrets.mask(f"Run {action.name}({listed})?"), _LONGEST_QUESTION)
        return input(f"{question} [y/N] ").strip().lower() in _AGREEMENTS
    except EOFError:
        return False


def _no_func(action: Action, file: str) -> OrchError:
    parameters = ", ".join(field.key for field in action.inputs)
    hint = f"write `Func {action.name}({parameters}) {{ … }}` in a .lib file beside the script, or use --simulate"
    return OrchError("no-func", f"there is no Func for `{action.name}`", hint, [(file, action.line, "declared here")])
