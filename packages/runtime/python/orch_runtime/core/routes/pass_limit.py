"""The error for a route that does not end."""

from __future__ import annotations

from collections.abc import Mapping
from reprlib import Repr

from ..errors import LimitError, text_of
from .route import Route, Rule


def pass_limit_error(route: Route, last_fired: Mapping[Rule, str], max_passes: int) -> LimitError:
    return LimitError(
        "pass-limit",
        f"this route is still firing after {max_passes:,} {'pass' if max_passes == 1 else 'passes'}",
        "make a Task change what these rules read; to run a target once at the end, write `on_end` for its condition; "
        "or raise the limit with --max-passes N (0 removes it)",
        [(route.file, rule.line, last_fired[rule]) for rule in route.rules if rule in last_fired],
    )


def describe_firing(rule: Rule) -> str:
    """Put what the rule has read into words, before its target changes it."""
    values = ", ".join(f"{name} = {_brief(value)}" for name, value in rule.values_read().items())
    return f"`{rule.text}` keeps firing" + (f", with {values}" if values else "")


class _WholeStrings(Repr):
    """Shortens collections only. A report masks secrets, which it could not find in a string cut short."""

    def repr_str(self, x: str, level: int) -> str:
        return repr(x)

    def repr_instance(self, x: object, level: int) -> str:
        return text_of(x)


_brief = _WholeStrings().repr
