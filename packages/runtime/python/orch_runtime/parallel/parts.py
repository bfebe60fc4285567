"""Names for the parts of a variable's value: what an expression may stand for, and what code could change."""

from __future__ import annotations

import ast
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

Path: TypeAlias = tuple[str | None, ...]
"""The way down from a variable's value. A step is a dict's key, or None for any item, key or value."""


class Exposure(NamedTuple):
    path: Path
    with_contents: bool
    line: int | None
    """Of the generated code."""


class Part(NamedTuple):
    path: Path = ()
    wrappers: int = 0
    """How many other containers the code has put around it."""

    def item(self, index: ast.AST | None = None) -> Part:
        if self.wrappers:
            return Part(self.path, self.wrappers - 1)
        # A number says nothing, because the items of a list move.
        key = index.value if isinstance(index, ast.Constant) and isinstance(index.value, str) else None
        return Part((*self.path, key))

    def wrapped(self) -> Part:
        return Part(self.path, self.wrappers + 1)

    def copied(self) -> Part:
        return self.item().wrapped()

    def results_of_method(self, method: str, arguments: Sequence[ast.AST]) -> list[Part] | None:
        """Return what a method that changes nothing may give, or None for any other."""
        match method:
            case "get":
                return [self.item(*arguments[:1])]
            case "keys" | "values" | "copy":
                return [self.copied()]
            case "items":
                return [self.copied().wrapped()]
            case "index" | "count":
                return []
        return None

    def results_of_built_in(self, name: str, position: int, arguments: int) -> list[Part] | None:
        """The same for a built-in, which has this as one of its arguments."""
        match name:
            case "list" | "tuple" | "set" | "sorted" | "reversed":
                return [self.copied()]
            case "enumerate" | "zip":
                return [self.copied().wrapped()]
            case "dict":
                return [self.copied(), self.item().copied()]
            case "min" | "max":
                return [self.item() if arguments == 1 else self]
            case "sum" if position == 0:
                return [self.item().copied()]
        return None
