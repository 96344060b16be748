"""The centres of shell elements, from the columns x, y and z of a force table or of a table of their own."""

from collections.abc import Sequence

import numpy as np

from checker.inputs.tables.rows.table import Array, Table, group_numbers


class CentreReader:
    """An element's centre is the mean of the points in its rows, which may be those of its nodes."""

    def __init__(self, axes: Sequence[str]) -> None:
        self.axes = axes
        self.sums: dict[tuple[int, int], Array] = {}
        """By the codes of the member and the element: the sums of x, y and z, and the number of points."""

    def take(self, chunk: dict[str, Array]) -> None:
        """Take the coordinates out of some rows. An axis with no column is 0; an empty cell gives no point."""
        given = {axis: chunk.pop(axis) for axis in self.axes if axis in chunk}
        if len(given) < 2 or "element" not in chunk:
            return
        zeros = np.zeros(len(chunk["element"]), dtype=np.int32)
        points = np.array([*(given.get(axis, zeros) for axis in self.axes), zeros + 1.0])
        rows = np.isfinite(points).all(axis=0) & (chunk["element"] != 0)
        members, elements = chunk.get("member", zeros)[rows], chunk["element"][rows]
        groups = group_numbers(len(elements), members, elements)
        first = np.unique(groups, return_index=True)[1]
        sums = np.array([np.bincount(groups, along) for along in points[:, rows]]).T
        for key, own in zip(zip(members[first].tolist(), elements[first].tolist(), strict=True), sums, strict=True):
            self.sums[key] = own + self.sums.get(key, 0.0)

    def finish(self, table: Table) -> None:
        members, elements = table.labels("member"), table.labels("element")
        for (member, element), sums in self.sums.items():
            x, y, z = (sums[:3] / sums[3]).tolist()
            table.centres.setdefault(members[member], {})[elements[element]] = x, y, z
