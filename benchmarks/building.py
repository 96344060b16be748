"""Whole runs of the command on large projects, each against its target. Needs Linux, git and the test extras.

    python benchmarks/building.py                      # everything, in about five minutes
    python benchmarks/building.py release --scale 0.1  # one part, with a tenth of the members and rows
    python benchmarks/building.py --write FOLDER       # only write the projects, for profiling

The targets are set for the full sizes. The exit status is 1 if one is missed.
"""

import argparse
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from mixed import mixed_building

ROOT = Path(__file__).resolve().parent.parent
COMMAND = [sys.executable, "-m", "checker", "check"]
RELEASE = "618ed83"
FORCES = "N (kN),My (kN*m),Mz (kN*m),Vz (kN),long_term"

Target = tuple[str, float, str, float]
"""What is measured, its value, and the sign and the limit that it must meet."""


@dataclass
class Cost:
    cpu: float
    wall: float
    megabytes: float


def measure(command: list, repeats: int = 1, statuses: tuple = (0, 1), tree: Path = ROOT, cores: int = 0) -> Cost:
    """The cheapest of some runs. CPU time includes the workers'; memory is that of the largest process."""
    costs = []
    pinned = partial(os.sched_setaffinity, 0, sorted(os.sched_getaffinity(0))[:cores]) if cores else None
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, cwd=tree, env=_environment(), preexec_fn=pinned)
        _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in statuses:
            sys.exit(f"{command} did not give a pass or a fail")
        megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        costs.append(Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, megabytes))
    return min(costs, key=lambda cost: cost.cpu)


def _environment() -> dict[str, str]:
    return {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}


