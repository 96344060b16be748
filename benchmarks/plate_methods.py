"""The quick methods for plates against the layered model: python benchmarks/plate_methods.py [PLATES]

Each seeded random plate is loaded until the layered model fails. The quick method's utilisation there is its ratio:
under 1, it would pass a plate that the layered model does not. The last columns count the plates that still pass,
with the layered model's review, under 1.11 and 1.2 times that load.
"""

import sys
from typing import Any

import numpy as np

import checker

MATERIALS = {"en1992": (("C25/30", "C30/37", "C40/50", "C60/75"), "B500B"), "sp63": (("B20", "B25", "B40"), "A500")}
UNITS = {"nxx": "kN/m", "nyy": "kN/m", "nxy": "kN/m", "mxx": "kN*m/m", "myy": "kN*m/m", "mxy": "kN*m/m"}
# The scatter of each force, in MPa on h or on h^2.
KINDS = {
    "slab": (0, 0, 0, 1, 1, 0.3),
    "twisted slab": (0, 0, 0, 0.3, 0.3, 1),
    "membrane": (2, 2, 2, 0, 0, 0),
    "wall": (0.7, 10, 1.5, 0.1, 0.5, 0.05),
    "all six": (2, 2, 2, 1, 1, 0.5),
}

Plate = tuple[dict[str, Any], np.ndarray]


def random_plates(code: str, kind: str, count: int) -> list[Plate]:
    """Plates 160 to 400 mm thick, with 0.15 to 1.5 % of steel in each layer. A wall has like faces."""
    random = np.random.default_rng([list(KINDS).index(kind), 18])
    concretes, steel = MATERIALS[code]
    plates = []
    for number in range(count):
        h, axis = random.uniform(160, 400), random.uniform(25, 45)
        areas = h * 1000 * np.exp(random.uniform(np.log(0.0015), np.log(0.015), (2, 2)))
        forces = random.normal(size=6) * KINDS[kind] * ([h] * 3 + [h * h / 1000] * 3)
        if kind == "wall":
            areas[1], forces[1] = areas[0], -abs(forces[1])
        bars = [
            {"face": face, "along": along, "area": f"{areas[i, j]} mm2/m", "axis": f"{axis + 12 * j} mm"}
            for i, face in enumerate(("bottom", "top"))
            for j, along in enumerate("xy")
        ]
        member = {"id": f"{kind} {number}", "type": "plate", "code": code, "thickness": f"{h} mm", "bars": bars}
        member |= {"concrete": str(random.choice(concretes)), "steel": steel, "final_forces": True}
        # Left to its default, this would change with the load.
        member |= {"cast_upright": "slab" not in kind} if code == "sp63" else {}
        plates.append((member | ({"upright": "y"} if kind == "wall" else {}), forces))
    return plates


def checked(plates: list[Plate], **settings: Any) -> list[checker.MemberResult]:
    members = [
        member
        | {"forces": [{name: f"{value} {unit}" for (name, unit), value in zip(UNITS.items(), forces, strict=True)}]}
        for member, forces in plates
    ]
    project = {"members": members, "settings": {members[0]["code"]: settings}, "checks": ["section-strength"]}
    return list(checker.check(project, brief=True).members)


def utilisations(plates: list[Plate], **settings: Any) -> np.ndarray:
    return np.array([np.nan if own.status == "not-checked" else own.utilisation for own in checked(plates, **settings)])


def at_failure(plates: list[Plate]) -> list[Plate]:
    layered = utilisations(plates, method="layered")
    return [(member, forces / u) for (member, forces), u in zip(plates, layered, strict=True)]


def ratios(failing: list[Plate]) -> np.ndarray:
    return utilisations(failing, layered_review=False)


def passes(failing: list[Plate], overload: float) -> np.ndarray:
    return np.array(
        [own.status == "pass" for own in checked([(plate, overload * forces) for plate, forces in failing])]
    )


def main(count: int) -> None:
    print("code    forces         least   5 %  median  95 %  under 0.97  pass at 1.11  at 1.2")
    for code in MATERIALS:
        failing = at_failure([plate for kind in KINDS for plate in random_plates(code, kind, count)])
        found = np.array([ratios(failing), passes(failing, 1.11), passes(failing, 1.2)]).reshape(3, len(KINDS), -1)
        for kind, own, near, far in zip(KINDS, *found, strict=True):
            figures = "".join(f"{figure:7.2f}" for figure in np.percentile(own, [0, 5, 50, 95]))
            print(f"{code:8}{kind:13}{figures}{np.mean(own < 0.97):9.1%}{near.sum():14.0f}{far.sum():8.0f}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 300)
