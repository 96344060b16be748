"""A separate calculation of a footing, by a model, in kN and m. It does not use checker.

The ground is a grid of springs that take no tension, and each worst place is found by trying them all.
The concrete is C30/37 or B25, the steel has a yield strength of 500 MPa, and the bars are straight.
"""

import math
from dataclasses import dataclass

import numpy as np

CELLS = 240


@dataclass
class Footing:
    """Pairs are along y, then along z. A bar is (diameter, spacing, axis), and a step (b, h, height)."""

    plan: tuple = (3.0, 3.0)
    thickness: float = 0.65
    column: tuple = (0.45, 0.45)
    bars: tuple = ((0.02, 0.2, 0.08), (0.02, 0.2, 0.06))
    step: tuple | None = None
    overburden: float = 20.0
    N: float = 2700.0
    M: tuple = (0.0, 0.0)
    """The moments that press the sides +y and +z."""
    service: float = 0.7
    """The characteristic forces over the ultimate ones. Of each, 0.8 is sustained."""

    def member(self, code):
        forces = {"N": (-self.N, "kN"), "Mz": (self.M[0], "kN*m"), "My": (self.M[1], "kN*m")}
        sizes = {"plan": self.plan, "column": self.column}
        steps = [dict(zip(("b", "h", "height"), (f"{size:g} m" for size in self.step or ()), strict=False))]
        return {
            "type": "footing",
            "concrete": "B25" if code == "sp63" else "C30/37",
            "steel": {"sp63": "A500", "snb": "S500"}.get(code, "B500B"),
            "exposure": "XC2",
            "cast_against": "blinding",
            "side_cover": "50 mm",
            "overburden": f"{self.overburden:g} kPa",
            "thickness": f"{self.thickness:g} m",
            **{key: {"b": f"{b:g} m", "h": f"{h:g} m"} for key, (b, h) in sizes.items()},
            **({"steps": steps} if self.step else {}),
            "bars": [
                {"face": "bottom", "along": along}
                | {key: f"{1000 * size:g} mm" for key, size in zip(("diameter", "spacing", "axis"), bar, strict=True)}
                for along, bar in zip("yz", self.bars, strict=True)
            ],
            "forces": [
                {"state": state, "long_term": 0.8} | {key: f"{share * v:g} {unit}" for key, (v, unit) in forces.items()}
                for state, share in (("ultimate", 1), ("characteristic", self.service))
            ],
        }

    @property
    def slab(self):
        return self.thickness - (self.step[2] if self.step else 0)

    def tiers(self):
        """The sides of what stands on each section, its depth, and the sides of its top."""
        yield self.column, self.thickness, self.step or self.plan
        if self.step:
            yield self.step[:2], self.slab, self.plan

    def steel(self, way):
        diameter, spacing, _ = self.bars[way]
        return math.pi * diameter**2 / 4 / spacing * self.plan[1 - way]


class Ground:
    def __init__(self, footing, share, concrete, overburden):
        f = self.f = footing
        self.N, self.M = share * f.N, [share * moment for moment in f.M]
        self.density, self.cover = 25 * concrete, f.overburden * overburden
        area = math.prod(f.plan)
        self.weight = self.density * (area * f.slab + math.prod(f.step or [0]))
        self.weight += self.cover * (area - math.prod(f.column))
        self.at = [((np.arange(CELLS) + 0.5) / CELLS - 0.5) * side for side in f.plan]
        self.y, self.z = np.meshgrid(*self.at, indexing="ij")
        self.cell = area / CELLS**2
        shapes = np.stack([np.ones(CELLS**2), self.y.ravel(), self.z.ravel()])
        pressed = np.ones(CELLS**2, dtype=bool)
        for _ in range(60):
            own = shapes[:, pressed]
            self.plane = np.linalg.solve(own @ own.T * self.cell, [self.N + self.weight, *self.M])
            before, pressed = pressed, self.plane @ shapes > 0
            if (before == pressed).all():
                break
        self.p = np.maximum(self.plane @ shapes, 0).reshape(CELLS, CELLS)
        self.greatest = self.plane @ [1, f.plan[0] / 2, f.plan[1] / 2]

    def beyond(self, way, x, top_depth=None):
        """The shear and moment at x from the edge: of the side pressed most, or with a depth, of the hanging side."""
        f, sign = self.f, -1 if top_depth else 1
        size = f.plan[way] / CELLS
        load = (self.cover + self.density * (top_depth or f.slab)) * self.cell * CELLS
        strips = sign * (self.p.sum(axis=1 - way) * self.cell - load)
        outer = sign * self.at[way] + size / 2 - (f.plan[way] / 2 - x)
        inside = np.clip(outer, 0, size)
        return (strips * inside / size).sum(), (strips * inside / size * (outer - inside / 2)).sum()


