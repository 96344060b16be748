"""The whole `structure`, and each member's part in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Field, Values, read_amount, read_length, read_name
from checker.inputs.project.actions import ACTIONS
from checker.inputs.project.structure.forms import read_arch, read_truss
from checker.inputs.project.structure.geometry import NEAR, Bar, Geometry, check_geometry, read_frame, read_pair
from checker.inputs.project.structure.keys import STRUCTURE
from checker.inputs.project.structure.loads import LoadCase, read_loads
from checker.inputs.units import NO_UNIT, parse_unit

LATERAL = "lateral_restraints"
FRAME_KEYS = ("nodes", "bars", "supports", "springs", "joints")
ROLE_KEYS = ("faces", "effective_length", "forces")
TAKEN_KEYS = ("bar", "support", "take", "at", "times")
BAR_FORCES = {"N": "kN", "My": "kN*m", "Vz": "kN"}
REACTIONS = {"Rx": "kN", "Rz": "kN", "M": "kN*m"}


@dataclass(frozen=True)
class TakenForce:
    """A member's force that is a reaction, or a force at the end of a bar."""

    source: Bar | str
    force: str
    at: str | None
    times: float
    node: Node


@dataclass
class Role:
    """What one member takes from the structure."""

    bars: list[Bar] = field(default_factory=list)
    faces: tuple[float, float] = (0.0, 0.0)
    effective_length: dict[str, float] = field(default_factory=dict)
    """By axis, as a multiple of the bar's length."""
    forces: list[dict[str, TakenForce]] = field(default_factory=list)


@dataclass
class Structure:
    node: Node
    geometry: Geometry
    actions: Values
    cases: list[LoadCase]
    roles: dict[str, Role]
    is_one_beam: bool = False
    """Whether it stands for one member's `spans`."""


def read_structure(node: Node, members: Sequence[Node], actions: Field, forces: Mapping[str, Field]) -> Structure:
    problems = Problems()
    form = next((key for key in ("truss", "arch") if key in node), None)
    node.only((*((form,) if form else (*FRAME_KEYS, "truss", "arch")), LATERAL, ACTIONS))
    geometry = (read_truss if form == "truss" else read_arch)(node[form]) if form else read_frame(node, problems)
    problems.raise_any()
    check_geometry(geometry, node[form or "nodes"])
    if held := node.get(LATERAL):
        names = (
            geometry.nodes
            if held.value == "all"
            else [read_name(n, geometry.nodes, "node") for n in held.one_or_more()]
        )
        geometry.lateral_restraints = set(names)
    by_id = {member["id"].text(): member for member in members}
    roles = {name: Role() for name, member in by_id.items() if STRUCTURE in member}
    for bar in geometry.bars:
        with problems.gather():
            roles.setdefault(read_name(bar.member, by_id, "member"), Role()).bars.append(bar)
    problems.raise_any()
    for name, role in roles.items():
        with problems.gather():
            _read_role(role, by_id[name], geometry, forces)
    values, cases = read_loads(node[ACTIONS], actions, geometry, problems)
    problems.raise_any()
    return Structure(node, geometry, values, cases, roles)


def _read_role(role: Role, member: Node, geometry: Geometry, forces: Mapping[str, Field]) -> None:
    for key in member.mapping().keys() & {"forces", ACTIONS, "sections"}:
        raise member[key].error(
            tr("this member takes its forces from the structure, so it can have no {key}; remove them", key=key)
        )
    if role.bars and "section" not in member:
        raise member.error(tr('the structure needs the stiffness of this member; add "section"'))
    node = (member.get(STRUCTURE) or member.holding({})).only(ROLE_KEYS)
    for group in node.each("forces"):
        allowed = [key for key in forces if not (role.bars and key in BAR_FORCES)]
        taken = group.only(allowed).mapping()
        if not taken or (role.bars and role.forces):
            raise group.error(
                tr("give a set of forces, as in {{N: {{bar: T0-B1}}}}; a member with bars of its own takes one")
            )
        role.forces.append({key: _read_taken(child, forces[key], geometry) for key, child in taken.items()})
    if not role.bars and (not role.forces or len(node.mapping()) > 1):
        raise node.error(
            tr('no bar has this member, so it can only take "forces"; name it in a bar, or give those alone')
        )
    if faces := node.get("faces"):
        example = tr("the distances from the start and from the end, as in [200 mm, 150 mm]")
        role.faces = read_pair(faces, example) if isinstance(faces.value, list) else (read_length(faces),) * 2
        for bar in role.bars:
            if bar.curve or min(role.faces) < 0 or sum(role.faces) > geometry.length(bar) - NEAR:
                raise faces.error(
                    tr('the faces must lie on a straight bar and not meet; correct them for "{name}"', name=bar.name)
                )
    if factors := node.get("effective_length"):
        if "effective_length" in member:
            raise factors.error(tr("the member also gives its effective_length in metres; keep one"))
        given = factors.only(("y", "z")).mapping() if isinstance(factors.value, dict) else dict.fromkeys("yz", factors)
        role.effective_length = {axis: read_amount(child, NO_UNIT) for axis, child in given.items()}
        if min(role.effective_length.values(), default=0) <= 0:
            raise factors.error(tr("give a multiple of the bar's length above zero, as in 0.9 or {{y: 0.8, z: 1}}"))


def _read_taken(node: Node, wanted: Field, geometry: Geometry) -> TakenForce:
    if ("bar" in node.only(TAKEN_KEYS)) == ("support" in node):
        raise node.error(tr('give either "bar" or "support"'))
    source: Bar | str
    if "bar" in node:
        bars = {bar.name: bar for bar in geometry.bars}
        source = bars[read_name(node["bar"], bars, "bar")]
        ends, known, force = [source.start, source.end], BAR_FORCES, "N"
    else:
        source = read_name(node["support"], geometry.supports, "support")
        ends, known, force = [source], REACTIONS, "Rz"
    force = read_name(node["take"], known, "force") if "take" in node else force
    if (found := parse_unit(known[force]).dimension) != wanted.unit.dimension:
        raise node.error(
            tr(
                '{force} is {found}, and {path} is {dimension}; name another in "take"',
                force=force,
                found=found,
                path=wanted.path,
                dimension=wanted.unit.dimension,
            )
        )
    at = read_name(node["at"], ends, "end") if "at" in node else None
    return TakenForce(source, force, at, read_amount(node["times"], NO_UNIT) if "times" in node else 1.0, node)
