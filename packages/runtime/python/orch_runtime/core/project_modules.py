"""Puts a project's own Python modules first on the path, and finds them without writing `__pycache__`."""

from __future__ import annotations

import os
import sys

# The same classes as in importlib.machinery, but already loaded.
from _frozen_importlib_external import EXTENSION_SUFFIXES, ExtensionFileLoader, FileFinder, SourceFileLoader

_projects: list[str] = []


def add_project(folder: str) -> None:
    if folder in _projects:
        return
    try:
        names = {name.removesuffix(".py") for name in os.listdir(folder)}
    except OSError:
        return
    if clashes := names & sys.stdlib_module_names:
        from .shadowing import keep_apart

        keep_apart(_uncached_finder(folder), clashes, lambda path: is_in_project(path, folder))
    if _find_uncached not in sys.path_hooks:
        sys.path_hooks.insert(0, _find_uncached)
    sys.path_importer_cache.pop(folder, None)
    sys.path.insert(0, folder)
    _projects.append(folder)


class UncachedLoader(SourceFileLoader):
    def set_data(self, *arguments: object, **keywords: object) -> None:
        """Write no bytecode."""


def is_in_project(path: str, folder: str) -> bool:
    """Say whether a path is the user's own, and not part of a Python or a runtime that lies in their folder."""
    if not _is_under(path, folder) or _is_under(path, os.path.dirname(os.path.dirname(__file__))):
        return False
    inner = [prefix for prefix in (sys.prefix, sys.base_prefix) if prefix != folder and _is_under(prefix, folder)]
    return "site-packages" not in path[len(folder) :] and not any(_is_under(path, prefix) for prefix in inner)


def _is_under(path: str, folder: str) -> bool:
    return os.path.join(path, "").startswith(os.path.join(folder, ""))


def _find_uncached(path: str) -> FileFinder:
    if os.path.isdir(path) and any(is_in_project(path, folder) for folder in _projects):
        return _uncached_finder(path)
    raise ImportError(path)


def _uncached_finder(path: str) -> FileFinder:
    return FileFinder(path, (ExtensionFileLoader, EXTENSION_SUFFIXES), (UncachedLoader, [".py"]))
