"""What one call in the middle of a Task does to memory, as edits that can be made again in another process.

There the containers are other objects, so each is known by its way down from a variable. Only what the Task has changed
since its last step is copied here. For the rest, the image has a copy already.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress, count
from operator import is_not
from typing import Any, TypeAlias

from ...core.memory.owners import Owner, instance_name
from ...core.stepping.strand import Place
from ...core.stepping.watched_memory import peek
from .cells import ATOMS, CONTAINERS, FROZEN_CONTAINERS, Cell, differences, fill, is_record, live_parts, parts_of
from .image import Image
from .reach import Reach

Path: TypeAlias = tuple[Any, ...]
"""An instance or None, a variable's name, and then keys and indexes."""
Edit: TypeAlias = tuple[Any, ...]
"""One of these:

("assign", instance, name, value)
("extend", container, items)
("splice", container, its length, ((start, how many go, what comes), ...))
("members", container, those that go, those that come)
("entries", container, the keys that go, the pairs that are set)
"""


class SideEffects:
    """The run's lock is held for every call."""

    def __init__(self, image: Image) -> None:
        self._image = image
        self._values: dict[Place, object] = {}
        self._reaches: list[Reach] = []
        self._copied: dict[int, Cell] = {}
        self._paths: dict[int, Path] = {}
        self._search = self._walk()

    def before_use_of(self, place: Place) -> None:
        if place in self._values or place not in self._image.values:
            return
        self._values[place] = peek(place)
        reach = self._image.reaches.get(place) or Reach()
        changed = set(reach.changed_cells())
        pending = [self._values[place], *(cell.container for cell in changed)]
        while pending:
            for container in containers_in([pending.pop()]):
                settled = self._image.cells.get(id(container))
                if not self._before(container) and (settled not in reach.cells or settled in changed):
                    cell = self._copied[id(container)] = Cell(container, 0)
                    pending += (item for part in cell.copies for item in part if type(item) not in ATOMS)
        self._reaches.append(reach)

    def edits(self) -> tuple[Edit, ...]:
        settled = (cell for reach in self._reaches for cell in reach.changed_cells())
        suspects = {id(cell.container): cell for cell in settled} | self._copied
        in_place = (edit for cell in suspects.values() if (edit := _edit_of(cell)) and self.path_of(cell.container))
        assigned = (
            ("assign", instance_name(place[0]), place[1], peek(place))
            for place, old in self._values.items()
            if peek(place) is not old
        )
        return (*in_place, *assigned)

    def path_of(self, container: object) -> Path | None:
        """Return where a container was before the call, or None if it is new."""
        if self._before(container) and id(container) not in self._paths:
            any(found is container for found in self._search)
        return self._paths.get(id(container))

    def _before(self, container: object) -> Cell | None:
        settled = self._image.cells.get(id(container))
        is_in_reach = any(settled in reach.cells for reach in self._reaches)
        return self._copied.get(id(container)) or (settled if is_in_reach else None)

    def _walk(self) -> Iterator[object]:
        pending = deque(((instance_name(owner), name), value) for (owner, name), value in self._values.items())
        while pending:
            path, value = pending.popleft()
            parts: Sequence[Iterable[object]] = [value] if isinstance(value, tuple) else []
            if id(value) not in self._paths and (cell := self._before(value)):
                self._paths[id(value)], parts = path, cell.copies
                yield value
            # The order of a set differs between processes, and what it holds is known by its value.
            if parts and not isinstance(value, set | frozenset):
                steps = zip(parts[0] if len(parts) == 2 else count(), parts[-1], strict=False)
                pending += (((*path, step), item) for step, item in steps if type(item) not in ATOMS)  # type: ignore[misc]


def containers_in(values: Iterable[object]) -> Iterator[Any]:
    """Yield those that are among the values, or inside their tuples."""
    for value in values:
        if isinstance(value, CONTAINERS) or is_record(value):
            yield value
        elif isinstance(value, FROZEN_CONTAINERS):
            yield from containers_in(value)


def _edit_of(before: Cell) -> Edit | None:
    container, old = before.container, before.copies
    if not before.has_changed():
        return None
    new = parts_of(container)
    if isinstance(container, set):
        return "members", container, tuple(set(old[0]) - container), tuple(container - set(old[0]))
    if len(old) == 2:
        return ("entries", container, *_changed_entries(dict(zip(*old, strict=True)), dict(zip(*new, strict=True))))
    if len(new[0]) > len(old[0]) and not any(map(is_not, old[0], new[0])):
        return "extend", container, tuple(new[0][len(old[0]) :])
    splices = tuple((start, removed, tuple(added)) for start, removed, added in differences(old[0], new[0]))
    return "splice", container, len(old[0]), splices


def _changed_entries(old: dict[object, object], new: dict[object, object]) -> tuple[object, object]:
    """Keys that have moved go and come again."""
    staying = [key for key in old if key in new]
    in_order = next(compress(count(), map(is_not, staying, new)), len(staying))
    kept = set(staying[:in_order])
    gone = tuple(key for key in old if key not in kept)
    return gone, tuple((key, value) for key, value in new.items() if key not in kept or old[key] is not value)


def find(path: Path, owner_of: Callable[[str | None], Owner]) -> object:
    """Return the container at a path, or raise LookupError. Like any use of a variable, this may wait for its turn."""
    owner = owner_of(path[0])
    value: Any = getattr(owner, owner._variables[path[1]].slot)
    for step in path[2:]:
        if not (isinstance(value, (*CONTAINERS, tuple)) or is_record(value)):
            raise LookupError(path)
        parts = live_parts(value)
        value = dict(zip(*parts, strict=True))[step] if len(parts) == 2 else list(parts[0])[step]
    return value


def make_again(edits: Sequence[Edit], owner_of: Callable[[str | None], Owner]) -> None:
    """Make all the edits, or raise LookupError and make none."""
    assigned = [(owner_of(edit[1]), edit[2], edit[3]) for edit in edits if edit[0] == "assign"]
    slots = [(owner, owner._variables[name].slot, value) for owner, name, value in assigned]
    for container, parts in [(edit[1], _parts_after(*edit)) for edit in edits if edit[0] != "assign"]:
        fill(container, parts)
    for owner, slot, value in slots:
        setattr(owner, slot, value)


def _parts_after(kind: str, container: Any, *details: Any) -> list[list[object]]:
    parts = parts_of(container)
    if kind == "members":
        return [[*(set(parts[0]) - set(details[0])), *details[1]]]
    if kind == "entries":
        gone = set(details[0])
        entries = {key: value for key, value in zip(*parts, strict=True) if key not in gone} | dict(details[1])
        return [list(entries), list(entries.values())]
    if kind == "extend":
        return [[*parts[0], *details[0]]]
    if len(parts[0]) != details[0]:
        raise LookupError(kind)
    for start, removed, added in details[1]:
        parts[0][start : start + removed] = added
    return parts
