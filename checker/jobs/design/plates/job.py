"""The design of a project's plates: the mesh first, then what each zone adds, then what each element needs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from checker.inputs.project.plate import ADDED_BARS
from checker.inputs.project.spacing import area_of
from checker.inputs.project.zone_text import ZoneKey, extensible_zones
from checker.inputs.yaml_text import in_one_line
from checker.jobs.amounts import in_mm
from checker.jobs.check.job import check_tasks
from checker.jobs.check.plan import Task
from checker.jobs.design.assortment import read_numbers
from checker.jobs.design.outcomes import concluded, remedies, waiting_advice
from checker.jobs.design.plates.least import LINKS
from checker.jobs.design.plates.needs import MOST_ROUNDS, Search, fixed_steel
from checker.jobs.design.plates.probes import Share, link_area
from checker.jobs.design.plates.rows import PlateRows
from checker.jobs.design.plates.zones import MICRO, SLOT_NAMES, Chosen, Layer, Zone, new_starts, read_zones
from checker.jobs.design.results import ElementSteel, MemberDesign, Steel
from checker.jobs.results import By, MemberResult
from checker.jobs.workers import BATCH_ROWS, Workers
from checker.process import release_freed_memory
from checker.rules.packs.catalogue import Catalogue
from checker.rules.verdicts.table import FAIL, NOT_CHECKED, PASS, STATUSES

_Proposed = dict[tuple[Zone, Layer], tuple[float, float]]
"""The diameter and spacing of real bars that pass in place of an added area."""


@dataclass
class PlateDesign:
    members: list[MemberDesign]
    texts: dict[int, str]
    """For each `auto` of the plates that pass."""
    additions: dict[ZoneKey, list[str]]
    """The new entries of `added_bars`, by the plate's id and the zone's name."""


class PlateDesigner:
    """Raises InputError for an `auto` that cannot be filled in."""

    def __init__(self, tasks: Sequence[Task], catalogue: Catalogue, text: str) -> None:
        extensible = extensible_zones(text, ADDED_BARS)
        self.catalogue, self.plates, new = catalogue, dict[str, list[Zone]](), new_starts()
        for name, own in groupby(tasks, lambda task: task.member.id):
            parts: dict[str | None, list[Task]] = {}
            for task in own:
                parts.setdefault(task.member.zone, []).append(task)
            (numbers,) = read_numbers(next(iter(parts.values()))[:1])
            self.plates[name] = read_zones(list(parts.values()), numbers, catalogue.vocabulary, new, extensible)
        self.zones = [zone for zones in self.plates.values() if any(own.layers for own in zones) for zone in zones]

    def design(self, workers: Workers, *, by_element: bool) -> PlateDesign:
        release_freed_memory()
        rows = PlateRows(self.zones)
        if rows.names:
            rows.start_from_extremes(rows.zone_of)
        # The last check reads every row anyway, so a large table is first designed for its likeliest rows alone.
        is_large = sum(len(source.active) for source in rows.sources) > BATCH_ROWS
        for likely in (True, False) if is_large else (False,):
            chosen, proposed = self._choose(rows, workers, likely=likely)
            tasks = [task for zones in self.plates.values() for zone in zones for task in zone.filled(chosen)]
            by: By | None = "element" if by_element else None
            results = {own.id: own for own in check_tasks(tasks, self.catalogue, brief=True, by=by, workers=workers)}
            if all(results[zone.tasks[0].member.id].status == "pass" for zone in self.zones):
                break
        elements = _element_needs(rows, chosen, results, workers) if by_element and rows.names else {}
        members = [
            replace(self._outcome(results[name], zones, chosen, proposed), elements=tuple(elements.get(name, ())))
            for name, zones in self.plates.items()
        ]
        return self._written(members, chosen)

    def _choose(self, rows: PlateRows, workers: Workers, *, likely: bool) -> tuple[Chosen, _Proposed]:
        chosen: Chosen = {}
        proposed = {}
        if rows.names:
            leading = {zone for zones in self.plates.values() for zone in _leading(zones)}
            shares = [_varied(zone, {}) if zone in leading else [] for zone in self.zones]
            _settle(rows, shares, chosen, workers, likely=likely)
            shares = [[] if zone in leading and not zone.name else _varied(zone, chosen) for zone in self.zones]
            proposed = _settle(rows, shares, chosen, workers, likely=likely)
        _fill_in_idle(self.zones, chosen)
        return chosen, proposed

    def _outcome(
        self,
        result: MemberResult,
        zones: Sequence[Zone],
        chosen: Chosen,
        proposed: _Proposed,
    ) -> MemberDesign:
        steel: dict[tuple[int, ...], Steel] = {}
        for zone in zones:
            for layer in zone.layers:
                if not layer.base or layer.area(chosen):
                    own = _steel(zone, layer, chosen, proposed.get((zone, layer)))
                    steel.setdefault((layer.slot, *layer.starts.values()), own)
        found = concluded(result, tuple(steel.values()), has_auto=any(zone.layers for zone in zones))
        return replace(found, advice=(*found.advice, *remedies(found.blocking, self.catalogue)))

    def _written(self, members: list[MemberDesign], chosen: Chosen) -> PlateDesign:
        """A plate that shares an `auto` with one that does not pass keeps its own too."""
        starts = {
            name: {start for zone in zones for layer in zone.layers for start in layer.starts.values()}
            for name, zones in self.plates.items()
        }
        for _ in members:
            held = [member.id for member in members if member.status != "pass"]
            for place, member in enumerate(members):
                if member.status == "pass" and (others := [name for name in held if starts[name] & starts[member.id]]):
                    members[place] = replace(member, status="not-checked", advice=(waiting_advice(others),))
        found = PlateDesign(members, {}, {})
        for member in (member for member in members if member.status == "pass"):
            for zone in self.plates[member.id]:
                for layer in zone.layers:
                    if not layer.base:
                        found.texts |= {layer.starts[key]: text for key, text in layer.texts(chosen).items()}
                    elif layer.area(chosen):
                        keys = layer.written(chosen).plain()
                        order = sorted(keys, key=("face", "along", "diameter", "spacing", "axis", "steel").index)
                        entry = in_one_line({key: keys[key] for key in order})
                        found.additions.setdefault((member.id, zone.name or ""), []).append(entry)
        return found


def _fill_in_idle(zones: Sequence[Zone], chosen: Chosen) -> None:
    """An `auto` that no case bears on takes the least value."""
    for layer in (layer for zone in zones for layer in zone.layers if not layer.base):
        least = {"area": 0.0} if layer.by_area else dict(zip(("diameter", "spacing"), layer.sizes[0], strict=True))
        for key, start in layer.starts.items():
            chosen.setdefault(start, least[key])


def _leading(zones: Sequence[Zone]) -> Sequence[Zone]:
    """Those that set the mesh: the rest of the plate, or if it has no cases, the zones that add nothing open."""
    if zones[0].tasks[0].size:
        return zones[:1]
    return [zone for zone in zones[1:] if not any(layer.is_added for layer in zone.layers)] or zones


def _varied(zone: Zone, chosen: Chosen) -> list[Share]:
    """One layer of each slot: that of the mesh until it is chosen, and then the one that is added to it."""
    found: dict[int, Layer] = {}
    for layer in zone.layers:
        first = found.get(layer.slot)
        if first is None or set(first.starts.values()) <= chosen.keys():
            found[layer.slot] = layer
    return [Share(layer) for layer in found.values()]


def _settle(rows: PlateRows, shares: list[list[Share]], chosen: Chosen, workers: Workers, *, likely: bool) -> _Proposed:
    """Choose the layers that vary."""
    wanted = np.intersect1d(np.flatnonzero(list(map(bool, shares))), rows.zone_of)
    search, places = Search(rows, shares, dict(chosen), workers, by_element=False), wanted
    for _ in range(MOST_ROUNDS):
        if places.size:
            search.solve(places)
            search.choose_bars(places)
            places = search.verify(places, likely=likely)
    for place in wanted.tolist():
        search.record(place, chosen)
    needs, added = search.needs, [(place, share.layer) for place in wanted.tolist() for share in shares[place]]
    added = [(p, own) for p, own in added if own.by_area and own.is_added and needs.amounts[p, own.slot]]
    places = np.unique([place for place, _ in added if needs.rank[place] == PASS]).astype(int)
    if places.size:
        search.choose_bars(places, for_areas=True)
        search.verify(places)
    return {
        (rows.zones[place], layer): (diameter, area_of(diameter) / MICRO / needs.amounts[place, layer.slot])
        for place, layer in added
        if needs.rank[place] == PASS and (diameter := float(needs.diameters[place, layer.slot])) > 0
    }


def _element_needs(
    rows: PlateRows, chosen: Chosen, results: dict[str, MemberResult], workers: Workers
) -> dict[str, list[ElementSteel]]:
    """An element's steel fills its zone's mesh up to what was chosen for it, and then the added bars."""
    shares = []
    for zone in rows.zones:
        mesh = {own.slot: own.area(chosen) / MICRO for own in zone.layers if not own.is_added}
        joined = {own.slot for own in zone.layers if own.is_added}
        shares.append(
            [
                Share(own, mesh.get(own.slot, 0.0))
                if own.is_added
                else Share(own, most=mesh[own.slot] if own.slot in joined else np.inf)
                for own in zone.layers
            ]
        )
    rows.start_from_extremes(np.arange(len(rows.names)))
    search, places = Search(rows, shares, chosen, workers, by_element=True), np.flatnonzero(~rows.is_column)
    elements = places.tolist()
    for _ in range(MOST_ROUNDS):
        if places.size:
            search.solve(places)
            places = search.verify(places)
    release_freed_memory()
    needs, found = search.needs, dict[str, list[ElementSteel]]()
    fixed = [fixed_steel(zone, own, chosen) for zone, own in zip(rows.zones, shares, strict=True)]
    doubts = {name: _doubts(result) for name, result in results.items()}
    for element in elements:
        zone, name, rank = rows.zones[rows.zone_of[element]], rows.names[element], int(needs.rank[element])
        member = zone.tasks[0].member
        rule, doubt = needs.rule[element], doubts[member.id].get(name)
        if rank == PASS and doubt:
            rank, rule = NOT_CHECKED, doubt
        amounts = needs.amounts[element] + fixed[rows.zone_of[element]]
        amounts[LINKS] = link_area(MICRO * amounts[LINKS], zone) / MICRO
        has_links = any(own.slot == LINKS for own in zone.layers)
        areas = [None if rank == FAIL else round(amount, 1) for amount in amounts.tolist()]
        bottom_x, bottom_y, top_x, top_y, links = areas
        layers = bottom_x, bottom_y, top_x, top_y
        own = ElementSteel(name, zone.name, STATUSES[rank], *layers, links if has_links else None, rule)
        found.setdefault(member.id, []).append(own)
    for member_id, result in results.items():
        listed = {own.element for own in found.get(member_id, ())}
        absent = (own for own in result.places if own.element and own.element not in listed and member_id in found)
        found.get(member_id, []).extend(ElementSteel(own.element or "", None, "not-checked") for own in absent)
        order = {own.element or "": number for number, own in enumerate(result.places)}
        found.get(member_id, []).sort(key=lambda own: order.get(own.element, -1))
    return found


def _doubts(result: MemberResult) -> dict[str, str]:
    """What the whole check could not tell, by element. Where an element failed it, a gap may lie hidden."""
    places = (place for place in result.places if place.status != "pass")
    whole = [check.rule for check in result.checks if check.status == "not-checked" and not check.basis]
    found = {
        place.element or "": place.rule if place.status == "not-checked" else next(iter(whole), None)
        for place in places
    }
    return {element: rule for element, rule in found.items() if rule}


def _steel(zone: Zone, layer: Layer, chosen: Chosen, proposed: tuple[float, float] | None) -> Steel:
    face, along = SLOT_NAMES[layer.slot] if layer.slot != LINKS else (None, None)
    diameter, spacing = proposed or (layer.size("diameter", chosen), layer.size("spacing", chosen))
    area = round(layer.area(chosen) / MICRO, 1) if layer.by_area else None
    unit = "" if area is None else "mm2/m2" if layer.slot == LINKS else "mm2/m"
    return Steel(zone.name, layer.key, face, None, in_mm(diameter), in_mm(spacing), along, area, unit)
