"""`checker section` in a terminal: a section's properties, its resistances and its cases, as tables."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby
from operator import attrgetter

import numpy as np
from rich.console import Console
from rich.text import Text

from checker.i18n import local, tr
from checker.inputs.notation import number, shown_unit
from checker.jobs.section.results import Curve, Fibre, Properties, SectionResult, SectionUnderCode
from checker.report.figures.graphs import verdict_words
from checker.report.figures.sections import state_title
from checker.report.section import section_title
from checker.report.terminal.grids import Column, print_table
from checker.report.terminal.lines import print_line
from checker.report.wording import inert, ratio

CASES_SHOWN = 12
_FORCES: list[Column] = [("N", "kN"), ("My", "kN*m"), ("Mz", "kN*m")]


def _span(values: Iterable[float], unit: str) -> str:
    found, factor = list(values) or [0.0], shown_unit(unit)[0]
    return " … ".join(number(factor * end, 4) for end in (min(found), max(found)))


def _on_axes(curve: Curve, up: str, across: str) -> tuple[str, str]:
    """Where a closed curve crosses the vertical axis and the horizontal one. Both are solved points."""
    points = list(zip(curve.x, curve.y, strict=True))
    return _span((y for x, y in points if x == 0), up), _span((x for x, y in points if y == 0), across)


def print_section(console: Console, result: SectionResult) -> None:
    print_line(console, section_title(result), "bold")
    _print_properties(console, tr("Gross section"), result.gross)
    for study in result.codes:
        console.print()
        console.rule(Text(inert(study.code), "bold"), align="left", characters="-")
        if study.transformed:
            _print_properties(console, tr("Transformed section"), study.transformed)
        columns: list[Column] = [("", None), ("E", "MPa"), ("x", "mm"), ("I", "mm4")]
        rows = ((own.moment, own.modulus, own.depth, own.inertia) for own in study.cracked)
        print_table(console, tr("Cracked section in pure bending"), columns, rows)
        _print_curves(console, study.curves)
        _print_cases(console, study)
        _print_state(console, study)
        if study.notes:
            console.print()
        for note in study.notes:
            print_line(console, note, "yellow", 2)
    console.print()
    print_line(console, tr("This is a study of the section; checker check gives the verdict on the member."), "dim")


def _print_properties(console: Console, title: str, properties: Properties) -> None:
    columns = {"modulus": ("E", "MPa"), "area": ("A", "mm2"), "y": ("y", "mm"), "z": ("z", "mm")}
    columns |= {name: (name, "mm4") for name in ("I_y", "I_z", "I_yz")}
    shown = [key for key in columns if getattr(properties, key)]
    print_table(console, title, [columns[key] for key in shown], [[getattr(properties, key) for key in shown]])


def _print_curves(console: Console, curves: Sequence[Curve]) -> None:
    print_table(
        console,
        tr("N-M diagram, tension positive"),
        [("", None), ("N (M = 0)", "kN"), ("M (N = 0)", "kN*m"), (tr("M, any N"), "kN*m")],
        (
            (", ".join(filter(None, (c.kind[2:], c.label))), *_on_axes(c, "kN", "kN*m"), _span(c.x, "kN*m"))
            for c in curves
            if c.kind.startswith("N")
        ),
    )
    print_table(
        console,
        tr("My-Mz contour"),
        [("", None), _FORCES[0], ("My (Mz = 0)", "kN*m"), ("Mz (My = 0)", "kN*m")],
        ((c.label, c.N, *_on_axes(c, "kN*m", "kN*m")) for c in curves if c.kind == "My-Mz"),
    )
    print_table(
        console,
        tr("Moment and curvature at failure"),
        [("", None), _FORCES[0], ("M", "kN*m"), ("1/r", "1/m")],
        ((c.label, c.N, c.y[-1], c.x[-1]) for c in curves if c.kind == "M-curvature"),
    )


def _print_cases(console: Console, study: SectionUnderCode) -> None:
    rows = (
        (
            ", ".join(map(local, filter(None, (point.case, point.item)))),
            point.N,
            point.My,
            point.Mz,
            ratio(point),
            verdict_words()[point.status],
        )
        for point in study.cases[:CASES_SHOWN]
    )
    columns = [(tr("Case"), None), *_FORCES, (tr("Util."), ""), ("", None)]
    print_table(console, tr("Design forces, the worst case first"), columns, rows)
    if len(study.cases) > CASES_SHOWN:
        print_line(console, tr("and {count} more, in the JSON or CSV", count=len(study.cases) - CASES_SHOWN), "dim", 2)


def _print_state(console: Console, study: SectionUnderCode) -> None:
    if not (state := study.state):
        return
    fibres: list[tuple[str, Fibre]] = [(tr("concrete"), state.concrete[0]), (tr("concrete"), state.concrete[-1])]
    ordered = []
    for _, alike in groupby(sorted(state.steel, key=attrgetter("strain", "stress")), attrgetter("strain", "stress")):
        row = list(alike)
        y, z = np.mean([[fibre.y, fibre.z] for fibre in row], axis=0).round(3).tolist()
        ordered.append(replace(row[0], y=y, z=z))
    fibres += [(tr("steel"), fibre) for fibre in (ordered if len(ordered) <= 8 else ordered[:4] + ordered[-4:])]
    print_table(
        console,
        state_title(state),
        [("", None), ("y", "mm"), ("z", "mm"), (tr("Strain, ‰"), ""), (tr("Stress"), "MPa")],
        ((name, fibre.y, fibre.z, 1e3 * fibre.strain, fibre.stress) for name, fibre in fibres),
    )
