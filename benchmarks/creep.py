"""CPU time for 50 years of the benchmark column, and how the cost of stepping grows with the number of steps.

Run from the repository's root: python benchmarks/creep.py
"""

import sys
from functools import partial
from pathlib import Path

import numpy as np
from timing import best_seconds

import checker
from checker.mechanics.creep import stepping
from checker.mechanics.creep.column import Column, Load, run
from checker.mechanics.creep.curves import CurvatureLaw, Curve

ROOT = Path(__file__).resolve().parent.parent
MOST_SECONDS = 1.0
HIGHEST_POWER = 2.0
STEPS = (250, 500, 1000, 2000)
LAW = CurvatureLaw.between(
    Curve.mirrored([32.89e3, 81.23e3, 85.73e3], [0.00161, 0.0149, 0.04264]),
    Curve.mirrored([32.1e3, 80.74e3, 86.27e3], [0.003978, 0.01748, 0.05966]),
)


def step_through(steps: int) -> None:
    times = stepping.graded_times(np.array([28.0]), 18250, steps, 0.04)
    weights = stepping.weights(lambda t, tau: 1 - np.exp(-0.01 * (t - tau)), times)
    run(Column(7.5), [Load(300e3, 30e3, 30e3)], [LAW], np.zeros(len(times), dtype=int), weights)


def main() -> int:
    whole = best_seconds(partial(checker.check, ROOT / "projects" / "creep-column.yaml", members="C1"))
    print(f"The whole check of C1, both axes with their limit loads: {whole:.2f} s (at most {MOST_SECONDS:g})")
    costs = [best_seconds(partial(step_through, steps)) for steps in STEPS]
    for steps, cost in zip(STEPS, costs, strict=True):
        print(f"{steps:5} steps: {cost:.3f} s")
    power = np.polyfit(np.log(STEPS), np.log(costs), 1)[0]
    print(f"The cost grows as the steps to the power {power:.2f} (at most {HIGHEST_POWER:g})")
    return int(whole > MOST_SECONDS or power > HIGHEST_POWER)


if __name__ == "__main__":
    sys.exit(main())
