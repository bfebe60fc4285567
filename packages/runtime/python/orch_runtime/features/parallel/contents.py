"""Finds the mutable objects in a value of memory, without running any of their code."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from enum import Enum
from re import Pattern

from ...core.effects import Exposure, Use
from ..changes.cells import ATOMS, CONTAINERS, FROZEN_CONTAINERS

_IMMUTABLE = (str, bytes, int, float, complex, range, Pattern, Enum)
_IMMUTABLE_IN_MODULES = {
    "datetime": ("date", "time", "timedelta"),
    "numbers": ("Number",),
    "pathlib": ("PurePath",),
    "uuid": ("UUID",),
}
"""These modules are slow to import, and no value of theirs exists before they have been."""


def mutable_objects(values: Iterable[object], with_contents: bool = True) -> dict[int, object]:
    """Return them by their ids."""
    seen: dict[int, object] = {}
    pending = list(values)
    while pending:
        value = pending.pop()
        if type(value) not in ATOMS and id(value) not in seen and not _is_immutable(value):
            seen[id(value)] = value
            pending += items_of(value) if with_contents else ()
    return {identity: value for identity, value in seen.items() if not isinstance(value, FROZEN_CONTAINERS)}


def _is_immutable(value: object) -> bool:
    if type(value) in CONTAINERS:
        return False
    imported = (
        getattr(sys.modules.get(module), name, None)
        for module, names in _IMMUTABLE_IN_MODULES.items()
        for name in names
    )
    return isinstance(value, (*_IMMUTABLE, *(kind for kind in imported if isinstance(kind, type))))


def exposed_objects(value: object, exposure: Exposure) -> dict[int, object]:
    reached = [value]
    for key in exposure.path:
        reached = list({id(item): item for holder in reached for item in items_of(holder, key)}.values())
    return mutable_objects(reached, with_contents=exposure.use is Use.HAND_AWAY)


def items_of(value: object, key: str | None = None) -> list[object]:
    """Return what a container holds that is no plain number or text, or only what it holds under one key."""
    items: Iterable[object] = ()
    if isinstance(value, dict):
        items = [value.get(key)] if key is not None and type(value) is dict else [*value, *value.values()]
    elif isinstance(value, CONTAINERS + FROZEN_CONTAINERS):
        items = value
    return [item for item in items if type(item) not in ATOMS]
