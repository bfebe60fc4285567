"""Steps through a route as the generated straight code does."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ..program import NOTED_PASSES
from .pass_limit import describe_firing, pass_limit_error
from .route import Route, Rule

STARTING, CHECKING, FALLING_BACK, ENDING = range(4)


class Cursor:
    """A place in a route. It moves past a rule before the rule's target runs, so that it can be saved as it is."""

    def __init__(self, route: Route, max_passes: int) -> None:
        self.route = route
        self.max_passes = max_passes
        self.phase = STARTING
        self.at = 0
        self.last = 0
        """Checking stops after this condition, unless a firing moves it."""
        self.fall_back = True
        """Whether the else rules are due when checking stops."""
        self.passes = 0
        self.last_fired: dict[Rule, str] = {}
        """Near the pass limit: the rules that have fired, each with what it last read."""

    @property
    def place(self) -> Sequence[int]:
        return (self.phase, self.at, self.last, self.fall_back, self.passes)

    @place.setter
    def place(self, place: Sequence[int]) -> None:
        self.phase, self.at, self.last, fall_back, self.passes = place
        self.fall_back = bool(fall_back)

    def next_firing(self, holds: Callable[[Rule], object] | None = None) -> Rule | None:
        """Return the rule whose target runs next, or None at the end of the route. `holds` checks in a rule's place."""
        while True:
            rules = self.route.phases[self.phase]
            if self.at == len(rules):
                if self.phase == ENDING:
                    return None
                self._leave_phase()
                continue
            rule = rules[self.at]
            if self.phase != CHECKING:
                self.at += 1
                return rule
            if holds(rule) if holds else rule.holds():
                self._note_firing(rule)
                return rule
            self._step()

    def _leave_phase(self) -> None:
        if self.phase == CHECKING:
            self._stop_checking()
        elif self.phase == STARTING or any(rule.able for rule in self.route.phases[FALLING_BACK]):
            self.fall_back = self.phase == STARTING
            self._check_from_top()
        else:
            self.phase, self.at = ENDING, 0

    def _check_from_top(self) -> None:
        self.phase, self.at, self.last = CHECKING, 0, len(self.route.phases[CHECKING]) - 1
        self.passes += 1

    def _stop_checking(self) -> None:
        self.phase, self.at = FALLING_BACK if self.fall_back else ENDING, 0

    def _step(self, may_stop: bool = True) -> None:
        if may_stop and self.at == self.last:
            self._stop_checking()
        elif self.at + 1 < len(self.route.phases[CHECKING]):
            self.at += 1
        else:
            self.at = 0
            self.passes += 1

    def _note_firing(self, rule: Rule) -> None:
        if self.max_passes and self.passes > self.max_passes - NOTED_PASSES:
            self.last_fired[rule] = describe_firing(rule)
            if self.passes > self.max_passes:
                raise pass_limit_error(self.route, self.last_fired, self.max_passes)
        able = rule.able and not (rule.idle and self.max_passes)
        self.fall_back = able
        if not self.route.first:
            if able:
                self.last = self.at
            self._step(may_stop=not able)
        elif able:
            self._check_from_top()
        else:
            self._stop_checking()
