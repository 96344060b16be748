"""Compile the section solver's kernel into the wheel. With no compiler, the wheel is pure Python and still whole."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from packaging.tags import platform_tags


class KernelHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        libraries = runpy.run_path(str(root / "checker/mechanics/section/kernel/build.py"))["build"]()
        if not libraries:
            self.app.display_warning("No C compiler could build the kernel, so the section solver will use numpy.")
        elif version != "editable":
            build_data.update(pure_python=False, tag=f"py3-none-{next(iter(platform_tags()))}")
            build_data["artifacts"].extend(path.relative_to(root).as_posix() for path in libraries)
