"""Sections packed into padded tables, so that rows of different sections are solved in the same arrays.

Each section gets its own coordinates (p, q), in which its gross concrete has unit second moments and no product of
inertia, and the strain is e[0] + e[1] * p + e[2] * q. All three parts of a strain plane are then strains, all three
parts of a load are forces, and one tolerance suits a slab strip, a wall and a turned L alike.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.mechanics.arrays import Flags, Floats, Ints, pairwise_sum
from checker.mechanics.section.diagram import Diagram
from checker.mechanics.section.model import Section

STRAIN_CAP = 1.0
"""Stands in for a missing limit, so that a section that would yield for ever still has a plane at failure."""

_MAX_SECTIONS = 4096


@dataclass(frozen=True, eq=False)
class Pool:
    """Tables whose last axis is the section. Padding has no length, area or range of strain.

    A table of diagrams that all the sections share has one column.
    """

    frame: Floats
    """(3, sections): p = frame[0] * z and q = frame[1] * z + frame[2] * y."""
    area: Floats
    """The real area of a unit square of (p, q); negative, because the change of axes mirrors the outline."""
    edges: Floats
    """(4, edges, sections): p and q of the start, then of the end."""
    bars: Floats
    """(6, bars, sections): p, q, area, prestrain, and one over the signed strain left in tension and compression."""
    concrete: Floats
    """(7, pieces, sections): the pieces that carry stress, as in `Diagram.pieces`."""
    steel: Floats
    """(4 or 6, pieces, bars, sections): low, high, anchor, c1, and c2, c3 if any is curved, of the sloping pieces."""
    displaced: Floats | None
    """(6, pieces, 1, sections): the same for the concrete in the place of the bars, if they displace it."""
    limits: Floats
    """(4, sections): the concrete's compression, uniform and tension limits, and 1 for the ratio pivot."""
    stiffness: Floats
    """Roughly the elastic axial stiffness."""
    softens: Flags
    prestressed: Flags
    overstrained: Flags
    """A prestrain is itself at or beyond the limit of its steel."""
    no_tension: Flags


def pools(sections: Sequence[Section], index: Ints) -> Iterator[tuple[Pool, Ints, Ints]]:
    """Group the sections in use by size. Yields each pool, its rows, and the place of each row's section in it."""
    used = np.flatnonzero(np.bincount(index)).tolist()
    groups: dict[tuple[int, int, bool], list[int]] = {}
    shapes, shape_of = _shapes([sections[number] for number in used])
    sizes = [(_padded(sum(map(len, own.rings))), _padded(max(len(own.areas), 4)), own.net) for own in shapes]
    for number, shape in zip(used, shape_of.tolist(), strict=True):
        groups.setdefault(sizes[shape], []).append(number)
    for (edges, bars, net), group in groups.items():
        for start in range(0, len(group), _MAX_SECTIONS):
            members = group[start : start + _MAX_SECTIONS]
            places = np.full(len(sections), -1)
            places[members] = np.arange(len(members))
            owner = places[index]
            rows = np.flatnonzero(owner >= 0)
            rows = rows[np.argsort(owner[rows], kind="stable")]
            yield _pack([sections[number] for number in members], edges, bars, net), rows, owner[rows]


def _shapes(sections: list[Section]) -> tuple[list[Section], Ints]:
    """One of each set of sections that differ only in their diagrams, and the set of each section."""
    numbers: dict[tuple[int, int, int, int, bool], int] = {}
    keys = ((id(own.rings), id(own.bars), id(own.areas), id(own.prestrains), own.net) for own in sections)
    shape_of = np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.intp)
    return [sections[first] for first in np.unique(shape_of, return_index=True)[1]], shape_of


def _padded(count: int) -> int:
    return 1 << (count - 1).bit_length()


