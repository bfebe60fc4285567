"""The two ways in which a schema is put to a model: in words, and in the strict form that a server can enforce."""

from __future__ import annotations

import json

from .fitting import kind_of, types_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Collection

    from ..messages import Message, Schema

_SCALARS = {"integer": "a whole number", "number": "a number", "boolean": "true or false"}
_NEVER_STRICT = frozenset({"allOf", "not", "if", "patternProperties", "prefixItems", "dependentSchemas"})
_DEFINITIONS = ("$defs", "definitions")


class _NotStrictError(Exception):
    pass


def in_words(schema: Schema) -> str:
    """A choice or a number is asked for without JSON, which small models cannot write."""
    about = f" ({schema['description']})" if schema.get("description") else ""
    if "enum" in schema:
        choices = (each if isinstance(each, str) else json.dumps(each) for each in schema["enum"])
        return f"Answer with exactly one of these options{about}: {', '.join(choices)}"
    if schema.keys() <= {"type", "description"} and isinstance(kind := schema.get("type"), str):
        if kind == "string":
            return f"Answer with the text alone{about}."
        if kind in _SCALARS:
            return f"Answer with {_SCALARS[kind]} alone{about}."
    if not schema:
        return "Answer with one JSON value and nothing else."
    text = json.dumps(schema, ensure_ascii=False)
    return f"Answer with one JSON value and nothing else. It must fit this JSON Schema:\n{text}"


def correction(said: str, reason: str, about_output: str) -> list[Message]:
    """Return the messages that ask again, after a reply that does not fit."""
    return [
        {"role": "assistant", "content": said if said.strip() else "(nothing)"},
        {"role": "user", "content": f"That cannot be used: {reason}.\n{about_output}"},
    ]


def strict_form(schema: Schema, limits: Collection[str]) -> Schema | None:
    """Return the schema with each key required and no others allowed, or None if that would change its meaning.

    Of the keywords that limit a value, only `limits` are kept. The reply is checked against all of them anyway.
    """
    try:
        return _strict(schema, limits)
    except _NotStrictError:
        return None


def _strict(schema: object, limits: Collection[str]) -> Schema:
    if not isinstance(schema, dict) or not _NEVER_STRICT.isdisjoint(schema):
        raise _NotStrictError
    strict = {key: value for key, value in schema.items() if key == "description" or key in limits}
    for key in schema.keys() & _DEFINITIONS:
        strict[key] = {name: _strict(inner, limits) for name, inner in schema[key].items()}
    types = types_of(schema)
    if "$ref" in schema:
        strict = {key: strict[key] for key in _DEFINITIONS if key in strict} | {"$ref": schema["$ref"]}
    elif options := schema.get("anyOf") or schema.get("oneOf"):
        if types:
            raise _NotStrictError
        strict["anyOf"] = [_strict(option, limits) for option in options]
    elif "enum" in schema or "const" in schema:
        strict |= _choices(schema["enum"] if "enum" in schema else [schema["const"]])
    elif types:
        strict["type"] = types[0] if len(types) == 1 else list(types)
        strict |= _closed_object(schema, limits) if "object" in types else {}
        strict |= {"items": _strict(schema.get("items"), limits)} if "array" in types else {}
    else:
        raise _NotStrictError
    return _or_null(strict) if schema.get("nullable") else strict


def _choices(choices: list[object]) -> Schema:
    kinds = {kind_of(choice) for choice in choices} - {"null"}
    if len(kinds) != 1 or kinds & {"object", "array"}:
        raise _NotStrictError
    strict = {"type": kinds.pop(), "enum": [choice for choice in choices if choice is not None]}
    return _or_null(strict) if None in choices else strict


def _closed_object(schema: Schema, limits: Collection[str]) -> Schema:
    if not schema.get("properties") or schema.get("additionalProperties", False) is not False:
        raise _NotStrictError
    properties = {
        key: _strict(inner, limits) if key in schema.get("required", ()) else _or_null(_strict(inner, limits))
        for key, inner in schema["properties"].items()
    }
    return {"properties": properties, "required": list(properties), "additionalProperties": False}


def _or_null(schema: Schema) -> Schema:
    if any("null" in types_of(option) for option in schema.get("anyOf", [schema])):
        return schema
    if "anyOf" in schema:
        return schema | {"anyOf": [*schema["anyOf"], {"type": "null"}]}
    if "$ref" in schema or "enum" in schema:
        return {"anyOf": [schema, {"type": "null"}]}
    return schema | {"type": [*types_of(schema), "null"]}
