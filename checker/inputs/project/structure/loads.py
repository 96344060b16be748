"""The characteristic load cases of a structure."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field, replace

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Field, Values, read_amount, read_length, read_name, read_truth
from checker.inputs.labels import Text
from checker.inputs.notation import amount
from checker.inputs.project.actions import ACTIONS, GROUP, NAME, describe_actions
from checker.inputs.project.structure.geometry import NEAR, Bar, Geometry, read_pair
from checker.inputs.project.taken import shipped_key
from checker.inputs.units import parse_unit

LOADS, PATTERN = "loads", "pattern"
NODE_LOAD_KEYS = ("nodes", "down", "right", "moment")
BAR_LOAD_KEYS = ("bars", "down", "right", "normal", "width", "per", "between", "via")
POINT_LOAD_KEYS = ("bars", "at", "down", "right", "normal", "moment")
WEIGHT_KEYS = ("self_weight", "bars", "via")
PER, VIA = ("length", "plan"), ("bars", "nodes")
EVERYWHERE = (-math.inf, math.inf)
LIGHTEST = 4e3
"""In N/m3. A unit weight below it is a density in tonnes, typed in kilonewtons."""
_DIRECTIONS = ("right", "down", "normal")
_HALVES = (("left", "слева"), ("right", "справа"))


@dataclass(frozen=True)
class NodeLoad:
    node: str
    right: float
    down: float
    moment: float


@dataclass(frozen=True)
class BarLoad:
    bar: Bar
    right: float = 0.0
    down: float = 0.0
    normal: float = 0.0
    unit_weight: float = 0.0
    on_plan: bool = False
    between: tuple[float, float] = EVERYWHERE
    via_nodes: bool = False
    last: tuple[float, float, float] | None = None
    """If it varies, `right`, `down` and `normal` at the end of `between`, or with no range at the end of the bar."""


@dataclass(frozen=True)
class BarPointLoad:
    bar: Bar
    at: float
    """From the start of the bar."""
    right: float = 0.0
    down: float = 0.0
    normal: float = 0.0
    moment: float = 0.0


@dataclass
class LoadCase:
    name: str
    node: Node
    at_nodes: list[NodeLoad] = field(default_factory=list)
    on_bars: list[BarLoad] = field(default_factory=list)
    between: tuple[float, float] = EVERYWHERE
    """The range of x in which its loads act."""
    in_bars: list[BarPointLoad] = field(default_factory=list)
    pattern: bool | None = None
    """Whether each span may be loaded or not; None where that was left unsaid."""

    @property
    def is_half(self) -> bool:
        return self.between != EVERYWHERE


def read_pattern(item: Node, key: str) -> bool | None:
    if key not in item:
        return None
    if (pattern := bool(read_truth(item[key]))) and item.word("kind").lower() == "permanent":
        raise item[key].error(tr("a permanent action always acts on all its spans; remove this key"))
    return pattern


def listed_loads(node: Node) -> list[Node]:
    if not node.one_or_more():
        raise node.error(tr("the list is empty; add a load"))
    return node.one_or_more()


def read_unit_weight(node: Node) -> float:
    if (weight := read_amount(node, parse_unit("kN/m3"))) <= 0:
        raise node.error(tr("give a unit weight above zero; it acts downward"))
    return weight


def read_width(node: Node) -> float:
    if (width := read_length(node)) <= 0:
        raise node.error(tr("give a width above zero"))
    return width


def read_intensities(node: Node, unit: str) -> tuple[float, float]:
    """At the two ends of a load along a bar."""
    if isinstance(node.value, list) and len(node.value) != 2:
        raise node.error(tr("give one value, or those at the two ends of the load, as in [0 kN/m, 12 kN/m]"))
    sizes = [read_amount(child, parse_unit(unit)) for child in node.one_or_more()]
    return sizes[0], sizes[-1]


def read_loads(node: Node, declared: Field, geometry: Geometry, problems: Problems) -> tuple[Values, list[LoadCase]]:
    """The actions as a member would describe them, and their loads. One with `halves` becomes three."""
    pattern = shipped_key(PATTERN, declared.fields)
    described = describe_actions(node, declared, (LOADS, "halves", pattern), problems)
    cases: list[LoadCase] = []
    origins: list[int] = []
    groups = list(described.get(GROUP, [None] * described[ACTIONS]))
    across = [x for x, _ in geometry.nodes.values()]
    middle = (min(across) + max(across)) / 2
    for place, item in enumerate(node.items()):
        with problems.gather():
            case = LoadCase(item.word("name"), item, pattern=read_pattern(item, pattern))
            for child in listed_loads(item[LOADS]):
                with problems.gather():
                    _add_load(case, child, geometry)
            cases.append(case)
            if "halves" in item and read_truth(item["halves"]):
                left, right = (Text(f"{case.name}({en})", f"{case.name}({ru})") for en, ru in _HALVES)
                cases.append(replace(case, name=left, between=(-math.inf, middle)))
                cases.append(replace(case, name=right, between=(middle, math.inf)))
                groups[place] = groups[place] or f"halves of {case.name}"
            origins += [place] * (len(cases) - len(origins))
    if any(groups):
        described[GROUP] = groups
    values = {key: [column[i] for i in origins] for key, column in described.items() if key != ACTIONS}
    return values | {ACTIONS: len(cases), NAME: [case.name for case in cases]}, cases


def require_size(node: Node, keys: Collection[str]) -> None:
    if not any(key in node for key in keys):
        raise node.error(tr("the load has no size; add one of: {names}", names=", ".join(keys)))


def _amounts(node: Node, units: dict[str, str]) -> list[float]:
    require_size(node, units)
    return [read_amount(node[key], parse_unit(unit)) if key in node else 0.0 for key, unit in units.items()]


def _named(node: Node) -> list[Node]:
    if not node.one_or_more():
        raise node.error(tr("the list is empty; name what the load acts on"))
    return node.one_or_more()


def _bars(node: Node, geometry: Geometry) -> list[Bar]:
    """Bars are named one by one, or by the member that describes them."""
    known = dict.fromkeys(name for bar in geometry.bars for name in (bar.member.text(), bar.name))
    names = {read_name(child, known, "bar or member") for child in _named(node)}
    return [bar for bar in geometry.bars if names & {bar.name, bar.member.text()}]


def _add_load(case: LoadCase, node: Node, geometry: Geometry) -> None:
    if "nodes" in node:
        sizes = _amounts(node.only(NODE_LOAD_KEYS), {"right": "kN", "down": "kN", "moment": "kN*m"})
        case.at_nodes += [NodeLoad(read_name(child, geometry.nodes, "node"), *sizes) for child in _named(node["nodes"])]
        return
    if "self_weight" not in node and "bars" not in node:
        raise node.error(tr('say what the load acts on; add "nodes" or "bars", or "self_weight: 25 kN/m3"'))
    if "at" in node and "self_weight" not in node:
        case.in_bars += _point_loads(node.only(POINT_LOAD_KEYS), geometry)
        return
    node.only(WEIGHT_KEYS if "self_weight" in node else BAR_LOAD_KEYS)
    bars = _bars(node["bars"], geometry) if "bars" in node else geometry.bars
    via_nodes = "via" in node and read_name(node["via"], VIA, "value") == "nodes"
    for bar in (bar for bar in bars if bar.curve and via_nodes):
        raise node["via"].error(
            tr('bar "{name}" is curved and takes its load directly; leave it out of this load', name=bar.name)
        )
    if "self_weight" in node:
        weight = read_unit_weight(node["self_weight"])
        case.on_bars += [BarLoad(bar, unit_weight=weight, via_nodes=via_nodes) for bar in bars]
        return
    width, unit = (read_width(node["width"]), "kN/m2") if "width" in node else (1.0, "kN/m")
    require_size(node, _DIRECTIONS)
    ends = [read_intensities(node[key], unit) if key in node else (0.0, 0.0) for key in _DIRECTIONS]
    first, last = ((x * width, z * width, n * width) for x, z, n in zip(*ends, strict=True))
    if first != last and "between" not in node:
        _one_by_one(node["bars"], geometry)
    between = read_pair(node["between"], tr("two values of x, as in [0 m, 3 m]")) if "between" in node else EVERYWHERE
    on_plan, spans = "per" in node and read_name(node["per"], PER, "value") == "plan", []
    for bar in bars:
        xs, zs = zip(*geometry.points(bar), strict=True)
        spans.append(min(xs) < between[1] and between[0] < max(xs))
        if any((*first[:2], *last[:2])) and "per" not in node and min(max(xs) - min(xs), max(zs) - min(zs)) > NEAR:
            raise node.error(tr('bar "{name}" slopes; add "per: plan" (as for snow) or "per: length"', name=bar.name))
    if between[0] >= between[1] or not any(spans):
        raise node["between"].error(tr("none of the bars lies in this range; give two values of x, the smaller first"))
    case.on_bars += [
        BarLoad(bar, *first, 0.0, on_plan, between, via_nodes, None if first == last else last) for bar in bars
    ]


def _one_by_one(node: Node, geometry: Geometry) -> list[Bar]:
    """The bars of a load that is measured from the start of each."""
    for child in _named(node):
        bars = _bars(child, geometry)
        if len(bars) > 1 or bars[0].curve:
            raise child.error(
                tr("this load is placed from the start of a bar; name straight bars one by one, or load their nodes")
            )
    return _bars(node, geometry)


def _point_loads(node: Node, geometry: Geometry) -> list[BarPointLoad]:
    sizes = _amounts(node, dict.fromkeys(_DIRECTIONS, "kN") | {"moment": "kN*m"})
    bars, at = _one_by_one(node["bars"], geometry), read_length(node["at"])
    for bar in bars:
        if not -NEAR < at < (length := geometry.length(bar)) + NEAR:
            raise node["at"].error(
                tr(
                    'this lies outside bar "{name}"; give a distance from its start, from 0 to {length}',
                    name=bar.name,
                    length=amount(length, "m", 6),
                )
            )
    return [BarPointLoad(bar, at, *sizes) for bar in bars]
