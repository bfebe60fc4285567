"""Gathers what has happened since the last saved step, and writes it as one. The run's lock is held for every call."""

from __future__ import annotations

from _json import encode_basestring_ascii, make_encoder
from json import JSONEncoder
from threading import RLock
from typing import Any

from ...core.errors import OrchError
from ..changes.image import Changes, Image
from .codec import Encoder
from .journal import apply_note, forget_instances, memory_entries
from .settings import KeptOut
from .store import Store

_SMALLEST_REWRITE = 1 << 20
_json_pieces = make_encoder(None, JSONEncoder().default, encode_basestring_ascii, None, ":", ",", False, False, True)
"""What `json.dumps` makes anew at each call, which takes as long as encoding a small step."""


class Steps:
    def __init__(
        self, store: Store, about: object, image: Image, kept_out: KeptOut, lock: RLock, notes: dict[str, Any]
    ) -> None:
        self.store = store
        self.image = image
        self.kept_out = kept_out
        self.lock = lock
        self.notes = notes
        self.broken: BaseException | None = None
        """Once a step is lost, no later one may be saved."""
        self.saves = 0
        self._about = about
        self._encoder = Encoder(image.cells, kept_out)
        self._unsaved: list[object] = []
        self._bytes_until_rewrite = 0

    def add_changes(self, changes: Changes) -> None:
        try:
            self._unsaved += memory_entries(changes, self.image, self._encoder)
        except BaseException as error:
            self.broken = error
            raise

    def add_firing(self) -> None:
        self._unsaved.append(["firing"])
        forget_instances(self.notes)

    def add_gone(self, instance: str) -> None:
        self._unsaved.append(["gone", instance])

    def note(self, key: str, value: object) -> None:
        apply_note(self.notes, key, value)
        self._unsaved.append(self._note_entry(key, value))

    def save(self) -> None:
        if self.broken:
            raise self.broken
        step, self._unsaved = "".join(_json_pieces(self._unsaved, 0)), []
        self._bytes_until_rewrite -= len(step)
        try:
            if self._bytes_until_rewrite < 0:
                self.rewrite()
            else:
                self.store.append(step)
        except OrchError as error:
            self.broken = error
            raise
        self.saves += 1

    def rewrite(self) -> None:
        """Put one step in place of all. It is due when they outweigh it, so its cost is spread over them."""
        entries = memory_entries(self.image.everything(), self.image, self._encoder)
        entries += [self._note_entry(key, value) for key, value in self.notes.items()]
        step = "".join(_json_pieces(entries, 0))
        self.store.rewrite(self._about, step)
        self._unsaved, self._bytes_until_rewrite = [], max(2 * len(step), _SMALLEST_REWRITE)

    def _note_entry(self, key: str, value: object) -> list[object]:
        """A position or a directory is a dict. Any other note may hold the program's text, and so a secret."""
        return ["note", key, value if isinstance(value, dict) else self._encoder.value(value)]
