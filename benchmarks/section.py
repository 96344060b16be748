"""Biaxial checks a CPU second on a 400 x 400 column with eight bars, against structuralcodes in the same run.

This times the solver alone, with each build of the kernel that the processor can run and with numpy; building.py times
the whole command. It needs the test extras.

    python benchmarks/section.py [--scale 0.1]
"""

import argparse
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from unittest.mock import patch

import numpy as np
from scipy.optimize import newton
from timing import best_seconds

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT), str(ROOT / "tests" / "mechanics")]

import solver_peer  # noqa: E402
import solver_samples as samples  # noqa: E402

from checker.mechanics.section.kernel import build, calls  # noqa: E402
from checker.mechanics.section.solver import elastic_state, load_factor, moment_capacity, strain_state  # noqa: E402

TARGET_RATIO = 4_000
ROWS = 25_000
PEER_ROWS = 20
PEER_ERROR = 0.01
"""A setting of the peer counts only if its capacities are this close to the exact ones."""
PEER_SETTINGS = [{"integrator": "marin"}] + [
    {"integrator": "fiber", "mesh_size": size} for size in (0.001, 0.003, 0.01, 0.03, 0.1)
]


def rate(work: Callable[[], object], rows: int) -> float:
    """Rows a CPU second, the best of three runs."""
    return rows / best_seconds(work)


def ways() -> dict[str, object]:
    """Each usable build of the kernel by its name, the fastest first, and then numpy."""
    builds = zip((build.BASELINE, *build.WIDER), calls.usable_builds(), strict=False)
    return {f"{lanes} lanes": library for lanes, library in reversed(list(builds))} | {"numpy": None}


def report(label: str, solve: Callable, sections: list, index: np.ndarray, *loads: np.ndarray) -> float:
    """Print the rate of each way, and return that of the first, which is the one that a check uses."""
    work, speeds = partial(solve, sections, index, *(values[: len(index)] for values in loads)), []
    for library in ways().values():
        with patch.object(calls, "library", lambda own=library: own):
            if not work().converged.all():
                sys.exit(f"{label}: some rows did not converge")
            speeds.append(rate(work, len(index)))
    print(f"{label:<46}", *(f"{speed:>11,.0f}" for speed in speeds))
    return speeds[0]


def peer_capacities(peer: object, forces: np.ndarray) -> np.ndarray:
    """The peer's moment capacity along each row's moment at its N: its nearest thing to a load factor.

    It takes the angle of the neutral axis, so a secant search turns that until the moment points the right way.
    """
    capacities = []
    for axial, my, mz in forces:
        moments = []

        def misalignment(
            angle: float, axial: float = axial, aim: complex = complex(my, mz), seen: list = moments
        ) -> float:
            seen.append(complex(*solver_peer.bending_strength(peer, angle, axial, tol=1e3)))
            return float(np.angle(seen[-1] / aim))

        start = -np.arctan2(mz, my)
        newton(misalignment, start, x1=start + 0.05, tol=1e-2, disp=False)
        capacities.append(abs(moments[-1]))
    return np.array(capacities)


def fastest_peer(column: object, forces: np.ndarray) -> tuple[float, float]:
    """Checks a second, and single calls with the neutral axis given, at the peer's fastest accurate setting."""
    exact = moment_capacity([column], np.zeros(len(forces), int), forces[:, 0], forces[:, 1:]).factor
    rates = []
    for settings in PEER_SETTINGS:
        peer = solver_peer.calculator(column, 20e6, 500e6 / 1.15, 1.0, **settings)
        error = np.abs(peer_capacities(peer, forces) / exact - 1).max()
        speed = rate(partial(peer_capacities, peer, forces), len(forces))
        label = f"structuralcodes, {' '.join(map(str, settings.values()))}, error {error:.2%}"
        print(f"{label:<46} {speed:>11,.1f}")
        if error <= PEER_ERROR:
            singles = rate(
                lambda p=peer: [solver_peer.bending_strength(p, 0.5, n, tol=1e3) for n in forces[:, 0]], len(forces)
            )
            rates.append((speed, singles))
    return max(rates)


def main(rows: int) -> None:
    rng = np.random.default_rng(0)
    forces = rng.normal(size=(rows, 3)) * (1.5e6, 1e5, 1e5) - (1e6, 0, 0)
    one = np.zeros(rows, int)
    column = samples.column()
    print(f"{'rows a CPU second':<46}", *(f"{name:>11}" for name in ways()))
    speed = report("load factor, the column", load_factor, [column], one, forces)

    columns = [replace(column, areas=column.areas * share) for share in rng.uniform(0.5, 1.5, 10_000)]
    report("load factor, columns of 500 rows each", load_factor, columns, np.arange(rows) // 500, forces)
    report(
        "load factor, columns of 3 rows each", load_factor, columns, np.arange(min(rows, 3 * len(columns))) // 3, forces
    )
    softening = samples.column(samples.sargin(), samples.steel(limit=0.01))
    report("load factor, softening concrete", load_factor, [softening], one[: rows // 5], forces)
    bars = [(0.2 * np.cos(angle), 0.2 * np.sin(angle), 0.02) for angle in np.arange(10) * np.pi / 5]
    circular = samples.section([samples.circle(0.5)], bars, column.concrete, samples.steel())
    report("load factor, circular column", load_factor, [circular], one[: rows // 5], forces)
    report("moment capacity", moment_capacity, [column], one, forces[:, 0], forces[:, 1:])
    report("strain state", strain_state, [column], one, forces)
    cracked = samples.column(samples.elastic(33e9, tension=False), samples.elastic(200e9))
    report("cracked elastic state", elastic_state, [cracked], one, forces)

    # The peer has no pivot, so it gets rows whose section is not wholly compressed.
    partly_stretched = forces[(forces[:, 0] > -3e6) & (forces[:, 0] < 1e6)]
    checks, singles = fastest_peer(column, partly_stretched[:PEER_ROWS])
    print(f"\n{speed / checks:,.0f} times structuralcodes' biaxial check (target: {TARGET_RATIO:,})")
    print(f"{speed / singles:,.0f} times one call of structuralcodes with the neutral axis given")
    sys.exit(speed / checks < TARGET_RATIO)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--scale", type=float, default=1.0)
    main(round(ROWS * parser.parse_args().scale))
