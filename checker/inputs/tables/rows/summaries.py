"""The rows with which a program sums up a member, such as RFEM's `Extremes` and `Total`."""

from collections.abc import Sequence

import numpy as np

from checker.inputs.tables.files.sheets import is_filled, tidy
from checker.inputs.tables.headers.blocks import SUMMARY, Run
from checker.inputs.tables.rows.grid import Columns
from checker.inputs.tables.rows.table import Array


class Summaries:
    """A summary starts with a word in the place of the element, and lasts until another element or case starts.

    Its rows that have a section hold forces that act together, often at a place that the table has nowhere else, so
    they stay with the element. Those with none hold each force's own extreme, and are dropped.
    """

    def __init__(self) -> None:
        self.dropped, self.is_open = 0, False
        self.has_places = False
        """Whether the element has rows with a section. If it has none, its totals are all that there is."""
        self.owner: dict[int, str] = {}
        """The last element and case, by the place of the column."""
        self.said: dict[str, str] = {}

    def sort(self, run: Run, lines: Sequence[int], cells: Columns) -> tuple[Sequence[int], Columns, Array]:
        """The rows that are kept, without the words of a summary, and whether each belongs to one."""
        columns, preset = run.header.columns, run.header.layout.preset
        if preset and preset.is_shell and len(parts := columns.get("element", [])) > 1:
            # A surface is summed up as a member is, and its points are its sections.
            columns = columns | {"element": parts[:1], "section": parts[-1:]}
        if not (preset and preset.summaries and {"element", "section"} <= columns.keys()):
            return lines, cells, np.zeros(len(lines), dtype=bool)
        if run.said != self.said:
            self.said, self.is_open = run.said, False
        cells = copied = [list(column) for column in cells]  # The words of a summary are blanked in these.
        elements, sections = (copied[columns[key][0].place] for key in ("element", "section"))
        labels = [column.place for key in ("element", "case") for column in columns.get(key, ())]
        kept, within = [], []
        for row in range(len(lines)):
            if starts := bool(preset.summaries.fullmatch(tidy(elements[row]))):
                elements[row] = ""
            owner = self.owner | {place: word for place in labels if (word := tidy(cells[place][row]))}
            self.is_open, self.owner = starts or (self.is_open and owner == self.owner), owner
            is_summary = self.is_open or SUMMARY in run.said
            self.has_places = is_filled(sections[row]) or (self.has_places and is_summary)
            if is_summary and self.has_places and not is_filled(sections[row]):
                self.dropped += 1
            else:
                kept.append(row)
                within.append(is_summary)
        return [lines[row] for row in kept], [[own[row] for row in kept] for own in cells], np.array(within, dtype=bool)
