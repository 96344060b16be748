"""Materials, sections and loads for the solver's tests, and a fibre model that shares no code with the solver."""

import numpy as np
import shapely

from checker.mechanics.section.diagram import CURVE_SAMPLES, Diagram
from checker.mechanics.section.model import Section
from checker.mechanics.section.solver import resultants

E_S = 200e9


def line(*points):
    """Straight branches from the origin through (strain, stress) points."""
    strains, stresses = np.array([(0, 0), *points], dtype=float).T
    return [(strains[i : i + 2], stresses[i : i + 2]) for i in range(len(points))]


def curve(start, end, law):
    strains = start + CURVE_SAMPLES * (end - start)
    return strains, law(strains)


def parabola(strength=20e6, knee=0.002, limit=0.0035, power=2.0, pivot="point"):
    rising = curve(0, knee, lambda e: strength * (1 - np.maximum(1 - e / knee, 0) ** power))
    branches = [rising, ([knee, limit], [strength, strength])]
    return Diagram.from_branches(branches, [], compression_limit=limit, uniform_limit=knee, pivot=pivot)


def bilinear(strength=14.5e6, pivot="ratio"):
    branches = line((0.0015, strength), (0.0035, strength))
    return Diagram.from_branches(branches, [], compression_limit=0.0035, uniform_limit=0.002, pivot=pivot)


def block(strength=20e6):
    branches = line((0.0007, 0), (0.0007, strength), (0.0035, strength))
    return Diagram.from_branches(branches, [], compression_limit=0.0035, uniform_limit=0.00175)


def sargin_law(strength=14.5e6, k=5.0069, top=0.0022):
    return lambda e: strength * (k * e / top - (e / top) ** 2) / (1 + (k - 2) * e / top)


def sargin(strength=14.5e6, k=5.0069, uniform_limit=None):
    branches = [curve(0, 0.0035, sargin_law(strength, k))]
    return Diagram.from_branches(branches, [], compression_limit=0.0035, uniform_limit=uniform_limit)


def karpenko_law(strength=14.5e6, modulus=30e9, top=0.0020203):
    def law(strain):
        n, nu_top = strain / top, strength / (modulus * top)
        d = np.where(n <= 1, 1, 2.05 * nu_top) - nu_top
        omega = np.where(n <= 1, 2 - 2.5 * nu_top, 1.95 * nu_top - 0.138)
        a = nu_top**2 + d**2 * (1 - omega) * n**2
        b = 2 * nu_top**3 - d**2 * omega * n * nu_top
        c = nu_top**2 * (d**2 - nu_top**2)
        root = np.sqrt(b**2 + 4 * a * c)
        return modulus * strain * np.where(b > 0, (b + root) / (2 * a), 2 * c / (root - b))

    return law


def karpenko():
    branches = [curve(0, 0.0020203, karpenko_law()), curve(0.0020203, 0.0035, karpenko_law())]
    return Diagram.from_branches(branches, [], compression_limit=0.0035, uniform_limit=0.002, pivot="ratio")


def steel(strength=500e6 / 1.15, limit=np.inf, hardening=1.0, compression=None):
    def side(stress):
        top = [(limit, stress * hardening)] if np.isfinite(limit) else []
        return line((stress / E_S, stress), *top)

    return Diagram.from_branches(
        side(compression or strength), side(strength), compression_limit=limit, tension_limit=limit
    )


def elastic(modulus, tension=True):
    return Diagram.from_branches(line((1, modulus)), line((1, modulus)) if tension else [])


def rectangle(b, h):
    return np.array([(-b, -h), (b, -h), (b, h), (-b, h)]) / 2


def circle(diameter):
    """The 96-gon with the area of the circle."""
    angles = np.arange(96) * np.pi / 48
    radius = diameter / 2 * np.sqrt(np.pi / 48 / np.sin(np.pi / 48))
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def section(rings, bars, concrete, steels, prestrains=0.0, net=False):
    """A section moved to its centroid. Bars are (y, z, diameter)."""
    centre = np.array(shapely.Polygon(rings[0], rings[1:]).centroid.coords[0])
    bars = np.array(bars, dtype=float).reshape(-1, 3)
    return Section(
        rings=tuple(np.asarray(ring) - centre for ring in rings),
        bars=bars[:, :2] - centre,
        areas=np.pi * bars[:, 2] ** 2 / 4,
        prestrains=np.zeros(len(bars)) + prestrains,
        concrete=concrete,
        steels=(steels,) * len(bars) if isinstance(steels, Diagram) else tuple(steels),
        net=net,
    )


