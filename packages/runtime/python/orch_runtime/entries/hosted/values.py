"""Values on their way to and from JavaScript. Each JSON object has one key, which names its kind."""

from __future__ import annotations

from binascii import a2b_base64, b2a_base64
from math import isfinite, isnan
from typing import Any

from ...core.errors import text_of

_EXACT_IN_JAVASCRIPT = 2**53
_DEEPEST = 200
_LEFT_OUT = "…"


def encode(value: object, around: tuple[int, ...] = ()) -> object:
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, int):
        return value if abs(value) < _EXACT_IN_JAVASCRIPT else {"int": str(int(value))}
    if isinstance(value, float):
        return value if isfinite(value) else {"float": "NaN" if isnan(value) else f"{'-' * (value < 0)}Infinity"}
    if isinstance(value, bytes | bytearray):
        return {"bytes": b2a_base64(value, newline=False).decode()}
    if not isinstance(value, dict | list | tuple | set | frozenset):
        return text_of(value)
    if id(value) in around or len(around) >= _DEEPEST:
        return _LEFT_OUT
    around = (*around, id(value))
    if isinstance(value, dict):
        return {"dict": [[text_of(key), encode(item, around)] for key, item in list(value.items())]}
    return [encode(item, around) for item in list(value)]


def decode(encoded: Any) -> Any:
    match encoded:
        case list():
            return [decode(item) for item in encoded]
        case {"dict": entries}:
            return {_hashable(decode(key)): decode(item) for key, item in entries}
        case {"int": digits}:
            return int(digits)
        case {"float": name}:
            return float(name)
        case {"bytes": text}:
            return a2b_base64(text)
    return encoded


def _hashable(key: object) -> object:
    return tuple(map(_hashable, key)) if isinstance(key, list) else key
