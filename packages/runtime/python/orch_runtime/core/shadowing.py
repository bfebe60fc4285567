"""Lets a project have a `random.py` or a `json.py` of its own.

The project's code gets the project's module, under a private name. Everything else, such as the runtime and the
standard library itself, keeps getting Python's.
"""

from __future__ import annotations

import builtins
import sys
from _frozen_importlib import BuiltinImporter, FrozenImporter, ModuleSpec
from _frozen_importlib_external import FileFinder, PathFinder
from itertools import count

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping, Sequence
    from types import ModuleType


_project_numbers = count()


class _StandardFirst:
    def __init__(self, folder: str, names: set[str]) -> None:
        self._folder = folder
        self._names = names

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in self._names:
            return None
        elsewhere = [entry for entry in sys.path if entry != self._folder]
        return (
            BuiltinImporter.find_spec(name) or FrozenImporter.find_spec(name) or PathFinder.find_spec(name, elsewhere)
        )


def keep_apart(finder: FileFinder, candidates: set[str], is_in_project: Callable[[str], bool]) -> None:
    # A folder of data named `html` or `email` is no module.
    names = {name for name in candidates if (spec := finder.find_spec(name)) and spec.loader}
    if not names:
        return
    package = type(sys)(f"_orch_project_{next(_project_numbers)}")
    package.__path__ = [finder.path]
    sys.modules[package.__name__] = package
    sys.meta_path.insert(0, _StandardFirst(finder.path, names))
    usual_import = builtins.__import__

    def project_import(
        name: str,
        globals: Mapping[str, object] | None = None,
        locals: Mapping[str, object] | None = None,
        fromlist: Sequence[str] | None = (),
        level: int = 0,
    ) -> ModuleType:
        top = name.partition(".")[0]
        # An import made from C has its caller's globals, and a list for `fromlist`.
        from_statement = not isinstance(fromlist, list)
        importer = str((globals or {}).get("__file__"))
        if level or top not in names or not from_statement or not is_in_project(importer):
            return usual_import(name, globals, locals, fromlist or (), level)
        module = usual_import(f"{package.__name__}.{name}", globals, locals, fromlist or ())
        return module if fromlist else sys.modules[f"{package.__name__}.{top}"]

    builtins.__import__ = project_import
