"""Solvers for plain geometry: an outline made of three strips, and the parts of an outline."""

from dataclasses import fields

import numpy as np

from checker.i18n import Phrase
from checker.inputs.labels import Text
from checker.inputs.project.outline import central_part, stack_strips
from checker.mechanics.geometry.cutting import Parts, cut_off
from checker.rules.solvers.signature import Call, Parameter, Results, SolvableRows, Solver, grouped

_STRIPS = ("bottom", "middle", "top")


def _strips(call: Call) -> Results:
    rows = SolvableRows(call)
    sizes = np.array([[rows[f"b_{strip}"], rows[f"h_{strip}"]] for strip in _STRIPS]).transpose(2, 0, 1)
    outlines = [stack_strips(row.tolist()) if (row > 0).all() else None for row in sizes]

    def result(name: str) -> np.ndarray:
        if name == "outline":
            return np.fromiter(outlines, dtype=object)
        return np.array([outline.facts[name] if outline else np.nan for outline in outlines])

    return lambda name: rows.to_value(result(name))


def _central(call: Call) -> Results:
    rows = SolvableRows(call)
    parts = [central_part(*row) for row in zip(rows["outline"], rows["width"].tolist(), strict=True)]

    def result(name: str) -> np.ndarray:
        if name == "outline":
            return np.fromiter(parts, dtype=object)
        return np.array([(part.centroid[1] if name == "z" else part.facts[name]) if part else np.nan for part in parts])

    return lambda name: rows.to_value(result(name))


def _cut(call: Call) -> Results:
    rows = SolvableRows(call)
    points = np.stack([rows["y"], rows["z"]], axis=1)
    results = {field.name: np.full(len(points), np.nan) for field in fields(Parts)}
    for outline, own in grouped(rows["outline"]):
        parts = cut_off(outline.rings, points[own])
        for name, values in results.items():
            values[own] = getattr(parts, name)
    return lambda name: rows.to_value(results[name])


SOLVERS = (
    Solver(
        "strips",
        {
            f"{size}_{strip}": Parameter(Text(f"{en} of the {strip} strip", f"{ru} {which} полосы"), "mm")
            for strip, which in zip(_STRIPS, ("нижней", "средней", "верхней"), strict=True)
            for size, en, ru in (("b", "Width", "Ширина"), ("h", "Depth", "Высота"))
        },
        {
            "outline": Parameter(Phrase("Outline of three strips"), kind="outline"),
            "area": Parameter(Phrase("Area of the outline"), "mm2"),
            "to_bottom": Parameter(Phrase("From the centroid to the bottom"), "mm"),
        },
        _strips,
        Phrase("a strip of the outline has no width or no depth"),
    ),
    Solver(
        "central-part",
        {
            "outline": Parameter(Phrase("The outline"), kind="outline", default="outline"),
            "width": Parameter(Phrase("Only this central width of the section counts"), "mm"),
        },
        {
            "outline": Parameter(Phrase("The part within that width"), kind="outline"),
            "area": Parameter(Phrase("Area of the part"), "mm2"),
            "z": Parameter(Phrase("From the outline's centroid up to that of the part"), "mm"),
            "I_y": Parameter(Phrase("Second moment of the part about its own y"), "mm4"),
            "I_z": Parameter(Phrase("Second moment of the part about its own z"), "mm4"),
        },
        _central,
        Phrase("the width that counts does not leave the section in one piece"),
    ),
    Solver(
        "cut-off-part",
        {
            "outline": Parameter(Phrase("The outline"), kind="outline", default="outline"),
            "y": Parameter(Phrase("From the outline's centroid to the point along y"), "mm", default="0 mm"),
            "z": Parameter(Phrase("From the outline's centroid to the point along z"), "mm", default="0 mm"),
        },
        {
            "area": Parameter(Phrase("Area of the part whose centroid is at the point"), "mm2"),
            "depth": Parameter(Phrase("Depth of the part, square to the line that cuts it off"), "mm"),
            "radius_y": Parameter(Phrase("Radius of gyration of the part about y"), "mm"),
            "radius_z": Parameter(Phrase("Radius of gyration of the part about z"), "mm"),
            "radius_least": Parameter(Phrase("Least radius of gyration of the part"), "mm"),
        },
        _cut,
        Phrase("no part of the outline with its centroid at the point was found"),
    ),
)
