"""What a table of shells leaves out. A force that is not there is unknown, unless the project says that it is zero."""

from collections.abc import Mapping

import numpy as np

from checker.i18n import tr
from checker.inputs.fields import Field
from checker.inputs.project.cases import is_ultimate
from checker.inputs.project.model import Member
from checker.inputs.project.taken import shipped_key
from checker.inputs.tables.cases import ForceRows
from checker.inputs.tables.headers.layout import LOAD_CASE, ZERO
from checker.inputs.tables.headers.shells import MEMBRANE, MOMENTS, SHEARS, force_key, shipped_keys
from checker.inputs.tables.rows.table import Array, Block


def omitted_forces(block: Block, *, in_wall: bool = False, ultimate: bool = True) -> dict[str, list[str]]:
    """The forces that a plate needs and the block does not give, under the words that say so.

    A slab can do without all three membrane forces, and a service case without both shears.
    """
    header, layout = block.header, block.header.layout
    if layout.kind != "shells":
        return {}
    read, found = set(map(force_key, header.filled)), {}
    for group, is_needed in ((MOMENTS, True), (MEMBRANE, in_wall), (SHEARS, ultimate)):
        keys = shipped_keys(group, layout.sources)
        lacking = [key for key in keys if key not in read and key not in layout.zero]
        if lacking and (is_needed or read.intersection(keys)):
            reason = tr(
                '{file} gives no {names}; export them too, or if they are zero, add "columns: {{{key}: [{names}]}}" '
                "to the project",
                file=block.file,
                names=", ".join(lacking),
                key=ZERO,
            )
            found[reason] = lacking
    return found


def note_omissions(member: Member, rows: ForceRows, own: Array, inputs: Mapping[str, Field]) -> None:
    """`own` are the member's rows, which are of shells."""
    blocks, in_wall = rows.table.codes("block")[own], shipped_key("upright", inputs) in member.values
    strong = np.array([name == LOAD_CASE or is_ultimate(name) for name in rows.state_names])[rows.states[own]]
    for place in np.unique(blocks).tolist():
        ultimate = bool(strong[blocks == place].any())
        member.omitted |= omitted_forces(rows.table.blocks[place], in_wall=in_wall, ultimate=ultimate)