def column(concrete=None, bar_steel=None, net=False):
    """400 x 400 with eight bars of 25 mm."""
    bars = [(y, z, 0.025) for y in (-0.15, 0, 0.15) for z in (-0.15, 0, 0.15) if y or z]
    return section([rectangle(0.4, 0.4)], bars, concrete or parabola(), bar_steel or steel(), net=net)


def beam(concrete=None, bar_steel=None, prestrains=0.0, net=False):
    """300 x 500 with one layer of four bars of 20 mm."""
    bars = [(y, -0.2, 0.02) for y in (-0.099, -0.033, 0.033, 0.099)]
    return section([rectangle(0.3, 0.5)], bars, concrete or parabola(), bar_steel or steel(), prestrains, net)


TEE = np.array([(-15, 0), (15, 0), (15, 60), (40, 60), (40, 70), (-40, 70), (-40, 60), (-15, 60)]) / 100
ELL = np.array([(0, 0), (60, 0), (60, 20), (20, 20), (20, 80), (0, 80)]) / 100
OUTLINES = {
    "rectangle": [rectangle(0.3, 0.6)],
    "strip": [rectangle(3.0, 0.16)],
    "tee": [TEE],
    "ell": [ELL],
    "box": [rectangle(0.8, 1.2), rectangle(0.4, 0.8)[::-1]],
    "ring": [circle(0.8), circle(0.5)[::-1]],
}
HOLDING = [parabola(), parabola(46.7e6, 0.0024159, 0.002656, 1.4374), bilinear(), block()]
SOFTENING = [sargin(), sargin(38e6, 2.0, 0.0022), sargin(38e6, 1.8), karpenko()]
STEELS = [steel(), steel(350e6, 0.025), steel(435e6, 0.01, compression=400e6), steel(435e6, 0.045, hardening=1.08)]
STRAND = steel(1400e6, 0.02, hardening=1.1, compression=500e6)


def random_section(rng, concretes=HOLDING, outlines=tuple(OUTLINES), prestress=False, net=False, steels=STEELS):
    """From one bar to twelve, scattered or in one layer, with 0.02 % to 8 % of steel."""
    rings = OUTLINES[outlines[rng.integers(len(outlines))]]
    shape = shapely.Polygon(rings[0], rings[1:])
    points = rng.uniform(shape.bounds[:2], shape.bounds[2:], (400, 2))
    core = shape.buffer(-0.03)
    points = points[shapely.contains_xy(core, *points.T)]
    if rng.random() < 0.3:
        points[:, 1] = points[0, 1]
        points = points[shapely.contains_xy(core, *points.T)]
    points = points[: rng.choice([1, 2, 3, 4, 8, 12])]
    area = shape.area * 10 ** rng.uniform(-3.7, -1.1) / len(points)
    bars = np.column_stack([points, np.full(len(points), np.sqrt(4 * area / np.pi))])
    chosen = [steels[i] for i in rng.choice(rng.integers(len(steels), size=2), len(points))]
    prestrains = np.zeros(len(points))
    if prestress:
        chosen[0], prestrains[0] = STRAND, rng.uniform(0.002, 0.006)
        bars[0, 2] = min(bars[0, 2], np.sqrt(0.002 * shape.area))
    return section(rings, bars, concretes[rng.integers(len(concretes))], chosen, prestrains, net)


