"""Bars and stirrups by their position along a beam, as stretches that each have one set of them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise, permutations
from math import inf
from typing import NamedTuple

from checker.i18n import tr
from checker.inputs.document import Node, StandIn
from checker.inputs.errors import Problems
from checker.inputs.fields import Field, Values, read_into, read_length, store_items
from checker.inputs.project.bars import ENTRY
from checker.inputs.project.taken import SUFFIX, shipped_key

SPANNING = ("beam", "slab")
"""The types whose `length` is a span."""
BARS, STIRRUPS, BEND = "bars", "stirrups", "bend"
RANGE_KEYS = ("from", "to")
RUNS, ZONES = "bar_runs", "stirrup_zones"
"""The derived lists of all of a beam's entries of bars, and of all of its zones of stirrups."""
_OF_RUN = ("diameter", "steel", "from", "to", "bend")
_OF_ZONE = ("legs", "diameter", "spacing", "steel", "angle")
_DIGITS = 6
_LONGEST_LAP = 120
"""In diameters. Bars that run side by side for longer are not lapped, and need their gaps."""
_MOST_ENTRIES = 300

Geometry = tuple[Values, list[str]]
LayOut = Callable[[Sequence[int]], Geometry]
"""The section with some entries of its bars, by their places in the list; and any warnings."""


class Stretch(NamedTuple):
    start: float
    end: float
    """From the beam's left end, in metres; infinite at the ends of the beam."""
    values: Values


class _Range(NamedTuple):
    start: float
    end: float
    node: Node

    def holds(self, start: float, end: float) -> bool:
        return self.start <= start and end <= self.end


