"""Reads the generated code to learn which variables one agent's Tasks, rules and Funcs can use, and how."""

from __future__ import annotations

import ast
from collections import defaultdict
from dataclasses import dataclass, field
from typing import TypeAlias

from ..memory import CloneGroup, Owner
from ..run import Run
from .code import Function, read_code

Key: TypeAlias = tuple[str, str]
"""An agent's name, or "" for the graph, and a variable's name."""

_VIEWS = ("Private", "Public")
_REFLECTION = frozenset({"eval", "exec", "locals", "globals", "vars"})
_READS_NO_VARIABLE = frozenset({"size", "my_index"})


@dataclass
class Scope:
    """One Task, Func or `rules` method, with whatever is nested in it."""

    function: Function
    names: defaultdict[str, list[ast.Name]] = field(default_factory=lambda: defaultdict(list))


class Usage:
    def __init__(self, run: Run, group: CloneGroup) -> None:
        self.parents: dict[ast.AST, ast.AST] = {}
        self.scopes: dict[ast.AST, Scope] = {}
        self.variables: dict[ast.AST, list[Key]] = {}
        """What each mention of memory stands for. Assigning a mirrored variable assigns two."""
        self.mentions: defaultdict[Key, list[ast.AST]] = defaultdict(list)
        self.assigned: dict[Key, int | None] = {}
        """Each with a line of the generated code that assigns it."""
        self.read_from_outside: set[Key] = set()
        """Read as `Public.Agent[i].x` or through `clones`."""
        self.func_mentions: defaultdict[Function, list[ast.AST]] = defaultdict(list)
        self.funcs: dict[ast.AST, tuple[Function, list[str]]] = {}
        """The Func that an expression stands for, and the parameters that a call of it fills."""
        self.is_opaque = False
        """Whether the code gets at memory in a way that cannot be followed, and so may do anything."""

        self._run, self._group, self._code = run, group, read_code(run.program.python)
        methods = self._code.classes[group.agent_class.__name__]
        self._pending = [method for name, method in methods.items() if name not in ("initialize", "route")]
        while self._pending:
            if (function := self._pending.pop()) not in self.scopes:
                self._read(function)

    def _read(self, function: Function) -> None:
        scope = Scope(function)
        for node in ast.walk(function):
            self.scopes[node] = scope
            self.parents.update(dict.fromkeys(ast.iter_child_nodes(node), node))
            if isinstance(node, ast.Name):
                scope.names[node.id].append(node)
        in_func = function.args.args[0].arg != "self"
        for name, nodes in list(scope.names.items()):
            for node in nodes:
                if isinstance(node.ctx, ast.Load):
                    self._read_name(name, node, in_func)

    def _read_name(self, name: str, node: ast.Name, in_func: bool) -> None:
        parent = self.parents[node]
        member = parent.attr if isinstance(parent, ast.Attribute) else None
        if name in self._code.classes:
            self._read_func(self._code.classes[name], member, parent)
        elif name == "self" and not in_func:
            self._note(parent, self._by_slot(self._group.name, member))
        elif name == "_shared":
            self._note(parent, self._by_slot("", member))
        elif name in self._code.groups:
            self._read_outside(self._code.groups[name], node, by_slot=True)
        elif name in _VIEWS and in_func and member:
            self._read_view(name, member, parent)
        elif name == "clones" and in_func:
            self._read_clones(node)
        elif name == "_orch" and member == "clones" and not in_func:
            self._read_clones(self.parents[parent])
        elif (name in _VIEWS or name in _REFLECTION) and in_func:
            self.is_opaque = True

    def _read_func(self, funcs: dict[str, Function], member: str | None, mention: ast.AST) -> None:
        if member not in funcs:
            self.is_opaque = True
            return
        function = funcs[member]
        self._pending.append(function)
        is_bound = isinstance(self.parents[mention], ast.Attribute)
        mentions = self._uses_of_bound(self.parents[self.parents[mention]]) if is_bound else [mention]
        self.func_mentions[function] += mentions
        if all(isinstance(getattr(node, "ctx", None), ast.Load) for node in mentions):
            parameters = [parameter.arg for parameter in function.args.args]
            self.funcs.update(dict.fromkeys(mentions, (function, parameters[is_bound:])))

    def _uses_of_bound(self, bound: ast.AST) -> list[ast.AST]:
        """A Func's body finds another Func under a local name, or as a member of `_orch.library({...})`."""
        holder, member = self.parents[bound], None
        if isinstance(holder, ast.Dict):
            key = holder.keys[[id(value) for value in holder.values].index(id(bound))]
            holder, member = self.parents[self.parents[holder]], getattr(key, "value", None)
        if not (isinstance(holder, ast.Assign) and isinstance(name := holder.targets[0], ast.Name)):
            return [bound]
        uses: list[ast.AST] = [node for node in self.scopes[bound].names[name.id] if node is not name]
        if member is None:
            return uses
        members = [self.parents[use] for use in uses]
        if not all(isinstance(node, ast.Attribute) for node in members):
            return [bound]
        return [node for node in members if getattr(node, "attr", None) == member]

    def _read_view(self, view: str, name: str, mention: ast.AST) -> None:
        own = self._group.agent_class._variables.get(name)
        if own and (view == "Private" or own.public):
            mirror = [("", name)] if own.mirrored and self._is_assigned(mention) else []
            self._note(mention, [(self._group.name, name), *mirror])
        elif name in self._run.shared._variables:
            self._note(mention, [("", name)])
        elif name in self._run.groups:
            self._read_outside(name, mention, by_slot=False)

    def _read_outside(self, agent: str, group: ast.AST, by_slot: bool) -> None:
        mention = self.parents[group]
        if isinstance(mention, ast.Subscript):
            mention = self.parents[mention]
        if not isinstance(mention, ast.Attribute):
            self.is_opaque = True
            return
        keys = self._by_slot(agent, mention.attr) if by_slot else [(agent, mention.attr)]
        self._note(mention, keys)
        self.read_from_outside.update(keys)

    def _read_clones(self, library: ast.AST) -> None:
        method = self.parents[library]
        if isinstance(method, ast.Attribute) and method.attr in _READS_NO_VARIABLE:
            return
        call = self.parents[method] if isinstance(method, ast.Attribute) else None
        named = call.args[1] if isinstance(call, ast.Call) and len(call.args) > 1 else None
        for agent, group in self._run.groups.items():
            for name, variable in group.agent_class._variables.items():
                if variable.public and (not isinstance(named, ast.Constant) or named.value == name):
                    self.mentions.setdefault((agent, name), [])
                    self.read_from_outside.add((agent, name))

    def _by_slot(self, agent: str, slot: str | None) -> list[Key]:
        owner: type[Owner] = self._run.groups[agent].agent_class if agent else type(self._run.shared)
        return [(agent, name) for name, variable in owner._variables.items() if variable.slot == slot]

    def _note(self, mention: ast.AST, keys: list[Key]) -> None:
        if keys:
            self.variables[mention] = keys
        for key in keys:
            self.mentions[key].append(mention)
            if self._is_assigned(mention):
                self.assigned.setdefault(key, getattr(mention, "lineno", None))

    @staticmethod
    def _is_assigned(mention: ast.AST) -> bool:
        return isinstance(mention, ast.Attribute) and not isinstance(mention.ctx, ast.Load)
