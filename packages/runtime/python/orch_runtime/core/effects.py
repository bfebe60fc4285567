"""Reads the compiler's table of what each Task, Func and route does to memory, and joins its entries along the calls.

`packages/python/src/writing/effects-table.ts` defines the rows. Code without an entry, as all of format 1 is, may do
anything. The table tells what code does through a variable. The caller has to look at the values: two variables may
share an object, and one that is not plain data, such as a `defaultdict`, may change when it is read.
"""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence, Set
from enum import Flag, auto
from functools import cached_property
from typing import NamedTuple, TypeAlias

from .memory.owners import CloneGroup, Graph, Owner

Key: TypeAlias = tuple[str, str]
"""An agent's name, or "" for the graph, and a variable's name."""
Subject: TypeAlias = Key | str
"""A variable, or a callable's parameter or result."""
Path: TypeAlias = tuple[str | None, ...]
"""The way down from a value. A step is a dict's key, or None for any item, key or value."""

CONDITIONS, DECLARATIONS = "Route conditions", "Private values"
"""The names of two entries."""
_MOST_PARTS = 32
"""How many parts one subject is followed as. A Func that calls itself with `node["next"]` would go on for ever."""


class Use(Flag):
    READ = auto()
    ASSIGN = auto()
    APPEND = auto()
    """`append`, `extend` or `+=` on the value itself."""
    CHANGE = auto()
    """Any other change to the value, or to something in it."""
    HAND_AWAY = auto()
    """The value, or something in it, may be kept or changed where the table does not show it."""
    ANY = READ | ASSIGN | APPEND | CHANGE | HAND_AWAY


class Exposure(NamedTuple):
    """The object at `path` may be changed. If it is handed away, so may all that it holds."""

    path: Path
    use: Use
    site: str | None
    """Such as `Worker.aeon:4`."""


class _Row(NamedTuple):
    action: str
    subject: str
    line: int = 0
    into: str = ""
    path: Sequence[str | None] = ()
    wrappers: int = 0


class Effects:
    """The table of one run. Each file's part is parsed when it is first needed."""

    def __init__(self, texts: Mapping[str, str], shared: Graph, groups: Mapping[str, CloneGroup]) -> None:
        self._texts = texts
        self._files: dict[str, dict[str, list[_Row]]] = {}
        self.owners: dict[str, type[Owner]] = {"": type(shared)}
        self.owners |= {name: group.agent_class for name, group in groups.items()}

    def of_agents(self, agents: Iterable[str], started_afresh: Container[str] = ()) -> Reach:
        """Return what their Tasks and their routes' conditions may do, with all that they call."""
        roots = []
        for agent in agents:
            names = [name for name in self.entries(self.owners[agent]._source) if " " in name]
            roots += self._calls(agent, [name for name in names if name != DECLARATIONS or agent in started_afresh])
        return Reach(self, roots)

    def of_task(self, agent: str, task: str) -> Reach:
        """Return the same for one Task, with any code that another may have left behind, such as a lambda in memory."""
        return self.of_entries(agent, [f"Task {task}"], self._left_behind)

    def of_entries(self, agent: str, names: Iterable[str], left_behind: Iterable[tuple[str, _Row]] = ()) -> Reach:
        """Return the same for some entries of its file."""
        return Reach(self, [*self._calls(agent, names), *left_behind])

    def _calls(self, agent: str, names: Iterable[str]) -> list[tuple[str, _Row]]:
        """An entry that the file's table leaves out would be empty."""
        file = self.owners[agent]._source
        known = [name for name in names if name in self.entries(file)] if file in self._texts else ["unknown"]
        return [(agent, _Row("call", f"{file}:{name}")) for name in known]

    def entries(self, file: str) -> dict[str, list[_Row]]:
        if file not in self._files:
            table = json.loads(self._texts.get(file, "{}"))
            self._files[file] = {name: [_Row(*row) for row in rows] for name, rows in table.items()}
        return self._files[file]

    def variables(self, agent: str, subject: str) -> list[Key]:
        """Return what a subject stands for in the code of one agent."""
        root, _, name = subject.partition(".")
        if root == "*":
            declared = (
                (other, *each) for other, owner in self.owners.items() if other for each in owner._variables.items()
            )
            return [(other, known) for other, known, variable in declared if variable.public and name in (known, "*")]
        own = self.owners[agent]._variables.get(name)
        holder = {"Private": agent, "Public": agent if own and own.public else ""}.get(root, root)
        return [(holder, name)] if holder in self.owners and name in self.owners[holder]._variables else []

    @cached_property
    def _left_behind(self) -> list[tuple[str, _Row]]:
        return list(self.of_agents(self.owners).left_behind)