def _pack(sections: list[Section], edge_count: int, bar_count: int, net: bool) -> Pool:
    shapes, shape_of = _shapes(sections)
    outline = _outlines(shapes, edge_count).take(shape_of, axis=-1)
    gross, frame = _frames(outline)

    present = np.arange(bar_count) < np.array([len(shape.areas) for shape in shapes])[:, None]

    def spread(values: Floats) -> Floats:
        table = np.zeros(present.shape)
        table[present] = values
        return table.T.take(shape_of, axis=-1)

    points = np.concatenate([np.reshape(shape.bars, (-1, 2)) for shape in shapes])
    areas = spread(np.concatenate([shape.areas for shape in shapes]))
    prestrains = spread(np.concatenate([shape.prestrains for shape in shapes]))

    # Number 0 is the material of the padding.
    numbers = {_NO_MATERIAL: 0}
    steel_of = np.zeros(areas.shape, dtype=np.intp)
    steel_of.T[present[shape_of]] = [numbers.setdefault(own, len(numbers)) for one in sections for own in one.steels]
    steel_of[areas == 0] = 0
    steels = list(numbers)
    numbers = {}
    concrete_of = np.array([numbers.setdefault(section.concrete, len(numbers)) for section in sections])
    concretes = list(numbers)

    of_steel, of_concrete = _properties(steels)[:, steel_of], _properties(concretes)[:, concrete_of]
    to_stretch, to_shorten = of_steel[2] - prestrains, of_steel[0] + prestrains
    steel = _sloping(steels)
    return Pool(
        frame=frame,
        area=-1 / (frame[0] * frame[2]),
        edges=np.array([*_local(frame, outline[0], outline[1]), *_local(frame, outline[2], outline[3])]),
        bars=np.array(
            [
                *_local(frame, spread(points[:, 0]), spread(points[:, 1])),
                areas,
                prestrains,
                (areas != 0) / to_stretch,
                (areas != 0) / -to_shorten,
            ]
        ),
        concrete=_of(_stack(concretes, 3), concrete_of),
        steel=_of(steel if steel[4:].any() else steel[:4], steel_of),
        displaced=_of(_sloping(concretes), concrete_of[None]) if net else None,
        limits=np.ascontiguousarray(of_concrete[:4]),
        stiffness=gross * of_concrete[4] + pairwise_sum(areas * of_steel[4]),
        softens=(of_concrete[5] > 0) | (of_steel[5] > 0).any(axis=0),
        prestressed=np.any(prestrains != 0, axis=0),
        overstrained=np.any((to_stretch <= 0) | (to_shorten <= 0), axis=0),
        no_tension=(of_concrete[6] == 0) & (steel_of == 0).all(axis=0),
    )


def _of(table: Floats, material: Ints) -> Floats:
    """Each section's column of a table of materials, or a single column if all have the same material."""
    return table.take(material[..., :1] if (material == material[..., :1]).all() else material, axis=-1)


def _outlines(sections: list[Section], edge_count: int) -> Floats:
    """(4, edges, sections): y and z of the start and end of each edge. Padding stays on the first vertex."""
    rings = [ring for section in sections for ring in section.rings]
    points = np.concatenate(rings).astype(float)
    lengths = np.array([len(ring) for ring in rings])
    ends = np.cumsum(lengths)
    following = np.arange(1, len(points) + 1)
    following[ends - 1] = ends - lengths
    counts = np.array([sum(map(len, section.rings)) for section in sections])
    first = np.cumsum(counts) - counts
    position = np.arange(edge_count)[:, None]
    present = position < counts
    start = first + position * present
    end = np.where(present, following[start], start)
    return np.array([points[start, 0], points[start, 1], points[end, 0], points[end, 1]])


def _frames(outline: Floats) -> tuple[Floats, Floats]:
    """The gross area of each section, and the change to its own coordinates."""
    y0, z0, y1, z1 = outline
    twice = y0 * z1 - y1 * z0
    area = pairwise_sum(twice) / 2
    area = np.where(area > 0, area, np.nan)
    zz = pairwise_sum(twice * (z0 * z0 + z0 * z1 + z1 * z1)) / (12 * area)
    yy = pairwise_sum(twice * (y0 * y0 + y0 * y1 + y1 * y1)) / (12 * area)
    yz = pairwise_sum(twice * (2 * y0 * z0 + y0 * z1 + y1 * z0 + 2 * y1 * z1)) / (24 * area)
    across = np.sqrt(yy - yz * yz / zz)
    return area, np.array([-1 / np.sqrt(zz), yz / zz / across, -1 / across])


def _local(frame: Floats, y: Floats, z: Floats) -> tuple[Floats, Floats]:
    return frame[0] * z, frame[1] * z + frame[2] * y


def _properties(diagrams: list[Diagram]) -> Floats:
    """(7, diagrams): the four of `Pool.limits`, the modulus, whether it softens, and whether it carries tension."""
    return np.array(
        [
            (
                min(diagram.compression_limit, STRAIN_CAP),
                min(diagram.uniform_limit, STRAIN_CAP),
                min(diagram.tension_limit, STRAIN_CAP),
                diagram.pivot == "ratio",
                diagram.modulus,
                diagram.softens,
                diagram.pieces[-1, 0] > 0,
            )
            for diagram in diagrams
        ]
    ).T


def _sloping(diagrams: list[Diagram]) -> Floats:
    return np.delete(_stack(diagrams, 4), 3, axis=0)


def _stack(diagrams: list[Diagram], first_term: int) -> Floats:
    """(7, pieces, diagrams): the pieces in which some term from `first_term` on is not zero."""
    pieces = np.concatenate([diagram.pieces for diagram in diagrams])
    kept = pieces[:, first_term:].any(axis=1)
    owner = np.repeat(np.arange(len(diagrams)), [len(diagram.pieces) for diagram in diagrams])[kept]
    place = np.arange(len(owner)) - np.searchsorted(owner, owner)
    table = np.zeros((7, place.max(initial=0) + 1, len(diagrams)))
    table[:, place, owner] = pieces[kept].T
    return table


_NO_MATERIAL = Diagram.from_branches((), ())
