"""Which variables a clone may use only in its turn: those through which it could see or disturb another clone."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Set
from functools import cache, partial
from typing import NamedTuple

from ...core.effects import Effects, Exposure, Key, Use
from ...core.lineup import Lineup
from ...core.memory.owners import Memory, Owner
from ...core.stepping.strand import Place
from ...core.stepping.watched_memory import peek
from ..changes.cells import UNCHANGED_BY_READING
from .contents import exposed_objects, items_of, mutable_objects

_OUT_OF_SIGHT = "it is reached in a way that cannot be followed"


class Plan(NamedTuple):
    guarded: dict[Place, str]
    """Each with the reason."""
    never_changed: set[int]
    """The ids of objects that several clones can reach, and none can change."""
    entangled: dict[str, str]
    """The instances whose item holds an object that another can reach, each with the variable. They start in turn."""
    left_unfinished: Callable[[str, str], bool]
    """Whether an agent's Task may get halfway, and then lose its work because a lower clone waits for a person."""


class Planner:
    """What the code says is worked out once. What memory holds is looked at before each firing."""

    def __init__(self, table: Mapping[str, str], memory: Memory, agents: Set[str], for_items: Set[Key]) -> None:
        """`for_items` are the variables that take an item of FOR."""
        self._memory, self._for_items = memory, for_items
        self._effects = Effects(table, memory.shared, memory.groups)
        self._reach = reach = self._effects.of_agents(sorted(agents), {agent for agent, _ in for_items})
        self._exposures: dict[tuple[Key, frozenset[Key]], list[Exposure]] = {}
        declared = [("", name) for name in memory.shared._variables]
        declared += [(agent, name) for agent, other in memory.groups.items() for name in other.agent_class._variables]
        if reach.opaque:
            self._shared = {key for key in declared if not key[0] or self._owners(key)[0]._variables[key[1]].public}
            used = [key for key in declared if key in self._shared or key[0] in agents]
            self._assigned = {key: _OUT_OF_SIGHT for key in declared if not key[0] or key[0] in agents}
        else:
            used = [key for key in declared if key in reach.read or key in reach.assigned]
            self._shared = {key for key in used if key[0] not in agents or key in reach.read_from_outside}
            self._assigned = {key: f"it is assigned at {site}" for key, site in reach.assigned.items()}
        self._keys = {(owner, key[1]): key for key in used for owner in self._owners(key)}

    def plan(self, lineup: Lineup) -> Plan:
        inside = {place: mutable_objects(items_of(peek(place))) for place in self._keys}
        objects = {place: held | mutable_objects([peek(place)], with_contents=False) for place, held in inside.items()}
        entangled, in_items = _entangled(lineup, objects) if self._for_items else ({}, set())
        common = self._common(objects) | in_items
        changeable = self._changeable(objects, self._stores(inside) - self._for_items)
        changeable |= dict.fromkeys(in_items, "an item of FOR holds a part of it")
        contested = common & changeable.keys()
        # A global that the code never names can still be reached by a closure that lies in memory.
        every_global = [(self._memory.shared, name) for name in self._memory.shared._variables]
        guarded: dict[Place, str] = {place: _OUT_OF_SIGHT for place in every_global if place not in self._keys}
        for place, key in self._keys.items():
            if key in self._shared and key in self._assigned:
                guarded[place] = self._assigned[key]
            elif held := next((identity for identity in objects[place] if identity in contested), None):
                guarded[place] = changeable[held]
        free = (identity for place in objects.keys() - guarded.keys() for identity in objects[place])
        waits_at = {self._keys[place] for place in guarded if place in self._keys}
        return Plan(guarded, common.intersection(free), entangled, cache(partial(self._left_unfinished, waits_at)))

    def _left_unfinished(self, waits_at: Set[Key], agent: str, task: str) -> bool:
        if not self._reach.may_ask:
            return False
        reach = self._effects.of_task(agent, task)
        return reach.may_ask or any(map(reach.use_of, waits_at))

    def _owners(self, key: Key) -> list[Owner]:
        return list(self._memory.groups[key[0]].values()) if key[0] else [self._memory.shared]

    def _common(self, objects: Mapping[Place, Mapping[int, object]]) -> set[int]:
        """Return the objects that more than one clone can reach."""
        first_user: dict[int, Owner] = {}
        return {
            identity
            for place, held in objects.items()
            for identity in held
            if self._keys[place] in self._shared or first_user.setdefault(identity, place[0]) is not place[0]
        }

    def _stores(self, inside: Mapping[Place, Mapping[int, object]]) -> frozenset[Key]:
        """Return the variables that keep their list or dict all through the firing, and are the only way to it."""
        ways = Counter(id(peek(place)) for place in self._keys)
        ways.update(identity for held in inside.values() for identity in held)
        unfit = {
            key
            for place, key in self._keys.items()
            if key in self._assigned or type(peek(place)) not in (list, dict) or ways[id(peek(place))] > 1
        }
        return frozenset(self._keys.values()) - unfit

    def _changeable(self, objects: Mapping[Place, Mapping[int, object]], stores: frozenset[Key]) -> dict[int, str]:
        causes: dict[int, str] = {}
        for place, key in self._keys.items():
            for exposure in self._exposures_of(key, stores) if objects[place] else ():
                cause = f"it may be changed in place at {exposure.site}" if exposure.site else _OUT_OF_SIGHT
                for identity in exposed_objects(peek(place), exposure):
                    causes.setdefault(identity, cause)
            for identity, held in objects[place].items():
                if type(held) not in UNCHANGED_BY_READING:
                    causes[identity] = f"it holds a value of type {type(held).__name__}, which is not plain data"
        return causes

    def _exposures_of(self, key: Key, stores: frozenset[Key]) -> list[Exposure]:
        if self._reach.opaque:
            return [Exposure((), Use.HAND_AWAY, site=None)]
        if (key, stores) not in self._exposures:
            self._exposures[key, stores] = self._reach.exposures(key, stores)
        return self._exposures[key, stores]


def _entangled(lineup: Lineup, objects: Mapping[Place, Mapping[int, object]]) -> tuple[dict[str, str], set[int]]:
    """An item's lists and dicts are copies, but any other object in it is the original. Also return those objects."""
    held = [
        (member.name, name, found)
        for member in lineup
        for name, value in (member.values or {}).items()
        if (found := [key for key, each in mutable_objects([value]).items() if type(each) not in (list, dict, set)])
    ]
    ways = Counter(identity for _, _, found in held for identity in found)
    ways.update(ways.keys() & {identity for inside in objects.values() for identity in inside})
    shared = {identity for identity, count in ways.items() if count > 1}
    return {instance: name for instance, name, found in held if shared.intersection(found)}, shared
