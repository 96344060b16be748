"""Calls into the compiled kernel."""

import ctypes
import os
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.mechanics.arrays import Floats, Ints
from checker.mechanics.section.kernel.build import SOURCE, WIDER, library_path
from checker.mechanics.section.pool import Pool

_TABLES = ("area", "edges", "bars", "concrete", "steel", "displaced", "limits", "stiffness")


class _Table(ctypes.Structure):
    _fields_ = (("data", ctypes.c_void_p), ("lines", ctypes.c_ssize_t), ("columns", ctypes.c_ssize_t))


class _Batch(ctypes.Structure):
    _fields_ = (
        *((name, _Table) for name in _TABLES),
        ("steel_terms", ctypes.c_ssize_t),
        ("rows", ctypes.c_ssize_t),
        ("owner", ctypes.c_void_p),
        ("work", ctypes.c_void_p),
    )


def usable_builds(folder: Path = SOURCE.parent) -> list[ctypes.CDLL]:
    """The builds of the kernel that this processor can run, from the fewest lanes to the most."""
    found = []
    with suppress(OSError):
        found.append(ctypes.CDLL(str(library_path(folder=folder))))
        for lanes in WIDER:
            if lanes <= found[0].most_lanes():
                found.append(ctypes.CDLL(str(library_path(lanes, folder))))
    return found


@cache
def library() -> ctypes.CDLL | None:
    """The fastest build; None if there is none, or if CHECKER_KERNEL is `numpy`."""
    builds = [] if os.environ.get("CHECKER_KERNEL") == "numpy" else usable_builds()
    return builds[-1] if builds else None


def run(name: str, pool: Pool, owner: Ints, given: tuple[Floats | int, ...], found: tuple[NDArray[Any], ...]) -> bool:
    """Have a function of the kernel fill in `found`, which are contiguous. Returns False if there is no kernel."""
    if (kernel := library()) is None:
        return False
    tables = [
        np.empty((0, 1)) if table is None else np.ascontiguousarray(table, dtype=float)
        for table in (getattr(pool, name) for name in _TABLES)
    ]
    lines = [table.size // table.shape[-1] for table in tables]
    owner, work = np.ascontiguousarray(owner, dtype=np.intp), np.empty((sum(lines) + 1, max(WIDER)))
    views = (_Table(table.ctypes.data, count, table.shape[-1]) for table, count in zip(tables, lines, strict=True))
    batch = _Batch(*views, len(pool.steel), len(owner), owner.ctypes.data, work.ctypes.data)
    held = [*(own if isinstance(own, int) else np.ascontiguousarray(own, dtype=float) for own in given), *found]
    arguments = (ctypes.c_ssize_t(own) if isinstance(own, int) else ctypes.c_void_p(own.ctypes.data) for own in held)
    getattr(kernel, name)(ctypes.byref(batch), *arguments)
    return True
