"""The values of `.env` and of the host, which a program reads as `Public.KEY`."""

from __future__ import annotations

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping


class Settings:
    def __init__(self, given: Mapping[str, str] | None = None) -> None:
        self.values = dict(given or {})
        """The keys of `.env`, and over them those that the host gave."""
        self.includes_env = False

    def load_env(self, folder: str) -> None:
        from .dotenv import load_dotenv

        self.includes_env = True
        self.values = load_dotenv([folder, os.curdir]) | self.values

    def read(self, key: str) -> str:
        value = self.values.get(key, os.environ.get(key))
        if value is None:
            from .errors import MemoryAccessError

            raise MemoryAccessError("missing-setting", f"`{key}` is not set", f"add {key}=… to .env, or export it")
        return value
