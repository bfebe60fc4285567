"""Tells when a state file has been parted from its `-wal`, which holds the latest steps until the file is closed.

The file itself is marked as incomplete, and the first thing in the `-wal` takes the mark away. So the two together
show no mark, nor does the one file that any user of SQLite makes of them. Only a file that lacks its `-wal` does.
"""

from __future__ import annotations

import os
import sqlite3
from contextlib import suppress

PAGE_SIZE = 1024
"""A step is small, and writes at least one page."""
_MOST_PAGES = 1000
_USUAL_BYTES = 700 * PAGE_SIZE
"""About what small steps have written when a checkpoint is due."""


class Wal:
    def __init__(self, db: sqlite3.Connection, path: str) -> None:
        """Call this before the first query, which would make a `-wal`."""
        self._db = db
        self._path = path + "-wal"
        self._was_there = os.path.isfile(self._path) and os.path.getsize(self._path) > 0
        self._pages = 0
        self._marked = False

    def is_missing(self) -> bool:
        tables = [name for (name,) in self._db.execute("SELECT name FROM sqlite_master")]
        if not tables:
            # Format 1 has no mark, but until its first checkpoint it has no tables either.
            return not self._was_there and self._db.execute("PRAGMA journal_mode").fetchone()[0] == "wal"
        marked = "incomplete" in tables and bool(self._db.execute("SELECT 1 FROM incomplete").fetchone())
        # With its `-wal`, a file shows the mark only if the run was killed in a checkpoint, which loses nothing.
        self._marked = marked and self._was_there
        return marked and not self._was_there

    def turn_on(self) -> None:
        # Without `fullfsync`, macOS leaves what was flushed in the drive's cache.
        for setting in ("fullfsync = ON", "synchronous = FULL", "journal_mode = WAL", "wal_autocheckpoint = 0"):
            self._db.execute(f"PRAGMA {setting}")

    def reserve(self) -> None:
        """A flush takes several times as long if the file has grown. SQLite ignores what follows its last commit."""
        with suppress(OSError), open(self._path, "r+b") as file:
            file.write(bytes(max(0, _USUAL_BYTES - file.seek(0, os.SEEK_END))))

    def make_room(self, size: int) -> None:
        if self._pages > _MOST_PAGES:
            self.checkpoint()
        self._pages += 2 + size // PAGE_SIZE

    def checkpoint(self) -> None:
        self._marked = True
        self._db.execute("INSERT INTO incomplete VALUES (1)")
        self._db.execute("PRAGMA wal_checkpoint(RESTART)")
        self._pages = 0
        self.unmark()

    def unmark(self) -> None:
        if self._marked:
            self._db.execute("DELETE FROM incomplete")
            self._marked = False
