"""Memory classes that tell the current strand of each read and assignment."""

from __future__ import annotations

from typing import Any, Protocol, TypeVar

from ..memory.owners import Owner
from .strand import Place, Strand, current, within

OwnerT = TypeVar("OwnerT", bound=Owner)


class Toucher(Protocol):
    def touch(self, place: Place) -> None: ...


def watched_class(plain: type[OwnerT], main: Toucher) -> type[OwnerT]:
    members = {
        variable.slot: _watched(name, getattr(plain, variable.slot), main)
        for name, variable in plain._variables.items()
    }
    return type(plain.__name__, (plain,), {"__slots__": (), **members})


class _WatchedSlot(property):
    slot: Any


def _watched(name: str, slot: Any, main: Toucher) -> property:
    def read(owner: Owner) -> object:
        (current.get() or main).touch((owner, name))
        return slot.__get__(owner)

    def assign(owner: Owner, value: object) -> None:
        (current.get() or main).touch((owner, name))
        slot.__set__(owner, value)

    watched = _WatchedSlot(read, assign)
    watched.slot = slot
    return watched


def peek(place: Place) -> object:
    """Read a variable unseen."""
    owner, name = place
    return getattr(type(owner), owner._variables[name].slot).slot.__get__(owner)


def poke(place: Place, value: object) -> None:
    """Assign a variable unseen."""
    owner, name = place
    getattr(type(owner), owner._variables[name].slot).slot.__set__(owner, value)


class ViewInStrand:
    """`Private` or `Public`, still part of its Func's strand when that Func hands it to a thread of its own."""

    __slots__ = ("__strand__", "__view__")

    def __init__(self, view: object, strand: Strand) -> None:
        object.__setattr__(self, "__view__", view)
        object.__setattr__(self, "__strand__", strand)

    def __repr__(self) -> str:
        return repr(self.__view__)

    def __getattr__(self, name: str) -> Any:
        return within(current.get() or self.__strand__, getattr, self.__view__, name)

    def __setattr__(self, name: str, value: object) -> None:
        within(current.get() or self.__strand__, setattr, self.__view__, name, value)
