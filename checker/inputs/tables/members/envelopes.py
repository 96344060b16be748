"""Envelopes: a Max and a Min row hold each force's own extremes, so the cases to check are the corners of their box."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from checker.i18n import tr
from checker.inputs.labels import bilingual
from checker.inputs.tables.rows.table import EITHER, MAX, MIN, Array, Table, occurrences

_SUFFIX = re.compile(r"(?P<base>.*?)(?:^|[\s_(:-])\(?(?:(?P<max>max)|(?P<min>min))(?:imum)?\)?", re.IGNORECASE)
_SIDE_WORD = re.compile(r"(?<!\S)(?:max|min)(?:imum)?(?!\S)", re.IGNORECASE)
_FORCE = re.compile(r"(?:.*[\s_,:])?[+-]?(?:[NMQVTPF][xyzkt23]?|[МН][ухz]?|axial|shear|moment)", re.IGNORECASE)


@dataclass
class Envelopes:
    """For each row of a table."""

    sides: Array
    """0 for a row whose forces act together."""
    partners: Array
    """The Min row of a Max row and the other way round, or -1."""
    bases: Array
    """The name of the case without its Max or Min."""

    @property
    def lone(self) -> Array:
        return np.asarray(((self.sides == MAX) | (self.sides == MIN)) & (self.partners < 0))


def _side(pattern: re.Pattern[str], name: str) -> tuple[str, int]:
    found = match.groupdict() if (match := pattern.fullmatch(name)) else {}
    side = next((side for side, word in enumerate(("max", "min", "either"), MAX) if found.get(word)), 0)
    return (found.get("base") or "").strip() if side else name, side


def _read_sides(table: Table) -> tuple[Array, Array, Array]:
    """Each row's side and the name of its case without it, and whether it is an envelope even without a partner."""
    names, codes = table.labels("case"), table.codes("case")
    sides, bases, certain = np.zeros(len(table), dtype=np.int8), names[codes], np.zeros(len(table), dtype=bool)
    layouts = [block.header.layout for block in table.blocks]
    is_open = ~table.of_blocks([layout.concurrent for layout in layouts]) & (table.codes("concurrent") == 0)

    def take(rows: Array, found: list[tuple[str, int]]) -> Array:
        own = np.array([side for _, side in found])[codes]
        rows = rows & (own > 0)
        sides[rows], bases[rows] = own[rows], np.array([base for base, _ in found], dtype=object)[codes[rows]]
        return rows

    found = [_side(_SUFFIX, name) for name in names]
    if any(side for _, side in found):
        take(is_open, [(base, 0 if _FORCE.fullmatch(base) else side) for base, side in found])
    for layout in dict.fromkeys(layouts):
        if layout.preset and (pattern := layout.preset.envelopes):
            rows = is_open & table.of_blocks([own is layout for own in layouts])
            certain |= take(rows, [_side(pattern, name) for name in names])
    if (rows := is_open & (table.codes("envelope") > 0)).any():
        sides[rows], certain[rows] = table.codes("envelope")[rows], True
        bare = [" ".join(_SIDE_WORD.sub("", name).split()) for name in names]
        bases[rows] = np.array(bare, dtype=object)[codes[rows]]
    return sides, bases, certain


def find_envelopes(table: Table) -> Envelopes:
    """Names alone make an envelope only as a pair; and `N max` names the forces that act with the greatest N."""
    (sides, bases, certain), count = _read_sides(table), len(table)
    partners = np.full(count, -1)
    if sides.any():
        numbers = {base: number for number, base in enumerate(dict.fromkeys(bases))}
        groups = table.groups("member", "element", "section", "state", np.fromiter(map(numbers.get, bases), int, count))
        # A station stands twice where two pieces meet: the first Max goes with the first Min.
        pairs = table.groups(groups, occurrences(groups * 4 + sides))
        for one, other in ((MAX, MIN), (MIN, MAX)):
            rows_of = np.full(count, -1)
            rows_of[pairs[sides == other]] = np.flatnonzero(sides == other)
            partners[sides == one] = rows_of[pairs[sides == one]]
        sides[(partners < 0) & ~certain] = 0
        # The greatest sizes lie within the box of the extremes, where the table has those too.
        sides[(sides == EITHER) & np.isin(groups, groups[partners >= 0])] = 0
    return Envelopes(sides, partners, bases)


def _corner_name(base: str, keys: list[str], varies: int, corner: int) -> str:
    parts = [
        tr("{force} min", force=key) if corner >> bit & 1 else tr("{force} max", force=key)
        for bit, key in enumerate(keys)
        if varies >> bit & 1
    ]
    return f"{base} ({', '.join(parts)})".strip() if parts else base or tr("envelope")


class Corners:
    def __init__(self, envelopes: Envelopes, forces: Mapping[str, Array]) -> None:
        self.envelopes, self.forces = envelopes, forces
        self.names: dict[tuple[str, int, int], str] = {}

    def of(self, rows: Array) -> tuple[Array, list[str], dict[str, Array]]:
        """For Max rows with a partner, and EITHER rows: the row, the name and the forces of each corner."""
        partners, keys = self.envelopes.partners[rows], list(self.forces)
        first = np.array([self.forces[key][rows] for key in keys])
        second = np.where(partners >= 0, [self.forces[key][partners] for key in keys], -first)
        high, low = np.maximum(first, second), np.minimum(first, second)
        bits = 1 << np.arange(len(keys))
        varies = bits @ (high != low)
        place, corner = np.nonzero(np.arange(1 << len(keys)) & ~varies[:, None] == 0)
        forces = {key: np.where(corner & bits[i], low[i, place], high[i, place]) for i, key in enumerate(keys)}
        found = list(zip(self.envelopes.bases[rows][place], varies[place].tolist(), corner.tolist(), strict=True))
        for base, own, which in set(found) - self.names.keys():
            self.names[base, own, which] = bilingual(partial(_corner_name, base, keys, own, which))
        return rows[place], [self.names[entry] for entry in found], forces