class Reach:
    """What some entries may do together, each for the agent that runs it."""

    def __init__(self, effects: Effects, roots: Iterable[tuple[str, _Row]]) -> None:
        self.read: set[Key] = set()
        self.read_from_outside: set[Key] = set()
        """As `Public.Agent[i].x`, or through `clones`."""
        self.assigned: dict[Key, str] = {}
        """Each with the site of one assignment."""
        self.opaque: set[str] = set()
        """The agents whose code cannot be followed, and so may do anything to the memory that it can see."""
        self.may_ask = False
        """Whether it can be seen to use `input`."""
        self.left_behind: dict[tuple[str, _Row], None] = {}

        self._effects = effects
        self._rows: defaultdict[Subject, list[tuple[_Row, str, Sequence[Subject]]]] = defaultdict(list)
        self._called: set[tuple[str, str]] = set()
        self._pending = [(agent, "", row) for agent, row in roots]
        for agent, file, row in self._pending:
            self._add(agent, f"{file}:{row.line}", row)

    def use_of(self, variable: Key) -> Use:
        """Return all that may happen to a variable. What is put into another variable counts as handed away."""
        is_visible = not variable[0] or self._effects.owners[variable[0]]._variables[variable[1]].public
        if variable[0] in self.opaque or (self.opaque and is_visible):
            return Use.ANY
        use = Use.READ if variable in self.read else Use(0)
        for exposure in self.exposures(variable, stores=None):
            use |= exposure.use
        return use | Use.ASSIGN if variable in self.assigned else use

    def exposures(self, variable: Key, stores: Set[Key] | None) -> list[Exposure]:
        """Follow the value that a variable has now, and return the parts of it that could change.

        `stores` each hold a list or dict that nothing else holds, so what is put into one comes out only through it.
        With None, the value is not followed through other variables at all.
        """
        exposures: list[Exposure] = []
        seen: defaultdict[Subject, set[tuple[Path, int]]] = defaultdict(set)
        pending: list[tuple[Subject, Path, int]] = [(variable, (), 0)]
        for subject, outer_path, outer_wrappers in pending:
            for row, site, targets in self._rows.get(subject, ()):
                path = (*outer_path, *row.path[outer_wrappers:])
                wrappers = max(outer_wrappers - len(row.path), 0) + row.wrappers + (row.action == "store")
                if row.action in ("append", "change"):
                    use = Use.APPEND if row.action == "append" and not path else Use.CHANGE
                    exposures += [] if wrappers else [Exposure(path, use, site)]
                elif targets and all(_takes(each, row, stores) and len(seen[each]) <= _MOST_PARTS for each in targets):
                    pending += [(each, path, wrappers) for each in targets if (path, wrappers) not in seen[each]]
                    for each in targets:
                        seen[each].add((path, wrappers))
                else:
                    exposures.append(Exposure(path, Use.HAND_AWAY, site))
        return exposures

    def _add(self, agent: str, site: str, row: _Row) -> None:
        if row.action in ("call", "keep", "later"):
            self._add_callable(agent, site, row)
        elif row.action == "anything":
            self.opaque.add(agent)
            self.left_behind[agent, _Row("anything", "")] = None
        elif row.action == "ask":
            self.may_ask = True
        elif row.action == "read":
            variables = self._effects.variables(agent, row.subject)
            self.read.update(variables)
            self.read_from_outside.update(() if row.subject.startswith(("Private.", "Public.")) else variables)
        elif row.action == "assign":
            for holder, name in self._effects.variables(agent, row.subject):
                self.assigned.setdefault((holder, name), site)
                if self._effects.owners[holder]._variables[name].mirrored:
                    self.assigned.setdefault(("", name), site)
                    self._rows[holder, name].append((_Row("flow", ""), site, [("", name)]))
        else:
            for subject in self._subjects(agent, row.subject):
                self._rows[subject].append((row, site, self._subjects(agent, row.into)))

    def _add_callable(self, agent: str, site: str, row: _Row) -> None:
        if row.action != "call":
            self.left_behind[agent, _Row("keep", row.subject)] = None
        if row.action == "keep":
            self._rows[f"{row.subject}()"].append((_Row("hand", ""), site, ()))
        if (agent, row.subject) not in self._called:
            self._called.add((agent, row.subject))
            file, _, name = row.subject.rpartition(":")
            rows = self._effects.entries(file).get(name, [_Row("anything", "")])
            self._pending += [(agent, file, each) for each in rows]

    def _subjects(self, agent: str, subject: str) -> Sequence[Subject]:
        return [subject] if ":" in subject else self._effects.variables(agent, subject)


def _takes(target: Subject, row: _Row, stores: Set[Key] | None) -> bool:
    """Whether a value is still in sight after it has gone there."""
    return isinstance(target, str) or (stores is not None and (row.action == "flow" or target in stores))
