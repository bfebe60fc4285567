"""Memory as it was when last settled. Events, saved steps and retries all come from comparing with it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from itertools import chain, count

from ...core.stepping.strand import Place
from ...core.stepping.watched_memory import peek
from .cells import ATOMS, Cell, Splice, needs_cell
from .reach import Extent, Reach
from .seals import Seals


class Changes:
    def __init__(self) -> None:
        self.assigned: dict[Place, object] = {}
        """Each with the value that it had before."""
        self.created: list[Cell] = []
        self.spliced: list[tuple[Cell, list[Splice]]] = []


class Image:
    def __init__(self) -> None:
        self.values: dict[Place, object] = {}
        self.reaches: dict[Place, Reach] = {}
        self.cells: dict[int, Cell] = {}
        """By the `id` of their containers."""
        self.holders: dict[Cell, dict[Place, None]] = {}
        self.seals = Seals(self.cells, self.holders, self.reaches)
        self._numbers = count()
        self._orphans: list[Cell] = []

    def settle(self, touched: Collection[Place], extent_of: Callable[[Place], Extent] | None = None) -> Changes:
        """Take in what happened to these variables. No other can have changed, but for what it shares with them."""
        if self._orphans:
            self._forget_orphans()
        changes = Changes()
        for place in touched:
            if reach := self.reaches.get(place):
                self._compare(reach, extent_of(place) if extent_of and reach.is_large else Extent.ANYTHING, changes)
        for place in touched:
            value, reach = peek(place), self.reaches.get(place)
            if value is not self.values.get(place, self):
                changes.assigned[place] = self.values.get(place)
                self.values[place] = value
                if reach or type(value) not in ATOMS:
                    self.walk(place, changes)
            elif reach and reach.dropped * 4 > len(reach.cells):
                self.walk(place)
        return changes

    def everything(self) -> Changes:
        """Return the changes that make all of it out of nothing."""
        changes = Changes()
        changes.assigned = dict.fromkeys(self.values)
        changes.created = [cell for cell, holders in self.holders.items() if holders and not cell.is_frozen]
        return changes

    def seal(self, places: Iterable[Place]) -> None:
        """Call this once the changes are let go of, because they hold references too."""
        for place in places:
            if (reach := self.reaches.get(place)) and reach.is_large:
                self.seals.seal(reach)

    def true_holders(self, cell: Cell) -> list[Place]:
        """Return the variables that hold a cell, without those that it has left."""
        if len(self.holders[cell]) > 1:
            self.tighten(list(self.holders[cell]))
        return list(self.holders[cell])

    def tighten(self, places: Iterable[Place]) -> None:
        for place in places:
            if place in self.reaches and self.reaches[place].dropped:
                self.walk(place)

    def forget(self, places: Iterable[Place]) -> None:
        for place in places:
            self.values[place] = None
            self.walk(place)
            del self.values[place]

    def _compare(self, reach: Reach, extent: Extent, changes: Changes) -> None:
        root = reach.root
        for cell in reach.changed_cells() if extent is Extent.ANYTHING else reach.changed_unsealed_cells():
            self._adopt(self._note(cell, cell.refresh(), changes), changes)
        if extent is Extent.ANYTHING:
            self.seals.check(reach)
        elif root and extent is not Extent.LOOKED:
            has_only_grown = extent is Extent.APPENDED and type(root.container) is list
            self._adopt(self._note(root, root.refresh_end() if has_only_grown else root.refresh(), changes), changes)

    def walk(self, place: Place, changes: Changes | None = None) -> None:
        """Find a variable's cells anew. With no `changes` to add to, only the copies are looked at."""
        old, value = self.reaches.pop(place, None), self.values[place]
        for cell in old.cells if old else ():
            del self.holders[cell][place]
            self._orphans.append(cell)
        if type(value) not in ATOMS:
            reach = self.reaches[place] = Reach()
            self._adopt([(place, [value])], changes)
            reach.root = self.cells.get(id(value))
        root, old_root = self.cells.get(id(value)), old and old.root
        if root is not old_root:
            if root:
                root.links += 1
            self.seals.unlink([old_root] if old_root else [])

    def _note(self, cell: Cell, splices: list[Splice], changes: Changes) -> list[tuple[Place, list[object]]]:
        """Return the new items, once for each variable that holds them through this cell."""
        if not splices:
            return []
        changes.spliced.append((cell, splices))
        removed, added = [*chain(*(each.removed for each in splices))], [*chain(*(each.added for each in splices))]
        if cell.is_sealed:
            for item in added:
                if id(item) not in self.cells:
                    self._create(item, changes)
            self.seals.splice(removed, added)
        dropped = sum(type(item) not in ATOMS for item in removed)
        for place in self.holders[cell]:
            self.reaches[place].dropped += dropped
            self.reaches[place].note_nests(cell, [added])
        return [(place, added) for place in self.holders[cell]]

    def _adopt(self, pending: list[tuple[Place, list[object]]], changes: Changes | None) -> None:
        while pending:
            place, items = pending.pop()
            reach = self.reaches[place]
            reach.size += len(items)
            for item in items:
                if type(item) in ATOMS or (cell := self.cells.get(id(item))) in reach.cells:
                    continue
                if cell and changes and cell.has_changed():
                    pending += self._note(cell, cell.refresh(), changes)
                if cell := cell or self._create(item, changes):
                    reach.add(cell)
                    self.holders[cell][place] = None
                    pending += [(place, part) for part in cell.copies]

    def _create(self, item: object, changes: Changes | None) -> Cell | None:
        if type(item) in ATOMS or not needs_cell(item):
            return None
        cell = self.cells[id(item)] = Cell(item, next(self._numbers))
        self.holders[cell] = {}
        if not cell.is_frozen:
            assert changes
            changes.created.append(cell)
        return cell

    def _forget_orphans(self) -> None:
        """This waits for the next settling, because the last one's changes may still refer to them."""
        while self._orphans:
            cell = self._orphans.pop()
            if cell in self.holders and not self.holders[cell]:
                self.seals.unseal([cell])
                del self.holders[cell], self.cells[id(cell.container)]