def sections(f):
    for block, depth, top in f.tiers():
        for way in (0, 1):
            width, reach, axis = f.plan[1 - way], (f.plan[way] - block[way]) / 2, f.bars[way][2]
            parts = [(width, 0, f.slab), (top[1 - way], f.slab, depth)]
            area, first, second = (sum(w * (b**n - a**n) / n for w, a, b in parts) for n in (1, 2, 3))
            if f.plan[way] > f.column[way]:
                yield way, block, depth, top[1 - way], reach, depth - axis, area - width * axis, (area, first, second)


def cracked_depth(ratio, steel, width, d):
    return max(np.roots([width / 2, ratio * steel, -ratio * steel * d]))


def worst(found, rule, ratio):
    found[f"footing-{rule}"] = max(found.get(f"footing-{rule}", 0.0), float(ratio))


def block_moment(force, strength, width, d, most):
    depth = min(force / (strength * width), most * d)
    return strength * width * depth * (d - depth / 2)


def en1992(f):
    found, f_cd, f_yd, f_ctm, e_cm = {}, 20e3, 500e3 / 1.15, 2896.5, 32.837e6
    f_ctd, nu = 0.7 * f_ctm / 1.5, 0.528

    def strength(d, ratio):
        k = min(1 + math.sqrt(0.2 / d), 2)
        return 1e3 * max(0.12 * k * (3000 * min(ratio, 0.02)) ** (1 / 3), 0.035 * k**1.5 * math.sqrt(30))

    for ground in (Ground(f, 1, 1.35, 1.35), Ground(f, 1, 1, 1)):
        for way, block, depth, top, reach, d, web, (area, first, second) in sections(f):
            steel, (bar, spacing, axis) = f.steel(way), f.bars[way]
            inertia, face = second - first**2 / area, ground.beyond(way, reach)
            worst(found, "bending", face[1] / block_moment(steel * f_yd, f_cd, top, d, 0.8 * 3.5 / (3.5 + 2.174)))
            hogging = max(ground.beyond(way, x, depth)[1] for x in np.linspace(0, reach, 60))
            worst(found, "bending", hogging / (0.8 * f_ctd * inertia / (depth - first / area)))
            worst(found, "shear", ground.beyond(way, max(reach - d, 0))[0] / (strength(d, steel / web) * web))
            worst(found, "shear", face[0] / (0.5 * nu * f_cd * web))
            if face[1] > 0.8 * f_ctd * 0.85**2 * inertia * area / first:
                worst(found, "least-steel", 0.26 * f_ctm / 500e3 * web / steel)
                c_d = min(axis - bar / 2, 0.05, (spacing - bar) / 2)
                length = min(max(1 - 0.15 * (c_d - bar) / bar, 0.7), 1) * bar * f_yd / (9 * f_ctd)
                for x in np.linspace(min(f.slab / 2, reach), reach, 30):
                    shear, moment = ground.beyond(way, x)
                    tie = shear * (moment / shear + reach - x + 0.15 * block[way]) / (0.9 * d)
                    worst(found, "anchorage", tie / (steel * f_yd * (x - 0.05) / length))
                worst(found, "anchorage", max(10 * bar / (reach - 0.05), (reach < d) * tie / (steel * f_yd)))
        for (b, h), depth, seat in f.tiers():
            force = f.N + (ground.density * math.prod(f.step) if depth < f.thickness else 0)
            area = max(max(b - 2 * f.M[0] / force, 0) * (h - 2 * f.M[1] / force), b * h / 2)
            worst(found, "bearing", force / (area * f_cd * min(3, seat[0] / b, seat[1] / h, 1 + depth / max(b, h))))
            depths = [depth - bar[2] for bar in f.bars]
            d, ratio = sum(depths) / 2, math.sqrt(f.steel(0) * f.steel(1) / math.prod([*f.plan, *depths]))
            most = min(2 * d, (f.plan[0] - b) / 2, (f.plan[1] - h) / 2)
            net = max(ground.plane[0], 0) - ground.weight / math.prod(f.plan)
            for a in np.linspace(most / 50, most, 200) if most > 0 else ():
                length, flow = 2 * (b + h + math.pi * a), 0
                for moment, c_1, c_2 in ((f.M[0], b, h), (f.M[1], h, b)):
                    modulus = c_1**2 / 2 + c_1 * c_2 + 2 * c_2 * a + 4 * a**2 + math.pi * a * c_1
                    flow += np.interp(c_1 / c_2, [0.5, 1, 2, 3], [0.45, 0.6, 0.7, 0.8]) * moment / modulus
                reduced = force - net * ((b + 2 * a) * (h + 2 * a) - (4 - math.pi) * a**2)
                worst(found, "punching", (reduced / length + flow) / d / (strength(d, ratio) * 2 * d / a))
            if most > 0:
                worst(found, "column-face", (force + flow * length) / (2 * (b + h) * d * 0.4 * nu * f_cd))

    whole, lasting = Ground(f, f.service, 1, 1), Ground(f, 0.8 * f.service, 1, 1)
    cracked = [
        way
        for way, *_, reach, _, _, (area, first, second) in sections(f)
        if whole.beyond(way, reach)[1] > f_ctm * (second * area / first - first)
    ]
    worst(found, "crack-width", 0)
    for way, _, depth, top, reach, d, _, (area, first, second) in sections(f):
        steel, (bar, spacing, axis) = f.steel(way), f.bars[way]
        lever, x = d - cracked_depth(15, steel, top, d) / 3, cracked_depth(2e8 / e_cm, steel, top, d)
        if whole.beyond(way, reach)[1] > f_ctm * (second * area / first - first):
            worst(found, "stresses", whole.beyond(way, reach)[1] / (steel * lever) / 400e3)
        if way in cracked:
            stress = lasting.beyond(way, reach)[1] / (steel * lever)
            rho = steel / (f.plan[1 - way] * min(2.5 * axis, (depth - x) / 3))
            apart = 3.4 * (axis - bar / 2) + 0.17 * bar / rho if spacing <= 5 * axis else 1.3 * (depth - x)
            strain = max(stress - 0.4 * f_ctm * (1 / rho + 2e8 / e_cm), 0.6 * stress) / 2e8
            worst(found, "crack-width", apart * strain / 0.3e-3)
    return found


