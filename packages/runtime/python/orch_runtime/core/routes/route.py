"""A route as data."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Mapping, Sequence


class Target:
    """Every clone of an agent, the one that `clone` gives, or a new instance for each of `items`."""

    def __init__(
        self,
        agent: str,
        clone: Callable[[], int] | None = None,
        names: Sequence[str] = (),
        items: Callable[[], Iterable[object]] | None = None,
    ) -> None:
        self.agent = agent
        self.clone = clone
        self.names = names
        """The agent's variables that take an item."""
        self.items = items


class Rule:
    def __init__(
        self,
        kind: str,
        target: str,
        *,
        line: int,
        text: str = "",
        written: str = "",
        holds: Callable[[], object] = lambda: True,
        reads: Mapping[str, Callable[[], object]] | None = None,
        able: bool = False,
        clone: Callable[[], int] | None = None,
        idle: bool = False,
        targets: Sequence[Target] = (),
    ) -> None:
        self.kind = kind
        self.target = target
        self.line = line
        self.text = text or kind
        self.written = written or f"{self.text} : {target}"
        """The whole rule, with the FORs and the clone numbers of its targets."""
        self.holds = holds
        self.reads = reads or {}
        self.able = able
        self.idle = idle
        """A firing is certain to change no condition. It counts as able only in a run with no pass limit."""
        self.clone = clone
        self.targets = targets
        """Only for a rule that has several, or a FOR."""
        self.index = 0

    def values_read(self) -> dict[str, object]:
        """Return what the condition reads, without what cannot be read now (`AND` may have guarded it)."""
        values = {}
        for name, read in self.reads.items():
            try:
                values[name] = read()
            except Exception:
                continue
        return values


class Route:
    def __init__(self, *rules: Rule, file: str, first: bool = False) -> None:
        self.rules = rules
        self.file = file
        self.first = first
        by_kind: dict[str, list[Rule]] = {"on_start": [], "when": [], "else": [], "on_end": [], "on_error": []}
        for index, rule in enumerate(rules):
            rule.index = index
            by_kind[rule.kind].append(rule)
        self.handlers = by_kind.pop("on_error")
        self.phases = tuple(by_kind.values())


def fire(route: Route, rule: Rule, run_target: Callable[..., object], *arguments: object) -> None:
    """Run a rule's target. A failure report finds the rule in this frame, where straight code has a line for it."""
    run_target(*arguments)
