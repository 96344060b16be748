"""Compression tests as a sheet of points, as a picture, and as the diagram file that a project can use."""

from checker.i18n import tr
from checker.inputs.notation import amount
from checker.jobs.specimen.job import Specimen, SpecimenResult, diagram_points
from checker.report.document import Sheet
from checker.report.figures.canvas import COLOURS, DASHES, FAINT, INK, Figure, stacked
from checker.report.figures.graphs import Graph, Line
from checker.report.wording import clipped, inert

_MOST_MARKED = 60


def specimen_sheet(result: SpecimenResult) -> Sheet:
    curves = [("specimen", specimen.name, specimen.strains, specimen.stresses) for specimen in result.specimens]
    curves += [("code", f"{code.code}, {code.concrete}", code.strains, code.stresses) for code in result.codes]
    rows = [(kind, name, *point) for kind, name, *columns in curves for point in zip(*columns, strict=True)]
    return Sheet(result.file, ["kind", "name", "strain", "stress (MPa)"], rows)


def specimen_picture(result: SpecimenResult) -> Figure:
    lines = []
    for place, code in enumerate(result.codes):
        strains, style = (
            [1e3 * strain for strain in code.strains],
            ((INK, FAINT)[place // 3 % 2], DASHES[1 + place % 3]),
        )
        lines.append(Line(f"{code.code}, {code.concrete}", strains, code.stresses, *style))
    for place, specimen in enumerate(result.specimens):
        strains, colour = [1e3 * strain for strain in specimen.strains], COLOURS[place % (len(COLOURS) - 1)]
        marker = "o^vD"[place % 4] if len(strains) <= _MOST_MARKED else ""
        lines.append(Line(clipped(specimen.name, 36), strains, specimen.stresses, colour, "-", marker))
    caption = tr("The measured diagrams, over the codes' diagrams drawn for the mean measured strength")
    return stacked(
        result.file, [Graph((tr("Strain, ‰"), ""), (tr("Stress"), "MPa"), lines).figure("diagrams", caption, 95)]
    )


def _described(specimen: Specimen) -> str:
    strength, modulus = amount(specimen.strength, "MPa", 4), amount(specimen.modulus, "MPa", 4)
    return tr("{name}: strength {strength}, modulus {modulus}", name=specimen.name, strength=strength, modulus=modulus)


def diagram_file(result: SpecimenResult, specimen: Specimen) -> bytes:
    remarks = [
        tr("A measured diagram of concrete in compression, from {file}.", file=result.file),
        _described(specimen),
        *(tr("Warning: {text}", text=warning) for warning in specimen.warnings),
        tr("To use it, give a member measured_diagram: and the path of this file, from the project's folder."),
    ]
    lines = [*(f"# {inert(remark)}" for remark in remarks), "format: 1", "measured_diagram:"]
    lines += [f"  - {{strain: {x:.8g}, stress: {y:.6g} MPa}}" for x, y in diagram_points(specimen).tolist()]
    return "\n".join([*lines, ""]).encode()
