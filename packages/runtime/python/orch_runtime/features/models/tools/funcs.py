"""A Func as a tool. Its docstring and its annotations are what the model is told."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from ....core.program import RENAMED
from ..messages import Schema
from .annotations import schema_of
from .toolbox import Tool


class _Header(NamedTuple):
    doc: str
    schema: Schema
    python_names: dict[str, str]
    by_position: dict[str, object]
    """The parameters that cannot be given by name, each with its default."""
    rest: str | None


_headers: WeakKeyDictionary[object, _Header] = WeakKeyDictionary()


def func_tool(path: str, func: Callable[..., Any], description: str = "", parameters: Schema | None = None) -> Tool:
    """`func` is bound to its caller, and `path` is `LIB.name`."""
    unbound = getattr(func, "__func__", func)
    if unbound not in _headers:
        _headers[unbound] = _header_of(func)
    header = _headers[unbound]
    owner, _, name = path.rpartition(".")

    def run(arguments: dict[str, Any]) -> object:
        named = dict(arguments)
        first = [named.pop(key, default) for key, default in header.by_position.items()]
        rest = named.pop(header.rest, ()) if header.rest else ()
        return func(*first, *rest, **{header.python_names.get(key, key): value for key, value in named.items()})

    caller = getattr(func, "__self__", None)
    return Tool(owner, name, description or header.doc, parameters or header.schema, run, caller)


def _header_of(func: Callable[..., Any]) -> _Header:
    names = getattr(inspect.unwrap(func), "__globals__", {})
    parameters = inspect.signature(func).parameters.values()
    has_rest = any(parameter.kind is parameter.VAR_POSITIONAL for parameter in parameters)
    schema: Schema = {"type": "object", "properties": {}, "required": []}
    python_names, by_position, rest = {}, {}, None
    for parameter in parameters:
        name, described = parameter.name.removeprefix(RENAMED), schema_of(parameter.annotation, names)
        if parameter.kind is parameter.VAR_KEYWORD:
            schema["additionalProperties"] = described or True
            continue
        if parameter.kind is parameter.VAR_POSITIONAL:
            rest, schema["properties"][name] = name, {"type": "array", "items": described}
            continue
        schema["properties"][name] = described
        if parameter.kind is parameter.POSITIONAL_ONLY or (has_rest and rest is None):
            by_position[name] = parameter.default
        else:
            python_names[name] = parameter.name
        if parameter.default is parameter.empty:
            schema["required"].append(name)
        elif type(parameter.default) in (bool, int, float):
            # A default that is text may come from a setting, and so be secret.
            described["default"] = parameter.default
    return _Header(inspect.cleandoc(func.__doc__ or ""), schema, python_names, by_position, rest)
