"""A beam or slab that gives its `spans`: the structure that it stands for, with the loads of its actions."""

from collections.abc import Mapping
from functools import partial
from itertools import accumulate, pairwise
from string import ascii_uppercase

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Field, Values, read_amount, read_label, read_length, read_name
from checker.inputs.labels import Choices, bilingual
from checker.inputs.notation import amount
from checker.inputs.project.actions import ACTIONS, describe_actions
from checker.inputs.project.stretches import SPANNING
from checker.inputs.project.structure.geometry import HINGES, NEAR, Bar, Geometry, read_spring
from checker.inputs.project.structure.keys import ENDS, OVERHANGS, SPANS, STRUCTURE
from checker.inputs.project.structure.loads import (
    EVERYWHERE,
    LIGHTEST,
    LOADS,
    PATTERN,
    BarLoad,
    BarPointLoad,
    LoadCase,
    listed_loads,
    read_intensities,
    read_pattern,
    read_unit_weight,
    read_width,
    require_size,
)
from checker.inputs.project.structure.reading import Role, Structure
from checker.inputs.project.taken import shipped_key
from checker.inputs.units import parse_unit, split_amount

SIDES = ("left", "right")
END_KINDS = ("pinned", "fixed", "free")
LINE_LOAD_KEYS = ("down", "width", "from", "to", "span")
POINT_LOAD_KEYS = ("at", "down", "moment")
MAX_SPANS = 50
_SHORTEST, _LONGEST = 0.05, 1e5
_REPLACED = ("length", "support", "forces", "elements", "sections", STRUCTURE)


def read_support_widths(node: Node | None) -> tuple[float, ...]:
    widths = tuple(map(read_length, node.one_or_more())) if node else ()
    if node and min(widths, default=-1) < 0:
        raise node.error(tr("give a width above zero"))
    return widths


def read_spans(member: Node, inputs: Mapping[str, Field], values: Values) -> Structure | None:
    written = {key: member.get(shipped_key(key, inputs)) for key in (SPANS, OVERHANGS, ENDS)}
    if (spans := written[SPANS]) is None:
        for node in filter(None, written.values()):
            raise node.error(tr('this goes with "spans"; add them, or remove this key'))
        return None
    if values.get("type") not in SPANNING:
        raise spans.error(tr("only a beam or a slab has spans; change the type, or give its forces"))
    for key in (key for key in _REPLACED if key in member):
        raise member[key].error(tr('"spans" and the loads of the actions stand for this; remove one of them'))
    if "section" not in member:
        raise member.error(tr('the structure needs the stiffness of this member; add "section"'))
    if ACTIONS not in member:
        raise member.error(tr('a member with spans needs "actions", each with its loads; add them'))
    geometry = _geometry(member["id"], spans, written[OVERHANGS], written[ENDS])
    is_strip = values["type"] == "slab" and values.get("section.shape") == "rectangle"
    described, cases = _actions(member[ACTIONS], inputs[ACTIONS], geometry, values["section.b"] if is_strip else None)
    return Structure(spans, geometry, described, cases, {member.word("id"): Role(geometry.bars)}, is_one_beam=True)


def _length(node: Node) -> float:
    if (length := read_length(node)) < _SHORTEST:
        raise node.error(
            tr("found {text}; give a length of at least {least}", text=node.text(), least=_metres(_SHORTEST))
        )
    if length > _LONGEST:
        raise node.error(
            tr(
                "found {text}; it must be {relation} {limit}",
                text=node.text(),
                relation=tr("at most"),
                limit=_metres(_LONGEST),
            )
        )
    return length


def _metres(length: float) -> str:
    return amount(length, "m", 6)


