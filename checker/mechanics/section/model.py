"""The input of the section solver, which is a section's geometry and materials, and the strains at its points."""

from dataclasses import dataclass

from checker.mechanics.arrays import Floats
from checker.mechanics.section.diagram import Diagram


@dataclass(frozen=True, eq=False)
class Section:
    """Outline, bars and materials, in SI units, with points as (y, z) from the centroid of the gross concrete."""

    rings: tuple[Floats, ...]
    """Each (k, 2) and not closed: the outline counter-clockwise, then any holes clockwise."""
    bars: Floats
    """(n, 2); n may be 0."""
    areas: Floats
    prestrains: Floats
    """Added to the strain of each bonded bar. No load factor scales them, and the steel's limit applies to the sum."""
    concrete: Diagram
    steels: tuple[Diagram, ...]
    """One for each bar."""
    net: bool = False
    """Whether bars displace concrete."""


def strain_at(planes: Floats, points: Floats) -> Floats:
    """The strains at some points (y, z) under a plane (eps_0, kappa_y, kappa_z), or a row of them for each plane."""
    return planes[..., :1] - planes[..., 1:2] * points[:, 1] - planes[..., 2:] * points[:, 0]
