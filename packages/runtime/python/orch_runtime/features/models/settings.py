"""The settings that say which model to use and how to reach it."""

from __future__ import annotations

import os
import sys

from ...core.dotenv import read_dotenv
from ...core.services import Services


class Settings:
    """`.env` counts for these even if the program does not include it, and is then kept from the program."""

    def __init__(self, services: Services) -> None:
        self._of_run = services.settings
        self.post_through_host = services.options.get("post")
        self.project_folder = services.program.folder
        self.folders = [services.program.env_folder, os.getcwd()]
        self._from_file, warnings = ({}, []) if self._of_run.includes_env else read_dotenv(self.folders)
        for warning in warnings:
            print(warning, file=sys.stderr)

    def get(self, *names: str) -> str:
        """Return the first of these that is set, or ""."""
        for name in names:
            value = self._of_run.values.get(name, self._from_file.get(name))
            if value := (os.environ.get(name, "") if value is None else value).strip():
                return value
        return ""

    def mask(self, text: str) -> str:
        from ...core.secrets import Secrets

        return Secrets(self._from_file | self._of_run.values).mask(text)
