"""The classes that generated code builds its memory on."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import ClassVar

    from ..routes.route import Route

ITEM_MARK = "#"


class Variable:
    """A declaration. `slot` is the attribute that holds it, where its name cannot be one."""

    __slots__ = ("mirrored", "public", "slot", "type")

    def __init__(self, type: str, public: bool = False, mirrored: bool = False, slot: str = "") -> None:
        self.type = type
        self.public = public
        self.mirrored = mirrored
        self.slot = slot


class Owner:
    """What the graph and an agent have in common: variables and a route."""

    __slots__ = ()
    _variables: ClassVar[dict[str, Variable]] = {}
    _source: ClassVar[str] = ""
    """The name of its file, under which its effects are listed."""

    def __init_subclass__(cls) -> None:
        for name, variable in cls._variables.items():
            variable.slot = variable.slot or name

    def initialize(self) -> None:
        """Give each variable its declared value."""

    def route(self) -> None:
        """Run the route as straight code."""

    def rules(self) -> Route:
        """Return the same route as data."""
        from ..routes.route import Route

        return Route(file="")


class Graph(Owner):
    __slots__ = ()


class Agent(Owner):
    __slots__ = ("agent_id", "clone_number")
    __for_an_item__: ClassVar[bool] = False
    """Whether FOR made it. It is then in no group, and gone when its route ends."""

    def __init__(self, agent_id: str, clone_number: int) -> None:
        self.agent_id = agent_id
        self.clone_number = clone_number

    def __deepcopy__(self, _copies: object) -> Agent:
        """A library that copies its callbacks copies the instance that a Func is bound to."""
        return self


class Batch(Owner):
    """The items of the graph's current firing. They are memory, so that a saved run has them as they were."""

    __slots__ = ("items",)
    _variables: ClassVar[dict[str, Variable]] = {"items": Variable("list")}
    items: list[list[tuple[object, ...]] | None] | None
    """For each of the rule's targets."""


class CloneGroup(dict[int, Agent]):
    """The instances of one agent, by number."""

    def __init__(self, name: str, agent_class: type[Agent], count: int, first: int) -> None:
        super().__init__({number: agent_class(f"{name}_{number}", number) for number in range(first, first + count)})
        self.name = name
        self.agent_class = agent_class
        self._item_class: type[Agent] | None = None

    def for_item(self, number: int) -> Agent:
        """Return a new instance, whose variables have no values yet."""
        self._item_class = self._item_class or type(
            self.agent_class.__name__, (self.agent_class,), {"__slots__": (), "__for_an_item__": True}
        )
        return self._item_class(f"{self.name}_{number}", number)

    def __missing__(self, number: object) -> Agent:
        from ..errors import NoSuchCloneError

        first, last = min(self), max(self)
        hint = f"its clones are numbered {first} to {last}" if last > first else f"its one instance is number {first}"
        raise NoSuchCloneError("clone-out-of-range", f"there is no {self.name}{{{number!r}}}", hint)


class Memory:
    """All the variables of one run. It is empty until the program is defined."""

    shared: Graph

    def __init__(self) -> None:
        self.batch = Batch()
        self.for_items: dict[str, Agent] = {}
        """Those that FOR has made and that have not ended, by name."""
        self.groups: dict[str, CloneGroup] = {}
        self.errors: dict[Agent, str] = {}
        """`agentError` of the instances that are handling a failure."""
        self.begun_tasks: dict[tuple[type[Agent], str], None] = {}
        """In a stepped run: those that may have left code behind here, such as a lambda."""

    def owners(self) -> list[Owner]:
        return [self.shared, *[clone for group in self.groups.values() for clone in group.values()]]

    def by_name(self) -> dict[str | None, Owner]:
        return {instance_name(owner): owner for owner in self.owners()}

    def passing_owner(self, name: str) -> Owner:
        """Return the batch or an instance for an item, which is made if it is not there."""
        agent, _, number = name.partition(ITEM_MARK)
        if agent and name not in self.for_items:
            self.for_items[name] = self.groups[agent].for_item(int(number))
        return self.for_items[name] if agent else self.batch


def values_of(owner: Owner) -> dict[str, object]:
    """Leave out the variables that a failure kept from being initialized."""
    return {name: getattr(owner, each.slot) for name, each in owner._variables.items() if hasattr(owner, each.slot)}


def instance_name(owner: Owner) -> str | None:
    """Return an instance's name in traces and state files, or None for the graph.

    It is the `agentId`, but an instance that FOR made is `Worker#1`, since `Worker_1` may be another.
    """
    if not isinstance(owner, Agent):
        return ITEM_MARK if isinstance(owner, Batch) else None
    return name_for_an_item(owner.agent_id) if owner.__for_an_item__ else owner.agent_id


def name_for_an_item(agent_id: str) -> str:
    return ITEM_MARK.join(agent_id.rsplit("_", 1))


def agent_id_of(instance: str | None) -> str:
    """Return the `agentId` in what `instance_name` gives, or "" for the graph."""
    return (instance or "").replace(ITEM_MARK, "_")


def agent_of(instance: str | None) -> str:
    """Return the agent's name in what `instance_name` gives, or "" for the graph."""
    return agent_id_of(instance).rpartition("_")[0]
