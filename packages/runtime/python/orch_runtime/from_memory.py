"""Imports the runtime from texts in memory, for a standalone script or a Ray worker.

It is run as text before the package exists, so it imports nothing of it.
"""

import sys
from _frozen_importlib import ModuleSpec


class MemoryImporter:
    def __init__(self, files: dict[str, str]) -> None:
        self.files = files

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        stem = name.replace(".", "/")
        for file in (f"{stem}/__init__.py", f"{stem}.py"):
            if file in self.files:
                return ModuleSpec(name, self, origin=file, is_package=file.endswith("/__init__.py"))  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        """Let Python make the module."""

    def exec_module(self, module: object) -> None:
        names = vars(module)
        file = names["__spec__"].origin
        names["__file__"] = f"<built>/{file}"
        exec(compile(self.files[file], names["__file__"], "exec"), names)


def install(files: dict[str, str]) -> None:
    sys.meta_path.insert(0, MemoryImporter(files))
