"""Starts a Ray of the run's own, which stays on this machine, or joins the user's."""

from __future__ import annotations

import logging
import os
import shutil
import site
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from importlib.util import find_spec
from pathlib import Path
from threading import current_thread
from typing import Any, TextIO

from ..errors import WRONG_USAGE, OrchError, missing_package

_LOOPBACK = "127.0.0.1"
_LONGEST_TEMP_FOLDER = 20
"""Ray puts sockets in it, and their paths may have about 100 bytes."""


class Cluster:
    ray: Any

    def __init__(self, address: str | None) -> None:
        if not find_spec("ray"):
            raise missing_package("--executor ray", "ray")
        self._address = address
        self._scratch: Path | None = None

    def connect(self) -> None:
        on_this_machine = self._address is None or self._address.startswith((f"{_LOOPBACK}:", "localhost:"))
        os.environ["RAY_USAGE_STATS_ENABLED"] = "0"
        options: dict[str, object] = {"log_to_driver": False, "logging_level": logging.ERROR}
        if on_this_machine:
            # Without these, Ray listens on every interface and looks up a route to the outside.
            os.environ["RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER"] = "0"
            options["_node_ip_address"] = _LOOPBACK
        too_long = os.name == "posix" and len(tempfile.gettempdir()) > _LONGEST_TEMP_FOLDER
        self._scratch = Path(tempfile.mkdtemp(prefix="orch", dir="/tmp" if too_long else None))
        import ray

        self.ray = ray
        sys.stdout = _ProgramsOutput(sys.stdout)
        try:
            if self._address:
                with _quietly(), _working_in(self._scratch):
                    ray.init(self._address, **options)
            else:
                with _quietly(), _working_in(self._scratch), _scratch_home(self._scratch):
                    ray.init("local", include_dashboard=False, _temp_dir=str(self._scratch), **options)
        except Exception as error:
            action = f"reach Ray at {self._address}" if self._address else "start Ray"
            raise OrchError("ray", f"cannot {action}: {error}", status=WRONG_USAGE) from None

    def close(self) -> None:
        try:
            if hasattr(self, "ray"):
                with redirect_stdout(sys.stderr):
                    self.ray.shutdown()
        finally:
            if isinstance(sys.stdout, _ProgramsOutput):
                sys.stdout = sys.stdout.stream
            if self._scratch:
                shutil.rmtree(self._scratch, ignore_errors=True)


class _ProgramsOutput:
    """Ray's threads print its news on standard output, which belongs to the program."""

    def __init__(self, stream: TextIO) -> None:
        self.stream = stream

    def write(self, text: str) -> int:
        return (sys.stderr if current_thread().name.startswith("ray_") else self.stream).write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self.stream, name)


@contextmanager
def _quietly() -> Iterator[None]:
    """Ray's C++ side logs its start on standard error, whatever the level. A failure comes as an exception."""
    errors = os.dup(2)
    try:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        yield
    finally:
        os.dup2(errors, 2)
        os.close(errors)


@contextmanager
def _working_in(folder: Path) -> Iterator[None]:
    """Ray puts the working directory on its workers' import path, where a project's `random.py` would break them."""
    before = os.getcwd()
    os.chdir(folder)
    try:
        yield
    finally:
        os.chdir(before)


@contextmanager
def _scratch_home(folder: Path) -> Iterator[None]:
    """Unless this file in its home names a provider, Ray asks the metadata addresses of three clouds."""
    (folder / "ray_bootstrap_config.yaml").write_text("provider: {type: local}\n")
    changes = {"PYTHONUSERBASE": site.getuserbase(), "HOME": str(folder), "USERPROFILE": str(folder)}
    before = {name: os.environ.get(name) for name in changes}
    os.environ.update(changes)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value
