"""A step in a state file is a list of entries. These functions write each kind, and `Saved` plays them back.

["cell", number, kind, parts]                  a new container or record
["splice", number, part, start, count, items]  a change to one
["set", instance, name, value]                 an assignment; the instance of a global is ""
["note", key, value]                           progress; null removes the key
["gone", instance]                             an instance for an item has ended
["firing"]                                     the graph fires a rule, so notes on instances no longer hold
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from ...core.errors import OrchError
from ...core.memory.owners import ITEM_MARK, instance_name
from ...core.stepping.strand import Place
from ..changes.image import Changes, Image
from .classes import Classes
from .codec import Encoder, NamelessClassError, UnsaveableError, container_kind
from .revival import Revival, SavedCell

POSITION, OUTPUT, ERROR, INSIDE, DONE = "position ", "output ", "error ", "inside ", "done "
"""Notes on an instance have one of these before its name. DONE has an agent's, and counts its first items."""


def memory_entries(changes: Changes, image: Image, encoder: Encoder) -> list[object]:
    entries: list[object] = []
    holders: Iterable[Place] = ()
    try:
        for cell in changes.created:
            holders = image.holders[cell]
            parts = [list(map(encoder.value, part)) for part in cell.copies]
            entries.append(["cell", cell.number, container_kind(cell.container), parts])
        created = set(changes.created) if changes.spliced else ()
        for cell, splices in changes.spliced:
            holders = image.holders[cell]
            for part, start, removed, added in splices if cell not in created else ():
                entries.append(["splice", cell.number, part, start, len(removed), list(map(encoder.value, added))])
        for owner, name in changes.assigned:
            holders = [(owner, name)]
            entries.append(["set", instance_name(owner) or "", name, encoder.value(image.values[owner, name])])
    except NamelessClassError as error:
        reason = f"holds an instance of {error.args[0].__name__}, a class that a resumed run could not find"
        hint = "define the class at the top level of a Python module of the project, not inside a Func or a function"
        raise _unsaveable(holders, reason, hint) from None
    except UnsaveableError as error:
        raise _unsaveable(holders, f"holds a value of type {error.args[0].__name__}") from None
    except RecursionError:
        raise _unsaveable(holders, "holds tuples that are nested too deeply") from None
    return entries


def _unsaveable(holders: Iterable[Place], reason: str, hint: str | None = None) -> OrchError:
    names = (
        {None: f"the global `{name}`", ITEM_MARK: "the items of FOR"}.get(instance := instance_name(owner))
        or f"`{name}` of {instance}"
        for owner, name in holders
    )
    hint = hint or "keep plain data in memory, and objects such as a client or a file in a Python module of the project"
    return OrchError("unsaveable-value", f"cannot save {next(names, 'memory')}: it {reason}", hint)


def apply_note(notes: dict[str, Any], key: str, value: object) -> None:
    if value is None:
        notes.pop(key, None)
    else:
        notes[key] = value


def forget_instances(notes: dict[str, Any]) -> None:
    for key in [key for key in notes if key.startswith((POSITION, OUTPUT, ERROR, INSIDE, DONE))]:
        del notes[key]


class Saved:
    """The state after the last step, with its values still encoded."""

    def __init__(self, steps: Iterable[list[list[Any]]]) -> None:
        self.notes: dict[str, Any] = {}
        self._variables: dict[str, dict[str, object]] = {}
        self._cells: dict[int, SavedCell] = {}
        for step in steps:
            for kind, *fields in step:
                self._play(kind, fields)

    def _play(self, kind: str, fields: list[Any]) -> None:
        if kind == "cell":
            self._cells[fields[0]] = fields[1], fields[2]
        elif kind == "splice":
            number, part, start, removed, added = fields
            self._cells[number][1][part][start : start + removed] = added
        elif kind == "set":
            self._variables.setdefault(fields[0], {})[fields[1]] = fields[2]
        elif kind == "gone":
            self._variables.pop(fields[0], None)
        elif kind == "note":
            apply_note(self.notes, *fields)
        else:
            forget_instances(self.notes)

    def memory(self, setting: Callable[..., str], classes: Classes) -> dict[tuple[str, str], object]:
        """Return each variable's value. What shared a container before shares one again."""
        saved = {(instance, name): value for instance, own in self._variables.items() for name, value in own.items()}
        return dict(zip(saved, Revival(self._cells, setting, classes).of(saved.values()), strict=True))