def _letter(number: int) -> str:
    return "A" * (number // 26) + ascii_uppercase[number % 26]


def is_overhang(bar: Bar) -> bool:
    """Of a member with spans. The tip of an overhang is named after its support, as A' is after A."""
    return "'" in bar.start + bar.end


def _geometry(member: Node, spans: Node, overhangs: Node | None, ends: Node | None) -> Geometry:
    lengths = [_length(child) for child in spans.one_or_more()]
    if not 0 < len(lengths) <= MAX_SPANS:
        raise spans.error(tr("give from 1 to {most} spans, as in [6 m, 6 m]", most=MAX_SPANS))
    reach = {side: _length(child) for side, child in overhangs.only(SIDES).mapping().items()} if overhangs else {}
    places = accumulate(lengths, initial=reach.get("left", 0.0))
    nodes = {_letter(number): (round(x, 9), 0.0) for number, x in enumerate(places)}
    geometry, outer = Geometry(dict(nodes), [], dict.fromkeys(nodes, "roller")), ("A", _letter(len(lengths)))
    for number, pair in enumerate(pairwise(nodes), 1):
        name = bilingual(partial(tr, "span {number}", number=number))
        geometry.bars.append(Bar(*pair, member, HINGES["none"], spans, name))
    if "left" in reach:
        geometry.nodes = {"A'": (0.0, 0.0)} | geometry.nodes
        geometry.bars.insert(0, Bar("A'", "A", member, HINGES["none"], spans, bilingual(lambda: tr("left overhang"))))
    if "right" in reach:
        last, name = outer[1], bilingual(lambda: tr("right overhang"))
        geometry.nodes[f"{last}'"] = (round(nodes[last][0] + reach["right"], 9), 0.0)
        geometry.bars.append(Bar(last, f"{last}'", member, HINGES["none"], spans, name))
    for side, child in ends.only(SIDES).mapping().items() if ends else ():
        node, is_spring = outer[SIDES.index(side)], any(letter.isdigit() for letter in child.text())
        kind = None if is_spring else read_label(child, Choices(END_KINDS))
        if side in reach and kind != "pinned":
            raise child.error(tr("an overhang runs on over a pinned support; remove the overhang, or this end"))
        if is_spring:
            geometry.springs[node] = read_spring(child)
        elif kind == "fixed":
            geometry.supports[node] = "fixed"
        elif kind == "free":
            del geometry.supports[node]
    if "fixed" not in geometry.supports.values():
        if len(geometry.supports) < 2:
            raise (ends or spans).error(
                tr("the beam is a mechanism: it needs two supports, or a fixed end; correct its ends")
            )
        geometry.supports[next(iter(geometry.supports))] = "pin"
    return geometry


def _actions(node: Node, declared: Field, geometry: Geometry, strip: float | None) -> tuple[Values, list[LoadCase]]:
    problems, cases = Problems(), []
    loads, pattern = (shipped_key(key, declared.fields) for key in (LOADS, PATTERN))
    described = describe_actions(node, declared, (loads, pattern), problems)
    problems.raise_any()
    for item, kind in zip(node.items(), described[f"{ACTIONS}.kind"], strict=True):
        with problems.gather():
            said = read_pattern(item, pattern)
            cases.append(LoadCase(item.word("name"), item, pattern=kind == "imposed" if said is None else said))
            for child in listed_loads(item[loads]):
                with problems.gather():
                    _add_load(cases[-1], child, geometry, strip)
    problems.raise_any()
    return described, cases


def refuse_outside(node: Node, position: float, length: float) -> None:
    if not -NEAR < position < length + NEAR:
        raise node.error(
            tr(
                "{text} lies outside the beam; give a distance from its left end, from 0 to {length}",
                text=node.text(),
                length=_metres(length),
            )
        )


def _add_load(case: LoadCase, node: Node, geometry: Geometry, strip: float | None) -> None:
    """`strip` is the width of a slab, which takes the loads on an area that name no other."""
    ranges = [(bar, geometry.nodes[bar.start][0], geometry.nodes[bar.end][0]) for bar in geometry.bars]
    length = ranges[-1][2]

    def position(key: str, default: float = 0.0) -> float:
        if key not in node:
            return default
        refuse_outside(node[key], found := read_length(node[key]), length)
        return min(max(found, 0.0), length)

    if "self_weight" in node:
        weight = read_unit_weight(node.only(["self_weight"])["self_weight"])
        if weight < LIGHTEST:
            raise node["self_weight"].error(tr("no concrete is so light; give its unit weight, such as 25 kN/m3"))
        case.on_bars += [BarLoad(bar, unit_weight=weight) for bar in geometry.bars]
        return
    if "at" in node:
        if "span" in node:
            raise node["span"].error(tr('"at" runs from the left end of the beam, not of a span; remove this key'))
        require_size(node.only(POINT_LOAD_KEYS), POINT_LOAD_KEYS[1:])
        down, moment = (
            read_amount(node[key], parse_unit(unit)) if key in node else 0.0
            for key, unit in (("down", "kN"), ("moment", "kN*m"))
        )
        at = position("at")
        bar, start, _ = next(own for own in ranges if at <= own[2])
        case.in_bars.append(BarPointLoad(bar, at - start, down=down, moment=moment))
        return
    if "moment" in node or ("down" in node and _is_in(node["down"], "kN")):
        raise node.error(tr('a force or a moment needs its place; add "at", as in "at: 3 m"'))
    require_size(node.only((*LINE_LOAD_KEYS, "self_weight", "at")), ("down", "self_weight"))
    width = read_width(node["width"]) if "width" in node else None
    if width and _is_in(node["down"], "kN/m"):
        raise node["width"].error(tr("a width goes with a load on an area; give the load in kN/m2, or remove this key"))
    if width is None and _is_in(node["down"], "kN/m2") and (width := strip) is None:
        raise node.error(tr('a load on an area needs the width that the beam carries; add "width"'))
    first, last = (size * (width or 1.0) for size in read_intensities(node["down"], "kN/m2" if width else "kN/m"))
    if "span" in node:
        if "from" in node or "to" in node:
            raise node["span"].error(tr('give either "span", or "from" and "to"'))
        spans = [own for own in ranges if not is_overhang(own[0])]
        numbered = {str(number): own[1:] for number, own in enumerate(spans, 1)}
        named = dict.fromkeys(read_name(child, numbered, "span") for child in listed_loads(node["span"]))
        loaded = [numbered[number] for number in named]
    else:
        loaded = [(position("from"), position("to", length))]
    for start, end in loaded:
        if end - start < NEAR:
            raise node.error(tr('the load has no length; "to" must lie beyond "from"'))
        between = EVERYWHERE if first == last and (start, end) == (0, length) else (start, end)
        case.on_bars += [
            BarLoad(bar, down=first, between=between, last=None if first == last else (0.0, last, 0.0))
            for bar, left, right in ranges
            if left < end and start < right
        ]


def _is_in(node: Node, unit: str) -> bool:
    """Whether an amount, or the first of some, has this dimension."""
    try:
        written = [split_amount(child.text())[1] for child in node.one_or_more()[:1]]
        return any(parse_unit(own).dimension == parse_unit(unit).dimension for own in written)
    except ValueError:
        return False
