"""How far the graph, or one instance in the graph's current firing, has come."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple


class Position(NamedTuple):
    place: Sequence[int] | None
    """The route's cursor, or None when the route has ended."""
    firing: int | None = None
    """The index of a rule that the cursor has passed, and whose target has not finished."""
    clone: int | None = None
    """The clone that this rule chose, if it names one."""
