"""What generated code asks of values, where Python has no built-in for it."""

from __future__ import annotations


def is_int(value: object) -> bool:
    return isinstance(value, int) and not isinstance(value, bool)


def is_char(value: object) -> bool:
    return isinstance(value, str) and len(value) == 1


def own_copy(value: object) -> object:
    """Copy the lists, dicts and tuples in a value. Other objects, such as a connection, stay shared."""
    if type(value) is list:
        return [own_copy(item) for item in value]
    if type(value) is tuple:
        return tuple(own_copy(item) for item in value)
    if type(value) is dict:
        return {key: own_copy(item) for key, item in value.items()}
    return value


class Library:
    """A `.lib` file as a Func sees it: its Funcs are the attributes, bound to the calling instance."""

    def __init__(self, funcs: dict[str, object]) -> None:
        vars(self).update(funcs)
