"""Any Python value as JSON for an event. It is for reading: a tuple becomes a list, and an object its `repr`."""

from __future__ import annotations

from itertools import islice
from math import isfinite

from ...core.errors import text_of
from ...core.secrets import Secrets
from ..changes.cells import CONTAINERS, FROZEN_CONTAINERS
from .events import Json

_EXACT_IN_JAVASCRIPT = 2**53
_DEEPEST = 32
_BRIEF_ITEMS = 20
_BRIEF_DEPTH = 4
_BRIEF_TEXT = 300
LEFT_OUT = "…"


def to_json(value: object, secrets: Secrets, brief: bool = False, around: tuple[int, ...] = ()) -> Json:
    if value is None or isinstance(value, bool):
        return value
    if (isinstance(value, int) and abs(value) < _EXACT_IN_JAVASCRIPT) or (isinstance(value, float) and isfinite(value)):
        return secrets.mask(repr(value)) if repr(value) in secrets.names else value
    if not isinstance(value, CONTAINERS + FROZEN_CONTAINERS):
        return _text(value, secrets, brief)
    if id(value) in around or len(around) >= (_BRIEF_DEPTH if brief else _DEEPEST):
        return LEFT_OUT
    around = (*around, id(value))
    most = _BRIEF_ITEMS if brief else len(value)
    more = len(value) - most
    if isinstance(value, dict):
        entries = list(islice(value.items(), most))
        shown = {_text(key, secrets, brief): to_json(item, secrets, brief, around) for key, item in entries}
        return shown | {LEFT_OUT: f"{more} more"} if more > 0 else shown
    items = [to_json(item, secrets, brief, around) for item in list(islice(value, most))]
    return [*items, f"{LEFT_OUT} {more} more"] if more > 0 else items


def _text(value: object, secrets: Secrets, brief: bool) -> str:
    # Masking comes first, because half a secret could no longer be found.
    text = secrets.mask(text_of(value))
    return text[:_BRIEF_TEXT] + LEFT_OUT if brief and len(text) > _BRIEF_TEXT else text
