"""Puts memory back as it was when last settled."""

from __future__ import annotations

from collections.abc import Collection, Container
from typing import Any

from ...core.stepping.strand import Place
from ...core.stepping.watched_memory import poke
from .cells import FROZEN_CONTAINERS, Cell, fill, is_record, stand_in_for
from .image import Image


def roll_back(image: Image, touched: Collection[Place]) -> None:
    for place in touched:
        poke(place, image.values[place])
        if place in image.reaches:
            image.seals.unseal(image.reaches[place].cells)
            _refill(image.reaches[place].changed_cells())


def _refill(cells: Collection[Cell]) -> None:
    """Records come first, because sets and dicts hash them."""
    for cell in sorted(cells, key=lambda cell: not is_record(cell.container)):
        fill(cell.container, cell.copies)


def roll_back_to_copies(image: Image, touched: Collection[Place], never_changed: Container[int]) -> None:
    """Roll back with new containers, because a try that may still be running has the old ones in its hands."""
    places, cells = _entangled(image, touched, never_changed)
    image.seals.unseal(cells)
    cells = {cell for cell in cells if not cell.is_frozen}
    fresh = {id(cell.container): stand_in_for(cell.container) for cell in cells}

    def replaced(item: object) -> object:
        if isinstance(item, FROZEN_CONTAINERS):
            items = [replaced(inner) for inner in item]
            if any(new is not old for new, old in zip(items, item, strict=True)):
                base: Any = tuple if isinstance(item, tuple) else frozenset
                return base.__new__(type(item), items)
        return fresh.get(id(item), item)

    for cell in cells:
        cell.copies = [[replaced(item) for item in part] for part in cell.copies]
    for place in places:
        image.values[place] = replaced(image.values[place])
        poke(place, image.values[place])
    for cell in cells:
        del image.cells[id(cell.container)]
        cell.container = fresh[id(cell.container)]
        image.cells[id(cell.container)] = cell
    _refill(cells)
    for place in places:
        image.walk(place)


def _entangled(image: Image, touched: Collection[Place], never_changed: Container[int]) -> tuple[set[Place], set[Cell]]:
    """Return these variables, all that share a container with them, and so on, and the cells of them all."""
    places, cells, pending = set(touched), set[Cell](), list(touched)
    while pending:
        place = pending.pop()
        image.tighten([place])
        for cell in image.reaches[place].cells - cells if place in image.reaches else ():
            if id(cell.container) not in never_changed:
                cells.add(cell)
                pending += (sharing := set(image.true_holders(cell)) - places)
                places |= sharing
    return places, cells
