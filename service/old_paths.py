"""Keeps every released module and name importable at its old path, with no forwarding file in any package.

Nothing in the project imports from an old path, and mypy holds that, since it cannot see these.
"""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

MOVED_MODULES = {
    "service.core.dynamics.collocation": "service.core.beam.collocation",
    "service.core.dynamics.mesh": "service.core.beam.mesh",
    "service.core.dynamics.structure": "service.core.beam.structure",
    "service.core.statics.deflection": "service.core.deflection",
    "service.server.refusals": "service.hosting.refusals",
    "service.server.runner": "service.hosting.runner",
    "service.server.startup": "service.hosting.startup",
    "service.server.windows": "service.hosting.windows",
    "service.server.worker": "service.hosting.worker",
    "service.tables": "service.api.tables",
    "service.web.pages": "service.pages",
}
"""Modules and packages that moved whole. The old path gives the very same module."""

MOVED_NAMES: dict[str, tuple[str, ...]] = {
    "service.core.design.doubts.question": ("service.released.items",),
    "service.core.elements.hubs": ("service.released.items",),
    "service.core.shaft.items": ("service.core.shaft.wheels", "service.released.items"),
    "service.core.shaft.model": ("service.released.items",),
    "service.core.statics.drives": ("service.core.shaft.item", "service.released.items"),
    "service.core.strength.mountings": ("service.released.items",),
    "service.core.steps": ("service.released.steps",),
    "service.offline": ("service.terminal.answering",),
}
"""Modules that lost names, or are gone, each with the modules in which its names are looked up, in order."""


def keep_importable() -> None:
    """Ask the tables before the file system, for the rest of this process."""
    sys.meta_path.insert(0, _Finder())


class _Finder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name in MOVED_NAMES:
            spec = PathFinder.find_spec(name, path) or ModuleSpec(name, None)
            spec.loader = _WithMovedNames(spec.loader)  # type: ignore[assignment]
            return spec
        for old, new in MOVED_MODULES.items():
            if name == old or name.startswith(f"{old}."):
                return ModuleSpec(name, _Alias(new + name.removeprefix(old)))  # type: ignore[arg-type]
        return None


class _Alias:
    """Loads a module that moved. An import returns whatever its loader leaves in `sys.modules`."""

    def __init__(self, new_name: str) -> None:
        self._new_name = new_name

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(self._new_name)


class _WithMovedNames:
    """Loads a module with its own loader, if it still has a file, and gives it a `__getattr__` for what it lost."""

    def __init__(self, own: Any) -> None:
        self._own = own

    def __getattr__(self, name: str) -> Any:
        return getattr(self._own, name)

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        if self._own:
            self._own.exec_module(module)
        vars(module)["__getattr__"] = partial(_look_up, module.__name__)


def _look_up(old_module: str, name: str) -> Any:
    for source in () if name.startswith("_") else MOVED_NAMES[old_module]:
        if name in (names := vars(import_module(source))):
            return names[name]
    raise AttributeError(f"module {old_module!r} has no attribute {name!r}")
