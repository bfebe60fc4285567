"""The SQLite file: what the run is, and its steps in order."""

from __future__ import annotations

import json
import os
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any
from zlib import crc32

from ...core.errors import FAILED, WRONG_USAGE, OrchError
from .lock import Lock
from .wal import PAGE_SIZE, Wal

APPLICATION_ID = int.from_bytes(b"ORCH", "big")
STATE_FORMAT = 2
"""Each format only adds to the one before, so an older file is read as it is, and takes this one when it is written."""
_SCHEMA = "CREATE TABLE steps (number INTEGER PRIMARY KEY, data TEXT NOT NULL, checksum INTEGER NOT NULL)"
"""Step 0 says what the run is, and the next holds all of memory. A checksum also covers the rows before it."""


class Store:
    def __init__(self, path: str, create: bool, real_path: str | None = None) -> None:
        self.path = path
        self.last_number = 0
        self._checksum = 0
        with self._explained("open"), ExitStack() as opened:
            # Written out in full, it is none of SQLite's special names, and holds when a Func changes directory.
            self.real_path = real_path or os.path.realpath(path)
            lock = Lock(self.real_path, create)
            opened.callback(lock.release)
            self._db = lock.connect()
            opened.callback(self._db.close)
            self._wal = Wal(self._db, self.real_path)
            self._check()
            self.lacks_wal = self._wal.is_missing()
            self._opened = opened.pop_all()

    def _check(self) -> None:
        self._db.execute("PRAGMA locking_mode = EXCLUSIVE")
        # This has no effect on a file that exists.
        self._db.execute(f"PRAGMA page_size = {PAGE_SIZE}")
        # Closing the file may move steps out of the `-wal`, also when nothing was written.
        self._db.execute("PRAGMA checkpoint_fullfsync = ON")
        self._db.execute("BEGIN EXCLUSIVE")
        application, version = (
            self._db.execute(f"PRAGMA {name}").fetchone()[0] for name in ("application_id", "user_version")
        )
        self.is_empty = not application and not self._db.execute("SELECT 1 FROM sqlite_master").fetchone()
        self._db.execute("ROLLBACK")
        if not self.is_empty and application != APPLICATION_ID:
            raise self._foreign()
        if not self.is_empty and not 1 <= version <= STATE_FORMAT:
            message = f"{self.path} has format {version}, and this version of orch reads formats up to {STATE_FORMAT}"
            raise OrchError("state-version", message, "use the version of orch that wrote it", status=WRONG_USAGE)

    def read(self) -> tuple[list[Any], bool]:
        """Return the rows up to the first damaged one, and whether that was all of them."""
        rows: list[Any] = []
        if self.is_empty:
            return rows, True
        checksum = 0
        query = "SELECT number, CAST(data AS BLOB), checksum FROM steps ORDER BY number"
        try:
            for number, data, expected in self._db.execute(query):
                if (checksum := crc32(data, checksum)) != expected:
                    return rows, False
                rows.append(json.loads(data))
                self.last_number, self._checksum = number, checksum
        except (sqlite3.DatabaseError, TypeError, ValueError):
            return rows, False
        return rows, bool(rows)

    def rewrite(self, about: object, *steps: str) -> None:
        """Replace all rows at once, so that a crash leaves either the old ones or these."""
        header = json.dumps(about)
        rows = [(0, header, crc32(header.encode()))]
        for number, step in enumerate(steps, start=self.last_number + 1):
            rows.append((number, step, crc32(step.encode(), rows[-1][2])))
        with self._explained("write"):
            os.chmod(self.real_path, 0o600)
            self._wal.turn_on()
            with self._db:
                self._db.execute("BEGIN")
                if self.is_empty:
                    self._db.execute(f"PRAGMA application_id = {APPLICATION_ID}")
                    self._db.execute(_SCHEMA)
                self._db.execute(f"PRAGMA user_version = {STATE_FORMAT}")
                self._db.execute("CREATE TABLE IF NOT EXISTS incomplete (mark)")
                self._db.execute("DELETE FROM steps")
                self._db.executemany("INSERT INTO steps VALUES (?, ?, ?)", rows)
            self.is_empty, self.last_number, self._checksum = False, rows[-1][0], rows[-1][2]
            self._wal.reserve()
            self._wal.checkpoint()

    def replace_header(self, about: object) -> None:
        """Each checksum builds on the one before it, so the steps are written again too."""
        steps = self.read()[0][1:]
        self.last_number -= len(steps)
        self.rewrite(about, *map(json.dumps, steps))

    def append(self, step: str) -> None:
        checksum = crc32(step.encode(), self._checksum)
        try:
            self._wal.make_room(len(step))
            self._db.execute("INSERT INTO steps VALUES (?, ?, ?)", (self.last_number + 1, step, checksum))
        except sqlite3.Error as error:
            raise self._explain("write", error) from None
        self.last_number, self._checksum = self.last_number + 1, checksum

    def close(self) -> None:
        with self._opened, suppress(sqlite3.Error):
            self._wal.unmark()

    def parted(self, can_salvage: bool) -> OrchError:
        wal = (self.real_path if os.path.islink(self.path) else self.path) + "-wal"
        message = f"{self.path} was not closed, and its latest steps are in {wal}, which is missing"
        salvage = "--salvage resumes from an older step, and later Tasks run again"
        otherwise = salvage if can_salvage else "delete the file to start again"
        hint = f"bring the -wal file that lay beside the original; if it is lost, {otherwise}"
        return OrchError("state-incomplete", message, hint, status=WRONG_USAGE)

    def damaged(self, hint: str = "restore it from a copy, or delete it and start again") -> OrchError:
        return OrchError("state-damaged", f"{self.path} is damaged, and was left as it is", hint)

    def _foreign(self) -> OrchError:
        message = f"{self.path} is not a state file of orch, or its start is damaged; it was left as it is"
        return OrchError("state-file", message, status=WRONG_USAGE)

    @contextmanager
    def _explained(self, action: str) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            raise self._explain(action, error) from None
        except UnicodeDecodeError:
            # SQLite's complaint about a broken schema quotes it.
            raise self.damaged() from None

    def _explain(self, action: str, error: Exception) -> OrchError:
        reason = getattr(error, "strerror", None) or str(error)
        if "locked" in reason:
            return OrchError("state-in-use", f"another process is using {self.path}", status=WRONG_USAGE)
        if "not a database" in reason:
            return self._foreign()
        if "malformed" in reason or "unsupported file format" in reason:
            return self.damaged()
        hint = "the steps before this one are saved; if the disk is full, make room and resume"
        status = FAILED if action == "write" else WRONG_USAGE
        hinted = action == "write" and not self.is_empty
        return OrchError(
            "state-file", f"cannot {action} {self.path}: {reason}", hint if hinted else None, status=status
        )
