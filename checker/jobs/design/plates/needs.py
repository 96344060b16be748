"""The least steel of zones and of elements. It is sought on a few rows, and then held against all of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi

import numpy as np

from checker.inputs.project.auto import POWERS
from checker.inputs.project.spacing import area_of
from checker.jobs.design.plates.least import LINKS, SLOTS, Freedom, Judged, least_amounts
from checker.jobs.design.plates.probes import Probed, Prober, Share, free_slots, link_area
from checker.jobs.design.plates.rows import PlateRows, Selection
from checker.jobs.design.plates.zones import MICRO, SLOT_NAMES, Chosen, Layer, Zone
from checker.jobs.workers import Workers
from checker.process import release_freed_memory
from checker.rules.core.values import Array
from checker.rules.verdicts.table import FAIL, NOT_CHECKED, PASS

MOST_ROUNDS = 8
_CLOSEST_PITCHES = (0.075, 0.045)
_MOST_SIZES = 24
_THINNER_BARS_MAY_DO = 0.8


@dataclass
class Needs:
    """For each place: its amounts in mm2/m, its rank, and the rule that keeps it from passing."""

    amounts: Array
    rank: Array
    rule: Array
    diameters: Array
    """Of the real bars that make up an amount, or NaN."""


class Search:
    """Some places, each a zone or an element, whose layers vary as `shares` says for each zone."""

    def __init__(
        self, rows: PlateRows, shares: Sequence[Sequence[Share]], chosen: Chosen, workers: Workers, *, by_element: bool
    ) -> None:
        self.rows, self.shares, self.chosen = rows, shares, chosen
        self.prober = Prober(rows, shares, chosen, workers)
        elements = np.arange(len(rows.names))
        self.place_of: Array = elements if by_element else rows.zone_of
        self.zone_of: Array = rows.zone_of if by_element else np.arange(len(shares))
        self.active = Selection(rows, self.place_of)
        fixed = np.array([fixed_steel(zone, own, chosen) for zone, own in zip(rows.zones, shares, strict=True)])
        rooms = np.array(
            [[_room(z, own, chosen, p) for z, own in zip(rows.zones, shares, strict=True)] for p in _CLOSEST_PITCHES]
        )
        thickness = np.array([1000 * zone.thickness for zone in rows.zones])
        free, own = np.array(list(map(free_slots, shares))), self.zone_of
        self.freedom = Freedom(free[own], fixed[own], (rooms[0][own], rooms[1][own]), thickness[own])
        count = len(own)
        self.needs = Needs(
            np.zeros((count, SLOTS)), np.full(count, FAIL), np.full(count, None), np.full((count, SLOTS), np.nan)
        )

    def probe(self, places: Array, amounts: Array, diameters: Array | None = None) -> Probed:
        return self.prober.probe(self.active, places, self.zone_of[places], amounts, diameters)

    def solve(self, places: Array) -> None:
        """On the active rows. Where no amount passes, the least that fails nothing is sought."""
        self.active, needs = Selection(self.rows, self.place_of), self.needs
        needs.diameters[places] = np.nan
        for allowed in (PASS, NOT_CHECKED):

            def judge(own: Array, amounts: Array, allowed: int = allowed) -> Judged:
                found = self.probe(own, amounts)
                return Judged(found.rank <= allowed, found.ratio, found.link_ratio)

            amounts, found = least_amounts(judge, self.freedom, places)
            needs.amounts[places], needs.rank[places] = amounts, np.where(found, allowed, FAIL)
            if not (places := places[~found]).size:
                return

    def verify(self, places: Array, *, likely: bool = False) -> Array:
        """Put all the rows of these places to the rules, or the `likely` ones of each element.

        Returns the places at which a new row has become active.
        """
        release_freed_memory()
        needs, elements = self.needs, np.flatnonzero(np.isin(self.place_of, places))
        whole = Selection(self.rows, np.arange(len(self.place_of)), whole=True, likely=likely)
        own = self.place_of[elements]
        found = self.prober.probe(
            whole, elements, self.rows.zone_of[elements], needs.amounts[own], needs.diameters[own]
        )
        again = np.zeros(len(needs.rank), dtype=bool)
        for source, rows, probes, ranks in found.faults:
            # A zone takes only the worst few, since every active row is worked at each step of the search.
            new = np.flatnonzero(~source.active[rows] & (ranks > needs.rank[own[probes]]))
            new = new[np.argsort(-found.ratio[probes[new]], kind="stable")]
            for _ in range(3):
                first = np.unique(own[probes[new]], return_index=True)[1]
                source.active[rows[new[first]]], again[own[probes[new[first]]]] = True, True
                new = np.delete(new, first)
        order = np.argsort(found.rank, kind="stable")
        found.rule[found.rank <= PASS] = None
        needs.rule[own[order]] = found.rule[order]
        np.maximum.at(needs.rank, own, found.rank)
        return np.flatnonzero(again)

    def choose_bars(self, places: Array, *, for_areas: bool = False) -> None:
        """Make the amounts of some zones up of real bars: those whose sizes are open, or else the added areas."""
        needs = self.needs
        for slot in range(LINKS):
            tried = [
                (place, size)
                for place in places.tolist()
                for layer, *_ in self.shares[place]
                if layer.slot == slot and (layer.by_area and layer.is_added if for_areas else not layer.by_area)
                for size in _candidates(layer, MICRO * needs.amounts[place, slot], self.chosen)
            ]
            if not tried:
                continue
            own, (diameters, spacings) = np.array([place for place, _ in tried]), np.array([s for _, s in tried]).T
            amounts, sizes = needs.amounts[own], needs.diameters[own]
            amounts[:, slot], sizes[:, slot] = pi / 4 * diameters**2 / spacings / MICRO, diameters
            passes = self.probe(own, amounts, sizes).rank <= np.minimum(needs.rank[own], NOT_CHECKED)
            shortfall = np.maximum(needs.amounts[own, slot] - amounts[:, slot], 0)
            order = np.lexsort((np.where(passes, 0, shortfall), ~passes))
            best = order[np.unique(own[order], return_index=True)[1]]
            needs.amounts[own[best]], needs.diameters[own[best]] = amounts[best], sizes[best]

    def record(self, place: int, chosen: Chosen) -> None:
        """Of two values for one `auto`, that with more steel is kept."""
        for layer, *_ in self.shares[place]:
            area, diameter = MICRO * self.needs.amounts[place, layer.slot], self.needs.diameters[place, layer.slot]
            if layer.slot == LINKS:
                area = float(link_area(np.array(area), self.rows.zones[place]))
            if layer.by_area or area:
                sizes = {"area": area, "diameter": diameter, "spacing": area and round(area_of(diameter) / area, 9)}
                for key, start in layer.starts.items():
                    keep = max if POWERS[key] > 0 else min
                    chosen[start] = float(keep(sizes[key], chosen.get(start, sizes[key])))


def _candidates(layer: Layer, area: float, chosen: Chosen) -> list[tuple[float, float]]:
    """Added bars go between those of the mesh if they can: at its spacing, or at half or twice that."""
    if not area and (layer.base or layer.by_area):
        return []
    sizes = [size for size in layer.sizes if area_of(size[0]) / size[1] >= _THINNER_BARS_MAY_DO * area]
    sizes = sizes or list(layer.sizes[-1:])
    if layer.base and (spacing := layer.base.size("spacing", chosen)):
        sizes.sort(key=lambda size: round(size[1] / spacing, 6) not in (0.5, 1, 2))
    return sizes[:_MOST_SIZES]


def _others(zone: Zone, shares: Sequence[Share], chosen: Chosen) -> list[tuple[int, float, float | None]]:
    """The slot, area and diameter of each entry that does not vary."""
    values, varied = zone.values(chosen, with_unchosen=True), {share.layer for share in shares}
    skipped = {own.index for own in zone.layers if own.slot != LINKS and (own in varied or not own.area(chosen))}
    return [
        (SLOT_NAMES.index((values["bars.face"][index], values["bars.along"][index])), area, diameter)
        for index, area in enumerate(values.get("bars.area_per_width", ()))
        for diameter in [(values.get("bars.diameter") or {index: None})[index]]
        if index not in skipped
    ]


def fixed_steel(zone: Zone, shares: Sequence[Share], chosen: Chosen) -> Array:
    """In mm2/m by slot, the steel that does not vary."""
    found = np.zeros(SLOTS)
    for slot, area, _ in _others(zone, shares, chosen):
        found[slot] += area / MICRO
    return found


def _room(zone: Zone, shares: Sequence[Share], chosen: Chosen, pitch: float) -> Array:
    """The most steel of each slot with its bars no closer than this, on average."""
    places, found = np.full(SLOTS, 1 / pitch), np.full(SLOTS, np.inf)
    for slot, area, diameter in _others(zone, shares, chosen):
        places[slot] -= area / area_of(diameter) if diameter else 0
    for layer, start, most in shares:
        diameter = layer.size("diameter", chosen) or (not layer.by_area and max(layer.sizes)[0])
        if diameter and most == np.inf and not (layer.by_area and layer.spacing):
            found[layer.slot] = start + area_of(diameter) * max(places[layer.slot], 1.0) / MICRO
    return found