def sp63(f):
    found, r_s = {}, 435e3

    def cracking(way, top, area, first, second):
        """The cracking moment, and the depth of the tension zone."""
        bars, axis = f.steel(way) * 200 / 30, f.bars[way][2]
        area, first, second = area + bars, first + bars * axis, second + bars * axis**2
        return (1.3 if top == f.plan[1 - way] else 1) * 1550 * (second * area / first - first), first / area

    for share, work, *weights in [(*s, *w) for s in ((1, 1), (0.8, 0.9)) for w in ((1.1, 1.3), (0.9, 0.9))]:
        ground, r_b, r_bt = Ground(f, share, *weights), 14500 * work, 1050 * work
        for way, block, depth, top, reach, d, web, (area, first, second) in sections(f):
            steel, (bar, _, axis), width = f.steel(way), f.bars[way], f.plan[1 - way]
            inertia, face = second - first**2 / area, ground.beyond(way, reach)
            limit = block_moment(steel * r_s, r_b, top, d, 0.8 / (1 + 2.175 / 3.5))
            if limit < cracking(way, top, area, first, second)[0]:
                limit = block_moment(steel * r_s / 1.15, r_b, top, d, 0.8 / (1 + 2.175 / 3.5))
            strip = (block[1 - way] + 2 * depth) / width
            worst(found, "bending", max(face[1], (strip < 1) * ground.M[way] / 2 / strip) / limit)
            hogging = max(ground.beyond(way, x, depth)[1] for x in np.linspace(0, reach, 60))
            worst(found, "bending", hogging / (r_bt * inertia / (depth - first / area)))
            for c in np.linspace(1e-6, min(3 * d, reach), 100):
                worst(found, "shear", ground.beyond(way, reach - c)[0] / (min(1.5 * d / c, 2.5) * r_bt * web))
            if width < block[1 - way] + 2 * d and reach > d:
                worst(found, "punching-face", ground.beyond(way, reach - d)[0] / (r_bt * web))
            if face[1] > r_bt * inertia * area / first:
                worst(found, "least-steel", 0.001 * web / steel)
                length = r_s * bar / (10 * r_bt)
                sound = 0.5 * r_bt * (f.slab - axis) / (ground.greatest - ground.cover - ground.density * f.slab)
                for x in np.linspace(min(max(sound, f.slab / 2), reach), reach, 30):
                    shear, moment = ground.beyond(way, x)
                    tie = (moment + shear * (reach - x)) / (0.9 * d)
                    worst(found, "anchorage", tie / (steel * r_s * (x - 0.05) / length))
                worst(found, "anchorage", max(0.3 * length, 15 * bar, 0.2) / (reach - 0.05))
        for (b, h), depth, seat in f.tiers():
            force = ground.N + (ground.density * math.prod(f.step) if depth < f.thickness else 0)
            gain = 0.8 * math.sqrt(min(b + 2 * h, seat[0]) * min(h + 2 * b, seat[1]) / (b * h))
            peak = force + 6 * ground.M[0] / b + 6 * ground.M[1] / h
            worst(found, "bearing", min(peak, force / 0.75) / (min(max(gain, 1), 2.5) * r_b * b * h))
            d = depth - (f.bars[0][2] + f.bars[1][2]) / 2
            if min(f.plan[0] - b, f.plan[1] - h) >= d:
                net = max(ground.plane[0], 0) - ground.weight / math.prod(f.plan)
                force -= net * min(b + 2 * d, f.plan[0]) * min(h + 2 * d, f.plan[1])
                sides = (b + d, h + d)
                moduli = [(a**3 / 6 + c * a**2 / 2) / (a / 2) for a, c in (sides, sides[::-1])]
                of_force = force / (2 * sum(sides) * r_bt * d)
                of_moments = sum(m / 2 / (w * r_bt * d) for m, w in zip(ground.M, moduli, strict=True))
                worst(found, "punching", of_force + min(of_moments, of_force / 2))

    whole, lasting = Ground(f, f.service, 1, 1), Ground(f, 0.8 * f.service, 1, 1)
    worst(found, "crack-width", 0)
    for way, _, depth, top, reach, d, _, moments in sections(f):
        steel, (bar, _, axis), (m_crc, y_t) = f.steel(way), f.bars[way], cracking(way, top, *moments)
        lever = d - cracked_depth(2e8 * 0.0015 / 18500, steel, top, d) / 3
        stretched = f.plan[1 - way] * min(max(y_t, 2 * axis), depth / 2)
        apart = max(min(0.5 * stretched / steel * bar, 40 * bar, 0.4), 10 * bar, 0.1)
        total, sustained = (own.beyond(way, reach)[1] for own in (whole, lasting))
        if total > m_crc:
            a_2, a_3 = (
                0.5 * max(1 - 0.8 * m_crc / m, 0.2) * m / (steel * lever) / 2e8 * apart for m in (total, sustained)
            )
            worst(found, "crack-width", max(1.4 * a_3 / 0.3e-3, (0.4 * a_3 + a_2) / 0.4e-3))
    return found
