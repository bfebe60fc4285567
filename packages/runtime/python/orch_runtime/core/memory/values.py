"""What generated code asks of values, where Python has no built-in for it."""

from __future__ import annotations


def is_int(value: object) -> bool:
    return isinstance(value, int) and not isinstance(value, bool)


def is_char(value: object) -> bool:
    return isinstance(value, str) and len(value) == 1


def own_copy(value: object, copies: dict[int, object] | None = None) -> object:
    """Give each instance and each run collections of its own. Other objects, such as a client, are shared."""
    copies = {} if copies is None else copies
    if id(value) in copies:
        return copies[id(value)]
    if type(value) is list:
        items = copies[id(value)] = list[object]()
        items.extend(own_copy(item, copies) for item in value)
        return items
    if type(value) is dict:
        entries = copies[id(value)] = dict[object, object]()
        entries.update((key, own_copy(item, copies)) for key, item in value.items())
        return entries
    if type(value) is tuple or type(value) is set:
        return type(value)(own_copy(item, copies) for item in value)
    return value


class Library:
    """A `.lib` file as a Func sees it: its Funcs are the attributes, bound to the calling instance."""

    def __init__(self, funcs: dict[str, object]) -> None:
        vars(self).update(funcs)


library = Library
