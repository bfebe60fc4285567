"""The last passes of a plain run's route, which may never end."""

from __future__ import annotations

from collections.abc import Callable

from .memory.owners import Agent, Owner
from .routes.cursor import CHECKING, ENDING, Cursor
from .routes.route import Rule, Target, fire


def finish_route(
    owner: Owner, run_targets: Callable[..., None], max_passes: int, passes_done: int, last: int | None, fall_back: bool
) -> None:
    """Take over from straight code at the top of a pass, and stop before the `on_end` rules."""
    route = owner.rules()
    cursor = Cursor(route, max_passes)
    cursor.place = (CHECKING, 0, len(route.phases[CHECKING]) - 1 if last is None else last, fall_back, passes_done + 1)

    def run_target(rule: Rule) -> None:
        if isinstance(owner, Agent):
            getattr(owner, "task_" + rule.target)()
        else:
            run_targets(*rule.targets or [Target(rule.target, rule.clone)])

    while (rule := cursor.next_firing()) and rule not in route.phases[ENDING]:
        fire(route, rule, run_target, rule)
