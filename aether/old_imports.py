"""An import hook that answers for the old names in `aether.released_names`."""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

from aether.released_names import MOVED_MODULES, MOVED_NAMES


class _Finder(MetaPathFinder):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name in MOVED_MODULES:
            return ModuleSpec(name, _MovedModule())
        if name not in MOVED_NAMES:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec is None or spec.origin is None:  # no origin: a folder left with only bytecode
            return ModuleSpec(name, _GoneModule(), is_package=True)
        spec.loader = _ModuleThatLostNames(name, spec.origin)
        return spec


class _MovedModule(Loader):
    def exec_module(self, module: ModuleType) -> None:
        # Python hands the importer whatever stands in sys.modules afterwards.
        sys.modules[module.__name__] = import_module(MOVED_MODULES[module.__name__])


class _GoneModule(Loader):
    def exec_module(self, module: ModuleType) -> None:
        _answer_for_moved_names(module)


class _ModuleThatLostNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        _answer_for_moved_names(module)
        super().exec_module(module)


def _answer_for_moved_names(module: ModuleType) -> None:
    vars(module)["__getattr__"] = partial(_moved_name, module.__name__)


def _moved_name(old_module: str, wanted: str) -> object:
    for new_module, entries in MOVED_NAMES[old_module].items():
        for entry in entries:
            new, _, old = entry.partition(" as ")
            if wanted == (old or new):
                return getattr(import_module(new_module), new)
    raise AttributeError(f"module {old_module!r} has no attribute {wanted!r}")


def install() -> None:
    sys.meta_path.insert(0, _Finder())