class Detailing:
    """The reading of one member's positions. `entries` are the member's keys."""

    def __init__(self, entries: Mapping[str, Node], inputs: Mapping[str, Field]) -> None:
        self.inputs, self.positions = inputs, list[tuple[Node, float]]()
        bar_keys = self.bar_keys = [shipped_key(key, inputs[BARS].fields) for key in (*RANGE_KEYS, BEND)]
        self.zone_keys = [key + SUFFIX * (key in inputs[STIRRUPS].fields) for key in RANGE_KEYS]
        bars, stirrups = entries.get(BARS), entries.get(STIRRUPS)
        self.bars = bars if bars and isinstance(bars.value, list) else None
        is_beam = "type" in entries and inputs["type"].choices.find(str(entries["type"].value)) in SPANNING
        self.by_bars = "section" in entries and _has_any(self.bars, bar_keys if is_beam else bar_keys[:2])
        self.stirrups = stirrups
        self.by_zones = bool(stirrups and (isinstance(stirrups.value, list) or _has_any(stirrups, self.zone_keys)))

    def stretches(self, values: Values, lay_out: LayOut, warnings: list[str]) -> list[Stretch]:
        """`values` are the member's other inputs. They gain the fullest set of bars, and the first stirrups."""
        problems = Problems()
        sections, zones = [Stretch(-inf, inf, {})], [Stretch(-inf, inf, {})]
        shared: Values = {}
        with problems.gather():
            if self.by_bars:
                sections = self._sections(lay_out, shared, warnings)
        with problems.gather():
            if self.by_zones:
                zones = self._zones(shared)
        problems.raise_any()
        found = [
            Stretch(start, end, values | shared | _at(sections, start) | _at(zones, start))
            for start, end in pairwise(_cuts(sections + zones))
        ]
        values |= shared | max((own.values for own in sections), key=lambda own: sum(own.get("bars.area", ())))
        values |= next((own.values for own in zones if own.values), {})
        return found if self.positions else []

    def _range(self, node: Node, keys: Sequence[str]) -> _Range:
        ends = [-inf, inf]
        for place, key in enumerate(keys[:2]):
            if key in node and isinstance(node[key].value, StandIn):
                self.positions.append((node[key], 0.0))
            elif key in node:
                ends[place] = round(read_length(node[key]), _DIGITS)
                self.positions.append((node[key], ends[place]))
        if keys[1] in node and ends[1] <= max(ends[0], 0.0):
            raise node[keys[1]].error(tr('"to" must lie beyond "from"; both run from the left end of the beam'))
        return _Range(ends[0] or -inf, ends[1], node)

    def _ranges(self, node: Node, keys: Sequence[str]) -> list[_Range]:
        if len(node.one_or_more()) > _MOST_ENTRIES:
            raise node.error(tr("a beam may have {most} entries here; give fewer", most=_MOST_ENTRIES))
        problems, ranges = Problems(), []
        for child in node.one_or_more():
            with problems.gather():
                child.mapping()
                ranges.append(self._range(child, keys))
        problems.raise_any()
        return ranges

    def _sections(self, lay_out: LayOut, shared: Values, warnings: list[str]) -> list[Stretch]:
        assert self.bars
        ranges, problems = self._ranges(self.bars, self.bar_keys), Problems()
        self.positions += [(own.node[self.bar_keys[2]], 0.0) for own in ranges if self.bar_keys[2] in own.node]
        lay_out([])
        alone: list[Values] = []
        for place in range(len(ranges)):
            with problems.gather():
                alone.append(lay_out([place])[0])
        problems.raise_any()
        laps = _laps(ranges, alone)
        # The middle of a lap is its weakest place, so it gets a station too.
        middles = [round((ranges[second].start + ranges[first].end) / 2, _DIGITS) for first, second in laps]
        found = []
        for start, end in pairwise(sorted({*_cuts(ranges), *middles})):
            present = [place for place, own in enumerate(ranges) if own.holds(start, end)]
            geometry, said = self._section(lay_out, present, [pair for pair in laps if {*pair} <= {*present}])
            warnings += [text for text in said if text not in warnings]
            found.append(Stretch(start, end, geometry))
        gaps: dict[int, float] = {}
        for own in found:
            for place, gap in zip(own.values.get(ENTRY, ()), own.values.get("bars.gap", ()), strict=False):
                gaps[place] = min(gaps.get(place, inf), max(gap or 0.0, 0.0))
        for own in found:
            own.values[self._bar_path("least_gap")] = [gaps[place] for place in own.values.pop(ENTRY, ())]
        runs = shipped_key(RUNS, self.inputs)
        items = [run for place, own in enumerate(alone) for run in self._runs(runs, own, gaps[place])]
        store_items(shared, runs, items)
        return found

    def _bar_path(self, key: str) -> str:
        return f"{BARS}.{shipped_key(key, self.inputs[BARS].fields)}"

    def _section(self, lay_out: LayOut, present: list[int], laps: list[tuple[int, int]]) -> Geometry:
        """Lapped bars may touch, so their gaps are those of the bars on each side of the lap."""
        whole, warnings = lay_out(present)
        geometry = dict(whole)
        if not laps:
            return geometry, warnings
        starting = {second for _, second in laps}
        ending = {first for first, _ in laps} - starting
        gaps, warnings = [inf] * len(whole[ENTRY]), []
        for left_out in (starting, ending):
            side, said = lay_out([place for place in present if place not in left_out])
            warnings += said
            least: dict[int, float] = {}
            for place, gap in zip(side.get(ENTRY, ()), side.get("bars.gap", ()), strict=True):
                least[place] = min(least.get(place, inf), inf if gap is None else gap)
            gaps = [min(gap, least.get(place, inf)) for gap, place in zip(gaps, whole[ENTRY], strict=True)]
        geometry["bars.gap"] = [None if gap == inf else gap for gap in gaps]
        geometry[self._bar_path("lap")] = [float((place in starting) - (place in ending)) for place in whole[ENTRY]]
        return geometry, warnings

    def _runs(self, runs: str, alone: Values, gap: float) -> Iterator[Values]:
        """An entry's bars, level by level."""
        run = {key: alone[path][0] for key in _OF_RUN if (path := self._bar_path(key)) in alone} | {"gap": gap}
        if "diameter" in run:
            run["cover"] = min(alone["bars.cover"])
        for level in dict.fromkeys(alone["bars.z"]):
            area = sum(own for own, z in zip(alone["bars.area"], alone["bars.z"], strict=True) if z == level)
            yield {f"{runs}.{key}": value for key, value in (run | {"area": area, "z": level}).items()}

    def _zones(self, shared: Values) -> list[Stretch]:
        assert self.stirrups
        if not self.stirrups.one_or_more():
            raise self.stirrups.error(tr("the list is empty; add a zone, or remove the key"))
        ranges, problems = self._ranges(self.stirrups, self.zone_keys), Problems()
        read: list[Values] = [{} for _ in ranges]
        for values, own in zip(read, ranges, strict=True):
            keys = {key: child for key, child in own.node.mapping().items() if key not in self.zone_keys}
            read_into(values, self.inputs[STIRRUPS], own.node.holding(keys), problems)
        fills = [not any(key in own.node for key in self.zone_keys) for own in ranges]
        for place in [place for place, own in enumerate(fills) if own][1:]:
            message = tr('only one zone may fill the rest of the beam; give this one "from" or "to"')
            problems.add(ranges[place].node.error(message))
        placed = sorted((place for place, own in enumerate(fills) if not own), key=lambda place: ranges[place].start)
        for first, second in pairwise(placed):
            if ranges[second].start < ranges[first].end:
                message = tr(
                    "zones {first} and {second} of the stirrups overlap; end one where the other starts",
                    first=min(first, second) + 1,
                    second=max(first, second) + 1,
                )
                problems.add(ranges[max(first, second)].node.error(message))
        problems.raise_any()
        order = sorted(range(len(ranges)), key=fills.__getitem__)
        found = [
            Stretch(start, end, next((read[place] for place in order if ranges[place].holds(start, end)), {}))
            for start, end in pairwise(_cuts(ranges))
        ]
        if self.positions:
            _store_zones(shared, shipped_key(ZONES, self.inputs), found)
        return found


