"""A cell is sealed while the only way to it is through variables. Then the table of effects tells all that befalls it.

The table cannot know that a module kept the dict which it returned. Python's count of references does: a container
with no more references than the variables, the sealed cells and the image account for has no other holder. A count
that is too high for any other reason only costs time, because a cell that is not sealed is compared as any is.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import chain
from sys import getrefcount
from weakref import getweakrefcount

from ...core.stepping.strand import Place
from .cells import UNCHANGED_BY_READING, Cell
from .reach import Reach
from .records import has_operations_of_its_own


def _references(cell: Cell) -> int:
    return getrefcount(cell.container) + getweakrefcount(cell.container)


_OF_THE_CELL_ALONE = _references(Cell([], 0))


class Seals:
    def __init__(
        self, cells: Mapping[int, Cell], holders: Mapping[Cell, Mapping[Place, None]], reaches: Mapping[Place, Reach]
    ) -> None:
        self._cells = cells
        self._holders = holders
        self._reaches = reaches

    def seal(self, reach: Reach) -> None:
        """Seal what can be. A cell's items can be only once it is."""
        pending = list(reach.unsealed)
        for cell in pending:
            if cell.links and not cell.is_sealed and self._has_no_other_holder(cell) and _is_still(cell):
                cell.is_sealed = True
                for place in self._holders[cell]:
                    del self._reaches[place].unsealed[cell]
                for inner in self._cells_among(chain(*cell.copies)):
                    inner.links += 1
                    pending.append(inner)
        # A dict that has been emptied still takes as long to go through as when it was full.
        reach.unsealed = dict(reach.unsealed.items())

    def check(self, reach: Reach) -> None:
        """Unseal what code may have handed away."""
        if len(reach.unsealed) < len(reach.cells):
            self.unseal([cell for cell in reach.cells if cell.is_sealed and not self._has_no_other_holder(cell)])

    def unseal(self, cells: Iterable[Cell]) -> None:
        pending = list(cells)
        for cell in pending:
            if cell.is_sealed:
                cell.is_sealed = False
                for place in self._holders[cell]:
                    self._reaches[place].unsealed[cell] = None
                for inner in self._cells_among(chain(*cell.copies)):
                    inner.links -= 1
                    pending.append(inner)

    def splice(self, removed: Iterable[object], added: Iterable[object]) -> None:
        """Follow a change to a sealed cell, once its new items are in the image."""
        for inner in self._cells_among(added):
            inner.links += 1
        self.unlink(self._cells_among(removed))

    def unlink(self, cells: list[Cell]) -> None:
        """Whoever took a cell from its place may still have it."""
        for cell in cells:
            cell.links -= 1
        self.unseal(cells)

    def _has_no_other_holder(self, cell: Cell) -> bool:
        """A link is one reference in memory and one in the image. Each holder has a view of each part."""
        views = len(self._holders[cell]) * len(cell.copies)
        return _references(cell) == _OF_THE_CELL_ALONE + 2 * cell.links + views

    def _cells_among(self, items: Iterable[object]) -> list[Cell]:
        return list(filter(None, map(self._cells.get, map(id, items))))


def _is_still(cell: Cell) -> bool:
    """Whether it is as its copy, and stays so when it is read, which a `defaultdict` does not."""
    kind = cell.container.__class__
    return (kind in UNCHANGED_BY_READING or not has_operations_of_its_own(kind)) and not cell.has_changed()
