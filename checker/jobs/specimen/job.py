"""Compression tests turned into a strength, a modulus and a diagram, beside the diagrams of the codes."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from checker.i18n import tr
from checker.inputs.document import Node, from_python
from checker.inputs.errors import Problems
from checker.inputs.fields import read_label
from checker.inputs.project.cases import ULTIMATE
from checker.inputs.project.member import read_member
from checker.inputs.tables.specimens import Readings, read_specimens
from checker.jobs.amounts import KILO, MEGA, MILLI, plain
from checker.jobs.check.plan import read_spec
from checker.jobs.results import JSON_FORMAT
from checker.rules.core.scope import Batch, Scope
from checker.rules.core.values import Array, Value, broadcast, constant, unknown
from checker.rules.packs.catalogue import Catalogue, open_catalogue

MODULUS_AT = 0.3
"""The share of the failure load to which the secant modulus is taken."""
SCATTER = 0.15
"""A gauge further than this share from the mean disagrees with the others."""
SCATTER_UP_TO = 0.7
ODD_MODULUS = 0.3
MOST_POINTS = 40
TESTED, STRENGTH = "tested_diagram", "f_tested"
CLASS, CLASS_STRENGTH, MODULUS = "concrete_class", "f_c_class", "E_whole"
_GREATEST_STRAIN = 0.02


@dataclass(frozen=True)
class Specimen:
    """In mm, kN and MPa, with compression positive."""

    name: str
    area: float
    base: float
    failure_load: float
    strength: float
    strain_at_30_percent: float
    modulus: float
    scatter: float | None
    """The furthest that a gauge lies from the mean, as a share of it; None with one gauge."""
    strains: list[float]
    stresses: list[float]
    """The diagram from the origin: the readings at which the strain passed all before it."""
    warnings: list[str]


@dataclass(frozen=True)
class CodeDiagram:
    """A code's diagram for a class, with the specimens' mean strength in place of the design strength."""

    code: str
    concrete: str
    modulus: float | None
    strains: list[float]
    stresses: list[float]


@dataclass(frozen=True)
class SpecimenResult:
    file: str
    strength: float
    modulus: float
    """The means of the specimens."""
    specimens: list[Specimen]
    codes: list[CodeDiagram]
    warnings: list[str]

    def to_dict(self) -> dict[str, Any]:
        return {"format": JSON_FORMAT, "units": {"length": "mm", "force": "kN", "stress": "MPa"}, **asdict(self)}


@np.errstate(all="ignore")
def study_specimens(
    path: Path,
    sizes: Mapping[str, float],
    *,
    codes: Sequence[str] = (),
    concrete: str | None = None,
    rules: Iterable[Path] = (),
) -> SpecimenResult:
    """`codes` are by default all with a diagram of their own, and `concrete` the strongest class reached."""
    problems, specimens = Problems(), []
    for readings in read_specimens(path, sizes):
        with problems.gather():
            specimens.append(_reduce(readings))
    problems.raise_any()
    strength, modulus = np.mean([[specimen.strength, specimen.modulus] for specimen in specimens], axis=0).tolist()
    catalogue, diagrams, warnings = open_catalogue(list(rules)), [], []
    if concrete is not None:
        concrete = read_label(Node(concrete, "--concrete"), catalogue.inputs["concrete"].choices, "class")
    own = (c for c in catalogue.codes if any(TESTED in f.entries("quantities") for f in catalogue.files[c].shared))
    for spec in dict.fromkeys(codes or own):
        if diagram := _code_diagram(catalogue, spec, concrete, strength * MEGA):
            diagrams.append(diagram)
        else:
            warnings.append(tr("{code} has no diagram for this concrete", code=spec))
    if moduli := [diagram.modulus for diagram in diagrams if diagram.modulus]:
        for specimen in specimens:
            if not min(moduli) * (1 - ODD_MODULUS) <= specimen.modulus <= max(moduli) * (1 + ODD_MODULUS):
                specimen.warnings.append(tr("the modulus is far from the codes' values; check the gauges and the base"))
    return SpecimenResult(path.name, plain(strength), plain(modulus), specimens, diagrams, warnings)


def _reduce(readings: Readings) -> Specimen:
    sizes, node, warnings = readings.sizes, readings.node, list[str]()
    area = sizes.get("area") or sizes.get("side", 0) ** 2 or math.pi * sizes["diameter"] ** 2 / 4
    failure = max(map(abs, readings.loads))
    loads = np.abs([load for load, gauges in zip(readings.loads, readings.gauges, strict=True) if gauges])
    gauges = np.array([row for row in readings.gauges if row])
    gauges = (gauges - gauges[0]) / sizes["base"]
    # Dials may count up or down as the specimen shortens.
    gauges *= np.sign(gauges[loads.argmax()].mean())
    strains, level = gauges.mean(axis=1), MODULUS_AT * failure
    if loads.max() < level:
        raise node.error(tr("the readings stop below 30 % of the failure load; add the later ones"))
    after = int(np.argmax(loads >= level))
    at_level = gauges[after - 1] + (gauges[after] - gauges[after - 1]) * (
        (level - loads[after - 1]) / (loads[after] - loads[after - 1])
    )
    if not at_level.mean() > 0:
        raise node.error(tr("the gauges show no shortening at 30 % of the failure load; check the readings"))
    if strains.max() > _GREATEST_STRAIN:
        raise node.error(tr("the strain passes 2 %; check the units of the gauges and the base"))
    rising = np.arange(len(loads)) <= loads.argmax()
    compared = np.vstack([at_level, gauges[rising & (loads > level) & (loads <= SCATTER_UP_TO * failure)]])
    compared = compared[compared.mean(axis=1) > 0]
    gaps = np.abs(compared / compared.mean(axis=1, keepdims=True) - 1).max(axis=0)
    if len(gaps) == 1:
        warnings.append(tr("one gauge cannot show whether the load was central"))
    elif gaps.max() > SCATTER:
        text = tr(
            "the gauges disagree: gauge {gauge} is up to {share:.0f} % from their mean; "
            "the load was eccentric, or a gauge slipped",
            gauge=int(gaps.argmax()) + 1,
            share=100 * float(gaps.max()),
        )
        warnings.append(text)
    kept = (strains > np.maximum.accumulate([0.0, *strains[:-1]]) * (1 + 1e-6)) & (loads > 0)
    if left_out := int((~kept[1:]).sum()):
        warnings.append(tr("readings left out of the diagram, as the strain did not rise: {count}", count=left_out))
    if (reached := float(loads[kept].max() / failure)) < 0.9:
        warnings.append(tr("the diagram stops at {share:.0f} % of the failure load", share=100 * reached))
    return Specimen(
        name=readings.name,
        area=plain(area / MILLI**2),
        base=plain(sizes["base"] / MILLI),
        failure_load=plain(failure / KILO),
        strength=plain(failure / area / MEGA),
        strain_at_30_percent=plain(at_level.mean()),
        modulus=plain(level / area / at_level.mean() / MEGA),
        scatter=plain(gaps.max()) if len(gaps) > 1 else None,
        strains=[0.0, *map(plain, strains[kept])],
        stresses=[0.0, *map(plain, loads[kept] / area / MEGA)],
        warnings=warnings,
    )


def _code_diagram(catalogue: Catalogue, text: str, concrete: str | None, strength: float) -> CodeDiagram | None:
    spec, problems = read_spec(text, catalogue), Problems()
    names, classes = spec.pack.names.own, [concrete] if concrete else list(catalogue.inputs["concrete"].choices.labels)
    if TESTED not in names:
        return None
    nodes = (from_python({"type": "section", "concrete": name}, "--concrete") for name in classes)
    members = [read_member(node, catalogue.vocabulary, problems) for node in nodes]
    batch = Batch(members, [spec.pack.overrides(spec.settings)] * len(members), ULTIMATE)
    scope = Scope(batch).child({names[STRENGTH]: constant(strength)})
    taken_as = CLASS if CLASS in names else "concrete"
    values = (scope.get(names[name]) for name in (TESTED, CLASS_STRENGTH, MODULUS, taken_as))
    diagrams, strengths, moduli, labels, _ = (v.data for v in broadcast(*values, Value(batch.owner, (), batch.owner)))
    fits = ~unknown(diagrams) & (bool(concrete) | (strengths <= strength))
    if not fits.any():
        return None
    place = int(np.where(fits, np.nan_to_num(strengths), -1).argmax())
    diagram = diagrams[place]
    corners = np.clip(-diagram.pieces[:, :2].ravel(), 0, diagram.compression_limit)
    strains = np.unique([*np.linspace(0, diagram.compression_limit, 71), *corners])
    stresses = list(map(plain, -diagram.stress(-strains) / MEGA))
    modulus = plain(moduli[place] / MEGA) if np.isfinite(moduli[place]) else None
    return CodeDiagram(text, str(labels[place]), modulus, list(map(plain, strains)), stresses)


def diagram_points(specimen: Specimen) -> Array:
    """(strain, stress) after the origin. A logger's many readings are thinned, as each point slows the solver."""
    points = np.column_stack([specimen.strains, specimen.stresses])
    size, error = points.max(axis=0), 1e-3
    line = shapely.LineString(points / size)
    while len(points) > MOST_POINTS + 1:
        points, error = np.array(line.simplify(error, preserve_topology=False).coords) * size, error * 1.5
    return points[1:]