def beside_supports(stretches: Sequence[Stretch], supports: Sequence[tuple[float, float, float]]) -> list[Stretch]:
    """The stretches, with the stirrups at each face of a support run on to its centre.

    A support is its left face, its centre and its right face.
    """

    def is_stirrup(path: str) -> bool:
        return path.partition(".")[0] == STIRRUPS

    rounded = [[round(x, _DIGITS) for x in support] for support in supports]
    found: list[Stretch] = []
    for start, end in pairwise(sorted({*_cuts(stretches), *(x for own in rounded for x in own)}) if stretches else ()):
        at = start
        for left, centre, right in rounded:
            at = left - 10**-_DIGITS if left <= start < centre else right if centre <= start < right else at
        bars, links = _at(stretches, start), _at(stretches, at)
        values = {path: own for path, own in bars.items() if not is_stirrup(path)}
        values |= {path: own for path, own in links.items() if is_stirrup(path)}
        keeps_cut = any(own.start == start for own in stretches) and at == start
        if found and found[-1].values == values and not keeps_cut:
            found[-1] = found[-1]._replace(end=end)
        else:
            found.append(Stretch(start, end, values))
    return found


def _has_any(node: Node | None, keys: Sequence[str]) -> bool:
    entries = node.one_or_more() if node else ()
    return any(isinstance(entry.value, dict) and key in entry for entry in entries for key in keys)


def _cuts(parts: Iterable[Stretch | _Range]) -> list[float]:
    return sorted({-inf, inf, *(x for own in parts for x in (own.start, own.end))})


def _at(stretches: Sequence[Stretch], x: float) -> Values:
    return next(own.values for own in stretches if own.start <= x < own.end)


def _laps(ranges: Sequence[_Range], alone: Sequence[Values]) -> list[tuple[int, int]]:
    """The pairs of entries at one face of which the second starts shortly before the first ends, and runs on."""
    sizes = [own.get("bars.diameter", [0.0])[0] for own in alone]
    return [
        (first, second)
        for (first, one), (second, other) in permutations(enumerate(ranges), 2)
        if one.start < other.start < one.end < other.end
        and one.end - other.start <= _LONGEST_LAP * max(sizes[first], sizes[second])
        and (alone[first]["bars.z"][0] > 0) == (alone[second]["bars.z"][0] > 0)
    ]


def _store_zones(shared: Values, path: str, zones: Sequence[Stretch]) -> None:
    items = []
    for zone in zones:
        item = {key: zone.values[f"{STIRRUPS}.{key}"] for key in _OF_ZONE if f"{STIRRUPS}.{key}" in zone.values}
        item |= {key: x for key, x in zip(RANGE_KEYS, (zone.start, zone.end), strict=True) if abs(x) < inf}
        items.append({f"{path}.{key}": value for key, value in item.items()})
    store_items(shared, path, items)