def column(number: int, kind: str = "section") -> str:
    """One of 200 different sections with eight bars."""
    b, h, bar = 350 + 10 * (number % 10), 400 + 10 * (number // 10 % 10), (20, 25)[number // 100 % 2]
    return (
        f"  - id: M{number}\n    type: {kind}\n    concrete: B30\n    steel: A500\n"
        f"    section: {{shape: rectangle, b: {b} mm, h: {h} mm}}\n"
        f"    bars: [{{face: perimeter, count: 8, diameter: {bar} mm, axis: 50 mm}}]\n"
    )


def whole_member(number: int) -> str:
    """Beams and columns in turn, with all that their checks need."""
    rest = "    stirrups: {legs: 2, diameter: 10 mm, spacing: 100 mm, steel: A400, closed: true}\n    exposure: XC1\n"
    if number % 2:
        return column(number, "column") + rest + "    length: 3.3 m\n    effective_length: 3.3 m\n"
    return (
        f"  - id: M{number}\n    type: beam\n    concrete: B25\n    steel: A500\n    length: 6 m\n    support: simple\n"
        f"    section: {{shape: rectangle, b: 300 mm, h: {500 + 5 * (number % 40)} mm}}\n"
        "    bars: [{face: bottom, bars: 4d20, axis: 50 mm}, {face: top, bars: 3d20, axis: 50 mm}]\n" + rest
    )


def column_forces(rng: np.random.Generator, count: int) -> np.ndarray:
    return rng.normal(size=(count, 3)) * (500, 50, 50) - (1000, 0, 0)


def sections_from_csv(folder: Path, rows: int) -> list:
    project, table = folder / "sections.yaml", folder / f"sections-{rows}.csv"
    project.write_text("code: en1992\nchecks: [section-strength]\nmembers:\n" + "".join(map(column, range(200))))
    forces = column_forces(np.random.default_rng(0), rows)
    with table.open("w") as stream:
        stream.write("member,case,N (kN),My (kN*m),Mz (kN*m)\n")
        stream.writelines(f"M{i % 200},C{i // 200},{n:.2f},{y:.2f},{z:.2f}\n" for i, (n, y, z) in enumerate(forces))
    return [project, "--forces", table]


def building(folder: Path, members: int, each: int = 500) -> list:
    """Four cases in five are ultimate, and the rest characteristic."""
    project, table = folder / f"building-{members}.yaml", folder / f"building-{members}.csv"
    project.write_text("code: sp63\nmembers:\n" + "".join(map(whole_member, range(members))))
    rng = np.random.default_rng(1)
    with table.open("w") as stream:
        stream.write(f"member,case,state,{FORCES}\n")
        for number in range(members):
            forces = column_forces(rng, each) if number % 2 else rng.uniform(-1, 1.5, (each, 3)) * (0, 110, 0)
            for case, ((n, y, z), shear) in enumerate(zip(forces, rng.normal(size=each) * 50, strict=True)):
                state = "ultimate" if case % 5 else "characteristic"
                stream.write(f"M{number},C{case},{state},{n:.2f},{y:.2f},{z:.2f},{shear:.2f},0.7\n")
    return [project, "--forces", table]


def members_in_yaml(folder: Path, members: int) -> list:
    project, forces = folder / f"members-{members}.yaml", column_forces(np.random.default_rng(2), 3 * members)
    cases = [
        f"      - {{case: C{i % 3}, N: {n:.1f} kN, My: {y:.1f} kN*m, Mz: {z:.1f} kN*m}}\n"
        for i, (n, y, z) in enumerate(forces)
    ]
    body = (column(i) + "    forces:\n" + "".join(cases[3 * i : 3 * i + 3]) for i in range(members))
    project.write_text("code: sp63\nchecks: [section-strength]\nmembers:\n" + "".join(body))
    return [project]


def run(label: str, arguments: list, repeats: int = 1, **where: object) -> Cost:
    cost = measure([*COMMAND, *arguments, "--brief"], repeats, **where)
    print(f"{label:<62}{cost.cpu:>8.2f} CPU s{cost.wall:>8.2f} s{cost.megabytes:>7.0f} MB", flush=True)
    return cost


def rules_run(tree: Path, arguments: list) -> set[str]:
    """The rules that give a verdict in a project. This run also makes the tree's cache."""
    command = [*COMMAND, *arguments, "--brief", "--format", "json"]
    result = json.loads(subprocess.run(command, cwd=tree, env=_environment(), capture_output=True).stdout)
    checks = (check for member in result["members"] for check in member["checks"])
    return {check["rule"] for check in checks if check["status"] != "not-applicable"}


def against_release(folder: Path, scale: float) -> Iterator[Target]:
    """Both run the same topics. The rules that have been added to these since count against the present tree."""
    archive = subprocess.run(["git", "archive", RELEASE, "checker", "codes"], cwd=ROOT, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(release := folder / "release", filter="data")
    then, now = (rules_run(tree, mixed_building(folder, 40, 4)) for tree in (release, ROOT))
    if then - now:
        sys.exit(f"the present tree does not run {', '.join(sorted(then - now))}, so the two cannot be compared")
    print(f"both run {len(then)} rules; only the present tree runs {', '.join(sorted(now - then)) or 'none'}")
    members = round(200 * scale)
    label, arguments = f"mixed building, {members} members, {500 * members:,} rows", mixed_building(folder, members)
    pairs = [(run(f"{label}, the release", arguments, tree=release), run(label, arguments)) for _ in range(2)]
    before, after = (min(costs, key=lambda cost: cost.cpu) for costs in zip(*pairs, strict=True))
    yield "mixed building, times as fast as the release", before.cpu / after.cpu, ">=", 2.5
    yield "mixed building, MB", after.megabytes, "<=", 500


def growth(folder: Path, scale: float) -> Iterator[Target]:
    members = round(200 * scale)
    small = run(f"mixed building, {members} members", mixed_building(folder, members), 3)
    label, arguments = f"mixed building, {10 * members:,} members", mixed_building(folder, 10 * members)
    pairs = [
        (run(f"{label}, two cores", arguments, cores=2), run(f"{label}, one core", arguments, cores=1))
        for _ in range(3)
    ]
    two, one = (min(costs, key=lambda cost: cost.wall) for costs in zip(*pairs, strict=True))
    yield "ten times as large, times the CPU time", two.cpu / small.cpu, "<=", 11
    yield "ten times as large, MB", max(one.megabytes, two.megabytes), "<=", 1000
    yield "two cores, times as fast as one (needs an idle machine)", one.wall / two.wall, ">=", 1.7


def many_bars(folder: Path, scale: float) -> Iterator[Target]:
    members = round(2000 * scale)
    cost = run(f"{members:,} members of 20 rows, one with 1,000 bars", mixed_building(folder, members, 20, 1000))
    yield "one member with 1,000 bars, MB", cost.megabytes, "<=", 600


def section_strength(folder: Path, scale: float) -> Iterator[Target]:
    import section

    rows = round(300_000 * scale)
    cost = run(f"section strength, 200 sections, {rows:,} rows", sections_from_csv(folder, rows), 3)
    peer, _ = section.fastest_peer(section.samples.column(), column_forces(np.random.default_rng(0), 20) * 1000)
    yield "section strength, times structuralcodes' rate", rows / cost.cpu / peer, ">=", 4000


def many_members(folder: Path, scale: float) -> Iterator[Target]:
    members = round(10_000 * scale)
    cost = run(f"section strength, {members:,} members in YAML", members_in_yaml(folder, members))
    yield "members in YAML, CPU seconds", cost.cpu, "<=", 12


def start_up(_folder: Path, _scale: float) -> Iterator[Target]:
    beam = run("projects/floor-beam.yaml", [ROOT / "projects" / "floor-beam.yaml"], 5)
    peer = measure([sys.executable, "-c", "import structuralcodes"], 5)
    yield f"floor beam, times importing structuralcodes ({peer.cpu:.2f} s)", beam.cpu / peer.cpu, "<=", 0.6


PARTS = {
    "start-up": start_up,
    "release": against_release,
    "growth": growth,
    "bars": many_bars,
    "sections": section_strength,
    "members": many_members,
}


def main(parts: list[str], scale: float) -> bool:
    """Whether every target is met."""
    from checker.mechanics.section.kernel.calls import library

    print("the section solver runs", "its compiled kernel" if library() else "on numpy: its kernel is not built")
    with tempfile.TemporaryDirectory() as scratch:
        targets = [target for part in parts for target in PARTS[part](Path(scratch), scale)]
    print()
    met = [found >= wanted if sign == ">=" else found <= wanted for _, found, sign, wanted in targets]
    for (label, found, sign, wanted), good in zip(targets, met, strict=True):
        print(f"{label:<62}{found:>8.2f}  {sign} {wanted:<6}{'met' if good else 'MISSED'}")
    return all(met)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of: {', '.join(PARTS)}")
    parser.add_argument("--scale", type=float, default=1.0)
    parser.add_argument("--write", type=Path, metavar="FOLDER")
    given = parser.parse_args()
    if unknown := set(given.parts) - PARTS.keys():
        parser.error(f"there is no part {min(unknown)}")
    if given.write:
        print(*mixed_building(given.write, round(200 * given.scale)))
        print(*sections_from_csv(given.write, round(300_000 * given.scale)))
    else:
        sys.exit(not main(given.parts or list(PARTS), given.scale))
