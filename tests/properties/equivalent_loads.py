"""Other ways to give a member its forces. Each returns pairs of members that must get the same verdicts."""

import csv

from random_members import FORCES, MASONRY
from support import without

WEIGHT = {"name": "G", "kind": "permanent", "category": "structure"}
OFFICE = {"name": "Q", "kind": "imposed", "category": "office"}
# Their shares of a member's forces.
G, Q = 0.5, 0.25


def _scaled(forces, factor):
    return {name: factor * force for name, force in forces.items() if name in FORCES}


def _factors(code):
    """For each combination: the state, the factors of G and Q, and that of the sustained part of Q.

    From SP 20.13330 6.3, 6.4, 7.2, 8.2.3 and 8.2.7, and EN 1990 (6.10), (6.10a), (6.10b) and (6.14b)-(6.16b).
    """
    if code in ("sp63", MASONRY):
        ultimate = [(g, q, 0.35 * q) for g in (1.1, 0.9) for q in (1.2, 0)]
        service = [("characteristic", 1, 1, 0.35), ("quasi-permanent", 1, 0.35, 0.35)]
    else:
        pairs = [(1.35, 1.05), (0.85 * 1.35, 1.5), (1, 1.05), (1, 1.5)] if code == "snb" else [(1.35, 1.5), (1, 1.5)]
        ultimate = dict.fromkeys((g, q, 0.3 * 1.5 if q else 0) for g, most in pairs for q in (most, 0))
        service = [("characteristic", 1, 1, 0.3), ("frequent", 1, 0.5, 0.3), ("quasi-permanent", 1, 0.3, 0.3)]
    service += [(state, 1, 0, 0) for state, *_ in service]
    return [("ultimate", *factors) for factors in ultimate] + service


def _combined(member, *places):
    cases = [
        {"state": state, **_scaled(forces, G * g + Q * q), "long_term": _scaled(forces, G * g + Q * lasting)}
        for state, g, q, lasting in _factors(member["code"])
        for forces in places
    ]
    return member | {"forces": cases}


def in_a_table(members, path):
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["member", "case", "state", "long_term", *(f"{name} ({unit})" for name, unit in FORCES.items())])
        for member in members:
            for case in member["forces"]:
                forces = (case.get(name, 0) for name in FORCES)
                table.writerow([f"{member['id']}, table", case["case"], case["state"], case["long_term"], *forces])
    return [(member, without(member, "forces")) for member in members]


def with_actions(members):
    pairs = []
    for member in members:
        forces = member["forces"][0]
        actions = [WEIGHT | _scaled(forces, G), OFFICE | _scaled(forces, Q)]
        combined = _combined(member, forces) | {"id": f"{member['id']}, combined"}
        pairs.append((combined, without(member, "forces") | {"actions": actions}))
    return pairs


def _effective_depth(beam):
    rows = [(row["count"] * row["diameter"] ** 2, row["axis"]) for row in beam["bars"] if row["face"] == "bottom"]
    return beam["section"]["h"] - sum(area * axis for area, axis in rows) / sum(area for area, _ in rows)


def _may_crack(beam):
    """Whether the characteristic moment is over f_ctm W of the concrete alone; f_ctm is from EN 1992-1-1 Table 3.1."""
    f_ctm = 0.3 * int(beam["concrete"][1:3]) ** (2 / 3)
    return (G + Q) * beam["forces"][0]["My"] * 1e6 > f_ctm * beam["section"]["b"] * beam["section"]["h"] ** 2 / 6


def in_a_structure(members):
    """A simple span under an even load, or a post under a load on its top. Also returns the structure."""
    nodes, bars, supports, loads, pairs = {}, [], {}, [], []
    for place, member in enumerate(m for m in members if m["id"].endswith((" beam", " column"))):
        if member.get("support") == "cantilever":
            continue
        case, length, start, end = member["forces"][0], member["length"] / 1000, f"A{place}", f"B{place}"
        bars.append({"from": start, "to": end, "member": f"{member['id']}, structure"})
        name, limit = "alone", {}
        if member["type"] == "beam":
            q, far = 8 * case["My"] / length**2, (length, 0)
            supports |= {start: "pin", end: "roller"}
            loads.append(({"bars": f"{start}-{end}"}, q, "kN/m"))
            points = (length * i / 40 for i in range(21))
            # Under an even load, EN 1992-1-1 6.2.1(8) takes the shear no nearer to the support than d.
            near = _effective_depth(member) / 1000 if member["code"].startswith("en1992") else 0
            stations = [{"My": q * x * (length - x) / 2, "Vz": q * (length / 2 - max(x, near))} for x in points]
            if member["code"] != "sp63" and _may_crack(member):
                # With a limit of its own, span over depth cannot stand for the deflection.
                name, limit = "alone and cracked", {"deflection_limit": member["length"] / 250}
        else:
            far, stations = (0, length), [{"N": case["N"]}]
            supports |= {start: "pin", end: "side-roller"}
            loads.append(({"nodes": end}, -case["N"], "kN"))
        nodes |= {start: [f"{20 * place} m", "0 m"], end: [f"{20 * place + far[0]} m", f"{far[1]} m"]}
        alone = _combined(member, *stations) | {"id": f"{member['id']}, {name}"}
        pairs.append((alone | limit, without(member, "forces", "length", "support") | limit))
    actions = [
        action | {"loads": [where | {"down": f"{share * size} {unit}"} for where, size, unit in loads]}
        for action, share in ((WEIGHT, G), (OFFICE, Q))
    ]
    return pairs, {"nodes": nodes, "bars": bars, "supports": supports, "actions": actions}
