"""The last passes of a route that may never end, and the error when it does not."""

from __future__ import annotations

from reprlib import Repr
from typing import TYPE_CHECKING

from .errors import OrchError
from .memory import Agent, Owner
from .routes import CHECKING, ENDING, Cursor, Rule, fire

if TYPE_CHECKING:
    from .run import Run


def finish_route(run: Run, owner: Owner, passes_done: int, last: int | None, fall_back: bool) -> None:
    """Take over from straight code at the top of a pass, and stop before the `on_end` rules."""
    route = owner.rules()
    cursor = Cursor(route, run.max_passes)
    cursor.place = (CHECKING, 0, len(route.phases[CHECKING]) - 1 if last is None else last, fall_back, passes_done + 1)

    def run_target() -> None:
        assert rule
        if isinstance(owner, Agent):
            getattr(owner, "task_" + rule.target)()
            return
        group = run.groups[rule.target]
        for clone in [group[rule.clone()]] if rule.clone else group.values():
            clone.route()

    while (rule := cursor.next_firing(lambda rule: rule.holds())) and rule not in route.phases[ENDING]:
        fire(route, rule, run_target)


def pass_limit_error(cursor: Cursor) -> OrchError:
    from .run import NOTED_PASSES

    firing = [rule for rule, at in cursor.last_fired.items() if cursor.passes - at <= NOTED_PASSES]
    return OrchError(
        "pass-limit",
        f"this route is still firing after {cursor.max_passes:,} {'pass' if cursor.max_passes == 1 else 'passes'}",
        "make a Task change what these rules read, or raise the limit with --max-passes N (0 removes it)",
        [(cursor.route.file, rule.line, _describe(rule)) for rule in sorted(firing, key=lambda rule: rule.index)],
    )


def _describe(rule: Rule) -> str:
    values = ", ".join(f"{name} = {_brief(value)}" for name, value in rule.values_read().items())
    return f"`{rule.text}` keeps firing" + (f", with {values}" if values else "")


class _WholeStrings(Repr):
    """Shortens collections only. A report masks secrets, which it could not find in a string cut short."""

    def repr_str(self, x: str, level: int) -> str:
        return repr(x)

    def repr_instance(self, x: object, level: int) -> str:
        return repr(x)


_brief = _WholeStrings().repr
