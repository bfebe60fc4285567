"""Which variables a clone may use only in its turn: those through which it could see or disturb another clone."""

from __future__ import annotations

from collections import Counter, OrderedDict, deque
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, time, timedelta
from numbers import Number
from pathlib import PurePath
from re import Pattern

from ..memory import CloneGroup, Owner
from ..run import Run
from ..watch.cells import ATOMS, CONTAINERS, FROZEN_CONTAINERS
from ..watch.strand import Place
from ..watch.watched_memory import peek
from .exposure import exposed_depth
from .usage import Key, Usage

_UNCHANGED_BY_READING = frozenset({list, dict, set, deque, Counter, OrderedDict})
_IMMUTABLE = (str, bytes, Number, range, date, time, timedelta, PurePath, Pattern)


@dataclass(frozen=True)
class Plan:
    guarded: set[Place]
    never_changed: set[int]
    """The ids of objects that several clones can reach, and none can change."""


class Planner:
    """What the code says is worked out once. What memory holds is looked at before each firing."""

    def __init__(self, run: Run, group: CloneGroup) -> None:
        self._run, self._group = run, group
        usage = Usage(run, group)
        declared = [("", name) for name in run.shared._variables]
        declared += [(agent, name) for agent, other in run.groups.items() for name in other.agent_class._variables]
        if usage.is_opaque:
            public = {key for key in declared if not key[0] or run.groups[key[0]].agent_class._variables[key[1]].public}
            self._exposed: dict[Key, float] = {key: 0 for key in declared if key in public or key[0] == group.name}
            self._assigned = {key for key in declared if key[0] in ("", group.name)}
            self._shared = public
        else:
            self._exposed = {key: exposed_depth(usage, key) for key in declared if key in usage.mentions}
            self._assigned = usage.assigned
            self._shared = {key for key in self._exposed if key[0] != group.name or key in usage.read_from_outside}

    def plan(self) -> Plan:
        # A global that the code never names can still be reached by a closure that lies in memory.
        guarded: set[Place] = {
            (self._run.shared, name) for name in self._run.shared._variables if ("", name) not in self._exposed
        }
        objects: dict[Place, set[int]] = {}
        changeable: set[int] = set()
        first_user: dict[int, Owner] = {}
        common: set[int] = set()
        for key, depth in self._exposed.items():
            for owner in self._run.groups[key[0]].values() if key[0] else [self._run.shared]:
                place = (owner, key[1])
                if key in self._shared and key in self._assigned:
                    guarded.add(place)
                for identity, may_change in _mutable_objects(peek(place), depth):
                    objects.setdefault(place, set()).add(identity)
                    if may_change:
                        changeable.add(identity)
                    if key in self._shared or first_user.setdefault(identity, owner) is not owner:
                        common.add(identity)
        contested = changeable & common
        guarded |= {place for place, held in objects.items() if not held.isdisjoint(contested)}
        return Plan(guarded, {identity for place in objects.keys() - guarded for identity in objects[place] & common})


def _mutable_objects(value: object, exposed: float) -> Iterator[tuple[int, bool]]:
    """Yield the id of each mutable object in a value, and whether code that exposes this depth could change it."""
    seen: set[tuple[int, float]] = set()
    pending = [(value, exposed)]
    while pending:
        item, levels_above = pending.pop()
        if type(item) in ATOMS or (id(item), levels_above) in seen or isinstance(item, _IMMUTABLE):
            continue
        seen.add((id(item), levels_above))
        if not isinstance(item, FROZEN_CONTAINERS):
            yield id(item), levels_above == 0 or type(item) not in _UNCHANGED_BY_READING
        if isinstance(item, CONTAINERS + FROZEN_CONTAINERS):
            items = [*item, *item.values()] if isinstance(item, dict) else item
            below = max(levels_above - 1, 0)
            pending += [(inner, below) for inner in items if type(inner) not in ATOMS]
