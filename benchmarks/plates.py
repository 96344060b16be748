"""A plate of many shell elements with 100 cases each, from CSV, under every check of SP 63. Needs Linux or macOS.

Run from the repository's root with the test extras installed: python benchmarks/plates.py [ELEMENTS [FOLDER]]
It checks a tenth of the elements, also with a report, and then all. Then it finds the steel that each element needs.
With a folder it only writes the files there.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
from building import COMMAND, measure

CASES, SERVICE_CASES, ACROSS, MESH = 100, 20, 100, 0.3
HEAD = (
    "element,case,state,mxx (kN*m/m),myy (kN*m/m),mxy (kN*m/m),nxx (kN/m),nyy (kN/m),nxy (kN/m),vxz (kN/m),vyz (kN/m),"
    "long_term"
)
PROJECT = """code: sp63
members:
  - id: Floor
    type: plate
    concrete: B30
    steel: A500
    thickness: 240 mm
    exposure: XC1
    final_forces: true
    elements: 1-{count}
    bars:
      - {{face: bottom, along: x, bars: d14@200, axis: 33 mm}}
      - {{face: bottom, along: y, bars: d14@200, axis: 49 mm}}
      - {{face: top, along: x, bars: d14@200, axis: 33 mm}}
      - {{face: top, along: y, bars: d14@200, axis: 49 mm}}
    sections:
      - {{name: edge, elements: 1-{zone}, added_bars: [{{face: top, along: x, bars: d16@200, axis: 33 mm}}]}}
"""


def write_plate(folder: Path, count: int) -> list:
    """Forces that vary over a grid of 6 m, with a scatter from case to case. All eight act in every row."""
    project, forces, centres = (
        folder / f"{name}-{count}.{kind}" for name, kind in (("plate", "yaml"), ("forces", "csv"), ("centres", "csv"))
    )
    project.write_text(PROJECT.format(count=count, zone=max(count // 10, 1)))
    rng, elements = np.random.default_rng(3), np.arange(count)
    x, y = elements % ACROSS * MESH, elements // ACROSS * MESH
    np.savetxt(centres, np.column_stack([elements + 1, x, y]), "%d,%.2f,%.2f", header="element,x,y", comments="")
    a, b = x * np.pi / 3, y * np.pi / 3
    shape = [np.cos(a), np.cos(b), np.sin(a) * np.sin(b), np.sin(b), np.sin(a), np.cos(a + b), np.sin(a), np.sin(b)]
    size = np.array([34, 30, 8, 40, 40, 15, 35, 30])
    with forces.open("w") as stream:
        stream.write(HEAD + "\n")
        for case in range(CASES):
            state, share = ("characteristic", 0.75) if case < SERVICE_CASES else ("ultimate", 1.0)
            values = (np.transpose(shape) * rng.uniform(0.6, 1, 8) + rng.normal(0, 0.03, (count, 8))) * size * share
            np.savetxt(stream, np.column_stack([elements + 1, values]), f"%d,C{case},{state}," + "%.2f," * 8 + "0.8")
    return [*COMMAND, project, "--forces", forces, "--forces", centres, "--brief"]


def write_draft(check: list) -> list:
    """The same plate with an open area in each layer of its mesh, and the command that designs it."""
    project, *tables = check[len(COMMAND) : -1]
    draft = project.with_stem(f"{project.stem}-auto")
    draft.write_text(project.read_text().replace("bars: d14@200", "area: auto, diameter: 14 mm"))
    return [*COMMAND[:-1], "design", draft, *tables, "--by", "element", "--output", draft.with_suffix(".xlsx")]


def main(count: str = "20000", kept: str = "") -> None:
    if kept:
        write_draft(write_plate(Path(kept), int(count)))
        return
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        small, large = (write_plate(folder, own) for own in (int(count) // 10, int(count)))
        runs = {
            f"{int(count) // 10} elements": small,
            f"{int(count) // 10} elements, with a PDF and its maps": [*small, "--output", folder / "plate.pdf"],
            f"{count} elements": large,
            f"{int(count) // 10} elements, required steel": write_draft(small),
            f"{count} elements, required steel": write_draft(large),
        }
        for title, command in runs.items():
            cost = measure(command)
            print(f"{title}: {cost.cpu:.1f} CPU s, {cost.wall:.1f} s, {cost.megabytes:.0f} MB", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
