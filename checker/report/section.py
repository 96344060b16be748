"""The study of a section as a sheet of points and as one picture."""

from collections.abc import Sequence

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.jobs.section.results import SectionResult
from checker.report.document import Cell, Sheet
from checker.report.figures.canvas import Figure, stacked
from checker.report.figures.graphs import curve_figures
from checker.report.figures.sections import section_figure, state_figure

FIGURES = ("section", "N-My", "N-Mz", "My-Mz", "M-curvature", "strains")


def section_title(result: SectionResult) -> str:
    return ", ".join(filter(None, (result.member, result.section)))


def section_sheet(result: SectionResult) -> Sheet:
    """Every point of every curve, then the cases. The headings are for programs, and are not translated."""
    rows: list[list[Cell]] = []
    for study in result.codes:
        for curve in study.curves:
            up, across = curve.kind.split("-")
            for x, y in zip(curve.x, curve.y, strict=True):
                values = {"N": curve.N, across: x, up: y}
                amounts = map(values.get, ("N", "My", "Mz", "M", "curvature"))
                rows.append([study.code, curve.kind, curve.label, *amounts, None])
        for point in study.cases:
            moments = [point.My, point.Mz, float(np.hypot(point.My, point.Mz))]
            rows.append([study.code, "case", point.case, point.N, *moments, None, point.utilisation])
    numbers = ["N (kN)", "My (kN*m)", "Mz (kN*m)", "M (kN*m)", "curvature (1/m)", "utilisation"]
    return Sheet(section_title(result), ["code", "curve", "label", *numbers], rows)


def section_picture(result: SectionResult, names: Sequence[str] = ()) -> Figure:
    """The figures that are named, or all; the N-Mz diagram only if it is named or some case has Mz."""
    figures = [section_figure(result.shape), *curve_figures(result.codes)]
    figures += [state_figure(study.state, study.code) for study in result.codes if study.state]
    skewed = any(point.Mz for study in result.codes for point in study.cases)
    wanted = names or [name for name in FIGURES if skewed or name != "N-Mz"]
    for name in names:
        if all(figure.name != name for figure in figures):
            known = ", ".join(dict.fromkeys(figure.name for figure in figures))
            raise Node(None, "--figure", key=name).error(
                tr("there is no such figure; use one of: {known}", known=known)
            )
    return stacked(section_title(result), [figure for figure in figures if figure.name in wanted])
