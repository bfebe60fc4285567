"""How deep inside a variable's value an agent's code could change something in place.

The value itself is at depth 0, its items at depth 1, and so on. `xs.append(1)` exposes depth 0 and all below it.
`send(xs[i])` exposes depth 1, which is harmless in a list of strings. `len(xs)` exposes nothing. The value is followed
through locals, other variables and Funcs. Wherever the trail is lost, what was being followed counts as exposed, and
too small a depth only ever makes a clone wait.
"""

from __future__ import annotations

import ast
from collections.abc import Iterable
from math import inf

from .code import Function, is_attribute
from .usage import Key, Usage

_ONLY_LOOK = frozenset({"len", "str", "repr", "int", "float", "bool", "log", "print", "any", "all", "isinstance"})
_SAME_ITEMS = frozenset({"list", "tuple", "set", "dict", "sorted", "reversed", "min", "max", "sum"})
_PAIR_ITEMS = frozenset({"enumerate", "zip"})
_METHOD_DEPTHS = {"get": 1, "keys": 0, "values": 0, "copy": 0, "items": -1}
_LOOKERS = (ast.Compare, ast.UnaryOp, ast.FormattedValue, ast.If, ast.While, ast.Expr, ast.Slice)
_WRAPPERS = (ast.List, ast.Tuple, ast.Set, ast.Dict, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_MOST_WRAPPERS = 4


def exposed_depth(usage: Usage, variable: Key) -> float:
    return _Trail(usage).explore(usage.mentions[variable])


class _Trail:
    def __init__(self, usage: Usage) -> None:
        self._usage = usage
        self._seen: dict[ast.AST, int] = {}
        self._pending: list[tuple[ast.AST, int]] = []

    def explore(self, mentions: list[ast.AST]) -> float:
        exposed = inf
        self._follow(mentions, 0)
        while self._pending and exposed > 0:
            node, depth = self._pending.pop()
            if depth < -_MOST_WRAPPERS or not self._is_followed(node, depth):
                exposed = min(exposed, depth)
        return max(exposed, 0)

    def _follow(self, nodes: Iterable[ast.AST], depth: int) -> bool:
        for node in nodes:
            if depth < self._seen.get(node, inf):
                self._seen[node] = depth
                self._pending.append((node, depth))
        return True

    def _is_followed(self, node: ast.AST, depth: int) -> bool:
        """Go on to where this expression's value goes next. False: it may be changed there, or is lost from sight."""
        parent = self._usage.parents[node]
        if isinstance(getattr(node, "ctx", None), ast.Store | ast.Del):
            return not isinstance(parent, ast.AugAssign)
        if isinstance(parent, _LOOKERS):
            return True
        if isinstance(parent, _WRAPPERS):
            return self._follow([parent], depth - 1)
        match parent:
            case ast.Subscript(value=value, slice=index, ctx=context) if value is node:
                return isinstance(context, ast.Load) and self._follow(
                    [parent], depth + (not isinstance(index, ast.Slice))
                )
            case ast.Subscript(ctx=ast.Load()):
                return True
            case ast.BoolOp() | ast.IfExp() | ast.BinOp() | ast.Await():
                return self._follow([parent], depth)
            case ast.For(target=target, iter=source) | ast.comprehension(target=target, iter=source):
                return source is not node or self._bind(target, depth + 1)
            case ast.Assign(targets=targets):
                return all(self._bind(target, depth) for target in targets)
            case ast.Attribute(attr=method) if isinstance(call := self._usage.parents[parent], ast.Call):
                if call.func is not parent or method not in (*_METHOD_DEPTHS, "index", "count"):
                    return False
                return method not in _METHOD_DEPTHS or self._follow([call], depth + _METHOD_DEPTHS[method])
            case ast.Call() if parent.func is not node:
                return self._is_passed(parent, node, depth)
            case ast.Return():
                return self._is_returned(parent, depth)
            case ast.Lambda():
                return _is_rules(self._usage.scopes[node].function)
        return False

    def _bind(self, target: ast.AST, depth: int) -> bool:
        if isinstance(target, ast.Tuple | ast.List):
            return all(self._bind(item, depth + 1) for item in target.elts)
        if isinstance(target, ast.Name):
            scope = self._usage.scopes[target]
            return not _names_may_outlive(scope.function) and self._follow(scope.names[target.id], depth)
        variables = self._usage.variables.get(target, [])
        return bool(variables) and all(self._follow(self._usage.mentions[key], depth) for key in variables)

    def _is_passed(self, call: ast.Call, argument: ast.AST, depth: int) -> bool:
        if call.func in self._usage.funcs:
            func, parameters = self._usage.funcs[call.func]
            position = [id(given) for given in call.args].index(id(argument))
            if position >= len(parameters) or any(isinstance(given, ast.Starred) for given in call.args):
                return False
            return self._follow(self._usage.scopes[func].names[parameters[position]], depth)
        if is_attribute(call.func, "_orch", "is_int") or is_attribute(call.func, "_orch", "is_char"):
            return True
        if is_attribute(call.func, "json", "dumps"):
            return all(keyword.arg not in ("default", "cls") for keyword in call.keywords)
        if isinstance(call.func, ast.Attribute):
            return call.func.attr in ("join", "format") and isinstance(call.func.value, ast.Constant)
        name = call.func.id if isinstance(call.func, ast.Name) else ""
        if _is_rebound(name, self._usage.scopes[call].function) or any(
            keyword.arg in ("key", None) for keyword in call.keywords
        ):
            return False
        if name in _SAME_ITEMS or name in _PAIR_ITEMS:
            return self._follow([call], depth - (name in _PAIR_ITEMS))
        return name in _ONLY_LOOK

    def _is_returned(self, statement: ast.AST, depth: int) -> bool:
        while not isinstance(statement, Function):
            statement = self._usage.parents[statement]
        mentions = self._usage.func_mentions.get(statement)
        calls = [self._usage.parents[mention] for mention in mentions or ()]
        called = [
            isinstance(call, ast.Call) and call.func in self._usage.funcs and call.func in (mentions or ())
            for call in calls
        ]
        return mentions is not None and all(called) and self._follow(calls, depth)


def _is_rules(function: Function) -> bool:
    """A Func of this name has a decorator."""
    return function.name == "rules" and not function.decorator_list


def _names_may_outlive(function: Function) -> bool:
    return any(isinstance(node, ast.Global | ast.ClassDef) for node in ast.walk(function))


def _is_rebound(name: str, function: Function) -> bool:
    for node in ast.walk(function):
        stored = isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store) and node.id == name
        if stored or name in (getattr(node, field, None) for field in ("name", "asname", "arg")):
            return True
    return False