def random_forces(rng, sample, count):
    """Loads in all directions, a quarter of them uniaxial."""
    width, height = np.ptp(sample.rings[0], axis=0)
    forces = rng.normal(size=(count, 3)) * (1e6, 0.25e6 * height, 0.25e6 * width)
    forces[: count // 4, 2] = 0
    return forces


def hard_forces(rng, sample, count):
    """Random loads, the six pure ones, and loads 1e-9 to 1 away from both apexes and from both pure axial forces."""
    planes = [(0.009, 0, 0), (-sample.concrete.uniform_limit, 0, 0)]
    apexes = np.vstack([sum(resultants([sample], [0, 0], planes)), [(1e6, 0, 0), (-1e6, 0, 0)]])
    apexes = apexes[apexes[:, 0] != 0]
    apexes *= 1e6 / np.abs(apexes[:, :1])
    offsets = random_forces(rng, sample, count) * 10 ** rng.uniform(-9, 0, (count, 1))
    near = apexes[rng.integers(len(apexes), size=count)] + offsets
    return np.vstack([random_forces(rng, sample, count), 1e5 * np.eye(3), -1e5 * np.eye(3), apexes, near])


def pooled(rng, samples, make_forces, count):
    forces = [make_forces(rng, sample, count) for sample in samples]
    return np.repeat(np.arange(len(samples)), [len(rows) for rows in forces]), np.vstack(forces)


def draw(seed, sections, rows, forces=random_forces, **options):
    """So many random sections, and the index and the forces of their rows."""
    rng = np.random.default_rng(seed)
    chosen = [random_section(rng, **options) for _ in range(sections)]
    return chosen, *pooled(rng, chosen, forces, rows)


def strain_at(plane, points):
    return plane[0] - plane[1] * points[:, 1] - plane[2] * points[:, 0]


def fibre_forces(sample, plane, strips=3000):
    """N, My and Mz from thin strips along the neutral axis, whose chords are found by crossing the edges."""
    slope = np.hypot(plane[1], plane[2])
    along = -np.array([plane[2], plane[1]]) / slope if slope else np.array([0.0, 1.0])
    across = np.array([along[1], -along[0]])
    starts = np.vstack(sample.rings)
    ends = np.vstack([np.roll(ring, -1, axis=0) for ring in sample.rings])
    v0, v1, w0, w1 = starts @ along, ends @ along, starts @ across, ends @ across
    cuts = [v0, np.linspace(v0.min(), v0.max(), strips)]
    if slope:
        compressed = np.linspace(plane[0] + slope * v0.min(), 0, strips)
        corners = sample.concrete.pieces[1:, 0]
        cuts.append(np.clip((np.concatenate([compressed, corners]) - plane[0]) / slope, v0.min(), v0.max()))
    cuts = np.unique(np.concatenate(cuts))
    v = (cuts[1:] + cuts[:-1])[:, None] / 2
    side = ((v0 <= v) & (v < v1)).astype(float) - ((v1 <= v) & (v < v0))
    w = w0 + (w1 - w0) * (v - v0) / np.where(v0 == v1, 1, v1 - v0)
    load = sample.concrete.stress(plane[0] + slope * v[:, 0]) * np.diff(cuts)
    chord = (side * w).sum(axis=1)
    moment = along * (load @ (chord * v[:, 0])) + across * (load @ (side * w**2 / 2).sum(axis=1))

    at_bars = strain_at(plane, sample.bars)
    stress = np.array([s.stress(e) for s, e in zip(sample.steels, at_bars + sample.prestrains, strict=True)])
    in_bars = sample.areas * (stress - sample.net * sample.concrete.stress(at_bars))
    moment = moment + in_bars @ sample.bars
    return np.array([load @ chord + in_bars.sum(), -moment[1], -moment[0]])


def limit_share(sample, plane):
    """The worst ratio of a strain to its limit, from the definitions of the limits."""
    concrete = sample.concrete
    shortening = -strain_at(plane, sample.rings[0])
    most, least = shortening.max(), shortening.min()
    edge, uniform = concrete.compression_limit, concrete.uniform_limit
    shares = [most / edge, -least / min(concrete.tension_limit, 1.0)]
    if least > 0 and concrete.pivot == "point":
        shares.append((most - (most - least) * (1 - uniform / edge)) / uniform)
    elif least > 0:
        shares.append(most / (edge - (edge - uniform) * least / most))
    for bar, strain in zip(sample.steels, strain_at(plane, sample.bars) + sample.prestrains, strict=True):
        shares += [strain / min(bar.tension_limit, 1.0), -strain / bar.compression_limit]
    return max(shares)
