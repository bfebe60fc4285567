"""A cell is one container or record in memory, with a copy of what it held when memory was last settled.

Comparing with a copy, and not subclassing `list`, keeps a program's values what Python made them, and sees changes
made from C, such as `heapq`'s. Items are compared by identity, which tells 1 from True and costs no user code.
"""

from __future__ import annotations

from collections import Counter, OrderedDict, deque
from collections.abc import Collection, Iterator
from copy import copy
from itertools import compress, count, islice
from operator import is_, is_not
from typing import Any, NamedTuple

from .records import AttributeView, attributes_of, is_record_class, set_attributes

CONTAINERS = (list, dict, set, deque)
FROZEN_CONTAINERS = (tuple, frozenset)
UNCHANGED_BY_READING = frozenset({list, dict, set, deque, Counter, OrderedDict, tuple, frozenset})
ATOMS = frozenset({str, int, float, bool, type(None), bytes})


class Splice(NamedTuple):
    part: int
    start: int
    removed: list[object]
    added: list[object]


class Cell:
    __slots__ = ("container", "copies", "is_sealed", "links", "number")

    def __init__(self, container: Any, number: int) -> None:
        self.container = container
        self.number = number
        self.copies = parts_of(container)
        self.is_sealed = False
        self.links = 0
        """How many variables and items of sealed cells it is. See `seals.py`."""

    @property
    def is_frozen(self) -> bool:
        return isinstance(self.container, FROZEN_CONTAINERS)

    def has_changed(self) -> bool:
        for old, live in zip(self.copies, live_parts(self.container), strict=True):
            if len(old) != len(live) or not all(map(is_, old, live)):
                return True
        return False

    def refresh_end(self) -> list[Splice]:
        """Like `refresh`, for a list that can only have grown."""
        [old] = self.copies
        start, added = len(old), self.container[len(old) :]
        old += added
        return [Splice(0, start, [], added)] if added else []

    def refresh(self) -> list[Splice]:
        """Bring the copy up to date, and return the splices that did it, to be applied in order."""
        splices = []
        for part, (old, live) in enumerate(zip(self.copies, live_parts(self.container), strict=True)):
            for start, removed, added in list(differences(old, list(live))):
                splices.append(Splice(part, start, old[start : start + removed], added))
                old[start : start + removed] = added
        return splices


def needs_cell(value: Any) -> bool:
    """A tuple cannot change, but it is a way to what it holds."""
    if isinstance(value, FROZEN_CONTAINERS):
        return not ATOMS.issuperset(map(type, value))
    return isinstance(value, CONTAINERS) or is_record(value)


def is_record(value: object) -> bool:
    kind: type = type(value)
    return is_record_class(kind)


def live_parts(container: Any) -> tuple[Collection[object], ...]:
    """Return views that follow the container: its items, a dict's keys and values, or a record's names and values."""
    if isinstance(container, dict):
        return container.keys(), container.values()
    if is_record(container):
        return AttributeView(container, of_names=True), AttributeView(container, of_names=False)
    return (container,)


def parts_of(container: Any) -> list[list[object]]:
    return [list(part) for part in live_parts(container)]


def fill(container: Any, parts: list[list[Any]]) -> None:
    if is_record(container):
        set_attributes(container, zip(*parts, strict=True))
        return
    container.clear()
    if isinstance(container, dict):
        for key, value in zip(*parts, strict=True):
            container[key] = value
    elif isinstance(container, set):
        container.update(parts[0])
    else:
        container.extend(parts[0])


def stand_in_for(container: Any) -> Any:
    """Return another of its kind, to be filled. A record has its attributes meanwhile, so that it can be hashed."""
    if type(container) in (list, dict, set):
        return type(container)()
    if is_record(container):
        record = object.__new__(type(container))
        set_attributes(record, attributes_of(container).items())
        return record
    empty = copy(container)
    empty.clear()
    return empty


def differences(old: list[object], new: list[object]) -> Iterator[tuple[int, int, list[object]]]:
    """Yield (start, how many go, what comes), small for what programs do: append, pop, assign, and use a queue."""
    shorter = min(len(old), len(new))
    start = next(compress(count(), map(is_not, old, new)), shorter)
    same_end = min(next(compress(count(), map(is_not, reversed(old), reversed(new))), shorter), shorter - start)
    gone, come = old[start : len(old) - same_end], new[start : len(new) - same_end]
    if gone and come:
        dropped = next((at for at, item in enumerate(gone) if item is come[0]), 0)
        kept = len(gone) - dropped
        if dropped and kept <= len(come) and all(map(is_, islice(gone, dropped, None), come)):
            yield start, dropped, []
            yield start + kept, 0, come[kept:]
            return
        if len(gone) == len(come):
            changed = list(compress(count(), map(is_not, gone, come)))
            if len(changed) * 4 < len(come):
                yield from ((start + at, 1, [come[at]]) for at in changed)
                return
    if gone or come:
        yield start, len(gone), come
