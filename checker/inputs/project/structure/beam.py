"""What a member says of itself as a whole beam. The reader of spans is imported only for a member that has some."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from checker.inputs.document import Node
from checker.inputs.fields import Field, Values
from checker.inputs.project.structure.keys import BEAM_KEYS, REDISTRIBUTION, SPANS, SUPPORT_WIDTH
from checker.inputs.project.taken import shipped_key

if TYPE_CHECKING:
    from checker.inputs.project.structure.reading import Structure


class BeamKeys(NamedTuple):
    """What a member says of itself as a whole beam, whether it gives its spans or lies in the project's structure."""

    structure: "Structure | None" = None
    """What its `spans` stand for."""
    support_widths: tuple[float, ...] = ()
    widths_node: Node | None = None
    redistribution: float = 0.0
    redistribution_node: Node | None = None


def has_spans(member: Node, inputs: Mapping[str, Field]) -> bool:
    return shipped_key(SPANS, inputs) in member


def read_beam(member: Node, inputs: Mapping[str, Field], values: Values) -> BeamKeys:
    """`values` are the member's. With spans, its actions are put in."""
    node, key = member.get(shipped_key(SUPPORT_WIDTH, inputs)), shipped_key(REDISTRIBUTION, inputs)
    widths: tuple[float, ...] = ()
    structure = None
    if any(shipped_key(own, inputs) in member for own in BEAM_KEYS):
        from checker.inputs.project.structure.spans import read_spans, read_support_widths

        widths, structure = read_support_widths(node), read_spans(member, inputs, values)
    if structure:
        values |= structure.actions
    return BeamKeys(structure, widths, node, values.get(key, 0.0), member.get(key))
